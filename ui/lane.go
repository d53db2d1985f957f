package ui

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/rivo/tview"

	"bcd35/internal/calc"
	"bcd35/internal/compare/method"
	"bcd35/internal/explain"
)

// A lane has a heading, a bar, a table of three lines or more, a sentence of two, and the result.
const leastLaneLines = 1 + phaseBarLines + 3 + 2 + 1

// newLane shows one of the pane's sides.
func (p *methodsPane) newLane(index int) tview.Primitive {
	w := p.window
	of := func(lines func(side, canvas) []line) tview.Primitive {
		return w.newListing(func(c canvas) []line { return lines(p.sides[index], c) })
	}
	heading, table, words := of(w.laneHeading), of(side.tableLines), of(side.wordLines)
	bar := w.newPane(func(c canvas) {
		s := p.sides[index]
		w.drawPhaseBar(c, phaseBar{s.Story, s.cycle, s.clockLength, p.run.ID})
	})
	return w.newLayout(tview.FlexRow, func(canvas) []part {
		return []part{{heading, 1}, {bar, sizeIf(p.sides[index].Story != nil, phaseBarLines)}, {table, rest}, {words, 3}}
	})
}

func (w *window) laneHeading(s side, c canvas) []line {
	name, state := s.Name, "in Go, not on the machine"
	if rom := w.debugger.ROM(); method.Of(rom) == s.Method && rom != calc.Builtin() && rom.Name != "binary" {
		name = filepath.Base(rom.Name)
	}
	switch {
	case !s.Method.OnMachine():
	case s.finished:
		state = fmt.Sprintf("done: %d cycles, %.2f s", s.Cycles, s.Seconds)
	default:
		state = fmt.Sprintf("working: cycle %d", s.cycle)
	}
	return []line{c.rule(name, c.seriesStyle(s.Method.Colour()), state)}
}

// tableLines has the rows up to the current one. The heading of the top row stays in sight.
func (s side) tableLines(c canvas) (lines []line) {
	if s.Table.Modelled {
		return c.paragraph("This ROM has no probes, so its steps cannot be read. ↑ and ↓ go round whichever loop is running: watch it in the Microcode view.", c.dim, c.height)
	}
	// Going back from the current row, each pass gives as many of its last rows as still fit.
	var passes [][]explain.Row
	var done []int
	for start, pass := range s.Table.Passes() {
		if start < max(1, s.Done) {
			passes, done = append(passes, pass), append(done, min(len(pass), s.Done-start))
		}
	}
	const headingLines = 2
	for i, pass := range slices.Backward(passes) {
		room := c.height - len(lines) - headingLines
		if room < 1 {
			break
		}
		layout := explain.LayOut(pass, c.width)
		shown := styled(c.dim, c.clipped(pass[0].Section.Title, c.width), c.clipped(layout.Header(), c.width))
		for _, row := range pass[max(0, done[i]-room):done[i]] {
			shown = append(shown, line{{c.clipped(layout.Line(row), c.width), c.plain}})
		}
		if lines == nil && done[i] > 0 && s.isStepping() {
			shown[len(shown)-1][0].style = c.current
		}
		lines = append(shown, lines...)
	}
	return lines
}

// isStepping reports whether the clock is still in the phase of the latest row.
func (s side) isStepping() bool {
	if s.finished || s.Done == 0 {
		return false
	}
	return s.Story == nil || s.Story.PhaseAt(s.cycle) == s.Story.PhaseAt(s.Table.Rows[s.Done-1].Cycle)
}

// wordLines says what is going on or, once it has finished, what came of it.
func (s side) wordLines(c canvas) []line {
	style := c.seriesStyle(s.Method.Colour())
	switch {
	case s.Cannot != "" && (s.finished || s.Story == nil):
		return c.paragraph("No value: "+s.Cannot+".", style, c.height)
	case s.isStepping():
		return c.paragraph(s.Table.Rows[s.Done-1].Says, style, c.height)
	case !s.finished && s.Story != nil:
		return c.paragraph(s.Story.Phases[s.Story.PhaseAt(s.cycle)].Says+".", style, c.height)
	case !s.finished:
		return c.paragraph("Its steps are spread evenly over the key's cycles.", style, c.height)
	}

	result := line{{"   = " + s.Value, c.heading}}
	if err, digits := s.Verdict(); s.Error != nil {
		verdicts := []string{"off by " + err + ", " + digits + " digits right", "off by " + err, err}
		switch {
		case *s.Error == 0:
			verdicts = []string{"exact"}
		case digits == "-":
			verdicts = verdicts[1:]
		}
		for _, verdict := range slices.Backward(verdicts) {
			if both := c.spread(result[0], span{verdict, c.dim}); len(both) > 1 {
				result = both
			}
		}
	}
	remark := s.Table.Closing
	if len(s.Unheeded) > 0 {
		remark = strings.ReplaceAll(strings.Join(s.Unheeded, "; "), "--", "")
	}
	return append(styled(style, c.clipped(remark, c.width), c.clipped(s.cost(), c.width)), result)
}

func (s side) cost() string {
	switch {
	case s.Table.Modelled:
		return ""
	case s.Steps == 0:
		return "It takes no CORDIC steps."
	case s.Method.OnMachine():
		return fmt.Sprintf("%d steps, with %d table entries", s.Steps, s.TableEntries)
	}
	return fmt.Sprintf("%d steps: %d add, %d shift, %d mul, %d table", s.Steps, s.Additions, s.Shifts, s.Multiplications, s.TableEntries)
}
