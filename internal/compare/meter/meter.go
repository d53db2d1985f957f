// Package meter counts what a calculation in Go costs, and reports its steps to a watcher.
package meter

import (
	"math/bits"
	"slices"
)

// A Phase is one kind of pass through a loop.
type Phase string

// A Step is the state after one turn of a loop.
type Step struct {
	Phase     Phase
	I         int
	Direction int // +1 or -1; 0 for a step that a method skipped
	Entry     float64
	X, Y, Z   float64
}

// Cost is what one calculation took. A division counts as a multiplication.
type Cost struct {
	Steps           int `json:"steps"`
	Additions       int `json:"additions"`
	Shifts          int `json:"shifts"`
	Multiplications int `json:"multiplications"`
	TableEntries    int `json:"table_entries"`
}

// A Meter counts a calculation as it runs. The zero value is ready.
type Meter struct {
	// Watch, if set, sees each step. If it returns false, that pass ends there and
	// the calculation goes on with what it has.
	Watch func(Step) bool

	cost Cost

	// The entries that were read from each of two tables. The first 64 have a bit each, which needs no allocation.
	readBits [2]uint64
	readRest [2][]int
}

// Count adds arithmetic done outside a step.
func (m *Meter) Count(additions, shifts, multiplications int) {
	m.cost.Additions += additions
	m.cost.Shifts += shifts
	m.cost.Multiplications += multiplications
}

// Step adds one step and its arithmetic.
func (m *Meter) Step(additions, shifts, multiplications int) {
	m.cost.Steps++
	m.Count(additions, shifts, multiplications)
}

// Read notes that entry i of table 0 or 1 was used. An entry counts once, however often it is read.
func (m *Meter) Read(table, i int) {
	if i < 64 {
		m.readBits[table] |= 1 << uint(i)
	} else {
		m.readRest[table] = append(m.readRest[table], i)
	}
}

// Cost returns the counts so far.
func (m *Meter) Cost() Cost {
	cost := m.cost
	for table, rest := range m.readRest {
		slices.Sort(rest)
		cost.TableEntries += bits.OnesCount64(m.readBits[table]) + len(slices.Compact(slices.Clone(rest)))
	}
	return cost
}
