package debug

import (
	"bcd35/internal/calc"
	"bcd35/internal/calc/keyboard"
)

const (
	// maxSnapshots keeps the history near 25 MB. A key takes two, and one more for each snapshotInterval.
	maxSnapshots = 60_000
	// maxScriptKeys bounds the bare list of keys that outlives the history, for :save.
	maxScriptKeys = 8 << 20
)

// A point is a moment in the timeline. Keys are numbered in the order of pressing, and key 0 is power-on.
type point struct{ key, cycle int }

// A timeline is the records of the keys pressed, less the oldest once it is full.
type timeline struct {
	records    []*record
	first      int            // number of records[0]
	keys       []keyboard.Key // every key since power-on, up to maxScriptKeys
	afterFault []keyboard.Key // the keys that could not be pressed again after a reload or a :set, because the ROM had stopped
	snapshots  int            // the copies of the calculator in all the records
	resumed    int            // how many keys only rebuild the state of an earlier run; the cursor cannot go into them
	revision   int            // counts the changes to recorded keys, so that what is cached about them can be dropped
}

func (t *timeline) powerOn(rom *calc.ROM) {
	r := new(record)
	r.runFrom(calc.New(rom))
	*t = timeline{records: []*record{r}, snapshots: r.weight(), resumed: t.resumed, revision: t.revision + 1}
}

// weight counts the copies of the calculator in a record.
func (r *record) weight() int { return len(r.snapshots) + 1 }

func (t *timeline) record(key int) *record { return t.records[key-t.first] }

func (t *timeline) last() int { return t.first + len(t.records) - 1 }

func (t *timeline) latest() *record { return t.record(t.last()) }

func (t *timeline) endOf(key int) point { return point{key, t.record(key).length()} }

// oldestKey is the earliest key that the cursor can reach.
func (t *timeline) oldestKey() int { return max(t.first, min(t.resumed, t.last())) }

func (t *timeline) oldest() point { return point{t.oldestKey(), 0} }

func (t *timeline) present() point { return t.endOf(t.last()) }

// press records a key after the last one.
func (t *timeline) press(key keyboard.Key) {
	previous := t.latest()
	c := previous.end
	r := &record{key: key, job: c.Pending(key), before: c.Stack(), latestJob: previous.latestJob}
	if r.job.Function != nil {
		r.latestJob = t.last() + 1
	}
	if r.fault = c.Hold(key); r.fault == nil {
		r.runFrom(c)
	} else {
		r.end = c
	}
	if r.fault == nil {
		r.notice = previous.notice.Next(&previous.end, &r.end, key, r.job)
	}
	if r.fault == nil && t.last() < t.resumed { // keep only the state that it leads to
		r = &record{key: key, end: r.end}
		r.end.Cycles = 0
	}
	if len(t.keys) == t.last() && len(t.keys) < maxScriptKeys {
		t.keys = append(t.keys, key)
	}
	t.records, t.snapshots = append(t.records, r), t.snapshots+r.weight()
	for t.snapshots > maxSnapshots {
		t.snapshots -= t.records[0].weight()
		t.records[0], t.records, t.first = nil, t.records[1:], t.first+1
	}
}

// cutAfter forgets the keys after one.
func (t *timeline) cutAfter(key int) {
	for t.last() > key {
		n := len(t.records) - 1
		t.snapshots -= t.records[n].weight()
		t.records[n], t.records, t.afterFault = nil, t.records[:n], nil
		t.revision++
	}
	t.keys, t.resumed = t.keys[:min(key, len(t.keys))], min(key, t.resumed)
}

// edit makes c the calculator at p, and records what follows from it in place of the old future.
func (t *timeline) edit(p point, c calc.Calculator) {
	t.cutAfter(p.key)
	t.revision++
	r := t.record(p.key)
	t.snapshots -= r.weight()
	r.edit(p.cycle, c)
	t.snapshots += r.weight()
}

// moved returns the point n instructions on from p, or back if n is negative, as far as there is history.
func (t *timeline) moved(p point, n int) point {
	p.cycle += n
	for p.cycle < 0 && p.key > t.oldestKey() {
		p.key--
		p.cycle += t.record(p.key).length() + 1
	}
	for p.cycle > t.record(p.key).length() && p.key < t.last() {
		p.cycle -= t.record(p.key).length() + 1
		p.key++
	}
	p.cycle = max(0, min(p.cycle, t.record(p.key).length()))
	return p
}

func (t *timeline) at(p point) calc.Calculator { return t.record(p.key).at(p.cycle) }
