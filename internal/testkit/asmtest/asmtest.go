// Package asmtest writes sources of microcode on one line, for the tests of the assembler and its notes.
package asmtest

import (
	"os"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"bcd35/internal/testkit"
)

var repetition = regexp.MustCompile(`<(\d+) (.*?[^-])>`)

// Source expands a source in which | ends a line, and <3 TEXT> is three copies of the text, with each # numbered from 0.
func Source(short string) string {
	long := repetition.ReplaceAllStringFunc(short, func(match string) string {
		groups := repetition.FindStringSubmatch(match)
		count, _ := strconv.Atoi(groups[1])
		var copies strings.Builder
		for n := range count {
			copies.WriteString(strings.ReplaceAll(groups[2], "#", strconv.Itoa(n)))
		}
		return copies.String()
	})
	return strings.ReplaceAll(long, "|", "\n")
}

// Transcript checks a file in which each line that starts with "$ " is a short source, and is followed by its result.
// A line that starts with "# " is a heading. To add a case, add its line, run the test with -update, and read the result.
func Transcript(t *testing.T, path string, result func(short string) string) {
	file, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	var out strings.Builder
	for line := range strings.Lines(strings.ReplaceAll(string(file), "\r\n", "\n")) {
		if short, isCase := strings.CutPrefix(line, "$ "); isCase {
			out.WriteString(line + result(strings.TrimSuffix(short, "\n")))
		} else if strings.HasPrefix(line, "# ") {
			out.WriteString("\n" + line)
		}
	}
	testkit.Transcript(t, path, strings.TrimPrefix(out.String(), "\n"))
}
