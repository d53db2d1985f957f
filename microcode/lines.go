package microcode

import (
	"fmt"
	"iter"
	"slices"
	"strings"
)

// maxWholeLines bounds the memory that a source takes: a Line is 56 bytes, and 4 MiB can hold two million.
// After so many, Program.Lines gets only those that something refers to.
const maxWholeLines = 100_000

// usualLines is room for a source that fills the ROM.
const usualLines = 2 * Size

// A lineKeeper is the state of filling Program.Lines.
type lineKeeper struct {
	current    Line // the one being assembled
	isKept     bool // the current line is the last of Program.Lines
	leftOut    int  // lines since the last one kept
	firstOfGap Line
}

// makeRoomFor spares Lines the many copies of growing by steps.
func (a *assembler) makeRoomFor(file *sourceFile) {
	wanted := min(len(a.Lines)+strings.Count(file.text, "\n"), maxWholeLines)
	if wanted > cap(a.Lines) {
		a.Lines = slices.Grow(a.Lines, wanted-len(a.Lines)+usualLines)
	}
}

func (a *assembler) beginLine(line Line) {
	a.leaveLine()
	a.current, a.isKept = line, false
	if len(a.Lines) < maxWholeLines {
		a.keepLine()
	}
}

func (a *assembler) leaveLine() {
	if a.isKept || a.current.Number == 0 {
		return
	}
	if a.leftOut == 0 {
		a.firstOfGap = a.current
	}
	a.leftOut++
}

// keepLine puts the current line into Lines, if it is not there yet, and returns its index.
func (a *assembler) keepLine() int {
	if !a.isKept {
		a.markGap()
		a.Lines = append(a.Lines, a.current)
		a.isKept = true
	}
	return len(a.Lines) - 1
}

// markGap adds one line that stands for those left out.
func (a *assembler) markGap() {
	if a.leftOut == 0 {
		return
	}
	mark := a.firstOfGap
	mark.Text = fmt.Sprintf("(%d line(s) of this very long source are not shown)", a.leftOut)
	a.Lines = append(a.Lines, mark)
	a.leftOut = 0
}

// here returns a place in the current line.
func (a *assembler) here(column int) place { return place{a.keepLine(), column} }

// allLines yields what Lines would hold if none were left out.
func (p *Program) allLines() iter.Seq[Line] {
	return func(yield func(Line) bool) {
		if len(p.Lines) > maxWholeLines && p.main != nil {
			(&rereader{kept: p.Lines, yield: yield}).read(p.main)
			return
		}
		for _, line := range p.Lines {
			if !yield(line) {
				return
			}
		}
	}
}

// A rereader goes through a source's text again, and takes each line's words from the lines that were kept.
type rereader struct {
	kept  []Line // those not yet passed
	yield func(Line) bool
}

func (r *rereader) read(file *sourceFile) (goOn bool) {
	for number, content := range file.lines() {
		for len(r.kept) > 0 && r.kept[0].Words == 0 {
			r.kept = r.kept[1:]
		}
		line := Line{File: file.path, Number: number, Text: content}
		if len(r.kept) > 0 && r.kept[0].Number == number && r.kept[0].File == file.path {
			line, r.kept = r.kept[0], r.kept[1:]
		}
		if !r.yield(line) {
			return false
		}
		if included := file.includes[number]; included != nil && !r.read(included) {
			return false
		}
	}
	return true
}
