package keyboard_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"bcd35/internal/calc"
	"bcd35/internal/keyboard"
	_ "bcd35/internal/seeded"
)

// run presses a script on a fresh calculator, and returns it with the keys that were pressed.
func run(script string, literal bool) (c calc.Calculator, pressed []keyboard.Key, err error) {
	c = calc.New(calc.Builtin())
	reader := keyboard.NewScriptReader("f", strings.NewReader(script), literal)
	for err = c.Finish(); err == nil; {
		words, err := reader.Next()
		if words == nil {
			return c, pressed, err
		}
		for _, word := range words {
			for _, key := range c.KeysFor(word) {
				if pressed = append(pressed, key); c.Press(key) != nil {
					return c, pressed, nil // a code that no key has
				}
			}
		}
	}
	return c, pressed, err
}

// wordCases give X and Y after a script, or the start of its error.
var wordCases = map[string]string{
	"2 3 +": "5 0", "5 chs 3 +": "-2 0", "-4 -1.5e-7 mul": "6e-7 0", "3 enter chs 4": "4 3", "9 sqrt chs 4": "4 -3", "2 arc 3": "3 2",
	"7 1 0 / chs 4": "4 7", "2 sto 3": "3 0", "2\n3": "3 2", "1 eex 5": "100000 0", "1 eex -5 2": "2 1e-5", "1 . 5": "1.5 0",
	"2 9 y^x": "512 0", "9 2 X^Y": "512 0", ".5 ASIN": "30 0", "π 16 √ × 2 ÷ 1 −": "5.28318531 0", "1 2 x<>y rdn": "2 0", "@24 @24": "44 0",
	"−5\u00a0+5\t1E3 # 7": "1000 5", "1,5": "1.5 0", "0,125": "0.125 0", "1,234.5": "1234.5 0", "1.234,5": "1234.5 0", "1,000,000": "1000000 0",
	"0.01234567891": "0.01234567891 0", "1.23456789051": "1.234567891 0", "-0": "0 0", "9999999999": "9999999999 0",

	"1\n 2 1,000":  `f:2:4: "1,000" could be two different numbers: write "1000" or "1.000"`,
	"é sni":        `f:1:1: unknown word "é"`,
	"√ sni":        `f:1:3: unknown word "sni"; the nearest key is "sin"`,
	"sqr":          `f:1:1: unknown word "sqr"; the nearest key is "sqrt"`,
	"2 3 ^":        `f:1:5: unknown word "^"; the nearest key is "y^x"`,
	"30 s":         `f:1:4: unknown word "s"; the nearest key is "sin"`,
	"1e100":        `f:1:1: "1e100" is out of range`,
	"1,2,3":        `f:1:1: "1,2,3" is not a number`,
	"3+":           `f:1:1: "3+" is not a number`,
	"@78":          `f:1:1: "@78" is no key code`,
	"12\u202f000":  "f:1:3: a thin space between digits",
	"\x1b]0;x\a 1": "f:1:1: \"\ufffd]0;x\ufffd\" has a control character",
}

func TestWords(t *testing.T) {
	for script, want := range wordCases {
		c, _, err := run(script, false)
		if got := fmt.Sprint(c.X(), c.Stack().Y); err == nil && got != want || err != nil && !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%q: got %s, %v; want %s", script, got, err, want)
		}
	}
}

func TestLiteralWordsArePressedAsTheyStand(t *testing.T) {
	_, pressed, err := run("2 3 + 012.50 -1e-100", true)
	if got, want := fmt.Sprint(pressed), "[2 3 + 0 1 2 . 5 0 1 chs eex 1 0 0 chs]"; err != nil || got != want {
		t.Errorf("got %s, %v; want %s", got, err, want)
	}
}

func TestScriptPressesTheSameKeys(t *testing.T) {
	key := rapid.OneOf(rapid.SampledFrom(keyboard.AllKeys()), rapid.SampledFrom(append(keyboard.Digits[:3:3], keyboard.Point, keyboard.Eex, keyboard.Chs)))
	rapid.Check(t, func(t *rapid.T) {
		keys := slices.Concat(rapid.SliceOfN(rapid.SliceOf(key), 8, 8).Draw(t, "keys")...)
		for _, literal := range []bool{false, true} {
			if _, pressed, err := run(keyboard.Script(keys), literal); err != nil || !slices.Equal(pressed, keys) {
				t.Fatalf("%s\npresses %v, %v", keyboard.Script(keys), pressed, err)
			}
		}
	})
	_, keys, _ := run("41 sin 2.5e-7 enter 3 +", false)
	if got, want := keyboard.Script(keys), "41 sin\n2.5 eex 7 chs enter 3 +\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func FuzzWords(f *testing.F) {
	for script := range wordCases {
		f.Add(script, false)
	}
	f.Fuzz(func(t *testing.T, script string, literal bool) {
		if _, _, err := run(script, literal); err != nil && (!strings.HasPrefix(err.Error(), "f:") || strings.ContainsAny(err.Error(), "\x1b\r\n")) {
			t.Errorf("the message is not one clean line with a place: %q", err)
		}
	})
}
