package page_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"html"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"bcd35/internal/calc"
	"bcd35/internal/calc/function"
	"bcd35/internal/cli"
	"bcd35/internal/explain"
	"bcd35/internal/explain/page"
	"bcd35/internal/testkit/calctest"
	"bcd35/roms"
)

// bcd35 runs the program, which must succeed or report a failed calculation, and returns its output.
func bcd35(t *testing.T, args ...string) string {
	t.Helper()
	var out, errors bytes.Buffer
	if status := cli.Main(args, nil, &out, &errors); status > 1 {
		t.Fatalf("%q gives status %d: %s", args, status, &errors)
	}
	return out.String()
}

func pageOf(t *testing.T, rom, words string) string {
	t.Helper()
	return bcd35(t, append([]string{"explain", "--rom", rom, "--html", "-"}, strings.Fields(words)...)...)
}

func jsonLines[T any](t *testing.T, command, rom, words string) (all []T) {
	t.Helper()
	for line := range strings.Lines(bcd35(t, command, "--json", "--rom", rom, words)) {
		var one T
		if err := json.Unmarshal([]byte(line), &one); err != nil {
			t.Fatal(err)
		}
		all = append(all, one)
	}
	return all
}

type toldPhase struct {
	From, To  int
	Says, Why string
	Remarks   []string
	Verdict   *struct {
		Digits int `json:"correct_digits"`
	}
}

func writeFile(t *testing.T, name, content string) (path string) {
	t.Helper()
	path = filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(content), 0o644); err != nil {
		t.Fatal(err)
	}
	return path
}

// romWith returns the path of a source in which the key sin runs some microcode.
func romWith(t *testing.T, name, body string) string {
	t.Helper()
	return writeFile(t, name, "idle: 0 -> s0\nif s0 = 0\nthen go to idle\nkeys -> rom address\n.org 53\n"+body+"\ngo to idle\n")
}

var notText = regexp.MustCompile(`(?s)<(script|style|template)\b.*?</(script|style|template)>|<[^>]*>`)

// textOf returns what can be read of a page without scripts.
func textOf(source string) string { return html.UnescapeString(notText.ReplaceAllString(source, "")) }

func requireText(t *testing.T, source string, wanted ...string) {
	t.Helper()
	if len(source) > page.MaxSize {
		t.Errorf("the page has %d bytes", len(source))
	}
	text := textOf(source)
	for _, want := range wanted {
		if !strings.Contains(text, want) {
			t.Errorf("the page lacks %q", want)
		}
	}
}

func TestTheHandoutSaysWhatExplainSays(t *testing.T) {
	for _, rom := range roms.Names() {
		for _, words := range []string{
			"150 cos", "-0.3 acos", "35 ln", "1e-9 7.777777777e-98 pow", "1e99 tan", "1e-20 sin", "355 113 div",
		} {
			t.Run(rom+" "+words, func(t *testing.T) {
				source, wanted := pageOf(t, rom, words), []string{}
				for _, p := range jsonLines[toldPhase](t, "explain", rom, words) {
					wanted = append(append(wanted, p.Says, p.Why), p.Remarks...)
					if p.Verdict != nil {
						wanted = append(wanted, "Checked outside the machine", fmt.Sprintf("right digits: %d of 10", p.Verdict.Digits))
						if isMarked := strings.Contains(source, `class="verdict wrong"`); isMarked != (p.Verdict.Digits < 10) {
							t.Errorf("with %d digits right, the verdict stands out: %t", p.Verdict.Digits, isMarked)
						}
					}
				}
				result := strings.ReplaceAll(strings.TrimSpace(bcd35(t, "eval", "--rom", rom, words)), "-", "−")
				requireText(t, source, append(wanted, "The result: "+result+"\n", "The "+rom+" ROM takes")...)
				if strings.Contains(source, "page is cut short") {
					t.Error("the page is cut short")
				}
			})
		}
	}
}

func TestTheRaceNamesItsWinner(t *testing.T) {
	cyclesOf := func(rom string) int { return jsonLines[struct{ Cycles int }](t, "eval", rom, "41 sin")[0].Cycles }
	for _, rom := range []string{"decimal", "binary"} {
		source := pageOf(t, rom, "41 sin")
		requireText(t, source, fmt.Sprintf("The decimal ROM wins by %d cycles", cyclesOf("binary")-cyclesOf("decimal")))
		if !regexp.MustCompile(`(?s)<h3>decimal .*<h3>binary `).MatchString(source) {
			t.Errorf("on the page of %s, the lanes are not decimal and then binary", rom)
		}
	}
}

