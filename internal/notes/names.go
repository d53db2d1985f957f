package notes

import (
	"fmt"
	"slices"
	"strings"

	"bcd35/internal/text"
)

// A use is a name that must be defined somewhere in the source.
type use struct {
	name       string
	index      int    // of the directive
	table      *Table // whose columns count too
	numberOnly bool
}

func isName(s string) bool {
	return s != "" && len(s) <= 40 && s[0] > '9' && strings.Trim(s, "abcdefghijklmnopqrstuvwxyz0123456789_") == ""
}

func isRegister(name string) bool { return name == "p" || slices.Contains(Registers, name) }

func (p *parser) define(name string, kind Kind) error {
	if isRegister(name) {
		return fmt.Errorf("%s is a register, and cannot name anything else", name)
	}
	if old, defined := p.kinds[name]; defined && old != kind {
		return fmt.Errorf("%s names a number in one place and a text in another", text.Quote(name))
	}
	p.kinds[name] = kind
	return nil
}

func (p *parser) useName(name string) { p.use(name, false) }

func (p *parser) useNumber(name string) {
	if name != "p" {
		p.use(name, true)
	}
}

func (p *parser) use(name string, numberOnly bool) {
	u := use{name: name, index: p.index, numberOnly: numberOnly}
	if p.inColumn || p.inRow {
		u.table = p.latestTable
	}
	if !slices.Contains(p.given, name) {
		p.uses = append(p.uses, u)
	}
}

func (p *parser) checkUse(u use) error {
	if u.table != nil && slices.ContainsFunc(u.table.Columns, func(c Column) bool { return c.Name == u.name }) {
		return nil
	}
	switch kind, defined := p.kinds[u.name]; {
	case !defined:
		return text.Undefined("number", u.name, p.kinds)
	case u.numberOnly && kind != Number:
		return fmt.Errorf("%s is a text, and a number is needed here", text.Quote(u.name))
	}
	return nil
}
