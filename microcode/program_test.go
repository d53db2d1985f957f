package microcode_test

import (
	"fmt"
	"maps"
	"reflect"
	"strings"
	"testing"

	"bcd35/internal/testkit"
	"bcd35/microcode"
)

const sample = `
	1 -> s3
	.flag old s3
	1 -> old
; Not part of the contract.

; Does it.
;   in  A
Work:	.flag new s3
.in:	if new = 0		; a comment
	then go to .in
	.include "two.asm"


	c - 1 -> c[xs]
	if no carry go to work
	far jsb helper
	go to 100
	.org 0402
helper:	jsb .end
	go to .end
.end:	.word 0100
	.page 2
	go to 0`

func TestListingAndDisassembly(t *testing.T) {
	p := mustAssemble(t, sample)
	testkit.Transcript(t, "testdata/listing.txt", p.Listing())
	testkit.Transcript(t, "testdata/disassembly.txt", microcode.Disassemble(&p.Image))
}

func TestWhatAProgramKnowsOfEachWord(t *testing.T) {
	p := mustAssemble(t, sample)
	addresses := []microcode.Address{0o100, microcode.Size} // these two have no word
	for a := range p.Image.All() {
		addresses = append(addresses, a)
	}
	var out strings.Builder
	for _, a := range addresses {
		line, routine := "no line", "no routine"
		if index, ok := p.LineAt(a); ok {
			line = fmt.Sprint(p.Lines[index].File, ":", p.Lines[index].Number)
		}
		if label, ok := p.Routine(a); ok {
			routine = label.Name
		}
		fmt.Fprintf(&out, "%s  %-11s  %-10s  s3 is %-3s  may carry: %-5t  %-22s  %s\n",
			a, line, routine, p.FlagName(a, 3), p.Image.Instruction(a).MaySetCarry(), p.Text(a), p.Explain(a))
	}
	testkit.Transcript(t, "testdata/words.txt", out.String())
}

func TestLabelsAndTheirContracts(t *testing.T) {
	p := mustAssemble(t, sample)
	for name, want := range map[string]string{
		"WORK": `work 0002 ["Does it." "  in  A"] true`, "helper.end": `helper.end 0404 [] true`, ".end": ` 0000 [] false`,
	} {
		label, found := p.Label(name)
		if got := fmt.Sprintf("%s %s %q %t", label.Name, label.Address, p.Contract(label), found); got != want {
			t.Errorf("%s: got %s, want %s", name, got, want)
		}
	}
}

func TestProbes(t *testing.T) {
	p := mustAssemble(t, ".probe Bare|return|.probe full j = 12 - p digit=c constant = m remainder=a x=b y=f|return")
	registers := map[string]string{"digit": "c", "constant": "m", "remainder": "a", "x": "b", "y": "f"}
	want := []microcode.Probe{
		{Address: 0, Phase: "bare", Registers: map[string]string{}},
		{Address: 1, Phase: "full", JBase: 12, Registers: registers},
	}
	if !reflect.DeepEqual(p.Probes, want) {
		t.Errorf("got %+v", p.Probes)
	}
}

func TestNotesKnowTheLinesOfLabels(t *testing.T) {
	p := mustAssemble(t, `go to b|a:|.say "between"|b: go to a|c: go to 1`)
	if want := map[uint16]int{0: 3, 1: 1}; !maps.Equal(p.Notes.Landings, want) {
		t.Errorf("the jumps land on lines %v", p.Notes.Landings)
	}
	if want := map[uint16]int{1: 1}; !maps.Equal(p.Notes.FirstLabel, want) {
		t.Errorf("the first labels above notes are on lines %v", p.Notes.FirstLabel)
	}
}
