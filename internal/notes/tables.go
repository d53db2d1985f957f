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

func (p *parser) table(o operands) error {
	title, err := p.plainText(o)
	p.latestTable = &Table{Title: title, If: o.condition}
	if p.book.Tables[o.name] != nil {
		return fmt.Errorf("repeated table %s", text.Quote(o.name))
	}
	p.book.Tables[o.name] = p.latestTable
	return err
}

func (p *parser) column(o operands) error {
	if len(p.latestTable.Columns) == maxInTable {
		return fmt.Errorf("a table has %d columns at most", maxInTable)
	}
	c := Column{Name: o.name, Heading: text.Shorten(o.texts[0], 20), If: o.condition}
	err := p.fillColumn(&c, o)
	p.latestTable.Columns = append(p.latestTable.Columns, c) // even if faulty, so that its name is known
	return err
}

func (p *parser) fillColumn(c *Column, o operands) (err error) {
	for _, word := range o.settings {
		switch word {
		case "optional":
			c.Optional = true
		case "entry":
			c.Entry = true
		default:
			c.Reading = cmp.Or(c.Reading, &Reading{})
			if err := p.setting(word, c.Reading); err != nil {
				return err
			}
		}
	}
	switch {
	case len(o.texts) == 2 && c.Reading != nil:
		return errUsage
	case len(o.texts) == 2:
		c.Formula, err = p.template(o.texts[1])
	case c.Reading != nil:
		err = c.Reading.check()
	case !slices.Contains(p.given, c.Name):
		p.uses = append(p.uses, use{name: c.Name, index: p.index, numberOnly: true})
	}
	return err
}

func (p *parser) row(o operands) error {
	if len(o.settings) > 0 {
		return errUsage
	}
	if len(p.latestTable.Rows) == maxInTable {
		return fmt.Errorf("a table has %d sentences at most", maxInTable)
	}
	template, err := p.template(o.texts[0])
	p.latestTable.Rows = append(p.latestTable.Rows, Sentence{template, o.condition})
	return err
}
