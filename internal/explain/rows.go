package explain

import (
	"math"
	"slices"
	"sync"

	"bcd35/internal/notes"
	"bcd35/microcode"
	"bcd35/roms"
)

// maxRows bounds what a ROM that loops through a probe can pile up.
const maxRows = 2000

// bareTable shows the registers of a probe whose table nobody declares.
var bareTable = sync.OnceValue(func() *notes.Table {
	program, err := microcode.AssembleText("", `
		.table bare "bare"
		.column digit "digit"
		.column constant "constant" digits=constant
		.column remainder "remainder" digits=remainder
		.column x "x" digits=x
		.column y "y" digits=y
		.row "Stage {j}: starts at digit {digit}." if start
		.row "Stage {j}: digit {digit}."
		return`)
	if err != nil {
		panic(err)
	}
	return program.Notes.Tables["bare"]
})

// A rowReader makes a row each time that the machine reaches a probe.
type rowReader struct {
	book   *notes.Book
	probes [][]*microcode.Probe // by address

	rows     []Row
	section  *Section       // of the latest row
	columns  []notes.Column // and those of its columns whose conditions held
	stage    int
	borrowed bool
	cutShort bool
}

func newRowReader(program *microcode.Program) rowReader {
	r := rowReader{book: program.Notes, probes: make([][]*microcode.Probe, microcode.Size)}
	for i, probe := range program.Probes {
		const mostAtOneWord = 8
		all := append(r.probes[probe.Address], &program.Probes[i])
		r.probes[probe.Address] = all[max(0, len(all)-mostAtOneWord):]
	}
	return r
}

// tableOf looks in the built-in ROM for a table that the source does not declare.
func (r *rowReader) tableOf(probe *microcode.Probe) *notes.Table {
	if table := r.book.Tables[probe.Phase]; table != nil {
		return table
	}
	if table := roms.Builtin().Notes.Tables[probe.Phase]; table != nil {
		r.borrowed = true
		return table
	}
	return bareTable()
}

// read makes a row by the last of the next word's probes whose table applies.
func (r *rowReader) read(outer *scope, cycle int, names *registerNames) {
	for _, probe := range slices.Backward(r.probes[outer.machine.PC]) {
		if table := r.tableOf(probe); outer.holds(table.If) {
			r.addRow(outer, probe, table, cycle, names)
			return
		}
	}
}

func (r *rowReader) addRow(outer *scope, probe *microcode.Probe, table *notes.Table, cycle int, names *registerNames) {
	if len(r.rows) == maxRows {
		r.cutShort = true
		return
	}

	s, p := *outer, int(outer.machine.P)
	stage, count := probe.JBase-p, register(s.machine, probe.Registers[notes.CountName]).Digit(p)
	startsPass := r.section == nil || r.section.Phase != probe.Phase
	s.roles, s.startsStage = probe.Registers, startsPass || stage != r.stage
	s.local = map[string]Number{notes.StageName: integer(stage), notes.CountName: integer(count)}
	r.stage = stage
	if startsPass {
		r.beginPass(&s, probe, table)
	}

	row := Row{Section: r.section, Cycle: cycle, Pointer: p, Values: make([]float64, len(r.columns))}
	for i, column := range r.columns {
		n, known := s.column(column)
		row.Values[i] = math.NaN()
		if known && !math.IsInf(n.Float(), 0) {
			row.Values[i], s.local[column.Name] = n.Float(), n
			r.section.Columns[i].IsInteger = n.isInteger
		}
		if known && column.Reading != nil {
			names.assign(column.Name, n, cycle)
		}
	}
	if i := slices.IndexFunc(table.Rows, func(sentence notes.Sentence) bool { return s.holds(sentence.If) }); i >= 0 {
		row.Says, _ = s.fill(table.Rows[i].Text)
	}
	r.rows = append(r.rows, row)
}

func (r *rowReader) beginPass(s *scope, probe *microcode.Probe, table *notes.Table) {
	r.section, r.columns = &Section{Phase: probe.Phase, Title: table.Title}, nil
	if table == bareTable() {
		r.section.Title = probe.Phase
	}
	if probe.JBase != 0 || table == bareTable() {
		r.columns = []notes.Column{{Name: notes.StageName, Heading: notes.StageName}}
	}
	for _, column := range table.Columns {
		if s.holds(column.If) {
			r.columns = append(r.columns, column)
		}
	}
	for _, c := range r.columns {
		r.section.Columns = append(r.section.Columns, Column{Field: c.Name, Heading: c.Heading, Optional: c.Optional, Entry: c.Entry})
	}
}

func (s *scope) column(c notes.Column) (n Number, known bool) {
	switch {
	case c.Reading != nil:
		return s.read(c.Reading)
	case c.Formula != nil:
		return s.evaluate(c.Formula)
	}
	return s.number(c.Name)
}
