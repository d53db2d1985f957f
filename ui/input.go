package ui

import (
	"cmp"
	"slices"
	"strings"
	"time"
	"unicode"

	"github.com/gdamore/tcell/v2"
	"github.com/rivo/tview"

	"bcd35/internal/calc/keyboard"
	"bcd35/internal/host/text"
)

const (
	pageLines  = 10
	wheelLines = 3
)

// A keystroke is a key of the calculator, and when it was pressed. The zero value is any other input.
type keystroke struct {
	key  keyboard.Key
	time time.Time
}

// InputHandler takes every key.
func (w *window) InputHandler() func(*tcell.EventKey, func(tview.Primitive)) {
	return func(event *tcell.EventKey, _ func(tview.Primitive)) {
		w.complaint = ""
		switch name := nameOf(event); {
		case event.Key() == tcell.KeyCtrlZ:
			w.suspend()
		case w.command.open:
			if line, entered := w.command.handleKey(event, w.debugger); entered {
				w.do(line)
			}
		case w.debugger.Asking():
			// Other keys are ignored, or a command typed over the question would press keys.
			if name == "y" || name == "n" || name == "Esc" || name == "Enter" {
				w.do(name)
			}
		case w.help:
			w.helpKey(name)
		default:
			w.calculatorKey(name)
		}
		w.afterInput()
	}
}

// nameOf returns the character typed, in lower case, or else the key's name.
func nameOf(event *tcell.EventKey) string {
	const altGr = tcell.ModCtrl | tcell.ModAlt // how Windows reports [ and { on many keyboards
	if event.Key() != tcell.KeyRune {
		return cmp.Or(tcell.KeyNames[event.Key()], event.Name())
	}
	held := event.Modifiers() &^ tcell.ModShift
	switch character := string(unicode.ToLower(event.Rune())); {
	case held == 0 || held == altGr:
		return character
	case held&tcell.ModCtrl != 0:
		return "Ctrl-" + strings.ToUpper(character)
	default:
		return "Alt-" + strings.ToUpper(character)
	}
}

func (w *window) calculatorKey(name string) {
	afterEex := w.latestKey.key == keyboard.Eex
	key, isKey := keyFor(name)
	switch {
	case afterEex && name == "-": // 1.5e-7, as it is written
		w.press(keyboard.Chs)
	case afterEex && name == "+":
		w.latestKey = keystroke{}
	case name == "Backspace":
		w.latestKey = keystroke{}
		w.debugger.Backspace()
	case isKey:
		w.press(key)
	default:
		w.shortcutKey(name)
	}
}

func (w *window) shortcutKey(name string) {
	i := slices.IndexFunc(shortcuts, func(s shortcut) bool { return s.key == name && s.appliesIn(w.view) })
	switch {
	case i < 0 && name == "=":
		w.complaint = "There is no = key. The operation comes last: 2 Enter 3 + is 5."
	case i < 0:
		w.complaint = text.Quote(name) + " does nothing here; ? shows the keys."
	case shortcuts[i].act != nil:
		shortcuts[i].act(w)
	default:
		w.do(shortcuts[i].command)
	}
}

// space pauses a run or goes on with it. Typed between two keys, it is only a gap.
func (w *window) space() {
	const typingGap = 300 * time.Millisecond
	justTyped := w.debugger.Running() && w.clock().Sub(w.latestKey.time) < typingGap
	if !w.debugger.Idle() && !justTyped {
		w.do("pause")
	}
}

func (w *window) helpKey(name string) {
	scrolls := map[string]int{"Up": -1, "k": -1, "Down": 1, "j": 1, "PgUp": -pageLines, "PgDn": pageLines, " ": pageLines}
	switch {
	case scrolls[name] != 0:
		w.scrollBy(scrolls[name])
	case name == ":":
		w.command.begin() // the help stays in sight while the command is typed
	default:
		// Any other key closes it, and then acts, so that the help's examples can be typed as they are read.
		w.help, w.scroll = false, 0
		if !slices.Contains([]string{"q", "?", "Enter", "F1"}, name) {
			w.calculatorKey(name)
		}
	}
}

func (w *window) scrollBy(lines int) {
	switch {
	case w.help || w.debugger.Report != nil || w.view == explainView:
		w.scroll = max(0, w.scroll+lines)
	case w.view == microcodeView:
		w.debugger.Scroll(lines)
	case lines < 0: // a table follows the time, so scrolling it is stepping
		w.do("prev")
	default:
		w.do("next")
	}
}

func (w *window) press(key keyboard.Key) {
	w.latestKey, w.scroll = keystroke{key, w.clock()}, 0
	w.debugger.Press(keyboard.KeyWord(key))
}

// do runs a command, and turns to the source if the command was about that.
func (w *window) do(line string) {
	w.help, w.scroll, w.latestKey = false, 0, keystroke{}
	d := w.debugger
	focus, stops := d.Focus, d.StopCount()
	w.complain(d.Do(line))
	if d.Focus >= 0 && d.Focus != focus || d.StopCount() > stops && w.view == explainView {
		w.turnTo(microcodeView)
	}
}

func (w *window) complain(err error) {
	if err != nil {
		w.complaint = err.Error()
	}
}

// MouseHandler acts when the button goes down, since tview loses a quick second click.
func (w *window) MouseHandler() func(tview.MouseAction, *tcell.EventMouse, func(tview.Primitive)) (bool, tview.Primitive) {
	return func(action tview.MouseAction, event *tcell.EventMouse, _ func(tview.Primitive)) (bool, tview.Primitive) {
		switch action {
		case tview.MouseScrollUp:
			w.scrollBy(-wheelLines)
		case tview.MouseScrollDown:
			w.scrollBy(wheelLines)
		case tview.MouseLeftDown:
			w.click(event.Position())
		default:
			return false, nil
		}
		w.afterInput()
		return true, nil
	}
}

func (w *window) click(x, y int) {
	w.complaint = ""
	w.command.close()
	if i := slices.IndexFunc(w.targets, func(t target) bool { return t.area.contains(x, y) }); i >= 0 {
		w.targets[i].click(x-w.targets[i].area.x, y-w.targets[i].area.y)
	}
}

// PasteHandler reads pasted text as words. If any is wrong, none is pressed.
func (w *window) PasteHandler() func(string, func(tview.Primitive)) {
	return func(pasted string, _ func(tview.Primitive)) {
		if w.command.open {
			w.command.paste(pasted)
			return
		}
		w.complaint, w.help, w.scroll, w.latestKey = "", false, 0, keystroke{}
		words, err := keyboard.ReadWords("paste", strings.NewReader(pasted))
		w.complain(err)
		if err == nil {
			w.debugger.Press(words...)
		}
		w.afterInput()
	}
}
