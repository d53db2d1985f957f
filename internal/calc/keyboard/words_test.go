package keyboard_test

import (
	"fmt"
	"math/big"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"bcd35/internal/calc"
	"bcd35/internal/calc/keyboard"
	_ "bcd35/internal/testkit"
	"bcd35/internal/testkit/calctest"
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
	"2 3 +":                         "5 0",
	"5 chs 3 +":                     "-2 0",
	"-4 -1.5e-7 mul":                "6e-7 0",
	"3 enter chs 4":                 "4 3",
	"9 sqrt chs 4":                  "4 -3",
	"2 arc 3":                       "3 2",
	"7 1 0 / chs 4":                 "4 7",
	"2 sto 3":                       "3 0",
	"2\n3":                          "3 2",
	"1 eex 5":                       "100000 0",
	"1 eex -5 2":                    "2 1e-5",
	"1 . 5":                         "1.5 0",
	"2 9 y^x":                       "512 0",
	"9 2 X^Y":                       "512 0",
	".5 ASIN":                       "30 0",
	"π 16 √ × 2 ÷ 1 −":              "5.28318531 0",
	"1 2 x<>y rdn":                  "2 0",
	"@24 @24":                       "44 0",
	"−5\u00a0+5\t1E3 # 7":           "1000 5",
	"1,5":                           "1.5 0",
	"0,125":                         "0.125 0",
	"1,234.5":                       "1234.5 0",
	"1.234,5":                       "1234.5 0",
	"1,000,000":                     "1000000 0",
	"0.01234567891":                 "0.01234567891 0",
	"1.23456789051":                 "1.234567891 0",
	"-0":                            "0 0",
	"9999999999":                    "9999999999 0",
	"1'234.5":                       "1234.5 0",
	"-1’234’567,5":                  "-1234567.5 0",
	"1'234,567":                     "1234.567 0",
	"1'000e3":                       "1000000 0",
	"4\xa0812,5":                    "4812.5 0",
	"7 -1\u00a0234\u00a0567,5\t2 *": "-2469135 7",
	"4\u00a0812,5\t1\u00a0000,25":   "1000.25 4812.5",
	"\u200e-5\u200e 3":              "3 -5",
	"2 # N/A":                       "2 0",
	"2\u00a03 +":                    "5 0",
	"2\u00a0300\u00a0+":             "302 0",
	"1.5\u00a0200 *":                "300 0",
	"1234\u00a0567":                 "567 1234",
	"2\u00a0 300":                   "300 2",
	"１２\u3000３４５\u3000＋":            "357 0",

	"1\n 2 1,000":       `f:2:4: "1,000" could be two different numbers: write "1000" or "1.000"`,
	"é sni":             `f:1:1: unknown word "é"`,
	"√ sni":             `f:1:3: unknown word "sni"; the nearest key is "sin"`,
	"sqr":               `f:1:1: unknown word "sqr"; the nearest key is "sqrt"`,
	"2 3 ^":             `f:1:5: unknown word "^"; the nearest key is "y^x"`,
	"30 s":              `f:1:4: unknown word "s"; the nearest key is "sin"`,
	"1e100":             `f:1:1: "1e100" is out of range`,
	"1,2,3":             `f:1:1: "1,2,3" is not a number`,
	"1,5e1.0":           `f:1:1: "1,5e1.0" is not a number`,
	"1,234.5e1,0":       `f:1:1: "1,234.5e1,0" is not a number`,
	"1'234e1'0":         `f:1:1: "1'234e1'0" is not a number`,
	"3+":                `f:1:1: "3+" is not a number`,
	"@78":               `f:1:1: "@78" is no key code`,
	"(4812.25)":         `f:1:1: "(4812.25)" is not a number`,
	"корень":            `f:1:1: unknown word "корень"; it is no number, and like no key`,
	"1'23":              `f:1:1: "1'23" is not a number`,
	"√ 2\u00a0300":      "f:1:4: a special or invisible space",
	"3.141\u00a059":     "f:1:6: a special or invisible space",
	"12\u200b34":        "f:1:3: a special or invisible space",
	"−\u200e5":          "f:1:2: a special or invisible space",
	"1234\u2009567":     "f:1:5: a special or invisible space",
	"1\u202f234\u202f+": "f:1:2: a special or invisible space",
	"@100":              `f:1:1: "@100" is no key code`,
	"12\u202f000":       "f:1:3: a special or invisible space",
	"\x1b]0;x\a 1":      "f:1:1: \"\ufffd]0;x\ufffd\" has a control character",
}

func TestWords(t *testing.T) {
	for script, want := range wordCases {
		c, _, err := run(script, false)
		if got := fmt.Sprint(c.X(), c.Stack().Y); err == nil && got != want || err != nil && !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%q: got %s, %v; want %s", script, got, err, want)
		}
	}
}

// No mark that groups digits may turn one number into two.
func TestGroupedDigitsAreReadOrRefused(t *testing.T) {
	const spaces = "\u00a0\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u202f\u205f\u3000\u200b\u2060\ufeff"
	const apostrophes = "'’‘ʼ′´`＇٬"
	forms := map[string]string{"4_812,5": "4812.5", "-4_812": "-4812", "1_234_567.25": "1234567.25", "12_345,678": "12345.678"}
	for _, mark := range spaces + apostrophes {
		for form, want := range forms {
			written := strings.ReplaceAll(form, "_", string(mark))
			if n, _, err := keyboard.ParseNumber(written); err != nil || n.String() != want {
				t.Errorf("the flag %q is %s, %v", written, n, err)
			}
			isClear := strings.ContainsRune(apostrophes, mark) || strings.Contains(form, ",")
			for _, script := range []string{written, written + " 1 *"} {
				c, _, err := run(script, false)
				if isClear != (err == nil) || isClear && fmt.Sprint(c.X(), c.Stack().Y) != want+" 0" {
					t.Errorf("the script %q gives %v, %v", script, c.Stack(), err)
				}
			}
		}
	}
}

