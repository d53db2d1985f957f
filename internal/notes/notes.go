// Package notes is the directives by which a source explains itself: phases, named numbers, sentences,
// equations, reasons, pictures and step tables. They emit no word. docs/explaining.md describes them.
package notes

// A Book is all the notes of one source.
type Book struct {
	At         map[Address][]Note // in source order
	Passages   map[string][]Note  // those that a Tell names
	Tables     map[string]*Table
	Base       int // of the ROM's CORDIC: 10 unless it says 2
	HasPhases  bool
	HasReasons bool // the source has a .why. Its explanations then leave out repeated equations

	// A note acts like an instruction that takes no time: a jump to a label passes the
	// notes below that label, and not those above it. These two give the labels' lines.
	Landings   map[Address]int // from a jump's address to the line of the label that it names
	FirstLabel map[Address]int // from an address to the line of its first label, for jumps that name none
}

// An Address is a microcode.Address; that package imports this one.
type Address = uint16

// A Kind is what a Note does when the machine passes it.
type Kind int

// The kinds of Note, each named for its directive.
const (
	Phase Kind = iota
	Say
	Equation
	Number
	Text
	Series
	Why
	Work
	Picture
	Caption
	Tell
	Retitle
	Derive
)

// A Note is one directive that stands before a word, or in a passage.
type Note struct {
	Kind    Kind
	Line    int // index into the source's lines
	Name    string
	Text    Template
	Reading *Reading // of a Number
	Counts  Part     // of a Series
	Stage   int      // of the first of those counts
	Sketch  *Sketch  // of a Picture
	If      Condition
}

// The names that a series or a probe gives by itself.
const (
	StageName  = "j"
	CountName  = "digit"
	StepName   = "step"   // 10^-j
	FactorName = "factor" // 1 + 10^-j
)
