// Package advice words what a key did that its user may not expect, and that the HP-35 would pass over in silence.
// It goes by what can be seen from outside, so it holds for any ROM.
package advice

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"bcd35/bcd"
	"bcd35/cpu"
	"bcd35/internal/calc"
	"bcd35/internal/calc/function"
	"bcd35/internal/calc/keyboard"
	"bcd35/internal/truth"
)

var largest = bcd.Number{Mantissa: 1e10 - 1, Exponent: bcd.MaxExponent}

// Notice returns the advice for a key, or "", given the calculator at rest before and after it.
// job is the calculation that the key asked for, if any.
func Notice(before, after *calc.Calculator, key keyboard.Key, job function.Calculation) (said string) {
	switch {
	case after.Improper:
		return job.WhyImproper()
	case key == keyboard.Arc:
		return "arc: the next key gives the inverse, if it is sin, cos or tan."
	case after.Entry.Typing() && before.Entry.Typing():
		said = typingNotice(before, after, key)
	case job.Function != nil && job.HasValidArguments():
		said = rangeNotice(job, after.X())
	}
	usedArc := job.Function != nil && job.Function.Keys[0] == keyboard.Arc
	if said == "" && before.Entry.Arc() && !usedArc {
		return "arc is dropped: it goes only with sin, cos and tan."
	}
	return said
}

func isLimit(x bcd.Number) bool {
	x.Negative = false
	return x == largest || x.Mantissa == 0
}

func rangeNotice(job function.Calculation, x bcd.Number) string {
	if !isLimit(x) {
		return ""
	}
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

func typingNotice(before, after *calc.Calculator, key keyboard.Key) string {
	display := after.CPU.Display()
	if isLimit(after.X()) {
		const exponentAt = cpu.DisplayWidth - len("-99")
		typed := strings.ReplaceAll(display[:exponentAt]+"e"+display[exponentAt:], " ", "")
		if _, _, err := bcd.ParseNumber(typed); errors.Is(err, bcd.ErrRange) {
			return outOfRange(strings.Replace(typed, ".e", "e", 1), after.X())
		}
	}
	isDigit := slices.Contains(keyboard.Digits[:], key)
	unchanged := display == before.CPU.Display() && after.CPU.Status == before.CPU.Status
	switch {
	case isDigit && after.Entry.ExponentDigits() > 2:
		return "An exponent keeps its last two digits."
	case isDigit && !after.Entry.InExponent() && unchanged:
		return "The display holds ten digits, so this one is ignored."
	case key == keyboard.Point && before.Entry.InExponent():
		return "An exponent has no point, so this one is ignored."
	case key == keyboard.Point && unchanged:
		return "The number has its point already."
	case key == keyboard.Eex && before.Entry.InExponent():
		return "The exponent is being typed already."
	}
	return ""
}
