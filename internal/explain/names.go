package explain

import (
	"slices"

	"bcd35/bcd"
	"bcd35/cpu"
	"bcd35/internal/calc"
	"bcd35/internal/notes"
)

// A Named is a number with the name that the source gave it.
type Named struct {
	Name string
	Number
}

// A Holding says that from a cycle on, a register holds a named number, or none.
type Holding struct {
	Cycle    int
	Register string
	Named    *Named
}

const maxHoldings = 100_000

// registerNames follows named numbers from register to register, for as long as their digits stay as they are.
type registerNames struct {
	named  [calc.RegisterCount]*Named // in the order of notes.Registers
	before [calc.RegisterCount]bcd.Word
	log    []Holding
}

func (r *registerNames) assign(name string, n Number, cycle int) {
	if i := slices.Index(notes.Registers, n.register); i >= 0 {
		r.set(i, &Named{name, n}, cycle)
	}
}

func (r *registerNames) set(i int, named *Named, cycle int) {
	if len(r.log) >= maxHoldings { // from here on, names are only taken away
		named = nil
	}
	if r.named[i] != named {
		r.named[i], r.log = named, append(r.log, Holding{cycle, notes.Registers[i], named})
	}
}

// update looks at what the latest instruction did. A word that was moved whole takes its name along.
func (r *registerNames) update(machine *cpu.State, cycle int) {
	now := calc.Registers(machine)
	was := r.named
	for i := range now {
		changed := now[i] ^ r.before[i]
		if changed == 0 || was[i] != nil && changed&was[i].mask == 0 {
			continue
		}
		var moved *Named
		for from := range was {
			if r.before[from] == now[i] && now[i] != 0 && was[from] != nil {
				moved = was[from]
			}
		}
		r.set(i, moved, cycle)
	}
	r.before = now
}

// Held returns the named numbers in the registers at a cycle, by the names in notes.Registers.
func (s *Story) Held(cycle int) map[string]Named {
	held := map[string]Named{}
	if cycle >= s.Cycles { // names are not tracked past the last instruction
		return held
	}
	for _, h := range s.Holdings {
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
