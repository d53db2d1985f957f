package plot

import (
	"math"
	"strings"
	"testing"
)

// samples have every kind of series and axis between them.
var samples = []Chart{
	{
		Title: "a <b> & c", X: Axis{Label: "step", Max: 1}, Y: Axis{Label: "error", Log: true},
		Series: []Series{
			{Name: "falling", Colour: Blue, Mark: 'f', Dots: true, Points: []Point{{0, 1}, {5, 0}, {7, math.NaN()}, {6, 0.1}, {8, 1e-2}}},
			{Name: "here", Colour: Violet, Mark: '@', Ringed: true, Points: []Point{{2, 1e-2}, {4, 1e-2}}},
			{Name: "absent"},
		},
	},
	{
		Title: "wave", X: Axis{Label: "x", Log: true}, Y: Axis{Label: "y"}, Notes: []string{"a note", "another"},
		Series: []Series{
			{Points: []Point{{1, 0}, {100, 0}}},
			{Name: "falling", Colour: Blue, Mark: 'f', Points: []Point{{1, 3e-9}, {100, -3e-9}}},
			{Name: "peak", Colour: Orange, Mark: 'p', Points: []Point{{1, -3e-9}, {10, 2e-9}, {100, 1e-9}}},
		},
	},
}

func TestAnAxisSpansItsDataAndItsLimits(t *testing.T) {
	for _, c := range []struct {
		axis     Axis
		values   []float64
		min, max float64
	}{
		{Axis{}, []float64{3, -2, 1, math.Inf(1)}, -2, 3},
		{Axis{Max: 1}, []float64{5, 4}, 0, 5},
		{Axis{}, []float64{-50}, -55, -45},
		{Axis{}, []float64{0}, -1e-12, 1e-12},
		{Axis{}, nil, 0.9, 1.1},
		{Axis{Log: true}, []float64{0.02, 0, 300}, 0.01, 1000},
		{Axis{Log: true}, []float64{1e-15, 1e15}, 1e-15, 1e15},
		{Axis{Log: true}, []float64{1e-320, 1.5e308}, 1e-300, 1e308},
		{Axis{Log: true}, []float64{1e-320}, 1e-300, 1e-299},
		{Axis{Log: true}, []float64{100}, 100, 1000},
	} {
		var s Series
		for _, v := range c.values {
			s.Points = append(s.Points, Point{1, v})
		}
		if got := (Chart{Y: c.axis, Series: []Series{s}}).Fitted().Y; got.Min != c.min || got.Max != c.max {
			t.Errorf("%+v spans %v from %g to %g, want %g to %g", c.axis, c.values, got.Min, got.Max, c.min, c.max)
		}
	}
}

func TestTicksAreRound(t *testing.T) {
	for want, axis := range map[string]Axis{
		"0 20 40 60 80":                 {Min: 0, Max: 90},
		"-20 0 20 40 60":                {Min: -30, Max: 60},
		"0.1 0.2 0.3 0.4 0.5 0.6":       {Min: 0.1, Max: 0.6},
		"-5e-9 0 5e-9":                  {Min: -9.6e-9, Max: 8.1e-9},
		"1e-15 1e-10 1e-5 1e0":          {Min: 1e-17, Max: 10, Log: true},
		"0.01 0.1 1 10":                 {Min: 0.01, Max: 10, Log: true},
		"1 10":                          {Min: 1, Max: 10, Log: true},
		"0 200000 400000 600000 800000": {Min: 0, Max: 9e5},
		"0 2e5 4e5 6e5 8e5 1e6":         {Min: 0, Max: 1e6},
		"0 0.001 0.002 0.003 0.004":     {Min: 0, Max: 0.004},
		"0 5e-4 1e-3 1.5e-3 2e-3":       {Min: 0, Max: 0.002},
		"-0.2 -0.15 -0.1 -0.05 0":       {Min: -0.2, Max: 0},
		"-5e99 0 5e99":                  {Min: -9.999e99, Max: 9.999e99},
	} {
		if got := strings.Join(labels(axis.ticks(6)), " "); got != want {
			t.Errorf("%+v has ticks %s, want %s", axis, got, want)
		}
	}
}

func TestColoursPastThePaletteStayApartAndVisible(t *testing.T) {
	channels := func(c Colour) [3]float64 {
		return [3]float64{float64(c.RGB() >> 16), float64(c.RGB() >> 8 & 255), float64(c.RGB() & 255)}
	}
	for n := range 12 {
		a := channels(NthColour(n))
		for earlier := range n {
			if b := channels(NthColour(earlier)); math.Hypot(a[0]-b[0], math.Hypot(a[1]-b[1], a[2]-b[2])) < 30 {
				t.Errorf("colours %d and %d are %v and %v", earlier, n, b, a)
			}
		}
		if sum := a[0] + a[1] + a[2]; sum < 200 || sum > 550 {
			t.Errorf("colour %d is %v, which is lost on black or on white", n, a)
		}
	}
}

func TestAChartOfOnlyGuidesIsEmpty(t *testing.T) {
	for i, want := range []bool{true, false} {
		if got := (Chart{Series: samples[1].Series[:i+1]}).IsEmpty(); got != want {
			t.Errorf("with %d series: %t", i+1, got)
		}
	}
}
