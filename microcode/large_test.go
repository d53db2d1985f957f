package microcode_test

import (
	"fmt"
	"strings"
	"testing"

	"bcd35/internal/testkit"
	"bcd35/microcode"
)

// The first 100,000 lines are kept whole, and the first 20,000 labels.
func TestAVeryLongSourceKeepsTheLinesThatMatter(t *testing.T) {
	p := mustAssemble(t, `<100005 l#:|>.say "above"|work: ; it works|.say "below"|.in:|.include "two.asm"|.include "two.asm"|`+
		`.include "quiet.asm"|.include "empty.asm"|go to l100004|go to work.in|; the end`)
	var kept strings.Builder
	for _, line := range p.Lines[99_999:] {
		fmt.Fprintf(&kept, "%s:%d: %s\n", line.File, line.Number, line.Text)
	}
	listing := p.Listing()
	testkit.Transcript(t, "testdata/long.txt", kept.String()+"\n"+listing[strings.Index(listing, "          100000 "):])

	if routine, _ := p.Routine(5); len(p.Labels) != 20_001 || routine.Name != "work" {
		t.Errorf("%d labels are kept, and word 5 is in %+v", len(p.Labels), routine)
	}
	above, below := p.Notes.At[0][0].Line, p.Notes.At[0][1].Line
	if first, second := p.Notes.Landings[4], p.Notes.Landings[5]; first > above || second <= below {
		t.Errorf("the jumps land on lines %d and %d, and the notes are on %d and %d", first, second, above, below)
	}
}

func TestMistakesLateInAVeryLongSourceHaveTheirPlace(t *testing.T) {
	want := `main.asm:100006:1: repeated label "l19999": first at main.asm:20000
main.asm:100007:1: repeated label "l20000"
main.asm:100009:7: undefined label "gone"
`
	if got := messages("<100005 l#:|>l19999:|l20000:|;|go to gone"); got != want {
		t.Errorf("got %s", got)
	}
}

func TestLocalLabelsOfAVeryLongNameAreNotAllListed(t *testing.T) {
	p := mustAssemble(t, strings.Repeat("n", 300_000)+":|<1000 .l#:|>go to .l999")
	if len(p.Labels) != 4 { // whose names pass 1 MiB
		t.Errorf("%d labels are listed", len(p.Labels))
	}
}

func TestTheLastProbeAtAnAddressIsAlwaysKept(t *testing.T) {
	p := mustAssemble(t, "<3000 .probe p#|>return|.probe next|return")
	if n := len(p.Probes); n != microcode.Size+1 || p.Probes[n-2].Phase != "p2999" || p.Probes[n-1].Phase != "next" {
		t.Errorf("%d probes, ending with %+v", n, p.Probes[n-2:])
	}
}
