package terminal

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/gdamore/tcell/v2"
	"pgregory.net/rapid"

	_ "bcd35/internal/testkit"
)

const ms = time.Millisecond

func nameOf(event any) string {
	switch event := event.(type) {
	case *tcell.EventKey:
		if event.Key() == tcell.KeyRune {
			return string(event.Rune())
		}
		return event.Name()
	case *tcell.EventMouse:
		x, y := event.Position()
		buttons := map[tcell.ButtonMask]string{tcell.ButtonPrimary: "click", tcell.WheelUp: "up", tcell.WheelDown: "down"}
		return fmt.Sprintf("%s@%d,%d", buttons[event.Buttons()], x, y)
	case Paste:
		return fmt.Sprintf("%.30q", string(event))
	}
	return map[any]string{FalseEsc{}: "not-Esc", errLongPaste: "too-long", errStalledPaste: "waiting", errPasteGivenUp: "given-up"}[event]
}

// decoded names the events that have come by the end of some input, in which a string is one read and a duration is a pause.
// Time is simulated.
func decoded(t *testing.T, input ...any) string { return decodedBy(t, decoder{}, input...) }

func decodedBy(t *testing.T, d decoder, input ...any) (names string) {
	synctest.Test(t, func(*testing.T) {
		ctx, stop := context.WithCancel(context.Background())
		defer stop()
		reads, events := make(chan []byte, len(input)), make(chan any, 1000)
		d.reads, d.done, d.emit = reads, ctx.Done(), sendWithoutWaiting(events)
		d.interrupt = func() { events <- tcell.NewEventKey(tcell.KeyCtrlC, 0, tcell.ModCtrl) }
		go d.run()
		for _, part := range input {
			if pause, ok := part.(time.Duration); ok {
				time.Sleep(pause)
			} else {
				reads <- []byte(part.(string))
			}
			synctest.Wait()
		}
		for len(events) > 0 {
			names += " " + nameOf(<-events)
		}
	})
	return strings.TrimSpace(names)
}

// settled leaves out the events that a later one has made void.
func settled(names string) string {
	return strings.Join(strings.Fields(strings.NewReplacer("Esc not-Esc", "", "waiting", "", "given-up", "").Replace(names)), " ")
}

// samples are pieces of input, and the events that they stand for.
var samples = [][2]string{
	{"1", "1"}, {"s", "s"}, {"C", "C"}, {"q", "q"}, {"M", "M"}, {"~", "~"}, {"é", "é"}, {"√", "√"}, {"7[]", "7 [ ]"},
	{"\r\n\t\x7f\b\x00\x19", "Enter Enter Tab Backspace Backspace Ctrl+Y"},
	{"\x1b3", "Esc 3"}, {"\x1b\t", "Esc Tab"}, {"\x1b^", "Esc ^"}, {"\x1bX", "Esc X"}, {"\x1b\r", "Esc Enter"}, {"\x1b\x1b[A", "Esc Up"},

	{"\x1b[C", "Right"}, {"\x1bOB", "Down"}, {"\x1b[3~", "Delete"}, {"\x1b[Z", "Backtab"}, {"\x1b[1;2D", "Shift+Left"},
	{"\x1b[[A", "F1"}, {"\x1bO2P", "F1"}, {"\x1b[12~", "F2"}, {"\x1b[1;3C", "Esc Alt+Right"},
	{"\x1b[7$", ""}, {"\x1b[23$", ""}, {"\x1b[c", "Shift+Right"}, {"\x1b[8^", "Ctrl+End"}, // rxvt
	{"\x1bOp\x1bOq\x1bOr\x1bOs\x1bOt\x1bOu\x1bOv\x1bOw\x1bOx\x1bOy", "0 1 2 3 4 5 6 7 8 9"},
	{"\x1bOn\x1bOl\x1bOj\x1bOk\x1bOm\x1bOo\x1bOM\x1bOX", ". , * + - / Enter ="},

	{"\x1b[<0;10;12M", "click@9,11"}, {"\x1b[<0;10;12m", ""}, {"\x1b[<2;1;1M\x1b[<32;1;1M", ""}, {"\x1b[<16;1;1M", "click@0,0"},
	{"\x1b[<64;59;18M", "up@58,17"}, {"\x1b[<77;2;3M", "down@1,2"},
	{"\x1b[M *,", "click@9,11"}, {"\x1b[M#*,", ""}, {"\x1b[M`\xc3\xa9", "up@162,136"},

	{"\x1b[56;2;42u\x1b[27u\x1b[27;2;56~", ""}, // protocols that are turned off
	{"\x1b]11;rgb:00/00/00\a", ""}, {"\x1bP>|name 1.2\x1b\\", ""}, {"\x1b_Gi=1;OK\x1b\\", ""},
	{"\x1b[?1;2c", ""}, {"\x1b[?2026;2$y", ""}, {"\x1b[8;24;80t", ""}, {"\x1b[24;80R", ""}, {"\x1b[I", ""},

	{pasteStart + "9\fsqrt\r\n×" + pasteEnd, `"9\fsqrt\r\n×"`}, {pasteStart + pasteEnd, `""`},
	{pasteStart + "1\x1b[31m2" + pasteEnd, `"1\x1b[31m2"`},
}

