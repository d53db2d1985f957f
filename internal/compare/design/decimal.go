package design

import (
	"math"
	"math/big"
	"math/rand/v2"
	"slices"

	"bcd35/internal/truth/precise"
)

// A Decimal is what decimal CORDIC needs for an error, by the calculator's method in fixed point.
type Decimal struct {
	Digits       int     `json:"digits"` // after the point
	TableEntries int     `json:"table_entries"`
	Additions    Count   `json:"additions"` // in the turns
	Shifts       Count   `json:"shifts"`
	Division     Count   `json:"length_additions"` // in dividing by the length, since the gain varies
	Worst        float64 `json:"worst_error"`
	Angles       int     `json:"angles"` // how many were tried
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
func searchDecimal(target float64) *Decimal {
	for digits := max(1, int(math.Log10(1/target))); ; digits++ {
		// The last remainder r is taken for its own tangent, which is off by r³/3. So a third as many entries as digits is enough.
		for entries := 1; entries <= digits/3+1; entries++ {
			d := newDecimalPath(digits, entries).measure(target)
			if d.Worst <= target {
				return &d
			}
		}
	}
}

// A decimalPath is Meggitt's pseudo-division. A number is held as its value × 10^digits, and shifts drop digits.
type decimalPath struct {
	digits int
	one    *big.Int
	table  []*big.Int // atan(10^-j), from j = 1
}

func newDecimalPath(digits, entries int) decimalPath {
	p := decimalPath{digits: digits, one: powerOfTen(digits)}
	for j := 1; j <= entries; j++ {
		angle := precise.Mul(precise.AtanOfInverse(powerOfTen(j).Int64()), precise.Big(p.one))
		rounded, _ := precise.Add(angle, big.NewFloat(0.5)).Int(nil)
		p.table = append(p.table, rounded)
	}
	return p
}

// measure tries a sample of angles from 0 to π/4, to which the others fold. It stops at an error above giveUp.
func (p decimalPath) measure(giveUp float64) Decimal {
	d := Decimal{Digits: p.digits, TableEntries: len(p.table)}
	one := precise.Big(p.one)
	var additions, shifts, division []int
	for _, angle := range p.sample() {
		sin, cos, turns, dividing := p.sinCos(angle)
		trueSin, trueCos := precise.SinCos(precise.Quo(precise.Big(angle), one))
		errorOf := func(got *big.Int, want *big.Float) float64 {
			return math.Abs(precise.Float(precise.Sub(precise.Quo(precise.Big(got), one), want)))
		}
		d.Worst = max(d.Worst, errorOf(sin, trueSin), errorOf(cos, trueCos))
		// A turn adds to the angle, x and y, and shifts the last two.
		additions, shifts, division = append(additions, 3*turns), append(shifts, 2*turns), append(division, dividing)
		if d.Worst > giveUp {
			break
		}
	}
	d.Additions, d.Shifts, d.Division, d.Angles = newCount(additions), newCount(shifts), newCount(division), len(additions)
	return d
}

// sample returns every angle if they are few, and otherwise one in each equal stripe.
func (p decimalPath) sample() (angles []*big.Int) {
	const most = 8000
	last := math.Pi / 4 * math.Pow10(p.digits)
	if last < most {
		for angle := range int64(last) + 1 {
			angles = append(angles, big.NewInt(angle))
		}
		return angles
	}
	random := rand.New(rand.NewPCG(0, 0))
	for stripe := most - 1; stripe >= 0; stripe-- { // large angles first, as they fail soonest
		place := precise.Add(precise.Int(int64(stripe)), big.NewFloat(random.Float64()))
		angle, _ := precise.Mul(place, big.NewFloat(last/most)).Int(nil)
		angles = append(angles, angle)
	}
	return angles
}

// sinCos also returns how many turns it took, and how many additions to divide by the length.
func (p decimalPath) sinCos(angle *big.Int) (sin, cos *big.Int, turns, dividing int) {
	counts := make([]int, len(p.table))
	left := new(big.Int).Set(angle)
	for n, entry := range p.table {
		for ; left.Cmp(entry) >= 0; left.Sub(left, entry) {
			counts[n]++
		}
		turns += counts[n]
	}

	x, y := new(big.Int).Set(p.one), left
	var dx, dy big.Int
	for n := len(p.table) - 1; n >= 0; n-- {
		shift := powerOfTen(n + 1)
		for range counts[n] {
			dx.Quo(y, shift)
			dy.Quo(x, shift)
			x.Sub(x, &dx)
			y.Add(y, &dy)
		}
	}

	squares := new(big.Int).Add(p.product(x, x), p.product(y, y))
	length := new(big.Int).Sqrt(squares.Mul(squares, p.one))
	sin, cos = p.quotient(y, length), p.quotient(x, length)
	// Long multiplication, long division and the root each add or subtract as often as a digit says. One more addition sums the squares.
	dividing = digitSum(x) + digitSum(y) + 1 + digitSum(length) + digitSum(sin) + digitSum(cos)
	return sin, cos, turns, dividing
}

func (p decimalPath) product(a, b *big.Int) *big.Int {
	whole := new(big.Int).Mul(a, b)
	return whole.Quo(whole, p.one)
}

func (p decimalPath) quotient(a, b *big.Int) *big.Int {
	scaled := new(big.Int).Mul(a, p.one)
	return scaled.Quo(scaled, b)
}

func digitSum(n *big.Int) (sum int) {
	for _, digit := range n.String() {
		sum += int(digit - '0')
	}
	return sum
}

func powerOfTen(power int) *big.Int {
	return new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(power)), nil)
}
