package truth

import (
	"strings"

	"github.com/cockroachdb/apd/v3"

	"bcd35/bcd"
	"bcd35/internal/truth/formula"
)

// sureDigits is how many digits of any true value are right. Later ones may be noise, which would keep sin 30 from being 0.5.
const sureDigits = 35

// wide is decimal arithmetic, in which the product of two of the calculator's numbers is exact.
var wide = apd.BaseContext.WithPrecision(sureDigits + 10)

// An exactForm works out a function of the registers Y and X to many digits.
type exactForm func(y, x bcd.Number) (*apd.Decimal, error)

// byFormula makes the exactForm of a formula in X and Y.
func byFormula(source string) exactForm {
	return func(y, x bcd.Number) (*apd.Decimal, error) {
		value := formula.Precise(strings.NewReplacer("X", x.String(), "Y", y.String()).Replace(source))
		if value == nil {
			return nil, ErrRange
		}
		return decimal(value.Text('e', sureDigits-1)), nil
	}
}

// ofX makes the exactForm of one of apd's functions.
func ofX(op func(result, x *apd.Decimal) (apd.Condition, error)) exactForm {
	return func(_, x bcd.Number) (*apd.Decimal, error) {
		result := new(apd.Decimal)
		_, err := op(result, decimal(x.String()))
		return result, err
	}
}

// ofYAndX makes the exactForm of one of apd's operators.
func ofYAndX(op func(result, y, x *apd.Decimal) (apd.Condition, error)) exactForm {
	return func(y, x bcd.Number) (*apd.Decimal, error) {
		result := new(apd.Decimal)
		_, err := op(result, decimal(y.String()), decimal(x.String()))
		return result, err
	}
}

func tangent(y, x bcd.Number) (*apd.Decimal, error) {
	if floatCos(x) == 0 {
		return nil, ErrPole
	}
	return byFormula("tan(X)")(y, x)
}

func reciprocal(_, x bcd.Number) (*apd.Decimal, error) {
	return Div.exact(bcd.Number{Mantissa: 1e9}, x)
}

func decimal(numeral string) *apd.Decimal {
	d, _, err := apd.NewFromString(numeral)
	if err != nil {
		panic(err) // only numerals that the program wrote come here
	}
	return d
}
