package roms_test

import (
	"math/big"
	"strings"
	"testing"

	"bcd35/bcd"
	"bcd35/cpu"
	"bcd35/internal/calc/keyboard"
	"bcd35/microcode"
	"bcd35/roms"
)

// arc sums t - t³/3 + t⁵/5..., or with all signs plus for the hyperbolic one.
func arc(t *big.Rat, sign int64) *big.Rat {
	sum, power := new(big.Rat), new(big.Rat).Set(t)
	step := product(t, t, big.NewRat(sign, 1))
	for n := int64(1); n < 200; n += 2 {
		sum.Add(sum, product(power, big.NewRat(1, n)))
		power.Mul(power, step)
	}
	return sum
}

func product(factors ...*big.Rat) *big.Rat {
	result := big.NewRat(1, 1)
	for _, f := range factors {
		result.Mul(result, f)
	}
	return result
}

// lnRatio is ln(a/b) = 2 atanh((a-b)/(a+b)).
func lnRatio(a, b int64) *big.Rat { return product(big.NewRat(2, 1), arc(big.NewRat(a-b, a+b), 1)) }

// register rounds to twelve decimals, and packs the digits with the units in digit 12.
func register(r *big.Rat) bcd.Word {
	digits, _ := new(big.Int).SetString(strings.Replace(r.FloatString(12), ".", "", 1), 10)
	return bcd.FromInt(digits.Int64())
}

// call runs a routine of the ROM up to its return.
func call(t *testing.T, label string, s cpu.State, ran map[microcode.Address]bool) cpu.State {
	routine, ok := roms.Builtin().Label(label)
	if !ok {
		t.Fatal("no routine", label)
	}
	rom := cpu.Load(&roms.Builtin().Image)
	for s.PC = routine.Address; rom.Next(&s).Op != microcode.Return; {
		ran[s.PC] = true
		if err := s.Step(rom); err != nil {
			t.Fatal(err)
		}
	}
	return s
}

func TestConstantsFollowFromTheirDefinitions(t *testing.T) {
	ran := map[microcode.Address]bool{}
	check := func(name string, got, want bcd.Word) {
		if got != want {
			t.Errorf("%s is %s in the ROM, and %s by definition", name, got, want)
		}
	}
	pi := product(big.NewRat(4, 1), new(big.Rat).Add(arc(big.NewRat(1, 2), -1), arc(big.NewRat(1, 3), -1)))
	radian := product(big.NewRat(18, 1), new(big.Rat).Inv(pi))

	prepared := call(t, "first_stage", cpu.State{}, ran)
	check("18/π", prepared.Data[0], register(radian))
	check("ln 10", call(t, "ln_ten", cpu.State{}, ran).B, register(lnRatio(10, 1))<<4)
	for j, power := 0, int64(1); j <= 6; j, power = j+1, power*10 {
		prepared.P = uint8(12 - j)
		check("a logarithm", call(t, "stage_logarithm", prepared, ran).C,
			register(product(lnRatio(power+1, power), big.NewRat(10*power, 1))))
		if j > 0 {
			check("an angle", call(t, "stage_angle", prepared, ran).C,
				register(product(arc(big.NewRat(1, power), -1), radian, big.NewRat(power, 1))))
		}
	}
	c := switchedOn(t)
	if err := c.Press(keyboard.Pi); err != nil {
		t.Fatal(err)
	}
	check("π", c.CPU.C, number(pi.FloatString(30)).Word())

	// The rest are small whole numbers, such as 360 and 45. A new long constant must be added above.
	for _, line := range roms.Builtin().Lines {
		if routine, _ := roms.Builtin().Routine(line.Address); line.Words > 3 && !ran[line.Address] && routine.Name != "key_pi" {
			t.Errorf("%s:%d: this constant is not checked", line.File, line.Number)
		}
	}
}
