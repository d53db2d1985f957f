package microcode

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"bcd35/internal/host/text"
	"bcd35/internal/notes"
)

// note sets a directive aside until all flags and names are known.
func (a *assembler) note(name, operands string) error {
	if len(a.notes) == notes.MaxDirectives {
		return fmt.Errorf("a source may explain itself in %d directives at most", notes.MaxDirectives)
	}
	a.notes = append(a.notes, notes.Directive{
		Name: name, Operands: operands, Address: notes.Address(a.address()), Line: a.keepLine(), Column: a.column,
	})
	a.lastLabelOrNote = a.address()
	return nil
}

// readNotes makes Program.Notes of the directives that were set aside.
func (a *assembler) readNotes() {
	for i, n := range a.notes {
		line, filled := a.LineAt(Address(n.Address))
		a.notes[i].HasWord = filled && line >= n.Line || len(a.overflows) > 0 // an overflow has its own error
	}
	book, mistakes := notes.Parse(a.notes, a.Flags, maxErrors)
	for _, m := range mistakes {
		a.fail(location{m.Line, m.Column}, "%v", m.Cause)
	}
	book.Landings, book.FirstLabel = a.landings, map[notes.Address]int{}
	for label := range a.symbols.all() {
		address := notes.Address(label.address)
		if _, found := book.FirstLabel[address]; !found && book.At[address] != nil {
			book.FirstLabel[address] = int(label.line)
		}
	}
	a.Notes = book
}

var (
	probeStage    = regexp.MustCompile(`^j=(\d\d?)-p$`)
	probeRegister = regexp.MustCompile(`^(` + strings.Join(notes.Roles, "|") + `)=([a-fm])$`)
	spacedSign    = regexp.MustCompile(` ?([=-]) ?`)
)

func (a *assembler) probe(args []string) error {
	p := Probe{Address: a.address(), Phase: args[0], Registers: map[string]string{}}
	for setting := range strings.FieldsSeq(spacedSign.ReplaceAllString(strings.Join(args[1:], " "), "$1")) {
		if m := probeStage.FindStringSubmatch(setting); m != nil {
			p.JBase, _ = strconv.Atoi(m[1])
		} else if m := probeRegister.FindStringSubmatch(setting); m != nil {
			p.Registers[m[1]] = m[2]
		} else {
			return fmt.Errorf("%s is not j=N-p, or digit, constant, remainder, x or y = a register", text.Quote(setting))
		}
	}
	a.addProbe(p)
	return nil
}

// addProbe bounds the memory that probes take: once there are as many as the ROM has addresses,
// a new probe replaces the latest one at its address.
func (a *assembler) addProbe(p Probe) {
	if latest, taken := a.probeAt[p.Address]; taken && len(a.Probes) >= Size {
		a.Probes[latest] = p
		return
	}
	a.probeAt[p.Address] = len(a.Probes)
	a.Probes = append(a.Probes, p)
}
