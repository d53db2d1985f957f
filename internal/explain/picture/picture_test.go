package picture

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/rivo/uniseg"
	"pgregory.net/rapid"

	"bcd35/internal/notes"
	_ "bcd35/internal/testkit"
)

type values = map[string]float64

// pictureOf has a frame every ten cycles, each with its number as its caption.
func pictureOf(kind string, frames ...values) *Picture {
	p := &Picture{Kind: kind}
	for i, v := range frames {
		p.Frames = append(p.Frames, Frame{Cycle: 10 * (i + 1), Values: v, Caption: []string{fmt.Sprint(i)}})
	}
	return p
}

// turned turns (5, 0) by the angles whose tangents are given.
func turned(tangents ...float64) *Picture {
	frames := []values{{"x": 5, "y": 0}}
	for i, t := range tangents {
		x, y := frames[i]["x"], frames[i]["y"]
		frames = append(frames, values{"x": x - y*t, "y": y + x*t})
	}
	return pictureOf("fan", frames...)
}

func strokesOf(s Scene, filled bool, roles ...Role) []Stroke {
	return slices.DeleteFunc(slices.Clone(s.Strokes), func(k Stroke) bool {
		return k.SVGOnly || k.Filled != filled || !slices.Contains(roles, k.Role)
	})
}

func labelsOf(s Scene) (texts []string) {
	for _, l := range s.Labels {
		texts = append(texts, l.Text)
	}
	return texts
}

func near(a, b float64) bool { return math.Abs(a-b) < 1e-6 }

// from returns the vector between two points of a scene, with y upwards.
func from(origin, p Point) Point { return Point{p.X - origin.X, origin.Y - p.Y} }

// labelNear fails unless a label stands within so many characters of a point.
func labelNear(t *testing.T, s Scene, words string, at Point, columns, rows float64) {
	t.Helper()
	i := slices.Index(labelsOf(s), words)
	if i < 0 {
		t.Fatalf("%q is not among %q", words, labelsOf(s))
	}
	l := s.Labels[i]
	across := max(float64(l.Column)-at.X/2, at.X/2-float64(l.Column+uniseg.StringWidth(words)))
	if across > columns+0.5 || math.Abs(float64(l.Row)-math.Floor(math.Round(at.Y)/4)) > rows {
		t.Errorf("%+v is not beside %v", l, at)
	}
}

func TestAFanIsRightTrianglesAtTrueScale(t *testing.T) {
	for _, tangents := range [][]float64{{0.01, 0.1, 0.1, 0.1}, {0.5, 0.25, -0.125, -0.0625}, {-0.1, -0.1}} {
		p := turned(tangents...)
		s := p.Draw(len(tangents), 45, 9)
		steps := strokesOf(s, false, Done, Current)
		origin, scale := steps[0].Points[0], from(steps[0].Points[0], steps[0].Points[1]).X/5
		for i, tangent := range tangents {
			before, after := from(origin, steps[i+1].Points[0]), from(origin, steps[i+1].Points[1])
			side, want := Point{after.X - before.X, after.Y - before.Y}, p.Frames[i+1].Values
			if !near(after.X, scale*want["x"]) || !near(after.Y, scale*want["y"]) || steps[i+1].Points[2] != origin {
				t.Errorf("%v: turn %d ends at %v, at a scale of %g", tangents, i, after, scale)
			}
			if !near(side.X*before.X+side.Y*before.Y, 0) || !near(side.length()/before.length(), math.Abs(tangent)) {
				t.Errorf("%v: turn %d is no right triangle of that slope", tangents, i)
			}
		}
		for _, p := range strokesOf(s, false, Guide)[1].Points {
			if !near(from(origin, p).length(), 5*scale) {
				t.Errorf("%v is off the circle on which the vector starts", p)
			}
		}
		if lines := s.Text(true); lines[0] == "" || lines[len(lines)-1] == "" || 5*scale < 35 {
			t.Errorf("it does not fill its room:\n%s", strings.Join(lines, "\n"))
		}
	}
}

