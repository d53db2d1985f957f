package ui

import (
	"cmp"
	"fmt"
	"slices"

	"bcd35/internal/method"
	"bcd35/internal/plot"
	"bcd35/internal/steps"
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

	if end, hint := c.text(0, 0, run.Job.String(), c.title), w.rivalHint(); w.view != decimalView && end+len(hint) < c.width {
		c.rightAligned(0, hint, c.dim)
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
		says := s.says()
		if len(shown) > 1 {
			says = s.Name + ": " + says
		}
		words.sub(0, 2*i, words.width, 2).paragraph(0, says, c.series[s.Method.Colour])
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
	if n := w.rival.With(w.options).Iterations; n > 0 {
		return fmt.Sprintf("m method  { } %d iterations", n)
	}
	return "m method"
}

func (s side) says() string {
	switch rows := s.Table.Rows; {
	case len(rows) == 0 && s.Cannot != "":
		return s.Cannot + "."
	case len(rows) == 0:
		return "This takes no CORDIC steps."
	case s.Done == 0:
		return "Getting ready for the first step."
	case s.finished:
		return cmp.Or(s.Table.Closing, "Done. ↑ goes back through the steps.")
	case s.Done == len(rows) && s.cycle > rows[s.Done-1].Cycle && s.Table.Closing != "":
		return s.Table.Closing
	default:
		return rows[s.Done-1].Says
	}
}

// drawTable shows the rows up to the current one, under the heading of the current pass.
func drawTable(c canvas, s side) {
	t, name := s.Table, s.Name
	if t.Modelled {
		name = "decimal (model, not this ROM)"
		if c.width < len(name)+3 {
			name = "decimal (model)"
		}
	}
	if c.rule(0, name); len(t.Rows) == 0 {
		return
	}
	y := 1
	for start, pass := range t.Passes() {
		if s.Done > start+len(pass) {
			continue
		}
		layout := steps.LayOut(pass, c.width)
		c.text(0, y, pass[0].Section.Title, c.dim)
		c.text(0, y+1, layout.Header(), c.dim)
		done := pass[:s.Done-start]
		for i, row := range done[max(0, len(done)-(c.height-3)):] {
			c.text(0, y+2+i, layout.Line(row), c.plain)
		}
		return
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
		x := c.text(0, y, s.Name+" ", c.series[s.Method.Colour])
		if !s.finished || s.Value == "" {
			continue
		}
		x = c.text(max(x, valueAt), y, s.Value, c.plain)
		if err, digits := s.Verdict(); s.Error != nil {
			c.longestThatFits(x+1, y, "off by "+err+", "+digits+" digits", err+", "+digits+" digits", err)
		}
		cost := fmt.Sprintf("%d add, %d shift, %d mul, %d table", s.Additions, s.Shifts, s.Multiplications, s.TableEntries)
		withSteps := fmt.Sprintf("%d steps, %s", s.Steps, cost)
		withTime := withSteps
		if s.Method.OnMachine() {
			withTime += fmt.Sprintf(", %.2f s on an HP-35", s.Seconds)
		}
		c.longestThatFits(0, y+1, withTime, withSteps, cost)
	}
}

// longestThatFits sets the first of the texts that fits after column x against the right edge.
func (c canvas) longestThatFits(x, y int, texts ...string) {
	if i := slices.IndexFunc(texts, func(s string) bool { return x+len(s) <= c.width }); i >= 0 {
		c.rightAligned(y, texts[i], c.dim)
	}
}

func drawCharts(c canvas, shown []side) {
	c.rule(0, "")
	c = c.sub(0, 1, c.width, c.height)
	var tables []method.Progress
	for _, s := range shown {
		if len(s.Table.Rows) > 0 {
			tables = append(tables, s.Progress)
		}
	}
	if tables == nil {
		return
	}
	if method.OnCircle(tables...) {
		var left canvas
		left, c = c.halves(2)
		drawChart(left, method.Vector(tables...))
	}
	drawChart(c, method.ErrorByStep(tables...))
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
