package microcode

import (
	"errors"
	"fmt"
	"slices"
	"strconv"

	"bcd35/internal/host/text"
)

// This file reads a source that begins with .place, and so leaves its addresses to the assembler.
// Its words are first numbered in source order, as if those were their addresses. They are then cut into pieces,
// layout.go and search.go find each piece an address, and everything that refers to a word is moved with it.

// A placing is what a source declares about its addresses.
type placing struct {
	layout
	firstAttempt int
	endsPiece    [Size]bool  // by word: it does not fall through to the next in the source
	intos        []reference // from the word before each .into
}

func (a *assembler) beginPlacing(args []string) error {
	if a.placing != nil || a.Image.Len() > 0 || a.hasLeftAddress0 {
		return errors.New(".place comes once, before any word or address")
	}
	pages, err := strconv.Atoi(args[0])
	if err != nil || pages < 1 || pages > Pages {
		return fmt.Errorf("a ROM has from 1 to %d pages, not %s", Pages, text.Quote(args[0]))
	}
	a.placing, a.continuesOnNextPage = &placing{layout: layout{at: a.here(), pages: pages}}, true
	if len(args) > 1 {
		a.placing.firstAttempt, err = a.number(args[1], operand{name: "number of an attempt", count: maxAttempts})
	}
	return err
}

func (a *assembler) pin(address Address) error {
	if address.Page() >= a.placing.pages {
		return fmt.Errorf("address %s is past the %d page(s) of .place", address, a.placing.pages)
	}
	a.placing.pins = append(a.placing.pins, pin{a.address(), address, a.here()})
	return nil
}

// fallInto carries out .into LABEL.
func (a *assembler) fallInto(args []string) error {
	next := a.address()
	switch {
	case a.placing == nil:
		return errors.New(".into needs .place at the start of the source")
	case a.offset > PageSize:
		return nil // the overflow has its own error
	case next == 0 || a.placing.endsPiece[next-1] || a.lastLabelOrNote == next:
		return errors.New(".into must come directly after a word that runs on")
	}
	a.placing.endsPiece[next-1] = true
	a.placing.intos = append(a.placing.intos, reference{statement{operand: args[0]}, next - 1, a.routine.Name, a.here()})
	return nil
}

// placeWords moves every word to its address, and reports whether it could.
func (a *assembler) placeWords() bool {
	p, count := a.placing, Address(a.Image.Len())
	if count == 0 || len(a.overflows) > 0 {
		return false // Assemble reports these
	}
	if !p.endsPiece[count-1] {
		a.fail(location{a.words[count-1].line, 1}, "the last word runs on into nothing: end with a jump, a return or .into")
	}
	if len(a.errors) == 0 {
		a.cutIntoPieces(count)
		a.addLinks(count)
	}
	if len(a.errors) > 0 {
		return false
	}
	attempt, conflict := p.solve(p.firstAttempt)
	if conflict != nil {
		a.fail(conflict.at, "%s", conflict.cause)
		return false
	}
	if attempt != p.firstAttempt {
		a.warn(p.at, `placing took a search: write ".place %d %d" to get the same image without one`, p.pages, attempt)
	}
	a.relocate(p.addresses())
	return true
}

// cutIntoPieces cuts the source after each word that does not fall through, and names each piece by its first label.
func (a *assembler) cutIntoPieces(count Address) {
	l := &a.placing.layout
	var p *piece
	for word := range count {
		if word == 0 || a.placing.endsPiece[word-1] {
			p = &piece{index: len(l.pieces), first: int(word), name: "code with no label", at: location{a.words[word].line, 1}}
			l.pieces = append(l.pieces, p)
		}
		l.pieceOf = append(l.pieceOf, p)
		p.size++
	}
	for _, label := range slices.Backward(a.Labels) {
		if label.Address < count {
			l.pieceOf[label.Address].name = label.Name
		}
	}
}

// addLinks makes a link of each jump and .into, and checks that they and the pins lead to words.
func (a *assembler) addLinks(count Address) {
	p := a.placing
	add := func(r reference, l link) {
		switch label, err := a.labelOf(r); {
		case isAddress(r.operand):
			a.fail(r.operandLocation(), "after .place a jump names a label, not %s", text.Quote(r.operand))
		case err != nil:
			a.fail(r.operandLocation(), "%v", err)
		case label.address >= count:
			a.fail(r.operandLocation(), "no word follows %s", text.Quote(r.operand))
		default:
			l.from, l.to, l.at = r.address, label.address, r.start
			p.links = append(p.links, l)
		}
	}
	for _, pin := range p.pins {
		if pin.word >= count {
			a.fail(pin.at, "no word follows this .org")
		}
	}
	for _, r := range p.intos {
		add(r, link{samePage: true, atNextOffset: true})
	}
	for _, r := range a.references {
		switch {
		case r.form.selectsROM:
			add(r, link{atNextOffset: true})
		case r.form.op == SelectROM:
			a.fail(r.start, `after .place, write "select rom go to LABEL", so that the label can be put where this lands`)
		case r.form.isJump():
			add(r, link{samePage: a.Image.Instruction(r.address-1).Op != DelayedSelectROM})
		}
	}
}

// relocate moves each word from its number in the source to its address.
func (a *assembler) relocate(addresses []Address) {
	image, words := a.Image, slices.Clone(a.words[:len(addresses)])
	a.Image = Image{}
	for word, address := range addresses {
		a.Image.Set(address, image.words[word])
		a.words[address] = words[word]
	}
	addresses = append(addresses, addresses[len(addresses)-1].Plus(1)) // for what follows the last word
	for i := range a.Lines {
		if line := &a.Lines[i]; line.Words > 0 {
			line.Address = addresses[line.Address]
		}
	}
	for i := range a.Labels {
		move(&a.Labels[i].Address, addresses)
	}
	for s := range a.symbols.all() {
		move(&s.address, addresses)
	}
	for i := range a.references {
		move(&a.references[i].address, addresses)
	}
	for i := range a.notes {
		move(&a.notes[i].Address, addresses)
	}
	for i := range a.Probes {
		move(&a.Probes[i].Address, addresses)
	}
}

func move[A ~uint16](word *A, addresses []Address) { *word = A(addresses[*word]) }
