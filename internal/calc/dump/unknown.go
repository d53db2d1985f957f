package dump

import (
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"bcd35/internal/host/text"
	"bcd35/internal/notes"
	"bcd35/microcode"
)

// This file words the refusal of a file that is no ROM.

const formsRead = "a ROM is a source, lines of address:word, or an array in C, JavaScript or Rust"

// A tally counts a file's lines by whether the assembler knows what they are, right or wrong.
type tally struct {
	known, strange int
	firstStrange   microcode.SourceError
	hasIncludes    bool
}

func tallyLines(path, content string, mistakes microcode.SourceErrors) (t tally) {
	for _, m := range mistakes {
		switch {
		case m.File != path:
			t.hasIncludes = true
		case strings.HasPrefix(m.Cause, "unknown instruction"), strings.HasPrefix(m.Cause, "unknown directive"):
			if t.strange == 0 {
				t.firstStrange = m
			}
			t.strange++
		}
	}
	t.known = statementsIn(content, mistakes) - t.strange
	return t
}

func (t tally) areMostlySource() bool { return t.hasIncludes || t.strange == 0 || t.known >= t.strange }

// mayBeShortSource gives a few lines the benefit of the doubt, since their errors make a short message too.
func (t tally) mayBeShortSource(path string) bool {
	const fewLines = 5
	return t.strange <= fewLines && (t.known > 0 || strings.EqualFold(filepath.Ext(path), ".asm"))
}

// statementsIn counts the lines with more than a label and a comment, as far as the assembler has read.
func statementsIn(content string, mistakes microcode.SourceErrors) (count int) {
	last := mistakes[len(mistakes)-1].Line
	gaveUp := slices.ContainsFunc(mistakes, func(m microcode.SourceError) bool { return strings.Contains(m.Cause, "(giving up") })
	number := 0
	for line := range strings.Lines(content) {
		number++
		if gaveUp && number > last {
			break
		}
		code, _, _ := notes.CutComment(line)
		code = strings.TrimSpace(text.Plain(code))
		isLabel := strings.HasSuffix(code, ":") && !strings.Contains(code, " ")
		if code != "" && !isLabel {
			count++
		}
	}
	return count
}

// signatures name files by their first bytes.
var signatures = []struct{ start, kind string }{
	{"PK\x03\x04", "a zip archive or an office document"},
	{"\x1f\x8b", "a gzip archive"},
	{"%PDF-", "a PDF document"},
	{`{\rtf`, "an RTF document"},
	{"\x89PNG", "a picture"},
	{"\xff\xd8\xff", "a picture"},
	{"\x7fELF", "a compiled program"},
}

func kindBySignature(data string) (kind string, known bool) {
	for _, s := range signatures {
		if strings.HasPrefix(data, s.start) {
			return s.kind, true
		}
	}
	return "", false
}

// textKinds name texts by how their lines look. The first that matches wins.
var textKinds = []struct {
	pattern func() *regexp.Regexp
	kind    string
}{
	{text.Pattern(`\A%PDF-`), "a PDF document"},
	{text.Pattern(`(?i)<(!doctype html|html)\b`), "a web page with no array of numbers"},
	{text.Pattern(`(?m)^==== .*\n.{9} +1\b`), "a listing from bcd35 asm"},
	{text.Pattern(`\A:[[:xdigit:]]{10,}\s`), "in Intel HEX format"},
	{text.Pattern(`\A# bcd35 keys`), "a script of keys"},
	{text.Pattern(`(?m)^\s*(#include\b|(int|void|fn|function|const|var|let|static|pub) .*[;{]\s*$)`), "a program with no array of numbers"},
	{text.Pattern(`\A[\s,;[:xdigit:]]*\d[\s,;[:xdigit:]]*\z`), "a table of numbers"},
}

// undecodable words the error for a file that cannot be read as text.
func undecodable(path, data string, cause error) error {
	kind, known := kindBySignature(data)
	if !known {
		return fmt.Errorf("%w; %s", cause, formsRead)
	}
	return &text.Error{File: path, Cause: fmt.Errorf("this seems to be %s; %s", kind, formsRead)}
}

func unknownText(path, content string, stranger microcode.SourceError) error {
	const enough = 4096
	kind := "ordinary text"
	for _, k := range textKinds {
		if k.pattern().MatchString(content[:min(len(content), enough)]) {
			kind = k.kind
			break
		}
	}
	cause := fmt.Errorf("%s is no instruction, and the file seems to be %s; %s", text.Quote(strings.TrimSpace(stranger.Text)), kind, formsRead)
	return &text.Error{File: path, Line: stranger.Line, Cause: cause}
}
