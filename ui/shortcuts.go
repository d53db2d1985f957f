package ui

import (
	"cmp"
	"strings"
)

// A shortcut is a key of the computer that is not one of the calculator's.
type shortcut struct {
	key     string // a character, or tcell's name of a key
	command string
	act     func(*window) // in place of a command
	only    *view         // the one view that it applies in, if not all
	except  *view
	hint    string // for the foot, as "KEYS: what they do"
}

// shortcuts is the one table of them. The help lists each beside its command.
var shortcuts = []shortcut{
	{key: "Tab", act: func(w *window) { w.nextView(1) }, hint: "Tab: view"},
	{key: "Backtab", act: func(w *window) { w.nextView(-1) }},
	{key: "Shift-Left", act: func(w *window) { w.stepPage(-1) }, only: explainView, hint: "Shift-←→: step"},
	{key: "Shift-Right", act: func(w *window) { w.stepPage(1) }, only: explainView},
	{key: "Left", command: "back", only: explainView},
	{key: "Left", command: "back", except: explainView, hint: "←→: step"},
	{key: "Right", command: "step"},
	{key: "Up", command: "earlier", only: explainView, hint: "↑↓: phase"},
	{key: "Down", command: "later", only: explainView},
	{key: "Up", command: "prev", except: explainView, hint: "↑↓: iteration"},
	{key: "Down", command: "next", except: explainView},
	{key: "?", command: "help", hint: "?: help"},
	{key: "q", command: "quit", hint: "q: quit"},
	{key: "#", command: "wide", hint: "#: wide"},
	{key: ":", act: func(w *window) { w.command.begin() }, hint: ":: command"},
	{key: " ", act: (*window).space, hint: "Space: run"},
	{key: "[", command: "undo", hint: "[ ]: undo/redo"},
	{key: "]", command: "redo"},
	{key: "Ctrl-Y", command: "copy", hint: "Ctrl-Y: copy"},
	{key: "(", command: "earlier", hint: "( ): phase"},
	{key: ")", command: "later"},
	{key: "b", command: "break", hint: "b: break"},
	{key: "f", command: "run", hint: "f v: run on/back"},
	{key: "v", command: "reverse"},
	{key: "Shift-Left", command: "prev", except: explainView},
	{key: "Shift-Right", command: "next", except: explainView},
	{key: "Home", command: "start"},
	{key: "End", command: "end"},
	{key: "Esc", command: "show"},
	{key: "F1", command: "help"},
	{key: "F2", command: "mouse"},
	{key: "o", command: "over"},
	{key: "u", command: "out"},
	{key: "h", command: "profile"},
	{key: "y", command: "contract"},
	{key: ";", command: "find"},
	{key: "z", command: "speed"},
	{key: "m", command: "method"},
	{key: "{", command: "iterations -"},
	{key: "}", command: "iterations +"},
	{key: "k", act: func(w *window) { w.scrollBy(-1) }},
	{key: "j", act: func(w *window) { w.scrollBy(1) }},
	{key: "PgUp", act: func(w *window) { w.scrollBy(-pageLines) }},
	{key: "PgDn", act: func(w *window) { w.scrollBy(pageLines) }},
}

func (s shortcut) appliesIn(v *view) bool { return (s.only == nil || s.only == v) && s.except != v }

// keysOf writes the shortcuts of a command that work in most views, as the help shows them.
func keysOf(command string) string {
	var keys []string
	for _, s := range shortcuts {
		if name, _, _ := strings.Cut(s.command, " "); name == command && s.only == nil {
			keys = append(keys, cmp.Or(arrows[s.key], s.key))
		}
	}
	return strings.Join(keys, " ")
}

var arrows = map[string]string{"Left": "←", "Right": "→", "Up": "↑", "Down": "↓", "Shift-Left": "Shift-←", "Shift-Right": "Shift-→"}
