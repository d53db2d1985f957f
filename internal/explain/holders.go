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

// holders follows named numbers from register to register, for as long as their digits stay as they are.
type holders struct {
	named  [calc.RegisterCount]*Named // in the order of notes.Registers
	before [calc.RegisterCount]bcd.Word
	log    []Holding
}

func (h *holders) note(name string, n Number, cycle int) {
	if i := slices.Index(notes.Registers, n.register); i >= 0 {
		h.set(i, &Named{name, n}, cycle)
	}
}

func (h *holders) set(i int, named *Named, cycle int) {
	if len(h.log) >= maxHoldings { // from here on, names are only taken away
		named = nil
	}
	if h.named[i] != named {
		h.named[i], h.log = named, append(h.log, Holding{cycle, notes.Registers[i], named})
	}
}

// follow looks at what the latest instruction did. A word that was moved whole takes its name along.
func (h *holders) follow(machine *cpu.State, cycle int) {
	now := calc.Registers(machine)
	was := h.named
	for i := range now {
		changed := now[i] ^ h.before[i]
		if changed == 0 || was[i] != nil && changed&was[i].mask == 0 {
			continue
		}
		var moved *Named
		for from := range was {
			if h.before[from] == now[i] && now[i] != 0 && was[from] != nil {
				moved = was[from]
			}
		}
		h.set(i, moved, cycle)
	}
	h.before = now
}

// Held returns the named numbers in the registers at a cycle, by the names in notes.Registers.
func (s *Story) Held(cycle int) map[string]Named {
	held := map[string]Named{}
	if cycle >= s.Cycles { // the last instruction was not followed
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
