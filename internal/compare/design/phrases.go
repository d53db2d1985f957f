package design

import (
	"fmt"
	"strconv"

	"bcd35/internal/host/text"
)

// These phrases are shared by the report and the files. They are ASCII, for the sake of old compilers.

// Asked writes an error that was asked for, with all its digits.
func Asked(target float64) string {
	if target >= 0.01 {
		return text.Brief(target, -1)
	}
	return text.CompactExponent(strconv.FormatFloat(target, 'e', -1, 64))
}

// Figure writes a measured error to three digits.
func Figure(err float64) string { return text.CompactExponent(fmt.Sprintf("%.2e", err)) }

// WorstFigure writes a worst error with enough digits to show whether it meets the one asked for.
func (d *Design) WorstFigure(err float64) string {
	for decimals := 2; ; decimals++ { // with 16, the figure is err itself
		figure := text.CompactExponent(fmt.Sprintf("%.*e", decimals, err))
		shown, _ := strconv.ParseFloat(figure, 64)
		if (shown <= d.Error) == (err <= d.Error) {
			return figure
		}
	}
}

// Coverage says which angles the worst error is of.
func (d *Design) Coverage() string {
	if d.Exhaustive {
		return fmt.Sprintf("Every angle was tried: %d from 0 to pi, which the negative ones mirror.", d.Angles)
	}
	const roundedUp = 1.005 // so that the three digits are a bound too
	return fmt.Sprintf("Not every angle was tried, but a sample of %d: evenly spread, at the edge cases, and closing in on the worst. "+
		"No angle at all can be off by more than %s.", d.Angles, Figure(d.Bound*roundedUp))
}

// PolarErrors says how good cordic_polar is.
func (d *Design) PolarErrors() string {
	return fmt.Sprintf("a length within %s, and an angle within %s/length, for the %d vectors tried.",
		Figure(d.Polar.Length), Figure(d.Polar.Arc), d.Polar.Vectors)
}
