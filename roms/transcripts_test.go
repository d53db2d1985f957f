package roms_test

import (
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"bcd35/internal/calc/keyboard"
	"bcd35/internal/explain"
	"bcd35/internal/explain/picture"
	"bcd35/internal/notes"
	"bcd35/internal/testkit"
	"bcd35/internal/testkit/calctest"
	"bcd35/microcode"
	"bcd35/roms"
)

// testdata/explained has a file for each ROM, which holds its explanation of each line that starts with "$ ".
// The rest of that line is words as for eval, or single keys after --keys. To add a case, add such a line and run
//
//	go test ./roms -run Transcripts -update
//
// and then read what has changed.
func TestTranscriptsHoldEverySentence(t *testing.T) {
	appears := map[string]bool{} // by place in the source; a shared line may be for one of the ROMs only
	for _, name := range roms.Names() {
		path := filepath.Join("testdata", "explained", name+".txt")
		file, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		kept := strings.ReplaceAll(string(file), "\r\n", "\n")
		w := transcriber{sentences: sentencesOf(romNamed(name).Program()), reasons: map[string]bool{}}
		for line := range strings.Lines(kept) {
			if words, isCase := strings.CutPrefix(strings.TrimSpace(line), "$ "); isCase {
				w.add(words, explainLastKey(t, name, words))
			}
		}
		for _, s := range w.sentences {
			appears[s.place] = appears[s.place] || s.appears
		}
		testkit.Transcript(t, path, w.String())
	}
	for _, place := range slices.Sorted(maps.Keys(appears)) {
		if !appears[place] {
			t.Errorf("no transcript has %s", place)
		}
	}
}

func explainLastKey(t *testing.T, rom, line string) (told *explain.Story) {
	line, literal := strings.CutPrefix(line, "--keys ")
	words, wrong := keyboard.ParseLine(line, literal)
	if wrong != nil {
		t.Fatal(wrong)
	}
	c := switchedOnWith(t, romNamed(rom))
	for _, word := range words {
		for _, key := range c.KeysFor(word) {
			err := c.Hold(key)
			if err == nil {
				told, err = calctest.Finish(&c)
			}
			if err != nil {
				t.Fatalf("%s on %s: %v", line, rom, err)
			}
		}
	}
	return told
}

// A sentence is the words of one directive.
type sentence struct {
	place   string
	kind    notes.Kind
	source  int            // index into the program's lines
	table   string         // of a row, which has no kind
	pattern *regexp.Regexp // matches it whatever fills its blanks
	appears bool
}

func sentencesOf(program *microcode.Program) (all []*sentence) {
	book := program.Notes
	worded := []notes.Kind{notes.Phase, notes.Retitle, notes.Why, notes.Say, notes.Equation, notes.Work, notes.Caption}
	for _, run := range slices.Concat(slices.Collect(maps.Values(book.At)), slices.Collect(maps.Values(book.Passages))) {
		for _, note := range run {
			if line := program.Lines[note.Line]; slices.Contains(worded, note.Kind) {
				place := fmt.Sprintf("%s:%d", filepath.Clean(line.File), line.Number)
				all = append(all, &sentence{place: place, kind: note.Kind, source: note.Line, pattern: patternOf(note.Text)})
			}
		}
	}
	for name, table := range book.Tables {
		for _, row := range table.Rows {
			pattern := patternOf(row.Text)
			all = append(all, &sentence{place: fmt.Sprintf("the row %q of table %s", pattern, name), table: name, pattern: pattern})
		}
	}
	return all
}

func patternOf(template notes.Template) *regexp.Regexp {
	var parts []string
	for _, piece := range template {
		parts = append(parts, regexp.QuoteMeta(piece.Text))
	}
	return regexp.MustCompile(strings.Join(parts, ".*"))
}

// A transcriber writes one ROM's file. To keep that short enough to read, it gives each reason once,
// describes pictures in words, and has a step's caption or row only if its sentence is new.
type transcriber struct {
	strings.Builder
	sentences []*sentence
	reasons   map[string]bool
}

func (w *transcriber) add(words string, told *explain.Story) {
	const width = 110
	for i := range told.Phases {
		w.abridge(&told.Phases[i])
	}
	fmt.Fprintf(w, "$ %s\n%s", words, told.Transcript(width, true))
	for _, row := range told.Steps.Rows {
		if w.mark(func(s *sentence) bool { return s.table == row.Section.Phase && s.pattern.MatchString(row.Says) }) {
			fmt.Fprintf(w, "[row] %s: %s\n", row.Section.Title, row.Says)
		}
	}
	w.WriteString("\n\n")
}

func (w *transcriber) abridge(phase *explain.Phase) {
	w.markText(phase.Says, notes.Phase, notes.Retitle)
	w.markText(phase.Why, notes.Why)
	for _, line := range phase.Lines {
		w.mark(func(s *sentence) bool { return s.table == "" && s.source == line.Source })
	}
	if reason := phase.Why; w.reasons[reason] {
		phase.Why = ""
	} else {
		w.reasons[reason] = true
	}
	if phase.Picture == nil {
		return
	}
	shown := []explain.Line{{Text: "[picture] " + phase.Picture.Draw(picture.AllSteps, picture.MinColumns, picture.MinRows).Description}}
	for _, frame := range phase.Picture.Frames {
		for _, caption := range frame.Caption {
			if w.markText(caption, notes.Caption) {
				shown = append(shown, explain.Line{Text: "[caption] " + caption})
			}
		}
	}
	phase.Picture, phase.Lines = nil, append(shown, phase.Lines...)
}

func (w *transcriber) markText(text string, kinds ...notes.Kind) (isNew bool) {
	return w.mark(func(s *sentence) bool {
		return s.table == "" && slices.Contains(kinds, s.kind) && s.pattern.MatchString(text)
	})
}

// mark notes that some sentences appear, and reports whether any of them is new.
func (w *transcriber) mark(matches func(*sentence) bool) (isNew bool) {
	for _, s := range w.sentences {
		if !s.appears && matches(s) {
			s.appears, isNew = true, true
		}
	}
	return isNew
}
