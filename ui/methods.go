package ui

import (
	"slices"
	"strings"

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
	run    debug.Calculation
	report method.Report
	lanes  []lane
}

func (w *window) drawMethods(c canvas) {
	run, calculated := w.debugger.LatestCalculation()
	if !calculated || !run.Job.HasValidArguments() {
		instead := "Nothing is calculated yet. Type 4 1 s for sin 41, and its steps appear here."
		if calculated {
			instead = "set has left digits in X or Y that are no number, so there is nothing to compare."
		}
		c.sub(0, 1, c.width, c.height).drawLines(c.wrapped(instead, c.dim))
		return
	}
	p := methodsPane{window: w, run: run, report: w.compare(run)}
	for _, outcome := range p.report.Methods {
		p.lanes = append(p.lanes, laneOf(outcome, run))
	}
	p.draw(c)
}

// draw gives the lanes their least room first, then the tracks a line for their phases' names, and then the charts.
func (p methodsPane) draw(c canvas) {
	ending, tracksHeight := p.endingLines(c), len(p.onMachine())
	spare := c.height - 1 - tracksHeight - len(ending) - leastLaneLines
	if len(p.lanes) > 1 && !p.isSideBySide(c) {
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
	case len(p.lanes) == 1:
		p.lanes[0].draw(c)
	case p.isSideBySide(c):
		c.drawColumns(pane{p.lanes[0].draw, flexible}, pane{nil, 2}, pane{p.lanes[1].draw, flexible})
	default:
		c.drawRows(pane{p.lanes[0].draw, flexible}, pane{p.lanes[1].draw, flexible})
	}
}

// onMachine returns the lanes that run a ROM. If there are two, they race.
func (p methodsPane) onMachine() []lane {
	return slices.DeleteFunc(slices.Clone(p.lanes), func(l lane) bool { return l.Story == nil })
}

func (p methodsPane) drawTitle(c canvas) {
	w, hint := p.window, ""
	if w.view.showsOther {
		hint = "m method"
		if len(p.onMachine()) > 1 {
			hint = "two ROMs, one clock  " + hint
		}
		if n := w.otherMethod.With(w.options).Iterations; n > 0 {
			hint += "  { } " + text.Counted(n, "iteration")
		}
	}
	title := p.run.Job.String()
	if p.run.Altered {
		title += ", changed by set"
	}
	c.drawLines([]line{c.leftAndRight(span{title, c.title}, span{hint, c.dim})})
}

// drawTracks draws each ROM's phases as a bar, one under the other and to one scale of time.
func (p methodsPane) drawTracks(c canvas) {
	runners := p.onMachine()
	left, length := 0, 0
	for _, l := range runners {
		length = max(length, l.Cycles)
		if len(runners) > 1 { // each has its name before it
			left = max(left, min(c.widthOf(l.Label)+1, c.width/4))
		}
	}
	lines := c.height / len(runners)
	for i, l := range runners {
		track := c.sub(0, i*lines, c.width, lines)
		track.sub(0, lines-1, left-1, 1).text(0, 0, l.Label, c.seriesStyle(l.Method.Colour()))
		p.window.drawPhaseBar(track.fromColumn(left), phaseBar{l.Story, l.cycle, length, p.run.ID})
	}
}

// endingLines give the true value and, in a race, how it stands.
func (p methodsPane) endingLines(c canvas) (lines []line) {
	switch {
	case p.report.True != "":
		lines = []line{{{"true   ", c.label}, {p.report.True, c.plain}}}
	case p.report.Note != "":
		lines = c.wrappedAtMost(strings.ToUpper(p.report.Note[:1])+p.report.Note[1:]+".", c.plain, 2)
	default:
		lines = c.wrappedAtMost("An improper calculation has no true value.", c.plain, 2)
	}
	if runners := p.onMachine(); len(runners) > 1 && !p.run.Altered {
		says, style := raceResult(runners[0], runners[1]), c.dim
		if runners[0].finished && runners[1].finished {
			style = c.title
		}
		lines = append(lines, c.wrappedAtMost(says, style, 2)...)
	}
	return lines
}

func raceResult(a, b lane) string {
	switch {
	case !a.finished && !b.finished:
		return "The first to finish wins."
	case a.finished && a.NoValueReason != "", b.finished && b.NoValueReason != "":
		return "The race needs two results, so nobody wins."
	case !b.finished:
		return a.Label + " has finished first."
	case !a.finished:
		return b.Label + " has finished first."
	}
	return explain.Winner(explain.RaceTime{Name: a.Label, Cycles: a.Cycles}, explain.RaceTime{Name: b.Label, Cycles: b.Cycles})
}

func (p methodsPane) hasChart() bool {
	return slices.ContainsFunc(p.lanes, func(l lane) bool { return !method.ErrorByStep(l.AllRows()).IsEmpty() })
}

// drawCharts draws each lane's fan of triangles beside the chart of errors. It leaves the fans out if they would be too small.
func (p methodsPane) drawCharts(c canvas) {
	c.drawLines([]line{c.rule("", c.plain, "")})
	c = c.sub(0, 1, c.width, c.height)
	var fans []pane
	for _, l := range p.lanes {
		if l.HasFan() {
			fans = append(fans, pane{l.drawFan, flexible})
		}
	}
	errorsWidth := max(leastErrorsWidth, c.width/4)
	if len(fans) == 0 || c.width-errorsWidth < len(fans)*leastFanWidth {
		p.drawErrors(c)
	} else {
		c.drawColumns(append(fans, pane{p.drawErrors, errorsWidth})...)
	}
}

func (l lane) drawFan(c canvas) {
	c.drawLines(append(styled(c.seriesStyle(l.Method.Colour()), l.Label+": (x, y)"), c.sceneLines(l.Fan(c.width-2, c.height-1))...))
}

func (p methodsPane) drawErrors(c canvas) {
	var methods []method.PartialOutcome
	for _, l := range p.lanes {
		methods = append(methods, l.PartialOutcome)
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
