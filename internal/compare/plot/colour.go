package plot

import "math"

// A Colour is that of a series.
type Colour int

// The colours that have names. All but Violet are Okabe and Ito's, which stay apart for colour-blind readers.
const (
	NoColour Colour = iota // of axes, labels and guides
	Vermilion
	Blue
	Green
	Pink
	Orange
	SkyBlue
	Violet
)

var palette = [...]int32{
	Vermilion: 0xd55e00, Blue: 0x0072b2, Green: 0x009e73, Pink: 0xcc79a7, Orange: 0xe69f00, SkyBlue: 0x56b4e9, Violet: 0x4b2991,
}

// NthColour returns the colour of series n, counted from 0. It has a different one for any n.
func NthColour(n int) Colour { return Colour(n + 1) }

// RGB returns the colour as 0xRRGGBB. Past the named colours, it steps round the colour wheel
// by the golden angle, which keeps each new hue far from those before it.
func (c Colour) RGB() (rgb int32) {
	if int(c) < len(palette) {
		return palette[c]
	}
	const firstHue, goldenAngle = 80.0, 137.508 // the palette has no yellowish green
	hue := firstHue + goldenAngle*float64(int(c)-len(palette))
	for _, primary := range []float64{0, 120, 240} {
		rgb = rgb<<8 | int32(120+80*math.Cos((hue-primary)*math.Pi/180))
	}
	return rgb
}
