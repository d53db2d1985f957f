package keyboard

import (
	"cmp"
	"io"
	"slices"
	"strings"

	"bcd35/internal/host/text"
)

// A ScriptReader yields a script a line at a time, in constant memory.
type ScriptReader struct {
	name    string
	literal bool
	lines   *text.Scanner
}

// NewScriptReader reads from r. The name identifies it in error messages. For literal, see ParseLine.
func NewScriptReader(name string, r io.Reader, literal bool) *ScriptReader {
	return &ScriptReader{name: name, literal: literal, lines: text.NewScanner(name, r)}
}

// A cell such as #DIV/0! starts a comment, so its number would go missing unnoticed. The nearest word gets a warning.
var errorCell = text.Pattern(`^#(N/A\b|(DIV/0|NULL|NUM|REF|VALUE|SPILL|CALC)!|NAME\?)`)

// Next returns the words of the next line that has any. At the end it returns none, and no error.
func (s *ScriptReader) Next() ([]Word, error) {
	var skipped string
	for s.lines.Scan() {
		line := s.lines.Line()
		words, err := ParseLine(line, s.literal)
		if err != nil {
			return nil, s.At(err.Column, err.Cause)
		}
		if comment := strings.IndexByte(line, '#'); comment >= 0 {
			skipped = cmp.Or(skipped, errorCell().FindString(line[comment:]))
		}
		if len(words) > 0 {
			words[len(words)-1].spreadsheetError = skipped
			return words, nil
		}
	}
	return nil, s.lines.Err()
}

// At places a message at a column of the latest line.
func (s *ScriptReader) At(column int, cause error) error {
	return &text.Error{File: s.name, Line: s.lines.Number(), Column: column, Cause: cause}
}

// CheckScript reads a script to its end, and returns its first fault.
func CheckScript(name string, r io.Reader) error {
	script := NewScriptReader(name, r, false)
	for {
		if words, err := script.Next(); words == nil {
			return err
		}
	}
}

// ReadWords returns all the words of a short script.
func ReadWords(name string, r io.Reader) (all []Word, err error) {
	script := NewScriptReader(name, r, false)
	for {
		words, err := script.Next()
		if words == nil {
			return all, err
		}
		all = append(all, words...)
	}
}

// Script writes keys, pressed from power-on, as words that press exactly the same keys.
// Digits that no number word would type, such as 007, are written as key codes.
func Script(keys []Key) string {
	var out strings.Builder
	var e Entry
	const longestRun, longestLine = 20, 200
	for lineStart := 0; len(keys) > 0; {
		run := keys[:min(len(keys), longestRun)]
		if end := slices.IndexFunc(run, func(k Key) bool { return !k.IsDigit() && k != Point }); end >= 0 {
			run = run[:max(1, end)]
		}
		out.WriteString(e.spell(run))
		for _, k := range run {
			e = e.After(k)
		}
		keys = keys[len(run):]
		if hasResult := e.Settled() && run[0] != Enter; hasResult || len(keys) == 0 || out.Len()-lineStart > longestLine {
			out.WriteByte('\n')
			lineStart = out.Len()
		} else {
			out.WriteByte(' ')
		}
	}
	return out.String()
}

// spell writes a run of keys as one word if there is a word that presses exactly those, and otherwise as key codes.
func (e Entry) spell(run []Key) string {
	var names, codes []string
	for _, k := range run {
		names, codes = append(names, k.String()), append(codes, k.code())
	}
	spelled := strings.Join(names, "")
	if w, err := parseWord(spelled, false); err == nil && slices.Equal(e.KeysFor(w), run) {
		return spelled
	}
	return strings.Join(codes, " ")
}
