package microcode_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"bcd35/microcode"
)

// numbered repeats a format with a number that counts up.
func numbered(format string, count int) string {
	var out strings.Builder
	for n := range count {
		fmt.Fprintf(&out, format, n)
	}
	return out.String()
}

func TestAVeryLongSourceKeepsTheLinesThatMatter(t *testing.T) {
	const padding = 110_000
	files := map[string]string{
		"main.asm": numbered("l%d:|", padding) + `.say "above"|work: ; it works|.say "below"|.in:|.include "two.asm"|.include "two.asm"|` +
			`.include "quiet.asm"|.include "empty.asm"|go to l109999|go to work.in|; the end`,
		"two.asm":   "; twice||||.digits 12",
		"quiet.asm": "; no word",
		"empty.asm": "",
	}
	p, err := assemble(files)
	if err != nil {
		t.Fatal(err)
	}
	if len(p.Lines) > 100_020 || len(p.Labels) > 20_001 {
		t.Errorf("%d lines and %d labels are kept", len(p.Lines), len(p.Labels))
	}
	if got := p.Lines[100_000]; got.Number != 100_001 || !strings.HasPrefix(got.Text, "(10000 line(s)") {
		t.Errorf("the gap is marked by %+v", got)
	}
	for file := range files {
		if !slices.ContainsFunc(p.Lines, func(l microcode.Line) bool { return l.File == file }) {
			t.Errorf("no line names %s", file)
		}
	}
	index, _ := p.LineAt(5)
	routine, _ := p.Routine(5)
	if line := p.Lines[index]; line.Number != padding+10 || line.Text != "go to work.in" || routine.Name != "work" {
		t.Errorf("word 5 is from %+v, in %+v", line, routine)
	}
	above, below := p.Notes.At[0][0].Line, p.Notes.At[0][1].Line
	if first, second := p.Notes.Landings[4], p.Notes.Landings[5]; first > above || second <= below {
		t.Errorf("the jumps land on lines %d and %d, and the notes are on %d and %d", first, second, above, below)
	}

	listing := p.Listing()
	twice := "==== two.asm\n              1  ; twice\n              2\n%04o:0130     5  .digits 12\n%04o:0230\n==== main.asm\n"
	for _, want := range []string{
		" 105000  l104999:\n", fmt.Sprintf(twice, 0, 1), fmt.Sprintf(twice, 2, 3), "0005:0003 110010  go to work.in\n", "; the end\n",
	} {
		if !strings.Contains(listing, want) {
			t.Errorf("the listing lacks %q, and ends\n%s", want, listing[len(listing)-900:])
		}
	}
}

func TestMistakesLateInAVeryLongSourceHaveTheirPlace(t *testing.T) {
	_, err := assemble(map[string]string{"main.asm": numbered("l%d:|", 110_000) + "l7:|l109000:|;|go to gone"})
	want := `main.asm:110001:1: repeated label "l7": first at main.asm:8
    l7:
main.asm:110002:1: repeated label "l109000"
    l109000:
main.asm:110004:7: undefined label "gone"
    go to gone`
	if fmt.Sprint(err) != want {
		t.Errorf("got %v", err)
	}
}

func TestTheLastProbeAtAnAddressIsAlwaysKept(t *testing.T) {
	p, err := assemble(map[string]string{"main.asm": numbered(".probe p%d|", 3000) + "return|.probe next|return"})
	if err != nil {
		t.Fatal(err)
	}
	if n := len(p.Probes); n != microcode.Size+1 || p.Probes[n-2].Phase != "p2999" || p.Probes[n-1].Phase != "next" {
		t.Errorf("%d probes, ending with %+v", n, p.Probes[n-2:])
	}
}
