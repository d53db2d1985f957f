package ui

import (
	"slices"
	"strings"

	"github.com/gdamore/tcell/v2"

	"bcd35/internal/compare/method"
	"bcd35/internal/compare/plot"
	"bcd35/internal/debug"
	"bcd35/internal/explain"
	"bcd35/internal/host/text"
)

// The least room for the parts that a small pane leaves out or stacks.
const (
	leastChartsWidth, leastChartsLines = 56, 12
	leastErrorsWidth, leastFanWidth    = 27, 40
	leastLaneWidth                     = 47 // for two lanes to stand side by side
	leastLaneLines                     = 9  // before any are given to phase names and charts
)

// methodsPane is the Decimal, Binary or Both view of the latest calculation: a lane for each method, on one clock.
type methodsPane struct {
	window *window
	run    debug.Run
	report method.Report
	sides  []side
}

func (w *window) drawMethods(c canvas) {
	run, calculated := w.debugger.LatestRun()
	if !calculated || !run.Job.HasValidArguments() {
		instead := "Nothing is calculated yet. Type 4 1 s for sin 41, and its steps appear here."
		if calculated {
			instead = "set has left digits in X or Y that are no number, so there is nothing to compare."
		}
		c.sub(0, 1, c.width, c.height).drawLines(c.wrapped(instead, c.dim))
		return
	}
	report := w.compare(run)
	methodsPane{w, run, report, sidesOf(report, run)}.draw(c)
}

// draw gives the lanes their least room first, then the tracks a line for their phases' names, and then the charts.
func (p methodsPane) draw(c canvas) {
	ending, tracksHeight := p.endingLines(c), len(p.onMachine())
	spare := c.height - 1 - tracksHeight - len(ending) - leastLaneLines
	if len(p.sides) > 1 && !p.isSideBySide(c) {
		spare -= leastLaneLines
	}
	if spare >= tracksHeight {
		spare, tracksHeight = spare-tracksHeight, tracksHeight*phaseBarLines
	}
	hasCharts := c.width >= leastChartsWidth && spare >= leastChartsLines && p.hasChart()
	c.drawRows(
		pane{p.drawTitle, 1},
		pane{p.drawTracks, tracksHeight},
		pane{p.drawLanes, flexible},
		pane{p.drawCharts, sizeIf(hasCharts, min(spare, max(leastChartsLines, c.height*2/5)))},
		pane{func(c canvas) { c.drawLines(ending) }, len(ending)},
	)
}

func (p methodsPane) isSideBySide(c canvas) bool { return c.width >= 2*leastLaneWidth+2 }

func (p methodsPane) drawLanes(c canvas) {
	switch {
	case len(p.sides) == 1:
		p.sides[0].draw(c)
	case p.isSideBySide(c):
		c.drawColumns(pane{p.sides[0].draw, flexible}, pane{nil, 2}, pane{p.sides[1].draw, flexible})
	default:
		c.drawRows(pane{p.sides[0].draw, flexible}, pane{p.sides[1].draw, flexible})
	}
}

// onMachine returns the sides that run a ROM. If there are two, they race.
func (p methodsPane) onMachine() []side {
	return slices.DeleteFunc(slices.Clone(p.sides), func(s side) bool { return s.Story == nil })
}

func (p methodsPane) drawTitle(c canvas) {
	w, hint := p.window, ""
	if w.view.hasRival {
		hint = "m method"
		if len(p.onMachine()) > 1 {
			hint = "two ROMs, one clock  " + hint
		}
		if n := w.rival.With(w.options).Iterations; n > 0 {
			hint += "  { } " + text.Counted(n, "iteration")
		}
	}
	title := p.run.Job.String()
	if p.run.Altered {
		title += ", changed by set"
	}
	c.drawLines([]line{c.spread(span{title, c.title}, span{hint, c.dim})})
}

// drawTracks draws each ROM's phases as a bar, one under the other and to one scale of time.
func (p methodsPane) drawTracks(c canvas) {
	runners := p.onMachine()
	left, length := 0, 0
	for _, s := range runners {
		length = max(length, s.Cycles)
		left = max(left, sizeIf(len(runners) > 1, min(c.widthOf(s.Label)+1, c.width/4)))
	}
	lines := c.height / len(runners)
	for i, s := range runners {
		track := c.sub(0, i*lines, c.width, lines)
		track.sub(0, lines-1, left-1, 1).text(0, 0, s.Label, c.seriesStyle(s.Method.Colour()))
		p.window.drawPhaseBar(track.sub(left, 0, c.width, lines), phaseBar{s.Story, s.cycle, length, p.run.ID})
	}
}

// endingLines give the true value and, in a race, how it stands.
func (p methodsPane) endingLines(c canvas) (lines []line) {
	switch {
	case p.report.True != "":
		lines = []line{{{"true   ", c.label}, {c.clipped(p.report.True, c.width-len("true   ")), c.plain}}}
	case p.report.Note != "":
		lines = c.paragraph(strings.ToUpper(p.report.Note[:1])+p.report.Note[1:]+".", c.plain, 2)
	default:
		lines = c.paragraph("An improper calculation has no true value.", c.plain, 2)
	}
	if runners := p.onMachine(); len(runners) > 1 && !p.run.Altered {
		says, style := standing(runners[0], runners[1]), c.dim
		if runners[0].finished && runners[1].finished {
			style = c.title
		}
		lines = append(lines, c.paragraph(says, style, 2)...)
	}
	return lines
}

func standing(a, b side) string {
	switch {
	case !a.finished && !b.finished:
		return "The first to finish wins."
	case a.finished && a.Cannot != "", b.finished && b.Cannot != "":
		return "The race needs two results, so nobody wins."
	case !b.finished:
		return a.Label + " has finished first."
	case !a.finished:
		return b.Label + " has finished first."
	}
	return explain.Winner(explain.Finish{Name: a.Label, Cycles: a.Cycles}, explain.Finish{Name: b.Label, Cycles: b.Cycles})
}

func (p methodsPane) hasChart() bool {
	return slices.ContainsFunc(p.sides, func(s side) bool { return !method.ErrorByStep(s.Whole()).IsEmpty() })
}

// drawCharts draws each side's fan of triangles beside the chart of errors. It leaves the fans out if they would be too small.
func (p methodsPane) drawCharts(c canvas) {
	c.drawLines([]line{c.rule("", c.plain, "")})
	c = c.sub(0, 1, c.width, c.height)
	var fans []pane
	for _, s := range p.sides {
		if s.HasFan() {
			fans = append(fans, pane{s.drawFan, flexible})
		}
	}
	errorsWidth := max(leastErrorsWidth, c.width/4)
	if len(fans) == 0 || c.width-errorsWidth < len(fans)*leastFanWidth {
		p.drawErrors(c)
	} else {
		c.drawColumns(append(fans, pane{p.drawErrors, errorsWidth})...)
	}
}

func (s side) drawFan(c canvas) {
	c.drawLines(append(styled(c.seriesStyle(s.Method.Colour()), s.Label+": (x, y)"), c.setScene(s.Fan(c.width-2, c.height-1))...))
}

func (p methodsPane) drawErrors(c canvas) {
	var methods []method.Progress
	for _, s := range p.sides {
		methods = append(methods, s.Progress)
	}
	for y, row := range method.ErrorByStep(methods...).Text(c.width, c.height, c.unicode && c.hasColour()) {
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
