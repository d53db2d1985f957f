package sweep

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"testing"

	"bcd35/internal/compare/method"
	"bcd35/internal/testkit/calctest"
)

// The figures are worked out again here in the plainest way, from single runs and Go's own sine.
func TestEveryFigureOfASummary(t *testing.T) {
	for _, relative := range []bool{false, true} {
		s := sweepOf("sin -30 60", 91)
		s.Relative, s.Methods = relative, methodsNamed(t, "decimal", "binary", "half-angle", "binary-bcd")
		summary := summarise(t, s)
		if summary.Count != 91 || summary.Outside != 0 || summary.TrueZero != 1 || summary.Interrupted {
			t.Errorf("%+v", summary)
		}
		for _, got := range summary.Methods {
			var errs, costs, operations []float64
			var worst, worstAt, exact float64
			for x := -30.0; x <= 60; x++ {
				o, _ := got.Method.With(method.Options{}).Trace(calctest.Parse(fmt.Sprint("sin ", x)))
				value, _ := strconv.ParseFloat(o.Value, 64)
				want := math.Sin(x * math.Pi / 180)
				if fmt.Sprintf("%.9e", value) == fmt.Sprintf("%.9e", want) {
					exact++
				}
				costs = append(costs, float64(cmp.Or(o.Cycles, o.Steps)))
				operations = append(operations, float64(o.Additions+o.Shifts+o.Multiplications))
				err := value - want
				if relative && x == 0 {
					continue
				} else if relative {
					err /= math.Abs(want)
				}
				errs = append(errs, err)
				if math.Abs(err) > worst*1.001 {
					worst, worstAt = math.Abs(err), x
				}
			}
			if got.Method.OnMachine() {
				operations = []float64{0}
			}
			var squares []float64
			for _, err := range errs {
				squares = append(squares, err*err)
			}
			at, _ := strconv.ParseFloat(got.WorstAt, 64)
			for name, pair := range map[string][3]float64{ // got, want and the tolerance
				"worst":            {got.WorstError, worst, worst / 500},
				"worst at":         {math.Abs(at), math.Abs(worstAt)},
				"rms":              {got.RMSError, math.Sqrt(mean(squares)), worst / 2000},
				"mean":             {got.MeanError, mean(errs), worst / 2000},
				"exact":            {got.ExactShare, exact / 91},
				"count":            {float64(got.Count), 91},
				"least cost":       {got.Cost.Min, slices.Min(costs)},
				"mean cost":        {got.Cost.Mean, mean(costs), 1e-9},
				"most cost":        {got.Cost.Max, slices.Max(costs)},
				"least operations": {got.Arithmetic.Min, slices.Min(operations)},
				"mean operations":  {got.Arithmetic.Mean, mean(operations), 1e-9},
				"most operations":  {got.Arithmetic.Max, slices.Max(operations)},
			} {
				if math.Abs(pair[0]-pair[1]) > pair[2] {
					t.Errorf("%s, relative %t: %s is %g, want %g", got.Name, relative, name, pair[0], pair[1])
				}
			}
		}
	}
}

func mean(values []float64) (sum float64) {
	for _, v := range values {
		sum += v
	}
	return sum / float64(len(values))
}
