package trace

import "testing"

func Note(t *testing.T, err error) {
	t.Helper()
	t.Log(err.Error())
}