func TestOnePauseOfAnyLengthChangesNothing(t *testing.T) {
	for _, sample := range samples {
		input, want := sample[0]+"7", strings.TrimSpace(sample[1]+" 7")
		for cut := range len(input) {
			for _, pause := range []time.Duration{0, 100 * ms, time.Hour} {
				if got := settled(decoded(t, input[:cut], pause, input[cut:])); got != want {
					t.Errorf("%q, %v, %q: got %s, want %s", input[:cut], pause, input[cut:], got, want)
				}
			}
		}
	}
}

func TestASlowLinkChangesNothing(t *testing.T) {
	pauses := []time.Duration{0, 10 * ms, 49 * ms, 51 * ms, 100 * ms, 400 * ms, 990 * ms}
	rapid.Check(t, func(rt *rapid.T) {
		var stream, want string
		for _, sample := range rapid.SliceOfN(rapid.SampledFrom(samples), 1, 30).Draw(rt, "samples") {
			stream, want = stream+sample[0], want+" "+sample[1]
		}
		var input []any
		for longest := rapid.IntRange(1, 12).Draw(rt, "longest read"); stream != ""; {
			length := rapid.IntRange(1, min(longest, len(stream))).Draw(rt, "length")
			input = append(input, stream[:length], rapid.SampledFrom(pauses).Draw(rt, "pause"))
			stream = stream[length:]
		}
		if got := settled(decoded(t, input...)); got != settled(want) {
			rt.Errorf("%q:\n got %s\nwant %s", input, got, settled(want))
		}
	})
}

func TestWhatDependsOnTime(t *testing.T) {
	const typing, long = 200 * ms, time.Minute
	for _, c := range []struct {
		input []any
		want  string
	}{
		// Esc is prompt, and is taken back if a sequence follows.
		{[]any{"\x1b", 40 * ms}, ""},
		{[]any{"\x1b", 60 * ms}, "Esc"},
		{[]any{"\x1b", 100 * ms, "[C"}, "Esc not-Esc Right"},
		{[]any{"\x1b", typing, "\x1b", typing}, "Esc Esc"},
		{[]any{"\x1b3"}, "Esc 3"},

		// The keys that could go on from Esc to a sequence are not lost.
		{[]any{"\x1b", typing, "[", 1100 * ms}, "Esc ["},
		{[]any{"\x1b", long, "[", typing, "[", 1100 * ms}, "Esc [ ["},
		{[]any{"\x1b", typing, "[", typing, "3", typing, "0", typing, "s"}, "Esc [ 3 0 s"},
		{[]any{"\x1b", typing, "[", typing, "2", typing, "+", 1100 * ms}, "Esc [ 2 +"},
		{[]any{"\x1b", typing, "[", typing, "\x1b[D"}, "Esc [ Left"},
		{[]any{"\x1b", typing, "O", typing, "2", typing, "\r"}, "Esc O 2 Enter"},
		{[]any{"\x1b[", typing, ":s"}, "Esc [ : s"},
		{[]any{"\x1b[", typing, "3n"}, "Esc [ 3 n"},
		{[]any{"\x1b[é"}, "Esc [ é"},
		{[]any{"\x1b[\x7f"}, "Esc [ Backspace"},
		{[]any{"\x1b]", typing, "1", typing, "2", 1100 * ms}, "Esc ] 1 2"},
		{[]any{"\x1b", typing, "]", "1", "2", "3", "4", "5", "6", 1100 * ms}, "Esc ] 1 2 3 4 5 6"},
		{[]any{"\x1b]12\r"}, "Esc ] 1 2 Enter"},
		{[]any{"\x1bP\x1b[D"}, "Esc P Left"},
		{[]any{"\x1b", typing, "[", 1100 * ms, "3", "~"}, "Esc [ 3 ~"},

		// Bytes that came together were not typed, so the rest is awaited.
		{[]any{"\x1b", typing, "[20", long, "0~1" + pasteEnd}, `Esc not-Esc "1"`},
		{[]any{"\x1b[<6", typing, "5", long, ";59;18M"}, "down@58,17"},

		// A sequence that has lost its end is dropped, and what is typed after it is not.
		{[]any{"\x1b[<6", long, "30s"}, "3 0 s"},
		{[]any{"\x1b[1;", long, "12\r"}, "1 2 Enter"},
		{[]any{"\x1b[1;\x1b[A"}, "Up"},
		{[]any{"\x1b]11;rgb", long, "12\r"}, "1 2 Enter"},
		{[]any{"\xe2\x88", long, "1"}, "� � 1"},

		// A paste that stalls.
		{[]any{pasteStart + "12 ", 200 * ms}, ""},
		{[]any{pasteStart + "12 ", 900 * ms, "sqrt", 100 * ms, pasteEnd}, `waiting "12 sqrt"`},
		{[]any{pasteStart + "12", long, "q", typing, "\x1b", 60 * ms}, "waiting given-up"},
		{[]any{pasteStart + "12", typing, "\x1b", typing, "3"}, "given-up 3"},
		{[]any{pasteStart + "12", typing, "\x1b3"}, "given-up 3"},
		{[]any{pasteStart + "1\x1b(B2" + pasteEnd}, `"1\x1b(B2"`},
		{[]any{pasteStart + "12", typing, "\x03", 310 * ms}, "Ctrl+C"},
		{[]any{pasteStart + "\x03", 140 * ms, "\x03", 140 * ms, "3", 30 * ms}, "Ctrl+C"},
		{[]any{pasteStart + "1\x03\x03", typing, "2" + pasteEnd, long}, `"1\x03\x032"`},
	} {
		if got := decoded(t, c.input...); got != c.want {
			t.Errorf("%q: got %s, want %s", c.input, got, c.want)
		}
	}
}

