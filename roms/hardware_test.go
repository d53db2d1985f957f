package roms_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"bcd35/cpu"
	"bcd35/internal/calc/keyboard"
	"bcd35/internal/testkit/calctest"
	"bcd35/roms"
)

// These tests hold every ROM to the rules of the real machine, in docs/machine.md.
// They open and close the contacts by the clock, and not by the host's protocol.

func milliseconds(n int) int { return n * cpu.Hertz / 1000 }

// A bench is a machine whose keyboard and display are watched at every cycle.
type bench struct {
	cpu.State
	t       *testing.T
	name    string
	rom     *cpu.ROM
	cycle   int
	taken   []keyboard.Key
	changes []int // the cycles at which the display went on or off
}

func onEachROM(t *testing.T, test func(*testing.T, *bench)) {
	for _, name := range roms.Names() {
		t.Run(name, func(t *testing.T) { test(t, &bench{t: t, name: name, rom: cpu.Load(romNamed(name).Image)}) })
	}
}

func (b *bench) run(closed bool, cycles int) {
	b.KeyDown = closed
	for range cycles {
		if b.rom.Next(&b.State) == cpu.Dispatch {
			b.taken = append(b.taken, keyboard.Key(b.Key))
		}
		lit := b.DisplayOn
		if err := b.Step(b.rom); err != nil {
			b.t.Fatal(err)
		}
		if b.cycle++; b.DisplayOn != lit {
			b.changes = append(b.changes, b.cycle)
		}
	}
}

// bounce closes or opens the contact, and lets it change back and forth for 10 ms.
// Half of the bounces are the worst kind: the contact is open for as long as it can be.
func (b *bench) bounce(closed bool, random *rand.Rand) {
	left := milliseconds(10)
	if random.IntN(2) == 0 {
		b.run(true, 1)
		b.run(false, left-1)
		b.run(true, 1)
		return
	}
	for ; left > 0; closed = !closed {
		cycles := 1 + random.IntN(min(left, 8))
		b.run(closed, cycles)
		left -= cycles
	}
}

// press holds a bouncing key for some cycles, and then leaves time for the slowest key to finish.
func (b *bench) press(key keyboard.Key, held int, random *rand.Rand) {
	b.Key = uint8(key)
	b.bounce(true, random)
	b.run(true, held)
	b.bounce(false, random)
	b.run(false, milliseconds(4000))
}

func TestABouncingKeyActsOnce(t *testing.T) {
	onEachROM(t, func(t *testing.T, b *bench) {
		random, all := rand.New(rand.NewPCG(35, 10)), calctest.AllKeys()
		clean := switchedOnWith(t, romNamed(b.name))
		b.run(false, milliseconds(100))
		for i := range 400 {
			key := all[random.IntN(len(all))]
			if err := clean.Press(key); err != nil {
				t.Fatal(err)
			}
			// Let go at about the time that the work ends, when a second reading is likeliest.
			b.taken = nil
			b.press(key, max(1, clean.Cycles-random.IntN(120)), random)
			if !slices.Equal(b.taken, []keyboard.Key{key}) || b.C != clean.CPU.C {
				t.Fatalf("press %d, of %s, was taken as %v: X is %s, not %s", i, key, b.taken, b.C, clean.CPU.C)
			}
		}
	})
}

func TestAKeyIsTakenSoonAfterTheLast(t *testing.T) {
	onEachROM(t, func(t *testing.T, b *bench) {
		const presses = 100
		b.run(false, milliseconds(100))
		b.Key = uint8(keyboard.Enter)
		for i := range presses {
			b.run(true, milliseconds(30)+i)
			b.run(false, milliseconds(35))
		}
		if len(b.taken) != presses {
			t.Errorf("%d of %d presses, 35 ms apart, were taken", len(b.taken), presses)
		}
	})
}

func TestTheDisplayLightsWhateverItsStateAtPowerOn(t *testing.T) {
	onEachROM(t, func(t *testing.T, b *bench) {
		for _, lit := range []bool{false, true} {
			b.State = cpu.State{DisplayOn: lit}
			if b.run(false, milliseconds(100)); !b.DisplayOn || b.Display() != " 0.            " {
				t.Errorf("if it starts lit: %t, it ends lit: %t, with %q", lit, b.DisplayOn, b.Display())
			}
		}
	})
}

func TestAnErrorBlinksAtARateThatPeopleSee(t *testing.T) {
	onEachROM(t, func(t *testing.T, b *bench) {
		b.run(false, milliseconds(100))
		b.press(keyboard.Reciprocal, milliseconds(50), rand.New(rand.NewPCG(35, 172)))
		b.changes = nil
		b.run(false, milliseconds(10_000))
		if len(b.changes) < 25 || b.Display() != " 0.            " {
			t.Fatalf("%q went on or off %d times in ten seconds", b.Display(), len(b.changes))
		}
		for i := range b.changes[1:] {
			if cycles := b.changes[i+1] - b.changes[i]; cycles < milliseconds(100) || cycles > milliseconds(400) {
				t.Fatalf("the display stayed on or off for %d cycles", cycles)
			}
		}
	})
}
