package debug

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"bcd35/internal/calc"
	"bcd35/internal/calc/keyboard"
	"bcd35/internal/testkit/calctest"
)

func pressKeys(d *Debugger, keys []keyboard.Key) {
	for _, key := range keys {
		d.Press(keyboard.KeyWord(key))
	}
	for d.Running() {
		d.Advance(1e6)
	}
}

func resumed(t rapid.TB, script string) *Debugger {
	words, err := keyboard.ReadWords("state", strings.NewReader(script))
	d := New(calc.Builtin())
	if err = cmp.Or(err, d.Resume(words)); err != nil {
		t.Fatal(script, err)
	}
	return d
}

func TestAResumedCalculatorGoesOnAsTheFirstWould(t *testing.T) {
	keys := rapid.SliceOfN(rapid.SampledFrom(append(calctest.AllKeys(), keyboard.Enter, keyboard.Chs, keyboard.Sto, keyboard.Eex)), 1, 30)
	rapid.Check(t, func(t *rapid.T) {
		first := New(calc.Builtin())
		pressKeys(first, keys.Draw(t, "pressed"))
		for _, key := range keys.Draw(t, "queued") {
			first.Press(keyboard.KeyWord(key))
		}
		script := first.ResumeScript()
		second, later := resumed(t, script), keys.Draw(t, "later")
		for i := range min(3, len(later)) + 1 {
			pressKeys(first, later[max(0, i-1):i])
			pressKeys(second, later[max(0, i-1):i])
			if got, want := fmt.Sprint(second.Now().Registers), fmt.Sprint(first.Now().Registers); got != want {
				t.Fatalf("%s\nand %v give %s, not %s", script, later[:i], got, want)
			}
		}
	})
}

func TestTheResumeScriptStaysShort(t *testing.T) {
	d := New(calc.Builtin())
	if script := d.ResumeScript(); script != "" {
		t.Errorf("no key gives %q", script)
	}
	do(t, d, "press 7 sto clx "+strings.Repeat("1 + ", 2000)+"enter")
	pressKeys(d, slices.Repeat(keyboard.Digits[5:6], 1000))
	if script := d.ResumeScript(); len(script) > 100 || fmt.Sprint(resumed(t, script).Now().Registers) != "{5555555555 2000 0 0 7}" {
		t.Errorf("got %q", script)
	}
	do(t, d, "press clx 3; set c[12] 4; press @01")
	expect(t, resumed(t, d.ResumeScript()), "", "x=4 y=2000")

	words, _ := keyboard.ReadWords("state", strings.NewReader("5 @01"))
	if d := New(calc.Builtin()); d.Resume(words) == nil || !d.Now().PowerOn {
		t.Error("a script that stops the ROM must leave a fresh calculator")
	}
}

func TestHistoryBeginsAtTheResumedState(t *testing.T) {
	const script = "7 sto\n0 0 2 3 swap swap\n"
	moves := []string{"back", "back 999", "undo", "undo 9", "start", "prev", "earlier", "reverse", "watch c; reverse", "rom binary; undo"}
	for _, move := range moves {
		expect(t, resumed(t, script), move, "key=resumed cycle=0 rest=true", "x=3 y=2")
		expect(t, resumed(t, script), "press +; start; "+move+"; undo; back",
			"key=resumed ", "x=3 y=2", "resumed: there is nothing earlier")
	}
	expect(t, resumed(t, script), "press +; undo; press rcl *; rom small", "x=21 y=2", "pressed 2 keys again")
	if d := resumed(t, script); !d.Now().Fresh {
		t.Error("there is a key to show")
	}
}

func TestAResumedNumberCanStillBeCorrected(t *testing.T) {
	d := resumed(t, resumed(t, "5 enter 123").ResumeScript())
	d.Backspace()
	expect(t, d, "press @24", "key=4 ", "x=124 y=5")
	expect(t, d, "undo 9", "key=resumed ", "x=12 y=5")
}

func TestALongStateFileIsRefused(t *testing.T) {
	for keys, isRefused := range map[int]bool{maxResumed: false, maxResumed + 1: true} {
		words := slices.Repeat([]keyboard.Word{keyboard.KeyWord(keyboard.Swap)}, keys)
		if err := New(calc.Builtin()).Resume(words); (err != nil) != isRefused {
			t.Errorf("%d keys: %v", keys, err)
		}
	}
}
