package explain

import (
	"cmp"
	"math"
	"strings"
	"unicode/utf8"

	"bcd35/bcd"
	"bcd35/cpu"
	"bcd35/internal/calc"
	"bcd35/internal/host/text"
	"bcd35/internal/notes"
	"bcd35/internal/truth/formula"
)

// A scope is what the notes can see: the machine, and what they have named so far.
type scope struct {
	machine *cpu.State
	numbers map[string]Number
	texts   map[string]string

	// Inside a row or a series:
	local       map[string]Number // these hide the others
	roles       map[string]string // the probe's registers
	startsStage bool
}

func newScope() scope { return scope{numbers: map[string]Number{}, texts: map[string]string{}} }

func (s *scope) setNumber(name string, n Number, known bool) {
	delete(s.numbers, name)
	if known {
		s.numbers[name] = n
	}
}

func (s *scope) number(name string) (Number, bool) {
	if n, isLocal := s.local[name]; isLocal {
		return n, true
	}
	n, known := s.numbers[name]
	return n, known
}

// register returns one of notes.Registers. Any other name reads as zero.
func register(machine *cpu.State, name string) bcd.Word {
	if r := calc.Register(machine, name); r != nil {
		return *r
	}
	return 0
}

// A digitRange is the digits of a register that a notes.Part picks.
type digitRange struct {
	register   string
	word, mask bcd.Word
	high, low  int
}

func (s *scope) digitRange(part notes.Part) digitRange {
	name := cmp.Or(s.roles[part.Register], part.Register)
	ends := [2]int{part.First, part.Last}
	for i, end := range ends {
		if end == notes.AtP {
			ends[i] = int(s.machine.P)
		}
	}
	high, low := max(ends[0], ends[1]), min(ends[0], ends[1])
	mask := bcd.WP.Mask(high) &^ bcd.WP.Mask(low-1)
	return digitRange{name, register(s.machine, name) & mask, mask, min(high, bcd.Digits-1), low}
}

// value returns the digits as a whole number, with zeros for those below them.
func (r digitRange) value(isComplement bool) int64 {
	if isComplement && r.word.Digit(r.high) >= 5 {
		return r.word.Int() - int64(math.Pow10(r.high+1))
	}
	return r.word.Int()
}

func (s *scope) read(r *notes.Reading) (n Number, known bool) {
	exponent, known := s.sum(r.Exponent)
	if r.Whole != nil {
		value, valueKnown := s.sum(r.Whole)
		return Number{Digits: int64(value), Exponent: exponent, isInteger: exponent >= 0}, known && valueKnown
	}
	const unitsDigit = 12
	digits := s.digitRange(r.Digits)
	n = Number{Digits: digits.value(r.Complement), Exponent: exponent - unitsDigit, register: digits.register, mask: digits.mask}
	if r.Sign.Register != "" && s.digitRange(r.Sign).word != 0 {
		n.Digits = -n.Digits
	}
	return n, known
}

func (s *scope) sum(terms notes.Sum) (total int, known bool) {
	const largest = 1e14 // so that a sum of terms cannot overflow
	for _, term := range terms {
		value := term.Constant
		switch {
		case term.Part.Register != "":
			digits := s.digitRange(term.Part)
			value = int(digits.value(term.IsExponent) / int64(math.Pow10(digits.low)))
		case term.Name == "p":
			value = int(s.machine.P)
		case term.Name != "":
			n, known := s.number(term.Name)
			if !known || math.Abs(n.Float()) > largest {
				return 0, false
			}
			value = int(n.Float())
		}
		if term.Negative {
			value = -value
		}
		total += value
	}
	return total, true
}

func (s *scope) holds(condition notes.Condition) bool {
	for _, test := range condition {
		result := s.machine.Flag(test.Flag)
		if test.StartsStage {
			result = s.startsStage
		}
		if test.Relation != nil {
			left, leftKnown := s.operand(test.Left)
			right, rightKnown := s.operand(test.Right)
			result = leftKnown && rightKnown && test.Relation(left, right)
		}
		if result == test.Not {
			return false
		}
	}
	return true
}

func (s *scope) operand(o notes.Operand) (value float64, known bool) {
	switch {
	case o.Name != "":
		n, known := s.number(o.Name)
		return n.Float(), known
	case o.Sum != nil:
		n, known := s.sum(o.Sum)
		return float64(n), known
	}
	return o.Constant, true
}

// fill writes a template out. If a blank has nothing to fill it, missing is its name.
func (s *scope) fill(template notes.Template) (filled, missing string) {
	var out strings.Builder
	for i, piece := range template {
		out.WriteString(piece.Text)
		if piece.Name == "" || out.Len() > utf8.UTFMax*notes.MaxText {
			break
		}
		if n, isNumber := s.number(piece.Name); isNumber {
			out.WriteString(bracketedIfNeeded(out.String(), n.Rounded(cmp.Or(piece.Digits, bcd.Digits+1)), template[i+1].Text))
		} else if words, isText := s.texts[piece.Name]; isText {
			out.WriteString(words)
		} else {
			out.WriteString("?")
			missing = piece.Name
		}
	}
	return text.Shorten(out.String(), notes.MaxText), missing
}

// evaluate returns the value of a formula with blanks.
func (s *scope) evaluate(template notes.Template) (n Number, known bool) {
	filled, _ := s.fill(template)
	v := formula.Quick(filled)
	return fromFloat(v), !math.IsNaN(v)
}

// bracketedIfNeeded brackets a negative number after an operator, and one with a minus or an exponent that is raised to a power.
func bracketedIfNeeded(before string, n Number, after string) string {
	before, written := strings.TrimRight(before, " "), n.String()
	followsOperator := before != "" && strings.Contains("+-*/^", before[len(before)-1:])
	isRaised := strings.HasPrefix(strings.TrimLeft(after, " "), "^")
	if n.Digits < 0 && followsOperator || isRaised && strings.ContainsAny(written, "-e") {
		return "(" + written + ")"
	}
	return written
}

// series writes a note's term once for each count that is not zero.
func (s scope) series(note notes.Note) string {
	counts := register(s.machine, note.Counts.Register)
	first, last := note.Counts.First, note.Counts.Last
	var out strings.Builder
	for i := range max(first-last, last-first) + 1 {
		count, j := counts.Digit(first+i*cmp.Compare(last, first)), note.Stage+i
		if count == 0 {
			continue
		}
		s.local = map[string]Number{
			notes.CountName: integer(count), notes.StageName: integer(j),
			notes.StepName: {Digits: 1, Exponent: -j}, notes.FactorName: fromFloat(1 + math.Pow10(-j)),
		}
		term, _ := s.fill(note.Text)
		out.WriteString(term)
	}
	return text.Shorten(out.String(), notes.MaxText)
}
