package ui

import (
	"fmt"
	"strings"

	"github.com/gdamore/tcell/v2"
)

const mostFootLines = 3

// drawFoot draws the last line: the command line, a message or the hints. A long message grows upwards, over the panes.
func (w *window) drawFoot(screen tcell.Screen, width, height int) {
	if w.command.open {
		height--
		w.command.field.SetRect(0, height, width, 1)
		defer w.command.field.Draw(screen)
	}
	whole := canvas{theme: w.theme, screen: screen, width: width, height: height}
	lines := w.footLines(whole.sub(1, 0, width, height))
	foot := whole.sub(0, height-len(lines), width, len(lines))
	foot.fill(foot.plain)
	foot.sub(1, 0, width, len(lines)).drawLines(lines)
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
