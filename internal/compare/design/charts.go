package design

import (
	"context"
	"fmt"
	"math"
	"slices"

	"bcd35/internal/compare/cordic2"
	"bcd35/internal/compare/plot"
)

// lines are the widths in a chart, by how many bits they have more than the design.
var lines = []struct {
	more   int
	colour plot.Colour
	mark   rune
}{{-6, plot.Orange, 'a'}, {-3, plot.Pink, 'b'}, {0, plot.Blue, 'c'}, {3, plot.SkyBlue, 'd'}, {6, plot.Green, 'e'}}

// Charts draws the worst and the RMS error against the iterations, for the design's width and those around it.
// It ends early with the context's error if that is done.
func (d *Design) Charts(ctx context.Context, progress Progress) (worst, rms plot.Chart, err error) {
	first, last := max(1, d.Bits-15), min(d.Bits+7, cordic2.MostTurns)
	across := plot.Axis{Label: "iterations"}
	worst = plot.Chart{Title: "worst error of sine and cosine", X: across, Y: plot.Axis{Label: "error", Log: true}}
	rms = plot.Chart{Title: "RMS error", X: across, Y: worst.Y}
	for _, line := range lines {
		bits := d.Bits + line.more
		if bits < leastBits || bits > cordic2.WidestBits {
			continue
		}
		worstLine := plot.Series{Name: fmt.Sprintf("%d bits", bits), Colour: line.colour, Mark: line.mark, Dots: true}
		rmsLine := worstLine
		for iterations := first; iterations <= last; iterations++ {
			m := d.measured(survey{ctx, progress, cordic2.NewDatapath(iterations, bits)})
			worstLine.Points = append(worstLine.Points, plot.Point{X: float64(iterations), Y: m.Worst})
			rmsLine.Points = append(rmsLine.Points, plot.Point{X: float64(iterations), Y: m.RMS})
		}
		worst.Series, rms.Series = append(worst.Series, worstLine), append(rms.Series, rmsLine)
	}
	asked := plot.Series{
		Name: "asked: " + Asked(d.Error), Colour: plot.Vermilion, Mark: '-',
		Points: []plot.Point{{X: float64(first), Y: d.Error}, {X: float64(last), Y: d.Error}},
	}
	worst.Series = append(slices.Insert(worst.Series, 0, asked), d.point(d.Worst))
	rms.Series = append(rms.Series, d.point(d.RMS))
	// One scale for both lets the eye go across.
	worst.Y.Min, worst.Y.Max = rms.Fitted().Y.Min, worst.Fitted().Y.Max
	rms.Y = worst.Y
	return worst, rms, ctx.Err()
}

// measured returns the report's figures for the design, and a small sample's for any other datapath.
func (d *Design) measured(s survey) Measurement {
	for _, t := range append([]Trial{d.Trial}, d.Neighbours...) {
		if t.Bits == s.Bits && t.Iterations == len(s.Table) {
			return t.Measurement
		}
	}
	return s.sample(glance, math.Inf(1))
}

func (d *Design) point(err float64) plot.Series {
	return plot.Series{Name: "the design", Colour: plot.Violet, Mark: '@', Ringed: true, Points: []plot.Point{{X: float64(d.Iterations), Y: err}}}
}
