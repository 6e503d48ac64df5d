package printer

import "testing"

// The other package has a file and a test of the same names, with an assertion on the same line.
func TestEmptyInput(t *testing.T) {
	if false {
		t.Error("never")
	}
}
