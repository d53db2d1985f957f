package microcode_test

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"

	"bcd35/microcode"
)

// words returns n words of source that run on.
func words(n int) string { return strings.Repeat("no operation|", n) }

func mustAssemble(t *testing.T, source string) *microcode.Program {
	t.Helper()
	program, err := assemble(map[string]string{"main.asm": source})
	if err != nil {
		t.Fatalf("%.60s: %v", source, err)
	}
	return program
}

func addressOf(p *microcode.Program, name string) microcode.Address {
	label, _ := p.Label(name)
	return label.Address
}

func TestPlacingsThatHaveOneAnswer(t *testing.T) {
	for _, c := range []struct{ source, want string }{
		{".place 1|.org 5|a: go to b|.org 0|b: always go to a", "0000:0025 0005:0003"},
		{".place 1|.org 3|clear status|.org 4|keys -> rom address|.org 7|return", "0003:0064 0004:0320 0007:0060"},
		{".place 1|a: clear status|.into b|.org 7|b: go to a", "0006:0064 0007:0033"},
		{".place 1|.org 7|a: clear status|.into b.c|b: go to a|.c: go to b", "0007:0064 0010:"},
		{".place 2|.org 3|select rom go to a|a: return|.org 0400|go to a", "0003:0220 0400:0023 0404:0060"},
		{".place 2|.org 3|go to a|a: select rom go to b|.org 0410|b: return", "0003:0037 0007:0220 0410:0060"},
		{".place 2|.org 0|far jsb a|far go to a|.org 0400|a: return", "0000:0364 0001:0001 0002:0364 0003:0003 0400:0060"},
		{".place 1|.org 0376|.digits 7|return", "0376:0730 0377:0060"},
	} {
		if got := strings.Join(strings.Fields(mustAssemble(t, c.source).Image.String()), " "); !strings.Contains(got, c.want) {
			t.Errorf("%s: got %s, want %s", c.source, got, c.want)
		}
	}
}

func TestEverythingMovesWithItsWord(t *testing.T) {
	p := mustAssemble(t, `.place 2|.org 0410|.flag busy s3|work: .digits 12|.say "Hello"|.probe rows|.in: 1 -> busy|go to .in|end:`)
	routine, _ := p.Routine(0o413)
	got := fmt.Sprint(addressOf(p, "work"), addressOf(p, "work.in"), addressOf(p, "end"), p.Probes[0].Address, len(p.Notes.At[0o412]),
		" ", routine.Name, " ", p.Text(0o412), " ", p.Text(0o413), " ", p.Nonpareil)
	if want := "0410 0412 0414 0412 1 work 1 -> busy go to .in false"; got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
	if listing := p.Listing(); !strings.Contains(listing, "0410:0130     4  work: .digits 12\n0411:0230\n") {
		t.Errorf("the listing is\n%s", listing)
	}
}

func TestWhatClashesIsNamed(t *testing.T) {
	for _, c := range []struct{ source, want string }{
		{"return|.place 1", "2:1: .place comes once, before any word"},
		{".page 1|.place 2|return", "2:1: .place comes once"},
		{".page 1|x:|.page 0|.place 1|return", "4:1: .place comes once"},
		{".place 1|.place 1|return", "2:1: .place comes once"},
		{".place 0|return", `1:1: a ROM has from 1 to 8 pages, not "0"`},
		{".place 9|return", `1:1: a ROM has from 1 to 8 pages, not "9"`},
		{".place 1 -1|return", "1:1: a number of an attempt is from 0 to 99999"},
		{".place 1", "the source holds no instructions"},
		{".place 1|.page 0|return", "2:1: after .place the assembler chooses the pages"},
		{".place 1|.org 0400|return", "2:1: address 0400 is past the 1 page(s)"},
		{".place 1|return|.org 5", "3:1: no word follows this .org"},
		{".place 1|go to a|a:", `2:7: no word follows "a"`},
		{".place 1|loop: go to lop", `2:13: undefined label "lop"; the nearest is "loop"`},
		{".place 1|loop: go to loop.x", `2:13: undefined label "loop.x"`},
		{".place 1|go to 17", `2:7: after .place a jump names a label, not "17"`},
		{".place 2|select rom 1|return", `2:1: after .place, write "select rom go to LABEL"`},
		{".place 1|return|clear status", "3:1: the last word runs on into nothing"},
		{"clear status|.into a|a: return", "2:1: .into needs .place"},
		{".place 1|.into a|a: return", "2:1: .into must come directly after a word that runs on"},
		{".place 1|return|.into a|a: return", "3:1: .into must come directly after"},
		{".place 1|clear status|b: .into a|a: return", "3:4: .into must come directly after"},
		{`.place 1|clear status|.say "x"|.into a|a: return`, "4:1: .into must come directly after"},
		{".place 1|a: c + 1 -> c[x]|.into b|return|b: go to a", "5:4: the word before may set carry"},
		{".place 1|a: @1 -> p|c + 1 -> c[x]|go to a", "4:1: the word before may set carry"},
		{".place 8|" + words(2050) + ".into a|a: return", "page overflow"},

		{
			".place 1|.org 2|clear status|.org 5|return",
			"4:1: this word cannot be at 0005: it runs on from an earlier .org, which puts it 2 word(s) earlier",
		},
		{".place 2|.org 2|go to a|.org 0400|a: return", "4:1: this word cannot be on page 1: jumps tie it to one on page 0"},
		{
			".place 2|.org 2|select rom go to a|.org 0407|a: return",
			"3:1: this needs its label at the next place, but other .orgs, crossings and .intos put that 4 word(s) later",
		},
		{".place 1|.org 2|a: " + words(3) + "return|.org 4|b: return", "8:1: a and b overlap by 1 word(s)"},
		{".place 1|a: " + words(2) + ".into c|b: clear status|.into c|c: return", "a and b overlap by 1 word(s)"},
		{".place 1|.org 0377|a: clear status|return", "3:1: the 2 word(s) of a do not fit a page from place 255 on"},
		{".place 1|a: clear status|.org 0|return", "from place -1 on"},
		{".place 1|" + words(256) + "return", "1:1: the source has 257 words, 1 too many for 1 page(s)"},
		{
			".place 2|a: " + words(200) + "go to b|b: " + words(55) + "return",
			"1:1: a page would have 257 words, 1 too many, since jumps tie these together: a, b",
		},
		{
			".place 2|a: " + words(200) + "go to b|b: " + words(200) + "go to b",
			`202:1: this ties 402 words into one page: cross to another with "select rom go to"`,
		},
		{".place 2|" + strings.Repeat(words(150)+"return|", 3), "1:1: the routines cannot be shared out among the pages"},
		{
			".place 1|.org 0200|return|big: " + words(128) + "return",
			"1:1: no placing was found. At best, the words of big (129) did not fit the gaps at 0201 (127), 0000 (128)",
		},
	} {
		if _, err := assemble(map[string]string{"main.asm": c.source}); !strings.Contains(fmt.Sprint(err), c.want) {
			t.Errorf("%.60s:\ngot  %.300v\nwant %s", c.source, err, c.want)
		}
	}
}

