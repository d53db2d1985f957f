package plot

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"bcd35/internal/testkit"
)

func TestChartsInText(t *testing.T) {
	var all strings.Builder
	for _, chart := range samples {
		fmt.Fprintln(&all, chart.Text(60, 12, false))
		fmt.Fprintln(&all, chart.Text(30, 16, true))
		fmt.Fprintln(&all, chart.Text(17, 7, false))
	}
	testkit.Transcript(t, "testdata/samples.txt", all.String())
}

func TestBrailleHasEightDotsToACharacter(t *testing.T) {
	chart := Chart{
		Title: "t", X: Axis{Label: "x", Max: 7}, Y: Axis{Label: "y", Max: 7},
		Series: []Series{
			{Name: "flat", Colour: Blue, Points: []Point{{0, 0}, {7, 0}}},
			{Name: "rising", Colour: Green, Points: []Point{{0, 0}, {7, 7}}},
			{Name: "corner", Colour: Pink, Points: []Point{{0, 7}}},
			{Name: "absent"},
		},
	}
	want := `
t
       5┤⠁ ⡠⠊
       0┤⣠⣊⣀⣀
        └┬───
         0
⣿ flat
⣿ rising
⣿ corner
`
	grid := chart.Text(13, 6, true)
	if got := "\n" + grid.String(); got != want {
		t.Errorf("got%swant%s", got, want)
	}
	got := []Colour{grid[1][9].Colour, grid[2][9].Colour, grid[2][12].Colour, grid[7][0].Colour}
	if !slices.Equal(got, []Colour{Pink, Green, Blue, Pink}) {
		t.Errorf("the colours are %v", got)
	}
}

func TestLongLabelsDoNotRunTogether(t *testing.T) {
	chart := Chart{Title: "t", X: Axis{Label: "x", Min: 1000.0001, Max: 1000.0005}, Y: Axis{Label: "y", Min: 1000.0001, Max: 1000.0003}}
	want := `
t; up: y, across: x
1000.0003+
1000.0002+
1000.0001+
        ++----------------+----------------+
     1000.0001        1000.0003    1000.0005
`
	if got := "\n" + chart.Text(44, 7, false).String(); got != want {
		t.Errorf("got%swant%s", got, want)
	}
}

func TestTextKeepsToItsWidth(t *testing.T) {
	const fullTitle, legend = "a <b> & c; up: error, across: step", "f falling  @ here"
	for width := 12; width < 40; width++ {
		grid := samples[0].Text(width, 9, false)
		if slices.ContainsFunc(grid, func(row []Cell) bool { return len(row) != width }) ||
			strings.Contains(grid.String(), legend) != (width >= len(legend)) ||
			strings.HasPrefix(grid.String(), fullTitle) != (width >= len(fullTitle)) {
			t.Errorf("in %d columns:\n%s", width, grid)
		}
	}
}
