package ui

import (
	"fmt"
	"path/filepath"
	"strings"

	"bcd35/internal/debug"
	"bcd35/internal/text"
	"bcd35/microcode"
)

const (
	roomForAddresses = 66  // the width from which the source has addresses beside it
	roomForProfile   = 125 // ... and the profile
	roomForContract  = 30  // the height from which the routine's contract stays in sight
	contractLines    = 6
)

func (w *window) drawMicrocode(c canvas, now debug.Moment) {
	program := w.debugger.ROM().Program()
	if c.width >= roomForProfile {
		const width = 42
		drawProfile(c.sub(c.width-width, 0, width, c.height), w.debugger.Profile().Lines(program))
		c = c.sub(0, 0, c.width-width-1, c.height)
	}
	rest, registers := c.cutBottom(registerLines(c))
	source, explanation := rest.cutBottom(4)
	if c.height >= roomForContract {
		var contract canvas
		source, contract = source.cutBottom(contractLines + 1)
		drawContract(contract, program, now.CPU.PC)
	}
	w.drawSource(source, program, now)
	drawExplanation(explanation, program, now)
	drawRegisters(registers, program, now)
}

func (w *window) drawSource(c canvas, program *microcode.Program, now debug.Moment) {
	d := w.debugger
	focus, profile := d.FocusLine(), d.Profile()
	next, running := program.LineAt(now.CPU.PC)
	// The next instruction is centred. A line that the user turned to moves the text only if it must.
	if d.Focus < 0 || focus < w.sourceTop-pageLines || focus >= w.sourceTop+c.height+pageLines {
		w.sourceTop = focus - c.height/2
	}
	w.sourceTop = max(0, focus-c.height+1, min(w.sourceTop, focus, len(program.Lines)-c.height))
	for y := range min(c.height, len(program.Lines)-w.sourceTop) {
		index := w.sourceTop + y
		line, row := program.Lines[index], c.row(y)
		row.onClick(func() { d.Focus = index; w.complain(d.ToggleBreakpoint(index)) })

		heat := profile.Heat(line)
		row.text(0, 0, [...]string{" ", "▁", "▃", "▅", "█"}[heat], c.heat[heat])
		if d.HasBreakpoint(line) {
			row.text(1, 0, "●", c.alert)
		}
		code := row.sub(2, 0, row.width, 1)
		switch {
		case index == next && running:
			code.theme = &theme{unicode: c.unicode, plain: c.current, dim: c.current, label: c.current, comment: c.current}
			code.fill(c.current)
			code.text(0, 0, "▶", c.current)
		case index == d.Focus:
			code.theme = &theme{unicode: c.unicode, plain: c.focus, dim: c.focus, label: c.focus, comment: c.focus}
			code.fill(c.focus)
		}
		drawSourceLine(code.sub(1, 0, code.width, 1), line, c.width >= roomForAddresses)
	}
}

// drawSourceLine sets the line in columns of its own, which are tighter in a narrow pane.
func drawSourceLine(c canvas, line microcode.Line, wide bool) {
	code, remark, hasRemark := strings.Cut(text.Printable(text.Shorten(line.Text, 400)), ";")
	label, instruction, labelled := strings.Cut(code, ":")
	if !labelled {
		instruction = code
	}
	instruction = strings.Join(strings.Fields(instruction), " ")
	indent, remarkAt := 1, 20
	if wide {
		indent, remarkAt = 2, 26
		if c.width >= 78 {
			indent, remarkAt = 8, 36
		}
		if line.Words > 0 {
			c.text(0, 0, line.Address.String(), c.dim)
		}
		if strings.TrimSpace(code) != "" {
			c = c.sub(5, 0, c.width, 1)
		}
	}
	x := 0
	if labelled {
		x = c.text(0, 0, strings.TrimSpace(label)+": ", c.label)
	}
	if instruction != "" {
		style := c.plain
		if line.Words == 0 {
			style = c.dim
		}
		x = c.text(max(x, indent), 0, instruction+" ", style)
	}
	if hasRemark && x > 0 {
		x = max(x, remarkAt)
	}
	if hasRemark {
		c.text(x, 0, ";"+remark, c.comment)
	}
}

// drawExplanation says what the next instruction does, and then, in the source's words, why.
func drawExplanation(c canvas, program *microcode.Program, now debug.Moment) {
	pc := now.CPU.PC
	index, present := program.LineAt(pc)
	title := "next: " + pc.String()
	if routine, ok := program.Routine(pc); ok {
		title += " in " + routine.Name
	}
	c.rule(0, title)
	y := c.paragraph(1, program.Explain(pc)+".", c.plain)
	if !present {
		return
	}
	line := program.Lines[index]
	if place := fmt.Sprintf(" %s:%d ", filepath.Base(line.File), line.Number); len(title)+len(place)+4 < c.width {
		c.sub(0, 0, c.width-1, 1).rightAligned(0, place, c.dim)
	}
	if now.AtRest && !now.InPast {
		c.paragraph(y, "It waits for a key. ← steps back into the last one, and ↑ to its CORDIC steps.", c.dim)
	} else if _, remark, ok := strings.Cut(line.Text, ";"); ok {
		c.paragraph(y, ";"+remark, c.comment)
	}
}

func drawContract(c canvas, program *microcode.Program, pc microcode.Address) {
	routine, ok := program.Routine(pc)
	if c.rule(0, routine.Name); !ok {
		return
	}
	y := 1
	for _, line := range program.Contract(routine) {
		y = c.paragraph(y, line, c.comment)
	}
}

func drawProfile(c canvas, lines []string) {
	for y := range c.height {
		c.text(0, y, "│", c.frame)
	}
	c.text(2, 0, "Where this key's cycles go", c.title)
	for y, line := range lines {
		c.text(1, y+2, line, c.dim)
	}
}