func TestAFanFollowsTheStepper(t *testing.T) {
	p := turned(0.01, 0.1, 0.1, 0.001)
	for cycle, want := range map[int]string{9: "0 0 5 []", 10: "0 1 4 [0]", 29: "1 1 3 [1]", 30: "2 1 2 [2]", 999: "4 1 0 [4]"} {
		s := p.Draw(p.StepAt(cycle), 45, 9)
		count := func(role Role) int { return len(strokesOf(s, false, role)) }
		if got := fmt.Sprint(count(Done), count(Current), count(Ahead), s.Caption); got != want {
			t.Errorf("at cycle %d, done, current, ahead and the caption are %s, want %s", cycle, got, want)
		}
	}
	// The whole fan shows off the last of its largest turns, from (4.945, 0.55) to (4.89, 1.0445).
	s := p.Draw(AllSteps, 60, 20)
	shaded := strokesOf(s, true, Current)[0].Points
	if angle := from(shaded[0], shaded[1]).angle(); s.Caption[0] != "3" || !near(angle, math.Atan(0.01)+math.Atan(0.1)) {
		t.Errorf("the caption is %s, and the shading starts at %g", s.Caption, angle)
	}
	mark := s.Strokes[slices.IndexFunc(s.Strokes, func(k Stroke) bool { return k.SVGOnly })].Points[1]
	if !near(from(shaded[1], mark).length(), 1.5*math.Sqrt2) {
		t.Errorf("the mark of the right angle reaches to %v, and the corner is at %v", mark, shaded[1])
	}
	labelNear(t, s, "(4.995, 0.55)", shaded[1], 2, 0)
	labelNear(t, s, "(4.94, 1.05)", shaded[2], 2, 0)
	if want := "A vector turns from (5, 0) to (4.939, 1.054). Each of its 4 steps adds a thin triangle."; s.Description != want {
		t.Errorf("it is described as %q", s.Description)
	}
}

func TestASwingShowsItsGoal(t *testing.T) {
	p := turned(0.5, 0.25, -0.125)
	p.Frames[0].Values["goal"] = 30
	for i := range p.Frames {
		p.Frames[i].Label = fmt.Sprint("turn ", i)
	}
	s := p.Draw(AllSteps, 60, 20)
	goal := strokesOf(s, false, Goal)[0].Points
	if !near(from(goal[0], goal[1]).angle(), math.Pi/6) {
		t.Errorf("the goal is the line %v", goal)
	}
	labelNear(t, s, "30°", goal[1], 2, 0)
	if shaded := strokesOf(s, true, Current); len(shaded) > 0 {
		t.Errorf("the shading %v hides the later turns", shaded)
	}
	for i, step := range strokesOf(s, false, Done, Current) {
		labelNear(t, s, fmt.Sprint("turn ", i), step.Points[1], 2, 0)
	}
}

func TestATriangleAndItsSmallerLikeness(t *testing.T) {
	p := pictureOf("triangle", values{"x": 4, "y": 3, "radius": 1})
	p.Frames[0].Label = "length 5"
	s := p.Draw(AllSteps, 45, 10)
	large, small := strokesOf(s, false, Current)[0].Points, strokesOf(s, true, Goal)[0].Points
	scale := from(large[0], large[1]).X / 4
	for i, want := range []Point{{0, 0}, {4, 0}, {4, 3}} {
		a, b := from(large[0], large[i]), from(large[0], small[i])
		if !near(a.X, scale*want.X) || !near(a.Y, scale*want.Y) || !near(5*b.X, a.X) || !near(5*b.Y, a.Y) {
			t.Errorf("corner %d is at %v and %v, at a scale of %g", i, a, b, scale)
		}
	}
	labelNear(t, s, "y 3", large[1].towards(large[2], 0.5), 2, 0)
	labelNear(t, s, "x 4", large[0].towards(large[1], 0.5), 3, 1)
	labelNear(t, s, "length 5", large[0].towards(large[2], 0.6), 2, 1)
	labelNear(t, s, "1", Point{large[0].X + scale, large[0].Y}, 1, 1)
	mark := s.Strokes[slices.IndexFunc(s.Strokes, func(k Stroke) bool { return k.SVGOnly })].Points[1]
	if got := from(large[1], mark); !near(got.X, -1.5) || !near(got.Y, 1.5) {
		t.Errorf("the mark of the right angle reaches to %v from its corner", got)
	}
}