func warnings(script string) string {
	words, _ := keyboard.ReadWords("f", strings.NewReader(script))
	var all string
	var entry keyboard.Entry
	for _, word := range words {
		all += entry.WarningFor(word)
		for _, key := range entry.KeysFor(word) {
			entry = entry.After(key)
		}
	}
	return all
}

func TestWarnings(t *testing.T) {
	for script, want := range map[string]string{
		"99999999999":       `"99999999999" has more than ten digits, and is rounded to 1e11`,
		"1 . 5 99999999999": `"99999999999" has more than ten digits, and is rounded to 1e11`,
		"1 . 99999999999":   `"99999999999" goes on typing a number, whose digits past the tenth are ignored`,
		"1 .\n99999999999":  `"99999999999" goes on typing a number, whose digits past the tenth are ignored`,
		"1 eex -123":        `"-123" goes on typing an exponent, which keeps only its last two digits`,
		"1\n#DIV/0!\n2":     "#DIV/0! is skipped as a comment; if it is a spreadsheet's error, a number is missing",
		"2 #N/A *":          "#N/A is skipped as a comment; if it is a spreadsheet's error, a number is missing",
		"1 eex 007":         "",
		"1.00000000000":     "",
	} {
		if got := warnings(script); got != want {
			t.Errorf("%q: got %q, want %q", script, got, want)
		}
	}
}

func TestAFractionIsWarnedOfExactlyIfTheROMLosesPartOfIt(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		whole := rapid.StringMatching(`(0|[1-9][0-9]{0,9})?`).Draw(t, "whole")
		fraction := rapid.StringMatching(`[019]{1,6}[019]{0,7}`).Draw(t, "fraction")
		script := "12345 enter " + whole + " . " + fraction
		c, _, _ := run(script, false)
		written, _ := new(big.Rat).SetString("0" + whole + "." + fraction)
		held, _ := new(big.Rat).SetString(c.X().String())
		if warning := warnings(script); (warning != "") != (written.Cmp(held) != 0) {
			t.Fatalf("%s gives %s, and the warning %q", script, c.X(), warning)
		}
	})
}

func TestLiteralWordsArePressedAsTheyStand(t *testing.T) {
	_, pressed, err := run("2 3 + 012.50 -1e-100", true)
	if got, want := fmt.Sprint(pressed), "[2 3 + 0 1 2 . 5 0 1 chs eex 1 0 0 chs]"; err != nil || got != want {
		t.Errorf("got %s, %v; want %s", got, err, want)
	}
}

func TestScriptPressesTheSameKeys(t *testing.T) {
	ofNumbers := append(keyboard.Digits[:3:3], keyboard.Point, keyboard.Eex, keyboard.Chs)
	key := rapid.OneOf(rapid.SampledFrom(calctest.AllKeys()), rapid.SampledFrom(ofNumbers))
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

func TestTheKeysAndColumnOfEachWord(t *testing.T) {
	words, _ := keyboard.ParseLine("√  0.1234567891 0.01234567891 0.5 1.5 -25e-12 @77", false)
	var got []string
	for _, word := range words {
		got = append(got, fmt.Sprint(word.Column, new(keyboard.Entry).KeysFor(word)))
	}
	want := []string{
		"1 [sqrt]", "4 [. 1 2 3 4 5 6 7 8 9 1]", "17 [1 . 2 3 4 5 6 7 8 9 1 eex 2 chs]", "31 [. 5]", "35 [1 . 5]",
		"39 [2 . 5 chs eex 1 1 chs]", "47 [@77]",
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestALongScriptIsWrittenInShortLines(t *testing.T) {
	fullLine := strings.Repeat("enter ", 33) + "enter\n" // the first to pass 200 columns
	if got := keyboard.Script(slices.Repeat([]keyboard.Key{keyboard.Enter}, 70)); got != fullLine+fullLine+"enter enter\n" {
		t.Errorf("got %q", got)
	}
}

func TestCheckScriptFindsTheFirstFault(t *testing.T) {
	for script, want := range map[string]string{
		"1\n\n2 +":       "<nil>",
		"1\n\n2 1e100 x": `f:3:3: "1e100" is out of range`,
	} {
		if err := keyboard.CheckScript("f", strings.NewReader(script)); !strings.HasPrefix(fmt.Sprint(err), want) {
			t.Errorf("%q: got %v, want %s", script, err, want)
		}
	}
}

func FuzzWords(f *testing.F) {
	for script := range wordCases {
		f.Add(script, false)
	}
	f.Fuzz(func(t *testing.T, script string, literal bool) {
		_, _, err := run(script, literal)
		if err != nil && (!strings.HasPrefix(err.Error(), "f:") || strings.ContainsAny(err.Error(), "\x1b\r\n")) {
			t.Errorf("the message is not one clean line with a place: %q", err)
		}
	})
}
