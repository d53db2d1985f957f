package plot

import (
	"bytes"
	"encoding/xml"
	"image/png"
	"math"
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
	if _, err := png.Decode(&raster); err != nil {
		t.Error(err)
	}
}

func TestARingedPointIsRingedInTheLegendToo(t *testing.T) {
	var svg bytes.Buffer
	if err := Picture(&svg, "a.svg", Chart{Series: []Series{{Name: "here", Ringed: true, Points: []Point{{1, 2}}}}}); err != nil {
		t.Fatal(err)
	}
	if halves := strings.Count(svg.String(), "A6,6 "); halves != 4 { // a circle is two arcs
		t.Errorf("%d half rings", halves)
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
