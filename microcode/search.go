package microcode

import (
	"fmt"
	"math/bits"
	"math/rand/v2"
	"slices"
	"strings"
)

// The search for a place for every piece is a series of short attempts. Each makes random choices that
// are seeded by its number, and backtracks a little. So one that works can be made again on its own.
const (
	maxAttempts = 100_000
	maxDeadEnds = 100         // in one attempt
	maxWork     = 400_000_000 // pieces and gaps looked at, in all attempts: about two seconds
)

// A gap is a run of free places in a page. Lists of them are kept with the smallest first.
type gap struct{ page, start, size int }

func (g gap) end() int { return g.start + g.size }

// A search is the state of packing a puzzle's pieces into its pages.
type search struct {
	*puzzle
	bySize         []*piece // those with no fixed place, smallest first
	byRank         []*piece // the same, in the order in which this attempt tries them
	random         *rand.Rand
	deadEnds, work int
	nearest        miss
}

// A miss is a dead end of the search.
type miss struct {
	words        int // of all the pieces that were left
	pieces, gaps []string
}

// solve gives each chain an origin and each group a page. It returns the attempt that did so.
func (z *puzzle) solve(first int) (attempt int, c *clash) {
	for _, check := range []func() *clash{z.formGroups, z.formChains, z.findOverlap} {
		if c := check(); c != nil {
			return 0, c
		}
	}
	s := &search{puzzle: z, nearest: miss{words: Size + 1}}
	s.bySize = slices.DeleteFunc(slices.Clone(z.pieces), func(p *piece) bool { return p.chain == z.fixed })
	slices.SortStableFunc(s.bySize, func(p, q *piece) int { return p.size - q.size })
	for n := 0; n < maxAttempts && s.work < maxWork; n++ {
		attempt = (first + n) % maxAttempts
		s.random = rand.New(rand.NewPCG(35, uint64(attempt)))
		if s.attempt() {
			return attempt, nil
		}
	}
	return 0, &clash{cause: s.nearest.String()}
}

func (s *search) attempt() bool {
	s.deadEnds, s.work = 0, s.work+10*len(s.pieces)
	for _, p := range s.bySize {
		p.chain.isPlaced = false
		p.rank = p.chain.words * (50 + s.random.IntN(100)) // long chains are the hardest to fit, so they tend to come first
	}
	s.byRank = append(s.byRank[:0], s.bySize...)
	slices.SortStableFunc(s.byRank, func(p, q *piece) int { return q.rank - p.rank })
	if !s.choosePages() {
		return false
	}
	var gaps []gap
	for page := range s.pages {
		gaps = append(gaps, gap{page, 0, PageSize})
	}
	gaps, fits := s.put(s.fixed, 0, gaps)
	return fits && s.fill(gaps)
}

// choosePages gives each group that has no fixed page one with room for it, the largest group first.
func (s *search) choosePages() bool {
	var used [Pages]int
	for page, g := range s.groups[:s.pages] {
		used[page] = g.size
	}
	for _, g := range s.groups[s.pages:] {
		var roomy []int
		for page := range s.pages {
			if used[page]+g.size <= PageSize {
				roomy = append(roomy, page)
			}
			if used[page] == 0 {
				break // a later page would do no better
			}
		}
		if len(roomy) == 0 {
			return false
		}
		g.page = roomy[s.random.IntN(len(roomy))]
		used[g.page] += g.size
	}
	return true
}

// fill places the pieces that wait. It takes the smallest gap, and tries each piece at one end of it, or else none.
func (s *search) fill(gaps []gap) bool {
	var waiting [Pages]int
	words := 0
	for _, p := range s.bySize {
		if !p.chain.isPlaced {
			waiting[p.group.page] += p.size
			words += p.size
		}
	}
	if words == 0 {
		return true
	}
	if s.work += 3 * len(s.bySize); !s.mayFit(waiting, gaps) {
		s.noteDeadEnd(words, waiting, gaps)
		return false
	}
	n := slices.IndexFunc(gaps, func(g gap) bool { return waiting[g.page] > 0 })
	g, fromEnd := gaps[n], s.random.IntN(2)
	var triedAlone [PageSize + 1]bool // by size: one piece that nothing hangs on is as good as another
	for _, p := range s.byRank {
		isAlone := len(p.chain.pieces) == 1
		if p.chain.isPlaced || p.group.page != g.page || p.size > g.size || isAlone && triedAlone[p.size] {
			continue
		}
		triedAlone[p.size] = triedAlone[p.size] || isAlone
		if rest, fits := s.put(p.chain, g.start+fromEnd*(g.size-p.size)-p.shift, gaps); fits && s.fill(rest) {
			return true
		}
		p.chain.isPlaced = false
		if s.deadEnds > maxDeadEnds {
			return false
		}
	}
	return s.fill(cut(slices.Clone(gaps), n, g.start+fromEnd*(g.size-1), 1))
}

