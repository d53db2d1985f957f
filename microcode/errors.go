package microcode

import (
	"fmt"
	"slices"
	"strings"

	"bcd35/internal/host/text"
)

// maxErrors ends the run on a file that is not microcode at all.
const maxErrors = 200

// A SourceError is one mistake in a source.
type SourceError struct {
	File         string
	Line, Column int
	Cause        string
	Text         string // the line itself

	order int
}

// Error returns file:line:column: cause.
func (e SourceError) Error() string {
	return fmt.Sprintf("%s:%d:%d: %s", e.File, e.Line, e.Column, e.Cause)
}

// SourceErrors are all the mistakes in a source, in its order.
type SourceErrors []SourceError

// Error lists each mistake with its line.
func (all SourceErrors) Error() string {
	var out []string
	for _, e := range all {
		out = append(out, text.Printable(e.Error()), "    "+text.Printable(text.Shorten(strings.TrimSpace(e.Text), 160)))
	}
	return strings.Join(out, "\n")
}

func (all SourceErrors) inOrder() SourceErrors {
	slices.SortStableFunc(all, func(x, y SourceError) int { return x.order - y.order })
	return all
}

// A place is a spot in the source: an index into Program.Lines, and a column.
type place struct{ line, column int }

// here returns a place in the current line.
func (a *assembler) here(column int) place { return place{a.keepLine(), column} }

func (a *assembler) fail(at place, format string, args ...any) {
	if a.gaveUp() {
		return
	}
	cause := fmt.Sprintf(format, args...)
	if len(a.errors) == maxErrors-1 {
		cause += fmt.Sprintf(" (giving up after %d errors)", maxErrors)
	}
	a.errors = append(a.errors, a.sourceError(at, cause))
}

func (a *assembler) warn(at place, format string, args ...any) {
	a.Warnings = append(a.Warnings, a.sourceError(at, fmt.Sprintf(format, args...)))
}

func (a *assembler) sourceError(at place, cause string) SourceError {
	line := a.Lines[at.line]
	return SourceError{line.File, line.Number, at.column, cause, line.Text, at.line}
}

func (a *assembler) gaveUp() bool { return len(a.errors) >= maxErrors || a.isForeign }

func (a *assembler) where(line int) string {
	return fmt.Sprintf("%s:%d", a.Lines[line].File, a.Lines[line].Number)
}
