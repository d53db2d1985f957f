package debug

import (
	"fmt"
	"strings"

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
	if most := t.most(&c.CPU); value > most {
		return fmt.Errorf("%s holds %x at most", words[0], uint64(most))
	}
	t.write(&c.CPU, value)
	var later []keyboard.Key
	for key := d.cursor.key + 1; key <= d.timeline.last(); key++ {
		later = append(later, d.timeline.record(key).key)
	}
	d.timeline.edit(d.cursor, c)
	d.pressAgain(append(later, d.unreplayed...))
	if d.cursor.key < d.timeline.first { // the keys now take more room
		d.cursor = d.timeline.oldest()
	}
	d.jump(d.cursor)
	d.edited = true
	d.say("%s is now %s.", words[0], t.show(&c.CPU))
	return nil
}

// noteEdit keeps job true to a change of the machine at a cycle. Until the ROM has touched a register,
// a new X or Y is just another operand. After any other change, the key no longer works on job.
func (r *record) noteEdit(cycle int, edited calc.Calculator) {
	r.edited = true
	start, untouched := r.at(0).CPU, cycle < r.length()
	r.walk(0, cycle, func(c *calc.Calculator) bool {
		untouched = untouched && c.CPU.A == start.A && c.CPU.B == start.B && c.CPU.C == start.C && c.CPU.D == start.D
		return untouched
	})
	withNewOperands := r.at(cycle).CPU
	withNewOperands.C, withNewOperands.D = edited.CPU.C, edited.CPU.D
	if !untouched || withNewOperands != edited.CPU {
		r.altered = true
		return
	}
	r.before = edited.Stack()
	r.job.X = r.before.X
	if r.job.Function != nil && r.job.Function.TakesY {
		r.job.Y = r.before.Y
	}
}

// isIntact reports whether the key's result can be set beside the true value of its job.
func (r *record) isIntact() bool { return !r.altered && r.job.HasValidArguments() }
