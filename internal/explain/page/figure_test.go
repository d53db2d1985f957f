package page

import (
	"encoding/xml"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"bcd35/internal/explain/picture"
)

type svgElement struct {
	XMLName xml.Name
	Class   string  `xml:"class,attr"`
	Points  string  `xml:"points,attr"`
	X       float64 `xml:"x,attr"`
	Y       float64 `xml:"y,attr"`
	Anchor  string  `xml:"text-anchor,attr"`
	Text    string  `xml:",chardata"`
}

func (e svgElement) points() (all []picture.Point) {
	for pair := range strings.FieldsSeq(e.Points) {
		var p picture.Point
		_, _ = fmt.Sscanf(pair, "%g,%g", &p.X, &p.Y)
		all = append(all, p)
	}
	return all
}

func elementsOf(t *testing.T, s *document, sc scene) (all []svgElement) {
	for _, index := range sc.Shapes {
		var e svgElement
		if err := xml.Unmarshal([]byte(s.shapes.texts[index]), &e); err != nil {
			t.Fatal(err)
		}
		all = append(all, e)
	}
	return all
}

func TestEachSceneDrawsItsVectorInsideTheViewBox(t *testing.T) {
	tips := []picture.Point{{X: 4}, {X: 4, Y: 0.004}, {X: 3.9996, Y: 0.404}, {X: 3, Y: 3}}
	p := &picture.Picture{Kind: "fan"}
	for i, tip := range tips {
		values := map[string]float64{"x": tip.X, "y": tip.Y}
		p.Frames = append(p.Frames, picture.Frame{Cycle: i, Values: values, Caption: slices.Repeat([]string{"x - y"}, i%3)})
	}
	s := &document{limits: limits{maxCharacters: 500, maxFrames: len(tips)}}
	f := s.figure(p)
	film := s.Data.Films[f.Film]
	if f.CaptionLines != 2 || len(film.Scenes) != len(tips)+2 || film.Scenes[2].Caption[0] != "x − y" {
		t.Fatalf("the figure keeps %d lines for the captions of %+v", f.CaptionLines, film.Scenes)
	}
	var left, top, wide, tall float64
	if _, err := fmt.Sscan(film.ViewBox, &left, &top, &wide, &tall); err != nil {
		t.Fatal(err)
	}

	for step, tip := range tips {
		sc := film.Scenes[step+1]
		want := picture.Point{X: sc.X + unitsPerDot*sc.Scale*tip.X, Y: sc.Y - unitsPerDot*sc.Scale*tip.Y}
		isTip := func(p picture.Point) bool { return math.Hypot(p.X-want.X, p.Y-want.Y) < 1 }
		elements, drawn, labelled := elementsOf(t, s, sc), false, false
		for _, e := range elements {
			for _, at := range e.points() {
				if at.X < left+margin-1 || at.X > left+wide-margin || at.Y < top+margin || at.Y > top+tall-margin {
					t.Errorf("step %d has %v, outside %s", step, at, film.ViewBox)
				}
			}
			if e.Class == "current" {
				drawn = drawn || e.XMLName.Local == "polyline" && slices.ContainsFunc(e.points(), isTip)
				labelled = labelled || e.Anchor == "start" && e.X > want.X && e.X < want.X+60 && math.Abs(e.Y-10-want.Y) < 30
			}
		}
		if !drawn || !labelled {
			t.Errorf("step %d has its tip at %v, but no line or no label there: %+v", step, want, elements)
		}
		lines := slices.DeleteFunc(elements, func(e svgElement) bool { return e.Points == "" })
		isShaded := slices.ContainsFunc(lines, func(e svgElement) bool { return e.XMLName.Local == "polygon" })
		if lines[0].Class != "guide" || lines[len(lines)-1].Class != "current" || isShaded != (step > 0) {
			t.Errorf("step %d does not have its turn shaded, and on top: %+v", step, lines)
		}
	}
}

func TestAPictureStandsInTheMiddle(t *testing.T) {
	s := &document{limits: defaultLimits}
	s.figure(&picture.Picture{Kind: "circle", Frames: []picture.Frame{
		{Values: map[string]float64{"angle": 180}, Label: "same"}, {Values: map[string]float64{"angle": 0}, Label: "size"},
		{Values: map[string]float64{"angle": 270}, Label: "x"},
	}})
	sc := s.Data.Films[0].Scenes[3]
	if math.Abs(sc.X-width/2) > 20 || math.Abs(sc.Y) > 20 {
		t.Errorf("the circle has its centre at %g, %g", sc.X, sc.Y)
	}
	labels := elementsOf(t, s, sc)
	if l := labels[slices.IndexFunc(labels, func(e svgElement) bool { return e.Text == "same" })]; l.Anchor != "end" ||
		math.Abs(sc.X-unitsPerDot*sc.Scale-l.X-25) > 25 {
		t.Errorf("the label on the left is %+v", l)
	}
}
