package formula

import (
	"math/big"
	"strings"

	"bcd35/internal/host/text"
	"bcd35/internal/truth/precise"
)

// A bigArithmetic is arithmetic to so many bits.
type bigArithmetic uint

// Most equations are worked out only to the everyday precision, which is quicker. The fine one tells cos(1e-99) from 1.
const normalPrecision, highPrecision bigArithmetic = precise.Bits, precise.MostBits

const (
	noisyBits     = 64 // at the end of a result, which rounding and cancellation may have spoiled
	mostFunctions = 24 // in one side, so that a user's equation cannot take long
)

var hasExponent = text.Pattern(`\de`)

// Equal reports whether two formulas have the same value, to 38 digits or more. It is false if either has none.
func Equal(left, right string) bool {
	equal, haveValues := normalPrecision.compare(left, right)
	if (equal || !haveValues) && hasExponent().MatchString(left+right) {
		equal, _ = highPrecision.compare(left, right)
	}
	return equal
}

// Precise works a formula out to some 50 digits. It gives nil for one that cannot be read or has no value.
func Precise(source string) *big.Float {
	if v := normalPrecision.evaluate(source); v != nil {
		return v
	}
	return highPrecision.evaluate(source) // it may be the sine of a huge angle
}

func (bits bigArithmetic) compare(left, right string) (equal, haveValues bool) {
	a, b := bits.evaluate(left), bits.evaluate(right)
	if a == nil || b == nil {
		return false, false
	}
	size := a.MantExp(nil)
	if b.Sign() == 0 {
		size = 0 // Against zero the gap is absolute. MantExp gives 0 already if a is 0.
	}
	gap := new(big.Float).Sub(a, b)
	return gap.Sign() == 0 || gap.MantExp(nil) < size-int(bits-noisyBits), true
}

func (bits bigArithmetic) evaluate(source string) (value *big.Float) {
	if strings.Count(source, "(")+strings.Count(source, "^") > mostFunctions {
		return nil
	}
	defer func() {
		if fault := recover(); fault != nil {
			if _, noValue := fault.(big.ErrNaN); !noValue {
				panic(fault)
			}
		}
	}()
	if v, ok := evaluate[*big.Float](source, bits); ok {
		return v
	}
	return nil
}

func (bits bigArithmetic) number(numeral string) *big.Float {
	return precise.Parse(numeral, uint(bits))
}

func (bigArithmetic) operate(a *big.Float, operator byte, b *big.Float) *big.Float {
	switch operator {
	case '+':
		return precise.Add(a, b)
	case '-':
		return precise.Sub(a, b)
	case '*':
		return precise.Mul(a, b)
	case '/':
		return precise.Quo(a, b)
	}
	return precise.Pow(a, b)
}

func (bigArithmetic) apply(f function, v *big.Float) *big.Float { return f.precise(v) }
