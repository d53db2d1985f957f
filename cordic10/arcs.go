package cordic10

import "bcd35/bcd"

// Atan returns the arc tangent of x.
func Atan(x bcd.Number) Result {
	var t trace
	// Above 1, the arc tangent of 1/x is found, and taken from 90°.
	v, swapped := vector{one, value{digits: unpack(x).digits, exponent: x.Exponent}}, false
	if x.Exponent >= 0 && x.Mantissa != 0 {
		v, swapped = vector{v.y.digits / 10, value{digits: one / 10, exponent: -x.Exponent}}, true
	}
	for v.x < 3*one { // a longer x has more significant digits
		v.x, v.y.digits = 2*v.x, 2*v.y.digits
	}
	return t.finish(t.arc(v, swapped, x.Negative))
}

// Asin returns the arc sine of x.
func Asin(x bcd.Number) Result {
	if beyondOne(x) {
		return improper
	}
	var t trace
	v, swapped := t.triangle(x)
	return t.finish(t.arc(v, swapped, x.Negative))
}

// Acos returns the arc cosine of x.
func Acos(x bcd.Number) Result {
	if beyondOne(x) {
		return improper
	}
	var t trace
	v, swapped := t.triangle(x)
	angle := t.arc(v, !swapped, false)
	if x.Negative {
		angle = angle.takenFrom(180)
	}
	return t.finish(angle)
}

func beyondOne(x bcd.Number) bool { return x.Exponent > 0 || x.Exponent == 0 && x.Mantissa > 1e9 }

// triangle returns the legs of the right triangle with hypotenuse 5 and sine s.
// For a steep one they are swapped, so that the angle to find is a small one.
func (t *trace) triangle(s bcd.Number) (v vector, swapped bool) {
	opposite := value{digits: 5 * unpack(s).digits, exponent: s.Exponent}
	fixed := opposite.scaledTo(0).digits
	// (5-5s)(5+5s) keeps the digits that 25-25s² would cancel.
	gap, sum := value{digits: 5*one - fixed}, 5*one+fixed
	if gap.digits == 0 {
		return vector{x: fixed}, true
	}
	swapped = gap.digits < one
	for gap.digits < one/10 {
		gap.digits, gap.exponent = gap.digits*100, gap.exponent-1 // the exponent of its root
	}
	adjacent := t.centredRoot(t.multiply(sum, gap.digits, 12))
	if swapped {
		return vector{fixed, value{digits: adjacent, exponent: gap.exponent}}, true
	}
	return vector{adjacent, opposite.scaledTo(s.Exponent + 1)}, false
}

// arc returns the angle of v, or 90° less that.
func (t *trace) arc(v vector, complement, negative bool) value {
	var angle value
	if v.y.digits != 0 {
		angle = t.angleOf(v)
	}
	if complement {
		angle = angle.takenFrom(90)
	}
	angle.negative = negative
	return angle
}

func (v value) takenFrom(degrees int64) value {
	return value{digits: degrees*(one/10) - v.scaledTo(1).digits, exponent: 1}
}

// angleOf turns v towards the axis while y stays positive, and adds up the turns.
func (t *trace) angleOf(v vector) value {
	if v.y.exponent == 0 { // there is no stage 0
		v.y.digits, v.y.exponent = v.y.digits*10, -1
	}
	v.y = v.y.atLeast(v.x)

	var q stageDigits
	x, y, j := v.x, v.y.digits, -v.y.exponent
	for ; j <= lastStage; j++ {
		for ; ; q[j]++ {
			t.record(Step{Phase: Vector, J: j, Digit: q[j], X: word(x), Y: word(y)})
			if y < x {
				break
			}
			x, y = x+shift(y, 2*j), y-x
		}
		y *= 10
	}
	// What is left is so small an angle that it is y/x radians.
	rest := value{digits: t.multiply(radian, t.divide(y, x, 0, 12), 12), exponent: 1 - j}
	if q == (stageDigits{}) {
		return rest
	}
	return t.sumConstants(SumAngles, angles, q, lastStage, rest.scaledTo(rest.exponent+1))
}
