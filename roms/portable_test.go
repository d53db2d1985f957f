package roms_test

import (
	"math/rand/v2"
	"strings"
	"testing"

	"bcd35/bcd"
	"bcd35/internal/calc"
	"bcd35/internal/testkit/calctest"
	"bcd35/microcode"
	"bcd35/roms"
)

// These tests hold every ROM to the rules for other emulators, in docs/machine.md.

func TestJumpsFollowTestsAndDelayedSelects(t *testing.T) {
	for _, name := range roms.Names() {
		program, _ := roms.Named(name)
		for address := range program.Image.All() {
			in, next := program.Image.Instruction(address), program.Image.Instruction(address.Plus(1)).Op
			isTest := strings.HasPrefix(in.String(), "if ")
			isDelayed := in.Op == microcode.DelayedSelectROM
			if isTest && next != microcode.GoTo || isDelayed && next != microcode.GoTo && next != microcode.Call {
				t.Errorf("%s %s: no jump follows %s", name, address, in)
			}
		}
	}
}

func TestNoFieldDependsOnAPointerPastTheWord(t *testing.T) {
	for _, name := range roms.Names() {
		rom, _ := calc.Named(name)
		c := calc.New(rom)
		finish := func(err error) {
			if err == nil {
				err = c.FinishWatched(func(c *calc.Calculator) {
					if field, ok := c.Next().Field(); ok && c.CPU.P >= bcd.Digits && (field == bcd.P || field == bcd.WP) {
						t.Fatalf("%s %s: %s with P = %d", name, c.CPU.PC, c.Next(), c.CPU.P)
					}
				})
			}
			if err != nil {
				t.Fatal(name, err)
			}
		}
		finish(nil)
		for i, job := range edgeCalculations() {
			if !job.Function.TakesY || i%7 == 0 {
				finish(c.Begin(job))
			}
		}
		random, keys := rand.New(rand.NewPCG(35, 74)), calctest.AllKeys()
		for range 3000 {
			finish(c.Hold(keys[random.IntN(len(keys))]))
		}
	}
}

// The small ROM has no room for this, and the HP-35 never sends that code.
func TestKeyCode74IsEnter(t *testing.T) {
	for _, name := range []string{"decimal", "binary"} {
		rom, _ := calc.Named(name)
		c := calc.New(rom)
		if err := c.Finish(); err != nil {
			t.Fatal(err)
		}
		if press(t, &c, "2 @74 3 +", true); c.X() != number("5") {
			t.Errorf("%s gives %s", name, c.X())
		}
	}
}

// A warning is of a jump that a carry may skip, or of a search that slows every start.
func TestTheAssemblerHasNoWarning(t *testing.T) {
	for _, name := range roms.Names() {
		if program, _ := roms.Named(name); len(program.Warnings) > 0 {
			t.Error(program.Warnings)
		}
	}
}
