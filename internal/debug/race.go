package debug

// A Race is a calculation as another method runs it, on the same clock as the key.
type Race struct {
	Steps  []int // the cycles that next and prev stop at, in order
	Length int   // cycles; if the key takes fewer, the clock runs on after it
}

// SetRace makes moves follow another method as well as the key. With nil they follow the key alone.
func (d *Debugger) SetRace(race func(Run) Race) {
	d.race = race
	if d.racing() && d.clock() >= d.clockLength(d.cursor.key) {
		d.overtime = notRacing
	}
}

// notRacing is the overtime when the cursor alone tells the time.
const notRacing = -1

func (d *Debugger) racing() bool { return d.overtime != notRacing }

// clockLength returns when both a key and its lane have finished.
func (d *Debugger) clockLength(key int) int {
	r := d.timeline.record(key)
	if d.race == nil || r.job.Function == nil {
		return r.length()
	}
	return max(r.length(), d.race(d.runOf(key)).Length)
}

// clock returns the cycle of the key at the cursor. At its end, that is when the lane has finished too.
func (d *Debugger) clock() int {
	switch {
	case d.racing():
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

// advanceOvertime lets the lane run on alone, unless a key waits.
func (d *Debugger) advanceOvertime(budget int) {
	d.overtime += d.direction * budget
	keyWaits := d.direction > 0 && d.Queued() > 0
	if keyWaits || d.overtime < 0 || d.cursor.cycle+d.overtime >= d.clockLength(d.cursor.key) {
		d.overtime = notRacing
	}
}
