// Package explain turns the run of a key, and the notes in its ROM's source, into phases with
// reasons, equations, pictures and steps. It reads registers and fills in blanks, and knows no algorithm.
package explain

import (
	"slices"
	"sort"

	"bcd35/internal/explain/picture"
)

// A Story is what there is to tell of one key.
type Story struct {
	Phases      []Phase // they cover the key's cycles end to end
	Steps       Table
	Loops       []Lap  // for a ROM with no probes, in place of Steps
	LimitNotice string // why it tells no more, if it falls short
	Cycles      int

	// BorrowedTables is set if the source has probes, and leaves their tables to the built-in ROM.
	BorrowedTables bool

	// NameChanges are the changes to what NamesAt returns, in order.
	NameChanges []NameChange
}

// A Phase is one part of the work.
type Phase struct {
	Name, Says string
	Why        string // the reason that it works, if the source gives one
	From, To   int    // cycles
	Lines      []Line
	Picture    *picture.Picture
}

// PhaseAt returns the index of the phase that runs the instruction after a cycle, or else of the last.
func (s *Story) PhaseAt(cycle int) int {
	after := sort.Search(len(s.Phases), func(i int) bool { return s.Phases[i].From > cycle })
	return max(0, after-1)
}

// StepCycles returns the cycles at which the phase's page shows another step of its picture or its working, in order.
func (p *Phase) StepCycles() (cycles []int) {
	for _, line := range p.Lines {
		if line.IsWork {
			cycles = append(cycles, line.Cycle)
		}
	}
	if p.Picture != nil {
		for _, frame := range p.Picture.Frames {
			cycles = append(cycles, frame.Cycle)
		}
	}
	slices.Sort(cycles)
	return cycles
}

// MainPhase returns the phase whose picture or working stands for the whole key, or nil if none has either.
// That is the first with a fan that turns, or else the one with the most steps to show.
func (s *Story) MainPhase() (main *Phase) {
	most := 0
	for i, phase := range s.Phases {
		steps := len(phase.StepCycles())
		if phase.Picture != nil {
			steps = len(phase.Picture.Frames)
			if phase.Picture.Kind == "fan" && steps > 1 {
				return &s.Phases[i]
			}
		}
		if steps > most {
			main, most = &s.Phases[i], steps
		}
	}
	return main
}
