package debug

import "bcd35/internal/calc/keyboard"

// Backspace takes back the last key of a number that is being typed. At any other time it is CLx.
func (d *Debugger) Backspace() {
	d.Dismiss()
	key := d.cursor.key
	if d.direction > 0 {
		key = d.timeline.last()
	}
	switch {
	case key == d.timeline.last() && d.Queued() > 0:
		d.backspaceInQueue()
	case key > d.timeline.first && d.timeline.record(key).end.Entry.Typing():
		d.forgetAfter(key - 1)
	default:
		d.Press(keyboard.KeyWord(keyboard.Clx))
	}
}

// backspaceInQueue is for a last key that has yet to be pressed.
func (d *Debugger) backspaceInQueue() {
	entry := d.timeline.latest().end.Entry
	for _, k := range d.keys {
		entry = entry.After(k)
	}
	var lastWord []keyboard.Key
	for _, word := range d.words {
		lastWord = entry.KeysFor(word)
		for _, k := range lastWord {
			entry = entry.After(k)
		}
	}
	switch {
	case !entry.Typing():
		d.Press(keyboard.KeyWord(keyboard.Clx))
	case lastWord == nil:
		d.keys = d.keys[:len(d.keys)-1]
	default:
		d.words = d.words[:len(d.words)-1]
		for _, k := range lastWord[:len(lastWord)-1] {
			d.words = append(d.words, keyboard.KeyWord(k))
		}
	}
}
