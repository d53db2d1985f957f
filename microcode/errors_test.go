package microcode_test

import (
	"errors"
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"bcd35/internal/testkit/asmtest"
	"bcd35/microcode"
)

// messages returns a source's errors or else its warnings, one a line.
func messages(source string) string {
	program, err := assemble(source)
	all, isList := errors.AsType[microcode.SourceErrors](err)
	var out strings.Builder
	switch {
	case err == nil:
		fmt.Fprintf(&out, "%d word(s)\n", program.Image.Len())
		all = program.Warnings
	case !isList:
		fmt.Fprintln(&out, err)
	}
	for _, e := range all {
		fmt.Fprintln(&out, filepath.ToSlash(e.Error()))
	}
	return out.String()
}

func TestMistakes(t *testing.T) { asmtest.Transcript(t, "testdata/mistakes.txt", messages) }

func TestMistakesInPlacing(t *testing.T) { asmtest.Transcript(t, "testdata/placing.txt", messages) }

func TestAnErrorShowsItsLineSafelyAndBriefly(t *testing.T) {
	_, err := assemble("\t.loop ; \x1b[31m|.loop ;<200 x>")
	const cause = `unknown directive ".loop"; a local label ends with a colon`
	want := "main.asm:1:2: " + cause + "\n    .loop ; \ufffd[31m\n" +
		"main.asm:2:1: " + cause + "\n    .loop ;" + strings.Repeat("x", 150) + "..."
	if fmt.Sprint(err) != want {
		t.Errorf("got  %s\nwant %s", err, want)
	}
}

func TestTheAssemblerGivesUpAfter200Errors(t *testing.T) {
	for _, c := range []struct {
		source string
		want   int
	}{
		{"<199 .x|>", 199}, {"<200 .x|>", 200}, {"<150 9: .x|>", 200}, {"<250 go to x|>", 200},
		{"<250 .say|>return", 200}, {`<250 .say "{x}"|>return`, 200}, {"<250 .org 377|.digits 12|>", 200},
	} {
		_, err := assemble(c.source)
		all, _ := errors.AsType[microcode.SourceErrors](err)
		if len(all) != c.want || strings.HasSuffix(all[c.want-1].Cause, " (giving up after 200 errors)") != (c.want == 200) {
			t.Errorf("%s: %d errors, ending with %v", c.source, len(all), all[max(0, len(all)-1):])
		}
	}
}
