package ui

import (
	"fmt"
	"path/filepath"

	"bcd35/internal/host/text"
)

// The parts that a small pane leaves out, and their sizes.
const (
	leastWidthForProfile, profileWidth    = 125, 43
	leastHeightForContract, contractLines = 34, 7
	leastHeightForBar                     = 25
)

// drawMicrocode draws the Microcode view: the source, the next instruction in words, and the registers.
func (w *window) drawMicrocode(c canvas) {
	machine := func(c canvas) {
		c.drawRows(
			pane{w.drawKeyBar, sizeIf(c.height >= leastHeightForBar, phaseBarLines)},
			pane{w.drawSource, flexible},
			pane{w.drawContract, sizeIf(c.height >= leastHeightForContract, contractLines)},
			pane{w.drawInstruction, 3},
			pane{w.drawRegisters, registerLines(c.height)},
		)
	}
	c.drawColumns(pane{machine, flexible}, pane{w.drawProfile, sizeIf(c.width >= leastWidthForProfile, profileWidth)})
}

// drawInstruction says what the next instruction does, and where it is.
func (w *window) drawInstruction(c canvas) {
	program, pc := w.debugger.ROM().Program(), w.now.CPU.PC
	title, place := "next: "+pc.String(), ""
	if routine, ok := program.Routine(pc); ok {
		title += " in " + routine.Name
	}
	if index, present := program.LineAt(pc); present {
		place = fmt.Sprintf("%s:%d", filepath.Base(program.Lines[index].File), program.Lines[index].Number)
	}
	lines := append([]line{c.rule(title, c.label, place)}, c.wrapped(program.Explain(pc)+".", c.plain)...)
	if w.now.AtRest && !w.now.InPast {
		lines = append(lines, line{{"← steps back into the last key.", c.dim}})
	} else if story := w.debugger.Story(); !w.now.AtRest && story.Phases != nil {
		phase := story.Phases[story.PhaseAt(w.now.Cycles)]
		lines = append(lines, line{{phase.Name + ": " + phase.Says, c.dim}})
	}
	c.drawLines(lines)
}

// drawContract draws the comment above the routine that is running.
func (w *window) drawContract(c canvas) {
	program := w.debugger.ROM().Program()
	routine, ok := program.Routine(w.now.CPU.PC)
	lines := []line{c.rule(routine.Name, c.label, "")}
	if ok {
		contract := program.Contract(routine)
		for _, row := range contract[:min(len(contract), c.height)] {
			lines = append(lines, line{{text.Shorten(row, 500), c.comment}})
		}
	}
	c.drawLines(c.wrappedLines(lines))
}

func (w *window) drawProfile(c canvas) {
	for y := range c.height {
		c.text(0, y, " │", c.frame)
	}
	c.text(2, 0, " Where this key's cycles go", c.title)
	c.sub(2, 2, c.width, c.height).drawLines(styled(c.dim, w.debugger.Profile().Lines(w.debugger.ROM().Program())...))
}
