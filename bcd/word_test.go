package bcd_test

import (
	"testing"

	"pgregory.net/rapid"

	"bcd35/bcd"
	_ "bcd35/internal/testkit"
)

// Runs of nines and zeros are where carries travel.
var anyWord = rapid.Custom(func(t *rapid.T) (w bcd.Word) {
	for range bcd.Digits {
		w = w<<4 | bcd.Word(rapid.SampledFrom([]int{0, 0, 0, 9, 9, 9, 1, 2, 3, 4, 5, 6, 7, 8}).Draw(t, "digit"))
	}
	return w
})

// byDigits works x + sign×y + carry as on paper.
func byDigits(x, y, mask bcd.Word, sign, carry int) (result bcd.Word, out bool) {
	for i := range bcd.Digits {
		if mask.Digit(i) == 0 {
			continue
		}
		d := x.Digit(i) + sign*(y.Digit(i)+carry)
		carry = 0
		if d < 0 || d > 9 {
			d, carry = (d+10)%10, 1
		}
		result |= bcd.Word(d) << (4 * i)
	}
	return result, carry == 1
}

func TestPackedArithmeticMatchesDigitByDigit(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		x, y := anyWord.Draw(t, "x"), anyWord.Draw(t, "y")
		for field := range bcd.Field(8) {
			for p := range 16 {
				mask := field.Mask(p)
				check := func(name string, y bcd.Word, sign, carry int) func(bcd.Word, bool) {
					return func(got bcd.Word, out bool) {
						if want, wantOut := byDigits(x, y, mask, sign, carry); got != want || out != wantOut {
							t.Fatalf("%s[%s] at P=%d: got %s %t, want %s %t", name, field, p, got, out, want, wantOut)
						}
					}
				}
				check("Add", y, 1, 0)(bcd.Add(x, y, mask))
				check("Sub", y, -1, 0)(bcd.Sub(x, y, mask))
				check("Increment", 0, 1, 1)(bcd.Increment(x, mask))
				check("Decrement", 0, -1, 1)(bcd.Decrement(x, mask))
			}
		}
		if back := bcd.FromInt(x.Int()); back != x {
			t.Fatalf("%s came back as %s", x, back)
		}
	})
}

func TestFields(t *testing.T) {
	for _, c := range []struct {
		name string
		p    int
		want string
	}{
		{"p", 4, "000000000f0000"}, {"m", 0, "0ffffffffff000"}, {"x", 0, "00000000000fff"}, {"w", 0, "ffffffffffffff"},
		{"wp", 4, "000000000fffff"}, {"ms", 0, "fffffffffff000"}, {"xs", 0, "00000000000f00"}, {"s", 0, "f0000000000000"},
		{"p", 14, "00000000000000"}, {"p", 15, "00000000000000"}, {"wp", 14, "ffffffffffffff"}, {"wp", 15, "ffffffffffffff"},
	} {
		field, ok := bcd.ParseField(c.name)
		if got := field.Mask(c.p).String(); !ok || got != c.want || field.String() != c.name {
			t.Errorf("%s at P=%d: got %s, want %s", c.name, c.p, got, c.want)
		}
	}
}
