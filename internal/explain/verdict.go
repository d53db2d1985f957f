package explain

import (
	"errors"
	"fmt"
	"strings"

	"github.com/cockroachdb/apd/v3"

	"bcd35/bcd"
	"bcd35/internal/calc/function"
	"bcd35/internal/truth"
	"bcd35/internal/truth/formula"
)

// A Verdict sets a key's result beside the true value, which is worked out apart from the machine.
type Verdict struct {
	True          string // to 25 digits; empty if it is infinite or out of range
	CorrectDigits int
	Wrong         bool // the calculator could have shown a better result
	Sentence      string
}

const (
	resultDigits = 10
	shownDigits  = 15
	verdictLead  = "Checked outside the machine: "
)

// Judge returns the verdict on the result of a calculation. It is nil for a key that calculates nothing, or is improper.
func Judge(job function.Calculation, result bcd.Number) *Verdict {
	if job.Function == nil {
		return nil
	}
	value, err := job.TrueValue()
	if errors.Is(err, function.ErrImproper) {
		return nil
	}
	if err != nil {
		if function.IsLimit(result) {
			return &Verdict{Sentence: fmt.Sprintf("%s%v, so %s only stands in for it.", verdictLead, err, result)}
		}
		return &Verdict{Wrong: true, Sentence: fmt.Sprintf("%s%v, so %s is WRONG.", verdictLead, err, result)}
	}

	v := &Verdict{True: truth.Text(value), CorrectDigits: truth.RightDigits(result.String(), value, resultDigits)}
	v.Wrong = v.CorrectDigits < resultDigits
	if !v.Wrong && isExact(job, result) {
		v.Sentence = fmt.Sprintf("%s%s is exact.", verdictLead, result)
		return v
	}
	count := fmt.Sprintf("ONLY %d of the %d digits are right", v.CorrectDigits, resultDigits)
	switch v.CorrectDigits {
	case resultDigits:
		count = fmt.Sprintf("all %d digits are right", resultDigits)
	case 1:
		count = "ONLY the first digit is right"
	case 0:
		count = "NO digit is right"
	}
	subject := "it"
	if v.Wrong { // a user's ROM may have given the key another meaning
		subject = job.String()
	}
	v.Sentence = fmt.Sprintf("%s%s. To %d digits, %s is %s.", verdictLead, count, shownDigits, subject, rounded(value))
	return v
}

// isExact reports whether a result is mathematically exact. The true value has too few digits to
// decide that: those of cos 1e-99 are the same as those of cos 0.
func isExact(job function.Calculation, result bcd.Number) bool {
	written := job.String()
	if argument, isNamed := strings.CutPrefix(written, job.Function.Name+" "); isNamed {
		written = job.Function.Name + "(" + argument + ")"
	}
	return formula.Equal(written, result.String())
}

func rounded(value *apd.Decimal) Number {
	var d apd.Decimal
	_, _ = apd.BaseContext.WithPrecision(shownDigits).Round(&d, value) // it cannot fail inside the calculator's range
	return Number{Digits: int64(d.Sign()) * d.Coeff.Int64(), Exponent: int(d.Exponent)}
}
