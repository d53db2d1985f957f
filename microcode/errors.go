package microcode

import (
	"fmt"
	"strings"

	"bcd35/internal/host/text"
)

// The assembler gives up after maxErrors, since the file is then unlikely to be microcode at all.
const maxErrors = 200

// A SourceError is one mistake in a source.
type SourceError struct {
	File         string
	Line, Column int
	Cause        string
	Text         string // the line itself

	order int // index into Program.Lines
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

// A location is a spot in the source: an index into Program.Lines, and a column.
type location struct{ line, column int }

// here returns the location of the label or statement that is being assembled.
func (a *assembler) here() location { return location{a.keepLine(), a.column} }

// report records an error in the current label or statement, unless it is nil.
func (a *assembler) report(err error) {
	if err != nil {
		a.fail(a.here(), "%v", err)
	}
}

func (a *assembler) fail(at location, format string, args ...any) {
	if a.gaveUp() {
		return
	}
	cause := fmt.Sprintf(format, args...)
	if len(a.errors) == maxErrors-1 {
		cause += fmt.Sprintf(" (giving up after %d errors)", maxErrors)
	}
	a.errors = append(a.errors, a.sourceError(at, cause))
}

func (a *assembler) warn(at location, format string, args ...any) {
	a.Warnings = append(a.Warnings, a.sourceError(at, fmt.Sprintf(format, args...)))
}

func (a *assembler) sourceError(at location, cause string) SourceError {
	line := a.Lines[at.line]
	return SourceError{line.File, line.Number, at.column, cause, line.Text, at.line}
}

func (a *assembler) gaveUp() bool { return len(a.errors) >= maxErrors || a.wrongArchitecture }

func (a *assembler) where(line int) string {
	return fmt.Sprintf("%s:%d", a.Lines[line].File, a.Lines[line].Number)
}
