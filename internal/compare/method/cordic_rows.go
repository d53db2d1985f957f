package method

import (
	"fmt"
	"math"

	"bcd35/internal/compare/cordic2"
	"bcd35/internal/compare/meter"
	"bcd35/internal/explain"
	"bcd35/internal/host/text"
	"bcd35/internal/truth"
)

var (
	iColumn         = explain.Column{Field: "i", Heading: "i", Whole: true}
	directionColumn = explain.Column{Field: explain.Direction, Heading: "way", Whole: true}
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

// cordicPasses are the loops of the three binary models.
var cordicPasses = map[meter.Phase]pass{
	cordic2.CircularRotation: {"circular rotation: drive z to 0", turnColumns, func(s meter.Step) explain.Row {
		return turnRow(s, s.Z, fmt.Sprintf("Turn %s by atan(2^-%d) = %s°, as the sign of z said. %s° remain.", way(s), s.I, degrees(s.Entry), degrees(s.Z)))
	}, beforeFirstTurn},
	cordic2.CircularVectoring: {"circular vectoring: drive y to 0", turnColumns, func(s meter.Step) explain.Row {
		left := math.Atan2(s.Y, s.X)
		return turnRow(s, left, fmt.Sprintf("Turn %s by %s° towards the axis, and note it in z. %s° remain.", way(s), degrees(s.Entry), degrees(left)))
	}, beforeFirstTurn},

	cordic2.HyperbolicRotation:  slide("hyperbolic rotation: drive z to 0", "Slide %[1]s along the hyperbola by atanh(2^-%[3]d); x + y nears e^z."),
	cordic2.HyperbolicVectoring: slide("hyperbolic vectoring: drive y to 0", "Slide %[1]s by atanh(2^-%[3]d) towards the axis; z nears half a logarithm, x a root."),
	cordic2.LinearRotation:      slide("linear rotation: drive z to 0", "As the sign of z said, %[2]s x/2^%[3]d; y nears the product."),
	cordic2.LinearVectoring:     slide("linear vectoring: drive y to 0", "To bring y to 0, %[2]s x/2^%[3]d; z nears the quotient."),
}

// turnRow fills turnColumns. left is the angle still to turn, in radians.
func turnRow(s meter.Step, left float64, says string) explain.Row {
	return explain.Row{
		Values: []float64{float64(s.I), float64(s.Direction), s.Entry / truth.Degree, s.X, s.Y, s.Z / truth.Degree, left / truth.Degree},
		Says:   says, OnCircle: true, X: s.X, Y: s.Y,
	}
}

// slide is a pass off the circle. Its sentence is a format for the way, the verb and i.
func slide(title, sentence string) pass {
	return pass{title: title, columns: slideColumns, row: func(s meter.Step) explain.Row {
		return explain.Row{
			Values: []float64{float64(s.I), float64(s.Direction), s.Entry, s.X, s.Y, s.Z},
			Says:   fmt.Sprintf(sentence, way(s), verb(s), s.I),
		}
	}}
}

// beforeFirstTurn undoes the turn through 45°.
func beforeFirstTurn(s meter.Step) (x, y float64) {
	d := float64(s.Direction)
	return (s.X + d*s.Y) / 2, (s.Y - d*s.X) / 2
}

func degrees(radians float64) string { return text.Brief(radians/truth.Degree, 4) }

func way(s meter.Step) string {
	if s.Direction < 0 {
		return "right"
	}
	return "left"
}

func verb(s meter.Step) string {
	if s.Direction < 0 {
		return "subtract"
	}
	return "add"
}
