package microcode

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"bcd35/internal/notes"
	"bcd35/internal/text"
)

// A reference is an instruction that waits for all labels to be known.
type reference struct {
	statement
	address Address
	routine string
	start   place
}

type assembler struct {
	*Program
	read      func(path string) ([]byte, error)
	including []string // the open files, outermost first
	bytesRead int
	errors    SourceErrors

	page, offset int // where the next word goes
	routine      int // index into Labels, or -1
	labels       map[string]int
	constants    map[string]int
	flagNames    *[Flags]string
	parsed       map[string]statement // most lines are repeats, and the built-in ROM is assembled at every start
	references   []reference
	notes        []pendingNote
	landings     map[notes.Address]int // by a jump's address: the line of its label
	overflows    []place
	excess       map[place]int // by the first word that did not fit: how many did not
}

// Assemble reads the source at path, and the files that it includes, through read.
// Mistakes in the source come back together, as SourceErrors.
func Assemble(path string, read func(path string) ([]byte, error)) (*Program, error) {
	a := &assembler{
		Program: &Program{Flags: map[string]int{}, Lines: make([]Line, 0, Size)}, read: read, routine: -1, flagNames: new([Flags]string),
		parsed: map[string]statement{}, references: make([]reference, 0, Size),
		labels: map[string]int{}, constants: map[string]int{}, excess: map[place]int{}, landings: map[notes.Address]int{},
	}
	for n := range Flags {
		a.Flags[fmt.Sprint("s", n)] = n
	}
	if err := a.file(path); err != nil {
		return nil, err
	}
	a.resolveReferences()
	a.readNotes()
	for _, first := range a.overflows {
		a.fail(first, "page overflow: %d word(s) from here on do not fit the page's %d", a.excess[first], PageSize)
	}
	if len(a.errors) > 0 {
		slices.SortStableFunc(a.errors, func(x, y SourceError) int { return cmp.Compare(x.order, y.order) })
		return nil, a.errors
	}
	if a.Image.Len() == 0 {
		return nil, &text.Error{File: path, Cause: errors.New("the source holds no instructions")}
	}
	return a.Program, nil
}

// AssembleText assembles a source that includes no other file.
func AssembleText(name, source string) (*Program, error) {
	return Assemble(name, func(path string) ([]byte, error) {
		if path != name {
			return nil, errors.ErrUnsupported
		}
		return []byte(source), nil
	})
}

func (a *assembler) file(path string) error {
	data, err := a.read(path)
	if err != nil {
		return text.FileError(path, err)
	}
	if a.bytesRead += len(data); a.bytesRead > text.MaxFile {
		return &text.Error{File: path, Cause: errors.New("the source and its includes pass the limit of 4 MiB")}
	}
	a.including = append(a.including, path)
	defer func() { a.including = a.including[:len(a.including)-1] }()
	lines := text.NewScanner(path, bytes.NewReader(data))
	for blank := false; !a.gaveUp() && lines.Scan(); blank = lines.Line() == "" {
		if blank && lines.Line() == "" { // one of a run is kept; millions would fill memory
			continue
		}
		a.Lines = append(a.Lines, Line{File: path, Number: lines.Number(), Text: lines.Line()})
		a.line(len(a.Lines) - 1)
	}
	return lines.Err()
}

// line assembles [label:] [instruction or directive] [; comment].
func (a *assembler) line(index int) {
	code, _, _ := notes.CutComment(a.Lines[index].Text)
	code = text.Plain(code)
	start := place{index, column(code, 0)}
	label, code := cutLabel(code)
	if label != "" {
		a.defineLabel(strings.ToLower(label), start)
		start.column = column(code, 0)
	}
	switch trimmed := strings.TrimSpace(code); {
	case trimmed == "":
	case trimmed[0] == '.':
		if err := a.directive(trimmed, start); err != nil {
			a.fail(start, "%v", err)
		}
	default:
		a.instruction(strings.ToLower(trimmed), start)
	}
}

func (a *assembler) routineName() string {
	if a.routine < 0 {
		return ""
	}
	return a.Labels[a.routine].Name
}

func (a *assembler) defineLabel(name string, start place) {
	bare, local := strings.CutPrefix(name, ".")
	if !isName(bare) {
		a.fail(start, "%s is no name: use letters, digits and _, with no digit first", text.Quote(name))
		return
	}
	if local {
		name = a.routineName() + name
	}
	if first, repeated := a.labels[name]; repeated {
		a.fail(start, "repeated label %s: first at %s", text.Quote(name), a.where(a.Labels[first].Line))
		return
	}
	a.labels[name] = len(a.Labels)
	if !local {
		a.routine = len(a.Labels)
	}
	a.Labels = append(a.Labels, Label{name, at(a.page, a.offset), start.line})
}

func (a *assembler) instruction(code string, start place) {
	s, ok := a.parsed[code]
	if !ok {
		s, ok = parseStatement(code)
	}
	if !ok {
		code = text.Shorten(code, 80)
		a.fail(start, "unknown instruction %s; the nearest is %s", text.Quote(code), text.Quote(nearestInstruction(code)))
		a.emit(0, start) // keeps later addresses, and so later errors, true
		return
	}
	if a.parsed[code] = s; s.form.far {
		a.emit(table[DelayedSelectROM].base, start)
	}
	if address, ok := a.emit(table[s.form.op].base, start); ok && table[s.form.op].operand != noOperand {
		a.references = append(a.references, reference{s, address, a.routineName(), start})
	}
}

// emit puts a word at the next address, and reports whether there was room for it.
func (a *assembler) emit(word Word, start place) (Address, bool) {
	address := at(a.page, a.offset)
	a.offset++
	if a.offset > PageSize {
		if a.offset == PageSize+1 {
			a.overflows = append(a.overflows, start)
		}
		a.excess[a.overflows[len(a.overflows)-1]]++
		return 0, false
	}
	if other, taken := a.LineAt(address); taken {
		a.fail(start, "overlap: address %s is already filled by %s", address, a.where(other))
		return 0, false
	}
	a.Image.Set(address, word)
	a.words[address] = wordInfo{line: start.line, routine: a.routine, flags: a.flagNames}
	line := &a.Lines[start.line]
	if line.Words == 0 {
		line.Address = address
	}
	line.Words++
	return address, true
}
