// Package design finds the cheapest sine and cosine that meet an error, by binary CORDIC or from a table,
// and writes them out as C, as Verilog and as test vectors. docs/design.md describes the search.
package design

import (
	"fmt"
	"math"
)

// A Method is a way to compute sine and cosine.
type Method string

// The methods.
const (
	ByCORDIC Method = "cordic"
	ByTable  Method = "table"
)

// Coarsest is the largest error that can be asked for. A sine that is always 0 would meet it.
const Coarsest = 1

// Finest returns the smallest error that the method can be proved to meet.
func (m Method) Finest() float64 {
	if m == ByTable {
		return 1e-9
	}
	return 3.4e-17
}

// Range says which errors the method can be asked for.
func (m Method) Range() string {
	return fmt.Sprintf("from %s to %s", FormatTarget(m.Finest()), FormatTarget(Coarsest))
}

// CheckError says why the method cannot be asked for an error, if it cannot.
func (m Method) CheckError(target float64) error {
	why := "it is not above zero"
	switch {
	case target >= m.Finest() && target <= Coarsest:
		return nil
	case target > Coarsest:
		why = "it is more than a sine itself can be"
	case target > 0 && m == ByTable:
		why = "it is finer than a table allows"
	case target > 0:
		why = "it is finer than 64-bit words allow"
	}
	return fmt.Errorf("%s; give one %s", why, m.Range())
}

// LeastBits is the fewest bits after the point that a word may have, in a design or in a comparison.
const LeastBits = 4

// A Request says what is to be designed.
type Request struct {
	Error  float64 `json:"error"` // the largest that a sine or cosine may have
	Method Method  `json:"method"`
	Turns  bool    `json:"-"` // angles are in turns and not radians, as a table's always are

	ExactBits int `json:"-"` // after the point; 0 for the fewest that will do
}

// angleBits returns the smallest of 8, 16, 32 and 64 bits for which half of an angle's last bit is at most Error radians.
// It is 0 for angles in radians.
func (r Request) angleBits() int {
	if !r.Turns && r.Method != ByTable {
		return 0
	}
	bits := 8
	for math.Ldexp(math.Pi, -bits) > r.Error {
		bits *= 2
	}
	return bits
}

// leastUsefulBits returns a lower limit for the bits, and for CORDIC's iterations too:
// to come within E of every sine from 0 to 1 takes 1/(2E) different results.
func (r Request) leastUsefulBits() int { return int(math.Log2(1/r.Error)) - 1 }

// bitsToTry returns the first and the last number of bits after the point, for a method that allows at most so many.
func (r Request) bitsToTry(most int) (first, last int) {
	if r.ExactBits != 0 {
		return r.ExactBits, min(r.ExactBits, most)
	}
	return max(r.leastUsefulBits(), LeastBits), most
}
