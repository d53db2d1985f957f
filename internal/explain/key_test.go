package explain_test

import (
	"testing"

	"bcd35/internal/calc"
	"bcd35/internal/calc/function"
	"bcd35/internal/explain"
	"bcd35/internal/testkit/calctest"
)

func TestAKeyHasATitleAndMayHaveAResult(t *testing.T) {
	sine, users := calctest.Parse("sin 30"), calc.FromImage("dump", calc.Builtin().Image)
	typing, altered := explain.Calculate(calc.Builtin(), sine), explain.Calculate(calc.Builtin(), sine)
	typing.Job, altered.Altered = function.Calculation{}, true
	for i, c := range []struct {
		key       explain.KeyRun
		title     string
		hasResult bool
	}{
		{explain.Calculate(calc.Builtin(), sine), "sin 30", true},
		{explain.Calculate(users, calctest.Parse("asin 1")), "The key asin", true},
		{explain.Calculate(calc.Builtin(), calctest.Parse("ln 0")), "ln 0", false},
		{explain.Calculate(romOf(t, "dead: go to dead"), sine), "The key sin", false},
		{explain.KeyRun{IsPowerOn: true}, "Power-on", false},
		{typing, "The key sin", false},
		{altered, "sin 30", false},
	} {
		if c.key.Title() != c.title || c.key.HasResult() != c.hasResult {
			t.Errorf("key %d is %s, and has a result: %t", i, c.key.Title(), c.key.HasResult())
		}
	}
}
