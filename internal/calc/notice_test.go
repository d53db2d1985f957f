package calc_test

import (
	"strings"
	"testing"

	"bcd35/internal/calc"
	"bcd35/internal/calc/keyboard"
	"bcd35/roms"
)

func TestWhatWouldPassInSilenceIsNoticed(t *testing.T) {
	for script, want := range map[string]string{
		"1e99 enter 10 *":          "Overflow: 1e99 * 10 is past 9.999999999e99, so X stops there.",
		"231 exp":                  "Overflow: exp 231 is past",
		"1e-99 enter 10 /":         "Underflow: 1e-99 / 10 is nearer to 0 than 1e-99, so X is 0.",
		"270 tan":                  "tan 270 is infinite",
		"0 1/x":                    "1 / 0 is improper",
		"-99e99":                   "Overflow: -99e99 is past -9.999999999e99",
		".1e-99":                   "Underflow: .1e-99 is nearer",
		"12345678901":              "The display holds ten digits",
		"1.234567890 0":            "The display holds ten digits",
		"1e123":                    "An exponent keeps its last two digits.",
		"1.5 .":                    "The second point is ignored.",
		"1e5 .":                    "An exponent has no point",
		"1e5 eex":                  "The second EEX is ignored.",
		"1 arc":                    "arc: the next key",
		"4 arc sqrt":               "arc is dropped",
		"4 arc 5":                  "arc is dropped",
		"1 arc sin":                "",
		"9.999999999e99":           "",
		"9.999999999e99 enter 1 *": "",
		"5 enter 5 -":              "",
		"180 sin":                  "",
		"0 enter 0":                "",
		"00":                       "",
		"12 .":                     "",
		"1e00":                     "",
		"0e99":                     "",
		"1234567890":               "",
		"1 arc arc sin":            "",
		"1234567890e12":            "",

		// What was lost is told until the number is finished. What is no longer true is not.
		"40 . 376 . 1":       "The second point is ignored.",
		"1 . . 5e-7":         "The second point is ignored.",
		"12345678901 chs":    "The display holds ten digits",
		"1e123 chs":          "An exponent keeps",
		"1e1 eex 2":          "The second EEX",
		"arc .25":            "arc is dropped",
		"1 . . 5 arc":        "arc: the next key",
		"99 . . eex 99":      "Overflow",
		"99 . . eex 99 chs":  "The second point",
		"99e99 chs":          "",
		"40 . 376 . 1 enter": "",
		"1 . . enter 12":     "",
		"arc sqrt 12":        "",
	} {
		for _, name := range roms.Names() {
			rom, _ := calc.Named(name)
			if got := noticeAfter(t, rom, script); !strings.HasPrefix(got, want) || want == "" && got != "" {
				t.Errorf("%s, on %s: got %q, want %q", script, name, got, want)
			}
		}
	}
}

func noticeAfter(t *testing.T, rom *calc.ROM, script string) string {
	c := calc.New(rom)
	words, parseErr := keyboard.ParseLine(script, true)
	if err := c.Finish(); err != nil || parseErr != nil {
		t.Fatal(err, parseErr)
	}
	var notice calc.Notice
	for _, word := range words {
		for _, key := range c.KeysFor(word) {
			before := c
			if err := c.Press(key); err != nil {
				t.Fatal(err)
			}
			notice = notice.Next(&before, &c, key, before.Pending(key))
		}
	}
	return notice.Text
}
