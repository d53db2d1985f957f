package method

import (
	"math"
	"slices"
	"testing"

	"bcd35/internal/calc/function"
	"bcd35/internal/compare/meter"
	"bcd35/internal/explain"
	"bcd35/internal/truth"
)

// AddNearest adds a method until the test ends. It takes the nearest entry from a table of sines, a tenth of a degree apart.
func AddNearest(t *testing.T, name string) {
	const lookUp meter.Phase = "look it up"
	sine := func(_ struct{}, m *meter.Meter, job function.Calculation) float64 {
		i := math.Round(10 * truth.Float(job.X))
		m.Step(1, 0, 1)
		m.Read(0, int(math.Abs(i)))
		if m.Watch != nil {
			m.Watch(meter.Step{Phase: lookUp, I: int(i)})
		}
		return math.Sin(i / 10 * truth.Degree)
	}
	nearest := inGo(Method{Name: name}, model[struct{}]{
		build:    func(*settings) struct{} { return struct{}{} },
		formulas: map[*function.Function]formula[struct{}]{function.Sin: sine},
		passes: map[meter.Phase]pass{lookUp: {
			title:   string(lookUp),
			columns: []explain.Column{iColumn},
			row:     func(s meter.Step) explain.Row { return explain.Row{Values: []float64{float64(s.I)}} },
		}},
	})
	before := All
	All = append(slices.Clip(All), nearest)
	t.Cleanup(func() { All = before })
}
