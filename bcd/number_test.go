package bcd_test

import (
	"errors"
	"fmt"
	"testing"

	"pgregory.net/rapid"

	"bcd35/bcd"
)

func TestParseNumber(t *testing.T) {
	for _, c := range []struct {
		text, want string
		rounded    bool
	}{
		{"0", "0", false}, {"-0.0e999", "0", false}, {"+.5", "0.5", false}, {"-012.", "-12", false}, {"1E3", "1000", false},
		{"0.01", "0.01", false}, {"0.009", "9e-3", false}, {"9999999999", "9999999999", false}, {"10000000000", "1e10", false},
		{"1.00000000049", "1", true}, {"-1.0000000005", "-1.000000001", true}, {"99999999995", "1e11", true},
		{"9.9999999995e-100", "1e-99", true}, {"1.500000000000000", "1.5", false},
	} {
		n, rounded, err := bcd.ParseNumber(c.text)
		if err != nil || n.String() != c.want || rounded != c.rounded {
			t.Errorf("%s: got %s, rounded %t, %v; want %s, %t", c.text, n, rounded, err, c.want, c.rounded)
		}
	}
	for want, texts := range map[error][]string{
		bcd.ErrSyntax: {"", ".", "-", "e5", "1e", "1e+", "1.2.3", "--1", "1 2", "0x10", "1_0", "inf", "nan", "1e1.5"},
		bcd.ErrRange:  {"1e100", "9.9999999995e99", "1e-100", "1e99999999999999999999"},
	} {
		for _, text := range texts {
			if _, rounded, err := bcd.ParseNumber(text); rounded || !errors.Is(err, want) {
				t.Errorf("%q: got %v, want %v", text, err, want)
			}
		}
	}
}

func TestZeroHasNoSignOrExponent(t *testing.T) {
	if got := (bcd.Number{Negative: true, Exponent: 20}).String(); got != "0" {
		t.Errorf("got %s", got)
	}
}

func TestNumbersSurviveTextAndRegisters(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		n := bcd.Number{
			Negative: rapid.Bool().Draw(t, "negative"),
			Mantissa: rapid.Int64Range(1e9, 1e10-1).Draw(t, "mantissa"),
			Exponent: rapid.IntRange(-99, 99).Draw(t, "exponent"),
		}
		if read, _, err := bcd.ParseNumber(n.String()); err != nil || read != n || n.Word().Number() != n {
			t.Fatalf("%#v came back as %#v and %#v, %v", n, read, n.Word().Number(), err)
		}
	})
}

func ExampleNumber_Word() {
	n, _, _ := bcd.ParseNumber("-0.0125")
	fmt.Println(n.Word())
	// Output: 91250000000998
}

func ExampleAdd() {
	sum, carry := bcd.Add(0x998, 0x005, bcd.X.Mask(0)) // exponents: -2 + 5
	fmt.Println(sum, carry)
	// Output: 00000000000003 true
}
