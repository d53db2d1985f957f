package bcd

// A Field is the part of a register that an instruction works on.
type Field uint8

// The fields, in the order of their codes in an instruction.
const (
	P  Field = iota // the digit that the pointer P picks
	M               // mantissa: digits 12-3
	X               // exponent: digits 2-0
	W               // the whole word
	WP              // digits P-0
	MS              // mantissa and sign: digits 13-3
	XS              // exponent's sign: digit 2
	S               // sign: digit 13
)

var fieldNames = [...]string{P: "p", M: "m", X: "x", W: "w", WP: "wp", MS: "ms", XS: "xs", S: "s"}

// String returns the name that microcode uses for the field.
func (f Field) String() string { return fieldNames[f&7] }

// ParseField returns the field with a lower-case name.
func ParseField(name string) (Field, bool) {
	for f, known := range fieldNames {
		if name == known {
			return Field(f), true
		}
	}
	return 0, false
}

// Mask has all four bits set in each digit of the field, with the pointer at p (0-15).
// Past digit 13, field P is empty and WP is the whole word.
func (f Field) Mask(p int) Word {
	switch f {
	case P:
		return span(p, p)
	case M:
		return span(12, 3)
	case X:
		return span(2, 0)
	case WP:
		return span(p, 0)
	case MS:
		return span(13, 3)
	case XS:
		return span(2, 2)
	case S:
		return span(13, 13)
	}
	return whole
}

// span is the mask of the digits from high down to low.
func span(high, low int) Word {
	fromLow, aboveHigh := whole<<(4*low), whole<<(4*(high+1))
	return (fromLow &^ aboveHigh) & whole
}
