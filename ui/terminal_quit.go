package ui

import (
	"unicode"

	"github.com/gdamore/tcell/v2"
)

// A quitSpotter follows keys as they arrive, ahead of the window, to tell a q that quits
// from one that is typed in a command or closes the help. In doubt it leaves the q to the window.
type quitSpotter struct {
	commandLength int // with its colon; 0 if no command is being typed
	afterHelpKey  bool
}

func (s *quitSpotter) quits(event *tcell.EventKey) bool {
	key, character := event.Key(), rune(0)
	if key == tcell.KeyRune && event.Modifiers() == tcell.ModNone {
		character = unicode.ToLower(event.Rune())
	}
	quits := character == 'q' && s.commandLength == 0 && !s.afterHelpKey
	s.afterHelpKey = s.commandLength == 0 && (character == '?' || key == tcell.KeyF1)
	switch {
	case key == tcell.KeyEnter || key == tcell.KeyEsc:
		s.commandLength = 0
	case s.commandLength > 0 && key == tcell.KeyBackspace:
		s.commandLength--
	case s.commandLength > 0 && key != tcell.KeyRune: // history and completion put in text of any length
		s.commandLength += maxCommandLength
	case s.commandLength > 0 || character == ':':
		s.commandLength++
	}
	return quits
}
