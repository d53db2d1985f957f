package notes

import (
	"cmp"
	"fmt"
	"slices"

	"bcd35/internal/host/text"
)

// Roles are what a probe may give a register for.
var Roles = []string{CountName, "constant", "remainder", "x", "y"}

// maxInTable bounds a table's columns, and its sentences.
const maxInTable = 12

// A Table lays out the rows that the probes of its name give.
type Table struct {
	Title   string
	Columns []Column
	Rows    []Sentence // the first whose condition holds describes a row
	If      Condition
}

// A Column shows a Reading, or works out a Formula. With neither, it shows the number of its Name.
type Column struct {
	Name, Heading string // a column with no heading is not shown
	Reading       *Reading
	Formula       Template
	Optional      bool // it gives way where there is little room
	Entry         bool // it comes from a table of constants
	If            Condition
}

// A Sentence describes a row.
type Sentence struct {
	Text Template
	If   Condition
}

func (r *reader) beginTable() error {
	title, err := r.plainText()
	r.latestTable = &Table{Title: title, If: r.condition}
	if r.book.Tables[r.name] != nil {
		return fmt.Errorf("repeated table %s", text.Quote(r.name))
	}
	r.book.Tables[r.name] = r.latestTable
	return err
}

func (r *reader) column() error {
	if len(r.table.Columns) == maxInTable {
		return fmt.Errorf("a table has %d columns at most", maxInTable)
	}
	c := Column{Name: r.name, Heading: text.Shorten(r.texts[0], 20), If: r.condition}
	err := r.fillColumn(&c)
	r.table.Columns = append(r.table.Columns, c) // even if faulty, so that its name is known
	return err
}

func (r *reader) fillColumn(c *Column) (err error) {
	for _, word := range r.settings {
		switch word {
		case "optional":
			c.Optional = true
		case "entry":
			c.Entry = true
		default:
			c.Reading = cmp.Or(c.Reading, &Reading{})
			if err := r.setting(word, c.Reading); err != nil {
				return err
			}
		}
	}
	switch {
	case len(r.texts) == 2 && c.Reading != nil:
		return errUsage
	case len(r.texts) == 2:
		c.Formula, err = r.template(r.texts[1])
	case c.Reading != nil:
		err = c.Reading.check()
	case !slices.Contains(r.ownNames, c.Name):
		// The column shows a named number. It cannot show another column, so the use has no table.
		r.uses = append(r.uses, use{name: c.Name, directive: r.directive, numberOnly: true})
	}
	return err
}

func (r *reader) row() error {
	if len(r.settings) > 0 {
		return errUsage
	}
	if len(r.table.Rows) == maxInTable {
		return fmt.Errorf("a table has %d sentences at most", maxInTable)
	}
	template, err := r.template(r.texts[0])
	r.table.Rows = append(r.table.Rows, Sentence{template, r.condition})
	return err
}