func TestACircleHasEachAngleAndOnlyTheQuartersThatTheyNeed(t *testing.T) {
	for span, angles := range map[float64][]float64{90: {70, 20}, 180: {150, 30}, 360: {560, 160, 20}} {
		var frames []values
		for _, angle := range angles {
			frames = append(frames, values{"angle": angle})
		}
		s := pictureOf("circle", frames...).Draw(AllSteps, 45, 12)
		rays, circle := strokesOf(s, false, Done, Current), strokesOf(s, false, Guide)[0].Points
		slices.Reverse(rays)
		origin := rays[0].Points[0]
		radius, end := from(origin, circle[0]).X, from(origin, circle[len(circle)-1])
		if !near(end.X, radius*math.Cos(span*math.Pi/180)) || !near(end.Y, radius*math.Sin(span*math.Pi/180)) {
			t.Errorf("%v: the circle ends at %v", angles, end)
		}
		for i, angle := range angles {
			tip, foot := from(origin, rays[i].Points[1]), from(origin, rays[i].Points[2])
			sin, cos := math.Sincos(angle * math.Pi / 180)
			if !near(tip.X, radius*cos) || !near(tip.Y, radius*sin) || foot != (Point{tip.X, 0}) {
				t.Errorf("%g° is drawn to %v, over %v", angle, tip, foot)
			}
			labelNear(t, s, fmt.Sprint(angle, "°"), rays[i].Points[1], 2, 0)
		}
	}
}

// closing fills a gap from 10 to 33.25 with tens, ones and tenths.
func closing() *Picture {
	var frames []values
	for _, at := range []float64{10, 20, 30, 31, 32, 33, 33.1, 33.2} {
		frames = append(frames, values{"at": at, "goal": 33.25})
	}
	p := pictureOf("line", frames...)
	p.Unit = "°"
	for i, label := range []string{"", "ten", "ten", "one", "one", "one", "tenth", "tenth"} {
		p.Frames[i].Label = label
	}
	return p
}

func TestANumberLineMagnifiesTheGapThatIsLeft(t *testing.T) {
	p := closing()
	s := p.Draw(AllSteps, 45, 8)
	hops := strokesOf(s, false, Done, Current)
	for i, start := range []float64{10, 10, 30, 30, 30, 33, 33} {
		first, last := hops[i].Points[0], hops[i].Points[len(hops[i].Points)-1]
		place := func(frame int) float64 { return 89 * (p.Frames[frame].Values["at"] - start) / (33.25 - start) }
		base := map[float64]float64{10: 7, 30: 19, 33: 31}[start]
		if !near(first.X, place(i)) || !near(last.X, place(i+1)) || last.Y != base {
			t.Errorf("hop %d goes from %v to %v", i, first, last)
		}
		if top := hops[i].Points[len(hops[i].Points)/2]; top.Y > last.Y-2.5 || top.Y < last.Y-3 {
			t.Errorf("hop %d rises to %v", i, top)
		}
	}
	if lead := strokesOf(s, false, Guide)[1].Points; !near(lead[0].X, 89*20/23.25) || lead[1] != (Point{0, 11}) {
		t.Errorf("the first gap leads to its row by %v", lead)
	}
	want := "33.25° 10° ten, 2 times magnified 33.25° 30° one, 3 times magnified 33.25° 33° tenth, 2 times"
	if got := strings.Join(labelsOf(s), " "); got != want || s.Caption[0] != "2" {
		t.Errorf("the labels are %s, and the caption is that of frame %s", got, s.Caption)
	}
}

func TestHopsThatOverlapAreTaller(t *testing.T) {
	p := closing()
	p.Frames[2].Values["at"] = 15
	hop := strokesOf(p.Draw(1, 45, 7), false, Current)[0].Points
	if rise := hop[0].Y - hop[len(hop)/2].Y; rise < 6 {
		t.Errorf("the first hop rises by %g dots", rise)
	}
}

