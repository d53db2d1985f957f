package microcode_test

import (
	"fmt"
	"strings"
	"testing"

	"bcd35/microcode"
)

func TestSourcesAndTheirWords(t *testing.T) {
	for source, want := range map[string]string{
		".equ n 15 | .equ n 15 | .flag f s11 | .flag g f | n -> p | 1 -> g": "0000:1714 0001:1304",
		".page 1 | go to 377 | go to 400 | far go to 17":                    "0400:1777 0401:0003 0402:0164 0403:0077",
		".x: go to .x | a: | .x: go to .x":                                  "0000:0003 0001:0007",
		"if a ≥ b[w] | if p ≠ 3":                                            "0000:1016 0001:0354",
		"a + 1 -> a[p]":                                                     "0000:1742",
		"  A+1->A [ P ]\t; any case, any spacing":                           "0000:1742",
		"a\u00a0–\u00a0b → a[w]":                                            "0000:1416",
		"1 -> p | 1 -> s3 | 0 -> p | 0 -> s3":                               "0000:0114 0001:0304 0002:0014 0003:0344",
		".flag busy s5 | if busy = 0 | then goto 0":                         "0000:0524 0001:0003",
		".equ top 12 | top -> p | if p # top":                               "0000:1414 0001:1454",
		".digits 3.1 4":                                                     "0000:0330 0001:0130 0002:0430",
		"a: | .x: jsb b.x | b: return | .x: go to .x":                       "0000:0011 0001:0060 0002:0013",
		"far jsb there | .org 1005 | there: return":                         "0000:0564 0001:0025 1005:0060",
		"delayed select rom x | go to x | .page 7 | x: .word 100":           "0000:1764 0001:0003 3400:0100",
		".arch classic | @14 -> p | load constant @7 | .symtab":             "0000:1414 0001:0730",
		".rom @01 | c + 1 -> c[x] | go to @017 | .word @100":                "0400:0752 0401:0077 0402:0100",
		"select rom go to x | .org @1001 | x: select rom go to @2":          "0000:0420 1001:0020",
		".org 377 | select rom go to x | .rom 1 | x: return":                "0377:0220 0400:0060",
		"select rom goto_x | .page 2 | goto_x: return":                      "0000:0420 1000:0060",
		".probe mine j = 12 - p x=a | no operation":                         "0000:0000",
		`.include "sub/a.asm" | return`:                                     "0000:0064 0001:0060",
	} {
		program, err := assemble(source)
		if err != nil {
			t.Errorf("%s: %v", source, err)
		} else if got := strings.Join(strings.Fields(program.Image.String()), " "); got != want {
			t.Errorf("%s: got %s, want %s", source, got, want)
		}
	}
}

func TestNonpareilCodeFlowsFromPageToPage(t *testing.T) {
	// Only the last line shows whose spelling this is.
	program, err := assemble(".org 0|<256 return|>top: go to top|.symtab")
	if err != nil {
		t.Fatal(err)
	}
	if label, _ := program.Label("top"); label.Address != 0o400 || program.Image.Len() != 257 || !program.Nonpareil {
		t.Errorf("top is at %s, of %d words", label.Address, program.Image.Len())
	}
}

func TestALineThatFlowsOverAPageIsListedAtItsAddresses(t *testing.T) {
	listing := mustAssemble(t, ".symtab|<255 return|>.digits 12").Listing()
	if !strings.Contains(listing, "0377:0130   257  .digits 12\n0400:0230\n") {
		t.Errorf("the listing ends\n%s", listing[len(listing)-300:])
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
	for want, sources := range map[bool][]string{
		false: {
			`.flag f s1|.equ n 1|.page 0|.org 17|.digits 1|.word 1|.probe t|.include "sub/b.asm"`,
			".place 2|1 -> p|.into a|a: select rom go to b|b: return",
		},
		true: {
			".org @17|return", ".word @60", "@14 -> p", ".equ n @7|return",
			".arch classic|return", ".rom 1|return", ".symtab|return", "select rom go to 0401",
		},
	} {
		for _, source := range sources {
			if got := mustAssemble(t, source).Nonpareil; got != want {
				t.Errorf("%s: got %t", source, got)
			}
		}
	}
}
