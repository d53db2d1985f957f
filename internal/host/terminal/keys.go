package terminal

import (
	"fmt"
	"strings"

	"github.com/gdamore/tcell/v2"

	"bcd35/internal/host/text"
)

// keypad is what the numeric keypad's keys stand for in application mode, by the letter after SS3.
var keypad = map[byte]rune{
	'p': '0', 'q': '1', 'r': '2', 's': '3', 't': '4', 'u': '5', 'v': '6', 'w': '7', 'x': '8', 'y': '9',
	'j': '*', 'k': '+', 'l': ',', 'm': '-', 'n': '.', 'o': '/', 'M': '\r', 'X': '=',
}

// namedKey matches the sequences of keys such as the arrows. It leaves out the answers to queries,
// some of which tcell would take for keys, and the keyboard protocols that are turned off.
var namedKey = text.Pattern(`^\x1b\[(\[|[\d;]*)[A-Za-d~^]$`)

// decodeCharacter returns the key that sends a character, or nil.
func decodeCharacter(r rune) tcell.Event {
	switch {
	case r == 0:
		return nil
	case r == '\r' || r == '\n': // the numeric keypad's Enter can be a line feed
		return tcell.NewEventKey(tcell.KeyEnter, 0, tcell.ModNone)
	case r == '\b' || r == '\t' || r == esc || r == del:
		return tcell.NewEventKey(tcell.Key(r), 0, tcell.ModNone)
	case r < ' ':
		return tcell.NewEventKey(tcell.KeyCtrlSpace+tcell.Key(r), 0, tcell.ModCtrl)
	}
	return tcell.NewEventKey(tcell.KeyRune, r, tcell.ModNone)
}

// decodeSequence returns the key or the mouse event that a complete sequence stands for, or nil.
func decodeSequence(sequence string) tcell.Event {
	last := sequence[len(sequence)-1]
	var button, column, row int
	if _, err := fmt.Sscanf(sequence, csi+"<%d;%d;%dM", &button, &column, &row); err == nil {
		return decodeMouse(button, column, row)
	}
	switch {
	case strings.HasPrefix(sequence, oldMouse):
		return decodeMouse(int(sequence[3]-' '), int(sequence[4]-' '), int(sequence[5]-' '))
	case strings.HasPrefix(sequence, ss3) && keypad[last] != 0:
		return decodeCharacter(keypad[last])
	case strings.HasPrefix(sequence, ss3):
		return lookUpKey(ss3 + string(last))
	case namedKey().MatchString(sequence):
		return lookUpKey(sequence)
	}
	return nil
}

// decodeMouse takes xterm's number for a button, and a place counted from 1. Only the left button and the wheel count.
func decodeMouse(button, column, row int) tcell.Event {
	const modifierBits = 4 | 8 | 16
	buttons := map[int]tcell.ButtonMask{0: tcell.ButtonPrimary, 64: tcell.WheelUp, 65: tcell.WheelDown}
	if mask, known := buttons[button&^modifierBits]; known {
		return tcell.NewEventMouse(column-1, row-1, mask, tcell.ModNone)
	}
	return nil
}

// lookUpKey uses tcell's tables of named keys.
func lookUpKey(sequence string) tcell.Event {
	events := make(chan tcell.Event, len(sequence))
	tcell.NewInputProcessor(events).ScanUTF8([]byte(sequence))
	close(events)
	if key, ok := (<-events).(*tcell.EventKey); ok && key.Key() != tcell.KeyRune {
		return key
	}
	return nil
}
