package cordic10

import "bcd35/bcd"

// A Phase is one of the loops that a calculation runs through. Its text is the name
// that a .probe directive gives it in the ROM's source.
type Phase string

// The phases, with the fields of a Step that each one fills.
const (
	TakeAngles Phase = "take_angles" // sin, cos, tan: find the digits. Constant, Remainder
	Rotate     Phase = "rotate"      // sin, cos, tan: apply them. X, Y
	Vector     Phase = "vector"      // the arc functions: find the digits. X, Y
	SumAngles  Phase = "sum_angles"  // the arc functions: apply them. Constant, Remainder
	Factor     Phase = "factor"      // ln: find the digits. X, Remainder
	SumLogs    Phase = "sum_logs"    // ln: apply them. Constant, Remainder
	TakeLogs   Phase = "take_logs"   // e^x: find the digits. Constant, Remainder
	Grow       Phase = "grow"        // e^x: apply them. Y
	Product    Phase = "product"     // long multiplication. Constant, Y
	Quotient   Phase = "quotient"    // long division. Constant, Remainder
	Root       Phase = "root"        // long square root. X, Remainder
)

// A Step is the registers at the start of a stage, or after one turn of its loop.
// They hold what the machine holds, so a remainder or y is scaled by 10^J.
type Step struct {
	Phase Phase
	J     int // the stage: its turns are of size 10^-J
	Digit int // turns made so far while finding digits; turns still to make while applying them

	Constant  bcd.Word
	Remainder bcd.Word // in a summing phase, the sum so far
	X, Y      bcd.Word
}

var word = bcd.FromInt

func (t *trace) record(s Step) { t.steps = append(t.steps, s) }

// takeWhileFits is one stage of a pseudo-division by a constant.
func (t *trace) takeWhileFits(phase Phase, j int, constant, remainder int64) (digit int, rest int64) {
	for ; ; digit++ {
		t.record(Step{Phase: phase, J: j, Digit: digit, Constant: word(constant), Remainder: word(remainder)})
		if remainder < constant {
			return digit, remainder
		}
		remainder -= constant
	}
}

// sumConstants adds up q_j × table[j] by Horner's rule, from stage j back to the
// coarsest one used. The sum starts as the remainder, at the scale of stage j.
func (t *trace) sumConstants(phase Phase, table []int64, q stageDigits, j int, sum value) value {
	for ; ; j-- {
		for left := q[j]; ; left-- {
			t.record(Step{Phase: phase, J: j, Digit: left, Constant: word(table[j]), Remainder: word(sum.digits)})
			if left == 0 {
				break
			}
			sum.digits += table[j]
		}
		if !q.anyBefore(j) {
			return sum
		}
		sum = sum.scaledTo(sum.exponent + 1)
	}
}
