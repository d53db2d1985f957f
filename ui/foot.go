package ui

import (
	"fmt"
	"strings"

	"github.com/gdamore/tcell/v2"
)

// A foot is the last line: the command line, a message or the hints. A long message grows upwards.
type foot struct {
	*prose
	shown []line
}

const mostFootLines = 3

func (w *window) newFoot() *foot {
	f := &foot{}
	f.prose = w.newListing(func(canvas) []line { return f.shown })
	return f
}

func (f *foot) draw(screen tcell.Screen, width, height int) {
	w, c := f.window, canvas{theme: f.window.theme, width: width - 1}
	if w.command.open {
		height--
		w.command.field.SetRect(0, height, width, 1)
		defer w.command.field.Draw(screen)
	}
	f.shown = w.footLines(c)
	for i, l := range f.shown {
		f.shown[i] = append(line{{" ", c.plain}}, l...)
	}
	f.SetRect(0, height-len(f.shown), width, len(f.shown))
	w.canvasOf(screen, f).fill(c.plain) // it may cover the panes
	f.Draw(screen)
}

func (w *window) footLines(c canvas) []line {
	say := func(message string, style tcell.Style) []line { return c.paragraph(message, style, mostFootLines) }
	switch {
	case w.complaint != "":
		return say(w.complaint, c.alert)
	case w.command.open && w.command.choices == nil:
		return nil
	case w.command.open:
		return say(strings.Join(w.command.choices, "  "), c.focus)
	case w.help:
		return say("↑↓ PgUp PgDn scroll  : command  Esc close", c.dim)
	case w.debugger.Message != "":
		return say(w.debugger.Message, c.title)
	case w.now.Fault != nil:
		return say("Stopped: "+w.now.Fault.Error(), c.alert)
	case w.now.Notice != "" && w.now.Improper:
		return say(w.now.Notice, c.alert)
	case w.now.Notice != "":
		return say(w.now.Notice, c.title)
	case w.body.alone && !w.debugger.Idle() && !w.debugger.Running():
		return say("Paused: Space goes on", c.title)
	case w.body.alone:
		return say(fmt.Sprintf("At %dx%d it shows its work. q quits", minWidth, minHeight), c.dim)
	}
	return []line{w.hints(c)}
}

// hints has what is left of the invitation, and then as many of the shortcuts' hints as fit, the earlier in their table the sooner.
func (w *window) hints(c canvas) line {
	hints, room := w.invitationHint(c), c.width
	for _, s := range hints {
		room -= c.widthOf(s.text)
	}
	for _, s := range shortcuts {
		keys, what, hasHint := strings.Cut(s.hint, ": ")
		if !hasHint || !s.appliesIn(w.view) {
			continue
		}
		room -= c.widthOf(keys + " " + what + "  ")
		if room < -len("  ") {
			break
		}
		hints = append(hints, span{keys + " ", c.title}, span{what + "  ", c.dim})
	}
	return hints
}
