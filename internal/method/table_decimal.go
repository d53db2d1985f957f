package method

import (
	"fmt"
	"math"

	"bcd35/bcd"
	"bcd35/cordic10"
	"bcd35/internal/function"
	"bcd35/internal/steps"
	"bcd35/internal/story"
	"bcd35/internal/text"
	"bcd35/internal/truth"
)

// keptDigits is the most correct digits that the calculator can show.
const keptDigits = 10

// decimalSections head the ROM's phases. The values are shown without their scaling by 10^j.
var decimalSections = map[cordic10.Phase]steps.Section{
	cordic10.TakeAngles: {Title: "find the digits: take angles away", Columns: steps.Columns("atan(10^-j)°=constant", "remainder°")},
	cordic10.Rotate:     {Title: "apply them: turn the vector", Columns: steps.Columns("x", "y")},
	cordic10.Vector:     {Title: "find the digits: turn to the axis", Columns: steps.Columns("x", "y")},
	cordic10.SumAngles:  {Title: "apply them: add up the angles", Columns: steps.Columns("atan(10^-j)°=constant", "sum°")},
	cordic10.Factor:     {Title: "find the digits: multiply up", Columns: steps.Columns("x", "remainder")},
	cordic10.SumLogs:    {Title: "apply them: add up the logarithms", Columns: steps.Columns("ln(1+10^-j)=constant", "sum")},
	cordic10.TakeLogs:   {Title: "find the digits: take logs away", Columns: steps.Columns("ln(1+10^-j)=constant", "remainder")},
	cordic10.Grow:       {Title: "apply them: multiply up", Columns: steps.Columns("factor - 1=constant", "product - 1=y")},
	cordic10.Product:    {Title: "long multiplication", Columns: steps.Columns("multiplicand=constant", "product=y")},
	cordic10.Quotient:   {Title: "long division", Columns: steps.Columns("divisor=constant", "remainder")},
	cordic10.Root:       {Title: "long square root", Columns: steps.Columns("trial root=x", "remainder")},
}

// DecimalTable lays out the steps that were read from the machine.
func DecimalTable(job function.Calculation, list []story.Step) steps.Table {
	table := steps.Table{Method: Decimal, Closing: decimalClosing(job)}
	for start := 0; start < len(list); {
		end := start + 1
		for end < len(list) && list[end].Phase == list[start].Phase {
			end++
		}
		var before steps.Row
		if start > 0 {
			before = table.Rows[start-1]
		}
		table.Rows = append(table.Rows, decimalPass(job, list[start:end], before)...)
		start = end
	}
	return table
}

func decimalClosing(job function.Calculation) string {
	switch job.Function.Name {
	case "sin", "cos":
		return "Last, a side of the vector is divided by its length."
	case "tan":
		return "Last, one side of the vector is divided by the other."
	case "asin", "acos", "atan":
		return "Last, the sum is taken from 90° if need be, and rounded."
	case "ln":
		return "Last, ln 10 is added for each power of ten."
	case "log":
		return "Last, the powers of ten are added in, and all is divided by ln 10."
	case "exp", "pow":
		return "Last, the product gets its power of ten, and is rounded."
	}
	return "Last, the result is rounded to ten digits."
}

func decimalPass(job function.Calculation, list []story.Step, before steps.Row) []steps.Row {
	phase := list[0].Phase
	section, known := decimalSections[phase]
	if !known { // a phase of the user's own microcode
		section = steps.Section{Title: string(phase), Columns: steps.Columns("constant", "remainder", "x", "y")}
	}
	section.Phase, section.Index, section.Digit, section.Driven = string(phase), "j", "q", 1

	rows := make([]steps.Row, len(list))
	for i, s := range list {
		rows[i] = steps.Row{Section: &section, Index: s.J, Digit: s.Digit, Values: unscaled(s.Step), Cycle: s.Cycle}
		rows[i].Says = describeDecimal(s.Step, rows[i].Values, i == 0 || s.J != list[i-1].J)
	}
	if known {
		addProgress(job, phase, rows, before.Error)
	}
	return rows
}

// unscaled returns the values in a step's registers, for the columns of its section.
func unscaled(s cordic10.Step) []float64 {
	value := func(w bcd.Word, power int) float64 { return float64(w.Int()) * math.Pow10(power-12) }
	switch s.Phase {
	case cordic10.TakeAngles, cordic10.SumAngles:
		return []float64{value(s.Constant, 1-s.J), value(s.Remainder, 1-s.J)}
	case cordic10.TakeLogs, cordic10.SumLogs:
		return []float64{value(s.Constant, -1-s.J), value(s.Remainder, -1-s.J)}
	case cordic10.Rotate, cordic10.Vector:
		return []float64{value(s.X, 0), value(s.Y, -s.J)}
	case cordic10.Factor, cordic10.Root:
		return []float64{value(s.X, 0), value(s.Remainder, -s.J)}
	case cordic10.Grow:
		return []float64{math.Pow10(-s.J), value(s.Y, -1-s.J)}
	case cordic10.Product:
		return []float64{value(s.Constant, 0), value(s.Y, -s.J)}
	case cordic10.Quotient:
		return []float64{value(s.Constant, 0), value(s.Remainder, -s.J)}
	}
	return []float64{value(s.Constant, 0), value(s.Remainder, 0), value(s.X, 0), value(s.Y, 0)}
}

