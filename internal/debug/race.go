package debug

// This file keeps the clock of a race, in which other methods do a key's calculation beside it. If one of them is slower,
// the clock goes into overtime: it runs on while the cursor waits at the key's end.

// A Race is what the debugger needs to know of the methods that run on one clock.
type Race struct {
	Steps  []int // the cycles that next and prev stop at, in order
	Length int   // the cycles that the slowest takes
}

// SetRace makes moves follow other methods as well as the key. With nil they follow the key alone.
func (d *Debugger) SetRace(race func(Calculation) Race) {
	d.raceOf = race
	if d.inOvertime() && d.raceCycle() >= d.raceLength(d.cursor.key) {
		d.overtime = noOvertime
	}
}

// noOvertime is the overtime when the clock is at the cursor.
const noOvertime = -1

func (d *Debugger) inOvertime() bool { return d.overtime != noOvertime }

// raceLength returns the cycle at which the slowest of a key and its race finishes.
func (d *Debugger) raceLength(key int) int {
	r := d.timeline.record(key)
	if d.raceOf == nil || r.job.Function == nil {
		return r.length()
	}
	return max(r.length(), d.raceOf(d.calculationOf(key)).Length)
}

// raceCycle returns the cycle of the key at the cursor. At its end, that is the end of the race.
func (d *Debugger) raceCycle() int {
	switch {
	case d.inOvertime():
		return d.cursor.cycle + d.overtime
	case d.cursor == d.timeline.endOf(d.cursor.key):
		return d.raceLength(d.cursor.key)
	}
	return d.cursor.cycle
}

// jumpInRace is jump for a cycle that may be past the key's end.
func (d *Debugger) jumpInRace(p point) {
	length := d.timeline.record(p.key).length()
	d.jump(point{p.key, min(p.cycle, length)})
	if p.cycle >= length && p.cycle < d.raceLength(p.key) {
		d.overtime = p.cycle - length
	}
}

// Seek moves to a cycle of a key, if that key is still as it was.
func (d *Debugger) Seek(id KeyID, cycle int) {
	d.Dismiss()
	if id.revision == d.timeline.revision && id.key >= d.timeline.first {
		d.jumpInRace(point{id.key, cycle})
	}
}

// advanceOvertime lets the race run on, unless a key waits.
func (d *Debugger) advanceOvertime(budget int) {
	d.overtime += d.direction * budget
	keyWaits := d.direction > 0 && d.Queued() > 0
	if keyWaits || d.overtime < 0 || d.cursor.cycle+d.overtime >= d.raceLength(d.cursor.key) {
		d.overtime = noOvertime
	}
}
