package method

import (
	"fmt"
	"math"

	"bcd35/internal/cordic2"
	"bcd35/internal/function"
	"bcd35/internal/steps"
	"bcd35/internal/text"
	"bcd35/internal/truth"
)

// floatDigits is all that a comparison in float64 can vouch for.
const floatDigits = 15

// Table runs the method with its steps recorded.
func (m Method) Table(job function.Calculation) (steps.Table, error) {
	var list []cordic2.Step
	record := func(s cordic2.Step) bool { list = append(list, s); return true }
	if _, err := m.Evaluate(&cordic2.Meter{Watch: record}, job); err != nil {
		return steps.Table{Method: m.Name}, err
	}
	reference, noReference := job.Reference()

	table := steps.Table{Method: m.Name}
	if name := job.Function.Name; m.Name == BinaryInt32 && (name == "sin" || name == "cos") {
		table.Closing = "Last, one multiplication takes out the gain of 1.647."
	}
	var section *steps.Section
	var length float64
	for n, step := range list {
		if n == 0 || step.Phase != list[n-1].Phase {
			section = sectionOf(step.Phase)
			x, y := startOf(step)
			if length = 1; step.Phase == cordic2.CircularVectoring && x+y != 0 {
				length = math.Hypot(x, y)
			}
			section.StartX, section.StartY = x/length, y/length
		}
		row := binaryRow(section, step, length)
		// The error after a step is measured: the method runs again, with that pass cut short there.
		seen := 0
		cut := func(cordic2.Step) bool { seen++; return seen != n+1 }
		if v, err := m.Evaluate(&cordic2.Meter{Watch: cut}, job); err == nil && noReference == nil {
			row.Error = v - reference.Value
			row.Digits = truth.CorrectDigits(row.Error, reference.Value, floatDigits)
		}
		table.Rows = append(table.Rows, row)
	}
	return table, nil
}

func sectionOf(phase cordic2.Phase) *steps.Section {
	s := &steps.Section{Phase: string(phase), Title: string(phase), Index: "i", Digit: steps.DirectionHeading, Columns: steps.Columns("entry", "x", "y", "z"), Driven: 3}
	switch phase {
	case cordic2.CircularRotation, addAngles:
		s.Title, s.Columns[0].Heading, s.Columns[3].Heading = s.Title+": drive z to 0", "entry°", "z°"
	case cordic2.CircularVectoring, subtractAngles:
		s.Title, s.Columns[0].Heading, s.Columns[3].Heading, s.Driven = s.Title+": drive y to 0", "entry°", "z°", 2
	case cordic2.HyperbolicRotation, cordic2.LinearRotation:
		s.Title += ": drive z to 0"
	case cordic2.HyperbolicVectoring, cordic2.LinearVectoring:
		s.Title, s.Driven = s.Title+": drive y to 0", 2
	case addTangents:
		s.Columns, s.Driven = steps.Columns("entry°", "tangent", "z°"), 2
	case subtractTangents:
		s.Columns, s.Driven = steps.Columns("entry°", "tangent", "z°"), 1
	case series:
		s.Index, s.Columns, s.Driven = "n", steps.Columns("term", "sum"), 0
	}
	return s
}

// startOf undoes a pass's first turn.
func startOf(s cordic2.Step) (x, y float64) {
	switch d := float64(s.Direction); s.Phase {
	case cordic2.CircularRotation, cordic2.CircularVectoring:
		return (s.X + d*s.Y) / 2, (s.Y - d*s.X) / 2
	case addAngles, addTangents:
		return 1, 0
	case subtractAngles, subtractTangents:
		y, x = math.Sincos(math.Atan2(s.Y, s.X) + s.Z)
	}
	return x, y
}

// A vector to be measured starts with any length. It is drawn as if that were 1, so that its growth is the gain.
func binaryRow(section *steps.Section, s cordic2.Step, length float64) steps.Row {
	row := steps.Row{Section: section, Index: s.I, Digit: s.Direction, X: s.X, Y: s.Y}
	row.Values = []float64{s.Entry, s.X, s.Y, s.Z}
	switch s.Phase {
	case cordic2.CircularRotation, addAngles, addTangents:
		row.OnCircle, row.AngleLeft = true, s.Z/truth.Degree
	case cordic2.CircularVectoring, subtractAngles, subtractTangents:
		row.OnCircle, row.AngleLeft = true, math.Atan2(s.Y, s.X)/truth.Degree
		row.X, row.Y = s.X/length, s.Y/length
	case series:
		row.Values = []float64{s.Entry, s.Y}
	}
	if row.OnCircle {
		row.Values[0], row.Values[3] = s.Entry/truth.Degree, s.Z/truth.Degree
	}
	if s.Phase == addTangents || s.Phase == subtractTangents {
		row.Values = []float64{row.Values[0], s.Y, row.Values[3]}
		row.Y, row.X = math.Sincos(math.Atan(s.Y))
	}
	row.Says = describeBinary(s, row)
	return row
}

func describeBinary(s cordic2.Step, row steps.Row) string {
	entry, left := text.Brief(row.Values[0], 4), text.Brief(row.AngleLeft, 3)
	way, verb := "left", "add"
	if s.Direction < 0 {
		way, verb = "right", "subtract"
	}
	switch s.Phase {
	case cordic2.CircularRotation:
		return fmt.Sprintf("Turn %s by atan(2^-%d) = %s°, as the sign of z said. %s° remain.", way, s.I, entry, left)
	case cordic2.CircularVectoring:
		return fmt.Sprintf("Turn %s by %s° towards the axis, and note it in z. %s° remain.", way, entry, left)
	case cordic2.HyperbolicRotation:
		return fmt.Sprintf("Slide %s along the hyperbola by atanh(2^-%d); x + y nears e^z.", way, s.I)
	case cordic2.HyperbolicVectoring:
		return fmt.Sprintf("Slide %s by atanh(2^-%d) towards the axis; z nears half a logarithm, x a root.", way, s.I)
	case cordic2.LinearRotation:
		return fmt.Sprintf("As the sign of z said, %s x/2^%d; y nears the product.", verb, s.I)
	case cordic2.LinearVectoring:
		return fmt.Sprintf("To bring y to 0, %s x/2^%d; z nears the quotient.", verb, s.I)
	case series:
		return fmt.Sprintf("Next term: %s x^%d/%d!, which is %s.", verb, s.I, s.I, entry)
	}
	if s.Direction == 0 {
		return fmt.Sprintf("%s° does not fit into the %s° that remain: skip it.", entry, left)
	}
	return fmt.Sprintf("%s° fits: %s it with the addition formulas. %s° remain.", entry, verb, left)
}
