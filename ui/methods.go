package ui

import (
	"slices"
	"strings"

	"github.com/gdamore/tcell/v2"
	"github.com/rivo/tview"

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

func (w *window) newMethods() tview.Primitive {
	p := &methodsPane{window: w}
	title, tracks, charts, ending := w.newListing(p.titleLine), w.newPane(p.drawTracks), p.newCharts(), w.newListing(p.endingLines)
	lanes := p.newLanes()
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
		endingHeight, trackHeight := len(p.endingLines(c)), len(p.onMachine())
		spare := c.height - 1 - trackHeight - endingHeight - leastLaneLines
		if len(p.sides) > 1 && !p.sideBySide(c) {
			spare -= leastLaneLines
		}
		if spare >= trackHeight {
			spare, trackHeight = spare-trackHeight, trackHeight*phaseBarLines
		}
		hasCharts := c.width >= leastChartsWidth && spare >= leastChartsLines && p.hasChart()
		chartsHeight := sizeIf(hasCharts, min(spare, max(leastChartsLines, c.height*2/5)))
		return []part{{title, 1}, {tracks, trackHeight}, {lanes, rest}, {charts, chartsHeight}, {ending, endingHeight}}
	})
}

func (p *methodsPane) sideBySide(c canvas) bool { return c.width >= 2*leastLaneWidth+2 }

func (p *methodsPane) newLanes() tview.Primitive {
	w := p.window
	first := w.newListing(func(c canvas) []line { return p.sides[0].lines(c) })
	second := w.newListing(func(c canvas) []line { return p.sides[1].lines(c) })
	beside := w.newLayout(tview.FlexColumn, func(canvas) []part { return []part{{first, rest}, {nil, 2}, {second, rest}} })
	return w.newLayout(tview.FlexRow, func(c canvas) []part {
		if len(p.sides) > 1 && p.sideBySide(c) {
			return []part{{beside, rest}}
		}
		return []part{{first, rest}, {second, sizeIf(len(p.sides) > 1, rest)}}
	})
}

// onMachine returns the sides that run a ROM. If there are two, they race.
func (p *methodsPane) onMachine() []side {
	return slices.DeleteFunc(slices.Clone(p.sides), func(s side) bool { return s.Story == nil })
}

func (p *methodsPane) titleLine(c canvas) []line {
	w, hint := p.window, ""
	if w.view.hasRival {
		hint = "m method"
		if len(p.onMachine()) > 1 {
			hint = "two ROMs, one clock  " + hint
		}
		if n := w.comparison.iterations; n > 0 {
			hint += "  { } " + text.Counted(n, "iteration")
		}
	}
	title := p.run.Job.String()
	if p.run.Altered {
		title += ", changed by set"
	}
	return []line{c.spread(span{title, c.title}, span{hint, c.dim})}
}

// drawTracks draws each ROM's phases as a bar, one under the other and to one scale of time.
func (p *methodsPane) drawTracks(c canvas) {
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
func (p *methodsPane) endingLines(c canvas) (lines []line) {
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

func (p *methodsPane) errorChart() plot.Chart {
	var methods []method.Progress
	for _, s := range p.sides {
		methods = append(methods, s.Progress)
	}
	return method.ErrorByStep(methods...)
}

func (p *methodsPane) hasChart() bool {
	return slices.ContainsFunc(p.sides, func(s side) bool { return !method.ErrorByStep(s.Whole()).IsEmpty() })
}

// newCharts sets each side's fan of triangles beside the chart of errors. It leaves the fans out if they would be too small.
func (p *methodsPane) newCharts() tview.Primitive {
	w := p.window
	fans := []tview.Primitive{p.newFan(0), p.newFan(1)}
	errors := w.newPane(func(c canvas) { drawChart(c, p.errorChart()) })
	rule := w.newListing(func(c canvas) []line { return []line{c.rule("", c.plain, "")} })
	beside := w.newLayout(tview.FlexColumn, func(c canvas) (parts []part) {
		for i, s := range p.sides {
			if s.HasFan() {
				parts = append(parts, part{fans[i], rest})
			}
		}
		errorsWidth := max(leastErrorsWidth, c.width/4)
		if len(parts) == 0 || c.width-errorsWidth < len(parts)*leastFanWidth {
			return []part{{errors, rest}}
		}
		return append(parts, part{errors, errorsWidth})
	})
	return w.newLayout(tview.FlexRow, func(canvas) []part { return []part{{rule, 1}, {beside, rest}} })
}

func (p *methodsPane) newFan(index int) tview.Primitive {
	return p.window.newListing(func(c canvas) []line {
		s := p.sides[index]
		return append(styled(c.seriesStyle(s.Method.Colour()), s.Label+": (x, y)"), c.setScene(s.Fan(c.width-2, c.height-1))...)
	})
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
