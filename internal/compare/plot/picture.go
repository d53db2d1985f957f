package plot

import (
	"fmt"
	"image/color"
	"io"
	"path/filepath"
	"slices"
	"strings"

	gonum "gonum.org/v1/plot"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgimg"
	"gonum.org/v1/plot/vg/vgsvg"

	"bcd35/internal/host/text"
)

const panelSize = 5.2 * vg.Inch

// CheckName refuses a file name that does not tell the picture's format.
func CheckName(name string) error {
	format := formatOf(name)
	if format != ".png" && format != ".svg" {
		return fmt.Errorf("a plot's name must end in .png or .svg: %s", text.Quote(name))
	}
	return nil
}

func formatOf(name string) string { return strings.ToLower(filepath.Ext(name)) }

// Picture draws charts side by side, in the format that the checked name gives.
func Picture(w io.Writer, name string, charts ...Chart) error {
	width := panelSize * vg.Length(len(charts))
	legend := layOutLegend(charts, width)
	height := panelSize + legend.height
	var surface vg.CanvasWriterTo = vgsvg.New(width, height)
	if formatOf(name) == ".png" {
		surface = vgimg.PngCanvas{Canvas: vgimg.NewWith(vgimg.UseWH(width, height), vgimg.UseDPI(110))}
	}
	whole := draw.New(surface)
	whole.SetColor(color.White)
	whole.Fill(whole.Rectangle.Path())
	tiles := draw.Tiles{Rows: 1, Cols: len(charts), PadX: 20, PadLeft: 8, PadRight: 14, PadTop: 8, PadBottom: legend.height}
	for i, chart := range charts {
		chart.panel().Draw(tiles.At(whole, i, 0))
	}
	legend.draw(whole)
	_, err := surface.WriteTo(w)
	return err
}

func (c Chart) panel() *gonum.Plot {
	c = c.Fitted()
	if c.EqualScale {
		span := max(c.X.Max-c.X.Min, c.Y.Max-c.Y.Min)
		c.X.Max, c.Y.Max = c.X.Min+span, c.Y.Min+span
	}
	p := gonum.New()
	p.Title.Text, p.Title.TextStyle.Font, p.Title.Padding = c.Title, sans(13), 10
	grid := plotter.NewGrid()
	grid.Vertical.Color, grid.Horizontal.Color = color.Gray{Y: 232}, color.Gray{Y: 232}
	p.Add(grid)
	for _, s := range c.Series {
		var points plotter.XYs
		for _, point := range c.drawable(s) {
			points = append(points, plotter.XY(point))
		}
		line, dots, _ := plotter.NewLinePoints(points) // it refuses only points that are not drawable
		line.LineStyle, dots.GlyphStyle = s.lineStyle(), s.glyphStyle()
		if !s.Ringed {
			p.Add(line)
		}
		if s.Dots || s.Ringed {
			p.Add(dots)
		}
	}
	p.Legend.TextStyle.Font, p.Legend.Top, p.Legend.ThumbnailWidth, p.Legend.Padding = sans(9), true, 0, 3
	for _, note := range c.Notes {
		p.Legend.Add(note)
	}
	c.X.applyTo(&p.X)
	c.Y.applyTo(&p.Y)
	return p
}

func (a Axis) applyTo(axis *gonum.Axis) {
	axis.Min, axis.Max, axis.Label.Text = a.Min, a.Max, a.Label
	axis.Label.TextStyle.Font, axis.Tick.Label.Font = sans(11), sans(9)
	if a.Log {
		axis.Scale = gonum.LogScale{}
	}
	var ticks gonum.ConstantTicks
	values := a.ticks(10)
	for i, label := range labels(values) {
		ticks = append(ticks, gonum.Tick{Value: values[i], Label: label})
	}
	axis.Tick.Marker = ticks
}

func (s Series) lineStyle() draw.LineStyle {
	if s.Name == "" {
		return draw.LineStyle{Color: color.Gray{Y: 150}, Width: 0.6}
	}
	rgb := s.Colour.RGB()
	return draw.LineStyle{Color: color.RGBA{R: uint8(rgb >> 16), G: uint8(rgb >> 8), B: uint8(rgb), A: 255}, Width: 1.3}
}

func (s Series) glyphStyle() draw.GlyphStyle {
	if s.Ringed {
		return draw.GlyphStyle{Color: s.lineStyle().Color, Radius: 6, Shape: draw.RingGlyph{}}
	}
	return draw.GlyphStyle{Color: s.lineStyle().Color, Radius: 2, Shape: draw.CircleGlyph{}}
}

// A legend names the series in rows under the panels, where it cannot hide a line.
type legend struct {
	series []Series
	places []vg.Point // from its top left corner, with y downwards
	height vg.Length
}

const legendMargin, legendRow, sampleWidth vg.Length = 50, 24, 20

func legendStyle() draw.TextStyle {
	return draw.TextStyle{Color: color.Black, Font: sans(11), Handler: gonum.DefaultTextHandler, YAlign: draw.YCenter}
}

func layOutLegend(charts []Chart, width vg.Length) (l legend) {
	at := vg.Point{X: legendMargin, Y: legendRow / 2}
	for _, chart := range charts {
		for _, s := range chart.Series {
			if !chart.inLegend(s) || slices.ContainsFunc(l.series, func(named Series) bool { return named.Name == s.Name }) {
				continue
			}
			entryWidth := 2*sampleWidth + legendStyle().Width(s.Name)
			if at.X+entryWidth > width {
				at = vg.Point{X: legendMargin, Y: at.Y + legendRow}
			}
			l.series, l.places = append(l.series, s), append(l.places, at)
			at.X += entryWidth
		}
	}
	l.height = at.Y + legendRow/2
	return l
}

func (l legend) draw(c draw.Canvas) {
	for i, s := range l.series {
		x, y := l.places[i].X, l.height-l.places[i].Y
		if s.Ringed {
			c.DrawGlyphNoClip(s.glyphStyle(), vg.Point{X: x + sampleWidth/2, Y: y})
		} else {
			c.StrokeLine2(s.lineStyle(), x, y, x+sampleWidth, y)
		}
		c.FillText(legendStyle(), vg.Point{X: x + sampleWidth + 4, Y: y}, s.Name)
	}
}

func sans(size font.Length) font.Font {
	return font.Font{Typeface: "Liberation", Variant: "Sans", Size: size}
}
