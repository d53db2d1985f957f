package design

import (
	"math"
	"math/rand/v2"

	"bcd35/internal/compare/cordic2"
	"bcd35/internal/truth/precise"
)

// A PolarMeasurement is the worst errors of the polar function in a sample of vectors.
type PolarMeasurement struct {
	Length  float64 `json:"length_error"`
	Arc     float64 `json:"arc_error"` // the angle's error times the length
	Vectors int     `json:"vectors"`   // how many were tried
}

func measurePolar(d *cordic2.Datapath, f *Format) *PolarMeasurement {
	var m PolarMeasurement
	for _, v := range polarSample(d) {
		length, arc := polarErrors(d, f, v[0], v[1])
		m = PolarMeasurement{max(m.Length, length), max(m.Arc, arc), m.Vectors + 1}
	}
	return &m
}

// polarSample returns vectors of the upper half of the square, which the lower half mirrors:
// those on the axes, at the corners, of every size, and at random.
func polarSample(d *cordic2.Datapath) (vectors [][2]int64) {
	const perSize, atRandom = 100, 15_000
	one := d.One()
	add := func(x, y int64) { vectors = append(vectors, [2]int64{x, y}, [2]int64{-x, y}) }
	random := rand.New(rand.NewPCG(0, 0))
	for size := one; size > 0; size /= 2 {
		edges := []int64{0, 1, size - 1, size}
		for _, x := range edges {
			for _, y := range edges {
				add(x, y)
			}
		}
		for range perSize {
			add(random.Int64N(size+1), random.Int64N(size+1))
		}
	}
	for range atRandom {
		add(random.Int64N(one+1), random.Int64N(one+1))
	}
	return vectors
}

// polarErrors returns the sizes of the errors for one vector, whose y must not be negative.
func polarErrors(d *cordic2.Datapath, f *Format, x, y int64) (length, arc float64) {
	gotLength, gotAngle := d.Polar(x, y)
	trueSin, trueCos := trueValues().sinCos(gotAngle, f)
	sin, cos, across, up := trueSin.precise(), trueCos.precise(), precise.Int(x), precise.Int(y)
	// Turned back through its true angle, the vector would lie on the x axis.
	along := precise.Add(precise.Mul(across, cos), precise.Mul(up, sin))
	aside := precise.Float(precise.Sub(precise.Mul(up, cos), precise.Mul(across, sin)))
	missed := math.Atan2(aside, precise.Float(along))
	// The true length is along + aside × tan(missed/2), which spares a slow square root.
	length = precise.Float(precise.Sub(precise.Int(gotLength), along)) - aside*math.Tan(missed/2)
	arc = missed * math.Hypot(float64(x), float64(y))
	return math.Ldexp(math.Abs(length), -d.Bits), math.Ldexp(math.Abs(arc), -d.Bits)
}
