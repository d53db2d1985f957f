package precise

import (
	"math/big"
	"strings"
	"testing"
)

// The digits are from bc -l.
func TestKnownValues(t *testing.T) {
	sin, cos := SinCos(Int(3))
	for want, got := range map[string]*big.Float{
		"3.14159265358979323846264338327950288419716939937510582097494459230781": Pi(),
		"0.46364760900080611621425623146121440202853705428612026381093308872019": AtanOfInverse(2),
		"0.34657359027997265470861606072908828403775006718012762706034000474669": AtanhOfInverse(3),
		"0.1411200080598672221007448028081102":                                   sin,
		"-0.989992496600445457271572794731261":                                   cos,
	} {
		if !strings.HasPrefix(got.Text('f', 80), want) {
			t.Errorf("got %.80f, want %s", got, want)
		}
	}
}

func TestArithmetic(t *testing.T) {
	for want, got := range map[string]*big.Float{
		"1.41421356237309504880168872420969807856967187537694807317667973799073": Sqrt(Int(2)),
		"0.78539816339744830961566084581987572104929234984377645524373614807695": AtanOfInverse(1),
		"1000.00000000000000000000000000000000000000000000000000000000000100000": Add(Pow10(3), Add(Pow10(-60), Pow10(-70))),
		"-1.00000": Sub(Pow10(0), Big(big.NewInt(2))),
	} {
		if !strings.HasPrefix(got.Text('f', 80), want) {
			t.Errorf("got %.80f, want %s", got, want)
		}
	}
	if third := Float(Quo(Int(1), Int(3))); third != 1.0/3 {
		t.Errorf("a third is %g", third)
	}
}
