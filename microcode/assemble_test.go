package microcode_test

import (
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"bcd35/microcode"
)

func assemble(files map[string]string) (*microcode.Program, error) {
	return microcode.Assemble("main.asm", func(path string) ([]byte, error) {
		source, ok := files[filepath.ToSlash(path)]
		if !ok {
			return nil, fs.ErrNotExist
		}
		return []byte(strings.ReplaceAll(source, "|", "\n")), nil
	})
}

func TestSourcesAndTheirWords(t *testing.T) {
	for source, want := range map[string]string{
		"a + 1 -> a[p]": "0000:1742",
		"  A+1->A [ P ]\t; any case, any spacing":                  "0000:1742",
		"a\u00a0–\u00a0b → a[w]":                                   "0000:1416",
		"1 -> p | 1 -> s3 | 0 -> p | 0 -> s3":                      "0000:0114 0001:0304 0002:0014 0003:0344",
		".flag busy s5 | if busy = 0 | then goto 0":                "0000:0524 0001:0003",
		".equ top 12 | top -> p | if p # top":                      "0000:1414 0001:1454",
		".digits 3.1 4":                                            "0000:0330 0001:0130 0002:0430",
		"a: | .x: jsb b.x | b: return | .x: go to .x":              "0000:0011 0001:0060 0002:0013",
		"far jsb there | .org 1005 | there: return":                "0000:0564 0001:0025 1005:0060",
		"delayed select rom x | go to x | .page 7 | x: .word 100":  "0000:1764 0001:0003 3400:0100",
		".arch classic | @14 -> p | load constant @7 | .symtab":    "0000:1414 0001:0730",
		".rom @01 | c + 1 -> c[x] | go to @017 | .word @100":       "0400:0752 0401:0077 0402:0100",
		"select rom go to x | .org @1001 | x: select rom go to @2": "0000:0420 1001:0020",
		".org 377 | select rom go to x | .rom 1 | x: return":       "0377:0220 0400:0060",
		"select rom goto_x | .page 2 | goto_x: return":             "0000:0420 1000:0060",
		".probe mine j = 12 - p x=a | no operation":                "0000:0000",
		`.include "sub/a.asm" | return`:                            "0000:0064 0001:0060",
	} {
		program, err := assemble(map[string]string{"main.asm": source, "sub/a.asm": ".include “b.asm”", "sub/b.asm": "clear status"})
		if err != nil {
			t.Errorf("%s: %v", source, err)
		} else if got := strings.Join(strings.Fields(program.Image.String()), " "); got != want {
			t.Errorf("%s: got %s, want %s", source, got, want)
		}
	}
}

