package ui

import (
	"fmt"
	"path/filepath"

	"github.com/rivo/tview"

	"bcd35/internal/host/text"
)

const (
	roomForProfile  = 125 // the width from which the profile stands beside the source
	roomForBar      = 25  // the height from which the phase bar stands above it
	roomForContract = 34  // ... and the routine's contract below it
)

// newMicrocode is the Microcode view: the source, the next instruction in words, and the registers.
func (w *window) newMicrocode() tview.Primitive {
	bar, source, registers := w.newPane(w.keyBar), w.newListing(w.sourceLines), w.newPane(w.drawRegisters)
	contract, instruction, profile := w.newProse(w.contractLines), w.newProse(w.instructionLines), w.newListing(w.profileLines)
	machine := w.newLayout(tview.FlexRow, func(c canvas) []part {
		return []part{
			{bar, sizeIf(c.height >= roomForBar, phaseBarLines)}, {source, rest}, {contract, sizeIf(c.height >= roomForContract, 7)},
			{instruction, 3}, {registers, registerLines(c.height)},
		}
	})
	return w.newLayout(tview.FlexColumn, func(c canvas) []part {
		return []part{{machine, rest}, {profile, sizeIf(c.width >= roomForProfile, 43)}}
	})
}

// instructionLines says what the next instruction does, and where it is.
func (w *window) instructionLines(c canvas) []line {
	program, pc := w.debugger.ROM().Program(), w.now.CPU.PC
	title, place := "next: "+pc.String(), ""
	if routine, ok := program.Routine(pc); ok {
		title += " in " + routine.Name
	}
	if index, present := program.LineAt(pc); present {
		place = fmt.Sprintf("%s:%d", filepath.Base(program.Lines[index].File), program.Lines[index].Number)
	}
	lines := []line{c.rule(title, c.label, place), {{program.Explain(pc) + ".", c.plain}}}
	if w.now.AtRest && !w.now.InPast {
		return append(lines, line{{"← steps back into the last key.", c.dim}})
	}
	if told := w.debugger.Story(); !w.now.AtRest && told.Phases != nil {
		phase := told.Phases[told.PhaseAt(w.now.Cycles)]
		lines = append(lines, line{{c.clipped(phase.Name+": "+phase.Says, c.width), c.dim}})
	}
	return lines
}

func (w *window) contractLines(c canvas) []line {
	program := w.debugger.ROM().Program()
	routine, ok := program.Routine(w.now.CPU.PC)
	lines := []line{c.rule(routine.Name, c.label, "")}
	if !ok {
		return lines
	}
	contract := program.Contract(routine)
	for _, row := range contract[:min(len(contract), c.height)] {
		lines = append(lines, line{{text.Shorten(row, 500), c.comment}})
	}
	return lines
}

func (w *window) profileLines(c canvas) []line {
	profile := w.debugger.Profile().Lines(w.debugger.ROM().Program())
	rows := append(styled(c.title, " Where this key's cycles go", ""), styled(c.dim, profile...)...)
	lines := make([]line, c.height)
	for y := range lines {
		lines[y] = line{{" │", c.frame}}
		if y < len(rows) {
			lines[y] = append(lines[y], rows[y]...)
		}
	}
	return lines
}
