package method

import (
	"fmt"
	"math"

	"bcd35/internal/compare"
	"bcd35/internal/compare/cordic2"
	"bcd35/internal/explain"
	"bcd35/internal/host/text"
	"bcd35/internal/truth"
)

var (
	iColumn         = explain.Column{Field: "i", Heading: "i", IsInteger: true}
	directionColumn = explain.Column{Field: explain.Direction, Heading: "way", IsInteger: true}
	angleLeftColumn = explain.Column{Field: explain.AngleLeft}
	xColumn         = explain.Column{Field: "x", Heading: "x"}
	yColumn         = explain.Column{Field: "y", Heading: "y"}
	degreesColumn   = explain.Column{Field: "z", Heading: "z°"}
	angleColumn     = explain.Column{Field: "entry", Heading: "entry°", Optional: true}

	turnColumns  = []explain.Column{iColumn, directionColumn, angleColumn, xColumn, yColumn, degreesColumn, angleLeftColumn}
	slideColumns = []explain.Column{
		iColumn, directionColumn, {Field: "entry", Heading: "entry", Optional: true}, xColumn, yColumn, {Field: "z", Heading: "z"},
	}
)

// cordicPasses are the loops of the binary models.
var cordicPasses = map[compare.Phase]pass{
	cordic2.CircularRotation: {"circular rotation: drive z to 0", turnColumns, func(s compare.Step) explain.Row {
		const says = "Turn %s by atan(2^-%d), about %s°, as the sign of z said. %s° remain."
		return turnRow(s, s.Z, fmt.Sprintf(says, way(s), s.I, degrees(s.Entry), degrees(s.Z)))
	}},
	cordic2.CircularVectoring: {"circular vectoring: drive y to 0", turnColumns, func(s compare.Step) explain.Row {
		const says = "Turn %s by %s° towards the axis, and note it in z. %s° remain."
		left := math.Atan2(s.Y, s.X)
		return turnRow(s, left, fmt.Sprintf(says, way(s), degrees(s.Entry), degrees(left)))
	}},

	cordic2.HyperbolicRotation: slide("hyperbolic rotation: drive z to 0", func(s compare.Step) string {
		return fmt.Sprintf("Slide %s the hyperbola by atanh(2^-%d); x + y nears the power of e.", byDirection(s, "up", "down"), s.I)
	}),
	cordic2.HyperbolicVectoring: slide("hyperbolic vectoring: drive y to 0", func(s compare.Step) string {
		const says = "Slide %s by atanh(2^-%d) towards the axis; z nears half a logarithm, x a root."
		return fmt.Sprintf(says, byDirection(s, "up", "down"), s.I)
	}),
	cordic2.LinearRotation: slide("linear rotation: drive z to 0", func(s compare.Step) string {
		return fmt.Sprintf("As the sign of z said, %s x/2^%d; y nears the product.", verb(s), s.I)
	}),
	cordic2.LinearVectoring: slide("linear vectoring: drive y to 0", func(s compare.Step) string {
		return fmt.Sprintf("To bring y to 0, %s x/2^%d; z nears the quotient.", verb(s), s.I)
	}),
}

// turnRow fills turnColumns. left is the angle still to turn, in radians.
func turnRow(s compare.Step, left float64, says string) explain.Row {
	return explain.Row{
		Values: []float64{float64(s.I), float64(s.Direction), s.Entry / truth.Degree, s.X, s.Y, s.Z / truth.Degree, left / truth.Degree},
		Says:   says,
	}
}

// slide is a pass along a hyperbola or a line.
func slide(title string, says func(compare.Step) string) pass {
	return pass{title, slideColumns, func(s compare.Step) explain.Row {
		return explain.Row{Values: []float64{float64(s.I), float64(s.Direction), s.Entry, s.X, s.Y, s.Z}, Says: says(s)}
	}}
}

func degrees(radians float64) string { return text.Brief(radians/truth.Degree, 4) }

func way(s compare.Step) string { return byDirection(s, "left", "right") }

func verb(s compare.Step) string { return byDirection(s, "add", "subtract") }

func byDirection(s compare.Step, positive, negative string) string {
	if s.Direction < 0 {
		return negative
	}
	return positive
}
