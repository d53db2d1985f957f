package ui

import (
	"slices"
	"strings"
	"unicode"

	"bcd35/internal/keyboard"

	"github.com/gdamore/tcell/v2"
	"github.com/rivo/tview"
)

// The keys that stand for a command.
var (
	commandsByKey = map[tcell.Key]string{
		tcell.KeyLeft: "back", tcell.KeyRight: "step", tcell.KeyUp: "prev", tcell.KeyDown: "next",
		tcell.KeyHome: "start", tcell.KeyEnd: "end", tcell.KeyEscape: "show", tcell.KeyF1: "help",
	}
	commandsByRune = map[rune]string{
		' ': "pause", '[': "undo", ']': "redo", 'o': "over", 'u': "out", 'f': "run", 'v': "reverse", 'b': "break",
		'h': "profile", 'y': "contract", ';': "find", 'z': "speed", 'm': "method", '{': "iterations -", '}': "iterations +",
		'?': "help", 'q': "quit",
	}
)

const (
	pageLines  = 10
	wheelLines = 3
)

// InputHandler takes every key.
func (w *window) InputHandler() func(*tcell.EventKey, func(tview.Primitive)) {
	return func(event *tcell.EventKey, _ func(tview.Primitive)) {
		w.complaint = ""
		switch {
		case event.Key() == tcell.KeyCtrlZ:
			w.suspend()
		case w.command.open:
			if line, entered := w.command.handleKey(event, w.debugger); entered {
				w.do(line)
			}
		case w.debugger.Asking():
			// Other keys are ignored, or a command typed over the question would press keys.
			if r := runeOf(event); r == 'y' || r == 'n' || event.Key() == tcell.KeyEscape || event.Key() == tcell.KeyEnter {
				w.do(string(r))
			}
		case w.help:
			w.helpKey(event)
		default:
			w.calculatorKey(event)
		}
		w.afterInput()
	}
}

// runeOf returns the character typed, or 0. Ctrl-R and Alt-R carry an r too, but are not one.
func runeOf(event *tcell.EventKey) rune {
	const altGr = tcell.ModCtrl | tcell.ModAlt // how Windows reports [ and { on many keyboards
	if held := event.Modifiers() &^ tcell.ModShift; event.Key() != tcell.KeyRune || held != 0 && held != altGr {
		return 0
	}
	return unicode.ToLower(event.Rune())
}

func (w *window) calculatorKey(event *tcell.EventKey) {
	r := runeOf(event)
	if key, ok := keyFor(event.Key(), r); ok {
		w.press(key)
		return
	}
	switch key := event.Key(); {
	case commandsByRune[r] != "":
		w.do(commandsByRune[r])
	case commandsByKey[key] != "":
		w.do(commandsByKey[key])
	case r == ':':
		w.command.begin()
	case key == tcell.KeyTab:
		w.setView(w.view + 1)
	case key == tcell.KeyBacktab:
		w.setView(w.view + viewCount - 1)
	default:
		w.scrollBy(scrollOf(event))
	}
}

func scrollOf(event *tcell.EventKey) int {
	byKey := map[tcell.Key]int{tcell.KeyUp: -1, tcell.KeyDown: 1, tcell.KeyPgUp: -pageLines, tcell.KeyPgDn: pageLines}
	byRune := map[rune]int{'k': -1, 'j': 1, ' ': pageLines}
	return byKey[event.Key()] + byRune[runeOf(event)]
}

func (w *window) helpKey(event *tcell.EventKey) {
	if lines := scrollOf(event); lines != 0 {
		w.scrollBy(lines)
		return
	}
	if runeOf(event) == ':' {
		w.command.begin() // the help stays in sight while the command is typed
		return
	}
	// Any other key closes it, and then acts, so that the help's examples can be typed as they are read.
	w.help, w.scroll = false, 0
	if r := runeOf(event); r != 'q' && r != '?' && event.Key() != tcell.KeyEnter && event.Key() != tcell.KeyF1 {
		w.calculatorKey(event)
	}
}

func (w *window) scrollBy(lines int) {
	switch {
	case lines == 0:
	case w.help || w.debugger.Report != nil:
		w.scroll = max(0, w.scroll+lines)
	case w.view == microcodeView:
		w.debugger.Scroll(lines)
	case lines < 0: // a table follows the time, so scrolling it is stepping
		w.do("prev")
	default:
		w.do("next")
	}
}

func (w *window) press(key keyboard.Key) { w.debugger.Press(keyboard.KeyWord(key)) }

// do runs a command, and turns to the source if the command did.
func (w *window) do(line string) {
	w.help, w.scroll = false, 0
	focus := w.debugger.Focus
	w.complain(w.debugger.Do(line))
	if w.debugger.Focus >= 0 && w.debugger.Focus != focus {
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
			w.complaint = ""
			w.command.close()
			if i := slices.IndexFunc(w.targets, func(t target) bool { return t.area.contains(event.Position()) }); i >= 0 {
				w.targets[i].click()
			}
		default:
			return false, nil
		}
		w.afterInput()
		return true, nil
	}
}

// PasteHandler reads pasted text as words. If any is wrong, none is pressed.
func (w *window) PasteHandler() func(string, func(tview.Primitive)) {
	return func(pasted string, _ func(tview.Primitive)) {
		if w.command.open {
			w.command.paste(pasted)
			return
		}
		w.complaint, w.help = "", false
		words, err := keyboard.ReadWords("paste", strings.NewReader(pasted))
		if w.complain(err); err == nil {
			w.debugger.Press(words...)
		}
		w.afterInput()
	}
}
