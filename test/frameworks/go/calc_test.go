package calc

import "errors"
import "testing"
import "example.com/calc/trace"

func TestEmptyInput(t *testing.T) {
	t.Error("at the module's top, on the line of its namesakes") // FAILS
	trace.Note(t, errors.New("another package's log is no assertion"))
}
