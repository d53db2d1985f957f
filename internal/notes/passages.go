package notes

import (
	"errors"
	"fmt"

	"bcd35/internal/host/text"
)

// A passage is a run of notes between .passage and .end. It stands anywhere in the source, and .tell passes its notes.
// Only the passages that are told are read, so ROMs can share a file of them and each define the names that its own use.

// setPassagesAside returns the indexes of the directives that are in no passage.
func (p *parser) setPassagesAside() (others []int) {
	p.passages = map[string][]int{}
	name, start := "", -1 // of the passage that is open
	for index, d := range p.directives {
		if start >= 0 && (d.Name == ".passage" || d.Address != p.directives[start].Address) {
			p.report(start, errNoEnd)
			start = -1
		}
		switch {
		case d.Name == ".passage":
			name, start = p.beginPassage(index), index
		case d.Name == ".end" && start < 0:
			p.report(index, errors.New(".end belongs after a .passage"))
		case d.Name == ".end":
			start = -1
			if d.Operands != "" {
				p.report(index, errUsage)
			}
		case start < 0:
			others = append(others, index)
		case syntaxes[d.Name].global:
			p.report(index, fmt.Errorf("%s belongs outside a .passage", d.Name))
		default:
			p.passages[name] = append(p.passages[name], index)
		}
	}
	if start >= 0 {
		p.report(start, errNoEnd)
	}
	return others
}

var errNoEnd = errors.New("the passage needs an .end before the next instruction or passage")

func (p *parser) beginPassage(index int) (name string) {
	p.index, p.directive = index, p.directives[index]
	o, err := p.split(syntaxes[".passage"])
	switch _, repeated := p.passages[o.name]; {
	case err != nil:
	case len(o.settings) > 0 || o.condition != nil:
		err = errUsage
	case repeated:
		err = fmt.Errorf("repeated passage %s", text.Quote(o.name))
	}
	p.report(index, err)
	p.passages[o.name] = nil
	return o.name
}

func (p *parser) tell(o operands) error {
	if len(o.settings) > 0 {
		return errUsage
	}
	if _, declared := p.passages[o.name]; !declared {
		return text.Undefined("passage", o.name, p.passages)
	}
	if _, told := p.book.Passages[o.name]; !told {
		p.book.Passages[o.name], p.toRead = nil, append(p.toRead, o.name)
	}
	p.add(Note{Kind: Tell}, o)
	return nil
}
