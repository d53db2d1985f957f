package debug

import (
	"strings"
	"testing"

	"bcd35/internal/calc"
	"bcd35/internal/calc/keyboard"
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
		"1.5 .":                    "The number has its point already.",
		"1e5 .":                    "An exponent has no point",
		"1e5 eex":                  "The exponent is being typed already.",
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
	} {
		d := New(calc.Builtin())
		words, _ := keyboard.ParseLine(script, true)
		d.Press(words...)
		d.Advance(1e6)
		if got := d.Now().Notice; !strings.HasPrefix(got, want) || want == "" && got != "" {
			t.Errorf("%s: got %q, want %q", script, got, want)
		}
	}
}

func TestDigitsPastedAfterATypedPointAreNotCalledRounded(t *testing.T) {
	d := New(calc.Builtin())
	do(t, d, "press 1 .; press 9999999999999")
	if !strings.Contains(d.Message, "holds ten digits") {
		t.Errorf("it says %q", d.Message)
	}
	do(t, d, "press clx .; press 99999999999")
	if d.Message != "" || !strings.Contains(d.Now().Notice, "holds ten digits") {
		t.Errorf("it says %q", d.Message)
	}
}

func TestANoticeOutlastsTheKeysPastedAfterIt(t *testing.T) {
	expect(t, New(calc.Builtin()), "press 300 exp ln", "x=230.2585093 ", "On the way: Overflow: exp 300")
}
