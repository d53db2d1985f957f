package function

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"strings"

	"github.com/cockroachdb/apd/v3"

	"bcd35/bcd"
	"bcd35/internal/calc"
	"bcd35/internal/calc/keyboard"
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

// byKey gives the function of each key code quickly, since Pending is called for every key of a script.
var byKey [math.MaxUint8 + 1]struct{ alone, afterArc *Function }

func init() {
	for _, f := range All {
		k := f.Keys[len(f.Keys)-1]
		byKey[k].alone = pressedBy(k)
		byKey[k].afterArc = cmp.Or(pressedBy(keyboard.Arc, k), pressedBy(k))
	}
}

// Pending returns what k would calculate if pressed on c now. Its Function is nil if nothing.
func Pending(c *calc.Calculator, k keyboard.Key) Calculation {
	f := byKey[k].alone
	if c.Entry.Arc() {
		f = byKey[k].afterArc
	}
	if f == nil {
		return Calculation{}
	}
	job := Calculation{Function: f, X: c.X()}
	if f.TakesY {
		job.Y = c.CPU.D.Number()
	}
	return job
}

// Begin puts a calculation's operands on the stack of a calculator at rest, without
// typing them, and holds its last key.
func (job Calculation) Begin(c *calc.Calculator) error {
	c.CPU.C, c.CPU.D = job.X.Word(), job.Y.Word()
	keys := job.Function.Keys
	for _, prefix := range keys[:len(keys)-1] {
		if err := c.Press(prefix); err != nil {
			return err
		}
	}
	return c.Hold(keys[len(keys)-1])
}

// HasValidArguments reports whether X and Y are numbers that a key could have left there.
func (job Calculation) HasValidArguments() bool { return isNumber(job.X) && isNumber(job.Y) }

// isNumber is false for digits that only the debugger's set could put in a register, such as an exponent of 400.
func isNumber(n bcd.Number) bool {
	return n.Mantissa == 0 || n.Mantissa >= 1e9 && max(n.Exponent, -n.Exponent) <= bcd.MaxExponent
}
