package microcode

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"bcd35/internal/host/text"
	"bcd35/internal/notes"
)

// An overflow is a run of words that do not fit their page.
type overflow struct {
	first location
	words int
}

type assembler struct {
	*Program
	lineKeeper
	labelKeeper

	files     fileSet
	seenFiles map[*sourceFile]bool
	including []*sourceFile // the open files, outermost first
	bytesRead int
	column    int // of the label or statement that is being assembled
	errors    SourceErrors

	page, offset        int // where the next word goes
	lastLabelOrNote     Address
	hasLeftAddress0     bool
	hasPageDirective    bool
	continuesOnNextPage bool // when a page is full
	wrongArchitecture   bool
	constants           map[string]int
	flagNames           *[Flags]string
	references          []reference
	notes               []notes.Directive
	landings            map[notes.Address]int // by a jump's address: the line of its label
	probeAt             map[Address]int       // index into Probes
	overflows           []overflow
	placing             *placing // nil unless the source has .place
}

// Assemble reads the source at path, and the files that it includes, through read.
// Mistakes in the source come back together, as SourceErrors.
func Assemble(path string, read func(path string) ([]byte, error)) (*Program, error) {
	files := fileSet{read, map[string]*sourceFile{}}
	a := newAssembler(files)
	err := a.readSource(path)
	if err == nil && a.needsMorePages() { // which is only known at the end, so the source is read again
		a = newAssembler(files)
		a.continuesOnNextPage = true
		err = a.readSource(path)
	}
	if err != nil {
		return nil, err
	}
	if a.placing != nil && !a.placeWords() {
		// The words have no addresses, so errors about where the jumps lead would be false.
		a.references = slices.DeleteFunc(a.references, func(r reference) bool { return r.form.isJump() || r.form.op == SelectROM })
	}
	a.resolveReferences()
	a.readNotes()
	for _, o := range a.overflows {
		a.fail(o.first, "page overflow: %d word(s) from here on do not fit the page's %d", o.words, PageSize)
	}
	if len(a.errors) > 0 {
		slices.SortStableFunc(a.errors, func(x, y SourceError) int { return x.order - y.order })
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

// newAssembler makes room for a source that fills the ROM. A built-in one is assembled at every start,
// and the copies that slices make as they grow would take a noticeable part of that time.
func newAssembler(files fileSet) *assembler {
	const usualLabels = Size / 4
	a := &assembler{
		Program:     &Program{Flags: map[string]int{}, Lines: make([]Line, 0, 2*Size), Labels: make([]Label, 0, usualLabels)},
		labelKeeper: labelKeeper{symbols: newSymbolTable(), routine: routine{index: none}},
		files:       files,
		seenFiles:   map[*sourceFile]bool{},
		constants:   map[string]int{},
		flagNames:   new([Flags]string),
		references:  make([]reference, 0, Size/2),
		notes:       make([]notes.Directive, 0, Size),
		landings:    make(map[notes.Address]int, usualLabels),
		probeAt:     map[Address]int{},
	}
	for n := range Flags {
		a.Flags[fmt.Sprint("s", n)] = n
	}
	return a
}

// readSource emits every word, and leaves the operands that need names for later.
func (a *assembler) readSource(path string) (err error) {
	a.main, err = a.files.open(path)
	if err != nil {
		return err
	}
	err = a.file(a.main)
	a.markGap()
	return err
}

// line assembles [label:] [instruction or directive] [; comment].
func (a *assembler) line(source string) {
	code, _, _ := notes.CutComment(source)
	code = text.Plain(code)
	label, end := notes.CutLabel(code)
	if label != "" {
		a.column = column(code, 0)
		a.report(a.defineLabel(strings.ToLower(label)))
	}
	a.column = column(code, end)
	code = strings.TrimSpace(code[end:])
	switch {
	case code == "":
	case code[0] == '.':
		a.report(a.directive(code))
	default:
		a.instruction(code)
	}
}

func (a *assembler) instruction(code string) {
	s, ok := parseStatement(strings.ToLower(code))
	if !ok {
		code = text.Shorten(strings.ToLower(code), 80)
		a.fail(a.here(), "unknown instruction %s; the nearest is %s", text.Quote(code), text.Quote(nearestInstruction(code)))
		a.emit(0) // so that later words get their true addresses, and cause no false errors
		return
	}
	if s.form.selectsROM && a.placing == nil || strings.HasPrefix(s.operand, octalMark) {
		a.Nonpareil = true
	}
	if s.form.far {
		a.emit(table[DelayedSelectROM].base)
	}
	word, isComplete := s.word()
	address, fits := a.emit(word)
	if fits && a.placing != nil {
		a.placing.endsPiece[address] = s.form.noFallThrough
	}
	if fits && !isComplete {
		a.references = append(a.references, reference{s, address, a.routine.Name, a.here()})
	}
}

// address returns where the next word goes.
func (a *assembler) address() Address { return at(a.page, a.offset) }

func (a *assembler) moveTo(address Address) {
	a.page, a.offset = address.Page(), int(address%PageSize)
	a.hasLeftAddress0 = a.hasLeftAddress0 || address != 0
}

// emit puts a word at the next address, and reports whether there was room for it.
func (a *assembler) emit(word Word) (Address, bool) {
	address := a.address()
	a.offset++
	if a.offset > PageSize {
		a.overflow()
		return 0, false
	}
	if a.continuesOnNextPage && a.offset == PageSize && a.page < Pages-1 {
		a.page, a.offset = a.page+1, 0
	}
	if other, taken := a.LineAt(address); taken {
		a.fail(a.here(), "overlap: address %s is already filled by %s", address, a.where(other))
		return 0, false
	}
	index := a.keepLine()
	a.Image.Set(address, word)
	a.words[address] = wordInfo{line: index, routine: a.listRoutine(), flags: a.flagNames}
	line := &a.Lines[index]
	if line.Words == 0 {
		line.Address = address
	}
	line.Words++
	return address, true
}

// overflow counts a word that does not fit its page. No more runs of them are kept than can be reported.
func (a *assembler) overflow() {
	if a.offset == PageSize+1 && len(a.overflows) <= maxErrors {
		a.overflows = append(a.overflows, overflow{first: a.here()})
	}
	a.overflows[len(a.overflows)-1].words++
}
