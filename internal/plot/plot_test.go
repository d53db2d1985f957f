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
       1|oooo
        |    ooooo
  error |        ooooo
   0.001|             oooo
        +-----------------
         0     step      9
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