func TestAFailedPlacingBringsNoFalseErrors(t *testing.T) {
	_, err := assemble(map[string]string{"main.asm": ".place 2|a: " + words(255) + "1 -> busy|jsb a|select rom go to a"})
	if mistakes, _ := err.(microcode.SourceErrors); len(mistakes) != 2 || !strings.Contains(mistakes[1].Cause, "undefined flag") {
		t.Errorf("got %v", err)
	}
}

// jigsaw cuts two full pages into routines at random, and shuffles them. Some have an .org, and
// some end in a crossing. So there is a placing, with no word to spare.
func jigsaw(random *rand.Rand) string {
	var routines []string
	landings := map[int]bool{}
	for page := range 2 {
		for start := 0; start < microcode.PageSize; {
			end := min(start+2+random.IntN(24), microcode.PageSize)
			var source strings.Builder
			if start == 0 || random.IntN(8) == 0 {
				fmt.Fprintf(&source, ".org %o|", page*microcode.PageSize+start)
			}
			for place := start; place < end; place++ {
				fmt.Fprintf(&source, "w%d_%d: ", page, place)
				switch {
				case place < end-1:
					fmt.Fprintf(&source, "jsb w%d_0|", page)
				case page == 0 && end < microcode.PageSize && len(landings) < 5 && random.IntN(3) == 0:
					fmt.Fprintf(&source, "select rom go to w1_%d|", end)
					landings[end] = true
				default:
					source.WriteString("return|")
				}
			}
			routines, start = append(routines, source.String()), end
		}
	}
	random.Shuffle(len(routines), func(i, j int) { routines[i], routines[j] = routines[j], routines[i] })
	return strings.Join(routines, "")
}

// The assembler checks each jump and crossing again once the words have moved.
func TestFullPagesAreFilledAndTheAttemptCanBeKept(t *testing.T) {
	random, searches := rand.New(rand.NewPCG(35, 512)), 0
	for range 40 {
		source := jigsaw(random)
		p := mustAssemble(t, ".place 2|"+source)
		if p.Image.Len() != 2*microcode.PageSize {
			t.Fatalf("%d words", p.Image.Len())
		}
		for _, pin := range regexp.MustCompile(`\.org (\d+)\|(\w+)`).FindAllStringSubmatch(source, -1) {
			if got := fmt.Sprintf("%o", uint16(addressOf(p, pin[2]))); got != pin[1] {
				t.Fatalf("%s is at %s, not %s", pin[2], got, pin[1])
			}
		}
		if len(p.Warnings) == 0 {
			continue
		}
		searches++
		again := mustAssemble(t, strings.Split(p.Warnings[0].Cause, `"`)[1]+"|"+source)
		if again.Image != p.Image || len(again.Warnings) > 0 {
			t.Fatalf("after %v: another image, or %v", p.Warnings, again.Warnings)
		}
	}
	if searches == 0 {
		t.Error("no source needed a search")
	}
}

func TestEightRoomyPagesArePlaced(t *testing.T) {
	source := ".place 8|.org 0|go to r0|" + numbered("r%d: "+words(6)+"return|", 270) + "a: " + words(50) + "select rom go to b|b: return"
	if p := mustAssemble(t, source); p.Image.Len() != 1+270*7+52 {
		t.Errorf("%d words", p.Image.Len())
	}
}

func TestInNonpareilsSpellingAJumpAfterACarryGetsAWarning(t *testing.T) {
	p := mustAssemble(t, "select rom go to l|.org 0401|l: a + 1 -> a[x]|go to l|if p # 1|go to l|go to l")
	want := `main.asm:4:1: the word before may set carry, which would skip this jump: write "if no carry go to l" if that is meant`
	if len(p.Warnings) != 2 || p.Warnings[0].Error() != want || !strings.Contains(p.Warnings[1].Cause, `"then go to l"`) {
		t.Errorf("got %v", p.Warnings)
	}
}
