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

// This file adds what a note says or draws to the phase in hand.

// A loop may pass a note a million times. These bound what comes of it.
const (
	maxLines    = 200
	maxRepeats  = 16   // of one line's note; a register has 14 digits
	maxReason   = 1000 // characters
	maxFrames   = 400  // in all of a key's pictures
	maxCaptions = 4    // of one frame
	maxLabel    = 24   // characters
)

func (t *teller) phase() *Phase {
	if t.story.Phases == nil {
		t.story.Phases = []Phase{{}} // finish names it
	}
	return &t.story.Phases[len(t.story.Phases)-1]
}

// filled fills in the blanks of one of a note's texts. If it cannot, the story says which name is missing.
func (t *teller) filled(note notes.Note, template notes.Template, cycle int) (s string, ok bool) {
	s, missing := t.scope.fill(template)
	if missing != "" {
		source := t.program.Lines[note.Line]
		complaint := fmt.Sprintf("%s:%d needs {%s}, which this key has not named.", filepath.Base(source.File), source.Number, missing)
		t.addLine(note, Line{Text: complaint, Cycle: cycle})
	}
	return s, missing == ""
}

func (t *teller) say(note notes.Note, cycle int) {
	s, ok := t.filled(note, note.Text, cycle)
	isEquation := note.Kind != notes.Say
	// A source with no reasons may be from before this rule, and keeps all its equations.
	if ok && isEquation && t.program.Notes.HasReasons {
		s = withoutRepeats(s)
		ok = s != "" && !t.hasSaid(s)
	}
	if ok {
		t.addLine(note, Line{Text: s, IsEquation: isEquation, IsWork: note.Kind == notes.Work, Cycle: cycle})
	}
}

func (t *teller) hasSaid(s string) bool {
	return slices.ContainsFunc(t.story.Phases, func(p Phase) bool {
		return slices.ContainsFunc(p.Lines, func(l Line) bool { return l.Text == s })
	})
}

func (t *teller) addLine(note notes.Note, line Line) {
	if t.repeats[note.Line] == maxRepeats || t.lines == maxLines {
		t.story.Limit = fmt.Sprintf("Some lines are left out: a directive speaks %d times at most, and a key has %d lines.",
			maxRepeats, maxLines)
		return
	}
	t.repeats[note.Line]++
	t.lines++
	line.Source = note.Line
	t.phase().Lines = append(t.phase().Lines, line)
}

func (t *teller) addReason(note notes.Note, cycle int) {
	if s, ok := t.filled(note, note.Text, cycle); ok && !strings.Contains(t.phase().Why, s) {
		t.phase().Why = text.Shorten(strings.TrimSpace(t.phase().Why+" "+s), maxReason)
	}
}

// addFrame leaves out a frame that has a value too large to draw, or none.
func (t *teller) addFrame(note notes.Note, cycle int) {
	t.latestFrame = nil
	if t.frames == maxFrames {
		t.story.Limit = fmt.Sprintf("A picture is cut short: a key has %d frames at most.", maxFrames)
		return
	}
	t.frames++
	frame := picture.Frame{Cycle: cycle, Values: map[string]float64{}}
	for setting, template := range note.Sketch.Formulas {
		s, _ := t.filled(note, template, cycle)
		frame.Values[setting] = formula.Quick(s)
	}
	for _, v := range frame.Values {
		if !(math.Abs(v) <= picture.Largest) {
			return
		}
	}
	label, _ := t.filled(note, note.Sketch.Label, cycle)
	unit, _ := t.filled(note, note.Sketch.Unit, cycle)
	frame.Label = text.Shorten(label, maxLabel)

	phase := t.phase()
	if phase.Picture == nil || phase.Picture.Kind != note.Name {
		phase.Picture = &picture.Picture{Kind: note.Name, Unit: text.Shorten(unit, maxLabel)}
	}
	phase.Picture.Frames = append(phase.Picture.Frames, frame)
	t.latestFrame = &phase.Picture.Frames[len(phase.Picture.Frames)-1]
}

func (t *teller) addCaption(note notes.Note, cycle int) {
	if s, ok := t.filled(note, note.Text, cycle); ok && t.latestFrame != nil && len(t.latestFrame.Caption) < maxCaptions {
		t.latestFrame.Caption = append(t.latestFrame.Caption, s)
	}
}
