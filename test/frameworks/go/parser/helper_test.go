package parser

import "testing"

func checkEven(t *testing.T, number int) {
	if number%2 != 0 {
		t.Error("odd") // FAILS
	}
}

func checkMarked(t *testing.T, number int) {
	t.Helper()
	if number%2 != 0 {
		t.Error("odd")
	}
}
