package microcode

import (
	"fmt"
	"slices"
)

// A layout is the problem of giving addresses to the words of a source with .place. Until it is solved, a word
// is known by its number in source order. A word's place, as the messages call it, is its offset in its page.
//
// The words come in pieces, which the source's jumps and .orgs constrain in two independent ways:
// the pieces of a group share a page, and the pieces of a chain have places at fixed distances from one another.
// This file forms the groups and chains, and finds the conflicts that need no search.
type layout struct {
	at      location // of the .place
	pages   int
	pieces  []*piece
	pieceOf []*piece // by word
	links   []link
	pins    []pin

	groups []*group // one fixed to each page, and then the others, largest first
	pinned *chain   // of the pieces whose places follow from pins. Its origin is 0
	chains []*chain // the others
}

// A piece is a run of words, each of which falls through to the next.
type piece struct {
	index       int // into layout.pieces
	first, size int // the number of its first word, and how many it has
	name        string
	at          location

	group  *group
	chain  *chain
	offset int // of its first word from the chain's origin
	rank   int // the search tries pieces of higher rank first
}

// A group is pieces that must share a page.
type group struct{ size, page int }

// A chain is pieces whose places depend on one another, though they may be in different pages.
type chain struct {
	pieces   []*piece
	size     int // in words
	origin   int // the place that the pieces' offsets count from
	isPlaced bool
}

// A link is what a jump, a "select rom go to" or an .into requires of the word that it leads to.
type link struct {
	from, to               Address
	samePage, atNextOffset bool
	at                     location
}

// A pin is an .org: it requires a word to be at an address.
type pin struct {
	word, address Address
	at            location
}

// A conflict is a reason why the words cannot be placed.
type conflict struct {
	at    location
	cause string
}

func conflictAt(at location, format string, args ...any) *conflict {
	return &conflict{at, fmt.Sprintf(format, args...)}
}

// offset returns a word's distance from the origin of its chain.
func (l *layout) offset(word Address) int {
	p := l.pieceOf[word]
	return p.offset + int(word) - p.first
}

// addresses returns each word's address, once the layout is solved.
func (l *layout) addresses() []Address {
	all := make([]Address, len(l.pieceOf))
	for word, p := range l.pieceOf {
		all[word] = at(p.group.page, p.chain.origin+l.offset(Address(word)))
	}
	return all
}

func (l *layout) formGroups() *conflict {
	if words := len(l.pieceOf); words > l.pages*PageSize {
		return conflictAt(l.at, "the source has %d words, %d too many for %d page(s)", words, words-l.pages*PageSize, l.pages)
	}
	roots, sizes := l.pageSets(none)
	byRoot := make([]*group, len(roots))
	for root, size := range sizes {
		if root < l.pages || size > 0 {
			byRoot[root] = &group{size: size, page: root} // the search chooses the page of the later groups
			l.groups = append(l.groups, byRoot[root])
		}
	}
	slices.SortStableFunc(l.groups[l.pages:], func(g, h *group) int { return h.size - g.size })
	for _, p := range l.pieces {
		p.group = byRoot[roots[l.pages+p.index]]
	}
	if size := slices.Max(sizes); size > PageSize {
		return l.groupTooLarge(byRoot[slices.Index(sizes, size)])
	}
	for _, pin := range l.pins {
		if page := l.pieceOf[pin.word].group.page; page != pin.address.Page() {
			return conflictAt(pin.at, "this word cannot be on page %d: jumps tie it to one on page %d", pin.address.Page(), page)
		}
	}
	return nil
}

// pageSets finds what must share a page, by the pins and by all the links except the one with the given index.
// It is a union-find whose elements are the pages and then the pieces. It returns each piece's root,
// which is the lowest element of its set, and for each root the words in its set.
func (l *layout) pageSets(ignoredLink int) (roots, sizes []int) {
	roots, sizes = make([]int, l.pages+len(l.pieces)), make([]int, l.pages+len(l.pieces))
	for i := range roots {
		roots[i] = i
	}
	root := func(i int) int {
		for ; roots[i] != i; i = roots[i] {
			roots[i] = roots[roots[i]]
		}
		return i
	}
	unite := func(i, j int) { roots[max(root(i), root(j))] = min(root(i), root(j)) }
	element := func(word Address) int { return l.pages + l.pieceOf[word].index }
	for _, pin := range l.pins {
		unite(pin.address.Page(), element(pin.word))
	}
	for i, link := range l.links {
		if link.samePage && i != ignoredLink {
			unite(element(link.from), element(link.to))
		}
	}
	for _, p := range l.pieces {
		i := l.pages + p.index
		roots[i] = root(i)
		sizes[roots[i]] += p.size
	}
	return roots, sizes
}