func describeDecimal(s cordic10.Step, values []float64, startsStage bool) string {
	first, second := text.Brief(values[0], 4), text.Brief(values[1], 4)
	say := func(atStart, afterTurn string) string {
		format := afterTurn
		if startsStage {
			format = atStart
		}
		return fmt.Sprintf("Stage %[1]d: "+format, s.J, s.Digit, first, second)
	}
	switch s.Phase {
	case cordic10.TakeAngles:
		return say("how often does %[3]s° fit into %[4]s°?", "%[3]s° fitted, which makes %[2]d. %[4]s° remain.")
	case cordic10.Rotate:
		return say("turns to make: %[2]d. Each is two shifts and two additions.", "x -= y/10^%[1]d and y += x/10^%[1]d. %[2]d more to go.")
	case cordic10.Vector:
		return say("turn towards the axis while y stays positive.", "x += y/10^%[1]d and y -= x/10^%[1]d, which makes %[2]d.")
	case cordic10.SumAngles, cordic10.SumLogs:
		return say("add %[2]d × %[3]s to the sum.", "added %[3]s. %[2]d more to go.")
	case cordic10.Factor:
		return say("multiply by 1 + 10^-%[1]d while x stays under its target.", "x += x/10^%[1]d, which makes %[2]d. %[4]s remains.")
	case cordic10.TakeLogs:
		return say("how often does %[3]s fit into %[4]s?", "%[3]s fitted, which makes %[2]d. %[4]s remains.")
	case cordic10.Grow:
		return say("factors of 1 + 10^-%[1]d to multiply by: %[2]d.", "a shift and an addition. %[2]d more to go.")
	case cordic10.Product:
		return say("this digit of the multiplier is %[2]d.", "added the multiplicand. %[2]d more to go.")
	case cordic10.Quotient, cordic10.Root:
		return say("subtract while it fits, to find the next digit.", "it fitted, which makes %[2]d.")
	}
	return say("starts at digit %[2]d.", "digit %[2]d.")
}

// addProgress works out what the result would be off by, with only the digits found up to each row.
// A pass that applies digits finds none, so it keeps the error that the pass before it settled.
func addProgress(job function.Calculation, phase cordic10.Phase, rows []steps.Row, settled float64) {
	reference, err := job.Reference()
	first, last := rows[0].Values, rows[len(rows)-1].Values
	for i := range rows {
		r := &rows[i]
		a, b := r.Values[0], r.Values[1]
		switch phase {
		case cordic10.TakeAngles:
			r.OnCircle, r.AngleLeft = true, b
			r.Y, r.X = math.Sincos((first[1] - b) * truth.Degree)
			r.Error = circularError(job, b)
		case cordic10.Rotate:
			r.X, r.Y = a/first[0], b/first[0]
			r.AngleLeft = (math.Atan2(last[1], last[0]) - math.Atan2(b, a)) / truth.Degree
			r.OnCircle, r.Error = true, settled
		case cordic10.Vector:
			length := math.Hypot(first[0], first[1])
			r.OnCircle, r.X, r.Y, r.AngleLeft = true, a/length, b/length, math.Atan2(b, a)/truth.Degree
			r.Error = r.AngleLeft
		case cordic10.SumAngles, cordic10.SumLogs, cordic10.Grow:
			r.Error = settled
		case cordic10.Factor:
			r.Error = logarithmError(job, reference, math.Log1p(b/a))
		case cordic10.TakeLogs:
			r.Error = reference.Value * math.Expm1(-b)
		case cordic10.Product:
			r.Error = reference.Value * (b - last[1]) / last[1]
		case cordic10.Quotient:
			r.Error = reference.Value * b / first[1]
		case cordic10.Root:
			r.Error = reference.Value * (1 - math.Sqrt(1-b/first[1]))
		}
		if err != nil || math.IsNaN(r.Error) || math.IsInf(r.Error, 0) {
			r.Error = 0
			continue
		}
		r.Digits = truth.CorrectDigits(r.Error, reference.Value, keptDigits)
	}
}

// circularError is the error of stopping so many degrees short of the angle that the ROM turns through.
func circularError(job function.Calculation, missing float64) float64 {
	r := truth.Reduce(job.X)
	at := func(degrees float64) float64 {
		sin, cos := math.Sincos(degrees * truth.Degree)
		return circular(job.Function.Name, r, sin, cos)
	}
	angle := truth.Float(r.Degrees)
	return at(angle+signed(missing, angle <= 45)) - at(angle) // past 45°, the ROM turns through 90° less the angle
}

func logarithmError(job function.Calculation, reference truth.Reference, missing float64) float64 {
	switch job.Function.Name {
	case "log":
		return missing * math.Log10E
	case "pow":
		return reference.Value * math.Expm1(-missing*math.Abs(truth.Float(job.Y)))
	}
	return missing
}
