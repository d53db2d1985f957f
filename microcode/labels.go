package microcode

import (
	"fmt"
	"strings"

	"bcd35/internal/host/text"
)

// A source of 4 MiB can hold a million labels, and a local one's full name can be as long as a line. So after
// this many labels, or bytes of their names, Program.Labels gets only the routines that hold a word.
const (
	maxListedLabels = 20_000
	maxListedBytes  = 1 << 20
)

// none stands for no index.
const none = -1

// A routine is a label that is not local. The code before the first such label is in a routine with no name.
type routine struct {
	Label
	id    symbolID
	index int // into Program.Labels, or none
}

// A labelKeeper is the assembler's state for defining labels.
type labelKeeper struct {
	symbols     symbolTable
	routine     routine // the latest
	listedBytes int
}

func (a *assembler) defineLabel(name string) error {
	bare, isLocal := strings.CutPrefix(name, ".")
	if !isName(bare) {
		return notAName(name)
	}
	var owner routine
	if isLocal {
		owner = a.routine
	}
	if id := a.symbols.find(name, owner.id); id != 0 {
		if first := a.symbols.at(id); first.isListed {
			return fmt.Errorf("repeated label %s: first at %s", text.Quote(owner.Name+name), a.where(int(first.line)))
		}
		return fmt.Errorf("repeated label %s", text.Quote(owner.Name+name))
	}

	isListed := len(a.Labels) < maxListedLabels && a.listedBytes < maxListedBytes
	line, index := len(a.Lines), none
	if isListed || a.isKept {
		line = a.keepLine()
	}
	if isListed {
		index = a.listLabel(Label{owner.Name + name, a.address(), line})
	}
	id := a.symbols.add(name, symbol{routine: owner.id, line: int32(line), address: a.address(), isListed: isListed})
	if !isLocal {
		a.routine = routine{Label{name, a.address(), line}, id, index}
	}
	a.lastLabelOrNote = a.address()
	return nil
}

// listLabel appends to Program.Labels, and returns the index.
func (a *assembler) listLabel(label Label) int {
	a.Labels = append(a.Labels, label)
	a.listedBytes += len(label.Name)
	return len(a.Labels) - 1
}

// listRoutine lists the current routine, if it is not listed yet. It returns its index, or none before the first routine.
func (a *assembler) listRoutine() int {
	if a.routine.id != 0 && a.routine.index == none {
		a.routine.index = a.listLabel(a.routine.Label)
	}
	return a.routine.index
}

// findLabel looks up NAME or ROUTINE.LOCAL.
func (a *assembler) findLabel(name string) (s *symbol, found bool) {
	var owner symbolID
	if point := strings.IndexByte(name, '.'); point > 0 {
		owner, name = a.symbols.find(name[:point], 0), name[point:]
		if owner == 0 {
			return nil, false
		}
	}
	id := a.symbols.find(name, owner)
	return a.symbols.at(id), id != 0
}

// labelOf looks up the operand of a jump, which may be local to the jump's own routine.
func (a *assembler) labelOf(r reference) (symbol, error) {
	fullName := r.operand
	if strings.HasPrefix(fullName, ".") {
		fullName = r.routine + fullName
	}
	if s, found := a.findLabel(fullName); found {
		return *s, nil
	}
	known := map[string]bool{}
	for _, label := range a.Labels {
		known[label.Name] = true
	}
	return symbol{}, text.Undefined("label", fullName, known)
}
