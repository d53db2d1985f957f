package cli

import (
	"fmt"
	"strings"

	"bcd35/cpu"
	"bcd35/internal/calc"
	"bcd35/internal/notes"
	"bcd35/microcode"
)

// A tracedInstruction is an instruction's address, and the state after it.
type tracedInstruction struct {
	Address string `json:"address"`
	Text    string `json:"text"`
	A       string `json:"a"`
	B       string `json:"b"`
	C       string `json:"c"`
	D       string `json:"d"`
	E       string `json:"e"`
	F       string `json:"f"`
	M       string `json:"m"`
	P       uint8  `json:"p"`
	Status  uint16 `json:"status"`
	Carry   bool   `json:"carry"`
}

func (a *app) printInstruction(program *microcode.Program, before, s *cpu.State) {
	address, instruction := before.PC.String(), program.Text(before.PC)
	if a.json {
		_ = a.printJSON(tracedInstruction{ // a failure stays in the writer
			address, instruction, s.A.String(), s.B.String(), s.C.String(),
			s.D.String(), s.E.String(), s.F.String(), s.M.String(), s.P, s.Status, s.Carry,
		})
		return
	}
	routine, _ := program.Routine(before.PC)
	line := fmt.Sprintf("%s  %-17s %-28s %s", address, routine.Name, instruction, strings.Join(changes(program, before, s), " "))
	a.printf("%s\n", strings.TrimRight(line, " "))
}

func changes(program *microcode.Program, before, after *cpu.State) (list []string) {
	note := func(name string, old, now any) {
		if old != now {
			list = append(list, fmt.Sprintf("%s=%v", name, now))
		}
	}
	for _, name := range notes.Registers {
		note(name, *calc.Register(before, name), *calc.Register(after, name))
	}
	note("address", before.DataAddress, after.DataAddress)
	note("p", before.P, after.P)
	for n := range microcode.Flags {
		note(program.FlagName(before.PC, n), before.Status>>n&1, after.Status>>n&1)
	}
	note("lit", before.DisplayOn, after.DisplayOn)
	if after.Carry {
		list = append(list, "carry")
	}
	return list
}
