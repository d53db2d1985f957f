package roms_test

import (
	"math"
	"math/big"
	"sync"
)

// This file is the binary ROM's turns in Go, with constants worked out from their definitions.

const (
	lastTurn        = 35
	lastFullHalving = 19 // later turns halve the u and v of the turn before
	lastStoredEntry = 13 // later entries are half of the one before
)

// A turn is the registers after one of them, as whole numbers.
type turn struct{ i, x, y, z int64 }

// shifts returns the i of each turn. The hyperbola repeats two.
func shifts(hyperbolic bool) (all []int64) {
	for i := int64(1); i <= lastTurn; i++ {
		all = append(all, i)
		if hyperbolic && (i == 4 || i == 13) {
			all = append(all, i)
		}
	}
	return all
}

// storedEntries are by i: atan(2^-i) in tens of degrees, and atanh(2^-i).
var storedEntries = sync.OnceValues(func() (circular, hyperbolic [lastStoredEntry + 1]int64) {
	pi := product(big.NewRat(4, 1), new(big.Rat).Add(arc(big.NewRat(1, 2), -1), arc(big.NewRat(1, 3), -1)))
	for i := 1; i <= lastStoredEntry; i++ {
		t := big.NewRat(1, 1<<i)
		circular[i] = register(product(arc(t, -1), big.NewRat(18, 1), new(big.Rat).Inv(pi))).Int()
		hyperbolic[i] = register(arc(t, 1)).Int()
	}
	return circular, hyperbolic
})

func modelTurns(x, y, z int64, hyperbolic, vectoring bool) (turns []turn) {
	entries, hyperbolicEntries := storedEntries()
	curvature := int64(1)
	if hyperbolic {
		entries, curvature = hyperbolicEntries, -1
	}
	var u, v, entry int64
	for _, i := range shifts(hyperbolic) {
		u, v, entry = u/2, v/2, entry/2
		if i <= lastFullHalving {
			u, v = x/(1<<i), y/(1<<i)
		}
		if i <= lastStoredEntry {
			entry = entries[i]
		}
		direction := int64(1)
		if vectoring && y >= 0 || !vectoring && z < 0 {
			direction = -1
		}
		x, y, z = x-curvature*direction*v, y+direction*u, z-direction*entry
		turns = append(turns, turn{i, x, y, z})
	}
	return turns
}

// gain is how much all the turns stretch a vector.
func gain(hyperbolic bool) float64 {
	logarithm := 0.0
	for _, i := range shifts(hyperbolic) {
		square := math.Ldexp(1, -2*int(i))
		if hyperbolic {
			square = -square
		}
		logarithm += math.Log1p(square) / 2
	}
	return math.Exp(logarithm)
}
