package microcode

import (
	"slices"
	"strconv"
	"strings"

	"bcd35/internal/notes"
)

// A Program is an Image together with the source that it came from.
//
// Lines and Labels are whole up to 100,000 lines and 20,000 labels. Beyond that they hold the lines that
// make a word or a note, the first line of each file, a line that marks each gap, and the routines that hold a word.
type Program struct {
	Image  Image
	Lines  []Line  // the whole source, each included file in its place
	Labels []Label // in source order
	Probes []Probe
	Flags  map[string]int // by name, s0 to s11 among them
	Notes  *notes.Book    // how the source explains itself, for the rest of bcd35

	Nonpareil bool         // the source uses the syntax of Nonpareil's assembler
	Warnings  SourceErrors // what assembles, but is likely to be a mistake

	words [Size]wordInfo
	main  *sourceFile
}

// A Line is one line of source, and the words that it became.
type Line struct {
	File    string
	Number  int
	Text    string
	Address Address // of its first word
	Words   int
}

// A Label names an address. A local one, written .loop, has the full name routine.loop.
type Label struct {
	Name    string
	Address Address
	Line    int // index into Program.Lines
}

// A Probe marks the moment when the machine is about to run the word at Address as a CORDIC step.
// The step's j is JBase - P, and its digit is the one at P in the register that Registers
// gives for "digit". The other roles are "constant", "remainder", "x" and "y".
type Probe struct {
	Address   Address
	Phase     string // the name of the .table that its rows go to
	JBase     int
	Registers map[string]string
}

type wordInfo struct {
	line    int
	routine int // index into Labels, or none
	flags   *[Flags]string
	operand string // as the source names it
}

// LineAt returns the index into Lines of the line that made the word at a.
func (p *Program) LineAt(a Address) (int, bool) {
	if _, ok := p.Image.At(a); !ok {
		return 0, false
	}
	return p.words[a].line, true
}

// Label finds a label by its full name, in any letter case.
func (p *Program) Label(name string) (Label, bool) {
	name = strings.ToLower(name)
	if i := slices.IndexFunc(p.Labels, func(l Label) bool { return l.Name == name }); i >= 0 {
		return p.Labels[i], true
	}
	return Label{}, false
}

// Routine returns the last label above the word at a that is not local.
func (p *Program) Routine(a Address) (Label, bool) {
	if _, ok := p.Image.At(a); !ok || p.words[a].routine == none {
		return Label{}, false
	}
	return p.Labels[p.words[a].routine], true
}

// Contract returns the comment lines directly above a label, without their semicolons.
func (p *Program) Contract(l Label) []string {
	var lines []string
	for _, line := range slices.Backward(p.Lines[:l.Line]) {
		comment, ok := strings.CutPrefix(strings.TrimSpace(line.Text), ";")
		if !ok {
			break
		}
		lines = append(lines, strings.TrimPrefix(comment, " "))
	}
	slices.Reverse(lines)
	return lines
}

// FlagName returns what the source calls flag n at address a, or sN if it has no name there.
func (p *Program) FlagName(a Address, n int) string {
	if _, ok := p.Image.At(a); ok && p.words[a].flags[n] != "" {
		return p.words[a].flags[n]
	}
	return "s" + strconv.Itoa(n)
}

// Text returns the instruction at a, with the source's names for labels and flags.
func (p *Program) Text(a Address) string {
	return p.Image.spell(a, p.operandAt(a))
}

// Explain says in plain English what the instruction at a does.
func (p *Program) Explain(a Address) string {
	in, operand := p.Image.Instruction(a), p.operandAt(a)
	if field, ok := in.Field(); ok {
		operand = fieldPhrases[field]
	}
	if in.Op == GoTo {
		return fill(jumps[p.Image.carryBefore(a)].meaning, operand)
	}
	return fill(in.definition().meaning, operand)
}

func (p *Program) operandAt(a Address) string {
	if _, ok := p.Image.At(a); ok && p.words[a].operand != "" {
		return p.words[a].operand
	}
	return p.Image.Instruction(a).operandText()
}
