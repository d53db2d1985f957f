package ui

import (
	"fmt"
	"path/filepath"

	"bcd35/internal/debug"
	"bcd35/microcode"
)

const (
	roomForProfile  = 125 // the width from which the profile stands beside the source
	roomForContract = 30  // the height from which the routine's contract stays in sight
	contractLines   = 6
)

func (w *window) drawMicrocode(c canvas, now debug.Moment) {
	program := w.debugger.ROM().Program()
	if c.width >= roomForProfile {
		const width = 42
		drawProfile(c.sub(c.width-width, 0, width, c.height), w.debugger.Profile().Lines(program))
		c = c.sub(0, 0, c.width-width-1, c.height)
	}
	rest, registers := c.cutBottom(registerLines(c))
	source, explanation := rest.cutBottom(3)
	if c.height >= roomForContract {
		var contract canvas
		source, contract = source.cutBottom(contractLines + 1)
		drawContract(contract, program, now.CPU.PC)
	}
	w.drawSource(source, program, now)
	drawExplanation(explanation, program, now)
	drawRegisters(registers, program, now)
}

// drawExplanation says what the next instruction does, and where it is.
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
		c.paragraph(y, "← steps back into the last key.", c.dim)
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
