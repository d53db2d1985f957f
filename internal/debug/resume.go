package debug

import (
	"fmt"
	"slices"

	"bcd35/bcd"
	"bcd35/internal/calc"
	"bcd35/internal/calc/keyboard"
)

// maxTyping is the most keys of an unfinished number that are saved as keys. A longer one is saved as its value.
const maxTyping = 200

// maxResumed bounds the work of Resume, which is done before the screen opens.
const maxResumed = 5000

// A savedState is the calculator after its latest operation, and the keys of a number typed since.
type savedState struct {
	base    calc.Calculator
	baseKey keyboard.Key // the key that led to base
	typed   []keyboard.Key
	now     calc.Calculator // after the typed keys
}

// ResumeScript returns a short script that leads any ROM from power-on to the state after the key at
// the cursor, and after any keys that still wait. It is empty if no key has been pressed.
func (d *Debugger) ResumeScript() string {
	if d.timeline.last() == 0 && d.Queued() == 0 {
		return ""
	}
	s := d.timeline.stateAfter(d.cursor.key)
	if d.cursor.key == d.timeline.last() {
		pressed := s.press(d.queue.keys)
		for _, word := range d.queue.words[:min(len(d.queue.words), maxResumed)] {
			pressed = pressed && s.press(s.now.KeysFor(word))
		}
	}
	if !s.base.Entry.Settled() || len(s.typed) > maxTyping { // the typing cannot be replayed
		s = savedState{base: s.now, baseKey: keyboard.Swap} // any key will do after which a number lifts the stack
	}
	return "# bcd35 keys: the memory, then T, Z, Y and X\n" + stackScript(s.base, s.baseKey) + keyboard.Script(s.typed)
}

// stateAfter returns the state after a key or, if that key stopped the ROM, after the one before.
func (t *timeline) stateAfter(key int) savedState {
	if t.record(key).fault != nil && key > t.first {
		key--
	}
	s := savedState{now: t.record(key).end}
	for ; ; key-- {
		r := t.record(key)
		if r.end.Entry.Settled() || r.edited || key == t.first || len(s.typed) == maxTyping {
			s.base, s.baseKey = r.end, r.key
			return s
		}
		s.typed = slices.Insert(s.typed, 0, r.key)
	}
}

// press presses keys that are not in the timeline yet. At one that stops the ROM, it gives up and returns false.
func (s *savedState) press(keys []keyboard.Key) bool {
	for _, key := range keys[:min(len(keys), maxResumed)] {
		next := s.now
		if next.Press(key) != nil {
			return false
		}
		s.now, s.typed = next, append(s.typed, key)
		if next.Entry.Settled() {
			s.base, s.baseKey, s.typed = next, key, nil
		}
	}
	return true
}

// stackScript types the registers in. It ends with a key that leaves the next number to replace X, or to lift it, as lastKey did.
func stackScript(c calc.Calculator, lastKey keyboard.Key) string {
	s := c.Stack()
	x, ending := typeable(s.X), "swap swap" // it changes no register, and lets the next number lift the stack
	switch {
	case lastKey == keyboard.Enter && s.X == s.Y:
		x, ending = "", "enter"
	case lastKey == keyboard.Sto && s.X == s.M:
		ending = "sto"
	case (lastKey == keyboard.Clx || lastKey == keyboard.Clr || c.Improper) && s.X.Mantissa == 0:
		ending = "clx"
	}
	return fmt.Sprintf("%s sto\n%s %s %s %s %s\n", typeable(s.M), typeable(s.T), typeable(s.Z), typeable(s.Y), x, ending)
}

// typeable writes a register as a number word. Digits from :set that are no valid number become 0.
func typeable(n bcd.Number) string {
	parsed, _, _ := bcd.ParseNumber(n.String())
	return parsed.String()
}

// Resume presses a script from ResumeScript on a new Debugger, and makes the result the start of its history.
// After an error the calculator is as at power-on.
func (d *Debugger) Resume(words []keyboard.Word) error {
	d.timeline.resumed = maxResumed // until their count is known, so that every key of the script is recorded as resumed
	err := d.pressResumed(words)
	if err != nil {
		d.timeline.powerOn(d.rom)
	}
	d.timeline.resumed = d.timeline.last()
	d.moveTo(d.timeline.present())
	return err
}

func (d *Debugger) pressResumed(words []keyboard.Word) error {
	for _, word := range words {
		for _, key := range d.timeline.latest().end.KeysFor(word) {
			if d.timeline.last() == maxResumed {
				return fmt.Errorf("it has more than %d keys", maxResumed)
			}
			d.timeline.press(key)
			if fault := d.timeline.latest().fault; fault != nil {
				return fault
			}
		}
	}
	return nil
}
