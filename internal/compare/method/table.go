package method

import (
	"fmt"
	"math"
	"sync"

	"bcd35/internal/calc/function"
	"bcd35/internal/compare"
	"bcd35/internal/compare/design"
	"bcd35/internal/explain"
	"bcd35/internal/host/text"
	"bcd35/internal/truth"
)

// interpolation is the one phase of table. A Step has the degree in I, the piece in X, the fraction of it in Z, and its term in Entry.
const interpolation compare.Phase = "interpolation"

// sineTable is what `design --method table --error 1e-9` writes: 512 quadratic pieces, and angles of 32 bits.
var sineTable = sync.OnceValue(func() *design.Table { return design.NewTable(33, 9, 2, 32) })

// table is the contender that takes the fewest operations, for the most memory.
var table = &Method{
	Name: "table", functions: []*function.Function{function.Sin, function.Cos},
	build: func(Options) engine {
		return model{
			formula: byTable, fractionBits: 32, passes: map[compare.Phase]pass{interpolation: interpolationPass},
			closing: map[*function.Function]string{function.Cos: "A cosine is looked up as the sine of 90° less the angle."},
		}
	},
}

var interpolationPass = pass{
	title:   string(interpolation),
	columns: []explain.Column{{Field: "degree", Heading: "degree", IsInteger: true}, {Field: "term", Heading: "term"}},
	row: func(s compare.Step) explain.Row {
		return explain.Row{Values: []float64{float64(s.I), s.Entry}, Says: describeTerm(s)}
	},
}

func byTable(m *compare.Meter, job function.Calculation) float64 {
	t, r := sineTable(), truth.Reduce(job.X)
	angle := uint64(math.Round(r.Radians() / (math.Pi / 2) * float64(t.QuarterTurn)))
	if job.Function == function.Sin {
		return truth.NegatedIf(r.SineNegative, lookUpSine(t, m, angle))
	}
	m.Count(compare.Operations{Additions: 1})
	return truth.NegatedIf(r.CosineNegative, lookUpSine(t, m, t.QuarterTurn-angle))
}

// lookUpSine gives the table's own result, by way of the nearest entry below the angle and the straight line from it.
func lookUpSine(t *design.Table, m *compare.Meter, angle uint64) (sum float64) {
	piece, fraction := t.Locate(angle)
	part := float64(fraction) / (1 << 32)
	// recordEstimate sets the result so far, and shows it to the watcher, who may end the calculation there.
	recordEstimate := func(degree int, word float64) (goOn bool) {
		before := sum
		sum = word / float64(t.One())
		step := compare.Step{Phase: interpolation, I: degree, Entry: sum - before, X: float64(piece), Z: part}
		return m.Watch == nil || m.Watch(step)
	}
	m.CountStep(compare.Operations{Shifts: 1})
	m.Read(compare.FirstTable, piece)
	if !recordEstimate(0, float64(t.Values[piece])) || fraction == 0 {
		return sum
	}
	m.CountStep(compare.Operations{Additions: 2, Multiplications: 1})
	m.Read(compare.FirstTable, piece+1)
	if !recordEstimate(1, float64(t.Values[piece])+part*float64(t.Values[piece+1]-t.Values[piece])) {
		return sum
	}
	m.CountStep(compare.Operations{Additions: 2, Multiplications: 1})
	m.Read(compare.SecondTable, piece)
	recordEstimate(2, float64(t.Interpolate(piece, fraction)))
	return sum
}

func describeTerm(s compare.Step) string {
	switch s.I {
	case 0:
		return fmt.Sprintf("Look up entry %.0f, the sine of about %s°.", s.X, text.Brief(90*s.X/float64(len(sineTable().Bows)), 5))
	case 1:
		return fmt.Sprintf("Go about %s of the way along the straight line to the next entry.", text.Brief(s.Z, 4))
	}
	return "Bend the line into a parabola that also meets the sine halfway."
}