func TestAKeyWithNoResultHasNoVerdictAndNoRace(t *testing.T) {
	everNew := "loop:\n" + strings.Repeat("a + 1 -> a[w]\n", 20) + "no operation\ngo to loop" // the most to record in each cycle
	for _, c := range []struct{ rom, words, want string }{
		{"decimal", "1 0 div", "There is no result, because 1 / 0 is improper"},
		{"small", "-1 sqrt", "sqrt -1 is improper"},
		{"decimal", "--keys 1.50", "The result: 1.50\n"},
		{"decimal", "1 0 div", "1 ÷ 0, step by step"},
		{"small", "-1 sqrt", "The result: no result"},
		{"binary", "2 enter", "The key enter"},
		{romWith(t, "hole.asm", "select rom 5"), "sin", "The hole.asm ROM ran for"},
		{romWith(t, "loop.asm", everNew), "sin", "cut short: it has the registers for the first"},
		{romWith(t, "loop.asm", "loop: go to loop"), "sin", "never came back to the keyboard"},
		{romWith(t, "hole.asm", "select rom 5"), "sin", "There is no result"},
		{writeFile(t, "dead.asm", "loop: go to loop"), "30 sin", "Power-on"},
	} {
		source := pageOf(t, c.rom, c.words)
		requireText(t, source, c.want)
		if text := textOf(source); strings.Contains(text, "Checked outside") || strings.Contains(text, "The race") {
			t.Errorf("%s on %s has a verdict or a race", c.words, c.rom)
		}
	}
}

func TestAKeyThatTheDebuggerChangedSaysSo(t *testing.T) {
	key := keyOf(t, "decimal", "sin 30")
	key.Altered = true
	requireText(t, page.Render(key), "set changed the machine during this key")
}

func TestADumpGetsWhatCanBeToldOfIt(t *testing.T) {
	path := writeFile(t, "mine.rom", calc.Builtin().Image.String())
	source := pageOf(t, path, "150 cos")
	requireText(t, source, "no directives", "The mine.rom ROM takes", "−0.8660254038", "all 10 digits are right", "The race")
	if strings.Contains(source, filepath.Dir(path)) {
		t.Error("the page gives away the folder that the ROM is in")
	}
}

func TestAFloodOfTextAndPicturesIsCutShort(t *testing.T) {
	long, body := strings.Repeat("<&'", 150), "loop:\n"
	for i := range 70 {
		body += fmt.Sprintf(`.phase p%d "%[1]d%[2]s"
			.why "%[1]d%[2]s"
			.number n digits=a
			.say "%[1]d%[2]s"
			.say "%[1]d%[2]s"
			.picture fan x="1" y="{n}/1000" label="%[2]s"
			.caption "%[2]s"
			.picture fan x="1" y="{n}/100 + %[1]d/1000"
			.caption "%[2]s"
			a + 1 -> a[w] ; %[1]d%[2]s
		`, i, long)
	}
	requireText(t, pageOf(t, romWith(t, "flood.asm", body+"no operation\ngo to loop"), "sin"), "long texts are shortened", "59<&'")

	const hops = `loop:
		.number n digits=a
		.picture line at="{n}" label="{n}"
		a + 1 -> a[x]
		if no carry go to loop`
	requireText(t, pageOf(t, romWith(t, "hops.asm", hops), "sin"), "pictures of many steps stand still")
}

func TestSignsAndExponentsAreTypeset(t *testing.T) {
	source := pageOf(t, romWith(t, "signs.asm", `.phase p "From 0-45°, x - y/10^-j of -0.5"
		.equation "3 - -7 = sqrt(1e-2*10^4)"
		no operation`), "sin")
	const caret = `<sup><span class="unseen">^</span>`
	for _, want := range []string{
		`From <span class="unbroken">0-45°</span>, x <span class="minus">-</span> y/10` + caret + `<span class="minus">-</span>j</sup>`,
		` of <span class="unbroken"><span class="minus">-</span>0.5</span>`,
		"3 −\u00a0−7 =\u00a0√(1e−2×10" + caret + "4</sup>)",
	} {
		if !strings.Contains(source, want) {
			t.Errorf("the page lacks %s", want)
		}
	}
}

var keyboardSigns = strings.NewReplacer("−", "-", "√", "sqrt", "\u00a0", " ")

func TestEveryFunctionHasItsEquationsAndWorkingOnEveryROM(t *testing.T) {
	for _, name := range roms.Names() {
		for _, f := range function.All {
			key := keyOf(t, name, f.Name+" 0.7654321 3.3")
			source, wanted := page.Render(key), []string{"The race"}
			for _, phase := range key.Story().Phases {
				for _, line := range phase.Lines {
					if !line.IsWork {
						wanted = append(wanted, keyboardSigns.Replace(line.Shown()))
					}
				}
				for _, row := range phase.Working() {
					wanted = append(wanted, keyboardSigns.Replace(row.Sign+" "+row.Digits+row.Note))
				}
			}
			requireText(t, keyboardSigns.Replace(source), wanted...)
			if strings.Contains(source, `class="notice">`) {
				t.Errorf("%s on %s has a notice", key.Job, name)
			}
		}
	}
}

func keyOf(t testing.TB, name, words string) explain.KeyRun {
	rom, _ := calc.Named(name)
	return explain.Calculate(rom, calctest.Parse(words))
}

// A page must take under 100 ms. Binary has the longest keys.
func BenchmarkRender(b *testing.B) {
	for _, c := range [][2]string{{"decimal", "cos 150"}, {"decimal", "ln 35"}, {"binary", "pow 7.777777777e-98 1e-9"}} {
		b.Run(c[0]+" "+c[1], func(b *testing.B) {
			key, size := keyOf(b, c[0], c[1]), 0
			for b.Loop() {
				size = len(page.Render(key))
			}
			b.ReportMetric(float64(size), "bytes")
		})
	}
}
