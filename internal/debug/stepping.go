package debug

import (
	"errors"
	"fmt"
	"strconv"

	"bcd35/internal/calc"
	"bcd35/microcode"
)

// jump ends any run and puts the cursor at p.
func (d *Debugger) jump(p point) {
	d.direction = 0
	d.moveTo(p)
}

// step moves n instructions. At the present it starts the next key that is queued.
func (d *Debugger) step(n int) {
	cycle, length := d.raceCycle()+n, d.raceLength(d.cursor.key)
	if cycle >= 0 && cycle <= length {
		d.jumpInRace(point{d.cursor.key, cycle})
		return
	}
	if n > 0 && d.cursor == d.timeline.present() && !d.pressNext() && d.Message == "" {
		d.sayPresent()
	}
	if n < 0 && d.cursor == d.timeline.oldest() {
		d.sayOldest()
	}
	if n > 0 {
		d.jump(d.timeline.moved(d.timeline.endOf(d.cursor.key), cycle-length))
	} else {
		d.jump(d.timeline.moved(point{d.cursor.key, 0}, cycle))
	}
}

func (d *Debugger) atPresent() bool { return d.cursor == d.timeline.present() && !d.inOvertime() }

func (d *Debugger) sayPresent() { d.say("This is the present: press a key, or step back.") }

// stepKeys moves to the end of the key n keys on, or back. From inside a key, its own end counts as the first one forward.
func (d *Debugger) stepKeys(n int) {
	key := d.cursor.key + n
	if n > 0 && d.cursor != d.timeline.endOf(d.cursor.key) {
		key--
	}
	target := d.timeline.endOf(max(d.timeline.oldestKey(), min(key, d.timeline.last())))
	switch {
	case key < d.timeline.oldestKey():
		d.sayOldest()
		if d.cursor.key == target.key && d.cursor != target { // its end would be a move forward
			target = d.timeline.oldest()
		}
	case key > d.timeline.last():
		d.sayPresent()
	}
	if n < 0 {
		d.dropQueue()
	}
	d.jump(target)
}

// stepOver runs a jsb, near or far, as one step.
func (d *Debugger) stepOver() {
	c := d.timeline.at(d.cursor)
	op := c.Next().Op
	if op == microcode.DelayedSelectROM {
		op = d.rom.Program().Image.Instruction(c.CPU.PC.Plus(1)).Op
	}
	if op == microcode.Call {
		d.runToReturn()
	} else {
		d.step(1)
	}
}

func (d *Debugger) stepOut(string) error {
	inside := false
	d.timeline.record(d.cursor.key).walk(0, d.cursor.cycle-1, func(c *calc.Calculator) bool {
		op := c.Next().Op
		inside = op == microcode.Call || inside && op != microcode.Return
		return true
	})
	if !inside || d.cursor == d.timeline.endOf(d.cursor.key) {
		return errors.New("not inside a routine that jsb called")
	}
	d.runToReturn()
	return nil
}

// runToReturn goes past the next return, unless a stop or the key's end comes first.
func (d *Debugger) runToReturn() {
	r, target := d.timeline.record(d.cursor.key), d.timeline.endOf(d.cursor.key)
	r.walk(d.cursor.cycle, r.length()-1, func(c *calc.Calculator) bool {
		if c.Next().Op == microcode.Return {
			target.cycle = c.Cycles + 1
			return false
		}
		return true
	})
	if target != d.cursor {
		if cycle, hit := d.findStop(d.timeline.moved(d.cursor, 1), target.cycle); hit != nil {
			target.cycle = cycle
			d.sayStopped(hit, target)
		}
	}
	d.jump(target)
}

func (d *Debugger) goToCycle(args string) error {
	cycle, err := strconv.ParseUint(args, 10, 30)
	if err != nil {
		return errUsage
	}
	if length := d.raceLength(d.cursor.key); int(cycle) > length {
		return fmt.Errorf("%s has cycles 0 to %d", d.keyName(d.cursor.key), length)
	}
	d.jumpInRace(point{d.cursor.key, int(cycle)})
	return nil
}

// run starts a run in a direction. Advance does the moving.
func (d *Debugger) run(direction int) {
	if direction > 0 && d.atPresent() && d.Queued() == 0 {
		d.sayPresent()
	}
	d.direction = direction
}
