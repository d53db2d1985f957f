package plot

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"image"
	"image/png"
	"math"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"bcd35/internal/testkit"
)

func svgOf(t *testing.T, charts ...Chart) string {
	var svg strings.Builder
	if err := Picture(&svg, "a.svg", charts...); err != nil {
		t.Fatal(err)
	}
	return svg.String()
}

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

func TestChartsAsSVG(t *testing.T) {
	testkit.Transcript(t, "testdata/samples.svg", svgOf(t, samples...))
}

func TestAChartWithLittleOrNothingInItIsDrawn(t *testing.T) {
	svg := svgOf(t, Chart{Series: []Series{{Name: "flat\x1b", Points: []Point{{1e99, 0}}}}}, Chart{Y: Axis{Log: true}})
	if err := xml.Unmarshal([]byte(svg), new(struct{})); err != nil || strings.Contains(svg, "NaN") {
		t.Errorf("%v in %s", err, svg)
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

func TestAPictureIsNamedForItsFormat(t *testing.T) {
	if CheckName("a.PNG") != nil || CheckName("b.svg") != nil || CheckName("c.jpg") == nil || CheckName("png") == nil {
		t.Error("the wrong names are refused")
	}
}

// The places are those of testdata/samples.svg, in points.
func TestAPNGShowsWhatAnSVGDoes(t *testing.T) {
	var file bytes.Buffer
	if err := Picture(&file, "a.PNG", samples...); err != nil {
		t.Fatal(err)
	}
	picture, err := png.Decode(&file)
	if err != nil || picture.Bounds().Size() != image.Pt(1144, 609) { // 110 dots to the inch
		t.Fatal(picture.Bounds(), err)
	}
	colourAt := func(x, y float64) string {
		r, g, b, _ := picture.At(int(x*110/72), int(y*110/72)).RGBA()
		return fmt.Sprintf("#%X%X%X", r>>12, g>>12, b>>12) // coarsely, since edges are blended
	}
	for _, c := range []struct {
		what string
		x, y float64
		want string
	}{
		{"a dot", 286, 181, "#07B"}, {"a line", 175, 108, "#07B"}, {"the paper", 170, 90, "#FFF"},
		{"a ring", 138, 324, "#429"}, {"its inside", 138, 327, "#FFF"}, {"the legend", 222, 386.4, "#E90"},
	} {
		if got := colourAt(c.x, c.y); got != c.want {
			t.Errorf("%s is %s, want %s", c.what, got, c.want)
		}
	}
	for _, c := range []struct {
		words          string
		around, filled image.Rectangle
	}{
		{"the title", image.Rect(100, 0, 350, 28), image.Rect(184, 12, 240, 22)},
		{"an upright label", image.Rect(0, 100, 30, 250), image.Rect(10, 170, 16, 194)},
		{"a tick's label", image.Rect(30, 170, 58, 195), image.Rect(45, 178, 57, 185)},
	} {
		var ink image.Rectangle
		for x := c.around.Min.X; x < c.around.Max.X; x++ {
			for y := c.around.Min.Y; y < c.around.Max.Y; y++ {
				if colourAt(float64(x), float64(y)) < "#A" {
					ink = ink.Union(image.Rect(x, y, x+1, y+1))
				}
			}
		}
		if !ink.In(c.filled.Inset(-2)) || !c.filled.Inset(2).In(ink) {
			t.Errorf("%s fills %v, want about %v", c.words, ink, c.filled)
		}
	}
}
