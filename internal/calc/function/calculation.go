package function

import (
	"errors"
	"fmt"
	"strings"

	"github.com/cockroachdb/apd/v3"

	"bcd35/bcd"
	"bcd35/internal/truth"
)

// A Calculation is a function with the X and Y registers that it starts from.
type Calculation struct {
	Function *Function
	X, Y     bcd.Number
}

// ErrImproper is why a calculation outside its function's domain has no true value.
var ErrImproper = errors.New("improper")

// String writes the calculation as on paper: sin 30, (-2) ^ 9, 6 / (-3).
func (job Calculation) String() string {
	written := strings.NewReplacer("X", job.X.String(), "Y", job.Y.String()).Replace(job.Function.Written)
	parts := strings.Fields(written)
	if len(parts) != 3 { // it has no operator
		return written
	}
	if parts[1] == "^" && strings.ContainsAny(parts[0], "-e") {
		parts[0] = "(" + parts[0] + ")"
	}
	if strings.HasPrefix(parts[2], "-") {
		parts[2] = "(" + parts[2] + ")"
	}
	return strings.Join(parts, " ")
}

// Improper reports whether X is outside the function's domain.
func (job Calculation) Improper() bool {
	excludes := job.Function.Domain.excludes
	return excludes != nil && excludes(truth.Float(job.X))
}

// WhyImproper says what is wrong with a calculation that blinked.
func (job Calculation) WhyImproper() string {
	if job.Function == nil || !job.Improper() {
		return "the display blinks"
	}
	return fmt.Sprintf("%s is improper: %s", job, job.Function.Domain.rule)
}

// TrueValue returns the result to some forty digits.
func (job Calculation) TrueValue() (*apd.Decimal, error) {
	if job.Improper() {
		return nil, ErrImproper
	}
	return job.Function.Truth.Value(job.Y, job.X)
}

// Reference is TrueValue in float64, and much quicker.
func (job Calculation) Reference() (truth.Reference, error) {
	if job.Improper() {
		return truth.Reference{}, ErrImproper
	}
	return job.Function.Truth.Reference(job.Y, job.X)
}

// HasValidArguments reports whether X and Y are numbers that a key could have left there.
func (job Calculation) HasValidArguments() bool { return isNumber(job.X) && isNumber(job.Y) }

// isNumber is false for digits that only the debugger's set could put in a register, such as an exponent of 400.
func isNumber(n bcd.Number) bool {
	return n.Mantissa == 0 || n.Mantissa >= 1e9 && max(n.Exponent, -n.Exponent) <= bcd.MaxExponent
}

// IsLimit reports whether x is 0 or has the largest size, as a result that was out of range does.
func IsLimit(x bcd.Number) bool {
	return x.Mantissa == 0 || x.Mantissa == 1e10-1 && x.Exponent == bcd.MaxExponent
}
