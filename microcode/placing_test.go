package microcode_test

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"

	"bcd35/microcode"
)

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
	source := ".place 8|.org 0|go to r0|<270 r#: .digits 123456|return|>a: <50 1 -> p|>select rom go to b|b: return"
	if p := mustAssemble(t, source); p.Image.Len() != 1+270*7+52 {
		t.Errorf("%d words", p.Image.Len())
	}
}