// groupTooLarge blames a single jump, if the group is far larger than a page and would fit without that jump.
// Otherwise it names the group's largest pieces.
func (l *layout) groupTooLarge(g *group) *conflict {
	if g.size > PageSize+PageSize/4 {
		for i, link := range l.links {
			if _, sizes := l.pageSets(i); slices.Max(sizes) <= PageSize {
				return conflictAt(link.at, `this ties %d words into one page: cross to another with "select rom go to"`, g.size)
			}
		}
	}
	var names []string
	for _, p := range slices.SortedStableFunc(slices.Values(l.pieces), func(p, q *piece) int { return q.size - p.size }) {
		if p.group == g {
			names = append(names, p.name)
		}
	}
	return conflictAt(l.at, "a page would have %d words, %d too many, since jumps tie these together: %s",
		g.size, g.size-PageSize, someOf(names))
}

// formChains starts with a chain for each piece, and joins chains as the pins and links require.
func (l *layout) formChains() *conflict {
	l.pinned = new(chain)
	for _, p := range l.pieces {
		p.chain = &chain{pieces: []*piece{p}, size: p.size}
		l.chains = append(l.chains, p.chain)
	}
	for _, pin := range l.pins {
		place := int(pin.address % PageSize)
		l.join(pin.word, l.pinned, place)
		if off := l.offset(pin.word) - place; off != 0 {
			return conflictAt(pin.at, "this word cannot be at %s: it runs on from an earlier .org, which puts it %s",
				pin.address, distance(off))
		}
	}
	for _, link := range l.links {
		if !link.atNextOffset {
			continue
		}
		if l.pieceOf[link.to].chain == l.pinned { // whose offsets must not change
			l.join(link.from, l.pinned, l.offset(link.to)-1)
		} else {
			l.join(link.to, l.pieceOf[link.from].chain, l.offset(link.from)+1)
		}
		if off := l.offset(link.to) - l.offset(link.from) - 1; off != 0 {
			return conflictAt(link.at, "this needs its label at the next place, but other .orgs, crossings and .intos put that %s",
				distance(off))
		}
	}
	l.chains = slices.DeleteFunc(l.chains, func(c *chain) bool { return c.pieces == nil })
	return nil
}

// join moves a word's whole chain into c, so that the word gets the given offset. A word that is in c already does not move.
func (l *layout) join(word Address, c *chain, offset int) {
	old, change := l.pieceOf[word].chain, offset-l.offset(word)
	if old == c {
		return
	}
	for _, p := range old.pieces {
		p.chain, p.offset = c, p.offset+change
	}
	c.pieces, c.size, old.pieces = append(c.pieces, old.pieces...), c.size+old.size, nil
}

func distance(places int) string {
	if places < 0 {
		return fmt.Sprint(-places, " word(s) earlier")
	}
	return fmt.Sprint(places, " word(s) later")
}

// findOverlap finds a pinned piece that leaves its page, or two pieces that need the same place in the same page.
func (l *layout) findOverlap() *conflict {
	for _, p := range l.pieces {
		if p.chain == l.pinned && (p.offset < 0 || p.offset+p.size > PageSize) {
			return conflictAt(p.at, "the %d word(s) of %s do not fit a page from place %d on", p.size, p.name, p.offset)
		}
		for _, q := range p.chain.pieces {
			shared := min(p.offset+p.size, q.offset+q.size) - max(p.offset, q.offset)
			if q.index < p.index && p.group == q.group && shared > 0 {
				return conflictAt(p.at, "%s and %s overlap by %d word(s), where their .orgs, crossings and .intos put them",
					q.name, p.name, shared)
			}
		}
	}
	return nil
}
