package terminal

import (
	"bytes"
	"strings"

	"bcd35/internal/host/text"
)

const (
	ctrlC = 0x03
	bell  = 0x07
	esc   = 0x1b
	del   = 0x7f

	csi      = "\x1b["   // begins most keys' sequences
	ss3      = "\x1bO"   // begins those of F1 to F4, and of the keypad in application mode
	oldMouse = csi + "M" // begins a mouse report of the old form: three more bytes give the button and the place
)

var (
	// unambiguousPrefix matches the start of a sequence that is too long to be Esc and typed keys, if it comes with no pause.
	unambiguousPrefix = text.Pattern(`^\x1b(\[.|\]\d+;)`)

	// sentByTerminals matches the complete sequences that terminals are known to send.
	sentByTerminals = text.Pattern(strings.Join([]string{
		`[A-Z~$^@mu]$`,              // most keys, mouse reports, and the marks around a paste
		`^\x1b(O[a-z]|\[[a-d]|\[M)`, // the keypad, rxvt's Shift and an arrow, and the old mouse report
		`[;?>].*[cnty]$|(\a|\\)$`,   // answers to the queries of a program that ran earlier
	}, "|"))
)

// A parseState is how far some bytes go towards an escape sequence.
type parseState int

const (
	unfinished parseState = iota
	complete
	broken // the last byte cannot be part of it
)

// stateOf judges bytes that begin with ESC, and that were unfinished without the last one. The syntax is that of ECMA-48.
// Ctrl-C breaks any sequence, and so is never swallowed.
func stateOf(sequence []byte) parseState {
	length, last := len(sequence), sequence[len(sequence)-1]
	switch {
	case length == 1, length == 2 && strings.Contains("[O]P_", string(last)):
		return unfinished
	case length == 2:
		return broken
	case strings.Contains("]P_", string(sequence[1])):
		return stateOfString(sequence)
	case last < ' ':
		return broken
	case bytes.HasPrefix(sequence, []byte(oldMouse)):
		return completeIf(length == len(oldMouse)+3)
	case last >= del:
		return broken
	case string(sequence) == csi+"[": // one more letter makes a function key of the Linux console
		return unfinished
	}
	return completeIf(last >= '@' || last == '$' && rxvtShifted().Match(sequence))
}

// rxvtShifted matches keys such as rxvt's Shift-Home, which end in a sign that elsewhere has a letter after it.
var rxvtShifted = text.Pattern(`^\x1b\[\d\d?\$$`)

// stateOfString judges a control string, which ends with BEL or with ESC and a backslash.
func stateOfString(sequence []byte) parseState {
	previous, last := sequence[len(sequence)-2], sequence[len(sequence)-1]
	switch {
	case last == bell, previous == esc && last == '\\':
		return complete
	case previous == esc, last < ' ' && last != esc:
		return broken
	}
	return unfinished
}

func completeIf(ended bool) parseState {
	if ended {
		return complete
	}
	return unfinished
}
