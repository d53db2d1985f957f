package plot

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"image/png"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
)

var line = Chart{
	Title: "a <b> & c", X: Axis{Label: "step"}, Y: Axis{Label: "error", Log: true},
	Series: []Series{{Name: "one", Mark: 'o', Points: []Point{{0, 1}, {5, 0}, {7, math.NaN()}, {9, 1e-3}}}},
}

func TestText(t *testing.T) {
	want := `
a <b> & c
       1+oooo
        |    ooooo
    0.01+        ooooo
        |             oooo
        ++--------+-------
         0        5
o one
`
	if got := "\n" + line.Text(26, 8, false).String(); got != want {
		t.Errorf("got%swant%s", got, want)
	}
}

func TestPictures(t *testing.T) {
	flat := Chart{Series: []Series{{Name: "flat", Points: []Point{{1e99, 0}}}}}
	var svg, raster bytes.Buffer
	if Picture(&svg, "a.svg", line, flat, Chart{Y: Axis{Log: true}}) != nil || Picture(&raster, "a.PNG", line) != nil {
		t.Fatal("not drawn")
	}
	var document struct {
		Texts []string `xml:"g>text"`
	}
	if err := xml.Unmarshal(svg.Bytes(), &document); err != nil || !strings.Contains(strings.Join(document.Texts, "|"), "a <b> & c|step|") {
		t.Errorf("the SVG's labels are %q, %v", document.Texts, err)
	}
	if size, err := png.DecodeConfig(&raster); err != nil || size.Width != 572 { // 5.2 inches at 110 dots
		t.Error(size, err)
	}
}

func TestARingedPointIsRingedInTheLegendToo(t *testing.T) {
	var svg bytes.Buffer
	if err := Picture(&svg, "a.svg", Chart{Series: []Series{{Name: "here", Ringed: true, Points: []Point{{1, 2}}}}}); err != nil {
		t.Fatal(err)
	}
	if rings := strings.Count(svg.String(), `r="6" style="fill:none`); rings != 2 {
		t.Errorf("%d rings", rings)
	}
}

