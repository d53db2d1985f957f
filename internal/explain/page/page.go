// Package page writes the story of one key as a web page that needs no other file.
// Without scripts it is a handout. Its script steps through a recording that is made here, and calculates nothing.
package page

import (
	_ "embed"
	"html/template"
	"strings"
	"sync"

	"bcd35/cpu"
	"bcd35/internal/calc"
	"bcd35/internal/explain"
)

// MaxSize is the size of the largest page, in bytes.
const MaxSize = 600_000

var (
	//go:embed page.html
	markup string
	//go:embed page.css
	style string
	//go:embed page.js
	script string
)

var pageTemplate = sync.OnceValue(func() *template.Template { return template.Must(template.New("page").Parse(markup)) })

// limits say how much of a key goes on its page.
type limits struct {
	maxRecording  int // bytes
	maxCharacters int // of one text
	maxFrames     int // of a picture that follows the stepper
}

// defaultLimits is more than any key of a built-in ROM needs.
var defaultLimits = limits{maxRecording: 420_000, maxCharacters: 2000, maxFrames: 160}

// Render returns the page. If that would be larger than MaxSize, it is cut short and says so.
func Render(key explain.KeyRun) string {
	subject := recordStates(key)
	runners := race(subject)
	for l := defaultLimits; ; l = (limits{l.maxRecording / 2, l.maxCharacters / 2, l.maxFrames / 2}) {
		var out strings.Builder
		if err := pageTemplate().Execute(&out, newDocument(subject, runners, l)); err != nil {
			panic(err) // only a mistake in the template can cause it
		}
		if out.Len() <= MaxSize || l.maxCharacters == 0 {
			return out.String()
		}
	}
}

// maxStates bounds the memory that a runaway takes. No more cycles than this are recorded.
const maxStates = 40_000

// A run is a key with its story.
type run struct {
	explain.KeyRun
	story  *explain.Story
	states []cpu.State // by the number of instructions done
}

func recordStates(key explain.KeyRun) *run {
	r, last := &run{KeyRun: key, story: key.Story()}, key.After
	key.Replay(func(c *calc.Calculator) {
		if len(r.states) < maxStates {
			r.states, last = append(r.states, c.CPU), *c
		}
	})
	_ = last.Work(1) // After is later, since it has settled. A fault leaves the state as it was.
	r.states = append(r.states, last.CPU)
	return r
}

// race runs the same calculation on the built-in ROM of the other base, and returns the two runs with base ten first.
// Without two results there is no race.
func race(subject *run) []*run {
	if !subject.HasResult() {
		return nil
	}
	isBinary, rom := subject.After.ROM.Base() == 2, calc.Builtin()
	if !isBinary {
		rom, _ = calc.Named("binary")
	}
	key := explain.Calculate(rom, subject.Job)
	switch {
	case !key.HasResult():
		return nil
	case isBinary:
		return []*run{recordStates(key), subject}
	}
	return []*run{subject, recordStates(key)}
}
