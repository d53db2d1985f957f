package explain

import (
	"slices"

	"bcd35/bcd"
	"bcd35/cpu"
	"bcd35/internal/calc"
	"bcd35/internal/notes"
)

// A NamedNumber is a number with the name that the source gave it.
type NamedNumber struct {
	Name string
	Number
}

// A NameChange says that from a cycle on, a register holds a named number, or none.
type NameChange struct {
	Cycle    int
	Register string
	Named    *NamedNumber
}

const maxNameChanges = 100_000

// registerNames follows named numbers from register to register, for as long as their digits stay as they are.
type registerNames struct {
	named  [calc.RegisterCount]*NamedNumber // in the order of notes.Registers
	before [calc.RegisterCount]bcd.Word
	log    []NameChange
}

func (r *registerNames) assign(name string, n Number, cycle int) {
	if i := slices.Index(notes.Registers, n.register); i >= 0 {
		r.set(i, &NamedNumber{name, n}, cycle)
	}
}

func (r *registerNames) set(i int, named *NamedNumber, cycle int) {
	if len(r.log) >= maxNameChanges { // from here on, names are only taken away
		named = nil
	}
	if r.named[i] != named {
		r.named[i], r.log = named, append(r.log, NameChange{cycle, notes.Registers[i], named})
	}
}

// update looks at what the latest instruction did. A register that was copied or swapped keeps its name in the new place.
func (r *registerNames) update(machine *cpu.State, cycle int) {
	now := calc.Registers(machine)
	was := r.named
	for i := range now {
		changed := now[i] ^ r.before[i]
		if changed == 0 || was[i] != nil && changed&was[i].mask == 0 {
			continue
		}
		var moved *NamedNumber
		for from := range was {
			if r.before[from] == now[i] && now[i] != 0 && was[from] != nil {
				moved = was[from]
			}
		}
		r.set(i, moved, cycle)
	}
	r.before = now
}

// NamesAt returns the named numbers in the registers at a cycle, by the names in notes.Registers.
func (s *Story) NamesAt(cycle int) map[string]NamedNumber {
	held := map[string]NamedNumber{}
	if cycle >= s.Cycles { // names are not tracked past the last instruction
		return held
	}
	for _, h := range s.NameChanges {
		if h.Cycle > cycle {
			break
		}
		delete(held, h.Register)
		if h.Named != nil {
			held[h.Register] = *h.Named
		}
	}
	return held
}
