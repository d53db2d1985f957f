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

// A loop may pass a note a million times. Past these limits, the rest of the key is not explained.
const (
	maxNotesPassed = 50_000
	maxPhases      = 60
)

// leadIn is how many cycles a key may take to reach its first phase, and still count as part of it.
const leadIn = 32

// A storyBuilder follows one key, instruction by instruction, and builds its Story.
type storyBuilder struct {
	program      *microcode.Program
	skippedKinds []notes.Kind
	story        Story
	scope        scope
	rows         rowReader
	names        registerNames

	path         []microcode.Address // a word for each cycle
	jumped       bool                // the latest instruction was a jump that was taken
	latestFrame  *picture.Frame      // the frame that a caption would belong to
	limitReached bool                // no more notes are applied

	// What has been used of the limits.
	passed, lines, frames int
	repeats               map[int]int // by source line
}

// watch acts on the notes before the next instruction.
func (b *storyBuilder) watch(c *calc.Calculator) {
	cycle := len(b.path)
	b.scope.machine = &c.CPU
	b.names.update(&c.CPU, cycle)
	for _, note := range b.notesPassed(c.CPU.PC) {
		b.applyNote(note, cycle)
	}
	b.rows.read(&b.scope, cycle, &b.names)

	b.path = append(b.path, c.CPU.PC)
	switch c.Next().Op {
	case microcode.Call, microcode.SelectROM, microcode.DispatchKey:
		b.jumped = true
	case microcode.GoTo:
		b.jumped = !c.CPU.Carry
	default:
		b.jumped = false
	}
}

// notesPassed leaves out the notes above the label that a jump has landed on.
func (b *storyBuilder) notesPassed(pc microcode.Address) []notes.Note {
	book := b.program.Notes
	all := book.At[notes.Address(pc)]
	if b.limitReached || all == nil {
		return nil
	}
	if !b.jumped {
		return all
	}
	label, named := book.Landings[notes.Address(b.path[len(b.path)-1])]
	if !named {
		label = book.FirstLabel[notes.Address(pc)]
	}
	return all[sort.Search(len(all), func(i int) bool { return all[i].Line >= label }):]
}

func (b *storyBuilder) applyNote(note notes.Note, cycle int) {
	b.passed++
	if !b.limitReached && b.passed > maxNotesPassed {
		b.stopAtLimit(cycle)
	}
	if b.limitReached || slices.Contains(b.skippedKinds, note.Kind) || !b.scope.holds(note.If) {
		return
	}
	switch note.Kind {
	case notes.Phase:
		b.beginPhase(note.Name, note.Text[0].Text, cycle)
	case notes.Retitle:
		b.phase().Says = note.Text[0].Text
	case notes.Say, notes.Equation, notes.Work:
		b.addSentence(note, cycle)
	case notes.Why:
		b.addReason(note, cycle)
	case notes.Picture:
		b.addFrame(note, cycle)
	case notes.Caption:
		b.addCaption(note, cycle)
	case notes.Tell:
		for _, story := range b.program.Notes.Passages[note.Name] {
			b.applyNote(story, cycle)
		}
	case notes.Number:
		n, known := b.scope.read(note.Reading)
		b.scope.setNumber(note.Name, n, known)
		b.names.assign(note.Name, n, cycle)
	case notes.Derive:
		n, known := b.scope.evaluate(note.Text)
		b.scope.setNumber(note.Name, n, known)
	case notes.Text:
		b.scope.texts[note.Name], _ = b.scope.fill(note.Text)
	case notes.Series:
		b.scope.texts[note.Name] = b.scope.series(note)
	}
}

func (b *storyBuilder) beginPhase(name, says string, cycle int) {
	phases := b.story.Phases
	if n := len(phases); n > 0 && phases[n-1].Name == name && phases[n-1].Says == says {
		return
	}
	if len(phases) == maxPhases {
		b.stopAtLimit(cycle)
		return
	}
	b.story.Phases = append(phases, Phase{Name: name, Says: says, From: cycle})
}

func (b *storyBuilder) stopAtLimit(cycle int) {
	b.limitReached = true
	b.story.Phases = append(b.story.Phases, Phase{Name: "untold", Says: "The rest of the key", From: cycle})
	b.story.LimitNotice = "The key passes its directives too often, so the rest is not told."
}

// finish returns the story of what has been watched.
func (b *storyBuilder) finish() *Story {
	s := b.story
	s.Cycles, s.NameChanges = len(b.path), b.names.log
	s.Steps, s.BorrowedTables = Table{Rows: b.rows.rows}, b.rows.borrowed
	if b.rows.cutShort {
		s.LimitNotice = cmp.Or(s.LimitNotice, fmt.Sprintf("Only the first %d steps are shown.", maxRows))
	}
	if len(b.program.Probes) == 0 {
		s.Loops = laps(b.program, b.path)
	}
	if s.Phases == nil {
		s.Phases = outline(b.program, b.path)
		s.LimitNotice = "This ROM has no directives to explain the key, so no more can be told than where its cycles went."
		return &s
	}
	s.Phases = b.coverAllCycles(slices.Clone(s.Phases))
	return &s
}

// coverAllCycles makes the phases cover all cycles. Work before the first directive is named by its routine.
func (b *storyBuilder) coverAllCycles(phases []Phase) []Phase {
	if first := phases[0]; first.Name != "" && first.From > leadIn {
		phases = slices.Insert(phases, 0, Phase{})
	}
	phases[0].From = 0
	for i := range phases {
		phases[i].To = len(b.path)
		if i+1 < len(phases) {
			phases[i].To = phases[i+1].From
		}
	}
	if first := &phases[0]; first.Name == "" {
		first.Name, first.Says = describe(b.program, b.path[:max(1, first.To)])
	}
	return slices.DeleteFunc(phases, func(p Phase) bool { return p.From == p.To && p.Lines == nil })
}