func TestMistakes(t *testing.T) {
	for _, c := range []struct{ source, want string }{
		{"  shift lefft a[ms]", `main.asm:1:3: unknown instruction "shift lefft a[ms]"; the nearest is "shift left a[ms]"`},
		{"loop: go to lop", `main.asm:1:13: undefined label "lop"; the nearest is "loop"`},
		{"x: return|X: return", `main.asm:2:1: repeated label "x": first at main.asm:1`},
		{".org 376|.digits 1234", "main.asm:2:1: page overflow: 2 word(s)"},
		{"go to x|.page 1|x: return", `main.asm:1:7: jump off the page: "x" is on page 1, not 0`},
		{"return|.org 0|return", "main.asm:3:1: overlap: address 0000 is already filled by main.asm:1"},
		{`.include "loop.asm"`, "loop.asm:1:1: include cycle: main.asm -> loop.asm -> main.asm"},
		{`.include "none.asm"`, "main.asm:1:1: none.asm: file does not exist"},
		{
			"x: c + 1 -> c[x]|go to x",
			`main.asm:2:1: the word before may set carry, which would skip this jump: write "if no carry go to x"`,
		},
		{"0 -> a[q]", `main.asm:1:8: unknown field "q"`},
		{"load constant 10", "main.asm:1:15: a digit is from 0 to 9"},
		{"1 -> s12", `main.asm:1:6: undefined flag "s12"`},
		{"go to 9", `main.asm:1:7: address "9" is not one to five octal digits`},
		{
			"select rom go to x|.rom @1|x: return",
			`main.asm:1:18: "x" is at 0400, but select rom goes on at the next place in the page, 0401`,
		},
		{".rom @10", `main.asm:1:1: a page is from 0 to 7, not "@10"`},
		{"@8 -> p", `main.asm:1:1: a position is from 0 to 15, not "@8"`},
		{strings.Repeat("return|", 257), "main.asm:257:1: page overflow: 1 word(s)"},
		{".rom @0|" + strings.Repeat("return|", 257), "main.asm:258:1: page overflow: 1 word(s)"},
		{".arch classic|" + strings.Repeat("return|", 2050), "main.asm:2050:1: page overflow: 2 word(s)"},
		{"9x: return", `main.asm:1:1: "9x" is no name`},
		{".page", "main.asm:1:1: write .page NUMBER"},
		{".loop", `main.asm:1:1: unknown directive ".loop"`},
		{".digits 12a", "is not a run of decimal digits"},
		{".equ n 1|.equ n 2", `main.asm:2:1: "n" already stands for 1`},
		{".probe mine q=a", `"q=a" is not j=N-p`},
		{"; nothing", "main.asm: the source holds no instructions"},
		{"\x1b[31m", "\"\ufffd[31m\""},
		{strings.Repeat("; ", 1<<19) + "x|return", "main.asm:1: the line is longer than the limit of 1 MiB"},
	} {
		source, want := c.source, c.want
		_, err := assemble(map[string]string{"main.asm": source, "loop.asm": `.include "main.asm"`})
		if got := fmt.Sprint(err); !strings.Contains(got, want) || strings.Contains(got, "\x1b") {
			t.Errorf("%.40s:\ngot  %.200s\nwant %s", source, got, want)
		}
	}
}

func TestAllMistakesComeInOneRunAndInOrder(t *testing.T) {
	_, err := assemble(map[string]string{"main.asm": "go to nowhere|frobnicate|return|jsb gone"})
	mistakes, _ := errors.AsType[microcode.SourceErrors](err)
	var lines []int
	for _, m := range mistakes {
		lines = append(lines, m.Line)
	}
	if !slices.Equal(lines, []int{1, 2, 4}) || !strings.Contains(err.Error(), "\n    frobnicate\n") {
		t.Errorf("got %v", err)
	}
}

func TestNonpareilCodeFlowsFromPageToPage(t *testing.T) {
	// Only the last line shows whose spelling this is.
	program, err := assemble(map[string]string{"main.asm": ".org 0|" + strings.Repeat("return|", 256) + "top: go to top|.symtab"})
	if err != nil {
		t.Fatal(err)
	}
	if label, _ := program.Label("top"); label.Address != 0o400 || program.Image.Len() != 257 || !program.Nonpareil {
		t.Errorf("top is at %s, of %d words", label.Address, program.Image.Len())
	}
}

func TestALineThatFlowsOverAPageIsListedAtItsAddresses(t *testing.T) {
	listing := mustAssemble(t, ".symtab|"+words(255)+".digits 12").Listing()
	if !strings.Contains(listing, "0377:0130   257  .digits 12\n0400:0230\n") {
		t.Errorf("the listing ends\n%s", listing[len(listing)-300:])
	}
}

func TestASourceForAnotherProcessorGetsOneError(t *testing.T) {
	_, err := assemble(map[string]string{"main.asm": ".arch woodstock|binary|p <- 3"})
	if mistakes, _ := err.(microcode.SourceErrors); len(mistakes) != 1 || !strings.Contains(err.Error(), `the processor "woodstock"`) {
		t.Errorf("got %v", err)
	}
}

