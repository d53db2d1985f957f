package design

import (
	"math"

	"bcd35/internal/compare/cordic2"
	"bcd35/internal/truth/precise"
)

// errorBound returns an error that no sine or cosine can pass, tried or not.
// It lets every rounding do its worst at once. The sums are in units of the last bit.
func errorBound(d *cordic2.Datapath) float64 {
	// The angle is off by what is left in z, and by the rounding of the table and of π.
	left := d.HalfPi + 1
	angle := 0.5
	for i, entry := range d.Table {
		left = max(left-entry, entry)
		angle += math.Abs(precise.Float(precise.Sub(precise.Int(entry), precise.Ldexp(precise.AtanOfInverse(1<<i), d.Bits))))
	}
	angle += float64(left)

	// Each shift but the first drops less than 1 from x and from y. The later turns stretch and turn that.
	dropped, stretch, turn := 0.0, 1.0, 0.0
	for i := len(d.Table) - 1; i >= 0; i-- {
		if i > 0 {
			sin, cos := math.Sincos(min(turn, math.Pi/4))
			dropped += stretch * (sin + cos)
		}
		tangent := math.Ldexp(1, -i)
		stretch, turn = stretch*math.Hypot(1, tangent), turn+math.Atan(tangent)
	}
	firstX := stretch / 2 // its rounding
	return math.Ldexp(angle+dropped+firstX, -d.Bits)
}
