package function_test

import (
	"testing"

	"bcd35/internal/testkit/calctest"
)

func TestACalculationIsWrittenWithTheBracketsThatItNeeds(t *testing.T) {
	for words, want := range map[string]string{
		"pow -3 2": "(-3) ^ 2", "pow 1e-21 2": "(1e-21) ^ 2", "pow 2 -9": "2 ^ (-9)", "pow 2 1e-21": "2 ^ 1e-21",
		"- -3 -5": "-5 - (-3)", "* 3 -5": "-5 * 3", "1/x -4": "1 / (-4)", "sin -30": "sin -30",
	} {
		if got := calctest.Parse(words).String(); got != want {
			t.Errorf("%s: got %s, want %s", words, got, want)
		}
	}
}
