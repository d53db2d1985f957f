package picture

import (
	"cmp"
	"fmt"
	"math"
	"strings"
)

// This file has the pictures of a plane: the fan, the triangle and the circle.

// fan draws each frame's vector, and the thin triangle between it and the one before.
func (d *drawing) fan() {
	tips := d.vectors()
	low, high, reach := 0.0, 0.0, 0.0
	for _, tip := range tips {
		low, high, reach = min(low, tip.angle()), max(high, tip.angle()), max(reach, tip.length())
	}
	first, last := tips[0], tips[len(tips)-1]
	d.Description = fmt.Sprintf("A vector turns from %s to %s. Each of its %d steps adds a thin triangle.",
		coordinates(first), coordinates(last), len(tips)-1)
	d.showLargestStep(func(i int) float64 { return tips[i].angle() - tips[i-1].angle() })

	goal, hasGoal := d.optional("goal")
	goalTip, lastLabel := Point{}, " (0.0000, 0.00000)"
	if hasGoal {
		goalTip, lastLabel = polar(1.2*reach, goal*degree), " 00.00°"
	}
	circle := arc(first.length(), low, high+5*degree)
	p := d.fit(append(append([]Point{goalTip}, tips...), circle...), margins{right: len(lastLabel)})
	d.stroke(Guide, p.origin, p.at(Point{X: first.length()}))
	d.stroke(Guide, p.all(circle...)...)
	if hasGoal {
		d.stroke(Goal, p.origin, p.at(goalTip))
		d.label(p.at(goalTip), toTheRight, Goal, brief(goal)+"°")
	}

	d.stroke(d.roleOf(0), p.origin, p.at(first))
	for i := 1; i < len(tips); i++ {
		before, after := p.at(tips[i-1]), p.at(tips[i])
		d.stroke(d.roleOf(i), before, after, p.origin)
		if i == d.current {
			d.rightAngle(Current, before, p.origin, after)
		}
		if i == d.current && !hasGoal { // the triangles of a swing overlap, so shading one would hide the others
			d.Strokes = append(d.Strokes, Stroke{Points: []Point{p.origin, before, after}, Role: Current, Filled: true})
		}
	}

	// Without labels of their own, only the ends of the current step and of the whole fan have their coordinates.
	for _, i := range []int{d.current, d.current - 1, 0, len(tips) - 1} {
		if i >= 0 {
			d.label(p.at(tips[i]), toTheRight, d.roleOf(i), cmp.Or(d.Frames[i].Label, coordinates(tips[i])))
		}
	}
	for i, frame := range d.Frames {
		d.label(p.at(tips[i]), toTheRight, d.roleOf(i), frame.Label)
	}
}

// coordinates writes a side that is too small to see as ~0.
func coordinates(v Point) string {
	side := func(s float64) string {
		if s != 0 && math.Abs(s) < v.length()/1e4 {
			return "~0"
		}
		return brief(s)
	}
	return "(" + side(v.X) + ", " + side(v.Y) + ")"
}

// triangle draws the right triangle under a vector. With a radius, it also draws the triangle of the same shape that reaches that circle.
func (d *drawing) triangle() {
	frame := max(0, d.current)
	role := d.roleOf(frame)
	tip := d.vectors()[frame]
	foot := Point{X: tip.X}
	d.Description = fmt.Sprintf("A right triangle with the sides %s and %s.", brief(tip.X), brief(tip.Y))

	var circle []Point
	radius, hasCircle := d.optional("radius")
	if hasCircle {
		beyond := 5 * degree
		if radius < tip.length()/2 {
			beyond = 30 * degree
		}
		circle = arc(radius, 0, tip.angle()+beyond)
		d.Description += fmt.Sprintf(" One of the same shape reaches a circle of radius %s.", brief(radius))
	}
	p := d.fit(append(d.vectors(), circle...), margins{right: len(" y 0.00000e-00"), below: 1})
	d.stroke(role, p.all(Point{}, foot, tip, Point{})...)
	d.rightAngle(role, p.at(foot), p.origin, p.at(tip))

	d.label(p.at(foot.towards(tip, 0.5)), toTheRight, role, "y "+brief(tip.Y))
	d.label(Point{p.at(foot).X * 0.6, float64(DotsDown * d.Rows)}, centred, role, "x "+brief(tip.X))
	d.label(p.at(Point{0.6 * tip.X, 0.6*tip.Y + DotsDown/p.scale}), toTheLeft, role, d.Frames[frame].Label)
	if hasCircle {
		inner := polar(radius, tip.angle())
		d.stroke(Guide, p.all(circle...)...)
		d.Strokes = append(d.Strokes, Stroke{Points: p.all(Point{}, Point{X: inner.X}, inner), Role: Goal, Filled: radius < tip.length()/2})
		if radius > tip.length() { // the vector is then too short to close that triangle
			d.stroke(Goal, p.at(tip), p.at(inner))
		}
		d.label(Point{p.at(Point{X: radius}).X, float64(DotsDown * d.Rows)}, centred, Guide, brief(radius))
	}
}

// circle draws each frame's angle with the right triangle under it, so that mirror images show as triangles of one shape.
func (d *drawing) circle() {
	tips, names := make([]Point, len(d.Frames)), make([]string, len(d.Frames))
	span := 90 * degree
	for i, frame := range d.Frames {
		angle := d.value(i, "angle")
		tips[i], names[i] = polar(1, math.Mod(angle, 360)*degree), cmp.Or(frame.Label, brief(angle)+"°")
		if tips[i].Y < -1e-9 {
			span = 360 * degree
		} else if tips[i].X < -1e-9 {
			span = max(span, 180*degree)
		}
	}
	d.Description = "A circle with the angles " + strings.Join(names, ", then ") + "."

	circle, room := arc(1, 0, span), len(" 000.0°")
	p := d.fit(circle, margins{left: room, right: room})
	d.stroke(Guide, p.all(circle...)...)
	for angle := 0.0; angle < span+degree; angle += 90 * degree {
		d.stroke(Guide, p.origin, p.at(polar(1, angle)))
	}
	for i := len(tips) - 1; i >= 0; i-- {
		d.stroke(d.roleOf(i), p.all(Point{}, tips[i], Point{X: tips[i].X})...)
		if i == d.current {
			d.Strokes = append(d.Strokes, Stroke{Points: p.all(Point{}, Point{X: tips[i].X}, tips[i]), Role: Current, Filled: true})
		}
		where := toTheRight
		if tips[i].X < 0 {
			where = toTheLeft
		}
		d.label(p.at(tips[i]), where, d.roleOf(i), names[i])
	}
}
