package explain

import (
	"cmp"
	"fmt"
	"slices"
	"sort"

	"bcd35/internal/calc"
	"bcd35/internal/explain/picture"
	"bcd35/internal/notes"
	"bcd35/microcode"
)

// A loop may pass a note a million times. Past these, the rest of the key is not told.
const (
	maxNotesPassed = 50_000
	maxPhases      = 60
)

// leadIn is how many cycles a key may take to reach its first phase, and still count as part of it.
const leadIn = 32

// A teller follows one key, instruction by instruction, and builds its Story.
type teller struct {
	program   *microcode.Program
	leavesOut []notes.Kind
	story     Story
	scope     scope
	rows      rowReader
	holders   holders

	path        []microcode.Address // a word for each cycle
	jumped      bool                // the latest instruction leaves its place
	latestFrame *picture.Frame      // that a caption belongs to
	silent      bool                // a limit was reached

	// What has been used of the limits.
	passed, lines, frames int
	repeats               map[int]int // by source line
}

// watch acts on the notes before the next instruction.
func (t *teller) watch(c *calc.Calculator) {
	cycle := len(t.path)
	t.scope.machine = &c.CPU
	t.holders.follow(&c.CPU, cycle)
	for _, note := range t.notesPassed(c.CPU.PC) {
		t.pass(note, cycle)
	}
	t.rows.read(&t.scope, cycle, &t.holders)

	t.path = append(t.path, c.CPU.PC)
	switch c.Next().Op {
	case microcode.Call, microcode.SelectROM, microcode.DispatchKey:
		t.jumped = true
	case microcode.GoTo:
		t.jumped = !c.CPU.Carry
	default:
		t.jumped = false
	}
}

// notesPassed leaves out the notes above the label that a jump has landed on.
func (t *teller) notesPassed(pc microcode.Address) []notes.Note {
	book := t.program.Notes
	all := book.At[notes.Address(pc)]
	if t.silent || all == nil {
		return nil
	}
	if !t.jumped {
		return all
	}
	label, named := book.Landings[notes.Address(t.path[len(t.path)-1])]
	if !named {
		label = book.FirstLabel[notes.Address(pc)]
	}
	return all[sort.Search(len(all), func(i int) bool { return all[i].Line >= label }):]
}

func (t *teller) pass(note notes.Note, cycle int) {
	t.passed++
	if !t.silent && t.passed > maxNotesPassed {
		t.fallSilent(cycle)
	}
	if t.silent || slices.Contains(t.leavesOut, note.Kind) || !t.scope.holds(note.If) {
		return
	}
	switch note.Kind {
	case notes.Phase:
		t.begin(note.Name, note.Text[0].Text, cycle)
	case notes.Retitle:
		t.phase().Says = note.Text[0].Text
	case notes.Say, notes.Equation, notes.Work:
		t.say(note, cycle)
	case notes.Why:
		t.addReason(note, cycle)
	case notes.Picture:
		t.addFrame(note, cycle)
	case notes.Caption:
		t.addCaption(note, cycle)
	case notes.Tell:
		for _, told := range t.program.Notes.Passages[note.Name] {
			t.pass(told, cycle)
		}
	case notes.Number:
		n, known := t.scope.read(note.Reading)
		t.scope.name(note.Name, n, known)
		t.holders.note(note.Name, n, cycle)
	case notes.Derive:
		n, known := t.scope.workOut(note.Text)
		t.scope.name(note.Name, n, known)
	case notes.Text:
		t.scope.texts[note.Name], _ = t.scope.fill(note.Text)
	case notes.Series:
		t.scope.texts[note.Name] = t.scope.series(note)
	}
}

func (t *teller) begin(name, says string, cycle int) {
	phases := t.story.Phases
	if n := len(phases); n > 0 && phases[n-1].Name == name && phases[n-1].Says == says {
		return
	}
	if len(phases) == maxPhases {
		t.fallSilent(cycle)
		return
	}
	t.story.Phases = append(phases, Phase{Name: name, Says: says, From: cycle})
}

func (t *teller) fallSilent(cycle int) {
	t.silent = true
	t.story.Phases = append(t.story.Phases, Phase{Name: "untold", Says: "The rest of the key", From: cycle})
	t.story.Limit = "The key passes its directives too often, so the rest is not told."
}

// finish returns the story of what has been watched.
func (t *teller) finish() *Story {
	s := t.story
	s.Cycles, s.Holdings = len(t.path), t.holders.log
	s.Steps, s.BorrowedTables = Table{Rows: t.rows.rows}, t.rows.borrowed
	if t.rows.cutShort {
		s.Limit = cmp.Or(s.Limit, fmt.Sprintf("Only the first %d steps are shown.", maxRows))
	}
	if len(t.program.Probes) == 0 {
		s.Loops = laps(t.program, t.path)
	}
	if s.Phases == nil {
		s.Phases = outline(t.program, t.path)
		s.Limit = "This ROM has no directives to explain the key, so no more can be told than where its cycles went."
		return &s
	}
	s.Phases = t.completed(slices.Clone(s.Phases))
	return &s
}

// completed makes the phases cover all cycles. Work before the first directive is named by its routine.
func (t *teller) completed(phases []Phase) []Phase {
	if first := phases[0]; first.Name != "" && first.From > leadIn {
		phases = slices.Insert(phases, 0, Phase{})
	}
	phases[0].From = 0
	for i := range phases {
		phases[i].To = len(t.path)
		if i+1 < len(phases) {
			phases[i].To = phases[i+1].From
		}
	}
	if first := &phases[0]; first.Name == "" {
		first.Name, first.Says = describe(t.program, t.path[:max(1, first.To)])
	}
	return slices.DeleteFunc(phases, func(p Phase) bool { return p.From == p.To && p.Lines == nil })
}
