package debug

import (
	"fmt"
	"strings"

	"bcd35/bcd"
	"bcd35/cpu"
	"bcd35/internal/calc"
	"bcd35/internal/calc/keyboard"
)

// set changes a term at the cursor. What follows is recorded afresh, later keys and all.
func (d *Debugger) set(args string) error {
	words := strings.Fields(strings.ToLower(strings.Replace(args, "=", " ", 1)))
	if len(words) != 2 {
		return errUsage
	}
	t, err := parseTerm(words[0], d.rom.Program())
	if err != nil {
		return err
	}
	value, err := parseValue(words[1])
	if err != nil {
		return err
	}
	c := d.timeline.at(d.cursor)
	if most := t.maxAt(&c.CPU); value > most {
		return fmt.Errorf("%s holds %x at most", words[0], uint64(most))
	}
	if t.read(&c.CPU) == value {
		d.say("%s is %s already.", words[0], t.show(&c.CPU))
		return nil
	}
	t.write(&c.CPU, value)
	var later []keyboard.Key
	for key := d.cursor.key + 1; key <= d.timeline.last(); key++ {
		later = append(later, d.timeline.record(key).key)
	}
	later = append(later, d.timeline.afterFault...)
	d.timeline.edit(d.cursor, c)
	d.pressAgain(later)
	if d.cursor.key < d.timeline.first { // the keys have grown, and the cursor's has been dropped from the history
		d.cursor = d.timeline.oldest()
	}
	d.jump(d.cursor)
	d.everEdited = true
	d.say("%s is now %s.", words[0], t.show(&c.CPU))
	return nil
}

// edit makes c the calculator at a cycle, and runs the rest of the key again.
func (r *record) edit(cycle int, c calc.Calculator) {
	r.edited, r.notice = true, calc.Notice{}
	switch {
	case cycle == r.length(): // the calculation is over, and keeps its result
		result := r.result()
		r.endBeforeEdit, r.end = &result, c
		return
	case r.onlyChangesOperands(cycle, c.CPU):
		r.before = c.Stack()
		r.job.X = r.before.X
		if r.job.Function != nil && r.job.Function.TakesY {
			r.job.Y = r.before.Y
		}
	default:
		r.spoiled = true
	}
	r.runFrom(c)
}

// onlyChangesOperands reports whether an edit is to the stack or the memory alone, before the key has changed
// any register. The key then does a proper calculation, with other numbers.
func (r *record) onlyChangesOperands(cycle int, edited cpu.State) bool {
	registers := func(s cpu.State) [7]bcd.Word { return [7]bcd.Word{s.A, s.B, s.C, s.D, s.E, s.F, s.M} }
	start, untouched := registers(r.at(0).CPU), true
	r.walk(0, cycle, func(c *calc.Calculator) bool {
		untouched = registers(c.CPU) == start
		return untouched
	})
	s := r.at(cycle).CPU
	s.C, s.D, s.E, s.F, s.M = edited.C, edited.D, edited.E, edited.F, edited.M
	return untouched && s == edited
}

// isAltered reports whether :set has spoiled the key's calculation, or given it an operand that is no number.
func (r *record) isAltered() bool { return r.spoiled || !r.job.HasValidArguments() }
