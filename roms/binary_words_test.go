package roms_test

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"bcd35/internal/explain"
	"bcd35/internal/testkit/calctest"
	"bcd35/internal/truth/formula"
)

func TestBinaryTellsOfTheTurnsThatItMakes(t *testing.T) {
	title := regexp.MustCompile(`^(?:Turns|Moves) (\d+ to \d+):`)
	for words, want := range map[string]int{"sin 20": 35, "atan 0.3": 35, "ln 35": 37, "exp 2": 37, "pow 2 3": 74} {
		told, _ := calctest.Tell(t, romNamed("binary"), calctest.Parse(words))
		total, made := 0, 0
		for _, phase := range told.Phases {
			if phase.Name == "start" {
				made = 0
			}
			before := made
			for _, row := range told.Steps.Rows {
				if row.Cycle >= phase.From && row.Cycle < phase.To {
					made, total = made+1, total+1
				}
			}
			claim := title.FindStringSubmatch(phase.Says)
			if made > before && (claim == nil || claim[1] != fmt.Sprint(before+1, " to ", made)) {
				t.Errorf("%s: %q has turns %d to %d", words, phase.Says, before+1, made)
			}
		}
		if total != want {
			t.Errorf("%s makes %d turns, want %d", words, total, want)
		}
	}
}

// A reader is invited to redo a caption's sum, from numbers that are rounded to three or four digits.
func TestBinarysCaptionsAddUp(t *testing.T) {
	sum := regexp.MustCompile(`: (?:z )?((\S+) .*) ≈ (\S+)`)
	for _, job := range []string{"sin 20", "cos 1e-5", "tan 44", "asin 0.6", "atan 1e-9", "ln 1.21", "log 0.11", "exp 0.3", "exp 2"} {
		told, _ := calctest.Tell(t, romNamed("binary"), calctest.Parse(job))
		for _, phase := range told.Phases {
			if phase.Picture == nil || phase.Name != "turn" && phase.Name != "halve" {
				continue
			}
			for _, frame := range phase.Picture.Frames {
				for _, caption := range frame.Caption {
					parts := sum.FindStringSubmatch(caption)
					if parts == nil && strings.Contains(caption, "y hops to") {
						continue
					}
					got := formula.Quick(strings.ReplaceAll(parts[1], "×", "*"))
					first, want := formula.Quick(parts[2]), formula.Quick(parts[3])
					if !(math.Abs(got-want) <= 0.002*math.Abs(first)+0.007*math.Abs(want)) {
						t.Fatalf("%s: %s, but that is %g", job, caption, got)
					}
				}
			}
		}
	}
}

func TestBinarysReasonsQuoteTrueConstants(t *testing.T) {
	reach := 0.0
	for _, i := range shifts(true) {
		reach += math.Atanh(math.Ldexp(1, -int(i)))
	}
	rounded := func(v float64, decimals int) string { return strconv.FormatFloat(v, 'f', decimals, 64) }
	for words, constants := range map[string][]string{
		"sin 20": {
			rounded(gain(false), 6), rounded(1/gain(false), 5), rounded(math.Hypot(1, 0.25), 3), rounded(math.Atan(0.5)*180/math.Pi, 1),
		},
		"exp 2": {
			rounded(gain(true), 5), rounded(1/gain(true), 4), rounded(math.Sqrt(0.75), 3), rounded(math.Atanh(0.5), 3), rounded(reach, 1),
		},
		"ln 35": {rounded(math.Exp(2*reach), 1)},
	} {
		told, _ := calctest.Tell(t, romNamed("binary"), calctest.Parse(words))
		for _, constant := range constants {
			if !slices.ContainsFunc(told.Phases, func(p explain.Phase) bool { return strings.Contains(p.Why, constant) }) {
				t.Errorf("no reason of %s has %s", words, constant)
			}
		}
	}
}
