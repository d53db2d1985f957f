package method

import (
	"fmt"
	"math"
	"slices"

	"bcd35/internal/calc/function"
	"bcd35/internal/compare"
	"bcd35/internal/explain"
	"bcd35/internal/truth"
)

// halfAngle is the school method that leads up to CORDIC: build an angle out of
// 45°, 22.5°, 11.25°..., with the addition formulas.
var halfAngle = &Method{
	Name:      "half-angle",
	functions: []*function.Function{function.Sin, function.Cos, function.Tan, function.Asin, function.Acos, function.Atan},
	build: func(Options) engine {
		return model{formula: newHalvings().calculate, fractionBits: float64Bits, passes: halvingPasses}
	},
}

var halvingPasses = map[compare.Phase]pass{
	addAngles:        {"adding angles: drive z to 0", turnColumns, halvingRow},
	subtractAngles:   {"subtracting angles: drive y to 0", turnColumns, halvingRow},
	addTangents:      {string(addTangents), tangentColumns, halvingRow},
	subtractTangents: {string(subtractTangents), tangentColumns, halvingRow},
}

// The phases of the half-angle method. The tangent forms keep their tangent in Step.Y.
const (
	addAngles        compare.Phase = "adding angles"
	subtractAngles   compare.Phase = "subtracting angles"
	addTangents      compare.Phase = "adding angles, by tangents"
	subtractTangents compare.Phase = "subtracting angles, by tangents"
)

const (
	firstHalving = 2 // the table starts at π/2²
	halvingCount = 21
)

type knownAngle struct{ angle, sin, cos, tan float64 }

type halvings []knownAngle

func newHalvings() halvings {
	var table halvings
	angle, sin, cos := math.Pi/2, 1.0, 0.0
	for range halvingCount {
		angle, cos = angle/2, math.Sqrt((1+cos)/2)
		sin /= 2 * cos // √((1 - cos)/2) would cancel
		table = append(table, knownAngle{angle, sin, cos, sin / cos})
	}
	return table
}

func (h halvings) calculate(m *compare.Meter, job function.Calculation) float64 {
	switch job.Function {
	case function.Asin:
		return oddInDegrees(h.Asin, m, truth.Float(job.X))
	case function.Acos:
		m.Count(compare.Operations{Additions: 1})
		return 90 - oddInDegrees(h.Asin, m, truth.Float(job.X))
	}
	return inAnyQuadrant(h)(m, job)
}

// walk goes down the table, and turns (x, y) by each angle that fits. Adding takes the angles out of z, and subtracting sums them there.
func (h halvings) walk(m *compare.Meter, phase compare.Phase, x, y, z float64) (_, _, _ float64) {
	for i, k := range h {
		m.Count(compare.Operations{Additions: 1}) // the comparison
		m.Read(compare.FirstTable, i)
		direction := k.direction(phase, y, z)
		switch d := float64(direction); {
		case direction == 0:
		case byTangents(phase):
			m.CountStep(compare.Operations{Additions: 3, Multiplications: 2})
			y, z = (y+d*k.tan)/(1-d*y*k.tan), z-d*k.angle
		default:
			m.CountStep(compare.Operations{Additions: 3, Multiplications: 4})
			x, y, z = x*k.cos-d*y*k.sin, y*k.cos+d*x*k.sin, z-d*k.angle
		}
		step := compare.Step{Phase: phase, I: i + firstHalving, Direction: direction, Entry: k.angle, X: x, Y: y, Z: z}
		if m.Watch != nil && !m.Watch(step) {
			break
		}
	}
	return x, y, z
}

// direction returns 1 to add the angle, -1 to subtract it, and 0 if it does not fit.
func (k knownAngle) direction(phase compare.Phase, y, z float64) int {
	switch {
	case (phase == addAngles || phase == addTangents) && k.angle <= z:
		return 1
	case phase == subtractAngles && k.sin <= y, phase == subtractTangents && k.tan <= y:
		return -1
	}
	return 0
}

func byTangents(phase compare.Phase) bool { return phase == addTangents || phase == subtractTangents }

func (h halvings) SinCos(m *compare.Meter, angle float64) (sin, cos float64) {
	cos, sin, _ = h.walk(m, addAngles, 1, 0, angle)
	return sin, cos
}

func (h halvings) Asin(m *compare.Meter, sin float64) float64 {
	m.Count(compare.Operations{Additions: 2, Multiplications: 1})
	_, _, angle := h.walk(m, subtractAngles, heronRoot(m, (1-sin)*(1+sin)), sin, 0)
	return angle
}

func (h halvings) Tan(m *compare.Meter, angle float64) float64 {
	_, tan, _ := h.walk(m, addTangents, 1, 0, angle)
	return tan
}

func (h halvings) Atan(m *compare.Meter, tan float64) float64 {
	_, _, angle := h.walk(m, subtractTangents, 1, tan, 0)
	return angle
}

// heronRoot is the square root of v, from 0 to 1, by averaging until that stops helping.
func heronRoot(m *compare.Meter, v float64) float64 {
	if v == 0 {
		return 0
	}
	for root := 1.0; ; {
		m.Count(compare.Operations{Additions: 1, Shifts: 1, Multiplications: 1})
		better := (root + v/root) / 2
		if better >= root {
			return root
		}
		root = better
	}
}

var tangentColumns = []explain.Column{
	iColumn, directionColumn, angleColumn, {Field: "tangent", Heading: "tangent"}, degreesColumn, angleLeftColumn,
}

func halvingRow(s compare.Step) explain.Row {
	left := s.Z
	if s.Phase == subtractAngles || s.Phase == subtractTangents {
		left = math.Atan2(s.Y, s.X)
	}
	says := fmt.Sprintf("%s° fits: %s it with the addition formulas. %s° remain.", degrees(s.Entry), verb(s), degrees(left))
	if s.Direction == 0 {
		says = fmt.Sprintf("%s° does not fit into the %s° that remain: skip it.", degrees(s.Entry), degrees(left))
	}
	row := turnRow(s, left, says)
	if byTangents(s.Phase) {
		x := slices.Index(turnColumns, xColumn) // it is always 1
		row.Values = slices.Delete(row.Values, x, x+1)
	}
	return row
}
