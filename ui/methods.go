package ui

import (
	"fmt"

	"github.com/gdamore/tcell/v2"
	"github.com/rivo/tview"

	"bcd35/internal/compare/method"
	"bcd35/internal/compare/plot"
	"bcd35/internal/debug"
)

// There are charts in a pane that is this wide, and has this many lines to spare beyond its lanes'.
const chartsWidth, chartsLines = 56, 10

// methodsPane is the Decimal, Binary or Both view of the latest calculation: a lane for each method, on one clock.
type methodsPane struct {
	window *window
	run    debug.Run
	report method.Report
	sides  []side
}

func (w *window) newMethods() tview.Primitive {
	p := &methodsPane{window: w}
	title, truth, charts := w.newListing(p.titleLine), w.newListing(p.truthLine), p.newCharts()
	lanes := []tview.Primitive{p.newLane(0), p.newLane(1)}
	instead := w.newProse(func(c canvas) []line {
		if !p.run.Job.HasValidArguments() {
			return styled(c.dim, "", "set has left digits in X or Y that are no number, so there is nothing to compare.")
		}
		return styled(c.dim, "", "Nothing is calculated yet. Type 4 1 s for sin 41, and its steps appear here.")
	})
	return w.newLayout(tview.FlexRow, func(c canvas) []part {
		var calculated bool
		p.run, calculated = w.debugger.LatestRun()
		if !calculated || !p.run.Job.HasValidArguments() {
			return []part{{instead, rest}}
		}
		p.report = w.compare(p.run)
		p.sides = sidesOf(p.report, p.run)
		parts := []part{{title, 1}}
		for _, lane := range lanes[:len(p.sides)] {
			parts = append(parts, part{lane, rest})
		}
		spare := c.height - 2 - len(p.sides)*(leastLaneLines+2)
		hasCharts := c.width >= chartsWidth && spare >= chartsLines && p.stepping() != nil
		return append(parts, part{truth, 1}, part{charts, sizeIf(hasCharts, min(spare, max(chartsLines, c.height*2/5)))})
	})
}

func (p *methodsPane) titleLine(c canvas) []line {
	w, hint := p.window, ""
	if w.view.hasRival {
		hint = "m method"
		if w.view.hasDecimal && w.rival.OnMachine() {
			hint = "two ROMs, one clock  " + hint
		}
		if n := w.rival.With(w.options).Iterations; n > 0 {
			hint += fmt.Sprintf("  { } %d iterations", n)
		}
	}
	title := p.run.Job.String()
	if p.run.Altered {
		title += ", changed by set"
	}
	return []line{c.spread(span{title, c.title}, span{hint, c.dim})}
}

func (p *methodsPane) truthLine(c canvas) []line {
	if p.report.True == "" {
		return styled(c.plain, c.clipped(p.report.Note, c.width))
	}
	return []line{{{"true ", c.label}, {c.clipped(p.report.True, c.width-len("true ")), c.plain}}}
}

// stepping returns the sides that have steps to chart.
func (p *methodsPane) stepping() (tables []method.Progress) {
	for _, s := range p.sides {
		if len(s.Table.Rows) > 0 {
			tables = append(tables, s.Progress)
		}
	}
	return tables
}

func (p *methodsPane) newCharts() tview.Primitive {
	w := p.window
	vector := w.newPane(func(c canvas) { drawChart(c, method.Vector(p.stepping()...)) })
	errors := w.newPane(func(c canvas) { drawChart(c, method.ErrorByStep(p.stepping()...)) })
	rule := w.newListing(func(c canvas) []line { return []line{c.rule("", c.plain, "")} })
	beside := w.newLayout(tview.FlexColumn, func(canvas) []part {
		onCircle := method.OnCircle(p.stepping()...)
		return []part{{vector, sizeIf(onCircle, rest)}, {nil, sizeIf(onCircle, 2)}, {errors, rest}}
	})
	return w.newLayout(tview.FlexRow, func(canvas) []part { return []part{{rule, 1}, {beside, rest}} })
}

func drawChart(c canvas, chart plot.Chart) {
	for y, row := range chart.Text(c.width, c.height, c.unicode && c.hasColour()) {
		for x, cell := range row {
			style := c.dim
			if cell.Colour != plot.NoColour {
				style = c.seriesStyle(cell.Colour)
			}
			c.put(x, y, cell.Rune, style)
		}
	}
}

// seriesStyle also serves a colour that the theme does not list. tcell finds the terminal's nearest.
func (t *theme) seriesStyle(colour plot.Colour) tcell.Style {
	if style, listed := t.series[colour]; listed || !t.hasColour() {
		return style
	}
	return t.plain.Foreground(tcell.NewHexColor(colour.RGB()))
}
