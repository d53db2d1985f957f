package microcode

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"bcd35/internal/notes"
	"bcd35/internal/text"
)

// A pendingNote waits for all flags and names to be known.
type pendingNote struct {
	notes.Directive
	start place
}

func (a *assembler) note(name, operands string, start place) error {
	if len(a.notes) == notes.MaxDirectives {
		return fmt.Errorf("a source may explain itself in %d directives at most", notes.MaxDirectives)
	}
	directive := notes.Directive{Name: name, Operands: operands, Address: notes.Address(at(a.page, a.offset)), Line: start.line}
	a.notes = append(a.notes, pendingNote{directive, start})
	return nil
}

func (a *assembler) readNotes() {
	directives := make([]notes.Directive, len(a.notes))
	for i, n := range a.notes {
		directives[i] = n.Directive
		line, filled := a.LineAt(Address(n.Address))
		if n.NeedsWord() && (!filled || line < n.Line) && len(a.overflows) == 0 {
			a.fail(n.start, "%s describes the instruction after it, and there is none", n.Name)
		}
	}
	book, mistakes := notes.Parse(directives, a.Flags, maxErrors)
	for _, m := range mistakes {
		a.fail(a.notes[m.Index].start, "%v", m.Cause)
	}
	book.Landings, book.FirstLabel = a.landings, map[notes.Address]int{}
	for _, label := range slices.Backward(a.Labels) {
		if address := notes.Address(label.Address); book.At[address] != nil {
			book.FirstLabel[address] = label.Line
		}
	}
	a.Notes = book
}

var (
	probeStage    = regexp.MustCompile(`^j=(\d\d?)-p$`)
	probeRegister = regexp.MustCompile(`^(digit|constant|remainder|x|y)=([a-fm])$`)
	spacedSign    = regexp.MustCompile(` ?([=-]) ?`)
)

func (a *assembler) probe(phase, settings string) error {
	p := Probe{Address: at(a.page, a.offset), Phase: phase, Registers: map[string]string{}}
	for setting := range strings.FieldsSeq(spacedSign.ReplaceAllString(settings, "$1")) {
		if m := probeStage.FindStringSubmatch(setting); m != nil {
			p.JBase, _ = strconv.Atoi(m[1])
		} else if m := probeRegister.FindStringSubmatch(setting); m != nil {
			p.Registers[m[1]] = m[2]
		} else {
			return fmt.Errorf("%s is not j=N-p, or digit, constant, remainder, x or y = a register", text.Quote(setting))
		}
	}
	a.Probes = append(a.Probes, p)
	return nil
}
