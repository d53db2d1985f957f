package roms_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"bcd35/internal/calc"
	"bcd35/internal/calc/function"
	"bcd35/internal/calc/keyboard"
	"bcd35/internal/explain"
	"bcd35/internal/testkit/calctest"
	"bcd35/roms"
)

// A power multiplies the error of the logarithm.
func slackOf(f *function.Function) calctest.Slack {
	if f == function.Pow {
		return calctest.Slack{Relative: 1e-8}
	}
	return calctest.Slack{Relative: 1e-9}
}

func TestEveryEquationIsTrue(t *testing.T) {
	for _, f := range function.All {
		t.Run(f.Name, rapid.MakeCheck(func(t *rapid.T) {
			job := function.Calculation{Function: f, X: anyNumber.Draw(t, "x"), Y: anyNumber.Draw(t, "y")}
			calctest.CheckCalculation(t, calc.Builtin(), job, slackOf(f))
		}))
	}
}

func TestEveryEquationIsTrueAtTheEdges(t *testing.T) {
	for i, job := range edgeCalculations() {
		if !job.Function.TakesY || i%23 == 0 {
			calctest.CheckCalculation(t, calc.Builtin(), job, slackOf(job.Function))
		}
	}
}

func TestEveryKeyOfEveryROMHasAStory(t *testing.T) {
	keys := slices.DeleteFunc(keyboard.AllKeys(), func(k keyboard.Key) bool {
		return slices.ContainsFunc(function.All, func(f *function.Function) bool { return f.Keys[len(f.Keys)-1] == k })
	})
	keys = slices.Concat(keys, keyboard.Digits[:], keyboard.Digits[:1], keyboard.Digits[:1])
	for _, name := range roms.Names() {
		rom, _ := calc.Named(name)
		c, random := calc.New(rom), rand.New(rand.NewPCG(35, 9))
		if err := c.Finish(); err != nil {
			t.Fatal(err)
		}
		for range 3000 {
			key := keys[random.IntN(len(keys))]
			if err := c.Hold(key); err != nil {
				t.Fatal(err)
			}
			told, err := explain.Tell(&c)
			if err != nil {
				t.Fatal(err)
			}
			calctest.Check(t, name+" "+key.String(), told, c.Cycles, calctest.Slack{Relative: 1e-9})
		}
	}
}

// What a remark claims cannot be worked out as an equation can, so each path is spelled out.
func TestRemarksFitThePathTaken(t *testing.T) {
	for words, want := range map[string]string{
		"cos 150":   "150° is past 90°, where cos is negative: mirror it to 30°, and change the sign.",
		"sin 150":   "150° is past 90°: mirror it to 30°, which has the same sin.",
		"cos -350":  "The minus is dropped: cos is the same both ways. 350° is past 180°: mirror it to 10°, which has the same cos.",
		"sin -560":  "sin of a negative angle is the opposite: keep a minus. Whole turns of 360° drop out, and leave 200°. 200° is past 180°: mirror it to 160°, where sin has the other sign. 160° is past 90°: mirror it to 20°, which has the same sin.",
		"tan 70":    "70° is past 45°: mirror it to 20°, which swaps sin and cos.",
		"sin 20":    "20° is there already.",
		"tan 90":    "y is 0, so x / y is infinite. It is 1e100 or more",
		"acos -0.5": "the arc cos is 90° less it. The cosine is negative, so the angle is 180° less that.",
		"asin 1":    "It lies on an axis, so there is nothing to measure.",
		"asin 2":    "No angle has a sin beyond -1 or 1.",
		"ln 0.5":    "Below 1 the logarithm is negative",
		"ln -1":     "Only a number above 0 has a logarithm.",
		"exp -999":  "It is below 1e-99, too small to hold, so it becomes 0.",
		"sqrt -1":   "A negative number has no square root.",
		"/ 0 1":     "Nothing can be divided by 0.",
	} {
		if got := calctest.Remarks(t, calc.Builtin(), calctest.Parse(words)); !strings.Contains(got, want) {
			t.Errorf("%s: got %s", words, got)
		}
	}
}

func TestFixedPointOwnsUpToLostDigits(t *testing.T) {
	for words, losesDigits := range map[string]bool{
		"sin -4.385e-7": true, "cos 89.9999": true, "atan 1e-7": true, "ln 1.00001": true, "log 0.99999": true,
		"sin 30": false, "sin 0": false, "ln 35": false, "exp -20": false, "pow 2 -20": false, "1/x 70000": false,
	} {
		for _, name := range []string{roms.Default, "small"} {
			remarks := calctest.Remarks(t, romNamed(name), calctest.Parse(words))
			if want := losesDigits && name != roms.Default; strings.Contains(remarks, "fewer than ten right digits") != want {
				t.Errorf("%s on %s: got %s", words, name, remarks)
			}
		}
	}
}

// A table's last estimate or sum is what its loop was after, whatever the scale of the registers.
func TestTablesAreAtTheirTrueScale(t *testing.T) {
	for _, c := range []struct {
		words, field string
		want, slack  float64
	}{
		{"ln 1.000000001", "sum", math.Log1p(1e-9), 1e-9}, {"ln 1.00003", "sum", math.Log1p(3e-5), 1e-9}, {"ln 7", "sum", math.Log(7), 1e-9},
		{"atan 3e-9", "sum", 0, 0}, {"atan 3e-5", "sum", math.Atan(3e-5) * 180 / math.Pi, 1e-9}, {"sin 0.003", "heading", 0.003, 1e-9},
		{"cos 200", "estimate", math.Cos(200 * math.Pi / 180), 1e-5}, {"tan 70", "estimate", math.Tan(70 * math.Pi / 180), 1e-5},
		{"acos -0.9", "estimate", math.Acos(-0.9) * 180 / math.Pi, 1e-5}, {"asin -0.9", "estimate", math.Asin(-0.9) * 180 / math.Pi, 1e-5},
		{"log 0.003", "estimate", math.Log10(0.003), 1e-4}, {"exp -7", "estimate", math.Exp(-7), 1e-5}, {"pow 0.3 2.5", "estimate", math.Pow(0.3, 2.5), 1e-5},
		{"* -1.5e7 0.03", "estimate", -450000, 0}, {"/ -300 7", "estimate", -7.0 / 300, 1e-9}, {"sqrt 0.003", "estimate", math.Sqrt(0.003), 1e-9},
	} {
		told, _ := calctest.Tell(t, calc.Builtin(), calctest.Parse(c.words))
		got := 0.0
		for _, row := range told.Steps.Rows {
			if v, known := row.Value(c.field); known {
				got = v
			}
		}
		if math.Abs(got-c.want) > c.slack*math.Abs(c.want) {
			t.Errorf("%s: the last %s is %g, want %g", c.words, c.field, got, c.want)
		}
	}
}

func TestATinyAnglesMinusStaysOutsideItsFunction(t *testing.T) {
	told, _ := calctest.Tell(t, calc.Builtin(), calctest.Parse("tan -4e-51"))
	var last string
	for _, phase := range told.Phases {
		for _, line := range phase.Lines {
			last = line.Text
		}
	}
	if want := "-tan(4e-51) = -6.981317008e-53"; last != want { // 4e-51 * pi / 180
		t.Errorf("got %s, want %s", last, want)
	}
}
