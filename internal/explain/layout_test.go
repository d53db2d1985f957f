package explain

import (
	"math"
	"strings"
	"testing"
)

func TestAColumnKeepsToOneNotation(t *testing.T) {
	section := &Section{Columns: []Column{
		{Field: "i", Heading: "i", IsInteger: true}, {Field: Direction, Heading: "way", IsInteger: true},
		{Heading: "spare", Optional: true}, {Heading: "z°"}, {Heading: "tiny"}, {Field: "hidden"}, {Heading: "empty"},
	}}
	pass := []Row{
		{Section: section, Values: []float64{9, 1, 0.5, 22.5, -3.617324e-9, 1, math.NaN()}},
		{Section: section, Values: []float64{10, -1, 0.25, -3.617324e-9, 5.514926e-10, 1, math.NaN()}},
	}
	for v, want := range map[float64]string{0: "0.0000000", 0.001: "0.0010000", 0.0009: "9.000e-04", 99999: "99999.000", 1e5: "1.000e+05"} {
		row := Row{Section: &Section{Columns: section.Columns[3:4]}, Values: []float64{v}}
		if got := LayOut([]Row{row}, 9).Line(row); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
	spareFirst := []Row{{Section: &Section{Columns: section.Columns[2:4]}, Values: []float64{1, 1}}}
	if got := LayOut(spareFirst, 22).Header(); strings.TrimSpace(got) != "z°" {
		t.Errorf("an optional column that comes first stays: %q", got)
	}
	if got := LayOut(pass, 36).Line(Row{Values: []float64{9, 1, 0, math.NaN(), math.NaN()}}); strings.TrimRight(got, " ") != " 9   +" {
		t.Errorf("values that are missing are written as %q", got)
	}
	for width, want := range map[int]string{
		35: `
 i way             z°          tiny
 9   +  22.5000000000 -3.617324e-09
10   -  -0.0000000036  5.514926e-10`,
		50: `
 i way        spare             z°          tiny
 9   + 0.5000000000  22.5000000000 -3.617324e-09
10   - 0.2500000000  -0.0000000036  5.514926e-10`,
	} {
		l := LayOut(pass, width)
		if got := "\n" + l.Header() + "\n" + l.Line(pass[0]) + "\n" + l.Line(pass[1]); got != want {
			t.Errorf("in %d columns:\n%s", width, got)
		}
	}
}
