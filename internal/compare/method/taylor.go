package method

import (
	"fmt"

	"bcd35/internal/calc/function"
	"bcd35/internal/compare"
	"bcd35/internal/explain"
	"bcd35/internal/host/text"
	"bcd35/internal/truth"
)

// series is the one phase of taylor. A Step has the power in I, the term in Entry and the sum in Y.
const series compare.Phase = "Maclaurin series"

// taylor is the baseline that needs a multiplier. It has no tables.
var taylor = &Method{
	Name: "taylor", functions: []*function.Function{function.Sin, function.Cos},
	build: func(Options) engine {
		return model{formula: bySeries, fractionBits: float64Bits, passes: map[compare.Phase]pass{series: seriesPass}}
	},
}

var seriesPass = pass{
	title: string(series),
	columns: []explain.Column{
		{Field: "n", Heading: "n", IsInteger: true}, directionColumn, {Field: "term", Heading: "term"}, {Field: "sum", Heading: "sum"},
	},
	row: func(s compare.Step) explain.Row {
		return explain.Row{
			Values: []float64{float64(s.I), float64(s.Direction), s.Entry, s.Y},
			Says:   fmt.Sprintf("Next term: %s x^%d/%d!, about %s.", verb(s), s.I, s.I, text.Brief(s.Entry, 4)),
		}
	},
}

func bySeries(m *compare.Meter, job function.Calculation) float64 {
	r := truth.Reduce(job.X)
	if job.Function == function.Sin {
		return truth.NegatedIf(r.SineNegative, maclaurin(m, r.Radians(), 1, r.Radians()))
	}
	return truth.NegatedIf(r.CosineNegative, maclaurin(m, r.Radians(), 0, 1))
}

// maclaurin adds terms until they are 2^-40 of the first, which is as small as binary CORDIC's last turn.
func maclaurin(m *compare.Meter, angle float64, power int, term float64) (sum float64) {
	m.Count(compare.Operations{Shifts: 1, Multiplications: 1})
	square, negligible := angle*angle, term/(1<<40)
	for direction := 1; term > negligible; direction, power = -direction, power+2 {
		sum += float64(direction) * term
		m.CountStep(compare.Operations{Additions: 1, Multiplications: 2})
		if m.Watch != nil && !m.Watch(compare.Step{Phase: series, I: power, Direction: direction, Entry: term, Y: sum}) {
			break
		}
		term = term * square / float64((power+1)*(power+2))
	}
	return sum
}
