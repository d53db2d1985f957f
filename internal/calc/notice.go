package calc

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"bcd35/bcd"
	"bcd35/cpu"
	"bcd35/internal/calc/function"
	"bcd35/internal/calc/keyboard"
	"bcd35/internal/truth"
)

// A Notice warns of what a key did that its user may not expect, where the HP-35 says nothing.
// It depends only on the keys, the display and X, so it works for any ROM. The zero value says nothing.
type Notice struct {
	Text string

	// lostKey is the warning about a key that was lost while the present number was typed. It is repeated
	// until the number is finished, since the next digit would wipe it out before anyone had read it.
	lostKey string
}

// Next returns the notice for the next key, given the calculator at rest before and after that key.
// job is the calculation that the key asked for, if any.
func (n Notice) Next(before, after *Calculator, key keyboard.Key, job function.Calculation) Notice {
	var keyWarning, resultWarning string
	if before.Entry.Typing() && after.Entry.Typing() {
		keyWarning = cmp.Or(before.Entry.IgnoredKey(key), n.lostKey)
	}
	usedArc := job.Function != nil && job.Function.Keys[0] == keyboard.Arc
	if before.Entry.Arc() && key != keyboard.Arc && !usedArc {
		keyWarning = "arc is dropped: it goes only just before sin, cos or tan."
	}
	switch {
	case after.Improper:
		resultWarning = job.WhyImproper()
	case key == keyboard.Arc:
		resultWarning = "arc: the next key gives the inverse, if it is sin, cos or tan."
	case !function.IsLimit(after.X()): // nothing was out of range
	case after.Entry.Typing():
		resultWarning = typedOutOfRange(after)
	case job.Function != nil && job.HasValidArguments():
		resultWarning = resultOutOfRange(job, after.X())
	}
	return Notice{cmp.Or(resultWarning, keyWarning), keyWarning}
}

func resultOutOfRange(job function.Calculation, x bcd.Number) string {
	switch _, err := job.Reference(); {
	case errors.Is(err, truth.ErrPole):
		return fmt.Sprintf("%s is infinite: X is the largest number instead.", job)
	case errors.Is(err, truth.ErrRange):
		return outOfRange(job.String(), x)
	}
	return ""
}

func outOfRange(what string, x bcd.Number) string {
	if x.Mantissa == 0 {
		return "Underflow: " + what + " is nearer to 0 than 1e-99, so X is 0."
	}
	return "Overflow: " + what + " is past " + x.String() + ", so X stops there."
}

func typedOutOfRange(c *Calculator) string {
	const exponentAt = cpu.DisplayWidth - len("-99")
	display := c.CPU.Display()
	typed := strings.ReplaceAll(display[:exponentAt]+"e"+display[exponentAt:], " ", "")
	if _, _, err := bcd.ParseNumber(typed); errors.Is(err, bcd.ErrRange) {
		return outOfRange(strings.Replace(typed, ".e", "e", 1), c.X())
	}
	return ""
}
