package microcode

import "fmt"

// A Line takes 56 bytes, and a source of 4 MiB can hold two million. So after this many,
// Program.Lines gets only the lines that something refers to, and one line in place of each run of others.
const maxWholeLines = 100_000

// A lineKeeper is the assembler's state for filling Program.Lines.
type lineKeeper struct {
	current      Line // the one being assembled
	isKept       bool // the current line is the last of Program.Lines
	leftOut      int  // lines begun since the last one kept
	firstLeftOut Line
}

// beginLine makes a line the current one. It counts as left out until keepLine is called.
func (a *assembler) beginLine(line Line) {
	a.current, a.isKept = line, false
	if a.leftOut == 0 {
		a.firstLeftOut = line
	}
	a.leftOut++
	if len(a.Lines) < maxWholeLines {
		a.keepLine()
	}
}

// keepLine puts the current line into Lines, if it is not there yet, and returns its index.
func (a *assembler) keepLine() int {
	if !a.isKept {
		a.leftOut--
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
	mark := a.firstLeftOut
	mark.Text = fmt.Sprintf("(%d line(s) of this very long source are not shown)", a.leftOut)
	a.Lines = append(a.Lines, mark)
	a.leftOut = 0
}

// eachLine visits what Lines would hold if none were left out. For a very long source it goes
// through the files' text again, and takes from Lines only those that made words.
func (p *Program) eachLine(visit func(Line)) {
	if len(p.Lines) <= maxWholeLines || p.main == nil {
		for _, line := range p.Lines {
			visit(line)
		}
		return
	}
	kept := p.Lines
	p.main.walk(func(line Line) {
		for len(kept) > 0 && kept[0].Words == 0 {
			kept = kept[1:]
		}
		if len(kept) > 0 && kept[0].File == line.File && kept[0].Number == line.Number {
			line, kept = kept[0], kept[1:]
		}
		visit(line)
	})
}