func TestTicksAreRound(t *testing.T) {
	for want, axis := range map[string]Axis{
		"0 20 40 60 80":           {Min: 0, Max: 90},
		"-20 0 20 40 60":          {Min: -30, Max: 60},
		"0.1 0.2 0.3 0.4 0.5 0.6": {Min: 0.1, Max: 0.6},
		"-5e-9 0 5e-9":            {Min: -9.6e-9, Max: 8.1e-9},
		"1e-15 1e-10 1e-5 1e0":    {Min: 1e-17, Max: 10, Log: true},
		"0.01 0.1 1 10":           {Min: 0.01, Max: 10, Log: true},
		"-5e99 0 5e99":            {Min: -9.999e99, Max: 9.999e99},
	} {
		if got := strings.Join(labels(axis.ticks(6)), " "); got != want {
			t.Errorf("%+v has ticks %s, want %s", axis, got, want)
		}
	}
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

func svgOf(t *testing.T, charts ...Chart) string {
	var svg strings.Builder
	if err := Picture(&svg, "a.svg", charts...); err != nil {
		t.Fatal(err)
	}
	return svg.String()
}

// numbersIn returns the numbers that the groups of a pattern match, for each match.
func numbersIn(svg, pattern string) (matches [][]float64) {
	for _, m := range regexp.MustCompile(strings.ReplaceAll(pattern, "N", `(-?[\d.]+)`)).FindAllStringSubmatch(svg, -1) {
		numbers := make([]float64, len(m)-1)
		for i, numeral := range m[1:] {
			numbers[i], _ = strconv.ParseFloat(numeral, 64)
		}
		matches = append(matches, numbers)
	}
	return matches
}

func TestAPictureDrawsItsPointsToScale(t *testing.T) {
	chart := Chart{
		Y: Axis{Log: true}, Notes: []string{"a note"},
		Series: []Series{{Name: "one", Colour: Blue, Dots: true, Points: []Point{{0, 1}, {1, 10}, {4, 100}}}},
	}
	svg := svgOf(t, chart)
	lines := numbersIn(svg, `d="MN,NLN,NLN,N" style="fill:none;stroke:#0072B2`)
	if len(lines) != 1 || strings.Count(svg, `r="2" style="fill:#0072B2`) != 3 ||
		!strings.Contains(svg, ">a note<") || !strings.Contains(svg, ">100<") {
		t.Fatalf("got %s", svg)
	}
	p := lines[0]
	if across, up := (p[2]-p[0])/(p[4]-p[0]), (p[3]-p[1])/(p[5]-p[1]); math.Abs(across-0.25) > 1e-3 || math.Abs(up-0.5) > 1e-3 {
		t.Errorf("the middle point is %g of the way across, and %g up", across, up)
	}

}

func TestAnEqualScaleFitsTheLongerSideToThePanel(t *testing.T) {
	for _, side := range []Point{{4, 1}, {1, 4}} {
		chart := Chart{EqualScale: true, Series: []Series{{Points: []Point{{3, 2}, {3 + side.X, 2}, {3 + side.X, 2 + side.Y}}}}}
		p := numbersIn(svgOf(t, chart), `d="MN,NLN,NLN,N" style="fill:none;stroke:#969696`)[0]
		across, up := (p[2]-p[0])/side.X, (p[3]-p[5])/side.Y
		if math.Abs(across/up-1) > 1e-3 || math.Abs(4*across-areaSize) > 0.1 {
			t.Errorf("with sides %v, a unit is %g across and %g up", side, across, up)
		}
	}
}

func TestTextKeepsToItsWidth(t *testing.T) {
	chart := line
	chart.Series = []Series{{Name: "absent"}, line.Series[0], {Name: "a name that is longer than the chart", Points: []Point{{9, 1}}}}
	const fullTitle = "a <b> & c; up: error, across: step"
	for width := 12; width < 40; width++ {
		grid := chart.Text(width, 9, true)
		if slices.ContainsFunc(grid, func(row []Cell) bool { return len(row) != width }) ||
			!strings.Contains(grid.String(), "⣿ one") || strings.HasPrefix(grid.String(), fullTitle) != (width >= len(fullTitle)) {
			t.Errorf("in %d columns:\n%s", width, grid)
		}
	}
}

func TestALongLegendStaysInsideThePicture(t *testing.T) {
	var chart Chart
	for n := range 12 {
		chart.Series = append(chart.Series, Series{Name: fmt.Sprint("method ", n), Colour: NthColour(n), Points: []Point{{1, 2}}})
	}
	svg := svgOf(t, chart, chart)
	size, names := numbersIn(svg, `width="Npt" height="Npt"`)[0], numbersIn(svg, `<text x="N" y="N"[^>]*>method`)
	const nameWidth = 50
	for i, at := range names {
		overlaps := i > 0 && at[1] == names[i-1][1] && at[0] < names[i-1][0]+nameWidth
		if at[0]+nameWidth > size[0] || at[1] > size[1] || at[1] < panelSize || overlaps {
			t.Errorf("name %d is at %v, in a picture of %v", i, at, size)
		}
	}
	if len(names) != 12 {
		t.Errorf("%d names", len(names))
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

func TestAPictureIsNamedForItsFormat(t *testing.T) {
	if CheckName("a.PNG") != nil || CheckName("b.svg") != nil || CheckName("c.jpg") == nil || CheckName("png") == nil {
		t.Error("the wrong names are refused")
	}
}

func TestAPNGHasItsLinesAndDotsWhereAnSVGDoes(t *testing.T) {
	points := []Point{{0, 0}, {1, 3}, {4, 3}, {4, 4}}
	chart := Chart{Title: "title", Series: []Series{{Name: "one", Colour: Blue, Dots: true, Points: points}}}
	var file bytes.Buffer
	if err := Picture(&file, "a.png", chart); err != nil {
		t.Fatal(err)
	}
	image, err := png.Decode(&file)
	if err != nil {
		t.Fatal(err)
	}
	colourAt := func(x, y float64) string {
		r, g, b, _ := image.At(int(x*pixelsPerPoint), int(y*pixelsPerPoint)).RGBA()
		return fmt.Sprintf("#%X%X%X", r>>12, g>>12, b>>12) // coarsely, since edges are blended
	}
	dot := numbersIn(svgOf(t, chart), `<circle cx="N" cy="N"`)[1]
	if got := colourAt(dot[0], dot[1]-1) + colourAt(dot[0]+50, dot[1]) + colourAt(dot[0]+50, dot[1]+10); got != "#07B#07B#FFF" {
		t.Errorf("the dot, the line and the paper under it are %s", got)
	}
	inked := false
	for x := range 20 {
		inked = inked || colourAt(areaLeft+areaSize/2-10+float64(x), areaTop/2) != "#FFF"
	}
	if !inked {
		t.Error("there is no title")
	}
}
