package ui

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"bcd35/cpu"
	"bcd35/internal/calc"
)

// A view is one of the trace pane's tabs.
type view struct {
	name string

	// Whether it shows the steps of decimal, and those of the method that is compared with it.
	showsDecimal, showsOther bool
}

var (
	explainView   = &view{name: "Explain"}
	microcodeView = &view{name: "Microcode"}
	decimalView   = &view{name: "Decimal", showsDecimal: true}
	binaryView    = &view{name: "Binary", showsOther: true}
	bothView      = &view{name: "Both", showsDecimal: true, showsOther: true}

	views = []*view{explainView, microcodeView, decimalView, binaryView, bothView}
)

// showView is setView, and also clears any report, which would hide the view.
func (w *window) showView(v *view) {
	w.debugger.Dismiss()
	w.setView(v)
}

// nextView goes so many tabs to the right, and round again.
func (w *window) nextView(tabs int) {
	w.showView(views[(slices.Index(views, w.view)+tabs+len(views))%len(views)])
}

func (w *window) setView(v *view) {
	w.view, w.scroll = v, 0
	if v.showsDecimal || v.showsOther {
		w.debugger.SetRace(w.raceOf)
	} else {
		w.debugger.SetRace(nil)
	}
}

// drawTracePane draws the view that is chosen, or a report in its place, inside a frame.
func (w *window) drawTracePane(c canvas) {
	w.drawFrame(c)
	c = c.sub(1, 1, c.width-2, c.height-2)
	switch {
	case w.debugger.Report != nil:
		w.drawReport(c)
	case w.view == explainView:
		w.drawExplanation(c)
	case w.view == microcodeView:
		w.drawMicrocode(c)
	default:
		w.drawMethods(c)
	}
}

// drawFrame draws a border, with the tabs in its top and the status in its bottom.
func (w *window) drawFrame(c canvas) {
	across := strings.Repeat("─", c.width-2)
	c.text(0, 0, "┌"+across+"┐", c.frame)
	for y := 1; y < c.height-1; y++ {
		c.text(0, y, "│", c.frame)
		c.text(c.width-1, y, "│", c.frame)
	}
	c.text(0, c.height-1, "└"+across+"┘", c.frame)

	x := 1
	for _, v := range views {
		style := c.dim
		if v == w.view {
			style = c.current
		}
		end := c.text(x, 0, " "+v.name+" ", style)
		c.sub(x, 0, end-x, 1).onClick(func(_, _ int) { w.showView(v) })
		x = end + 1
	}
	c.sub(0, 0, c.width-1, c.height).text(1, c.height-1, " "+w.status()+" ", c.title)
	if w.wide { // the calculator is out of sight
		c.sub(0, 0, c.width-1, 1).rightAligned(0, " X "+w.now.StackAtRest.X.String()+" ", c.heading)
	}
}

func (w *window) status() string {
	d, now := w.debugger, w.now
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
	if now.NoKeyYet && !now.PowerOn {
		parts = []string{"resumed", state}
	}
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
	if rom := d.ROM(); rom != calc.Builtin() {
		parts = append(parts, "ROM "+filepath.Base(rom.Name))
	}
	return strings.Join(parts, " · ")
}

// drawReport shows a command's longer answer, until the next action.
func (w *window) drawReport(c canvas) {
	c.rightAligned(c.height-1, "PgUp PgDn scroll · Esc closes", c.dim)
	c.height--
	c.onClick(func(_, _ int) { w.debugger.Dismiss() })
	w.drawScrolled(c, styled(c.plain, w.debugger.Report...))
}
