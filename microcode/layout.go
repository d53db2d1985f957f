package microcode

import (
	"fmt"
	"slices"
)

// A puzzle is the problem of placing a source's words, which are known by their numbers in source order.
// This file works out what its rules imply, and finds the clashes that need no search.
type puzzle struct {
	pages   int
	pieces  []*piece
	pieceOf []*piece // by word
	rules   []rule
	pins    []pin

	fixed  *chain   // of the pieces that pins give a place
	chains []*chain // the others
	groups []*group // one fixed to each page, and then the others, largest first
}

// A piece is a run of words that run on into one another.
type piece struct {
	number, first, size int
	name                string
	at                  location

	group *group
	chain *chain
	shift int // it starts so many places after its chain's origin
	rank  int // in the search
}

// A chain is pieces whose places depend on one another, though they may be in different pages.
type chain struct {
	pieces   []*piece
	words    int
	origin   int
	isPlaced bool
}

// A group is pieces that must share a page.
type group struct{ size, page int }

// A rule ties the word that a jump, a crossing or an .into leads to, to the word that it leads from.
type rule struct {
	from, to            Address
	samePage, nextPlace bool
	at                  location
}

// A clash is a reason why the words cannot be placed. It has no place if the whole source is to blame.
type clash struct {
	at    location
	cause string
}

func clashAt(at location, format string, args ...any) *clash {
	return &clash{at, fmt.Sprintf(format, args...)}
}

// shift returns a word's place, counted from the origin of its chain.
func (z *puzzle) shift(word Address) int {
	p := z.pieceOf[word]
	return p.shift + int(word) - p.first
}

// addresses returns each word's address, once the puzzle is solved.
func (z *puzzle) addresses() []Address {
	all := make([]Address, len(z.pieceOf))
	for word, p := range z.pieceOf {
		all[word] = at(p.group.page, p.chain.origin+z.shift(Address(word)))
	}
	return all
}

func (z *puzzle) formChains() *clash {
	z.fixed = new(chain)
	for _, p := range z.pieces {
		p.chain = &chain{pieces: []*piece{p}, words: p.size}
		z.chains = append(z.chains, p.chain)
	}
	for _, pin := range z.pins {
		if place := int(pin.address % PageSize); !z.join(pin.word, z.fixed, place) {
			return clashAt(pin.at, "this word cannot be at %s: it runs on from an earlier .org, which puts it %s",
				pin.address, distance(z.shift(pin.word)-place))
		}
	}
	for _, r := range z.rules {
		from, to := z.pieceOf[r.from], z.pieceOf[r.to]
		if !r.nextPlace || to.chain == z.fixed && z.join(r.from, z.fixed, z.shift(r.to)-1) || z.join(r.to, from.chain, z.shift(r.from)+1) {
			continue
		}
		return clashAt(r.at, "this needs its label at the next place, but other .orgs, crossings and .intos put that %s",
			distance(z.shift(r.to)-z.shift(r.from)-1))
	}
	z.chains = slices.DeleteFunc(z.chains, func(c *chain) bool { return c.pieces == nil })
	return nil
}

func distance(places int) string {
	if places < 0 {
		return fmt.Sprint(-places, " word(s) earlier")
	}
	return fmt.Sprint(places, " word(s) later")
}

// join brings a word's chain into c, so that the word has the given shift. It fails if the word is in c with another.
func (z *puzzle) join(word Address, c *chain, shift int) bool {
	old, change := z.pieceOf[word].chain, shift-z.shift(word)
	if old == c {
		return change == 0
	}
	for _, p := range old.pieces {
		p.chain, p.shift = c, p.shift+change
	}
	c.pieces, c.words, old.pieces = append(c.pieces, old.pieces...), c.words+old.words, nil
	return true
}

// findOverlap finds two pieces that must share both a page and a place, or one that must be outside its page.
func (z *puzzle) findOverlap() *clash {
	for _, p := range z.pieces {
		if p.chain == z.fixed && (p.shift < 0 || p.shift+p.size > PageSize) {
			return clashAt(p.at, "the %d word(s) of %s do not fit a page from place %d on", p.size, p.name, p.shift)
		}
		for _, q := range p.chain.pieces {
			shared := min(p.shift+p.size, q.shift+q.size) - max(p.shift, q.shift)
			if q.number < p.number && p.group == q.group && shared > 0 {
				return clashAt(p.at, "%s and %s overlap by %d word(s), where their .orgs, crossings and .intos put them",
					q.name, p.name, shared)
			}
		}
	}
	return nil
}

func (z *puzzle) formGroups() *clash {
	if words := len(z.pieceOf); words > z.pages*PageSize {
		return clashAt(location{}, "the source has %d words, %d too many for %d page(s)", words, words-z.pages*PageSize, z.pages)
	}
	roots, sizes := z.grouping(none)
	byRoot := make([]*group, len(roots))
	for root, size := range sizes {
		if root < z.pages || size > 0 {
			byRoot[root] = &group{size: size, page: root}
			z.groups = append(z.groups, byRoot[root])
		}
	}
	slices.SortStableFunc(z.groups[z.pages:], func(g, h *group) int { return h.size - g.size })
	for _, p := range z.pieces {
		p.group = byRoot[roots[z.pages+p.number]]
	}
	if size := slices.Max(sizes); size > PageSize {
		return z.fullPage(byRoot[slices.Index(sizes, size)])
	}
	for _, pin := range z.pins {
		if page := z.pieceOf[pin.word].group.page; page != pin.address.Page() {
			return clashAt(pin.at, "this word cannot be on page %d: jumps tie it to one on page %d", pin.address.Page(), page)
		}
	}
	return nil
}

// grouping is a union-find over the pages and then the pieces, by the pins and all the rules but one.
// It returns the root of each, which is the first of its set, and the words in each root's set.
func (z *puzzle) grouping(leftOut int) (roots, sizes []int) {
	roots, sizes = make([]int, z.pages+len(z.pieces)), make([]int, z.pages+len(z.pieces))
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
	for _, pin := range z.pins {
		unite(pin.address.Page(), z.pages+z.pieceOf[pin.word].number)
	}
	for i, r := range z.rules {
		if r.samePage && i != leftOut {
			unite(z.pages+z.pieceOf[r.from].number, z.pages+z.pieceOf[r.to].number)
		}
	}
	for _, p := range z.pieces {
		i := z.pages + p.number
		roots[i] = root(i)
		sizes[roots[i]] += p.size
	}
	return roots, sizes
}

// fullPage explains a group that is too large. If it is far too large, and one jump holds it together, that is the mistake.
func (z *puzzle) fullPage(g *group) *clash {
	if g.size > PageSize+PageSize/4 {
		for i, r := range z.rules {
			if _, sizes := z.grouping(i); slices.Max(sizes) <= PageSize {
				return clashAt(r.at, `this ties %d words into one page: cross to another with "select rom go to"`, g.size)
			}
		}
	}
	var names []string
	for _, p := range slices.SortedStableFunc(slices.Values(z.pieces), func(p, q *piece) int { return q.size - p.size }) {
		if p.group == g {
			names = append(names, p.name)
		}
	}
	return clashAt(location{}, "a page would have %d words, %d too many, since jumps tie these together: %s",
		g.size, g.size-PageSize, someOf(names))
}
