package cordic10

import "bcd35/bcd"

// radian is 180/π ÷ 10. Starting the vector at (radian, remainder in degrees)
// spares a conversion, as only the ratio of y to x counts.
const radian = 5_729577951308

// angles[j] is atan(10^-j) in degrees, times 10^(j-1). Reduction leaves no work for j = 0.
var angles = []int64{1: 5_710593137500, 5_729386976835, 5_729576041450, 5_729577932210, 5_729577951117, 5_729577951306}

// Sin returns the sine of x.
func Sin(x bcd.Number) Result {
	var t trace
	r := reduce(x)
	return t.overLength(t.rotate(r.angle), r.swapped, r.sineNegative)
}

// Cos returns the cosine of x.
func Cos(x bcd.Number) Result {
	var t trace
	r := reduce(x)
	return t.overLength(t.rotate(r.angle), !r.swapped, r.cosineNegative)
}

// Tan returns the tangent of x. At a right angle it is the largest number, with the sine's sign.
func Tan(x bcd.Number) Result {
	var t trace
	r := reduce(x)
	v := t.rotate(r.angle)
	y := v.y
	y.negative = r.sineNegative != r.cosineNegative
	switch {
	case !r.swapped:
		return t.quotient(y, v.x)
	case y.digits == 0:
		return t.finish(value{y.negative, v.x, bcd.MaxExponent + 1})
	case y.digits >= ten:
		y = y.scaledTo(y.exponent + 1)
	}
	return t.quotient(value{y.negative, v.x, -y.exponent}, y.digits)
}

// A reduction is an angle folded into 0-45°, and what the folds did to its sine and cosine.
type reduction struct {
	angle                        value
	sineNegative, cosineNegative bool
	swapped                      bool // the sine has become the cosine
}

// reduce is exact: it only subtracts, and no digit is shifted out.
func reduce(x bcd.Number) reduction {
	r := reduction{angle: value{digits: unpack(x).digits, exponent: x.Exponent}, sineNegative: x.Negative}
	if x.Exponent < 1 {
		return r
	}
	const degree = one / 100
	angle := r.angle.scaledTo(2).digits % (360 * degree)
	for range x.Exponent - 2 {
		angle = angle * 10 % (360 * degree)
	}
	if angle > 180*degree {
		angle, r.sineNegative = 360*degree-angle, !r.sineNegative
	}
	if angle > 90*degree {
		angle, r.cosineNegative = 180*degree-angle, true
	}
	if angle > 45*degree {
		angle, r.swapped = 90*degree-angle, true
	}
	r.angle = value{digits: angle * 100}
	if angle != 0 {
		r.angle = r.angle.atLeast(one)
	}
	return r
}

// A vector has a floating y, which keeps all the digits of a small angle.
type vector struct {
	x int64
	y value
}

// rotate returns a vector that points at the angle. Its length is of no account.
func (t *trace) rotate(angle value) vector {
	first := 1 - angle.exponent
	if first > lastStage {
		return vector{radian, value{digits: angle.digits, exponent: -first}}
	}
	var q stageDigits
	remainder := angle.digits
	for j := first; j <= lastStage; j++ {
		if j > first {
			remainder *= 10
		}
		q[j], remainder = t.takeWhileFits(TakeAngles, j, angles[j], remainder)
	}

	x, y := int64(radian), remainder
	if q == (stageDigits{}) {
		return vector{x, value{digits: y, exponent: -lastStage}}
	}
	for j := lastStage; ; j-- {
		for left := q[j]; ; left-- {
			t.record(Step{Phase: Rotate, J: j, Digit: left, X: word(x), Y: word(y)})
			if left == 0 {
				break
			}
			x, y = x-shift(y, 2*j), y+x // y is scaled by 10^j, so x -= y·10^-j shifts twice
		}
		if !q.anyBefore(j) {
			return vector{x, value{digits: y, exponent: -j}}
		}
		y /= 10
	}
}

// overLength divides y, or x, by the length of the vector, which cancels the gain.
func (t *trace) overLength(v vector, wantX, negative bool) Result {
	side := v.y
	if wantX {
		side = value{digits: v.x}
	}
	side.negative = negative
	y := v.y.scaledTo(0).digits
	squares := t.multiply(y, y, 12)
	squares += t.multiply(v.x, v.x, 12)
	return t.quotient(side, t.centredRoot(squares))
}
