package design

import (
	"context"
	"fmt"
	"slices"

	"bcd35/internal/compare/cordic2"
	"bcd35/internal/compare/plot"
)

// chartLines are the widths that a chart compares.
var chartLines = []struct {
	moreBits int // than the design has
	colour   plot.Colour
	mark     rune
}{{-6, plot.Orange, 'a'}, {-3, plot.Pink, 'b'}, {0, plot.Blue, 'c'}, {3, plot.SkyBlue, 'd'}, {6, plot.Green, 'e'}}

// Charts draws a CORDIC design: the worst and the RMS error against the iterations, for the design's width and those around it.
// It ends early with the context's error if that is done.
func (d *Design) Charts(ctx context.Context, progress Progress) (worst, rms plot.Chart, err error) {
	first, last := max(1, d.Bits-15), min(d.Bits+7, cordic2.MostUsefulIterations)
	across := plot.Axis{Label: "iterations"}
	worst = plot.Chart{Title: "worst error seen, of sine and cosine", X: across, Y: plot.Axis{Label: "error", Log: true}}
	rms = plot.Chart{Title: "RMS error", X: across, Y: worst.Y}
	for _, line := range chartLines {
		bits := d.Bits + line.moreBits
		if bits < LeastBits || bits > cordic2.WidestBits {
			continue
		}
		worstLine := plot.Series{Name: fmt.Sprintf("%d bits", bits), Colour: line.colour, Mark: line.mark, Dots: true}
		rmsLine := worstLine
		for iterations := first; iterations <= last; iterations++ {
			m := d.chartFigures(search{ctx, progress, d.Request}, cordicTrial(bits, iterations, d.AngleBits))
			worstLine.Points = append(worstLine.Points, plot.Point{X: float64(iterations), Y: m.Worst})
			rmsLine.Points = append(rmsLine.Points, plot.Point{X: float64(iterations), Y: m.RMS})
		}
		worst.Series, rms.Series = append(worst.Series, worstLine), append(rms.Series, rmsLine)
	}
	asked := plot.Series{
		Name: "asked: " + FormatTarget(d.Error), Colour: plot.Vermilion, Mark: '-',
		Points: []plot.Point{{X: float64(first), Y: d.Error}, {X: float64(last), Y: d.Error}},
	}
	worst.Series = append(slices.Insert(worst.Series, 0, asked), d.point(d.Worst))
	rms.Series = append(rms.Series, d.point(d.RMS))
	// Both charts get the same scale, so that they can be compared.
	worst.Y.Min, worst.Y.Max = rms.Fitted().Y.Min, worst.Fitted().Y.Max
	rms.Y = worst.Y
	return worst, rms, ctx.Err()
}

// chartFigures returns the report's figures for a datapath that is in the report, and a sample's for any other.
func (d *Design) chartFigures(s search, wanted Trial) Measurement {
	for _, t := range append([]Trial{d.Trial}, d.Neighbours...) {
		if t.Bits == wanted.Bits && t.Iterations == wanted.Iterations {
			return t.Measurement
		}
	}
	return s.sample(wanted, chartSample).Measurement
}

func (d *Design) point(err float64) plot.Series {
	at := plot.Point{X: float64(d.Iterations), Y: err}
	return plot.Series{Name: "the design", Colour: plot.Violet, Mark: '@', Ringed: true, Points: []plot.Point{at}}
}
