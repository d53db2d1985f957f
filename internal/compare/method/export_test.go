package method

import (
	"math"
	"slices"
	"testing"

	"bcd35/internal/calc/function"
	"bcd35/internal/compare"
	"bcd35/internal/explain"
	"bcd35/internal/truth"
)

// AddNearest adds a method until the test ends. It takes the nearest entry from a table of sines, a tenth of a degree apart.
func AddNearest(t *testing.T, name string) {
	const lookUp compare.Phase = "look it up"
	sine := func(m *compare.Meter, job function.Calculation) float64 {
		i := math.Round(10 * truth.Float(job.X))
		m.CountStep(compare.Operations{Additions: 1, Multiplications: 1})
		m.Read(compare.FirstTable, int(math.Abs(i)))
		if m.Watch != nil {
			m.Watch(compare.Step{Phase: lookUp, I: int(i)})
		}
		return math.Sin(i / 10 * truth.Degree)
	}
	lookingUp := pass{string(lookUp), []explain.Column{iColumn}, func(s compare.Step) explain.Row {
		return explain.Row{Values: []float64{float64(s.I)}}
	}}
	nearest := &Method{Name: name, functions: []*function.Function{function.Sin}, build: func(Options) engine {
		return model{formula: sine, fractionBits: float64Bits, passes: map[compare.Phase]pass{lookUp: lookingUp}}
	}}
	before := All
	All = append(slices.Clip(All), nearest)
	t.Cleanup(func() { All = before })
}
