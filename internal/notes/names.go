package notes

import (
	"fmt"
	"slices"
	"strings"

	"bcd35/internal/host/text"
)

// A use is a name that must be defined somewhere in the source.
type use struct {
	name       string
	directive  *Directive
	table      *Table // whose columns count too
	numberOnly bool
}

func isNoteName(s string) bool {
	const longest = 40
	isOther := func(r rune) bool { return !isDigit(r) && r != '_' && (r < 'a' || r > 'z') }
	return s != "" && len(s) <= longest && !isDigit(rune(s[0])) && !strings.ContainsFunc(s, isOther)
}

func isDigit(r rune) bool { return r >= '0' && r <= '9' }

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

// use records that the directive needs a name, which may be defined later in the source.
func (r *reader) use(name string, numberOnly bool) {
	if kind, defined := r.kinds[name]; defined && kind == Number || slices.Contains(r.ownNames, name) {
		return // it suits any use
	}
	if u := (use{name, r.directive, r.table, numberOnly}); !slices.Contains(r.uses[r.firstUse:], u) {
		r.uses = append(r.uses, u)
	}
}

func (r *reader) useNumber(name string) {
	if name != "p" {
		r.use(name, true)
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
