package design

import (
	"fmt"
	"math"
	"strconv"

	"bcd35/internal/host/text"
)

// These phrases are shared by the report and the files. They are ASCII, for the sake of old compilers.

// FormatTarget writes an error that was asked for, with all its digits, or as a power of two.
func FormatTarget(target float64) string {
	if target >= 0.01 {
		return text.Brief(target, -1)
	}
	if fraction, exponent := math.Frexp(target); fraction == 0.5 {
		return fmt.Sprintf("2^%d", exponent-1)
	}
	return text.CompactExponent(strconv.FormatFloat(target, 'e', -1, 64))
}

// FormatError writes a measured error to three digits.
func FormatError(err float64) string { return text.CompactExponent(fmt.Sprintf("%.2e", err)) }

// FormatWorst writes a worst error or a bound. It rounds up, so that the figure is a limit too,
// and has enough digits to show whether it meets the error that was asked for.
func (r Request) FormatWorst(err float64) string {
	for decimals := 2; ; decimals++ { // With 16, the figure is err itself.
		shown, _ := strconv.ParseFloat(fmt.Sprintf("%.*e", decimals, err), 64)
		if shown < err {
			shown += math.Pow10(int(math.Floor(math.Log10(err))) - decimals)
		}
		figure := text.CompactExponent(fmt.Sprintf("%.*e", decimals, shown))
		if shown, _ = strconv.ParseFloat(figure, 64); (shown <= r.Error) == (err <= r.Error) {
			return figure
		}
	}
}

// Coverage says how the design's error is known.
func (d *Design) Coverage() string {
	switch {
	case !d.Exhaustive:
		return fmt.Sprintf("The bound is proved for every angle, by adding up each rounding at its worst. "+
			"In a sample of %d angles the worst error was %s; other angles may come nearer to the bound.", d.Angles, d.FormatWorst(d.Worst))
	case d.InTurns():
		return fmt.Sprintf("Every angle was tried: %d in the first quadrant, which the others mirror.", d.Angles)
	}
	return fmt.Sprintf("Every angle was tried: %d from 0 to pi, which the negative ones mirror.", d.Angles)
}

// PolarErrors says how good the polar function was found to be.
func (d *Design) PolarErrors() string {
	return fmt.Sprintf("in a sample of %d vectors, the length was off by up to %s, and the angle by up to %s/length radians. "+
		"Other vectors may be worse.", d.Polar.Vectors, FormatError(d.Polar.Length), FormatError(d.Polar.Arc))
}
