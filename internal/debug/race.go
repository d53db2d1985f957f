package debug

// This file keeps the clock of a race, in which other methods do a key's calculation beside it. If one of them is slower,
// the clock goes into overtime: it runs on while the cursor waits at the key's end.

// A Race is what the debugger needs to know of the methods that run on one clock.
type Race struct {
	Steps  []int // the cycles that next and prev stop at, in order
	Length int   // the cycles that the slowest takes
}

// SetRace makes moves follow other methods as well as the key. With nil they follow the key alone.
func (d *Debugger) SetRace(race func(Run) Race) {
	d.race = race
	if d.inOvertime() && d.clock() >= d.clockLength(d.cursor.key) {
		d.overtime = noOvertime
	}
}

// noOvertime is the overtime when the clock is at the cursor.
const noOvertime = -1

func (d *Debugger) inOvertime() bool { return d.overtime != noOvertime }

// clockLength returns when both a key and its race have finished.
func (d *Debugger) clockLength(key int) int {
	r := d.timeline.record(key)
	if d.race == nil || r.job.Function == nil {
		return r.length()
	}
	return max(r.length(), d.race(d.runOf(key)).Length)
}

// clock returns the cycle of the key at the cursor. At its end, that is when the race has finished too.
func (d *Debugger) clock() int {
	switch {
	case d.inOvertime():
		return d.cursor.cycle + d.overtime
	case d.cursor == d.timeline.endOf(d.cursor.key):
		return d.clockLength(d.cursor.key)
	}
	return d.cursor.cycle
}

// setClock is jump for a cycle that may be past the key's end.
func (d *Debugger) setClock(p point) {
	length := d.timeline.record(p.key).length()
	d.jump(point{p.key, min(p.cycle, length)})
	if p.cycle >= length && p.cycle < d.clockLength(p.key) {
		d.overtime = p.cycle - length
	}
}

// Seek moves to a cycle of a key, if that key is still as it was.
func (d *Debugger) Seek(id RunID, cycle int) {
	d.Dismiss()
	if id.revision == d.timeline.revision && id.key >= d.timeline.first {
		d.setClock(point{id.key, cycle})
	}
}

// advanceOvertime lets the race run on, unless a key waits.
func (d *Debugger) advanceOvertime(budget int) {
	d.overtime += d.direction * budget
	keyWaits := d.direction > 0 && d.Queued() > 0
	if keyWaits || d.overtime < 0 || d.cursor.cycle+d.overtime >= d.clockLength(d.cursor.key) {
		d.overtime = noOvertime
	}
}
