package design

import (
	"cmp"
	"context"
	"math"
	"math/rand/v2"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"

	"bcd35/internal/compare/cordic2"
)

// A Measurement is a datapath's error in sine and cosine.
// Negative angles are not tried: they mirror the positive ones exactly.
type Measurement struct {
	Worst      float64 `json:"worst_error"`
	WorstAt    int64   `json:"worst_at"` // the angle's word
	RMS        float64 `json:"rms_error"`
	Exhaustive bool    `json:"exhaustive"`
	Angles     int64   `json:"angles"` // how many were tried, from 0 to π; a sample may try one twice
}

// An effort is the size of a sample.
type effort struct {
	batches  int64 // spread evenly over the half circle
	perBatch int64
	suspects int // how many of the worst angles are followed up
}

var (
	glance   = effort{batches: 64, perBatch: 64, suspects: 16}
	thorough = effort{batches: 4096, perBatch: 512, suspects: 128}
)

// mostExhaustiveBits is the widest word whose every angle can be tried in a few seconds.
const mostExhaustiveBits = 24

// A batch is count angles from first to below end, one in each equal stripe.
type batch struct{ first, end, count int64 }

// A finding is what a batch showed.
type finding struct {
	worst   float64
	at      int64
	squares float64
	angles  int64
}

// worstFirst orders findings, and breaks ties so that no result depends on the number of cores.
func worstFirst(a, b finding) int {
	return cmp.Or(cmp.Compare(b.worst, a.worst), cmp.Compare(a.at, b.at))
}

// A Progress is told what is being tried, and what share of that is done. Calls do not overlap.
type Progress func(d *cordic2.Datapath, share float64)

// A survey tries angles on one datapath. Once its context is done, its results mean nothing.
type survey struct {
	ctx      context.Context
	progress Progress
	*cordic2.Datapath
}

// measure makes more and more effort, until an error is above giveUp or no more effort can be had.
func (s survey) measure(giveUp float64) Measurement {
	quick := s.sample(glance, giveUp)
	if quick.Worst > giveUp || quick.Exhaustive {
		return quick
	}
	m := s.sample(thorough, giveUp)
	if quick.Worst > m.Worst { // each closes in on its own suspects
		m.Worst, m.WorstAt = quick.Worst, quick.WorstAt
	}
	if m.Worst > giveUp || m.Exhaustive || s.Bits > mostExhaustiveBits {
		return m
	}
	return s.everyAngle()
}

// everyAngle tries them all.
func (s survey) everyAngle() Measurement {
	const perBatch = 1 << 14
	var batches []batch
	for first := int64(0); first <= s.Pi; first += perBatch {
		batches = append(batches, batch{first, min(first+perBatch, s.Pi+1), perBatch})
	}
	m := summarise(s.tryAll(batches, 0, 1))
	m.Exhaustive = true
	return m
}

// sample tries evenly spread angles and the edge cases, and then closes in on the worst of them.
// Near angles share their first turns, and so part of their error: on a wide word, closing in
// finds errors half as large again as an even sample does. It stops once an error is above giveUp.
func (s survey) sample(e effort, giveUp float64) Measurement {
	if s.Pi < 4*e.batches*e.perBatch {
		return s.everyAngle()
	}
	rounds := s.Bits - 6
	suspects := s.tryAll(s.evenBatches(e), 0, 0.25)
	m := summarise(suspects) // only the even sample gives a fair RMS
	batches := s.edgeBatches(e)
	for round := 0; round < rounds && m.Worst <= giveUp; round++ {
		found := s.tryAll(batches, 0.25+0.75*float64(round)/float64(rounds), 0.75/float64(rounds))
		m.Angles += summarise(found).Angles
		reach := int64(1) << (rounds - round)
		suspects = worstOf(append(suspects, found...), e.suspects, reach)
		m.Worst, m.WorstAt = suspects[0].worst, suspects[0].at

		batches = nil
		for _, suspect := range suspects {
			batches = append(batches, s.around(suspect.at, reach, e)...)
		}
	}
	return m
}

func (s survey) evenBatches(e effort) []batch {
	batches, span := make([]batch, e.batches), s.Pi/e.batches
	for i := range e.batches {
		batches[i] = batch{i * span, (i + 1) * span, e.perBatch}
	}
	batches[e.batches-1].end = s.Pi + 1
	return batches
}

// edgeBatches surround the axes and the diagonals, at every scale down to the next word.
func (s survey) edgeBatches(e effort) (batches []batch) {
	for _, edge := range []int64{0, s.HalfPi / 2, s.HalfPi, s.Pi - s.HalfPi/2, s.Pi} {
		for reach := e.perBatch; reach < s.One(); reach *= 2 {
			batches = append(batches, s.around(edge, reach, e)...)
		}
	}
	return batches
}

// around returns a batch on each side of an angle.
func (s survey) around(angle, reach int64, e effort) []batch {
	return []batch{{max(0, angle-reach), angle + 1, e.perBatch}, {angle, min(s.Pi, angle+reach) + 1, e.perBatch}}
}

// worstOf keeps the worst n findings, with one at most in each cell of angles, so that they do not all crowd one place.
func worstOf(findings []finding, n int, cell int64) (kept []finding) {
	slices.SortFunc(findings, worstFirst)
	taken := map[int64]bool{}
	for _, f := range findings {
		if len(kept) < n && !taken[f.at/cell] {
			taken[f.at/cell] = true
			kept = append(kept, f)
		}
	}
	return kept
}

func summarise(findings []finding) Measurement {
	worst := slices.MinFunc(findings, worstFirst)
	m := Measurement{Worst: worst.worst, WorstAt: worst.at}
	squares := 0.0
	for _, f := range findings {
		squares += f.squares
		m.Angles += f.angles
	}
	m.RMS = math.Sqrt(squares / float64(2*m.Angles))
	return m
}

// tryAll shares the batches among all cores. They are the part of the work from start to start+share.
func (s survey) tryAll(batches []batch, start, share float64) []finding {
	findings := make([]finding, len(batches))
	var taken atomic.Int64
	work := func(reports bool) {
		for s.ctx.Err() == nil {
			i := int(taken.Add(1) - 1)
			if i >= len(batches) {
				return
			}
			findings[i] = s.try(batches[i])
			if reports {
				s.progress(s.Datapath, start+share*float64(i)/float64(len(batches)))
			}
		}
	}
	var others sync.WaitGroup
	for range runtime.GOMAXPROCS(0) - 1 {
		others.Go(func() { work(false) })
	}
	work(true)
	others.Wait()
	return findings
}

func (s survey) try(b batch) finding {
	truth := trueValues()
	random := rand.New(rand.NewPCG(uint64(b.first), uint64(b.end)))
	stripe := max(1, (b.end-b.first)/b.count)
	var f finding
	for start := b.first; start+stripe <= b.end; start += stripe {
		angle := start
		if stripe > 1 {
			angle += random.Int64N(stripe)
		}
		sin, cos := s.SinCos(angle)
		trueSin, trueCos := truth.sinCos(angle, s.Bits)
		sinError, cosError := trueSin.errorOf(sin, s.Bits), trueCos.errorOf(cos, s.Bits)
		if worst := max(math.Abs(sinError), math.Abs(cosError)); worst > f.worst {
			f.worst, f.at = worst, angle
		}
		f.squares += sinError*sinError + cosError*cosError
		f.angles++
	}
	return f
}
