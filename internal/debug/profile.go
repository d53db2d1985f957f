package debug

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"bcd35/internal/calc"
	"bcd35/microcode"
)

// A Profile counts how often each word ran. Show it the calculator before each instruction.
type Profile struct {
	counts [microcode.Size]int
	total  int
}

// Watch counts the next instruction.
func (p *Profile) Watch(c *calc.Calculator) {
	p.counts[c.CPU.PC]++
	p.total++
}

// HeatLevels is the highest value of Heat.
const HeatLevels = 4

// Heat is 0 for a line that did not run, 1 if it ran once, and more for 2, 10 and 30 times or over.
func (p *Profile) Heat(line microcode.Line) (level int) {
	for _, threshold := range [HeatLevels]int{1, 2, 10, 30} {
		if line.Words > 0 && p.counts[line.Address] >= threshold {
			level++
		}
	}
	return level
}

// A RoutineCycles is one routine's part of a Profile.
type RoutineCycles struct {
	Routine string  `json:"routine"`
	Cycles  int     `json:"cycles"`
	Share   float64 `json:"share"`
}

// ByRoutine sums the cycles under each label that is not local, the busiest first.
func (p *Profile) ByRoutine(program *microcode.Program) (routines []RoutineCycles) {
	sums := map[string]int{}
	for address, count := range p.counts {
		if label, _ := program.Routine(microcode.Address(address)); count > 0 {
			sums[cmp.Or(label.Name, "(no label)")] += count
		}
	}
	for name, cycles := range sums {
		routines = append(routines, RoutineCycles{name, cycles, float64(cycles) / float64(p.total)})
	}
	slices.SortFunc(routines, func(a, b RoutineCycles) int { return cmp.Or(b.Cycles-a.Cycles, cmp.Compare(a.Routine, b.Routine)) })
	return routines
}

// Lines writes ByRoutine as a table.
func (p *Profile) Lines(program *microcode.Program) []string {
	lines := []string{" cycles  share  routine"}
	for _, r := range p.ByRoutine(program) {
		line := fmt.Sprintf("%7d %5.1f%%  %-18s %s", r.Cycles, 100*r.Share, r.Routine, strings.Repeat("#", int(r.Share*20+0.5)))
		lines = append(lines, strings.TrimRight(line, " "))
	}
	return append(lines, fmt.Sprintf("%7d in all", p.total))
}

func (d *Debugger) showProfile() { d.Report = d.Profile().Lines(d.rom.Program()) }
