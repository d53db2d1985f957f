package microcode

import (
	"strings"

	"bcd35/internal/host/text"
)

// After so many labels, or bytes of their full names, Program.Labels gets only the routines that hold a word.
const (
	maxWholeLabels = 20_000
	maxLabelBytes  = 1 << 20
)

// A labelKeeper is the state of defining labels, and of filling Program.Labels.
type labelKeeper struct {
	labels       symbolTable
	routine      int32 // the symbol of the latest label that is not local, or none
	routineLabel int   // its index into Program.Labels, or none
	wholeLabels  int   // so many symbols, from the first on, have a Label and a Line
	labelBytes   int
}

func (a *assembler) defineLabel(name string, column int) {
	bare, isLocal := strings.CutPrefix(name, ".")
	if !isName(bare) {
		a.fail(a.here(column), "%s is no name: use letters, digits and _, with no digit first", text.Quote(name))
		return
	}
	s := symbol{routine: none, address: a.address()}
	if isLocal {
		s.routine = a.routine
	}
	if first := a.labels.find(name, s.routine); first != none {
		a.failRepeated(first, column)
		return
	}
	isWhole := a.wholeLabels < maxWholeLabels && a.labelBytes < maxLabelBytes
	s.line = int32(len(a.Lines))
	if isWhole || a.isKept {
		s.line = int32(a.keepLine())
	}
	index, label := a.labels.add(name, s), none
	if isWhole {
		label = a.addLabel(index)
		a.wholeLabels++
	}
	if !isLocal {
		a.routine, a.routineLabel = index, label
	}
}

func (a *assembler) failRepeated(first int32, column int) {
	cause := "repeated label " + text.Quote(a.fullName(first))
	if int(first) < a.wholeLabels {
		cause += ": first at " + a.where(a.Labels[first].Line)
	}
	a.fail(a.here(column), "%s", cause)
}

func (a *assembler) fullName(index int32) string {
	return string(a.labels.name(a.labels.at(index).routine)) + string(a.labels.name(index))
}

// addLabel puts a symbol into Labels, and returns its index there.
func (a *assembler) addLabel(index int32) int {
	s, name := a.labels.at(index), a.fullName(index)
	a.Labels = append(a.Labels, Label{name, s.address, int(s.line)})
	a.labelBytes += len(name)
	return len(a.Labels) - 1
}

// keepRoutine returns the index into Labels of the current routine, or none before the first.
func (a *assembler) keepRoutine() int {
	if a.routine != none && a.routineLabel == none {
		a.routineLabel = a.addLabel(a.routine)
	}
	return a.routineLabel
}

// findLabel looks up NAME or ROUTINE.LOCAL, or .LOCAL in the given routine.
func (a *assembler) findLabel(name string, routine int32) (*symbol, bool) {
	switch point := strings.IndexByte(name, '.'); {
	case point < 0:
		routine = none
	case point > 0:
		routine, name = a.labels.find(name[:point], none), name[point:]
		if routine == none {
			return nil, false
		}
	}
	index := a.labels.find(name, routine)
	if index == none {
		return nil, false
	}
	return a.labels.at(index), true
}

func (a *assembler) undefinedLabel(name string, routine int32) error {
	if strings.HasPrefix(name, ".") {
		name = string(a.labels.name(routine)) + name
	}
	known := map[string]bool{}
	for _, label := range a.Labels {
		known[label.Name] = true
	}
	return text.Undefined("label", name, known)
}
