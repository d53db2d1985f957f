package picture

import (
	"math"
	"slices"

	"github.com/rivo/uniseg"

	"bcd35/internal/host/text"
)

// A Scene is a picture at one step, laid out for a grid of characters.
type Scene struct {
	Columns, Rows int
	Strokes       []Stroke
	Labels        []Label
	Caption       []string // of the frame that stands out
	Description   string   // for those who cannot see it

	// A picture of a plane has its (0, 0) at Origin, and Scale dots to a unit. A number line has no Scale.
	Origin  Point
	Scale   float64
	CloseUp string // what Zoom has magnified, and how much
}

// A character is so many dots wide and high. A dot is square.
const DotsAcross, DotsDown = 2, 4

// A Point of a Scene is in dots, from the top left.
type Point struct{ X, Y float64 }

// A Role says how a stroke or a label is coloured. Where strokes meet, the later role is on top.
type Role int

// The roles.
const (
	Guide   Role = iota // axes and circles
	Ahead               // a step that the machine has still to make
	Done                // one that it has made
	Goal                // what the steps are after
	Current             // the step that stands out
)

// A Stroke joins its points by straight lines.
type Stroke struct {
	Points  []Point
	Role    Role
	Filled  bool // it is an area; Cells can fill only a triangle
	SVGOnly bool // it is too small for a terminal's dots, and only the web page draws it
}

// A Label starts in a character of the grid, and overlaps no other.
type Label struct {
	Column, Row int
	Text        string
	Role        Role
	Align       float64 // where narrower letters stand in its characters: 0 at the left, 0.5 in the middle, 1 at the right
}

func (s *Scene) stroke(role Role, points ...Point) {
	s.Strokes = append(s.Strokes, Stroke{Points: points, Role: role})
}

// A side is where a label stands, seen from its point.
type side int

const (
	toTheLeft side = iota
	centred
	toTheRight
)

// label leaves the text out if it would touch an earlier label, so the important ones go first.
func (s *Scene) label(at Point, where side, role Role, words string) {
	words = text.Printable(words)
	width, column := uniseg.StringWidth(words), int(math.Round(at.X))/DotsAcross
	column += [...]int{toTheLeft: -width - 1, centred: -width / 2, toTheRight: 2}[where]
	align := [...]float64{toTheLeft: 1, centred: 0.5, toTheRight: 0}[where]
	l := Label{max(0, min(column, s.Columns-width)), max(0, min(int(math.Round(at.Y))/DotsDown, s.Rows-1)), words, role, align}
	touches := func(other Label) bool {
		return other.Row == l.Row && other.Column <= l.Column+width && l.Column <= other.Column+uniseg.StringWidth(other.Text)
	}
	if words != "" && width <= s.Columns && !slices.ContainsFunc(s.Labels, touches) {
		s.Labels = append(s.Labels, l)
	}
}

// A plane maps the numbers of a picture, with y upwards, to dots. Both axes have the same scale.
type plane struct {
	origin Point
	scale  float64
}

func (p plane) at(v Point) Point { return Point{p.origin.X + p.scale*v.X, p.origin.Y - p.scale*v.Y} }

// margins are the characters around a plane that are kept for labels.
type margins struct{ left, right, below int }

// fit returns the largest plane that holds the origin and the points, and shrinks the scene to the rows that it takes.
func (s *Scene) fit(points []Point, m margins) plane {
	low, high := bounds(append(points, Point{}))
	width, height := float64(DotsAcross*(s.Columns-m.left-m.right)-1), float64(DotsDown*(s.Rows-m.below)-1)
	scale := min(width/(high.X-low.X), height/(high.Y-low.Y), Largest)
	rows := int(math.Round(scale*(high.Y-low.Y)))/DotsDown + 1
	s.Rows = rows + m.below
	s.Origin, s.Scale = Point{float64(DotsAcross*m.left) - scale*low.X, float64(DotsDown*rows-1) + scale*low.Y}, scale
	return plane{s.Origin, s.Scale}
}

// bounds returns two corners of the smallest rectangle that holds the points.
func bounds(points []Point) (low, high Point) {
	low, high = points[0], points[0]
	for _, p := range points {
		low, high = Point{min(low.X, p.X), min(low.Y, p.Y)}, Point{max(high.X, p.X), max(high.Y, p.Y)}
	}
	return low, high
}

const degree = math.Pi / 180

func polar(radius, angle float64) Point {
	return Point{radius * math.Cos(angle), radius * math.Sin(angle)}
}

func (p Point) angle() float64  { return math.Atan2(p.Y, p.X) }
func (p Point) length() float64 { return math.Hypot(p.X, p.Y) }

func (p Point) distanceTo(q Point) float64 { return math.Hypot(q.X-p.X, q.Y-p.Y) }

// towards returns the point that is a share of the way to another.
func (p Point) towards(q Point, share float64) Point {
	return Point{p.X + (q.X-p.X)*share, p.Y + (q.Y-p.Y)*share}
}

// arc returns points of a circle about the origin, between two angles in radians.
func arc(radius, from, to float64) []Point {
	points := make([]Point, 2+int(math.Abs(to-from)/(3*degree)))
	for i := range points {
		points[i] = polar(radius, from+(to-from)*float64(i)/float64(len(points)-1))
	}
	return points
}

func (p plane) all(vectors ...Point) []Point {
	points := make([]Point, len(vectors))
	for i, v := range vectors {
		points[i] = p.at(v)
	}
	return points
}

// rightAngle marks the corner between two sides of a triangle, if both are long enough.
func (s *Scene) rightAngle(role Role, corner, a, b Point) {
	const size = 1.5 // dots
	toA, toB := corner.distanceTo(a), corner.distanceTo(b)
	if min(toA, toB) > 2*size {
		onA, onB := corner.towards(a, size/toA), corner.towards(b, size/toB)
		inside := Point{onA.X + onB.X - corner.X, onA.Y + onB.Y - corner.Y}
		s.Strokes = append(s.Strokes, Stroke{Points: []Point{onA, inside, onB}, Role: role, SVGOnly: true})
	}
}

// brief rounds a number for a label.
func brief(v float64) string { return text.Brief(v, 4) }
