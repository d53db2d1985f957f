package plot

import (
	"math"
	"slices"
	"strconv"

	"bcd35/internal/host/text"
)

// ticks returns up to most round values on a fitted axis: powers of ten, or multiples of 1, 2 or 5 times a power of ten.
func (a Axis) ticks(most int) (values []float64) {
	low, high := a.scale(a.Min), a.scale(a.Max)
	step := roundStep((high - low) / float64(max(1, most-1)))
	if a.Log {
		step = max(1, step)
	}
	const slack = 1e-6 // so that rounding cannot lose the tick at a round end
	first, last := math.Ceil(low/step-slack), math.Floor(high/step+slack)
	for n := range int(min(last-first+1, float64(most))) {
		v := (first + float64(n)) * step
		if a.Log {
			v = math.Pow10(int(v))
		}
		values = append(values, v)
	}
	return values
}

// roundStep returns the least of 1, 2 or 5 times a power of ten that is at least v.
func roundStep(v float64) float64 {
	unit := math.Pow10(int(math.Floor(math.Log10(v))))
	for _, multiple := range []float64{1, 2, 5} {
		if multiple*unit >= v*(1-1e-9) {
			return multiple * unit
		}
	}
	return 10 * unit
}

// labels writes the ticks of one axis, all plain or all with an exponent.
func labels(ticks []float64) []string {
	const digits = 12 // so that 3 × 0.1 is written as 0.3
	plain := !slices.ContainsFunc(ticks, func(v float64) bool { return v != 0 && (math.Abs(v) < 1e-3 || math.Abs(v) >= 1e6) })
	written := make([]string, len(ticks))
	for i, v := range ticks {
		rounded, _ := strconv.ParseFloat(strconv.FormatFloat(v, 'g', digits, 64), 64)
		written[i] = text.CompactExponent(strconv.FormatFloat(rounded, 'e', -1, 64))
		if plain {
			written[i] = strconv.FormatFloat(rounded, 'f', -1, 64)
		}
		if v == 0 { // and never -0
			written[i] = "0"
		}
	}
	return written
}
