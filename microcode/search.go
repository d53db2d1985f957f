package microcode

import (
	"fmt"
	"math/bits"
	"math/rand/v2"
	"slices"
	"strings"
)

// The search is a series of short attempts. Each chooses a page for every group, and then fills the pages' gaps by
// backtracking. Its random choices are seeded by its number, so an attempt that works can be repeated on its own.
// Sources record that number, so a change in the order of the choices changes their images.
const (
	maxAttempts = 100_000
	maxDeadEnds = 100         // in one attempt
	maxWork     = 400_000_000 // pieces and gaps looked at, in all attempts: about two seconds
)

// A gap is a run of free places in a page. Lists of gaps are sorted by size, smallest first.
type gap struct{ page, start, size int }

func (g gap) end() int { return g.start + g.size }

// A search is the state of fitting a layout's pieces into its pages.
type search struct {
	*layout
	bySize   []*piece // those that are not pinned, smallest first
	byRank   []*piece // the same, in the order in which this attempt tries them
	random   *rand.Rand
	deadEnds int // in this attempt
	work     int // in all attempts

	fewestLeft int    // words that were still to be placed, at the best dead end so far
	failure    string // the message if no attempt works
}

// solve gives each group a page and each chain an origin. It starts at the given attempt, and returns the one that worked.
func (l *layout) solve(first int) (attempt int, c *conflict) {
	for _, step := range []func() *conflict{l.formGroups, l.formChains, l.findOverlap} {
		if c := step(); c != nil {
			return 0, c
		}
	}
	s := &search{
		layout: l, fewestLeft: Size + 1,
		failure: "the routines cannot be shared out among the pages, as their jumps and .orgs tie them together",
	}
	s.bySize = slices.DeleteFunc(slices.Clone(l.pieces), func(p *piece) bool { return p.chain == l.pinned })
	slices.SortStableFunc(s.bySize, func(p, q *piece) int { return p.size - q.size })
	for n := 0; n < maxAttempts && s.work < maxWork; n++ {
		attempt = (first + n) % maxAttempts
		s.random = rand.New(rand.NewPCG(35, uint64(attempt)))
		if s.attempt() {
			return attempt, nil
		}
	}
	return 0, &conflict{l.at, s.failure}
}

