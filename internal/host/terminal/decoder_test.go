package terminal

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"
	"unicode/utf8"

	"github.com/gdamore/tcell/v2"
	"pgregory.net/rapid"

	_ "bcd35/internal/testkit"
)

// silence, in place of a read, is long enough for anything unfinished to expire.
const silence = ""

func nameOf(event any) string {
	switch event := event.(type) {
	case *tcell.EventKey:
		return strings.NewReplacer("Rune[", "", "]", "").Replace(strings.Replace(event.Name(), "[]]", "[bracket]", 1))
	case *tcell.EventMouse:
		x, y := event.Position()
		return fmt.Sprintf("%s@%d,%d", map[tcell.ButtonMask]string{tcell.ButtonPrimary: "click", tcell.WheelUp: "up", tcell.WheelDown: "down"}[event.Buttons()], x, y)
	case pasted:
		return fmt.Sprintf("%q", string(event))
	}
	return map[any]string{errLongPaste: "too-long", errUnfinishedPaste: "unfinished"}[event]
}

func decoded(reads ...string) string {
	var names []string
	d := decoder{emit: func(event any) { names = append(names, nameOf(event)) }}
	for _, read := range append(slices.Clone(reads), silence) {
		if read != silence {
			d.feed([]byte(read), time.Now())
		} else if !d.deadline.IsZero() {
			d.expire()
		}
	}
	return strings.Join(names, " ")
}

// wrapped is text as some terminals on Windows send it.
func wrapped(text string) (all string) {
	for _, b := range []byte(text) {
		all += fmt.Sprintf("\x1b[0;0;%d;1;0;1_\x1b[0;0;%d;0;0;1_", b, b)
	}
	return all
}

func TestDecodingWhereverReadsPart(t *testing.T) {
	for input, want := range map[string]string{
		"1é\r\n\t\x7f\b\x00\x19":                 "1 é Enter Enter Tab Backspace Backspace Ctrl+Y",
		"\x1b[A\x1bOB\x1b[3~\x1b[Z\x1b\t\x1b[[A": "Up Down Delete Backtab Backtab F1",
		"\x1b[1;5C\x1b[1;1:3C\x1bO2P":            "Ctrl+Right F1",
		"\x1br\x1b\x1b[A\x1bq\x1b\x03\x1b":       "Alt+r Esc Up Esc q Esc Ctrl+C Esc",

		"\x1bOp\x1bOy\x1bOn\x1bOl\x1bOj\x1bOk\x1bOm\x1bOo\x1bOM": "0 9 . , * + - / Enter",
		"\x1b[57404;129u\x1b[57416u\x1b[57414u\x1b[57441;2u":     "5 , Enter",
		"\x1b[27u\x1b[127u\x1b[104;5u\x1b[59:58;2u\x1b[49;1:3u":  "Esc Backspace Backspace :",
		"\x1b[99;5u\x1b[99;69u\x1b[27;5;99~\x1b[27;5;3~":         "Ctrl+C Ctrl+C Ctrl+C Ctrl+C",
		"\x1b[1089;5u\x1b[968;5u\x1b[1489;5u\x1b[4330::99;5u":    "Ctrl+C Ctrl+C Ctrl+C Ctrl+C",
		"\x1b[1103;5u\x1b[27;6;1071~\x1b[950;5u\x1b[1076;5u":     "Ctrl+Z Ctrl+Z Ctrl+Z Ctrl+L",
		"\x1b[1089u\x1b[99999999999u\x1b[55296u":                 "с",
		"\x1b[65;30;97;1;0;2000000000_\x1b[65;30;97;0;0;1_":      "a",

		"\x1b[<0;10;12M\x1b[<0;10;12m\x1b[<2;1;1M\x1b[<32;1;1M\x1b[<69;2;3M": "click@9,11 down@1,2",
		"\x1b[M *,\x1b[M#*,\x1b[M`qq":                                        "click@9,11 up@80,80",
		wrapped("\x1b[<0;10;12M"):                                            "click@9,11",

		"\x1b]11;rgb:00/00/00\a1\x1bP>|name\x1b\\2\x1b[?1;2c\x1b[I3": "1 2 3",
		"\x1b]12\x1b_3\r":               "Alt+bracket 1 2 Alt+_ 3 Enter",
		"\x1b]11;rgb\x03\x1b[1;\x03":    "Ctrl+C Ctrl+C",
		"\x1bO\x03\x1b[M \x03\x1b[1;2q": "Alt+O Ctrl+C Ctrl+C q",

		"\x1b[200~1\f2\v×\r\nq\x03\x1b[201~7":           `"1\f2\v×\r\nq\x03" 7`,
		"\x1b[200~1\x1b[27;5;106~2\x1b]\x1b[A\x1b[201~": `"1\n2\x1b]\x1b[A"`,
		wrapped("\x1b[200~1 2\x1b[201~"):                `"1 2"`,
	} {
		for cut := 1; cut <= len(input); cut++ {
			if got := decoded(input[:cut], input[cut:]); got != want {
				t.Errorf("%q then %q: got %s, want %s", input[:cut], input[cut:], got, want)
				break
			}
		}
	}
}