func TestTheLimitOfAPaste(t *testing.T) {
	for size, want := range map[int]string{1 << 20: `"` + strings.Repeat("1", 30) + `" 7`, 1<<20 + 1: "too-long 7", 3 << 20: "too-long 7"} {
		for _, pause := range []time.Duration{0, 100 * ms} {
			if got := decoded(t, pasteStart+strings.Repeat("1", size), pause, pasteEnd+"7"); got != want {
				t.Errorf("%d bytes and a pause of %v: got %s", size, pause, got)
			}
		}
	}
}

func TestShiftTabOnTheLinuxConsole(t *testing.T) {
	if got := decodedBy(t, decoder{linuxConsole: true}, "\x1b\t1\x1b2"); got != "Backtab 1 Esc 2" {
		t.Errorf("got %s", got)
	}
}

func TestNoInputLeavesTheKeyboardDead(t *testing.T) {
	fragments := []any{"\x1b", csi, ss3, "\x1b]", pasteStart, pasteEnd, "<", ";", "M", "[", "_", "~", "27", 100 * ms, time.Hour}
	pieces := rapid.OneOf(
		rapid.SampledFrom(fragments),
		rapid.Map(rapid.SliceOfN(rapid.ByteRange(ctrlC+1, 255), 1, 4), func(b []byte) any { return string(b) }),
	)
	rapid.Check(t, func(rt *rapid.T) {
		input := rapid.SliceOfN(pieces, 0, 40).Draw(rt, "input")
		if got := decoded(t, append(input, time.Second, "\x1b", time.Second, "7")...); !strings.HasSuffix(got, " 7") {
			rt.Errorf("7, after Esc, is lost in %s", got)
		}
		if got := decoded(t, append(input, "\x03", time.Second/2)...); !strings.Contains(got, "Ctrl+C") {
			rt.Errorf("Ctrl-C is lost in %s", got)
		}
	})
}

func TestAFullQueueDropsTheEndOfAFlood(t *testing.T) {
	queue := make(chan any, 3)
	send := sendWithoutWaiting(queue)
	for n := range 5 {
		send(n)
	}
	got := []any{<-queue, <-queue}
	send("would fit, but would leave a gap")
	got = append(got, <-queue)
	send("later")
	if got = append(got, <-queue); !slices.Equal(got, []any{0, 1, errFlood, "later"}) {
		t.Errorf("got %v", got)
	}
}
