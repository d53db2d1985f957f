package design

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"
)

func TestVectorsNameTheirLandmarksAndCoverTheCircle(t *testing.T) {
	trial := cordicTrial(17, 16, 16)
	trial.WorstAt = 0x123
	c := codeOf(trial, "trig", "")
	for _, want := range []string{
		"0:\n0000", "pi/4:\n2000", "pi/2:\n4000", "-pi/4:\ne000", "-pi/2:\nc000", "-pi:\n8000",
		"the worst error seen:\n0123", "the worst error seen:\nfedd",
	} {
		if !strings.Contains(c.Vectors(), "\n// "+want+" ") {
			t.Errorf("the vectors lack %q", want)
		}
	}
	angles := c.testAngles()
	for _, want := range []int64{0x121, 0x125, 0x3ffe, 0x4002, 4, 0x800} {
		if !slices.Contains(angles, want) {
			t.Errorf("%#x is missing", want)
		}
	}
	if slices.Contains(angles, 0x120) || slices.Contains(angles, 0x126) {
		t.Error("a landmark has more than two neighbours on a side")
	}
	for i, angle := range angles[1:] {
		if gap := angle - angles[i]; gap > 1<<16/128 || gap == 0 {
			t.Errorf("%d follows %d", angle, angles[i])
		}
	}
}

func TestVectorsHoldTheLandmarksAndTheirNeighbours(t *testing.T) {
	eachEdge(t, edgeTrials(), func(t *testing.T, c Code) {
		var angles []int64
		for line := range strings.Lines(c.Vectors()) {
			if strings.HasPrefix(line, "//") {
				continue
			}
			var words []int64
			for i, field := range strings.Fields(line) {
				width := []int{c.AngleWidth(), c.Width, c.Width}[i]
				word, err := strconv.ParseUint(field, 16, width)
				if err != nil {
					t.Fatal(err)
				}
				words = append(words, int64(word)<<(64-width)>>(64-width))
			}
			if sin, cos := c.path.SinCos(words[0]); !slices.Equal(words[1:], []int64{sin, cos}) {
				t.Errorf("%s is not %d and %d", line, sin, cos)
			}
			angles = append(angles, words[0])
		}
		declared := fmt.Sprintf("[%d:0] vectors [0:3*%d-1]", max(c.Width, c.AngleBits)-1, len(angles))
		if len(angles) < 100 || !slices.IsSorted(angles) || !strings.Contains(c.Vectors(), declared) {
			t.Errorf("%d lines are too few, out of order, or not what the header declares", len(angles))
		}
		for _, want := range []uint64{0, 1, c.QuarterTurn - 1, c.QuarterTurn, c.QuarterTurn + 1, c.HalfTurn - 1, c.HalfTurn} {
			if !slices.Contains(angles, c.signed(want)) || !slices.Contains(angles, c.signed(-want)) {
				t.Errorf("±%d is missing", want)
			}
		}
		if !c.InTurns() && float64(slices.Max(angles)) > math.Ldexp(math.Pi, c.Bits)+0.5 {
			t.Errorf("%d is beyond π", slices.Max(angles))
		}
	})
}
