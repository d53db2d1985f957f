package debug

import (
	"fmt"
	"slices"

	"bcd35/bcd"
	"bcd35/internal/calc"
	"bcd35/internal/calc/keyboard"
)

// maxTyping is the most keys of an unfinished number that are carried over as keys. Past that, it is its value.
const maxTyping = 200

// maxResumed bounds the work of Resume, which is done before the screen opens.
const maxResumed = 5000

// ResumeScript returns a short script that leads any ROM from power-on to the state after the key at
// the cursor, with any that still wait. It is empty if no key has been pressed.
func (d *Debugger) ResumeScript() string {
	if d.timeline.last() == 0 && d.Queued() == 0 {
		return ""
	}
	key := d.cursor.key
	if d.timeline.record(key).fault != nil && key > d.timeline.first {
		key--
	}
	var typed []keyboard.Key
	c, settled := d.timeline.record(key).end, d.timeline.record(key)
	for ; !settled.end.Entry.Settled() && !settled.edited && key > d.timeline.first && len(typed) < maxTyping; settled = d.timeline.record(key) {
		typed = append(typed, settled.key)
		key--
	}
	slices.Reverse(typed)
	state, lastKey := settled.end, settled.key

	press := func(keys []keyboard.Key) {
		for _, k := range keys[:min(len(keys), maxResumed)] {
			next := c
			if next.Press(k) != nil {
				return
			}
			c, typed = next, append(typed, k)
			if c.Entry.Settled() {
				state, lastKey, typed = c, k, nil
			}
		}
	}
	if d.cursor.key == d.timeline.last() {
		press(d.keys)
		for _, word := range d.words[:min(len(d.words), maxResumed)] {
			press(c.KeysFor(word))
		}
	}
	if !state.Entry.Settled() || len(typed) > maxTyping {
		state, lastKey, typed = c, keyboard.Swap, nil
	}
	return "# bcd35 keys: the memory, then T, Z, Y and X\n" + stackScript(state, lastKey) + keyboard.Script(typed)
}

// stackScript types the registers in. It ends with a key that leaves the next number to replace X, or to lift it, as lastKey did.
func stackScript(c calc.Calculator, lastKey keyboard.Key) string {
	s := c.Stack()
	x, ending := typeable(s.X), "swap swap"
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

// typeable writes a register as a number word. What set has made no number of becomes 0.
func typeable(n bcd.Number) string {
	parsed, _, _ := bcd.ParseNumber(n.String())
	return parsed.String()
}

// Resume presses a script from ResumeScript on a new Debugger, and makes the result the start of its history.
// After an error the calculator is as at power-on.
func (d *Debugger) Resume(words []keyboard.Word) error {
	d.timeline.resumed = maxResumed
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
