package debug

import (
	"cmp"
	"sort"

	"bcd35/internal/calc"
	"bcd35/internal/calc/function"
	"bcd35/internal/calc/keyboard"
)

// snapshotInterval bounds the replay behind one step back.
const snapshotInterval = 20_000

// A record is the whole run of one key. It is run to its end when the key is pressed,
// so moving through it, either way, is only ever a replay.
//
// Cycle 0 is just before the key's dispatch, and the last cycle is the calculator at rest.
// The idle loop's wait before and after lies between those points.
type record struct {
	key       keyboard.Key
	job       function.Calculation
	before    calc.Stack        // the registers at rest before the key
	snapshots []calc.Calculator // in order of their Cycles, from 0
	end       calc.Calculator
	fault     error // why it did not come to rest
	notice    calc.Notice
	latestJob int // number of the latest key, this or an earlier one, that calculated; 0 if none

	edited        bool             // :set has changed the machine, during the key or after it
	spoiled       bool             // :set has interfered with the key's work, so its result is not that of job
	endBeforeEdit *calc.Calculator // end as the key left it, if :set has changed it since
}

// result returns the calculator as the key left it.
func (r *record) result() calc.Calculator { return *cmp.Or(r.endBeforeEdit, &r.end) }

func (r *record) length() int { return r.end.Cycles }

// runFrom runs the key from c to its end, in place of whatever was recorded from that cycle on.
func (r *record) runFrom(c calc.Calculator) {
	r.snapshots = r.snapshots[:r.snapshotsBefore(c.Cycles)]
	r.fault, r.endBeforeEdit = nil, nil
	for r.fault == nil && c.Working() {
		r.snapshots = append(r.snapshots, c)
		r.fault = c.Work(snapshotInterval)
	}
	if r.fault == nil {
		r.fault = c.Settle()
	}
	r.end = c
}

func (r *record) snapshotsBefore(cycle int) int {
	return sort.Search(len(r.snapshots), func(i int) bool { return r.snapshots[i].Cycles >= cycle })
}

// at returns the calculator at a cycle.
func (r *record) at(cycle int) calc.Calculator {
	if cycle >= r.length() {
		return r.end
	}
	c := r.snapshots[r.snapshotsBefore(cycle+1)-1]
	_ = c.Work(cycle - c.Cycles) // it ran without fault when recorded
	return c
}

// walk visits the cycles from one to another, both included, until visit returns false.
func (r *record) walk(from, to int, visit func(*calc.Calculator) bool) {
	c, next := r.at(from), r.snapshotsBefore(from+1)
	for cycle := from; cycle <= to && visit(&c); {
		cycle++
		switch {
		case cycle >= r.length():
			c = r.end
		case next < len(r.snapshots) && r.snapshots[next].Cycles == cycle: // it may hold a user's edit
			c = r.snapshots[next]
			next++
		default:
			_ = c.Work(1)
		}
	}
}

// replay calls before ahead of each of the key's instructions.
func (r *record) replay(before func(*calc.Calculator)) {
	r.walk(0, r.length()-1, func(c *calc.Calculator) bool { before(c); return true })
}
