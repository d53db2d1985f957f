package calc_test

import (
	"fmt"
	"strings"
	"testing"

	"bcd35/internal/calc"
	"bcd35/roms"
)

func TestBreaches(t *testing.T) {
	const keys = "keys -> rom address|.org 76|return|"
	for source, want := range map[string]string{ // the start of the one breach, or nothing
		"delayed select rom 1|return":                                          "0000 x11-calc does not change page",
		"delayed select rom 1|0 -> c[w]":                                       `0000 no "go to" or "jsb" follows`,
		"far jsb 400|far go to 400":                                            "",
		"if c[m] = 0|return":                                                   `0000 no "then go to" follows`,
		"if s1 = 0|jsb 0":                                                      `0000 no "then go to" follows`,
		"then go to 1|.org 377|if p # 3":                                       "", // the address wraps
		"c + 1 -> c[w]|return":                                                 "",
		"14 -> p|0 -> c[w]|c + 1 -> c[p]":                                      `0002 P is 14 here, coming from "14 -> p" at 0000`,
		"0 -> p|load constant 1|0 -> a[wp]":                                    "0002 P is 15 here",
		"13 -> p|jsb x|0 -> a[p]|.org 7|x: p + 1 -> p|return":                  "0002 P is 14 here",
		"15 -> p|far go to x|.page 1|x: 0 -> b[p]":                             "0400 P is 15 here",
		"14 -> p|p - 1 -> p|0 -> a[p]":                                         "",
		"14 -> p|if s1 = 0|then go to y|0 -> a[p]|y: return":                   "",
		"14 -> p|3 -> p|0 -> a[p]":                                             "",
		"14 -> p|go to x|0 -> a[p]|x: return":                                  "",
		"14 -> p|go to x|.org 5|x: if s1 = 0|then go to y|return|y: 0 -> a[p]": "", // s1 may always be set
		"14 -> p|c + 1 -> c[w]|if no carry go to y|return|y: 0 -> a[p]":        "",
		"0 -> a[p]|14 -> p|return":                                             "",
		"2 -> p|x: 0 -> a[p]|p - 1 -> p|if p # 15|then go to x|return":         "",
		"2 -> p|x: 0 -> a[p]|p - 1 -> p|if p # 14|then go to x|return":         "0001 P is 15 here",

		keys: "0000 other emulators may send key code 74 for ENTER, and there is no word at 0074",

		".page 2|keys -> rom address|.org 1076|return": "1000 other emulators may send key code 74 for ENTER, and there is no word at 1074",

		"go to y|x: 15 -> p|0 -> a[p]|return|y: 14 -> p|go to x": `0002 P is 15 here, coming from "15 -> p" at 0001`,

		"c + 1 -> c[w]|14 -> p|0 -> c[w]|go to x|return|x: 0 -> a[p]": "0005 P is 14 here",
		"go to x|delayed select rom 1|x: " + keys:                     `0001 no "go to" or "jsb" follows`,
		keys + ".org 74|go to 76":                                     "",
	} {
		var got []string
		for _, breach := range assembled(t, source).Breaches() {
			got = append(got, fmt.Sprint(breach.Address, " ", breach.Cause))
		}
		if want == "" && len(got) > 0 || want != "" && (len(got) != 1 || !strings.HasPrefix(got[0], want)) {
			t.Errorf("%s: got %q, want %q", source, got, want)
		}
	}
}

func TestTheBuiltInROMsHaveNoBreaches(t *testing.T) {
	for _, name := range roms.Names() {
		rom, _ := calc.Named(name)
		if breaches := rom.Breaches(); len(breaches) > 0 {
			t.Errorf("%s: %v", name, breaches)
		}
	}
}
