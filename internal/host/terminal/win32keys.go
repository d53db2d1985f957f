package terminal

import (
	"fmt"
	"strings"

	"bcd35/internal/host/text"
)

// On Windows, tcell's console driver cannot tell a key's press from its release, unless the console is in win32-input-mode.
// In that mode each is a record: CSI, the key's code, its scan code, its character, 1 for a press, the modifiers, a count, and _.
var (
	win32Record      = text.Pattern(`\x1b\[(\d*;){5}\d*_`)
	win32RecordStart = text.Pattern(`\x1b(\[[\d;]*)?$`)
)

// win32NamedKeys are xterm's sequences for the keys that have no character, by Windows' code. The * stands for the modifiers.
var win32NamedKeys = map[int]string{
	0x21: "5;*~", 0x22: "6;*~", 0x23: "1;*F", 0x24: "1;*H", // PgUp, PgDn, End, Home
	0x25: "1;*D", 0x26: "1;*A", 0x27: "1;*C", 0x28: "1;*B", // the arrows
	0x2e: "3;*~", 0x70: "11;*~", 0x71: "12;*~", // Delete, F1, F2
}

// A win32Translator rewrites the records as what an xterm would have sent, so that one decoder serves both.
type win32Translator struct{ held string }

// translate takes what one read returned. It holds back a record that the read has cut in two.
func (t *win32Translator) translate(data []byte) []byte {
	input := t.held + string(data)
	if t.held = win32RecordStart().FindString(input); input == "\x1b" { // the Esc key, of a console that lacks the mode
		t.held = ""
	}
	return []byte(win32Record().ReplaceAllStringFunc(strings.TrimSuffix(input, t.held), translateWin32Record))
}

func translateWin32Record(record string) string {
	const shiftBit = 0x10
	var code, scanCode, character, pressed, modifiers int
	_, _ = fmt.Sscanf(record, csi+"%d;%d;%d;%d;%d", &code, &scanCode, &character, &pressed, &modifiers)
	shifted := modifiers&shiftBit != 0
	switch named := win32NamedKeys[code]; {
	case pressed == 0:
		return ""
	case character == '\t' && shifted:
		return csi + "Z"
	case character != 0: // whatever the modifiers, since AltGr comes as Ctrl and Alt
		return string(rune(character))
	case named != "" && shifted:
		return csi + strings.Replace(named, "*", "2", 1)
	case named != "":
		return csi + strings.Replace(named, "*", "1", 1)
	}
	return ""
}
