package ui

import (
	"fmt"
	"strings"

	"bcd35/cpu"
	"bcd35/internal/debug"
)

// A view is one of the trace pane's tabs.
type view int

const (
	microcodeView view = iota
	decimalView
	binaryView
	bothView
	viewCount
)

var viewNames = [viewCount]string{"Microcode", "Decimal", "Binary", "Both"}

// setView also clears any report, which would hide the view.
func (w *window) setView(v view) {
	w.debugger.Dismiss()
	w.turnTo(v)
}

func (w *window) turnTo(v view) {
	w.view = v % viewCount
	w.debugger.SetLane(nil)
	if w.view == binaryView {
		w.debugger.SetLane(func(run debug.Run) (lane debug.Lane) {
			_, rival, _ := w.sides(run)
			for _, row := range rival.Table.Rows {
				lane.Steps = append(lane.Steps, row.Cycle)
			}
			lane.Length = rival.Cycles
			return lane
		})
	}
}

func (w *window) drawTracePane(c canvas, now debug.Moment) {
	inside := drawFrame(c)
	x := 1
	for v, name := range viewNames {
		style := c.dim
		if view(v) == w.view {
			style = c.current
		}
		end := c.text(x, 0, " "+name+" ", style)
		c.sub(x, 0, end-x, 1).onClick(func() { w.setView(view(v)) })
		x = end + 1
	}
	c.sub(0, 0, c.width-1, c.height).text(1, c.height-1, " "+w.status(now)+" ", c.title)

	switch {
	case w.debugger.Report != nil:
		w.drawReport(inside)
	case w.view == microcodeView:
		w.drawMicrocode(inside, now)
	default:
		w.drawSteps(inside)
	}
}

// drawFrame draws a border and returns what is inside it.
func drawFrame(c canvas) canvas {
	across := strings.Repeat("─", c.width-2)
	c.text(0, 0, "┌"+across+"┐", c.frame)
	for y := 1; y < c.height-1; y++ {
		c.text(0, y, "│", c.frame)
		c.text(c.width-1, y, "│", c.frame)
	}
	c.text(0, c.height-1, "└"+across+"┘", c.frame)
	return c.sub(1, 1, c.width-2, c.height-2)
}

func (w *window) status(now debug.Moment) string {
	d := w.debugger
	time, state := fmt.Sprintf("cycle %d of %d", now.Cycles, now.Length), "paused"
	if now.AtRest {
		time = fmt.Sprintf("%d cycles", now.Length)
	}
	switch {
	case d.Running():
		state = "running"
	case now.Fault != nil:
		state = "stopped"
	case !d.Paused() && !now.InPast:
		state = "at rest"
	}
	parts := []string{now.KeyName, time, state}
	if d.Queued() > 0 {
		parts = append(parts, fmt.Sprintf("+%d", d.Queued()))
	}
	switch d.Speed {
	case 0:
	case cpu.Hertz:
		parts = append(parts, "real")
	default:
		parts = append(parts, fmt.Sprintf("%d/s", d.Speed))
	}
	return strings.Join(parts, " · ")
}

// drawReport shows a command's longer answer, until the next action.
func (w *window) drawReport(c canvas) {
	body, foot := c.cutBottom(1)
	var lines []string
	for _, line := range w.debugger.Report {
		lines = append(lines, wrap(line, c.width)...)
	}
	hint := "Esc closes"
	if len(lines) > body.height {
		hint = "PgUp PgDn scroll · " + hint
	}
	w.scroll = max(0, min(w.scroll, len(lines)-body.height))
	for y, line := range lines[w.scroll:] {
		body.text(0, y, line, c.plain)
	}
	foot.rightAligned(0, hint, c.dim)
	c.onClick(w.debugger.Dismiss)
}