func TestIncludesNestSixteenDeep(t *testing.T) {
	for depth, wantOK := range map[int]bool{16: true, 17: false} {
		files := map[string]string{"main.asm": `.include "1"`, fmt.Sprint(depth): "return"}
		for i := 1; i < depth; i++ {
			files[fmt.Sprint(i)] = fmt.Sprintf(`.include "%d"`, i+1)
		}
		if _, err := assemble(files); (err == nil) != wantOK {
			t.Errorf("%d deep: %v", depth, err)
		}
	}
}

func TestProgramKnowsItsSource(t *testing.T) {
	p := mustAssemble(t, ".flag old s3|1 -> old|; not this||; Does it.|;   in  A|work:|"+
		".flag new s3|.in: if new = 0|then go to .in|.digits 12")
	routine, _ := p.Routine(2)
	line, _ := p.LineAt(4)
	got := fmt.Sprint(routine.Name, p.Contract(routine), p.FlagName(0, 3), "/", p.FlagName(1, 3), "/",
		p.Text(2), "/", p.Explain(2), "/", p.Lines[line].Text)
	if want := "work[Does it.   in  A]old/new/then go to .in/Jump to .in if the test was true/.digits 12"; got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
	for _, want := range []string{"0002:0007    10  then go to .in\n", "0004:0230\n", "   0     5   251\n"} {
		if !strings.Contains(p.Listing(), want) {
			t.Errorf("the listing lacks %q:\n%s", want, p.Listing())
		}
	}
}

func FuzzAssemble(f *testing.F) {
	for _, seed := range []string{
		"a: .b: if s3 = 0\n then go to .b ; c\n far jsb a", ".page 3\n.digits 1.5\n.word 77\n.org 1377\nreturn",
		".place 2 7\n.org 3\na: jsb b\nselect rom go to c\nb: 1 -> p\n.into d\nc: always go to c\nd: return",
		".flag f s1\n.equ n 3\nn -> p\n1 -> f\n.probe x j=1-p y=b", "\xff\xfer\x00", `.include "main.asm"`,
		".arch classic\n.rom @00\nselect rom go to x\n.symtab\n.rom @01\ngo to @001\nx: @14 -> p",
		`.base 2
		.flag sine s9
		.phase turn "Turn; then stop" if not sine and c[s] # 0
		.number angle digits=data1[12-p] exponent=c+1-p sign=c[xs]
		.number n whole=c[11-10]-angle if angle <= 4.5
		.number z complement=a
		.text goal "sin({angle:4})"
		.series sum "{digit}*atan({step})" counts=c[11-6] j=1
		.say "So far, {sum}"
		.equation "{goal} = {z}"
		return`,
		`.table t "Title" if s1
		.column y "Y" digits=y exponent=-j optional
		.column r "" "{y} / 2" entry
		.column digit "count"
		.row "Stage {j}: {r}" if start
		.probe t j=12-p digit=c y=b
		.number x packed=c
		return`,
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, source string) {
		program, err := microcode.AssembleText("main.asm", source)
		report := fmt.Sprint(err)
		if err == nil {
			report = program.Listing()
			checkRoundTrip(t, &program.Image)
		}
		if strings.ContainsAny(report, "\x1b\r\a\u009b") {
			t.Errorf("a control character got through: %q", report)
		}
	})
}

func ExampleAssembleText() {
	program, _ := microcode.AssembleText("count.asm", `
count:  c + 1 -> c[x]       ; a thousand times round
        if no carry go to count`)
	fmt.Print(program.Image.String())
	fmt.Println(program.Explain(0))
	// Output:
	// 0000:0752
	// 0001:0003
	// Add 1 to C in the exponent
}

func TestEachOfNonpareilsSpellingsIsNoticed(t *testing.T) {
	for source, want := range map[string]bool{
		".org 17|return": false, ".org @17|return": true, ".word @60": true, "@14 -> p": true, ".equ n @7|return": true,
		".arch classic|return": true, ".rom 1|return": true, ".symtab|return": true, "select rom go to 0401": true,
	} {
		if got := mustAssemble(t, source).Nonpareil; got != want {
			t.Errorf("%s: got %t", source, got)
		}
	}
}
