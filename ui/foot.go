package ui

import (
	"fmt"
	"strings"

	"github.com/gdamore/tcell/v2"
)

const mostFootLines = 3

// drawFoot draws the last line: the command line, a message or the hints. A long message grows upwards, over the panes.
func (w *window) drawFoot(c canvas) {
	if w.command.open {
		c.height--
		w.command.field.SetRect(0, c.height, c.width, 1)
		w.command.field.Draw(c.screen)
	}
	lines := w.footLines(c.fromColumn(1))
	foot := c.sub(0, c.height-len(lines), c.width, len(lines))
	foot.fill(c.plain)
	foot.fromColumn(1).drawLines(lines)
}

func (w *window) footLines(c canvas) []line {
	say := func(message string, style tcell.Style) []line { return c.wrappedAtMost(message, style, mostFootLines) }
	switch {
	case w.errorMessage != "":
		return say(w.errorMessage, c.alert)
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
	case w.sizes.noTracePane && !w.debugger.Idle() && !w.debugger.Running():
		return say("Paused: Space goes on", c.title)
	case w.sizes.noTracePane:
		return say(fmt.Sprintf("At %dx%d it shows its work. q quits", minWidth, minHeight), c.dim)
	}
	return []line{w.hints(c)}
}

// hints lists the suggestions not yet tried, and then as many shortcuts as fit.
func (w *window) hints(c canvas) line {
	type hint struct{ keys, action string }
	arrows := []hint{{"←→", "step"}, {"↑↓", "iteration"}}
	if w.view == explainView {
		arrows = []hint{{"Shift-←→", "step"}, {"↑↓", "phase"}}
	}
	hints := w.suggestionsHint(c)
	for _, h := range []hint{
		{"Tab", "view"}, arrows[0], arrows[1], {"?", "help"}, {"q", "quit"}, {"#", "wide"}, {":", "command"}, {"Space", "run"},
		{"[ ]", "undo/redo"}, {"Ctrl-Y", "copy"}, {"( )", "phase"}, {"b", "break"}, {"f v", "run on/back"},
	} {
		if c.widthOf(hints.text()+h.keys+" "+h.action) > c.width {
			break
		}
		hints = append(hints, span{h.keys + " ", c.title}, span{h.action + "  ", c.dim})
	}
	return hints
}
