package cordic2

// A Datapath is the circular mode of Fixed on bare words, with the folds that take it round
// the whole circle. It counts nothing, so it is quick enough to try on every angle.
// The C code of `bcd35 design` is these functions, bit for bit.
type Datapath struct {
	Bits        int     // after the point
	Table       []int64 // atan(2^-i), one for each iteration
	InverseGain int64
	Pi          int64 // rounded
	HalfPi      int64 // cut, so that it is the last angle of the first quadrant
}

// NewDatapath builds the table, for 4 to WidestBits bits and at most MostTurns iterations.
// Nothing here wraps a word: none overflows unless iterations passes bits by more than a dozen.
func NewDatapath(iterations, bits int) *Datapath {
	return &Datapath{
		Bits:        bits,
		Table:       circle().table(circularShifts(iterations), bits),
		InverseGain: circle().inverseGains[iterations].rounded(bits),
		Pi:          named().pi.rounded(bits),
		HalfPi:      named().halfPi.cut(bits),
	}
}

// One returns the word for 1.
func (d *Datapath) One() int64 { return 1 << d.Bits }

// Width returns the bits of a whole word.
func (d *Datapath) Width() int { return d.Bits + WholeBits }

// SinCos returns the sine and cosine of an angle from -π to π. One beyond is taken as the nearer end.
func (d *Datapath) SinCos(angle int64) (sin, cos int64) {
	z := magnitude(angle, d.Pi)
	obtuse := z > d.HalfPi
	if obtuse {
		z = d.Pi - z
	}
	sin, cos = d.rotate(z)
	if angle < 0 {
		sin = -sin
	}
	if obtuse {
		cos = -cos
	}
	return sin, cos
}

// rotate returns the sine and cosine of an angle of the first quadrant.
func (d *Datapath) rotate(z int64) (sin, cos int64) {
	x, y := d.InverseGain, int64(0)
	for i, entry := range d.Table {
		direction := z>>63 | 1 // 1 or -1, with no branch to mispredict
		i &= 63                // spares the compiler's check of the count
		x, y, z = x-direction*(y>>i), y+direction*(x>>i), z-direction*entry
	}
	return y, x
}

// Polar returns the length and angle of (x, y), each from -1 to 1. One beyond is taken as the nearer end.
func (d *Datapath) Polar(x, y int64) (length, angle int64) {
	across, up := magnitude(x, d.One()), magnitude(y, d.One())
	if across == 0 && up == 0 {
		return 0, 0
	}
	doublings := 0 // a short vector would be lost in the shifts
	for max(across, up) < d.One()/2 {
		across, up, doublings = 2*across, 2*up, doublings+1
	}
	for i, entry := range d.Table {
		if up >= 0 {
			across, up, angle = across+(up>>i), up-(across>>i), angle+entry
		} else {
			across, up, angle = across-(up>>i), up+(across>>i), angle-entry
		}
	}
	angle = min(max(angle, 0), d.HalfPi)
	if x < 0 {
		angle = d.Pi - angle
	}
	if y < 0 {
		angle = -angle
	}
	return d.withoutGain(across) >> doublings, angle
}

// withoutGain multiplies by InverseGain, with a shift for each of its bits and an addition for each 1.
func (d *Datapath) withoutGain(length int64) int64 {
	var sum uint64 // it needs the sign's bit too
	for bit := range d.Bits {
		if d.InverseGain&(1<<bit) != 0 {
			sum += uint64(length)
		}
		sum >>= 1
	}
	return int64(sum)
}

// magnitude returns the size of v, up to a limit.
func magnitude(v, limit int64) int64 {
	if v < -limit || v > limit {
		return limit
	}
	return max(v, -v)
}
