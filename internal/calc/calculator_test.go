package calc_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"bcd35/internal/calc"
	"bcd35/internal/calc/keyboard"
	"bcd35/internal/testkit/calctest"
	"bcd35/microcode"
)

// assembled makes a ROM of a source in which | also ends a line.
func assembled(t *testing.T, source string) *calc.ROM {
	t.Helper()
	program, err := microcode.AssembleText("f", strings.ReplaceAll(source, "|", "\n"))
	if err != nil {
		t.Fatal(err)
	}
	return calc.FromProgram("f", program)
}

// The host must drive a ROM by the protocol alone. This one has other habits than the built-in:
// it waits in a loop with no poll, polls twice before it takes a key, and times its blink in C.
const foreignROM = `
        go to wait
        .org 034
        c + 1 -> c[s]           ; 1 counts in the sign
        c + 1 -> c[s]
        if no carry go to wait
        .org 044
        1 -> s1                 ; 0 blinks
        go to wait
spin:   go to spin              ; / never returns
        .org 064
        .word 0100              ; 7 is undefined
        .org 100
wait:   0 -> s0
delay:  p - 1 -> p
        if p # 0
        then go to delay
        display toggle
idle:   if s1 = 0
        then go to poll
        c + 1 -> c[m]
        display toggle
poll:   if s0 = 0
        then go to idle
        if s0 = 0
        then go to idle
        display off
        0 -> s1
        keys -> rom address`

func TestAnyROMIsDrivenByTheProtocol(t *testing.T) {
	rested := calc.New(calc.FromImage("foreign", assembled(t, foreignROM).Image))
	if err := rested.Finish(); err != nil {
		t.Fatal(err)
	}
	for key, want := range map[keyboard.Key]string{
		keyboard.Digits[1]: "20000000000000 false <nil>",
		keyboard.Digits[0]: "00000000000000 true <nil>",
		keyboard.Digits[7]: "00000000000000 false undefined instruction 0100 at address 0064",
		keyboard.Divide:    "00000000000000 false the ROM never came back to the keyboard in 1,000,000 cycles; it is at address 0046",
	} {
		c := rested
		err := c.Press(key)
		x := c.CPU.C
		if c.Improper {
			x = c.X().Word()
		}
		if got := fmt.Sprint(x, c.Improper, err); got != want {
			t.Errorf("%s: got %s, want %s", key, got, want)
		}
	}
}

func TestAROMThatNeverRestsIsStopped(t *testing.T) {
	const runaway = "the ROM never came back to the keyboard in 1,000,000 cycles; it is at address "
	for source, want := range map[string]string{
		"x: if s0 = 0|then go to x|y: go to y":                   "the ROM did not take the key in 1,000,000 cycles; it is at address 0002",
		"x: c + 1 -> c[w]|if s0 = 0|then go to x":                runaway + "0001",
		"1 -> s0|x: if s0 = 0|then go to x|no operation|go to x": runaway + "0004",
		"x: if s0 = 0|then go to y|.word 100|y: .word 100":       "undefined instruction 0100 at address 0003",
		"x: if s0 = 0|then go to x|.word 100":                    "undefined instruction 0100 at address 0002",
	} {
		c := calc.New(assembled(t, source))
		err := c.Finish()
		if err == nil {
			err = c.Press(keyboard.Enter)
		}
		if fmt.Sprint(err) != want {
			t.Errorf("%q: got %v, want %s", source, err, want)
		}
	}
}

func TestAKeysCyclesRunFromItsDispatchToThePoll(t *testing.T) {
	c := calc.New(assembled(t, foreignROM))
	// The dispatch, three words for the key, one at wait, 16 rounds of three at delay, and three more.
	const want = 1 + 3 + 1 + 16*3 + 3
	if err := errors.Join(c.Finish(), c.Press(keyboard.Digits[1])); err != nil || c.Cycles != want {
		t.Errorf("got %d and %v, want %d", c.Cycles, err, want)
	}
}

func TestWorkKeepsToItsBudgetAndToTheLimit(t *testing.T) {
	c := calc.New(assembled(t, "x: display toggle|no operation|no operation|no operation|go to x"))
	for _, step := range []struct{ budget, cycles int }{{1, 1}, {10, 11}, {999_988, 999_999}, {10, 1_000_000}} {
		if err := c.Work(step.budget); c.Cycles != step.cycles || (err != nil) != (step.cycles == 1_000_000) {
			t.Errorf("after %d more: %d cycles and %v, want %d", step.budget, c.Cycles, err, step.cycles)
		}
	}
}

func TestFinishWatchedShowsEachInstructionUpToThePoll(t *testing.T) {
	for source, want := range map[string]string{
		"1 -> p|go to y|return|y: 2 -> p|x: if s0 = 0|then go to x": "[0000 0001 0003] <nil>",
		"1 -> p|.word 100": "[0000 0001] undefined instruction 0100 at address 0001",
	} {
		var addresses []microcode.Address
		c := calc.New(assembled(t, source))
		err := c.FinishWatched(func(c *calc.Calculator) { addresses = append(addresses, c.CPU.PC) })
		if got := fmt.Sprint(addresses, err); got != want {
			t.Errorf("%s: got %s, want %s", source, got, want)
		}
	}
}

func TestADisplayThatChangesTwiceIsBlinking(t *testing.T) {
	for toggles, want := range []bool{false, false, true} {
		changes := strings.Repeat("display toggle|no operation|", toggles)
		c := calc.New(assembled(t, "if s0 = 0|then go to y|y:|"+changes+"x: if s0 = 0|then go to x"))
		if err := c.Finish(); err != nil || c.Improper != want || c.Working() {
			t.Errorf("%d changes: blinking is %t, at %s, with %v", toggles, c.Improper, c.CPU.PC, err)
		}
	}
}

func TestBeginStartsACalculation(t *testing.T) {
	for words, want := range map[string]string{"/ 4 10": "2.5", "sin 30": "0.5", "asin 0.5": "30"} {
		c := calc.New(calc.Builtin())
		if err := errors.Join(c.Finish(), c.Begin(calctest.Parse(words)), c.Finish()); err != nil || c.X().String() != want {
			t.Errorf("%s: got %s and %v, want %s", words, c.X(), err, want)
		}
	}
}
