package keyboard

import (
	"fmt"
	"strings"

	"bcd35/internal/host/text"
)

// The digits that a number being typed has room for.
const mantissaPlaces, exponentPlaces = 10, 2

// An Entry is the state of number entry, worked out from the keys pressed. It tells how to start a new
// number, which cannot be read from the machine, since every ROM keeps that state in its own way.
type Entry struct {
	pending     bool // a number or a CHS has been pressed since the last operation, so a digit would not simply start a new number
	liftEnabled bool // a new number pushes the stack
	wantsDigits bool // . or EEX has just been pressed
	arc         bool

	typing     bool // the keys since the last operation are a number
	hasPoint   bool
	inExponent bool
	digits     uint8 // typed in the mantissa or, after EEX, in the exponent
}

// After returns the Entry once k has been pressed.
func (e Entry) After(k Key) Entry {
	e.arc = k == Arc
	switch {
	case k == Arc:
	case k == Chs:
		e.pending = true
	case k == Point || k == Eex || k.IsDigit():
		e.pending, e.liftEnabled, e.typing, e.wantsDigits = true, true, true, !k.IsDigit()
		e.hasPoint = e.hasPoint || k == Point
		if k == Eex && !e.inExponent {
			e.inExponent, e.digits = true, 0
		} else if k.IsDigit() {
			e.digits = min(e.digits+1, mantissaPlaces)
		}
	default:
		e = Entry{liftEnabled: k != Enter && k != Sto && k != Clx && k != Clr}
	}
	return e
}

// AfterError returns the Entry once the display blinks: the next number replaces X.
// A ROM that blinks in the middle of a number has not finished that number, so it is kept.
func (e Entry) AfterError() Entry {
	e.liftEnabled = e.pending
	return e
}

// Arc reports whether the latest key was arc.
func (e Entry) Arc() bool { return e.arc }

// Typing reports whether a number is being typed.
func (e Entry) Typing() bool { return e.typing }

// Settled reports whether the latest key was an operation, so that no typing, CHS or arc is pending.
func (e Entry) Settled() bool { return !e.pending && !e.arc }

// continuedBy reports whether a number word goes on typing the number before it, as 5 does in "1 eex 5".
func (e Entry) continuedBy(w Word) bool {
	return w.numberKeys != nil && e.wantsDigits && strings.Trim(w.Text, "-+0123456789") == ""
}

// IgnoredKey returns a warning if k would not go into the number being typed, or would push another key out of it.
func (e Entry) IgnoredKey(k Key) string {
	switch {
	case k.IsDigit() && e.inExponent && e.digits >= exponentPlaces:
		return "An exponent keeps its last two digits."
	case k.IsDigit() && e.digits >= mantissaPlaces:
		return "The display holds ten digits, so the rest are ignored."
	case k == Point && e.inExponent:
		return "An exponent has no point, so the one that you typed is ignored."
	case k == Point && e.hasPoint:
		return "The second point is ignored. A comma counts as a point too."
	case k == Eex && e.inExponent:
		return "The second EEX is ignored."
	}
	return ""
}

// WarningFor returns what would be rounded, lost or skipped if w were pressed now, or "".
func (e Entry) WarningFor(w Word) string {
	digits := strings.TrimLeft(w.Text, "+-")
	switch {
	case w.spreadsheetError != "":
		return fmt.Sprintf("%s is skipped as a comment; if it is a spreadsheet's error, a number is missing", w.spreadsheetError)
	case !e.continuedBy(w):
		return w.roundingWarning
	case e.inExponent && len(strings.TrimLeft(digits, "0")) > exponentPlaces:
		return fmt.Sprintf("%s goes on typing an exponent, which keeps only its last two digits", text.Quote(w.Text))
	case !e.inExponent && len(strings.TrimRight(digits, "0")) > mantissaPlaces-int(e.digits):
		return fmt.Sprintf("%s goes on typing a number, whose digits past the tenth are ignored", text.Quote(w.Text))
	}
	return ""
}

// KeysFor returns the keys that press w. The caller must not change them.
func (e Entry) KeysFor(w Word) []Key {
	switch {
	case w.numberKeys == nil, e.continuedBy(w):
		return w.literalKeys
	case !e.pending:
		return w.numberKeys
	case e.liftEnabled:
		return append([]Key{Enter}, w.numberKeys...)
	}
	return append([]Key{Clx}, w.numberKeys...)
}
