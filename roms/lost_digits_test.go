package roms_test

import (
	"regexp"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"bcd35/internal/calc/function"
	"bcd35/internal/explain"
	"bcd35/internal/testkit/calctest"
)

// The binary and small ROMs work in fixed point, and can be wrong in every digit.
func TestAROMThatLosesDigitsSaysWhy(t *testing.T) {
	admission := regexp.MustCompile(`can be trusted|mostly their error|(cost|loses) digits|digits are lost|angle is cut|its error counts`)
	ownsUp := func(phase explain.Phase) bool {
		return slices.ContainsFunc(phase.Lines, func(l explain.Line) bool { return admission.MatchString(l.Text) })
	}
	for _, name := range []string{"binary", "small"} {
		t.Run(name, func(t *testing.T) {
			calctest.ForAny(t, func(t *rapid.T, job function.Calculation) {
				told, after := calctest.Tell(t, romNamed(name), job)
				verdict := explain.Judge(job, after.X())
				if verdict != nil && verdict.Wrong && verdict.CorrectDigits < 8 && !slices.ContainsFunc(told.Phases, ownsUp) {
					t.Fatalf("%s: %s\n%s", job, verdict.Sentence, told.Transcript(100, false))
				}
			})
		})
	}
}
