package calc_test

import (
	"fmt"
	"strings"
	"testing"

	"bcd35/internal/calc"
	"bcd35/internal/calc/keyboard"
	"bcd35/microcode"
)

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
	program, err := microcode.AssembleText("foreign", foreignROM)
	if err != nil {
		t.Fatal(err)
	}
	rested := calc.New(calc.FromImage("foreign", &program.Image))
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
	for source, want := range map[string]string{
		"x: if s0 = 0\nthen go to x\ngo to x":                        "the ROM did not take the key in 1,000,000 cycles",
		"x: c + 1 -> c[w]\nif s0 = 0\nthen go to x":                  "the ROM never came back to the keyboard",
		"x: if s0 = 0\nthen go to y\n.word 100\ny: .word 100":        "undefined instruction 0100 at address 0003",
		"x: if s0 = 0\nthen go to x\n.word 100":                      "undefined instruction 0100 at address 0002",
		"1 -> s0\nx: if s0 = 0\nthen go to x\nno operation\ngo to x": "the ROM never came back to the keyboard",
	} {
		program, err := microcode.AssembleText("f", source)
		if err != nil {
			t.Fatal(err)
		}
		c := calc.New(calc.FromProgram("f", program))
		if err = c.Finish(); err == nil {
			err = c.Press(keyboard.Enter)
		}
		if !strings.HasPrefix(fmt.Sprint(err), want) {
			t.Errorf("%q: got %v, want %s", source, err, want)
		}
	}
}