func TestANumberLineKeepsTheCurrentHopInSight(t *testing.T) {
	for step, want := range map[int]string{AllSteps: "10°", -1: "10°", 5: "10°", 6: "30°", 7: "30°"} {
		s := closing().Draw(step, 45, 5)
		if got := labelsOf(s)[1]; got != want || step >= 1 && len(strokesOf(s, false, Current)) != 1 {
			t.Errorf("at step %d the top row starts at %s, want %s", step, got, want)
		}
	}
	sum := pictureOf("line", values{"at": 0}, values{"at": 1}, values{"at": 4}).Draw(AllSteps, 30, 5)
	if goal := strokesOf(sum, false, Goal); len(goal) != 1 || goal[0].Points[0].X != 59 || labelsOf(sum)[0] != "4" {
		t.Errorf("with no goal, a line ends at %v, with the labels %q", goal, labelsOf(sum))
	}
}

func TestCellsInBrailleAndASCII(t *testing.T) {
	s := Scene{Columns: 9, Rows: 2, Labels: []Label{{6, 1, "日a", Goal, 0}}, Strokes: []Stroke{
		{Points: []Point{{0, 0}, {0, 7}, {5, 7}}, Role: Done},
		{Points: []Point{{4, 0}, {7, 3}}, Role: Current},
		{Points: []Point{{8, 3}, {9, 2}}, Role: Goal},
		{Points: []Point{{2, 0}, {4, 0}}, Role: Guide},
		{Points: []Point{{12, 0}, {13, 3}, {12, 3}}, Role: Done, Filled: true},
		{Points: []Point{{14, 0}, {16, 0}}, SVGOnly: true},
	}}
	for braille, want := range map[bool]string{true: "⡇⠉⠑⢄⡠ ⣧\n⣇⣀⣀   日a", false: "|.\\\\/ #\n---   日a"} {
		if got := strings.Join(s.Text(braille), "\n"); got != want {
			t.Errorf("got\n%s\nwant\n%s", got, want)
		}
	}
	if cells := s.Cells(true); cells[0][1].Role != Guide || cells[0][2].Role != Current || cells[1][6].Role != Goal {
		t.Errorf("the roles are wrong in %v", cells)
	}
}

func TestAnyNumbersStayInsideTheirRoom(t *testing.T) {
	if !slices.Equal(slices.Sorted(maps.Keys(kinds)), slices.Sorted(maps.Keys(notes.PictureKinds))) {
		t.Fatal("the kinds that are drawn are not those that a source may ask for")
	}
	number := rapid.OneOf(rapid.Float64Range(-400, 400), rapid.Float64Range(-Largest, Largest), rapid.SampledFrom([]float64{0, 1, 5e-324}))
	for kind, settings := range notes.PictureKinds {
		t.Run(kind, rapid.MakeCheck(func(t *rapid.T) {
			optional := settings.Optional[:rapid.IntRange(0, len(settings.Optional)).Draw(t, "optional")]
			p, names := &Picture{Kind: kind}, slices.Concat(settings.Required, optional)
			for range rapid.IntRange(1, 6).Draw(t, "frames") {
				frame := Frame{Values: values{}, Label: rapid.StringN(0, 24, -1).Draw(t, "label")}
				for _, name := range names {
					frame.Values[name] = number.Draw(t, name)
				}
				p.Frames = append(p.Frames, frame)
			}
			columns, rows := rapid.IntRange(-5, 120).Draw(t, "columns"), rapid.IntRange(-5, 25).Draw(t, "rows")
			s, whole := p.Draw(rapid.IntRange(-1, len(p.Frames)-1).Draw(t, "step"), columns, rows), p.Draw(AllSteps, columns, rows)
			if s.Rows > max(rows, MinRows) || s.Rows != whole.Rows || len(s.Text(true)) != s.Rows {
				t.Fatalf("%d rows, and %d when whole", s.Rows, whole.Rows)
			}
			for _, stroke := range s.Strokes {
				for _, at := range stroke.Points {
					if !(at.X > -1 && at.X < float64(2*s.Columns) && at.Y > -1 && at.Y < float64(4*s.Rows)) {
						t.Fatalf("%v is outside %d by %d characters", at, s.Columns, s.Rows)
					}
				}
			}
		}))
	}
}
