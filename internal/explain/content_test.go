package explain_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"bcd35/internal/calc"
	"bcd35/internal/explain"
	"bcd35/internal/testkit/calctest"
)

// onePhase tells some directives as the only phase of a key.
func onePhase(t *testing.T, directives string) *explain.Phase {
	return &tell(t, ".phase p \"P\"\n"+directives+"\nno operation").Phases[0]
}

func TestAPowersBaseIsBracketedWhereItCouldBeMisread(t *testing.T) {
	phase := onePhase(t, ".number a1 whole=1 exponent=-21\n.number a2 whole=-3\n.number a3 whole=3\n.say \"{a1}^2 {a2} ^ 2 {a3}^2 2*{a1}\"")
	if got, want := phase.Lines[0].Text, "(1e-21)^2 (-3) ^ 2 3^2 2*1e-21"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestASourceWithReasonsSaysNothingEmptyOrTwice(t *testing.T) {
	const equations = `.phase p "P"
		.equation "0 = 0"
		.equation "2 + 3 = 5 = 5"
		.phase q "Q"
		.equation "2 + 3 = 5"
		no operation`
	for source, want := range map[string]string{
		equations: "p 0-0 | 0 = 0 | 2 + 3 = 5 = 5 | q 0-1 | 2 + 3 = 5",
		strings.Replace(equations, "\n", "\n.why \"So.\"\n", 1): "p 0-0 | 2 + 3 = 5 | q 0-1",
	} {
		if got := transcript(tell(t, source)); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestAReasonGathersItsSentencesOnce(t *testing.T) {
	phase := onePhase(t, `.number n whole=2
		.why "First {n}."
		.why "Never." if s1
		.why "Then {late}."
		.why "Last."
		.why "First 2."
		.number late whole=3`)
	if phase.Why != "First 2. Last." || len(phase.Lines) != 1 || phase.Lines[0].Text != "f:5 needs {late}, which this key has not named." {
		t.Errorf("got %+v", phase)
	}
}

func TestFramesAndCaptions(t *testing.T) {
	phase := onePhase(t, `.caption "Before any frame"
		.picture circle angle="1"
		.number n whole=2
		.picture line at="{n}*3" goal="10" unit="°" label="hop {n}"
		.caption "one"
		.caption "two {n}"
		no operation
		.picture line at="1/0"
		.caption "Of a frame that cannot be drawn"
		.picture line at="1e200"
		.picture line at="7"`)
	want := "&{line ° [{0 map[at:6 goal:10] hop 2 [one two 2]} {1 map[at:7]  []}]}"
	if got := fmt.Sprint(phase.Picture); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestReasonsAndPicturesCannotFlood(t *testing.T) {
	long := strings.Repeat("x", 480)
	story := tell(t, strings.ReplaceAll(`.phase p "P"
	loop:	.number n digits=a
		.why "{n} LONG"
		.work "{n} + 1e300 = 1e-300"
		.picture fan x="1" y="{n}" label="LONG" unit="LONG"`+strings.Repeat("\n.caption \"LONG\"", 9)+`
		a + 1 -> a[w]
		if no carry go to loop`, "LONG", long))
	p := story.Phases[0]
	frame := p.Picture.Frames[0]
	if got := fmt.Sprint(len(p.Why), len(p.Lines), len(p.Picture.Frames), len(frame.Caption), len(frame.Label)); got != "1000 16 400 4 24" {
		t.Errorf("the reason, the lines, the frames, the captions and a label come to %s", got)
	}
	if size := len(story.Transcript(79, true)); size > 10_000 || story.LimitNotice == "" {
		t.Errorf("%d bytes, and the limit %q", size, story.LimitNotice)
	}
}

func TestWorkingIsSetOutInColumns(t *testing.T) {
	for _, c := range []struct{ steps, want string }{
		{"0 + 0.06*1.23 = 0.0738; 0.0738 + 9*1.23 = 11.1438", `
   0.0738  0.06×1.23
+ 11.07    9×1.23
= 11.1438`},
		{"1 - x = 1e-40", `
      1
-     ?  x
≈ 1e-40`},
		{"2/2 - 0.5 = 0.5", `
  1    2/2
- 0.5
= 0.5`},
		{"3.55 - 3*1.13 = 0.16; 0.16 - 0.1*1.13 = 0.047", `
  3.55
- 3.39   3×1.13
= 0.16
- 0.113  0.1×1.13
= 0.047`},
		{"0.25 + 1e-7 = 0.2500001; 0.25 + 1/3 = 0.58", `
  0.25
+ 0.0000001
≈ 0.25
+ 0.33333333333333  1/3
≈ 0.58`},
	} {
		phase, got := onePhase(t, ".say \"1 + 1 = 2\"\n.work \""+strings.ReplaceAll(c.steps, "; ", "\"\n.work \"")+`"`), ""
		for _, row := range phase.Working() {
			if got += "\n" + row.String(); row.IsTerm() != strings.ContainsAny(row.Sign, "+-") {
				t.Errorf("%s is a term: %t", row, row.IsTerm())
			}
		}
		if got != c.want {
			t.Errorf("got%s\nwant%s", got, c.want)
		}
	}
}

func TestTheTranscriptHasReasonsAndPicturesOnlyAsALesson(t *testing.T) {
	story := tell(t, `.phase first "Begin"
		.why "It is so."
		.picture line at="0" goal="1"
		.caption "Nothing yet"
		.say "Look:"
		.say "Closely."
		.work "1 + 2 = 3"
		.work "3 + 4 = 7"
		.equation "1/3 = 0.3"
		no operation
		.phase longer_name "End"
		no operation`)
	const want = `phase       cycles
first            1  Begin.
                    Look:
                    Closely.
                        1
                      + 2
                      = 3
                      + 4
                      = 7
                      1/3 ≈ 0.3
longer_name      1  End.
`
	if got := story.Transcript(60, false); got != want {
		t.Errorf("got\n%s", got)
	}
	const wrapped = "phase cycles\np          1  One two\n              three.\n"
	if got := tell(t, ".phase p \"One two three\"\nno operation").Transcript(22, false); got != wrapped {
		t.Errorf("got\n%s", got)
	}
	for _, part := range []string{"Begin.\n                    Why: It is so.\n", "⣀⣀⣀", "Nothing yet\n", "0.3\n\nlonger_name"} {
		if got := story.Transcript(60, true); !strings.Contains(got, part) {
			t.Errorf("%q is not in\n%s", part, got)
		}
	}
}

func TestTheMainPhase(t *testing.T) {
	const line, fan, work = ".picture line at=\"1\"\n", ".picture fan x=\"1\" y=\"0\"\n", ".work \"1 + 1 = 2\"\n.work \"2 + 1 = 3\"\n"
	for want, phases := range map[string][4]string{
		"a": {line + line, line, ".say \"x\"\n"},
		"b": {fan, fan + fan, line + line + line},
		"c": {line, "", work},
		"d": {"", "", "", line},
	} {
		source := ""
		for i, directives := range phases {
			source += fmt.Sprintf(".phase %c \"P\"\n%sno operation\n", 'a'+i, directives)
		}
		if got := tell(t, source).MainPhase().Name; got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
	if main := tell(t, ".phase p \"P\"\nno operation").MainPhase(); main != nil {
		t.Errorf("got %+v", main)
	}
}

func TestTheFanOfASineIsTheMachinesOwnTurns(t *testing.T) {
	story, _ := calctest.Tell(t, calc.Builtin(), calctest.Parse("sin 20"))
	frames, counts := story.MainPhase().Picture.Frames, map[string]int{}
	for i, frame := range frames[1:] {
		before, after := complex(frames[i].Values["x"], frames[i].Values["y"]), complex(frame.Values["x"], frame.Values["y"])
		counts[fmt.Sprintf("%.7f", after/before)]++ // a turn multiplies by 1 + i/10^j
	}
	// 20 = 3×5.7106 + 5×0.57294 + 6×0.000573 + 0.0000573 + 0.000032
	want := "map[(1.0000000+0.0000010i):1 (1.0000000+0.0000100i):6 (1.0000000+0.0100000i):5 (1.0000000+0.1000000i):3]"
	last := frames[len(frames)-1].Values
	if got := fmt.Sprint(counts); got != want || math.Abs(math.Atan2(last["y"], last["x"])-math.Pi/9) > 1e-12 {
		t.Errorf("the turns are %s, and end at %v", got, last)
	}
}

func TestEachLimitSaysWhatIsLeftOut(t *testing.T) {
	for directives, want := range map[string]string{
		`.say "x"`:                                                 "16 lines, 0 frames: Some lines are left out",
		strings.Repeat(".say \"x\"\n", 20):                         "200 lines, 0 frames: Some lines are left out",
		`.picture line at="1"`:                                     "0 lines, 400 frames: A picture is cut short",
		strings.Repeat(".number n whole=1\n", 60):                  "0 lines, 0 frames: The key passes its directives too often",
		".probe t\nno operation\n.probe t\nno operation\n.probe t": "0 lines, 0 frames: Only the first 2000 steps",
	} {
		story := tell(t, ".phase p \"P\"\nloop: "+directives+"\na + 1 -> a[x]\nif no carry go to loop") // 1,000 times
		first, frames := story.Phases[0], 0
		if first.Picture != nil {
			frames = len(first.Picture.Frames)
		}
		if got := fmt.Sprintf("%d lines, %d frames: %s", len(first.Lines), frames, story.LimitNotice); !strings.HasPrefix(got, want) {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
