package design

import (
	"context"
	"math"
	"math/big"
	"math/bits"
	"math/rand/v2"
	"slices"

	"bcd35/internal/truth/precise"
)

// A Decimal is what decimal CORDIC needs for an error, by the calculator's method in fixed point.
type Decimal struct {
	Digits          int     `json:"digits"` // after the point
	TableEntries    int     `json:"table_entries"`
	Additions       Count   `json:"additions"` // in the turns
	Shifts          Count   `json:"shifts"`
	LengthAdditions Count   `json:"length_additions"` // in dividing by the length, since the gain varies
	Worst           float64 `json:"worst_error"`
	Angles          int     `json:"angles"` // how many were tried
}

// A Count is a cost that depends on the angle.
type Count struct {
	Mean float64 `json:"mean"`
	Most int     `json:"most"`
}

func newCount(costs []int) Count {
	sum := 0
	for _, cost := range costs {
		sum += cost
	}
	return Count{float64(sum) / float64(len(costs)), slices.Max(costs)}
}

// searchDecimal returns the fewest digits that meet an error in a sample of angles, with the fewest table entries for them.
// The result means nothing if the context is done.
func searchDecimal(ctx context.Context, target float64) *Decimal {
	for digits := max(1, int(math.Log10(1/target))); ; digits++ {
		// The last remainder r is taken for its own tangent, which is off by r³/3. So a third as many entries as digits is enough.
		for entries := 1; entries <= digits/3+1; entries++ {
			d := newDecimalPath(digits, entries).measure(ctx, target)
			if d.Worst <= target {
				return &d
			}
		}
	}
}

// A decimalPath is Meggitt's pseudo-division. A number is held as its value × 10^digits, and shifts drop digits.
// The finest error needs 18 digits, which an int64 holds.
type decimalPath struct {
	digits int
	one    int64
	table  []int64 // atan(10^-j), from j = 1
}

func newDecimalPath(digits, entries int) decimalPath {
	p := decimalPath{digits: digits, one: int64(math.Pow10(digits))}
	for j := 1; j <= entries; j++ {
		tangent := precise.Quo(precise.Int(1), big.NewFloat(math.Pow10(j)))
		p.table = append(p.table, precise.Round(precise.Mul(precise.Atan(tangent), precise.Int(p.one))))
	}
	return p
}

// measure tries a sample of angles from 0 to π/4, to which the others fold. It stops at an error above giveUp.
func (p decimalPath) measure(ctx context.Context, giveUp float64) Decimal {
	d := Decimal{Digits: p.digits, TableEntries: len(p.table)}
	value := func(n int64) *big.Float { return precise.Quo(precise.Int(n), precise.Int(p.one)) }
	var additions, shifts, division []int
	for _, angle := range p.sample() {
		sin, cos, turns, dividing := p.sinCos(angle)
		sinError := precise.Float(precise.Sub(value(sin), precise.Sin(value(angle))))
		cosError := precise.Float(precise.Sub(value(cos), precise.Cos(value(angle))))
		d.Worst = max(d.Worst, math.Abs(sinError), math.Abs(cosError))
		// A turn adds to the angle, x and y, and shifts the last two.
		additions, shifts, division = append(additions, 3*turns), append(shifts, 2*turns), append(division, dividing)
		if d.Worst > giveUp || ctx.Err() != nil {
			break
		}
	}
	d.Additions, d.Shifts, d.LengthAdditions, d.Angles = newCount(additions), newCount(shifts), newCount(division), len(additions)
	return d
}

// sample returns every angle if they are few, and otherwise a stratified sample.
func (p decimalPath) sample() (angles []int64) {
	const most = 8000
	last := math.Pi / 4 * float64(p.one)
	if last < most {
		for angle := range int64(last) + 1 {
			angles = append(angles, angle)
		}
		return angles
	}
	random := rand.New(rand.NewPCG(0, 0))
	for stratum := int64(most - 1); stratum >= 0; stratum-- { // large angles first, as they fail soonest
		place := precise.Add(precise.Int(stratum), big.NewFloat(random.Float64()))
		angles = append(angles, precise.Trunc(precise.Mul(place, big.NewFloat(last/most))))
	}
	return angles
}

// sinCos also returns how many turns it took, and how many additions to divide by the length.
func (p decimalPath) sinCos(angle int64) (sin, cos int64, turns, dividing int) {
	counts := make([]int, len(p.table))
	for n, entry := range p.table {
		counts[n], angle = int(angle/entry), angle%entry
		turns += counts[n]
	}
	x, y := p.one, angle
	for n, count := range slices.Backward(counts) {
		shift := int64(math.Pow10(n + 1))
		for range count {
			x, y = x-y/shift, y+x/shift
		}
	}
	squares := mulDiv(x, x, p.one) + mulDiv(y, y, p.one)
	length := new(big.Int).Sqrt(new(big.Int).Mul(big.NewInt(squares), big.NewInt(p.one))).Int64()
	sin, cos = mulDiv(y, p.one, length), mulDiv(x, p.one, length)
	// Long multiplication, long division and the root each add or subtract as often as a digit says. One more addition sums the squares.
	dividing = digitSum(x) + digitSum(y) + 1 + digitSum(length) + digitSum(sin) + digitSum(cos)
	return sin, cos, turns, dividing
}

// mulDiv returns a × b ÷ c, rounded down, for numbers that are not negative. The product may have 128 bits.
func mulDiv(a, b, c int64) int64 {
	high, low := bits.Mul64(uint64(a), uint64(b))
	quotient, _ := bits.Div64(high, low, uint64(c))
	return int64(quotient)
}

func digitSum(n int64) (sum int) {
	for ; n > 0; n /= 10 {
		sum += int(n % 10)
	}
	return sum
}