// put places a chain, if all its places are free, and returns the gaps that remain.
func (s *search) put(c *chain, origin int, gaps []gap) (rest []gap, fits bool) {
	if !s.hasRoom(c.pieces, origin, origin, gaps) {
		return nil, false
	}
	rest = append(make([]gap, 0, len(gaps)+len(c.pieces)), gaps...)
	for _, p := range c.pieces {
		start := origin + p.shift
		n := slices.IndexFunc(rest, func(g gap) bool { return g.page == p.group.page && g.start <= start && start+p.size <= g.end() })
		if n < 0 {
			return nil, false // two of its groups were given one page, and overlap there
		}
		rest = cut(rest, n, start, p.size)
	}
	c.origin, c.isPlaced = origin, true
	return rest, true
}

// cut takes some places out of gap n.
func cut(gaps []gap, n, start, size int) []gap {
	g := gaps[n]
	gaps = slices.Delete(gaps, n, n+1)
	for _, part := range []gap{{g.page, g.start, start - g.start}, {g.page, start + size, g.end() - start - size}} {
		if part.size > 0 {
			i, _ := slices.BinarySearchFunc(gaps, part, func(g, h gap) int { return g.size - h.size })
			gaps = slices.Insert(gaps, i, part)
		}
	}
	return gaps
}

// hasRoom reports whether some origin, from least to most, puts each of a chain's pieces in a gap.
func (s *search) hasRoom(pieces []*piece, least, most int, gaps []gap) bool {
	if least > most || len(pieces) == 0 {
		return least <= most
	}
	s.work += len(gaps)
	p := pieces[0]
	for _, g := range gaps {
		if g.page == p.group.page && s.hasRoom(pieces[1:], max(least, g.start-p.shift), min(most, g.end()-p.size-p.shift), gaps) {
			return true
		}
	}
	return false
}

// mayFit is false if the pieces that wait, so many words for each page, certainly do not fit the gaps.
func (s *search) mayFit(waiting [Pages]int, gaps []gap) bool {
	for page := range s.pages {
		if s.mostWords(page, gaps) < waiting[page] {
			return false
		}
	}
	return !slices.ContainsFunc(s.chains, func(c *chain) bool { return !c.isPlaced && s.isShutOut(c, gaps) })
}

// isShutOut reports whether a chain has room nowhere. For a single piece, mostWords tells that.
func (s *search) isShutOut(c *chain, gaps []gap) bool {
	return len(c.pieces) > 1 && !s.hasRoom(c.pieces, -Size, Size, gaps)
}

// mostWords bounds how many waiting words a page's gaps can take. A gap takes only a sum
// of the sizes of pieces that are small enough, and only words that no smaller gap has taken.
func (s *search) mostWords(page int, gaps []gap) (taken int) {
	sums, offered, larger := uint64(1), 0, s.bySize // bit n of sums is set if some pieces have n words together
	for _, g := range gaps {
		if g.page != page {
			continue
		}
		for ; len(larger) > 0 && larger[0].size <= g.size; larger = larger[1:] {
			if p := larger[0]; p.group.page == page && !p.chain.isPlaced {
				sums |= sums << p.size
				offered += p.size
			}
		}
		usable := g.size
		if g.size < 64 {
			usable = bits.Len64(sums&(2<<g.size-1)) - 1
		}
		taken = min(taken+usable, offered)
	}
	return taken
}

// noteDeadEnd keeps the one that came nearest: the pieces that did not fit there, and the gaps of their pages.
func (s *search) noteDeadEnd(words int, waiting [Pages]int, gaps []gap) {
	if s.deadEnds++; words >= s.nearest.words {
		return
	}
	s.nearest = miss{words: words}
	var blamed [Pages]bool
	for _, p := range s.bySize {
		page := p.group.page
		if !p.chain.isPlaced && (s.mostWords(page, gaps) < waiting[page] || s.isShutOut(p.chain, gaps)) {
			s.nearest.pieces, blamed[page] = append(s.nearest.pieces, fmt.Sprintf("%s (%d)", p.name, p.size)), true
		}
	}
	for _, g := range gaps {
		if blamed[g.page] {
			s.nearest.gaps = append(s.nearest.gaps, fmt.Sprintf("%s (%d)", at(g.page, g.start), g.size))
		}
	}
}

func (m miss) String() string {
	if m.pieces == nil {
		return "the routines cannot be shared out among the pages, as their jumps and .orgs tie them together"
	}
	return fmt.Sprintf("no placing was found. At best, the words of %s did not fit the gaps at %s", someOf(m.pieces), someOf(m.gaps))
}

func someOf(names []string) string {
	const most = 8
	if len(names) > most {
		return fmt.Sprintf("%s and %d more", strings.Join(names[:most], ", "), len(names)-most)
	}
	return strings.Join(names, ", ")
}
