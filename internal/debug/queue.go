package debug

import "bcd35/internal/calc/keyboard"

// A queue is the input that waits to be pressed, in the order of its fields.
type queue struct {
	keys        []keyboard.Key         // the rest of the word being pressed
	scriptWords []keyboard.Word        // the rest of the script's latest line
	script      *keyboard.ScriptReader // nil once it has ended
	words       []keyboard.Word        // typed, pasted or piped
}

func (q *queue) isEmpty() bool { return len(q.keys) == 0 && q.script == nil && len(q.words) == 0 }

// Queued returns how many words wait to be pressed, apart from those of a script.
func (d *Debugger) Queued() int { return len(d.queue.words) + min(1, len(d.queue.keys)) }

func (d *Debugger) dropQueue() {
	if !d.queue.isEmpty() {
		d.say("The keys that were still waiting are dropped.")
	}
	d.queue = queue{}
}

// nextWord takes the next word from the queue. A mistake in the script ends it, with a message.
func (d *Debugger) nextWord() (word keyboard.Word, ok bool) {
	q := &d.queue
	if q.script != nil && len(q.scriptWords) == 0 {
		var err error
		q.scriptWords, err = q.script.Next()
		if q.scriptWords == nil {
			q.script = nil
		}
		if err != nil {
			d.Message = err.Error()
		}
	}
	switch {
	case len(q.scriptWords) > 0:
		word, q.scriptWords = q.scriptWords[0], q.scriptWords[1:]
	case len(q.words) > 0:
		word, q.words = q.words[0], q.words[1:]
	default:
		return word, false
	}
	return word, true
}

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

// backspaceInQueue is Backspace for a last key that is still waiting. It follows the queue to see if that key is part of a number.
func (d *Debugger) backspaceInQueue() {
	entry := d.timeline.latest().end.Entry
	for _, k := range d.queue.keys {
		entry = entry.After(k)
	}
	var lastWord []keyboard.Key
	for _, word := range d.queue.words {
		lastWord = entry.KeysFor(word)
		for _, k := range lastWord {
			entry = entry.After(k)
		}
	}
	switch {
	case !entry.Typing():
		d.Press(keyboard.KeyWord(keyboard.Clx))
	case lastWord == nil:
		d.queue.keys = d.queue.keys[:len(d.queue.keys)-1]
	default:
		d.queue.words = d.queue.words[:len(d.queue.words)-1]
		for _, k := range lastWord[:len(lastWord)-1] {
			d.queue.words = append(d.queue.words, keyboard.KeyWord(k))
		}
	}
}
