package design

import (
	"math"
	"math/rand/v2"
	"runtime"

	"bcd35/internal/compare"
)

// A Measurement is the error of sine and cosine at the angles that were tried.
type Measurement struct {
	Worst      float64 `json:"worst_error"`
	WorstAt    int64   `json:"worst_at"` // the angle's word
	RMS        float64 `json:"rms_error"`
	Exhaustive bool    `json:"exhaustive"` // every angle was tried, or mirrors one that was
	Angles     int64   `json:"angles"`     // how many were tried
}

// How many angles a measurement tries, at most.
const (
	smallSample = 1 << 12 // enough to rule out most candidates
	chartSample = 1 << 16
	largeSample = 1 << 21
	mostAngles  = 1 << 26 // as many as can be tried in a few seconds: 24 bits after the point, in radians
)

// A errorStats sums up the errors at some angles.
type errorStats struct {
	worst   float64
	at      int64   // the angle with the worst error
	squares float64 // the sum of the squares of the errors
}

// sample tries every angle if there are at most limit, and otherwise a stratified sample: one at random in each of that many equal strata.
func (s search) sample(t Trial, limit int64) Trial {
	count := min(limit, t.distinctAngles())
	return t.measuredAs(s.try(t, count, math.Inf(1)), count)
}

// everyAngle tries them all, unless one is off by more than the error. Then it only records that angle as the worst.
func (s search) everyAngle(t Trial) Trial {
	f := s.try(t, t.distinctAngles(), s.Error)
	if f.worst > s.Error {
		t.Worst, t.WorstAt = f.worst, f.at
		return t
	}
	return t.measuredAs(f, t.distinctAngles())
}

func (t Trial) measuredAs(f errorStats, count int64) Trial {
	t.Measurement = Measurement{f.worst, f.at, math.Sqrt(f.squares / float64(2*count)), count == t.distinctAngles(), count}
	if t.Exhaustive {
		t.Bound = t.Worst
	}
	return t
}

// try shares count angles among all cores, in batches, and stops after the first batch with an error above giveUp.
// The result means nothing if the search was cancelled.
func (s search) try(t Trial, count int64, giveUp float64) (all errorStats) {
	if s.ctx.Err() != nil {
		return all
	}
	const perBatch = 1 << 12
	batches, done := int((count-1)/perBatch+1), 0
	work := func(n int) errorStats {
		first := int64(n) * perBatch
		return t.tryStrata(first, min(first+perBatch, count), count)
	}
	// A batch is short, so each core has several waiting for it.
	for f := range compare.InOrder(batches, 16*runtime.GOMAXPROCS(0), work) {
		s.progress(t, float64(done)/float64(batches))
		all.add(f)
		done++
		if all.worst > giveUp || s.ctx.Err() != nil {
			break
		}
	}
	return all
}

func (f *errorStats) add(other errorStats) {
	if other.worst > f.worst {
		f.worst, f.at = other.worst, other.at
	}
	f.squares += other.squares
}

// tryStrata cuts the angles into count strata, and tries one angle in each stratum from first to below end.
func (t *Trial) tryStrata(first, end, count int64) (f errorStats) {
	reference := trueValues()
	random := rand.New(rand.NewPCG(uint64(first), 0))
	stratumSize, remainder := t.distinctAngles()/count, t.distinctAngles()%count
	for n := first; n < end; n++ {
		var angle int64
		if count == t.distinctAngles() { // Go from the largest down: the second quadrant fails soonest, as π is rounded.
			angle = count - 1 - n
		} else {
			angle = n*stratumSize + n*remainder/count + random.Int64N(stratumSize)
		}
		sin, cos := t.path.SinCos(angle)
		trueSin, trueCos := reference.sinCos(angle, &t.Format)
		sinError, cosError := trueSin.errorOf(sin, t.Bits), trueCos.errorOf(cos, t.Bits)
		f.add(errorStats{max(math.Abs(sinError), math.Abs(cosError)), angle, sinError*sinError + cosError*cosError})
	}
	return f
}
