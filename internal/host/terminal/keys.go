package terminal

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/gdamore/tcell/v2"
)

// keypad is what the numeric keypad's keys stand for in application mode, by the letter after SS3.
var keypad = map[byte]rune{
	'p': '0', 'q': '1', 'r': '2', 's': '3', 't': '4', 'u': '5', 'v': '6', 'w': '7', 'x': '8', 'y': '9',
	'j': '*', 'k': '+', 'l': ',', 'm': '-', 'n': '.', 'o': '/', 'M': '\r', 'X': '=',
}

// layouts give the letters on the keys A to Z of other alphabets' usual keyboards, with _ for a key that has none.
var layouts = []string{
	"фисвуапршолдьтщзйкыегмцчня", // Russian
	"__________________і_______", // Ukrainian, where it differs
	"αβψδεφγηιξκλμνοπ_ρστθωςχυζ", // Greek
	"שנבגקכעיןחלךצמםפ_רדאוה_סטז", // Hebrew
	"ش_ؤيثبلاهتنمةىخحضقسفعرصءغئ", // Arabic
	"ㅁㅠㅊㅇㄷㄹㅎㅗㅑㅓㅏㅣㅡㅜㅐㅔㅂㄱㄴㅅㅕㅍㅈㅌㅛㅋ", // Korean
}

// latinKey returns the Latin letter that shares a key with r, or else r.
func latinKey(r rune) rune {
	r = unicode.ToLower(r)
	for _, layout := range layouts {
		if before, _, found := strings.Cut(layout, string(r)); found && r > unicode.MaxASCII {
			return 'a' + rune(utf8.RuneCountInString(before))
		}
	}
	return r
}

// decode returns the key or the click that a token stands for, or nil.
func decode(token string) tcell.Event {
	last := token[len(token)-1]
	switch {
	case token[0] != esc || len(token) == 1:
		r, _ := utf8.DecodeRuneInString(token)
		return keyOf(r, tcell.ModNone)
	case token == "\x1b\t": // Shift-Tab on the Linux console
		return tcell.NewEventKey(tcell.KeyBacktab, 0, tcell.ModNone)
	case len(token) == 2:
		return keyOf(rune(last), tcell.ModAlt)
	case strings.HasPrefix(token, ss3) && keypad[last] != 0:
		return keyOf(keypad[last], tcell.ModNone)
	case strings.HasPrefix(token, ss3):
		return decodeByTcell(ss3 + string(last))
	case !strings.HasPrefix(token, csi):
		return nil // a control string
	case strings.HasPrefix(token, csi+"M") && len(token) == len(csi+"Mbxy"):
		return mouseOf(int(token[3]-' '), int(token[4]-' '), int(token[5]-' '))
	}
	return decodeCSI(token)
}

func decodeCSI(token string) tcell.Event {
	p, last := parametersOf(token), token[len(token)-1]
	switch {
	case token[2] == '<' && last == 'M':
		return mouseOf(p.at(0, 0), p.at(1, 0), p.at(2, 0))
	case token[2] == 'M':
		return nil // a mouse report that was cut short
	case token[2] == '[':
		return decodeByTcell(token)
	case '<' <= token[2] && token[2] <= '?':
		return nil // a mouse button's release, or an answer to a query
	case last == 'u':
		return decodeKitty(p)
	case last == '~' && p.at(0, 0) == 27: // xterm's modifyOtherKeys
		return keyOf(rune(p.at(2, 0)), modifiersOf(p.at(1, 0)))
	case last == '_': // Windows. The sixth parameter, a count of repeats, is left out, since it has no bound.
		return decodeByTcell(fmt.Sprintf("%s%d;%d;%d;%d;%d_", csi, p.at(0, 0), p.at(1, 0), p.at(2, 0), p.at(3, 0), p.at(4, 0)))
	case p.at(1, 1) == kittyRelease:
		return nil
	}
	return decodeByTcell(token)
}

// In the kitty protocol a key is CSI code:shifted:base ; modifiers:action u.
const (
	kittyRelease     = 3
	kittyKeypadComma = 57416
)

