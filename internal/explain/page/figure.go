package page

import (
	"fmt"
	"html/template"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/rivo/uniseg"

	"bcd35/internal/explain/picture"
)

// Every picture is drawn for so many characters, so that all have one scale. A unit of the SVG is a tenth of a dot.
const (
	columns, rows = 56, 19
	unitsPerDot   = 10
	width, height = unitsPerDot * picture.DotsAcross * columns, unitsPerDot * picture.DotsDown * rows
	margin        = 20
)

// A figure is a whole picture, as the handout shows it.
type figure struct {
	scene
	Drawn        template.HTML
	ViewBox      string
	Film         int // index into Films, or -1 if the figure stands still
	CaptionLines int // to keep room for
}

// A film is a picture at each of its steps.
type film struct {
	Cycles  []int   `json:"cycles"` // of the frames
	Scenes  []scene `json:"scenes"` // one before the first frame, one for each, and then the whole picture
	ViewBox string  `json:"viewBox"`
}

type scene struct {
	Shapes      []int    `json:"shapes"`
	Caption     []string `json:"caption,omitempty"`
	CloseUp     string   `json:"closeUp,omitempty"`
	Description string   `json:"description"`

	// The place of the plane's origin, and its scale. From these the script eases between close-ups.
	X     float64 `json:"x"`
	Y     float64 `json:"y"`
	Scale float64 `json:"scale"`
}

// Shapes returns the SVG elements of all films, in the order of their indices. Most are in many scenes.
func (d *document) Shapes() template.HTML { return template.HTML(strings.Join(d.shapes.texts, "")) }

func (d *document) figure(p *picture.Picture) *figure {
	var drawn []picture.Scene
	var frames []int
	if len(p.Frames) <= d.maxFrames {
		drawn = append(drawn, p.Zoom(-1, columns, rows))
		for i, frame := range p.Frames {
			drawn, frames = append(drawn, p.Zoom(i, columns, rows)), append(frames, frame.Cycle)
		}
	}
	whole := p.Zoom(picture.AllSteps, columns, rows)
	drawn = append(drawn, whole)
	left := centring(drawn)

	f := &figure{Film: -1, ViewBox: viewBox(whole.Rows)}
	var elements []string
	f.scene, elements = d.scene(whole, left)
	f.Drawn = template.HTML(strings.Join(elements, ""))
	if frames == nil {
		d.isCut = true
		return f
	}

	moving, tallest := film{Cycles: frames}, 0
	for _, step := range drawn {
		sc, elements := d.scene(step, left)
		sc.Shapes = d.shapes.addAll(elements...)
		moving.Scenes = append(moving.Scenes, sc)
		tallest, f.CaptionLines = max(tallest, step.Rows), max(f.CaptionLines, len(sc.Caption))
	}
	moving.ViewBox = viewBox(tallest)
	f.Film, d.Data.Films = len(d.Data.Films), append(d.Data.Films, moving)
	return f
}

// viewBox holds a scene of so many rows. Each scene has its middle at y = 0.
func viewBox(rows int) string {
	tall := unitsPerDot*picture.DotsDown*rows + 2*margin
	return fmt.Sprintf("%d %d %d %d", -margin, -tall/2, width+2*margin, tall)
}

// centring returns how many dots to move a picture to the right, so that it stands in the middle through all its steps.
func centring(scenes []picture.Scene) float64 {
	const dots = picture.DotsAcross * columns
	low, high := float64(dots), 0.0
	for _, sc := range scenes {
		if sc.CloseUp != "" {
			continue
		}
		for _, stroke := range sc.Strokes {
			for _, p := range stroke.Points {
				low, high = min(low, p.X), max(high, p.X)
			}
		}
		for _, l := range sc.Labels {
			low, high = min(low, labelAt(l, 0)), max(high, labelAt(l, 1))
		}
	}
	return (dots - low - high) / 2
}

// labelAt returns the place that is a share of the way along a label, in dots.
func labelAt(l picture.Label, share float64) float64 {
	return picture.DotsAcross * (float64(l.Column) + share*float64(uniseg.StringWidth(l.Text)))
}

var roleClasses = [...]string{
	picture.Guide: "guide", picture.Ahead: "ahead", picture.Done: "done", picture.Goal: "goal", picture.Current: "current",
}

// scene writes the strokes and labels as SVG elements, from the lowest to the topmost.
func (d *document) scene(from picture.Scene, left float64) (sc scene, elements []string) {
	if from.CloseUp != "" {
		left = 0
	}
	top := -float64(picture.DotsDown*from.Rows-1) / 2
	sc = scene{
		CloseUp: from.CloseUp, Description: d.text(from.Description),
		X: unitsPerDot * (from.Origin.X + left), Y: unitsPerDot * (from.Origin.Y + top), Scale: from.Scale,
	}
	for _, caption := range from.Caption {
		sc.Caption = append(sc.Caption, withSigns(d.text(caption)))
	}

	byRole := func(a, b picture.Stroke) int { return int(a.Role - b.Role) }
	for _, stroke := range slices.SortedStableFunc(slices.Values(from.Strokes), byRole) {
		tag, points := "polyline", make([]string, len(stroke.Points))
		if stroke.Filled {
			tag = "polygon"
		}
		for i, p := range stroke.Points {
			points[i] = units(p.X+left) + "," + units(p.Y+top)
		}
		path := strings.Join(slices.Compact(points), " ")
		elements = append(elements, fmt.Sprintf(`<%s class="%s" points="%s"/>`, tag, roleClasses[stroke.Role], path))
	}
	for _, l := range from.Labels {
		anchor := [...]string{"start", "middle", "end"}[int(2*l.Align)]
		x, y := labelAt(l, l.Align)+left, picture.DotsDown*(float64(l.Row)+0.6)+top
		elements = append(elements, fmt.Sprintf(`<text class="%s" x="%s" y="%s" text-anchor="%s">%s</text>`,
			roleClasses[l.Role], units(x), units(y), anchor, template.HTMLEscapeString(withSigns(l.Text))))
	}
	return sc, elements
}

func units(dots float64) string { return strconv.Itoa(int(math.Round(unitsPerDot * dots))) }
