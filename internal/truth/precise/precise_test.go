package precise

import (
	"math/big"
	"testing"
)

// The digits are mpmath's.
func TestKnownValues(t *testing.T) {
	of := func(numeral string) *big.Float { return Parse(numeral, Bits) }
	for want, got := range map[string]*big.Float{
		"3.1415926535897932384626433832795028841971693993751":      Pi(),
		"5.7295779513082320876798154814105170332405472466564e1":    Degrees(Int(1)),
		"1.4142135623730950488016887242096980785696718753769":      Sqrt(Int(2)),
		"1.4112000805986722210074480280811027984693326425227e-1":   Sin(Int(3)),
		"-9.8999249660044545727157279473126130239367909661559e-1":  Cos(Int(3)),
		"9.9668652491162027378446119878020590243278322504315e-2":   Atan(of("0.1")),
		"-1.5693677563381412990291730515497195336909620747296":     Atan(Int(-700)),
		"5.4930614433405484569762261846126285232374527891137e-1":   Atanh(of("0.5")),
		"-2.2795592420641052271778115401375205655250904737425e2":   Ln(of("1e-99")),
		"2.6236426446749105203549598688095439720416645613143e-1":   Ln(of("1.3")),
		"1.2949981925089835923781136440815256771445268732428e-100": Exp(Int(-230)),
		"1.8520259177452134133511310275474822979971814281577e1":    Pow(Int(7), of("1.5")),
		"5.15377520732011331036461129765621272702107522001e47":     Pow(Int(-3), Int(100)),
		"3.3333333333333333333333333333333333333333333333333e-1":   Pow(Int(3), Int(-1)),
		"1": Pow(Int(0), Int(0)),
	} {
		if got.Text('e', 49) != of(want).Text('e', 49) || got.Prec() != Bits {
			t.Errorf("got %g in %d bits, want %s", got, got.Prec(), want)
		}
	}
}

func TestWholeNumbers(t *testing.T) {
	for v, want := range map[float64][2]int64{0.49: {0, 0}, 2.5: {2, 3}, 7.99: {7, 8}} {
		if got := [2]int64{Trunc(big.NewFloat(v)), Round(big.NewFloat(v))}; got != want {
			t.Errorf("%g is cut and rounded to %d", v, got)
		}
	}
}

func TestAResultIsAsPreciseAsItsOperand(t *testing.T) {
	v := Parse("0.3", MostBits)
	for name, got := range map[string]*big.Float{
		"exp of ln":   Exp(Ln(v)),
		"tan of atan": Quo(Sin(Atan(v)), Cos(Atan(v))),
		"sin of 30°":  Mul(Ldexp(v, 1), Sin(Radians(Parse("30", MostBits)))),
		"a power":     Sqrt(Pow(v, Int(2))),
	} {
		if off := Float(Sub(got, v)); max(off, -off) > 1e-300 {
			t.Errorf("%s is off by %g", name, off)
		}
	}
}
