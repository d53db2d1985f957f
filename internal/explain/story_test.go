package explain_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"bcd35/internal/calc"
	"bcd35/internal/calc/function"
	"bcd35/internal/explain"
	"bcd35/internal/testkit/calctest"
	"bcd35/microcode"
)

// tell runs some microcode as the key CLR of a ROM that has nothing else.
func tell(t testing.TB, body string) *explain.Story { return tellOf(romOf(t, body)) }

func romOf(t testing.TB, body string) *calc.ROM {
	program, err := microcode.AssembleText("f", body+"\nidle: if s0 = 0\nthen go to idle")
	if err != nil {
		t.Fatal(err)
	}
	return calc.FromProgram("f", program)
}

func tellOf(rom *calc.ROM) *explain.Story {
	c := calc.New(rom)
	return explain.RunKey(&c, function.Calculation{}).Story() // some never come to rest
}

func transcript(story *explain.Story) string {
	var parts []string
	for _, phase := range story.Phases {
		parts = append(parts, fmt.Sprintf("%s %d-%d", phase.Name, phase.From, phase.To))
		for _, line := range phase.Lines {
			parts = append(parts, line.Text)
		}
	}
	return strings.Join(parts, " | ")
}

func TestReadingsAndBlanks(t *testing.T) {
	const minusOneAndAQuarter = "13 -> p\n.digits 91250000000998\n11 -> p\n1 -> s3\n.number three whole=3\n" // -0.0125
	const undefined, missing = ".derive u \"1/0\"\n", "needs {n}, which this key has not named."
	for directives, want := range map[string]string{
		`.number n packed=c`:                                  "-0.0125",
		`.number n digits=c`:                                  "91.250000000998",
		`.number n digits=c[m] exponent=c+three-1`:            "1.25",
		`.number n digits=c[p-3] exponent=-p sign=c`:          "-2.5e-12",
		`.number n digits=c[12] exponent=13`:                  "1e13",
		`.number n complement=c`:                              "-8.749999999002",
		`.number n whole=1 exponent=9`:                        "1000000000",
		`.number n whole=1 exponent=10`:                       "1e10",
		`.number n complement=c[10-3]`:                        "-0.05",
		`.number n whole=5 exponent=12-p`:                     "50",
		`.derive n "{three} / 8 - 1"`:                         "-0.625",
		`.derive n "{three} / 0"`:                             "f:9 " + missing,
		`.number n whole=c`:                                   "-2",
		`.number n whole=c[x]+c[11-10]`:                       "1023",
		`.series n "{digit}/{factor}@{j} " counts=c[m]`:       "1/2@0 2/1.1@1 5/1.01@2 ",
		`.series n "{digit}*{step} " counts=c[9-11] j=1`:      "5*0.01 2*0.001 ",
		".number v packed=c\n.text n \"{v} - {v} + {v:2}^2\"": "-0.0125 - (-0.0125) + (-0.013)^2",

		".text n \"no\"\n.text n \"yes\" if s3 and not s4 and three >= 3 and c[s] # 0 and p < 12": "yes",
		".text n \"no\"\n.text n \"yes\" if s3 and three > 3":                                     "no",

		`.number n digits=a exponent=-9`:                                                 "0",
		".number v packed=c\n.number z whole=0\n.text n \"{v:3} {v:1} 1+{z}\"":           "-0.0125 -0.01 1+0",
		".number v whole=125\n.text n \"{v:2}\"":                                         "130",
		undefined + ".text n \"a {u} b\"":                                                "a ? b",
		undefined + ".text n \"no\"\n.text n \"yes\" if u < 1\n.text n \"yes\" if 1 > u": "no",
		".number n whole=1\n.derive n \"1/0\"":                                           "f:10 " + missing,
		undefined + ".number n whole=u":                                                  "f:10 " + missing,
		".derive u \"1e15\"\n.number n whole=1 exponent=u":                               "f:10 " + missing,
		`.number n whole=1 if s4`:                                                        "f:9 " + missing,
	} {
		story := tell(t, ".phase p \"P\"\n"+minusOneAndAQuarter+directives+"\n\n.say \"{n}\"\nno operation")
		if got := story.Phases[0].Lines[0].Text; got != want {
			t.Errorf("%s: got %s, want %s", directives, got, want)
		}
	}
}