func decodeKitty(p parameters) tcell.Event {
	code, shifted, base, held := rune(p.at(0, 0)), rune(p.at(0, 1)), rune(p.at(0, 2)), modifiersOf(p.at(1, 0))
	switch {
	case p.at(1, 1) == kittyRelease:
		return nil
	case code == kittyKeypadComma:
		code = ','
	case unicode.Is(unicode.Co, code): // private-use codes are the keys that have no character
		key, ok := decodeByTcell(fmt.Sprintf("%s%d;%du", csi, code, max(1, p.at(1, 0)))).(*tcell.EventKey)
		if !ok || key.Rune() == code {
			return nil // such as Shift alone
		}
		return key
	case held&tcell.ModCtrl != 0 && code > unicode.MaxASCII:
		code = cmp.Or(base, code)
	case held == tcell.ModShift:
		code = cmp.Or(shifted, code)
	}
	return keyOf(code, held)
}

// modifiersOf reads xterm's and kitty's parameter, which is 1 + a bit for each. Caps Lock and Num Lock are left out.
func modifiersOf(parameter int) (held tcell.ModMask) {
	for bit, modifier := range []tcell.ModMask{tcell.ModShift, tcell.ModAlt, tcell.ModCtrl, tcell.ModMeta} {
		if max(0, parameter-1)&(1<<bit) != 0 {
			held |= modifier
		}
	}
	return held
}

// keyOf gives a key one form, whatever the protocol and the layout.
func keyOf(r rune, held tcell.ModMask) tcell.Event {
	if held&^tcell.ModShift == tcell.ModCtrl {
		if letter := latinKey(r); 'a' <= letter && letter <= 'z' {
			r, held = letter-'a'+1, tcell.ModNone
		}
	}
	switch {
	case r == 0 || !utf8.ValidRune(r):
		return nil
	case r == '\r' || r == '\n': // the numeric keypad's Enter can be a line feed
		return tcell.NewEventKey(tcell.KeyEnter, 0, tcell.ModNone)
	case r == '\b' || r == '\t' || r == esc || r == del:
		return tcell.NewEventKey(tcell.Key(r), 0, held)
	case r < ' ':
		return tcell.NewEventKey(tcell.KeyCtrlSpace+tcell.Key(r), 0, tcell.ModCtrl)
	}
	return tcell.NewEventKey(tcell.KeyRune, r, held)
}

// mouseOf takes xterm's number for a button, and a place counted from 1. Only the left button and the wheel count.
func mouseOf(button, column, row int) tcell.Event {
	const modifierBits = 4 | 8 | 16
	mask, known := map[int]tcell.ButtonMask{0: tcell.ButtonPrimary, 64: tcell.WheelUp, 65: tcell.WheelDown}[button&^modifierBits]
	if !known {
		return nil
	}
	return tcell.NewEventMouse(column-1, row-1, mask, tcell.ModNone)
}

// decodeByTcell uses tcell's tables of keys. The parser is new each time, so that no token can leave it waiting.
func decodeByTcell(token string) tcell.Event {
	events := make(chan tcell.Event, len(token))
	tcell.NewInputProcessor(events).ScanUTF8([]byte(token))
	if len(events) != 1 {
		return nil
	}
	if key, ok := (<-events).(*tcell.EventKey); ok {
		return key
	}
	return nil
}

// parameters are a control sequence's numbers: fields parted by semicolons, each with parts parted by colons.
type parameters []string

func parametersOf(token string) parameters {
	return strings.Split(strings.TrimPrefix(token[len(csi):len(token)-1], "<"), ";")
}

// at returns 0 for a number that is missing or malformed.
func (p parameters) at(field, part int) int {
	if field >= len(p) {
		return 0
	}
	parts := strings.Split(p[field], ":")
	if part >= len(parts) {
		return 0
	}
	n, err := strconv.ParseUint(parts[part], 10, 31)
	if err != nil {
		return 0
	}
	return int(n)
}

// wrappedByte undoes what some terminals on Windows do to mouse reports and pastes: each byte comes as a key with no key code.
func wrappedByte(token []byte) (b byte, ok bool) {
	if len(token) <= len(csi) || token[1] != '[' || token[len(token)-1] != '_' {
		return 0, false
	}
	p := parametersOf(string(token))
	keyCode, scanCode, character, down := p.at(0, 0), p.at(1, 0), p.at(2, 0), p.at(3, 0)
	return byte(character), keyCode == 0 && scanCode == 0 && down != 0 && 0 < character && character <= del
}
