package roms_test

import (
	"regexp"
	"testing"

	"pgregory.net/rapid"

	"bcd35/internal/calc/function"
	"bcd35/internal/explain"
	"bcd35/internal/testkit/calctest"
)

func TestBinarySaysWhyWheneverItLosesDigits(t *testing.T) {
	ownsUp := regexp.MustCompile(`can be trusted|mostly their error|costs digits`)
	calctest.ForAny(t, func(t *rapid.T, job function.Calculation) {
		_, after := calctest.Tell(t, romNamed("binary"), job)
		verdict, remarks := explain.Judge(job, after.X()), calctest.Remarks(t, romNamed("binary"), job)
		if verdict != nil && verdict.Wrong && verdict.CorrectDigits < 8 && !ownsUp.MatchString(remarks) {
			t.Fatalf("%s: %s But it says only: %s", job, verdict.Sentence, remarks)
		}
	})
}
