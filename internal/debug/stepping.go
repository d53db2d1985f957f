package debug

import (
	"errors"
	"fmt"
	"slices"

	"bcd35/internal/calc"
	"bcd35/internal/story"
	"bcd35/microcode"
)

// jump ends any run and puts the cursor at p.
func (d *Debugger) jump(p point) {
	d.direction = 0
	d.moveTo(p)
}

// step moves n instructions. At the present it takes up a key that is queued.
func (d *Debugger) step(n int) {
	if n > 0 && d.cursor == d.timeline.present() && !d.pressNext() && d.Message == "" {
		d.sayPresent()
	}
	if n < 0 && d.cursor == d.timeline.oldest() {
		d.sayOldest()
	}
	d.jump(d.timeline.moved(d.cursor, n))
}

func (d *Debugger) sayPresent() { d.say("This is the present: press a key, or step back.") }

// stepKeys moves to the rest after another key. From inside a key, its own end is one forward.
func (d *Debugger) stepKeys(n int) {
	key := d.cursor.key + n
	if n > 0 && d.cursor != d.timeline.endOf(d.cursor.key) {
		key--
	}
	switch {
	case key < d.timeline.first:
		d.sayOldest()
	case key > d.timeline.last():
		d.sayPresent()
	}
	d.jump(d.timeline.endOf(max(d.timeline.first, min(key, d.timeline.last()))))
}

// stepCORDIC moves n CORDIC steps, across keys. Past the last one is the present.
func (d *Debugger) stepCORDIC(n int) {
	direction, left := 1, n
	if n < 0 {
		direction, left = -1, -n
	}
	target := d.cursor
	for key := d.cursor.key; key >= d.timeline.first && key <= d.timeline.last(); key += direction {
		cycles := d.stepCycles(d.timeline.record(key))
		if direction < 0 {
			slices.Reverse(cycles)
		}
		for _, cycle := range cycles {
			if key == d.cursor.key && (cycle-d.cursor.cycle)*direction <= 0 {
				continue
			}
			target = point{key, cycle}
			if left--; left == 0 {
				d.jump(target)
				return
			}
		}
	}
	if direction > 0 {
		target = d.timeline.present()
	} else {
		d.say("There is no earlier CORDIC step.")
	}
	d.jump(target)
}

func (d *Debugger) stepCycles(r *record) (cycles []int) {
	switch {
	case r.job.Function == nil:
	case d.PacedSteps != nil:
		count := d.PacedSteps(r.job)
		for i := range count {
			cycles = append(cycles, story.PacedCycle(i, count, r.length()))
		}
	default:
		var log story.StepLog
		r.replay(log.Watch)
		for _, step := range log.Steps(&r.end, r.job) {
			cycles = append(cycles, step.Cycle)
		}
	}
	return slices.Compact(cycles)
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

func (d *Debugger) stepOut() error {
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

func (d *Debugger) goToCycle(cycle int) error {
	if end := d.timeline.endOf(d.cursor.key); cycle > end.cycle {
		return fmt.Errorf("%s has cycles 0 to %d", d.keyName(end.key), end.cycle)
	}
	d.jump(point{d.cursor.key, cycle})
	return nil
}

// run starts a run in a direction. Advance does the moving.
func (d *Debugger) run(direction int) {
	if direction > 0 && d.cursor == d.timeline.present() && d.Queued() == 0 {
		d.sayPresent()
	}
	d.direction = direction
}
