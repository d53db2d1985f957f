// Package compare holds what the packages below it share: the Meter that counts what a model in Go costs,
// and a loop that spreads work over the cores.
package compare

// A Phase names one of a method's loops.
type Phase string

// A Step is the state after one pass through a loop. The names are CORDIC's; other methods say what they keep in them.
type Step struct {
	Phase     Phase
	I         int
	Direction int // +1 or -1; 0 for a step that a method skipped
	Entry     float64
	X, Y, Z   float64
}

// Cost is what one calculation took. A division counts as a multiplication.
type Cost struct {
	Steps           int `json:"steps"`
	Additions       int `json:"additions"`
	Shifts          int `json:"shifts"`
	Multiplications int `json:"multiplications"`
	TableEntries    int `json:"table_entries"`
}

// A Meter counts a calculation as it runs. The zero value is the quickest, and counts all but table entries.
type Meter struct {
	Cost

	// Watch, if set, sees each step. If it returns false, that pass ends there and
	// the calculation goes on with what it has.
	Watch func(Step) bool

	read map[entry]bool
}

type entry struct{ table, i int }

// NewMeter returns a Meter that counts table entries too.
func NewMeter(watch func(Step) bool) *Meter { return &Meter{Watch: watch, read: map[entry]bool{}} }

// Operations are some arithmetic to be counted.
type Operations struct{ Additions, Shifts, Multiplications int }

// Count adds arithmetic done outside a step.
func (m *Meter) Count(o Operations) {
	m.Additions += o.Additions
	m.Shifts += o.Shifts
	m.Multiplications += o.Multiplications
}

// CountStep adds one step and its arithmetic.
func (m *Meter) CountStep(o Operations) {
	m.Steps++
	m.Count(o)
}

// A method numbers its tables from FirstTable.
const (
	FirstTable = iota
	SecondTable
)

// Read notes that entry i of one of a method's tables was used. An entry counts once, however often it is read.
func (m *Meter) Read(table, i int) {
	if m.read != nil {
		m.read[entry{table, i}] = true
		m.TableEntries = len(m.read)
	}
}
