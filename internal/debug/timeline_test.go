package debug

import (
	"fmt"
	"runtime"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"bcd35/internal/calc"
	"bcd35/internal/calc/keyboard"
	_ "bcd35/internal/testkit"
	"bcd35/internal/testkit/calctest"
	"bcd35/microcode"
)

func TestAnyWalkEndsWhereRunningStraightThereDoes(t *testing.T) {
	move := rapid.OneOf(
		rapid.SampledFrom(strings.Fields("over out start end run reverse undo redo pause")),
		rapid.SampledFrom([]string{"watch c[x]", "break round", "delete all"}),
		rapid.StringMatching(`(step|back|next|prev|goto) [1-9][0-9]{0,2}`),
		rapid.Map(rapid.SampledFrom(calctest.AllKeys()), func(k keyboard.Key) string { return fmt.Sprintf("press @%o", k) }),
	)
	rapid.Check(t, func(t *rapid.T) {
		d := New(calc.Builtin())
		for _, command := range append([]string{"press 41 sin 2 pow"}, rapid.SliceOfN(move, 10, 60).Draw(t, "walk")...) {
			_ = d.Do(command) // some do not apply where they fall
			d.Advance(3000)
		}
		now, straight := d.Now(), calc.New(calc.Builtin())
		for _, key := range d.timeline.keys[:d.cursor.key] {
			if straight.Finish() != nil || straight.Hold(key) != nil {
				t.Fatal("the ROM failed")
			}
		}
		if _ = straight.Work(d.cursor.cycle); now.AtRest {
			_ = straight.Settle()
		}
		if now.Calculator != straight {
			t.Fatalf("walked   %+v\nstraight %+v", now.Calculator, straight)
		}
	})
}

// The story and the profile of a key are cached by its number, which another key can take over.
func TestWhatIsShownOfAKeyFollowsEveryChangeToIt(t *testing.T) {
	for _, change := range []string{"undo; press ln", "start; set c[12] 8; end", "rom small"} {
		d := New(calc.Builtin())
		do(t, d, "press 2 sqrt")
		old := d.Now()
		d.Story()
		d.Profile()
		do(t, d, change)
		now := d.Now()
		if now.ID == old.ID || now.Length == old.Length || d.Story().Cycles != now.Length || d.Profile().total != now.Length {
			t.Errorf("%s: the key has %d cycles, its story %d and its profile %d", change, now.Length, d.Story().Cycles, d.Profile().total)
		}
		if d.Seek(old.ID, 5); !d.Now().AtRest {
			t.Errorf("%s: Seek went into a key that is gone", change)
		}
	}
}

func pressMany(t testing.TB, d *Debugger, line string, times int) {
	d.Play(keyboard.NewScriptReader("many", strings.NewReader(strings.Repeat(line+"\n", times)), false))
	do(t, d, "run")
}

func TestOldestHistoryIsDroppedAndSaysSo(t *testing.T) {
	d := New(calc.Builtin())
	pressMany(t, d, "1 +", maxSnapshots/3)
	if keys, _ := d.keysUpTo(d.cursor.key); d.timeline.snapshots > maxSnapshots || len(keys) != maxSnapshots/3*2 {
		t.Errorf("%d snapshots and %d keys are kept", d.timeline.snapshots, len(keys))
	}
	expect(t, d, "reverse", "the 10000 oldest keys were dropped", "X 5000,")
	expect(t, d, "redo 4; press 7 *", "X 35014,")
}

func BenchmarkStepBackAfterTenMillionCycles(b *testing.B) {
	d := New(calc.Builtin())
	pressMany(b, d, "41 sin", 5000)
	for b.Loop() {
		_ = d.Do("back")
		d.Now()
	}
}

// The longest replay there can be: just before a snapshot.
func BenchmarkStepBackInARunaway(b *testing.B) {
	d := New(romNamed(b, "testdata/runaway.asm"))
	do(b, d, "press 1")
	for b.Loop() {
		do(b, d, "end; back")
		d.Now()
	}
}

func BenchmarkHistoryMemory(b *testing.B) {
	for b.Loop() {
		d := New(calc.Builtin())
		pressMany(b, d, "41 sin 2 +", 200_000)
		var stats runtime.MemStats
		runtime.GC()
		runtime.ReadMemStats(&stats)
		b.ReportMetric(float64(stats.HeapAlloc)/1e6, "MB-after-a-million-keys")
		runtime.KeepAlive(d)
	}
}

// The count decides when history is dropped, so an error in it would lose keys or fill the memory.
func TestTheCountOfSnapshotsStaysTrue(t *testing.T) {
	d := New(romNamed(t, "testdata/runaway.asm"))
	for _, command := range []string{"press 1", "goto 50000; set c 7", "undo; press 1", "rom small", "press 2 3; undo 2; set m 1"} {
		do(t, d, command)
		count := 0
		for _, r := range d.timeline.records {
			count += len(r.snapshots) + 1
		}
		if d.timeline.snapshots != count {
			t.Errorf("after %s it is %d, not %d", command, d.timeline.snapshots, count)
		}
	}
}

func TestKeysThatAreNoLongerKeptCannotBeSavedOrReplayed(t *testing.T) {
	d := New(calc.Builtin())
	do(t, d, "press 1 2")
	d.timeline.keys = d.timeline.keys[:1] // as after maxScriptKeys
	for _, command := range []string{"rom small", "save " + t.TempDir() + "/keys"} {
		if err := d.Do(command); !strings.Contains(fmt.Sprint(err), "keys are kept") {
			t.Errorf("%s: %v", command, err)
		}
	}
}

func TestOneMoveSearchesALimitedNumberOfKeys(t *testing.T) {
	d := New(calc.Builtin())
	expect(t, d, "press 1 sin "+strings.Repeat("swap ", maxKeysSearched+1)+"; prev", "swap ", "at rest", "Moved 300 keys")
	expect(t, d, "prev", "sin ", "at rotate")
}

func TestAROMThatNeverTakesTheKeyStops(t *testing.T) {
	program, err := microcode.AssembleText("deaf", "idle: 0 -> s0\nif s0 = 0\nthen go to idle\ngo to idle")
	must(t, err)
	expect(t, New(calc.FromProgram("", program)), "press 1", "1 0/0 at idle", "did not take the key")
}
