package page

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"bcd35/bcd"
	"bcd35/cpu"
	"bcd35/internal/calc"
	"bcd35/internal/explain"
	"bcd35/internal/notes"
	"bcd35/microcode"
)

// A recording is the machine at each cycle of a key, as texts for the parts of the page. Each text is written once, in Texts.
type recording struct {
	Texts []string `json:"texts"`
	// Cycles has the address of the next instruction, and then a name and a text for each part that has changed.
	Cycles [][]int `json:"cycles"`
	// Words has the names and texts of the parts that depend on the address alone.
	Words map[microcode.Address][]int `json:"words"`
	// Fields has, by field and P, a register with f in each of the field's digits.
	Fields map[string][]string `json:"fields"`
}

// lastCycle returns the last one that is recorded.
func (r recording) lastCycle() int { return len(r.Cycles) - 1 }

// A stringTable numbers texts, and keeps each once.
type stringTable struct {
	texts []string
	index map[string]int
	bytes int
}

func (p *stringTable) add(text string) int {
	if p.index == nil {
		p.index = map[string]int{}
	}
	if _, known := p.index[text]; !known {
		p.index[text], p.texts, p.bytes = len(p.texts), append(p.texts, text), p.bytes+len(text)+len(`"",`)
	}
	return p.index[text]
}

func (p *stringTable) addAll(texts ...string) (indices []int) {
	for _, text := range texts {
		indices = append(indices, p.add(text))
	}
	return indices
}

// usedRegisters leaves out the data registers that are 0 throughout.
func usedRegisters(states []cpu.State) (names []string) {
	firstData := slices.Index(notes.Registers, "data0")
	for i, name := range notes.Registers {
		if i < firstData || slices.ContainsFunc(states, func(s cpu.State) bool { return s.Data[i-firstData] != 0 }) {
			names = append(names, name)
		}
	}
	return names
}

// record keeps as many cycles as the limit has room for.
func (d *document) record(r *run) recording {
	const bytesForIndex = 4 // on average, with its comma
	rec, program := recording{Words: map[microcode.Address][]int{}, Fields: fieldMasks()}, r.After.ROM.Program()
	var texts stringTable
	texts.addAll(notes.Registers...) // these names are the commonest texts, so they get the shortest indices
	var changes []int
	shown, indices := map[string]string{}, 0
	set := func(part, text string) {
		if shown[part] != text {
			shown[part], changes = text, append(changes, texts.add(part), texts.add(d.text(text)))
		}
	}

	remaining := *r.story // showStory takes the name changes and the steps out of this copy as they happen
	var registers [calc.RegisterCount]bcd.Word
	for cycle := range r.states {
		state := &r.states[cycle]
		changes = []int{int(state.PC)}
		for i, word := range calc.Registers(state) {
			if cycle == 0 || word != registers[i] { // writing out every register at every cycle would double the time
				set(notes.Registers[i], word.String())
			}
			registers[i] = word
		}
		showFlags(set, program, state)
		showStory(set, &remaining, cycle)
		if rec.Words[state.PC] == nil {
			rec.Words[state.PC] = texts.addAll(d.describe(program, state.PC)...)
			indices += len(rec.Words[state.PC])
		}
		rec.Cycles, indices = append(rec.Cycles, changes), indices+len(changes)+1
		if texts.bytes+bytesForIndex*indices > d.maxRecording {
			break
		}
	}
	rec.Texts = texts.texts
	return rec
}

// showFlags sets P, the carry and the flags.
func showFlags(set func(part, text string), program *microcode.Program, state *cpu.State) {
	var flags []string
	for n := range microcode.Flags {
		if state.Flag(n) {
			flags = append(flags, program.FlagName(state.PC, n))
		}
	}
	carry := "0"
	if state.Carry {
		carry = "1"
	}
	set("p", strconv.Itoa(int(state.P)))
	set("carry", carry)
	set("flags", cmp.Or(strings.Join(flags, " "), "none"))
}

// showStory sets the numbers that the registers hold, and what the latest step of the phase does. It takes those out of the story.
func showStory(set func(part, text string), remaining *explain.Story, cycle int) {
	for ; len(remaining.NameChanges) > 0 && remaining.NameChanges[0].Cycle <= cycle; remaining.NameChanges = remaining.NameChanges[1:] {
		h, held := remaining.NameChanges[0], ""
		if h.Named != nil {
			held = h.Named.Name + " = " + strings.ReplaceAll(h.Named.Number.String(), "-", "−")
		}
		set("in "+h.Register, held)
	}
	if cycle == remaining.Cycles { // names are not tracked past the last instruction
		for _, name := range notes.Registers {
			set("in "+name, "")
		}
	}
	if remaining.PhaseAt(cycle) != remaining.PhaseAt(cycle-1) {
		set("step", "")
	}
	for ; len(remaining.Steps.Rows) > 0 && remaining.Steps.Rows[0].Cycle <= cycle; remaining.Steps.Rows = remaining.Steps.Rows[1:] {
		set("step", remaining.Steps.Rows[0].Says)
	}
}

// describe returns the names and texts of an instruction's parts.
func (d *document) describe(program *microcode.Program, at microcode.Address) []string {
	routine, _ := program.Routine(at)
	parts := []string{"address", at.String(), "text", program.Text(at), "routine", routine.Name, "meaning", program.Explain(at)}
	if line, found := program.LineAt(at); found {
		if _, comment, hasComment := notes.CutComment(program.Lines[line].Text); hasComment {
			parts = append(parts, "comment", strings.TrimSpace(comment))
		}
	}
	instruction := program.Image.Instruction(at)
	if field, hasField := instruction.Field(); hasField {
		parts = append(parts, "field", field.String(), "operands", strings.Join(calc.Operands(instruction), ""))
	}
	for i := 1; i < len(parts); i += 2 {
		parts[i] = d.text(parts[i])
	}
	return parts
}

func fieldMasks() map[string][]string {
	const fields, pointerValues = 8, 16
	masks := map[string][]string{}
	for field := range bcd.Field(fields) {
		for p := range pointerValues {
			masks[field.String()] = append(masks[field.String()], field.Mask(p).String())
		}
	}
	return masks
}