func (s *search) attempt() bool {
	s.deadEnds, s.work = 0, s.work+10*len(s.pieces)
	for _, p := range s.bySize {
		p.chain.isPlaced = false
		p.rank = p.chain.size * (50 + s.random.IntN(100)) // long chains are the hardest to fit, so they tend to come first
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
	gaps, fits := s.put(s.pinned, 0, gaps)
	return fits && s.fill(gaps)
}

// choosePages gives each group that has no fixed page one with room for it, the largest group first.
func (s *search) choosePages() bool {
	var used [Pages]int
	for page, g := range s.groups[:s.pages] {
		used[page] = g.size
	}
	for _, g := range s.groups[s.pages:] {
		var withRoom []int
		for page := range s.pages {
			if used[page]+g.size <= PageSize {
				withRoom = append(withRoom, page)
			}
			if used[page] == 0 {
				break // a later page would do no better than an empty one
			}
		}
		if len(withRoom) == 0 {
			return false
		}
		g.page = withRoom[s.random.IntN(len(withRoom))]
		used[g.page] += g.size
	}
	return true
}

// fill places the pieces that are still waiting, and reports whether it could. It picks one end of the smallest gap,
// and tries each piece there, with its chain. If none leads to a solution, it leaves that one place empty.
func (s *search) fill(gaps []gap) bool {
	var waiting [Pages]int // words, by page
	left := 0
	for _, p := range s.bySize {
		if !p.chain.isPlaced {
			waiting[p.group.page] += p.size
			left += p.size
		}
	}
	if left == 0 {
		return true
	}
	s.work += 3 * len(s.bySize)
	if !s.mayFit(waiting, gaps) {
		s.deadEnds++
		if left < s.fewestLeft {
			s.fewestLeft, s.failure = left, s.describeDeadEnd(waiting, gaps)
		}
		return false
	}

	n := slices.IndexFunc(gaps, func(g gap) bool { return waiting[g.page] > 0 })
	g, atEnd := gaps[n], s.random.IntN(2) == 1
	startFor := func(size int) int {
		if atEnd {
			return g.end() - size
		}
		return g.start
	}
	var triedAlone [PageSize + 1]bool // by size: pieces that are alone in their chains are interchangeable
	for _, p := range s.byRank {
		isAlone := len(p.chain.pieces) == 1
		if p.chain.isPlaced || p.group.page != g.page || p.size > g.size || isAlone && triedAlone[p.size] {
			continue
		}
		triedAlone[p.size] = triedAlone[p.size] || isAlone
		if rest, fits := s.put(p.chain, startFor(p.size)-p.offset, gaps); fits && s.fill(rest) {
			return true
		}
		p.chain.isPlaced = false
		if s.deadEnds > maxDeadEnds {
			return false
		}
	}
	return s.fill(cut(slices.Clone(gaps), n, startFor(1), 1))
}

// put places a chain, if all its places are free, and returns the gaps that remain.
func (s *search) put(c *chain, origin int, gaps []gap) (rest []gap, fits bool) {
	if !s.hasRoom(c.pieces, origin, origin, gaps) {
		return nil, false
	}
	rest = append(make([]gap, 0, len(gaps)+len(c.pieces)), gaps...)
	for _, p := range c.pieces {
		start := origin + p.offset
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
		if g.page == p.group.page && s.hasRoom(pieces[1:], max(least, g.start-p.offset), min(most, g.end()-p.size-p.offset), gaps) {
			return true
		}
	}
	return false
}

// mayFit is a quick test. It is false only if the waiting pieces certainly do not fit the gaps.
func (s *search) mayFit(waiting [Pages]int, gaps []gap) bool {
	for page := range s.pages {
		if s.capacity(page, gaps) < waiting[page] {
			return false
		}
	}
	return !slices.ContainsFunc(s.chains, func(c *chain) bool { return !c.isPlaced && s.fitsNowhere(c, gaps) })
}

// fitsNowhere reports whether a chain of several pieces has room at no origin. Single pieces are left to capacity.
func (s *search) fitsNowhere(c *chain, gaps []gap) bool {
	return len(c.pieces) > 1 && !s.hasRoom(c.pieces, -Size, Size, gaps)
}

// capacity is an upper bound on the waiting words that a page's gaps can take. Going up from the smallest gap, each takes
// at most the largest subset sum of the pieces that fit it, and the total cannot exceed the words of the pieces seen so far.
func (s *search) capacity(page int, gaps []gap) (taken int) {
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
		taken = min(taken+largestSumUpTo(sums, g.size), offered)
	}
	return taken
}

// largestSumUpTo returns the highest set bit of sums that is not above limit.
// Sums of 64 or more are not recorded, so such a limit is taken to be reachable.
func largestSumUpTo(sums uint64, limit int) int {
	if limit >= 64 {
		return limit
	}
	return bits.Len64(sums&(1<<(limit+1)-1)) - 1
}

// describeDeadEnd names the pieces that do not fit, and the gaps of their pages.
func (s *search) describeDeadEnd(waiting [Pages]int, gaps []gap) string {
	var pieceNames, gapNames []string
	var isBlamed [Pages]bool
	for _, p := range s.bySize {
		page := p.group.page
		if !p.chain.isPlaced && (s.capacity(page, gaps) < waiting[page] || s.fitsNowhere(p.chain, gaps)) {
			pieceNames = append(pieceNames, fmt.Sprintf("%s (%d)", p.name, p.size))
			isBlamed[page] = true
		}
	}
	for _, g := range gaps {
		if isBlamed[g.page] {
			gapNames = append(gapNames, fmt.Sprintf("%s (%d)", at(g.page, g.start), g.size))
		}
	}
	return fmt.Sprintf("no placing was found. At best, the words of %s did not fit the gaps at %s", someOf(pieceNames), someOf(gapNames))
}

// someOf lists the first few names.
func someOf(names []string) string {
	const most = 8
	if len(names) > most {
		return fmt.Sprintf("%s and %d more", strings.Join(names[:most], ", "), len(names)-most)
	}
	return strings.Join(names, ", ")
}
