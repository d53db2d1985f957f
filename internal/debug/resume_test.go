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
			if got, want := fmt.Sprint(second.Now().StackAtRest), fmt.Sprint(first.Now().StackAtRest); got != want {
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
	if script := d.ResumeScript(); len(script) > 100 || fmt.Sprint(resumed(t, script).Now().StackAtRest) != "{5555555555 2000 0 0 7}" {
		t.Errorf("got %q", script)
	}
}

func TestALongStateFileIsRefused(t *testing.T) {
	for keys, isRefused := range map[int]bool{maxResumed: false, maxResumed + 1: true} {
		words := slices.Repeat([]keyboard.Word{keyboard.KeyWord(keyboard.Swap)}, keys)
		if err := New(calc.Builtin()).Resume(words); (err != nil) != isRefused {
			t.Errorf("%d keys: %v", keys, err)
		}
	}
}
