package ui

import (
	"strings"

	"github.com/gdamore/tcell/v2"
	"github.com/rivo/tview"

	"bcd35/internal/debug"
	"bcd35/internal/host/text"
)

const maxCommandLength = 1000

// A commandLine is the line after ":", with history and completion.
type commandLine struct {
	open     bool
	field    *tview.InputField
	history  []string
	recalled int // index into history; its length for a fresh line

	head    string   // what stands before the word being completed
	choices []string // for that word, after a Tab
	chosen  int      // -1 until Tab has begun to go through them
}

func newCommandLine(t *theme) commandLine {
	field := tview.NewInputField().SetLabel(":").SetLabelStyle(t.title).SetFieldStyle(t.plain)
	field.Focus(nil) // it is drawn only while open, and then shows the cursor
	return commandLine{field: field}
}

func (l *commandLine) begin() {
	l.open, l.recalled = true, len(l.history)
	l.field.SetText("")
}

func (l *commandLine) close() { l.open, l.choices = false, nil }

// handleKey edits the line, and returns it when it is entered.
func (l *commandLine) handleKey(event *tcell.EventKey, d *debug.Debugger) (line string, entered bool) {
	line = l.field.GetText()
	if event.Key() == tcell.KeyTab {
		l.complete(line, d)
		return "", false
	}
	l.choices = nil
	switch key := event.Key(); {
	case key == tcell.KeyEnter:
		if n := len(l.history); strings.TrimSpace(line) != "" && (n == 0 || l.history[n-1] != line) {
			l.history = append(l.history, line)
		}
		l.close()
		return line, true
	case key == tcell.KeyEscape, key == tcell.KeyBackspace && line == "":
		l.close()
	case key == tcell.KeyUp:
		l.recall(-1)
	case key == tcell.KeyDown:
		l.recall(1)
	case key != tcell.KeyRune || len(line) < maxCommandLength && text.Printable(string(event.Rune())) == string(event.Rune()):
		l.field.InputHandler()(event, func(tview.Primitive) {})
	}
	return "", false
}

func (l *commandLine) recall(direction int) {
	l.recalled = max(0, min(l.recalled+direction, len(l.history)))
	line := ""
	if l.recalled < len(l.history) {
		line = l.history[l.recalled]
	}
	l.field.SetText(line)
}

// complete fills in what all the choices share, and on further Tabs goes through them.
func (l *commandLine) complete(line string, d *debug.Debugger) {
	if l.choices != nil {
		l.chosen = (l.chosen + 1) % len(l.choices)
		l.field.SetText(l.head + l.choices[l.chosen])
		return
	}
	head, choices := d.Complete(line)
	switch len(choices) {
	case 0:
	case 1:
		l.field.SetText(head + choices[0] + " ")
	default:
		l.head, l.choices, l.chosen = head, choices, -1
		l.field.SetText(head + sharedStart(choices))
	}
}

func sharedStart(words []string) string {
	shared := []rune(words[0])
	for _, word := range words {
		for !strings.HasPrefix(word, string(shared)) {
			shared = shared[:len(shared)-1]
		}
	}
	return string(shared)
}

func (l *commandLine) paste(pasted string) {
	oneLine := strings.Join(strings.Fields(pasted), " ")
	l.field.PasteHandler()(text.Printable(text.Shorten(oneLine, maxCommandLength)), func(tview.Primitive) {})
}
