package calc

import (
	"fmt"

	"bcd35/bcd"
	"bcd35/cpu"
	"bcd35/microcode"
)

// pointerOutOfRange finds the instructions that use [p] or [wp] while P is 14 or 15, and says why for each.
// It follows the program from each one that sets P, until the next address depends on something other than P.
func (rom *ROM) pointerOutOfRange() map[microcode.Address]string {
	const mostSteps = 2 * microcode.PageSize
	image, causes := rom.Image, map[microcode.Address]string{}
	for start := range image.All() {
		if image.Instruction(start).Op != microcode.SetP || followsDelayedSelect(image, start) {
			continue
		}
		w := walk{rom: rom.machine, state: cpu.State{PC: start}}
		for step := 0; step < mostSteps && w.step(); step++ {
			in := w.rom.Next(&w.state)
			if in.Op == microcode.SetP {
				break // that instruction has a walk of its own
			}
			field, hasField := in.Field()
			if hasField && (field == bcd.P || field == bcd.WP) && w.state.P >= bcd.Digits {
				causes[w.state.PC] = fmt.Sprintf("P is %d here, coming from %q at %s, and emulators differ on [%s] then",
					w.state.P, image.Instruction(start), start, field)
			}
		}
	}
	return causes
}

// A walk is a run of the machine in which only the address and P are known.
type walk struct {
	rom            *cpu.ROM
	state          cpu.State
	carryIsUnknown bool
	hasCalled      bool
}

// step runs one instruction, and reports whether the next is certain.
func (w *walk) step() bool {
	in := w.rom.Next(&w.state)
	switch {
	case in.Op == microcode.GoTo && w.carryIsUnknown, in.Op == microcode.Return && !w.hasCalled, in.Op == microcode.DispatchKey:
		return false
	case in.Op == microcode.Call:
		w.hasCalled = true
	}
	w.carryIsUnknown = in.MaySetCarry() && in.Op != microcode.IfPNot
	return w.state.Step(w.rom) == nil
}
