package notes

import (
	"errors"
	"fmt"

	"bcd35/internal/host/text"
)

// A passage is a run of notes between .passage and .end. It stands anywhere in the source, and .tell passes its notes.
// Only the passages that are told are read, so a file that ROMs share may use numbers that some of them never define.

// setPassagesAside fills p.passages, and returns the directives that are in no passage.
func (p *parser) setPassagesAside(directives []Directive) (others []*Directive) {
	var open *Directive // the .passage that has not ended
	var name string
	for i := range directives {
		d := &directives[i]
		if open != nil && (d.Name == ".passage" || d.Address != open.Address) {
			p.report(open, errNoEnd)
			open = nil
		}
		switch {
		case d.Name == ".passage":
			header := reader{parser: p, directive: d, firstUse: len(p.uses)}
			p.report(d, header.checkPassage())
			open, name = d, header.name
			p.passages[name] = nil
		case d.Name == ".end" && open == nil:
			p.report(d, errors.New(".end belongs after a .passage"))
		case d.Name == ".end":
			open = nil
			if d.Operands != "" {
				p.report(d, errUsage)
			}
		case open == nil:
			others = append(others, d)
		case syntaxes[d.Name].global:
			p.report(d, fmt.Errorf("%s belongs outside a .passage", d.Name))
		default:
			p.passages[name] = append(p.passages[name], d)
		}
	}
	if open != nil {
		p.report(open, errNoEnd)
	}
	return others
}

var errNoEnd = errors.New("the passage needs an .end before the next instruction or passage")

func (r *reader) checkPassage() error {
	if err := r.splitOperands(); err != nil {
		return err
	}
	if len(r.settings) > 0 || r.condition != nil {
		return errUsage
	}
	if _, repeated := r.passages[r.name]; repeated {
		return fmt.Errorf("repeated passage %s", text.Quote(r.name))
	}
	return nil
}

func (r *reader) tell() error {
	if len(r.settings) > 0 {
		return errUsage
	}
	if _, declared := r.passages[r.name]; !declared {
		return text.Undefined("passage", r.name, r.passages)
	}
	if _, told := r.book.Passages[r.name]; !told {
		r.book.Passages[r.name], r.toRead = nil, append(r.toRead, r.name)
	}
	r.add(Note{Kind: Tell})
	return nil
}
