package method

import (
	"fmt"
	"math"
	"slices"

	"bcd35/internal/calc/function"
	"bcd35/internal/compare/meter"
	"bcd35/internal/explain"
)

// halfAngle is the school method that leads up to CORDIC: build an angle out of
// 45°, 22.5°, 11.25°..., with the addition formulas.
var halfAngle = inGo(Method{Name: "half-angle"}, model[halvings]{
	build: func(*settings) halvings { return newHalvings() },
	formulas: map[*function.Function]formula[halvings]{
		function.Sin: sine[halvings], function.Cos: cosine[halvings], function.Tan: tangent[halvings],
		function.Asin: arcSine[halvings], function.Acos: arcCosine[halvings], function.Atan: arcTangent[halvings],
	},
	passes: map[meter.Phase]pass{
		addAngles:        {"adding angles: drive z to 0", turnColumns, halvingRow},
		subtractAngles:   {"subtracting angles: drive y to 0", turnColumns, halvingRow},
		addTangents:      {string(addTangents), tangentColumns, halvingRow},
		subtractTangents: {string(subtractTangents), tangentColumns, halvingRow},
	},
})

// The phases of the half-angle method. The tangent forms keep their tangent in Step.Y.
const (
	addAngles        meter.Phase = "adding angles"
	subtractAngles   meter.Phase = "subtracting angles"
	addTangents      meter.Phase = "adding angles, by tangents"
	subtractTangents meter.Phase = "subtracting angles, by tangents"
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

// walk offers each angle in turn to try, which takes it if it fits and returns the state after.
func (h halvings) walk(m *meter.Meter, phase meter.Phase, try func(knownAngle) (direction int, x, y, z float64)) {
	for i, known := range h {
		m.Count(1, 0, 0) // the comparison
		m.Read(0, i)
		direction, x, y, z := try(known)
		step := meter.Step{Phase: phase, I: i + firstHalving, Direction: direction, Entry: known.angle, X: x, Y: y, Z: z}
		if m.Watch != nil && !m.Watch(step) {
			return
		}
	}
}

func (h halvings) SinCos(m *meter.Meter, angle float64) (sin, cos float64) {
	sin, cos = 0, 1
	h.walk(m, addAngles, func(k knownAngle) (int, float64, float64, float64) {
		if k.angle > angle {
			return 0, cos, sin, angle
		}
		m.Step(3, 0, 4)
		sin, cos, angle = sin*k.cos+cos*k.sin, cos*k.cos-sin*k.sin, angle-k.angle
		return 1, cos, sin, angle
	})
	return sin, cos
}

func (h halvings) Asin(m *meter.Meter, sin float64) (angle float64) {
	m.Count(2, 0, 1)
	cos := heronRoot(m, (1-sin)*(1+sin))
	h.walk(m, subtractAngles, func(k knownAngle) (int, float64, float64, float64) {
		if k.sin > sin {
			return 0, cos, sin, angle
		}
		m.Step(3, 0, 4)
		sin, cos, angle = sin*k.cos-cos*k.sin, cos*k.cos+sin*k.sin, angle+k.angle
		return -1, cos, sin, angle
	})
	return angle
}

func (h halvings) Tan(m *meter.Meter, angle float64) (tan float64) {
	h.walk(m, addTangents, func(k knownAngle) (int, float64, float64, float64) {
		if k.angle > angle {
			return 0, 1, tan, angle
		}
		m.Step(3, 0, 2)
		tan, angle = (tan+k.tan)/(1-tan*k.tan), angle-k.angle
		return 1, 1, tan, angle
	})
	return tan
}

func (h halvings) Atan(m *meter.Meter, tan float64) (angle float64) {
	h.walk(m, subtractTangents, func(k knownAngle) (int, float64, float64, float64) {
		if k.tan > tan {
			return 0, 1, tan, angle
		}
		m.Step(3, 0, 2)
		tan, angle = (tan-k.tan)/(1+tan*k.tan), angle+k.angle
		return -1, 1, tan, angle
	})
	return angle
}

// heronRoot is the square root of v, from 0 to 1, by averaging until that stops helping.
func heronRoot(m *meter.Meter, v float64) float64 {
	if v == 0 {
		return 0
	}
	for root := 1.0; ; {
		m.Count(1, 1, 1)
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

func halvingRow(s meter.Step) explain.Row {
	left := s.Z
	if s.Phase == subtractAngles || s.Phase == subtractTangents {
		left = math.Atan2(s.Y, s.X)
	}
	says := fmt.Sprintf("%s° fits: %s it with the addition formulas. %s° remain.", degrees(s.Entry), verb(s), degrees(left))
	if s.Direction == 0 {
		says = fmt.Sprintf("%s° does not fit into the %s° that remain: skip it.", degrees(s.Entry), degrees(left))
	}
	row := turnRow(s, left, says)
	if s.Phase == addTangents || s.Phase == subtractTangents {
		x := slices.Index(turnColumns, xColumn) // it is always 1
		row.Values = slices.Delete(row.Values, x, x+1)
	}
	return row
}
