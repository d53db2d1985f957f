package method

import (
	"cmp"
	"fmt"
	"math"

	"bcd35/internal/calc"
	"bcd35/internal/compare/cordic2"
)

// Options vary the methods. A zero leaves each method its own default.
type Options struct {
	ROM        *calc.ROM // takes the place of the built-in ROM of the same base
	Iterations int
	Bits       int     // after the binary point
	Trim       float64 // of binary-int32's last rescaling, in parts per billion
}

const minBits = 4

// Check refuses options that no method can follow.
func (o Options) Check() error {
	switch {
	case o.Iterations < 0 || o.Iterations > cordic2.MaxIterations:
		return fmt.Errorf("iterations must be from 1 to %d, not %d", cordic2.MaxIterations, o.Iterations)
	case o.Bits != 0 && o.Bits < minBits || o.Bits > cordic2.MaxBits:
		return fmt.Errorf("bits must be from %d to %d, not %d", minBits, cordic2.MaxBits, o.Bits)
	case !(math.Abs(o.Trim) <= 1e6):
		return fmt.Errorf("trim must be from -1e6 to 1e6 parts per billion, not %g", o.Trim)
	}
	return nil
}

// settings pass the options to a method and record which of them it took, so that the user can be told of the others.
type settings struct {
	Options
	iterations, bits int
	trimmed          bool
	label            string // set by a method that runs a ROM
}

func (s *settings) takeIterations(usual, most int) int {
	s.iterations = min(cmp.Or(s.Iterations, usual), most)
	return s.iterations
}

func (s *settings) takeBits(most int) int {
	s.bits = min(cmp.Or(s.Bits, most), most)
	return s.bits
}

// takeTrim returns the trim as a fraction of 1.
func (s *settings) takeTrim() float64 {
	s.trimmed = true
	return s.Trim / 1e9
}

func (s *settings) unheeded() (sentences []string) {
	compare := func(flag string, asked, taken int) {
		switch {
		case asked == 0 || asked == taken:
		case taken == 0:
			sentences = append(sentences, fmt.Sprintf("--%s %d does not apply", flag, asked))
		default:
			sentences = append(sentences, fmt.Sprintf("--%s %d is past its limit, so it uses %d", flag, asked, taken))
		}
	}
	compare("iterations", s.Iterations, s.iterations)
	compare("bits", s.Bits, s.bits)
	if s.Trim != 0 && !s.trimmed {
		sentences = append(sentences, fmt.Sprintf("--trim %g does not apply", s.Trim))
	}
	return sentences
}
