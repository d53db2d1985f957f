package keyboard

import (
	"fmt"
	"strings"

	"bcd35/internal/host/text"
)

// The digits that a number being typed has room for.
const mantissaPlaces, exponentPlaces = 10, 2

// A typist follows a script's words, to give the right warning for one that goes on typing a number.
// Such a word is never rounded: its keys are pressed, and the display keeps what it has room for.
type typist struct {
	entry          Entry
	mantissaDigits int
	skipped        string // a warning that waits for a word to go with
}

// follow takes the next word, and corrects its Warning.
func (t *typist) follow(w *Word) {
	if t.entry.GoesOnWith(*w) {
		w.Warning = t.lostDigits(w.Text)
	}
	for _, k := range t.entry.KeysFor(*w) {
		t.entry = t.entry.After(k)
		switch {
		case !t.entry.typing:
			t.mantissaDigits = 0
		case k.isDigit() && !t.entry.inExponent:
			t.mantissaDigits++
		}
	}
}

// lostDigits returns a warning if typing word now loses a digit other than 0.
func (t *typist) lostDigits(word string) string {
	digits := strings.TrimLeft(word, "+-")
	room := max(0, mantissaPlaces-t.mantissaDigits)
	switch {
	case t.entry.inExponent && len(strings.TrimLeft(digits, "0")) > exponentPlaces:
		return fmt.Sprintf("%s goes on typing an exponent, which keeps only its last two digits", text.Quote(word))
	case !t.entry.inExponent && len(strings.TrimRight(digits, "0")) > room:
		return fmt.Sprintf("%s goes on typing a number, whose digits past the tenth are ignored", text.Quote(word))
	}
	return ""
}
