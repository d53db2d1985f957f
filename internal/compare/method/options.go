package method

import (
	"cmp"
	"fmt"
	"math"

	"bcd35/internal/calc"
	"bcd35/internal/compare/cordic2"
	"bcd35/internal/compare/design"
)

// Options vary the methods. A zero leaves each method its own default.
type Options struct {
	ROM        *calc.ROM // takes the place of the built-in ROM of the same base
	Iterations int
	Bits       int     // after the binary point
	Trim       float64 // of binary-int32's last rescaling, in parts per billion
}

// Check refuses options that no method can follow.
func (o Options) Check() error {
	switch {
	case o.Iterations < 0 || o.Iterations > cordic2.FixedMaxIterations:
		return fmt.Errorf("iterations must be from 1 to %d, not %d", cordic2.FixedMaxIterations, o.Iterations)
	case o.Bits != 0 && o.Bits < design.LeastBits || o.Bits > cordic2.FixedMaxBits:
		return fmt.Errorf("bits must be from %d to %d, not %d", design.LeastBits, cordic2.FixedMaxBits, o.Bits)
	case !(math.Abs(o.Trim) <= 1e6):
		return fmt.Errorf("trim must be from -1e6 to 1e6 parts per billion, not %g", o.Trim)
	}
	return nil
}

// optionLimits say which options a method has. It lacks those whose limit is zero.
type optionLimits struct {
	defaultIterations, mostIterations int
	mostBits                          int
	trims                             bool
}

// apply brings options within the limits, and fills in the iterations. It also returns a sentence for each that it had to change.
func (l optionLimits) apply(o Options) (applied Options, unheeded []string) {
	limit := func(flag string, asked, most int) int {
		switch {
		case asked <= most:
		case most == 0:
			unheeded = append(unheeded, fmt.Sprintf("--%s %d does not apply", flag, asked))
		default:
			unheeded = append(unheeded, fmt.Sprintf("--%s %d is past its limit, so it uses %d", flag, asked, most))
		}
		return min(asked, most)
	}
	o.Iterations = limit("iterations", cmp.Or(o.Iterations, l.defaultIterations), l.mostIterations)
	o.Bits = limit("bits", o.Bits, l.mostBits)
	if o.Trim != 0 && !l.trims {
		unheeded = append(unheeded, fmt.Sprintf("--trim %g does not apply", o.Trim))
	}
	return o, unheeded
}
