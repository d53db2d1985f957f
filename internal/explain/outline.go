package explain

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"bcd35/internal/host/text"
	"bcd35/microcode"
)

// This file explains a key whose ROM has no directives, from the addresses that it ran.

// A Lap is the moment when a jump has led back to the top of a loop.
type Lap struct {
	Cycle int
	Top   microcode.Address
}

func laps(program *microcode.Program, path []microcode.Address) (all []Lap) {
	var visits [microcode.Size]int
	for _, address := range path {
		visits[address]++
	}
	for cycle := 1; cycle < len(path); cycle++ {
		from, to := path[cycle-1], path[cycle]
		jumpsBack := program.Image.Instruction(from).Op == microcode.GoTo && from.Page() == to.Page() && to <= from
		if jumpsBack && (visits[from] > 1 || visits[to] > 1) {
			all = append(all, Lap{cycle, to})
		}
	}
	return all
}

// outline starts a new phase at each cycle after which no earlier address is run again. Short
// phases are joined, so that each phase is a loop or what lies between two.
func outline(program *microcode.Program, path []microcode.Address) (phases []Phase) {
	places := withoutCalls(program, path)
	var lastVisit [microcode.Size]int
	for cycle, place := range places {
		lastVisit[place] = cycle
	}
	short := max(8, len(path)/25)
	for from := 0; from < len(places); {
		to := from + 1
		for cycle := from; cycle < to; cycle++ {
			to = max(to, lastVisit[places[cycle]]+1)
		}
		if n := len(phases); n > 0 && (to-from < short || phases[n-1].To-phases[n-1].From < short) {
			phases[n-1].To = to
		} else {
			phases = append(phases, Phase{From: from, To: to})
		}
		from = to
	}
	for i, p := range phases {
		phases[i].Name, phases[i].Says = describe(program, places[p.From:p.To])
	}
	return joinAlike(phases)
}

func joinAlike(phases []Phase) (joined []Phase) {
	for _, p := range phases {
		if n := len(joined); n > 0 && joined[n-1].Name == p.Name {
			joined[n-1].To = p.To
		} else {
			joined = append(joined, p)
		}
	}
	return joined
}

// withoutCalls charges the cycles of a routine to the jsb that called it. A jsb that
// never returns is only a jump.
func withoutCalls(program *microcode.Program, path []microcode.Address) []microcode.Address {
	places, call := slices.Clone(path), -1
	for cycle, address := range path {
		switch op := program.Image.Instruction(address).Op; {
		case op == microcode.Call:
			call = cycle
		case op == microcode.Return && call >= 0:
			for inside := call; inside <= cycle; inside++ {
				places[inside] = path[call]
			}
			call = -1
		}
	}
	return places
}

// describe names a stretch of a key by the routine that most of it ran in or, in a disassembly, by its addresses.
func describe(program *microcode.Program, places []microcode.Address) (name, says string) {
	visits := map[microcode.Address]int{}
	busiest := places[len(places)-1]
	for _, place := range places {
		visits[place]++
		if visits[place] > visits[busiest] {
			busiest = place
		}
	}
	routine, labelled := program.Routine(busiest)
	if labelled && !disassemblersLabel().MatchString(routine.Name) {
		sentence, _, _ := strings.Cut(strings.Join(program.Contract(routine), " ")+" ", ". ")
		return routine.Name, text.Shorten(cmp.Or(strings.TrimSpace(sentence), "The routine "+routine.Name), 200)
	}
	low, high := busiest, busiest
	for place := range visits {
		if place.Page() == busiest.Page() {
			low, high = min(low, place), max(high, place)
		}
	}
	return fmt.Sprintf("%s-%s", low, high), fmt.Sprintf("Mostly these addresses; the busiest is %s", busiest)
}

var disassemblersLabel = text.Pattern(`^(page|sub|at)_\d+$`)
