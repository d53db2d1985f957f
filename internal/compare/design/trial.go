package design

import (
	"fmt"

	"bcd35/internal/compare/cordic2"
	"bcd35/internal/host/text"
)

// A Format says how integers stand for values and angles.
type Format struct {
	Bits      int `json:"bits"`                 // after the point
	Width     int `json:"width"`                // of a value, in all
	AngleBits int `json:"angle_bits,omitempty"` // of an angle in turns; 0 for radians, which are held as values are

	HalfTurn    uint64 `json:"-"` // as an angle; in radians it is rounded
	QuarterTurn uint64 `json:"-"` // the last angle of the first quadrant
}

// InTurns reports whether angles are in turns.
func (f Format) InTurns() bool { return f.AngleBits != 0 }

// AngleWidth returns the bits of an angle, in either unit.
func (f Format) AngleWidth() int {
	if f.InTurns() {
		return f.AngleBits
	}
	return f.Width
}

// One returns the word for 1.
func (f Format) One() int64 { return 1 << f.Bits }

// TypeBits returns the size of a value's C type.
func (f Format) TypeBits() int { return cordic2.TypeBits(f.Width) }

// distinctAngles returns how many angles, from 0 up, have errors of their own. The rest mirror these exactly.
// In radians the second quadrant is no exact mirror of the first, because π is rounded.
func (f Format) distinctAngles() int64 {
	if f.InTurns() {
		return int64(f.QuarterTurn) + 1
	}
	return int64(f.HalfTurn) + 1
}

// A Cost is what one sine and one cosine take. The operations leave out the folding of the angle.
type Cost struct {
	CType           string `json:"c_type"`
	TableEntries    int    `json:"table_entries"`
	TableBytes      int    `json:"table_bytes"`
	Additions       int    `json:"additions"`
	Shifts          int    `json:"shifts"`
	Multiplications int    `json:"multiplications"` // of 16 bits by 16
}

// A datapath is the arithmetic of one candidate: a *cordic2.Datapath or a *Table.
type datapath interface {
	// SinCos takes an angle as a signed number, so turns run from minus a half to a half.
	SinCos(angle int64) (sin, cos int64)
}

// A Trial is a candidate for the design, with what is known of its error.
type Trial struct {
	Format
	Iterations int `json:"iterations"`       // 0 for a table
	Degree     int `json:"degree,omitempty"` // of a table's interpolation
	Measurement
	Bound float64 `json:"error_bound"` // no angle has a larger error; it is proved, or found by trying them all
	Cost

	path datapath
}

// String names the candidate, as in "17 bits after the point, and 16 iterations".
func (t Trial) String() string {
	rest := text.Counted(t.Iterations, "iteration")
	if t.Degree != 0 {
		rest = fmt.Sprintf("%d entries with %s interpolation", t.TableEntries, t.Interpolation())
	}
	return fmt.Sprintf("%d bits after the point, and %s", t.Bits, rest)
}

// Latency returns how many clocks the Verilog takes: two to fold the angle, one for each iteration, and one to unfold.
func (t Trial) Latency() int { return t.Iterations + 3 }

// Interpolation names a table's degree.
func (t Trial) Interpolation() string {
	if t.Degree == 1 {
		return "linear"
	}
	return "quadratic"
}

func signedType(bits int) string { return fmt.Sprintf("int%d_t", bits) }
