package microcode_test

import (
	"fmt"
	"strings"
	"testing"

	"bcd35/microcode"
)

// noteMistakes give the one error of a directive, which stands on line 3 of a small source.
var noteMistakes = map[string]string{
	`.say "{angel}"`:                          `undefined number "angel"; the nearest is "angle"`,
	`.say "x" if angel > 1`:                   `undefined number "angel"`,
	`.say "x" if sin`:                         `undefined flag "sin"; the nearest is "sine"`,
	`.say "x" if angle>1`:                     `after if, write tests`,
	`.say "x" if sine and`:                    `after if, write tests`,
	`.say "x" if words = 1`:                   `"words" is a text, and a number is needed`,
	`.say "{angle:99}"`:                       `"{angle:99" is no blank`,
	`.say "x`:                                 `the text has no closing quote`,
	`.say x`:                                  `write .say "TEXT"`,
	`.equation "{angle}"`:                     `write .equation "LEFT = RIGHT"`,
	`.phase "no name"`:                        `write .phase NAME "SENTENCE"`,
	`.phase one "at {angle}"`:                 `.phase takes no blanks`,
	`.number n digits=g`:                      `unknown register "g"`,
	`.number n digits=x`:                      `unknown register "x"`,
	`.number n digits=a[14]`:                  `"a[14]" names no digits`,
	`.number n digits=a exponent=c+`:          `"c+" is not a short sum`,
	`.number n digits=a exponent=-j`:          `undefined number "j"`,
	`.number n digit=a`:                       `unknown setting "digit"`,
	`.number n exponent=c`:                    `say where the number is`,
	`.number n whole=c sign=c`:                `whole= takes no other setting`,
	`.number m digits=a`:                      `m is a register`,
	`.number words digits=a`:                  `"words" names a number in one place and a text in another`,
	`.series s "{digit}" counts=c[wp]`:        `write .series`,
	`.column n "heading"`:                     `.column belongs under a .table`,
	`.work "{angle} * 2 = 4"`:                 `write .work "BEFORE + TERM = AFTER"`,
	`.work "{angle} + 2"`:                     `write .work "BEFORE + TERM = AFTER"`,
	`.why "{angel}"`:                          `undefined number "angel"`,
	`.picture spiral x="1"`:                   `unknown picture "spiral": the kinds are circle fan line triangle`,
	`.picture fan x="1"`:                      `a fan needs y="FORMULA"`,
	`.picture fan x="1" z="2"`:                `unknown setting "z=": a fan takes x= y= goal= label= unit=`,
	`.picture fan x=angle y="2"`:              `write .picture KIND SETTING="TEXT"`,
	`.picture circle angle="{angel}"`:         `undefined number "angel"`,
	`.tell nothing`:                           `undefined passage "nothing"`,
	`.end`:                                    `.end belongs after a .passage`,
	`.passage open`:                           `the passage needs an .end`,
	`.base 3`:                                 `write .base 2 or 10`,
	`.say "` + strings.Repeat("é", 501) + `"`: `the text is longer than the limit of 500`,
}

func TestAMistakeInANoteHasItsPlace(t *testing.T) {
	for directive, want := range noteMistakes {
		_, err := microcode.AssembleText("f", ".number angle digits=a\n.text words \"\"\n  "+directive+"\nreturn\n.flag sine s9")
		if mistakes, _ := err.(microcode.SourceErrors); len(mistakes) != 1 || !strings.HasPrefix(mistakes[0].Error(), "f:3:3: "+want) {
			t.Errorf("%s: got %v, want %s", directive, err, want)
		}
	}
	for source, want := range map[string]string{
		"return\n.say \"late\"":                           "f:2:1: .say describes the instruction after it, and there is none",
		".passage p\n.end\n.passage p\n.end\nreturn":      `f:3:1: repeated passage "p"`,
		".passage p\n.base 2\n.end\nreturn":               `f:2:1: .base belongs outside a .passage`,
		".passage p\nreturn\n.end":                        `f:1:1: the passage needs an .end before the next instruction`,
		".passage p if s1\n.end\nreturn":                  `f:1:1: write .passage NAME`,
		".passage p\n.end p\nreturn":                      `f:2:1: write .end alone`,
		".tell p\nreturn\n.passage p\n.say \"{n}\"\n.end": `f:4:1: undefined number "n"`,
		".table t \"T\"\n.column n \"n\"\nreturn":         `f:2:1: undefined number "n"`,
		".table t \"T\"\n.table t \"U\"\nreturn":          `f:2:1: repeated table "t"`,
		strings.Repeat(".say \"x\"\n", 4097) + "return":   "f:4097:1: a source may explain itself in 4096 directives at most",
	} {
		if _, err := microcode.AssembleText("f", source); !strings.HasPrefix(fmt.Sprint(err), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestNotesEmitNoWordAndKeepTheirSemicolons(t *testing.T) {
	program, err := microcode.AssembleText("f", "here: .PHASE One “first; then: more” ; a \"comment\"\nreturn")
	if err != nil {
		t.Fatal(err)
	}
	if note := program.Notes.At[0][0]; program.Image.Len() != 1 || note.Name != "one" || note.Text[0].Text != "first; then: more" {
		t.Errorf("%d words, and %+v", program.Image.Len(), note)
	}
}