func TestAJumpPassesOnlyTheNotesBelowItsLabel(t *testing.T) {
	story := tell(t, `
		.phase one "One"
		go to second
		.say "above"
first:	.say "between"
second:	.say "below"
		jsb routine
		.say "back"
		.phase two "Two"
after:	select rom 1
		.say "above the routine"
routine: return
		.org 0403
		.say "above the landing"
landing: .say "landed"
later:	far go to idle
		.org 0010`)
	if got, want := transcript(story), "one 0-3 | below | back | two 3-6 | landed"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestRetitleChangesTheSentenceOfThePhaseInHand(t *testing.T) {
	story := tell(t, `
		.phase one "One"
		no operation
		.retitle "Not this" if s3
		.phase two "Two"
		no operation
		.retitle "Nothing to do"
		no operation`)
	if got := transcript(story); got != "one 0-1 | two 1-3" || story.Phases[0].Says != "One" || story.Phases[1].Says != "Nothing to do" {
		t.Errorf("got %+v", story.Phases)
	}
}

func TestWorkBeforeTheFirstPhaseIsNotGivenToIt(t *testing.T) {
	story := tell(t, `
; Count to a hundred. Slowly.
count:	1 -> p
.loop:	a + 1 -> a[wp]
		if no carry go to .loop
		.phase end "End"
		no operation`)
	if got := transcript(story); got != "count 0-201 | end 201-202" || story.Phases[0].Says != "Count to a hundred" {
		t.Errorf("got %s, %q", got, story.Phases[0].Says)
	}
}

func TestALoopCannotFloodTheStory(t *testing.T) {
	const table = ".table t \"T\"\n.column v \"v\" \"((({n}\"\n.row \"{words}{words}\"\n.text words \"ab\"\n"
	for _, notes := range []string{
		".phase a \"A\"\nno operation\n.phase b \"B\"", ".phase a \"A\"\n.say \"{n}\"\n.equation \"{n} = {n}\"", ".probe t",
		".phase a \"A\"\n.text words \"{words}{words}\"\n.say \"{words}\"",
		strings.Repeat(".number n digits=a exponent=n+a[w]\n", 4000), ".probe other j=3-p x=a",
		".tell itself\n.passage itself\n.tell itself\n.tell itself\n.end",
	} {
		story := tell(t, table+"loop: .number n digits=a\n"+notes+"\na + 1 -> a[w]\nif no carry go to loop")
		size := len(transcript(story))
		if story.LimitNotice == "" || size > 20_000 || len(story.Steps.Rows) > 2000 || len(story.Phases) > 61 ||
			story.Phases[len(story.Phases)-1].To != calc.MaxCycles {
			t.Errorf("%.40s: %d bytes, %d rows, and the limit %q", notes, size, len(story.Steps.Rows), story.LimitNotice)
		}
	}
}

func TestANameFollowsItsDigitsUntilTheyChange(t *testing.T) {
	story := tell(t, `
		.phase p "P"
		12 -> p
		load constant 7
		.number seven digits=c[m]
		a exchange c[w]
		a + 1 -> a[x]
		a -> b[w]
		shift left a[w]
		no operation`)
	for cycle, want := range []string{"map[]", "map[]", "map[c:7]", "map[a:7]", "map[a:7]", "map[a:7 b:7]", "map[b:7]", "map[]"} {
		if got := fmt.Sprint(story.NamesAt(cycle)); got != want {
			t.Errorf("at cycle %d: %s, want %s", cycle, got, want)
		}
	}
}

// This is what explain does beyond eval.
func BenchmarkTell(b *testing.B) {
	for _, words := range []string{"cos 150", "pow 7 1.5"} {
		b.Run(words, func(b *testing.B) {
			for b.Loop() {
				calctest.Tell(b, calc.Builtin(), calctest.Parse(words))
			}
		})
	}
}

func TestAPassageIsToldWhereItIsNamed(t *testing.T) {
	story := tell(t, `
		.phase one "One"
		.number n whole=1
		.tell outer
		.number n whole=2
		.tell outer if s1
		.tell inner
		no operation
		.passage outer
		.say "outer {n}"
		.tell inner if n = 1
		.end
		.passage inner
		.say "inner {n}"
		.end
		.passage never_told
		.say "{undefined}"
		.end`)
	if got, want := transcript(story), "one 0-1 | outer 1 | inner 1 | inner 2"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestAPhaseThatIsBegunAgainGoesOn(t *testing.T) {
	story := tell(t, `
		.phase p "P"
		no operation
		.phase p "P"
		no operation
		.phase p "Another sentence"
		no operation`)
	if got, want := transcript(story), "p 0-2 | p 2-3"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestThePhaseAtACycleIsThatOfTheNextInstruction(t *testing.T) {
	story := tell(t, `
		.say "Before any phase"
		no operation
		.phase second "Second"
		no operation
		.picture line at="0"
		no operation
		.work "1 + 2 = 3"
		no operation
		.phase third "Third"
		no operation`)
	for cycle, want := range []int{0, 1, 1, 1, 2, 2} {
		if got := story.PhaseAt(cycle); got != want {
			t.Errorf("cycle %d is in phase %d of %s", cycle, got, transcript(story))
		}
	}
	if steps := story.Phases[1].StepCycles(); !slices.Equal(steps, []int{2, 3}) || story.Phases[0].Lines[0].Text != "Before any phase" {
		t.Errorf("the second phase has the steps %v, in %s", steps, transcript(story))
	}
}
