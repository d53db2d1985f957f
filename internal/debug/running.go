package debug

import (
	"cmp"

	"bcd35/internal/calc/keyboard"
)

// Press queues one word or more. If nothing is running, they start from the cursor: the key
// there is finished, and later ones are forgotten.
func (d *Debugger) Press(words ...keyboard.Word) {
	d.Dismiss()
	if d.direction <= 0 {
		d.forgetAfter(d.cursor.key)
	}
	d.queue.words = append(d.queue.words, words...)
	if d.Running() || !d.paused {
		d.direction = 1
		return
	}
	const mostAtOnce = 1000 // the rest of a long paste waits in the queue
	for n := 0; n < mostAtOnce && d.pressNext(); n++ {
		d.moveTo(point{d.timeline.last(), 0})
	}
}

// forgetAfter makes the end of a key the present. Words that were to follow the later keys go with them.
func (d *Debugger) forgetAfter(key int) {
	if key < d.timeline.last() {
		d.dropQueue()
		d.timeline.cutAfter(key)
	}
	d.jump(d.timeline.present())
}

// Play queues a script, which is read as it is pressed.
func (d *Debugger) Play(script *keyboard.ScriptReader) { d.queue.script, d.direction = script, 1 }

// Feed queues words from a script that arrives slowly. Unlike Press, it leaves a cursor in the past where it is.
func (d *Debugger) Feed(words ...keyboard.Word) {
	d.queue.words = append(d.queue.words, words...)
	if d.direction == 0 && !d.paused && d.atPresent() {
		d.direction = 1
	}
}

// Running reports whether Advance has anything to do.
func (d *Debugger) Running() bool { return d.direction != 0 }

// Paused reports whether a new key would stop at its first instruction.
func (d *Debugger) Paused() bool { return d.paused }

// Idle reports whether the calculator is at rest in the present, with nothing to go on with.
func (d *Debugger) Idle() bool { return !d.Running() && !d.paused && d.atPresent() && d.Queued() == 0 }

// togglePause stops a run, or goes on from a stop. At rest, it turns on or off stopping at the start of the next key.
func (d *Debugger) togglePause() {
	if d.Running() || d.Idle() {
		if !d.Running() {
			d.say("The next key will stop at its first instruction. Pause again to go on.")
		}
		d.paused, d.direction = true, 0
		return
	}
	d.paused, d.direction = false, 1
}

// Advance moves the run in progress by up to budget instructions, or to a stop.
func (d *Debugger) Advance(budget int) {
	for budget > 0 && d.direction != 0 {
		if d.inOvertime() {
			d.advanceOvertime(budget)
			if d.inOvertime() {
				return
			}
		}
		if d.direction > 0 && d.cursor == d.timeline.present() && !d.pressNext() {
			d.direction = 0
			return
		}
		if d.direction < 0 && d.cursor == d.timeline.oldest() {
			d.direction = 0
			d.sayOldest()
			return
		}
		budget -= d.advanceWithinKey(budget)
	}
}

// advanceWithinKey goes through one key at most, and returns how many instructions that was.
func (d *Debugger) advanceWithinKey(budget int) int {
	from := d.timeline.moved(d.cursor, d.direction)
	to := from
	to.cycle = max(0, min(from.cycle+d.direction*(budget-1), d.timeline.record(from.key).length()))
	if cycle, hit := d.findStop(from, to.cycle); hit != nil {
		to.cycle, d.direction = cycle, 0
		d.sayStopped(hit, to)
	}
	d.moveTo(to)
	if d.direction > 0 && d.Speed != 0 && to == d.timeline.endOf(to.key) && d.raceLength(to.key) > to.cycle {
		d.overtime = 0
	}
	return 1 + max(to.cycle-from.cycle, from.cycle-to.cycle)
}

// pressNext records the next key that waits, and reports whether there was one.
func (d *Debugger) pressNext() bool {
	last := d.timeline.latest()
	if len(d.queue.keys) == 0 {
		word, ok := d.nextWord()
		if !ok {
			return false
		}
		d.queue.keys = last.end.KeysFor(word)
		d.Message = cmp.Or(last.end.Entry.WarningFor(word), d.Message)
	}
	if last.fault != nil {
		d.dropQueue()
		d.say("The ROM has stopped, and takes no keys: undo, or reload it.")
		return false
	}
	d.timeline.press(d.queue.keys[0])
	d.queue.keys = d.queue.keys[1:]
	// With more keys to come, the screen will not rest on this one to show its notice.
	r := d.timeline.latest()
	if r.notice.Text != "" && r.key != keyboard.Arc && !d.queue.isEmpty() {
		d.Message = "On the way: " + r.notice.Text
	}
	return true
}

func (d *Debugger) sayOldest() {
	switch key := d.timeline.oldestKey(); {
	case key == 0:
		d.say("This is power-on: there is nothing earlier.")
	case key <= d.timeline.resumed:
		d.say("This is the state that was resumed: there is nothing earlier.")
	default:
		d.say("History starts here: the %d oldest keys were dropped to save memory.", key-1)
	}
}
