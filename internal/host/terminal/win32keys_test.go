package terminal

import (
	"fmt"
	"testing"
)

// The fields and the codes are those of Windows' KEY_EVENT_RECORD.
func win32Key(code, character, modifiers int) string {
	return fmt.Sprintf("\x1b[%[1]d;1;%[2]d;1;%[3]d;1_\x1b[%[1]d;1;%[2]d;0;%[3]d;1_", code, character, modifiers)
}

func TestKeysOnWindows(t *testing.T) {
	const shift, leftCtrl, rightAlt, numLock = 0x10, 0x08, 0x01, 0x20
	keys := func(codes ...int) (all string) {
		for _, code := range codes {
			all += win32Key(code, 0, numLock)
		}
		return all
	}
	asRecords := func(text string) (all string) {
		for _, r := range text {
			all += win32Key(0, int(r), 0)
		}
		return all
	}
	for input, want := range map[string]string{
		win32Key('7', '7', 0) + win32Key(0x0d, '\r', 0):            "7 Enter",
		win32Key(0x10, 0, shift) + win32Key('8', '*', shift):       "*",
		win32Key('8', '[', leftCtrl|rightAlt):                      "[", // AltGr-8 on a German keyboard
		"\x1b[55;1;55;1;0;1_\x1b[56;1;56;0;0;1_":                   "7", // a press of 7, and a release of 8
		win32Key('C', ctrlC, leftCtrl):                             "Ctrl+C",
		win32Key(0x09, '\t', 0) + win32Key(0x09, '\t', shift):      "Tab Backtab",
		win32Key(0x25, 0, shift):                                   "Shift+Left",
		keys(0x21, 0x22, 0x23, 0x24, 0x25, 0x26, 0x27, 0x28):       "PgUp PgDn End Home Left Up Right Down",
		keys(0x2e, 0x70, 0x71):                                     "Delete F1 F2",
		asRecords("\x1b[<0;10;12M" + pasteStart + "2×" + pasteEnd): `click@9,11 "2×"`,
		"1\x1b[A" + pasteStart + "2" + pasteEnd:                    `1 Up "2"`,
	} {
		for cut := 2; cut < len(input); cut++ {
			var win32 win32Translator
			first, second := win32.translate([]byte(input[:cut])), win32.translate([]byte(input[cut:]))
			if got := decoded(t, string(first), string(second)); got != want {
				t.Fatalf("%q then %q: got %s, want %s", input[:cut], input[cut:], got, want)
			}
		}
	}
	if got := new(win32Translator).translate([]byte{esc}); len(got) != 1 {
		t.Error("a plain Esc is held back")
	}
}
