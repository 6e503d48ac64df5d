package parser

import "testing"

func TestEmptyInput(t *testing.T) {
	t.Log("a log is no assertion")
	describe(t)
	t.Errorf("expected %d, was %d", 42, 41) // FAILS
}

func TestSizes(t *testing.T) {
	t.Run("large one", func(t *testing.T) {
		t.Fatal("too large\nby one") // FAILS
	})
	t.Run("skipped", func(t *testing.T) { t.Skip("no network") })
}

func TestInHelper(t *testing.T) {
	checkMarked(t, 41) // FAILS
	checkEven(t, 41)
}

func TestPasses(t *testing.T) { describe(t) }

func describe(t *testing.T) {
	t.Helper()
	t.Logf("nor is a helper's log")
}
