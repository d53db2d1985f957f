package ui

import (
	"cmp"
	"fmt"
	"strings"

	"bcd35/internal/compare"
	"bcd35/internal/compare/plot"
)

// The size of pane from which there are charts, and of table from which it has all its columns.
const (
	roomForChartsWide, roomForChartsHigh = 58, 29
	roomForAllColumns                    = 44
)

// drawSteps draws the Decimal, Binary or Both view of the latest calculation.
func (w *window) drawSteps(c canvas) {
	run, ok := w.debugger.LatestRun()
	if !ok {
		c.paragraph(1, "Nothing is calculated yet. Type 4 1 s for sin 41, and its steps appear here.", c.dim)
		return
	}
	decimal, rival, truth := w.sides(run)
	shown := map[view][]side{decimalView: {decimal}, binaryView: {rival}, bothView: {decimal, rival}}[w.view]

	c.text(0, 0, run.Job.String(), c.title)
	if w.view != decimalView {
		c.rightAligned(0, w.rivalHint(), c.dim)
	}
	c = c.sub(0, 1, c.width, c.height)
	if c.width >= roomForChartsWide && c.height >= roomForChartsHigh {
		var charts canvas
		c, charts = c.cutBottom(c.height * 2 / 5)
		drawCharts(charts, shown)
	}
	c, results := c.cutBottom(2 + 2*len(shown))
	drawResults(results, shown, truth)
	tables, words := c.cutBottom(2 * len(shown))
	for i, s := range shown {
		words.sub(0, 2*i, words.width, 2).paragraph(0, s.says(), c.series[plot.ColourOf(s.Name)])
	}
	if len(shown) == 1 {
		drawTable(tables, shown[0])
		return
	}
	left, right := tables.halves(3)
	drawTable(left, decimal)
	drawTable(right, rival)
}

func (w *window) rivalHint() string {
	if n := w.rival().Iterations; n > 0 {
		return fmt.Sprintf("m method  { } %d steps", n)
	}
	return "m method"
}

func (s side) says() string {
	switch rows := s.Progress.Rows; {
	case len(rows) == 0 && s.Cannot != "":
		return s.Cannot + "."
	case len(rows) == 0:
		return "This takes no CORDIC steps by " + s.Name + "."
	case s.Done == 0:
		return "Getting ready for the first step."
	case s.finished:
		return fmt.Sprintf("%d steps. %s", s.Steps, cmp.Or(s.Progress.Closing, "↑ goes back through them."))
	case s.Done == len(rows) && s.cycle > rows[s.Done-1].Cycle && s.Progress.Closing != "":
		return s.Progress.Closing
	default:
		return rows[s.Done-1].Says
	}
}

// drawTable shows the rows up to the current one, under the heading of the current pass.
func drawTable(c canvas, s side) {
	t, name := s.Progress, s.Name
	if t.Modelled {
		name = "decimal (model, not this ROM)"
		if c.width < len(name)+3 {
			name = "decimal (model)"
		}
	}
	if c.rule(0, name); len(t.Rows) == 0 {
		return
	}
	const digitsWidth = 3
	width, brief := c.width-digitsWidth, c.width < roomForAllColumns

	type line struct {
		text string
		row  int // -1 for a heading
	}
	var lines []line
	heading := func(section *compare.Section) []line {
		title := section.Title
		if len(title) > c.width {
			title, _, _ = strings.Cut(title, ":")
		}
		return []line{{title, -1}, {section.Header(width, brief) + " ok", -1}}
	}
	for i, row := range t.Rows[:max(1, t.Done)] {
		if t.StartsSection(i) {
			lines = append(lines, heading(row.Section)...)
		}
		if i < t.Done {
			lines = append(lines, line{fmt.Sprintf("%s%*d", row.Line(width, brief), digitsWidth, row.Digits), i})
		}
	}
	if hidden := len(lines) - (c.height - 1); hidden > 0 { // the heading of the top row stays in sight
		lines = lines[hidden:]
		if top := lines[2].row; top >= 0 {
			copy(lines, heading(t.Rows[top].Section))
		} else {
			lines[0].text = ""
		}
	}
	for y, l := range lines {
		style := c.plain
		switch {
		case l.row < 0:
			style = c.dim
		case l.row == t.Done-1 && !s.finished:
			style = c.current
		}
		c.text(0, y+1, l.text, style)
	}
}

// drawResults has the true value, then two lines for each method once it has finished.
func drawResults(c canvas, shown []side, truth string) {
	const valueAt = 8
	c.rule(0, "")
	c.text(0, 1, "true", c.label)
	c.text(valueAt, 1, truth, c.plain)
	for i, s := range shown {
		y := 2 + 2*i
		x := c.text(0, y, s.Name+" ", c.series[plot.ColourOf(s.Name)])
		if !s.finished || s.Value == "" {
			continue
		}
		x = c.text(max(x, valueAt), y, s.Value, c.plain)
		err, digits := s.Verdict()
		verdict := fmt.Sprintf("%s, %s digits", err, digits)
		if c.width-x <= len(verdict) {
			verdict = err
		} else if c.width-x > len("off by "+verdict) {
			verdict = "off by " + verdict
		}
		c.rightAligned(y, verdict, c.plain)
		cost := fmt.Sprintf("%d add, %d shift, %d mul, %d table", s.Additions, s.Shifts, s.Multiplications, s.TableEntries)
		if s.Name == compare.Decimal && c.width > 60 {
			cost += fmt.Sprintf(", %.2f s at real speed", s.Seconds)
		}
		c.text(valueAt, y+1, cost, c.dim)
	}
}

func drawCharts(c canvas, shown []side) {
	c.rule(0, "")
	c = c.sub(0, 1, c.width, c.height)
	var tables []plot.Progress
	for _, s := range shown {
		if len(s.Progress.Rows) > 0 {
			tables = append(tables, s.Progress)
		}
	}
	if tables == nil {
		return
	}
	if plot.OnCircle(tables...) {
		var left canvas
		left, c = c.halves(2)
		drawChart(left, plot.Vector(tables...))
	}
	drawChart(c, plot.ErrorByStep(tables...))
}

func drawChart(c canvas, chart plot.Chart) {
	for y, row := range chart.Text(c.width, c.height, c.unicode && c.hasColour()) {
		for x, cell := range row {
			style := c.dim
			if cell.Colour != plot.NoColour {
				style = c.series[cell.Colour]
			}
			c.put(x, y, cell.Rune, style)
		}
	}
}
