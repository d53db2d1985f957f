package picture

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"bcd35/internal/host/text"
)

const (
	shortestTurn = 3  // dots; a turn that moves the vector's tip less than this is magnified
	mostPowers   = 11 // of ten; beyond that a float64 cannot place a point to within a dot
)

// Zoom is Draw, but where the turn that stands out in a fan is too small to see, the scene is a close-up of the vector's tip.
// It is magnified by a power of ten, and holds still for turns of one size. It fills all the rows, and is too fine for Cells.
func (p *Picture) Zoom(step, columns, rows int) Scene {
	d := p.draw(step, columns, rows)
	if p.Kind != "fan" || d.current < 1 {
		return d.Scene
	}
	tips := d.vectors()
	powers := magnifications(tips, d.Scale)
	if powers[d.current] == 0 {
		return d.Scene
	}
	d.Rows, d.Strokes, d.Labels = max(rows, MinRows), nil, nil
	d.Scale *= math.Pow10(powers[d.current])
	d.aim(tips, powers)
	d.closeUp(tips, powers[d.current])
	return d.Scene
}

// magnifications returns the power of ten for each turn. A frame that moves nothing keeps that of the one before.
func magnifications(tips []Point, scale float64) []int {
	powers := make([]int, len(tips))
	for i := 1; i < len(tips); i++ {
		powers[i] = powers[i-1]
		if dots := scale * tips[i].distanceTo(tips[i-1]); dots > 0 {
			powers[i] = int(max(0, min(math.Ceil(math.Log10(shortestTurn/dots)), mostPowers)))
		}
	}
	return powers
}

// aim sets the Origin so that the current turn is in view, with all its neighbours of the same size if they fit.
func (d *drawing) aim(tips []Point, powers []int) {
	first, last := d.current, d.current
	for first > 1 && powers[first-1] == powers[d.current] {
		first--
	}
	for last+1 < len(tips) && powers[last+1] == powers[d.current] {
		last++
	}
	corner := d.corner()
	low, high := bounds(tips[first-1 : last+1])
	if d.Scale*(high.X-low.X) > 0.7*corner.X || d.Scale*(high.Y-low.Y) > corner.Y {
		low, high = bounds(tips[d.current-1 : d.current+1])
	}
	middle := low.towards(high, 0.5)
	d.Origin = Point{0.6*corner.X - d.Scale*middle.X, corner.Y/2 + d.Scale*middle.Y} // the labels need the room on the right
}

// corner returns the scene's last dot, at the bottom right.
func (s *Scene) corner() Point {
	return Point{float64(DotsAcross*s.Columns - 1), float64(DotsDown*s.Rows - 1)}
}

// closeUp draws the fan again, since its circle would be a polygon if the whole scene were only enlarged.
func (d *drawing) closeUp(tips []Point, power int) {
	p, tip, radius := plane{d.Origin, d.Scale}, tips[d.current], tips[0].length()
	degrees := func(radians float64) string { return strconv.FormatFloat(radians/degree, 'f', power+2, 64) + "°" }
	from, to := tips[d.current-1].angle(), tip.angle()

	d.clipped(Stroke{Points: p.all(Point{}, Point{X: radius}), Role: Guide})
	const pieces = 12
	inView := d.corner().length() / (d.Scale * tip.length()) // radians to either side of the tip
	onCircle := func(i int) Point { return polar(radius, to+inView*(2*float64(i)/pieces-1)) }
	for i := range pieces {
		d.clipped(Stroke{Points: p.all(onCircle(i), onCircle(i+1)), Role: Guide})
	}
	for i := range tips {
		d.clipped(Stroke{Points: p.all(tips[i], Point{}), Role: d.roleOf(i)})
		if i > 0 {
			d.clipped(Stroke{Points: p.all(tips[i-1], tips[i]), Role: d.roleOf(i)})
		}
	}
	before, after := p.at(tips[d.current-1]), p.at(tip)
	d.clipped(Stroke{Points: []Point{before, after, p.origin}, Role: Current, Filled: true})
	d.rightAngle(Current, before, p.origin, after)
	d.label(after, toTheRight, Current, degrees(to))
	d.label(before, toTheRight, d.roleOf(d.current-1), degrees(from))

	if goal, hasGoal := d.optional("goal"); hasGoal {
		if ray := d.clipped(Stroke{Points: p.all(Point{}, polar(2*tip.length(), goal*degree)), Role: Goal}); ray != nil {
			outer := slices.MaxFunc(ray, func(a, b Point) int { return int(a.distanceTo(p.origin) - b.distanceTo(p.origin)) })
			d.label(outer, toTheLeft, Goal, text.Brief(goal, 10)+"°")
		}
	}

	times := "1" + strings.Repeat("0", power%3) + strings.Repeat(",000", power/3)
	d.CloseUp = fmt.Sprintf("A turn of %s, magnified %s times", degrees(math.Abs(math.Remainder(to-from, 2*math.Pi))), times)
	d.Description = fmt.Sprintf("%s. The vector goes from %s to %s.", d.CloseUp, degrees(from), degrees(to))
}

// clipped adds the part of a straight line or a triangle that is inside the scene, and returns its points.
// A browser draws in single precision, so it would misplace a line that starts millions of dots away.
func (s *Scene) clipped(stroke Stroke) []Point {
	corner := s.corner()
	for _, depth := range []func(Point) float64{
		func(p Point) float64 { return p.X }, func(p Point) float64 { return corner.X - p.X },
		func(p Point) float64 { return p.Y }, func(p Point) float64 { return corner.Y - p.Y },
	} {
		var kept []Point
		for i, from := range stroke.Points {
			if depth(from) >= 0 {
				kept = append(kept, from)
			}
			to := stroke.Points[(i+1)%len(stroke.Points)]
			isSide := stroke.Filled || i+1 < len(stroke.Points)
			if isSide && (depth(from) >= 0) != (depth(to) >= 0) {
				kept = append(kept, from.towards(to, depth(from)/(depth(from)-depth(to))))
			}
		}
		stroke.Points = kept
	}
	if stroke.Points != nil {
		s.Strokes = append(s.Strokes, stroke)
	}
	return stroke.Points
}
