package sweep

import (
	"math"

	"github.com/cockroachdb/apd/v3"

	"bcd35/bcd"
	"bcd35/internal/truth"
)

// exact has room for any two of the calculator's numbers and a count, added up.
var (
	exact     = apd.BaseContext.WithPrecision(250)
	tenDigits = apd.BaseContext.WithPrecision(10) // it rounds half up
)

// argument returns number i of the sweep. Even spacing is worked out in decimal, so that it hits whole numbers and 0.
func (s Sweep) argument(i int) bcd.Number {
	intervals := max(1, s.Count-1)
	if s.Geometric {
		from, to := s.Ends()
		n, _ := truth.Round(from * math.Pow(to/from, float64(i)/float64(intervals)))
		return n
	}
	// None of these operations can fail on such operands.
	var sum, other apd.Decimal
	_, _ = exact.Mul(&sum, decimal(s.From), apd.New(int64(intervals-i), 0))
	_, _ = exact.Mul(&other, decimal(s.To), apd.New(int64(i), 0))
	_, _ = exact.Add(&sum, &sum, &other)
	_, _ = tenDigits.Quo(&sum, &sum, apd.New(int64(intervals), 0))
	n, _, _ := bcd.ParseNumber(sum.Text('e')) // one too small to hold is 0
	return n
}

func decimal(n bcd.Number) *apd.Decimal {
	d := apd.New(n.Mantissa, int32(n.Exponent-9))
	d.Negative = n.Negative
	return d
}
