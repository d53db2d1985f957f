package explain

import (
	"fmt"
	"math"
	"path/filepath"
	"slices"
	"strings"

	"bcd35/internal/explain/picture"
	"bcd35/internal/host/text"
	"bcd35/internal/notes"
	"bcd35/internal/truth/formula"
)

// This file adds a note's text or picture to the current phase.

// A loop may pass a note a million times. These bound what comes of it.
const (
	maxLines    = 200
	maxRepeats  = 16   // times that one directive adds a line; a register has 14 digits
	maxReason   = 1000 // characters
	maxFrames   = 400  // in all of a key's pictures
	maxCaptions = 4    // of one frame
	maxLabel    = 24   // characters
)

func (b *storyBuilder) phase() *Phase {
	if b.story.Phases == nil {
		b.story.Phases = []Phase{{}} // finish names it
	}
	return &b.story.Phases[len(b.story.Phases)-1]
}

// filled fills in the blanks of one of a note's texts. If it cannot, the story says which name is missing.
func (b *storyBuilder) filled(note notes.Note, template notes.Template, cycle int) (s string, ok bool) {
	s, missing := b.scope.fill(template)
	if missing != "" {
		source := b.program.Lines[note.Line]
		complaint := fmt.Sprintf("%s:%d needs {%s}, which this key has not named.", filepath.Base(source.File), source.Number, missing)
		b.addLine(note, Line{Text: complaint, Cycle: cycle})
	}
	return s, missing == ""
}

func (b *storyBuilder) addSentence(note notes.Note, cycle int) {
	s, ok := b.filled(note, note.Text, cycle)
	isEquation := note.Kind != notes.Say
	// Repeats are dropped only in a source that has a .why, so that an older source prints as it always has.
	if ok && isEquation && b.program.Notes.HasReasons {
		s = withoutRepeats(s)
		ok = s != "" && !b.hasSaid(s)
	}
	if ok {
		b.addLine(note, Line{Text: s, IsEquation: isEquation, IsWork: note.Kind == notes.Work, Cycle: cycle})
	}
}

func (b *storyBuilder) hasSaid(s string) bool {
	return slices.ContainsFunc(b.story.Phases, func(p Phase) bool {
		return slices.ContainsFunc(p.Lines, func(l Line) bool { return l.Text == s })
	})
}

func (b *storyBuilder) addLine(note notes.Note, line Line) {
	if b.repeats[note.Line] == maxRepeats || b.lines == maxLines {
		b.story.LimitNotice = fmt.Sprintf("Some lines are left out: a directive speaks %d times at most, and a key has %d lines.",
			maxRepeats, maxLines)
		return
	}
	b.repeats[note.Line]++
	b.lines++
	line.Source = note.Line
	b.phase().Lines = append(b.phase().Lines, line)
}

func (b *storyBuilder) addReason(note notes.Note, cycle int) {
	if s, ok := b.filled(note, note.Text, cycle); ok && !strings.Contains(b.phase().Why, s) {
		b.phase().Why = text.Shorten(strings.TrimSpace(b.phase().Why+" "+s), maxReason)
	}
}

// addFrame leaves out a frame that has a value too large to draw, or none.
func (b *storyBuilder) addFrame(note notes.Note, cycle int) {
	b.latestFrame = nil
	if b.frames == maxFrames {
		b.story.LimitNotice = fmt.Sprintf("A picture is cut short: a key has %d frames at most.", maxFrames)
		return
	}
	b.frames++
	frame := picture.Frame{Cycle: cycle, Values: map[string]float64{}}
	for setting, template := range note.Sketch.Formulas {
		s, _ := b.filled(note, template, cycle)
		frame.Values[setting] = formula.Quick(s)
	}
	for _, v := range frame.Values {
		if !(math.Abs(v) <= picture.Largest) {
			return
		}
	}
	label, _ := b.filled(note, note.Sketch.Label, cycle)
	unit, _ := b.filled(note, note.Sketch.Unit, cycle)
	frame.Label = text.Shorten(label, maxLabel)

	phase := b.phase()
	if phase.Picture == nil || phase.Picture.Kind != note.Name {
		phase.Picture = &picture.Picture{Kind: note.Name, Unit: text.Shorten(unit, maxLabel)}
	}
	phase.Picture.Frames = append(phase.Picture.Frames, frame)
	b.latestFrame = &phase.Picture.Frames[len(phase.Picture.Frames)-1]
}

func (b *storyBuilder) addCaption(note notes.Note, cycle int) {
	if s, ok := b.filled(note, note.Text, cycle); ok && b.latestFrame != nil && len(b.latestFrame.Caption) < maxCaptions {
		b.latestFrame.Caption = append(b.latestFrame.Caption, s)
	}
}
