package keyboard

import (
	"slices"
	"strings"
)

// An Entry follows the keys, as a person at the keypad does, to know how to start a new
// number. It cannot ask the ROM, since it may be any ROM.
type Entry struct {
	open     bool // a digit now would join the number before, or take over its CHS
	lifts    bool // a new number pushes the stack
	awaiting bool // . or EEX has just been pressed, and wants digits
	arc      bool

	typing         bool // the keys since the last operation are a number
	inExponent     bool
	exponentDigits uint8 // up to 3
}

// After returns the Entry once k has been pressed.
func (e Entry) After(k Key) Entry {
	e.arc = k == Arc
	switch {
	case k == Arc:
	case k == Chs:
		e.open = true
	case k == Point || k == Eex || k.isDigit():
		e.open, e.lifts, e.awaiting = true, true, !k.isDigit()
		e.typing, e.inExponent = true, e.inExponent || k == Eex
		if e.inExponent && k.isDigit() {
			e.exponentDigits = min(3, e.exponentDigits+1)
		}
	default:
		e = Entry{lifts: k != Enter && k != Sto && k != Clx && k != Clr}
	}
	return e
}

// AfterError returns the Entry once the display blinks: the next number replaces X.
func (e Entry) AfterError() Entry {
	e.lifts = e.open
	return e
}

// Arc reports whether the latest key was arc.
func (e Entry) Arc() bool { return e.arc }

// Typing reports whether a number is being typed.
func (e Entry) Typing() bool { return e.typing }

// InExponent reports whether that number has had its EEX.
func (e Entry) InExponent() bool { return e.inExponent }

// ExponentDigits counts the digits typed after EEX, up to 3.
func (e Entry) ExponentDigits() int { return int(e.exponentDigits) }

// Settled reports whether the latest key was an operation, so that no typing, CHS or arc is pending.
func (e Entry) Settled() bool { return !e.open && !e.arc }

// GoesOnWith reports whether a number word goes on typing the number before it, as 5 does in "1 eex 5".
func (e Entry) GoesOnWith(w Word) bool {
	return w.number != nil && e.awaiting && strings.Trim(w.Text, "-+0123456789") == ""
}

// KeysFor returns the keys that press w. The caller must not change them.
func (e Entry) KeysFor(w Word) []Key {
	switch {
	case w.number == nil, e.GoesOnWith(w):
		return w.keys
	case !e.open:
		return w.number
	case e.lifts:
		return append([]Key{Enter}, w.number...)
	}
	return append([]Key{Clx}, w.number...)
}

// Script writes keys, pressed from power-on, as words that press exactly the same keys.
// Digits that no number word would type, such as 007, are written as key codes.
func Script(keys []Key) string {
	var out strings.Builder
	var e Entry
	const longestRun, longestLine = 20, 200
	for lineStart := 0; len(keys) > 0; {
		run := keys[:min(len(keys), longestRun)]
		if end := slices.IndexFunc(run, func(k Key) bool { return !k.isDigit() && k != Point }); end >= 0 {
			run = run[:max(1, end)]
		}
		out.WriteString(e.spell(run))
		for _, k := range run {
			e = e.After(k)
		}
		keys = keys[len(run):]
		if hasResult := e.Settled() && run[0] != Enter; hasResult || len(keys) == 0 || out.Len()-lineStart > longestLine {
			out.WriteByte('\n')
			lineStart = out.Len()
		} else {
			out.WriteByte(' ')
		}
	}
	return out.String()
}

func (e Entry) spell(run []Key) string {
	var names, codes []string
	for _, k := range run {
		names, codes = append(names, k.String()), append(codes, k.code())
	}
	spelled := strings.Join(names, "")
	if w, err := parseWord(spelled, false); err == nil && slices.Equal(e.KeysFor(w), run) {
		return spelled
	}
	return strings.Join(codes, " ")
}
