package ui

import (
	"slices"
	"strings"

	"bcd35/internal/host/text"
)

// A shortcut is a key of the computer that is not one of the calculator's.
type shortcut struct {
	key     string // a character, or tcell's name of a key
	command string
	act     func(*window) // in place of a command
}

// shortcuts apply in every view. A new one needs only a row here, and its line in docs/debugger.md: the help's list
// of commands takes its keys from this table. The first page of the help and the foot's hints name a chosen few by hand.
var shortcuts = []shortcut{
	{key: "Left", command: "back"},
	{key: "Right", command: "step"},
	{key: "Up", command: "prev"},
	{key: "Down", command: "next"},
	{key: "Shift-Left", command: "prev"},
	{key: "Shift-Right", command: "next"},
	{key: "(", command: "earlier"},
	{key: ")", command: "later"},
	{key: "[", command: "undo"},
	{key: "]", command: "redo"},
	{key: "Home", command: "start"},
	{key: "End", command: "end"},
	{key: "o", command: "over"},
	{key: "u", command: "out"},
	{key: "f", command: "run"},
	{key: "v", command: "reverse"},
	{key: " ", act: (*window).pauseOrGoOn},
	{key: "z", command: "speed"},
	{key: "b", command: "break"},

	{key: "Tab", act: func(w *window) { w.nextView(1) }},
	{key: "Backtab", act: func(w *window) { w.nextView(-1) }},
	{key: "k", act: func(w *window) { w.scrollBy(-1) }},
	{key: "j", act: func(w *window) { w.scrollBy(1) }},
	{key: "PgUp", act: func(w *window) { w.scrollBy(-pageLines) }},
	{key: "PgDn", act: func(w *window) { w.scrollBy(pageLines) }},
	{key: "Esc", command: "show"},
	{key: ";", command: "find"},
	{key: "h", command: "profile"},
	{key: "y", command: "contract"},
	{key: "#", command: "wide"},
	{key: "m", command: "method"},
	{key: "{", command: "iterations -"},
	{key: "}", command: "iterations +"},

	{key: ":", act: func(w *window) { w.command.begin() }},
	{key: "Ctrl-Y", command: "copy"},
	{key: "F2", command: "mouse"},
	{key: "?", command: "help"},
	{key: "F1", command: "help"},
	{key: "q", command: "quit"},
}

// explainShortcuts override those with the same keys in the Explain view.
var explainShortcuts = []shortcut{
	{key: "Up", command: "earlier"},
	{key: "Down", command: "later"},
	{key: "Shift-Left", act: func(w *window) { w.stepPage(-1) }},
	{key: "Shift-Right", act: func(w *window) { w.stepPage(1) }},
}

func (w *window) shortcutKey(name string) {
	table := shortcuts
	if w.view == explainView {
		table = slices.Concat(explainShortcuts, shortcuts)
	}
	switch i := slices.IndexFunc(table, func(s shortcut) bool { return s.key == name }); {
	case i < 0 && name == "=":
		w.errorMessage = "There is no = key. The operation comes last: 2 Enter 3 + is 5."
	case i < 0:
		w.errorMessage = text.Quote(name) + " does nothing here; ? shows the keys."
	case table[i].act != nil:
		table[i].act(w)
	default:
		w.do(table[i].command)
	}
}

// keysOf writes the shortcuts of a command as the help shows them.
func keysOf(command string) string {
	var keys []string
	for _, s := range shortcuts {
		if name, _, _ := strings.Cut(s.command, " "); name == command {
			keys = append(keys, withArrows.Replace(s.key))
		}
	}
	return strings.Join(keys, " ")
}

var withArrows = strings.NewReplacer("Left", "←", "Right", "→", "Up", "↑", "Down", "↓")