func TestAPasteThatStalls(t *testing.T) {
	long := strings.Repeat(" ", 40)
	for _, c := range []struct {
		reads []string
		want  string
	}{
		{[]string{"1 2", silence, "3", "4"}, "unfinished 3 4"},
		{[]string{"1 2", "q"}, "q"},
		{[]string{"1\x03 2"}, "Ctrl+C"},
		{[]string{"1", "\x1b[1089;5u"}, "Ctrl+C"},
		{[]string{"2 sq", silence, "rt" + pasteEnd}, `unfinished "2 sqrt"`},
		{[]string{"1", silence, long, silence, "2" + pasteEnd}, `unfinished unfinished "1` + long + `2"`},
		{[]string{"1\x1b[20", silence, "1~"}, `unfinished "1"`},
		{[]string{"1", silence, pasteStart + "2" + pasteEnd}, `unfinished "2"`},
		{[]string{strings.Repeat("1", maxPaste+1), silence, "2" + pasteEnd + "3"}, "unfinished too-long 3"},
	} {
		if got := decoded(append([]string{pasteStart}, c.reads...)...); got != c.want {
			t.Errorf("%.40q: got %s, want %s", c.reads, got, c.want)
		}
	}
}

func TestAnEndlessPasteDoesNotPutOffCtrlC(t *testing.T) {
	var d decoder
	start := time.Now()
	d.feed([]byte(pasteStart+"1\x03"), start)
	d.feed([]byte("2"), start.Add(pasteWait/2))
	if wait := d.deadline.Sub(start); wait != pasteWait {
		t.Errorf("it waits %v", wait)
	}
}

func TestNoInputLeavesTheKeyboardDead(t *testing.T) {
	pieces := rapid.OneOf(
		rapid.SampledFrom([]string{"\x1b", csi, ss3, "\x1b]", pasteStart, pasteEnd, "0;0;27;1_", "<", ";", ":", "M", "[", "u", "~", "_", "27", silence}),
		rapid.Map(rapid.SliceOfN(rapid.Byte(), 1, 4), func(b []byte) string { return string(b) }),
	)
	rapid.Check(t, func(t *rapid.T) {
		reads := rapid.SliceOfN(pieces, 0, 40).Draw(t, "reads")
		if got := decoded(append(reads, silence, "7")...); !strings.HasSuffix(" "+got, " 7") {
			t.Errorf("7 is lost in %s", got)
		}
		if got := decoded(append(reads, "\x03")...); !strings.Contains(got, "Ctrl+C") {
			t.Errorf("Ctrl-C is lost in %s", got)
		}
	})
}

func TestEachLayoutHas26Keys(t *testing.T) {
	for _, layout := range layouts {
		if n := utf8.RuneCountInString(layout); n != 26 {
			t.Errorf("%s has %d", layout, n)
		}
	}
}
