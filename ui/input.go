package ui

import (
	"cmp"
	"slices"
	"strings"
	"time"
	"unicode"

	"github.com/gdamore/tcell/v2"

	"bcd35/internal/calc/keyboard"
	"bcd35/internal/host/terminal"
)

const (
	pageLines  = 10
	wheelLines = 3
)

// A keystroke is a key of the calculator, and when it was pressed. Its key is 0 if the latest input was something else.
// That is also the code of CLR, which does no harm: only EEX is looked for.
type keystroke struct {
	key  keyboard.Key
	time time.Time
}

// An inputState is what decides the meaning of the next key.
type inputState struct {
	commandOpen, help bool
	latestKey         keystroke
}

// handle takes every event from the terminal.
func (w *window) handle(event any) {
	switch event := event.(type) {
	case terminal.Tick:
		w.tick()
		return
	case *tcell.EventKey:
		w.handleKey(event)
	case terminal.FalseEsc: // undo what the Esc did, or the rest of a half-typed command would press the calculator's keys
		w.command.open, w.help, w.latestKey = w.beforeEsc.commandOpen, w.beforeEsc.help, w.beforeEsc.latestKey
	case *tcell.EventMouse:
		w.handleMouse(event)
	case terminal.Paste:
		w.paste(string(event))
	case scriptLine:
		w.showError(event.err)
		if event.words != nil {
			w.debugger.Feed(event.words...)
		}
	case error:
		w.showError(event)
	}
	w.afterInput()
}

func (w *window) handleKey(event *tcell.EventKey) {
	w.errorMessage, w.beforeEsc = "", inputState{w.command.open, w.help, w.latestKey}
	switch name := nameOf(event); {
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
}

// nameOf returns the character typed, in lower case, or else the key's name. Of the modifiers, only Shift on ← and → counts.
func nameOf(event *tcell.EventKey) string {
	switch key := event.Key(); {
	case key == tcell.KeyRune:
		return string(unicode.ToLower(event.Rune()))
	case (key == tcell.KeyLeft || key == tcell.KeyRight) && event.Modifiers() == tcell.ModShift:
		return "Shift-" + tcell.KeyNames[key]
	default:
		return cmp.Or(tcell.KeyNames[key], event.Name())
	}
}

func (w *window) calculatorKey(name string) {
	afterEex := w.latestKey.key == keyboard.Eex
	key, isKey := keyFor(name)
	switch {
	case afterEex && name == "-": // 1.5e-7, as it is written
		w.press(keyboard.Chs)
	case afterEex && name == "+": // the + of 1.5e+7 is ignored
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

// pauseOrGoOn is the space bar. It does nothing just after a key, so that 2 Enter 3 + can be typed with spaces.
func (w *window) pauseOrGoOn() {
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
	case lines < 0: // a table shows the rows up to the cursor, so scrolling it moves the cursor
		w.do("prev")
	default:
		w.do("next")
	}
}

func (w *window) press(key keyboard.Key) {
	w.latestKey, w.scroll = keystroke{key, w.clock()}, 0
	w.debugger.Press(keyboard.KeyWord(key))
}

// do runs a command. If that moves to a source line, or sets a stop from the Explain view, the Microcode view is shown.
func (w *window) do(line string) {
	w.help, w.scroll, w.latestKey = false, 0, keystroke{}
	d := w.debugger
	focus, stops := d.Focus, d.StopCount()
	w.showError(d.Do(line))
	movedInSource, addedStop := d.Focus >= 0 && d.Focus != focus, d.StopCount() > stops
	if movedInSource || addedStop && w.view == explainView {
		w.setView(microcodeView)
	}
}

func (w *window) showError(err error) {
	if err != nil {
		w.errorMessage = err.Error()
	}
}

func (w *window) handleMouse(event *tcell.EventMouse) {
	switch event.Buttons() {
	case tcell.WheelUp:
		w.scrollBy(-wheelLines)
	case tcell.WheelDown:
		w.scrollBy(wheelLines)
	case tcell.ButtonPrimary:
		w.click(event.Position())
	}
}

func (w *window) click(x, y int) {
	w.errorMessage = ""
	w.command.close()
	if i := slices.IndexFunc(w.targets, func(t target) bool { return t.area.contains(x, y) }); i >= 0 {
		w.targets[i].click(x-w.targets[i].area.x, y-w.targets[i].area.y)
	}
}

// paste reads pasted text as words. If any is wrong, none is pressed.
func (w *window) paste(pasted string) {
	w.errorMessage = ""
	if w.command.open {
		w.command.paste(pasted)
		return
	}
	w.help, w.scroll, w.latestKey = false, 0, keystroke{}
	words, err := keyboard.ReadWords("paste", strings.NewReader(pasted))
	w.showError(err)
	if len(words) > 0 && err == nil {
		w.debugger.Press(words...)
	}
}
