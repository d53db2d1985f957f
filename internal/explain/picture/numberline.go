package picture

import (
	"fmt"
	"math"

	"bcd35/internal/host/text"
)

// A stretch is the part of the number line that one row of the picture shows.
type stretch struct {
	first, last int // its frames; the hops are between them
	low, high   float64
}

// numberLine draws each step as a hop. Once the hops get small, the gap that is left to the goal is magnified on a row of its own.
func (d *drawing) numberLine() {
	last := len(d.Frames) - 1
	goal, hasGoal := d.optional("goal")
	if !hasGoal {
		goal = d.value(last, "at")
	}
	d.Description = fmt.Sprintf("A number line with %s, from %s towards %s.",
		text.Counted(last, "hop"), brief(d.value(0, "at"))+d.Unit, brief(goal)+d.Unit)
	d.showLargestStep(func(i int) float64 { return d.value(i, "at") - d.value(i-1, "at") })

	// A row has a line of labels, then its hops, and then a line that leads to the next row.
	stretches, height := d.stretches(goal), 3
	if d.Rows+1 >= 4*min(len(stretches), 4) || d.Rows >= 7 && d.turnsBack() {
		height = 4
	}
	shown := min(len(stretches), (d.Rows+1)/height)
	d.Rows = shown*height - 1
	top := 0
	for top+shown < len(stretches) && stretches[top+shown-1].last < d.current {
		top++
	}
	for row, s := range stretches[top : top+shown] {
		labels, base := float64(DotsDown*row*height), float64(DotsDown*((row+1)*height-1)-1)
		d.hops(s, goal, labels, base)
		if row+1 < shown {
			next, below := stretches[top+row+1], base+DotsDown
			wedge := []Point{
				{d.across(s, next.low), base}, {d.across(next, next.low), below},
				{d.across(next, next.high), below}, {d.across(s, next.high), base},
			}
			d.stroke(Guide, wedge[0], wedge[1])
			d.stroke(Guide, wedge[3], wedge[2])
			d.Strokes = append(d.Strokes, Stroke{Points: wedge, Role: Guide, Filled: true, SVGOnly: true})
			d.label(Point{d.across(s, s.high), base + DotsDown}, toTheLeft, Guide, "magnified")
		}
	}
}

// turnsBack reports whether hops go both ways. They overlap then, and must be taller to be told apart.
func (d *drawing) turnsBack() bool {
	for i := 2; i < len(d.Frames); i++ {
		if (d.value(i, "at")-d.value(i-1, "at"))*(d.value(1, "at")-d.value(0, "at")) < 0 {
			return true
		}
	}
	return false
}

// stretches begins a new one where the label changes and all that is left would fit in a quarter of the last.
func (d *drawing) stretches(goal float64) (all []stretch) {
	const resolution = 1e-12 // of the numbers that are drawn
	for i := 0; i == 0 || i < len(d.Frames)-1; i++ {
		rest := stretch{i, len(d.Frames) - 1, goal, goal}
		for j := i; j <= rest.last; j++ {
			rest.low, rest.high = min(rest.low, d.value(j, "at")), max(rest.high, d.value(j, "at"))
		}
		if i == 0 {
			all = []stretch{rest}
			continue
		}
		latest, width := &all[len(all)-1], rest.high-rest.low
		if d.Frames[i+1].Label != d.Frames[i].Label && width < (latest.high-latest.low)/4 && width > resolution*math.Abs(goal) {
			latest.last = i
			all = append(all, rest)
		}
	}
	return all
}

// across returns the place of a value in a row, in dots.
func (d *drawing) across(s stretch, value float64) float64 {
	return float64(DotsAcross*d.Columns-1) * (value - s.low) / max(s.high-s.low, 1/Largest)
}

// hops draws one row. Its labels and its line stand so many dots from the top.
func (d *drawing) hops(s stretch, goal, labels, base float64) {
	x := func(frame int) float64 { return d.across(s, d.value(frame, "at")) }
	digits := 3 // and as many more as the two ends have in common
	if size := max(math.Abs(s.low), math.Abs(s.high)); s.high > s.low {
		digits += min(12, int(math.Log10(size/(s.high-s.low))+0.7))
	}
	tallest := base - labels - DotsDown
	d.stroke(Guide, Point{d.across(s, s.low), base}, Point{d.across(s, s.high), base})
	d.stroke(Goal, Point{d.across(s, goal), base}, Point{d.across(s, goal), base - tallest})
	d.label(Point{d.across(s, goal), labels}, centred, Goal, text.Brief(goal, digits+1)+d.Unit)
	d.label(Point{x(s.first), labels}, centred, Guide, text.Brief(d.value(s.first, "at"), digits+1)+d.Unit)

	start := s.first // of the hops that share a label
	for i := s.first + 1; i <= s.last; i++ {
		d.stroke(d.roleOf(i), hop(x(i-1), x(i), base, tallest)...)
		if label := d.Frames[i].Label; i == s.last || d.Frames[i+1].Label != label {
			if i-start > 1 && label != "" {
				label = fmt.Sprintf("%s, %d times", label, i-start)
			}
			d.label(Point{(x(start) + x(i)) / 2, labels}, centred, min(d.roleOf(start+1), Done), label)
			start = i
		}
	}
}

// hop returns half an ellipse that stands on the line. In a row too low for a curve to be made out, it is a box.
func hop(from, to, base, tallest float64) (points []Point) {
	if tallest < DotsDown {
		return []Point{{from, base}, {from, base - tallest}, {to, base - tallest}, {to, base}}
	}
	const segments = 12
	height := min(tallest, math.Abs(to-from)/2)
	for i := range segments {
		p := polar(1, math.Pi*float64(i)/segments)
		points = append(points, Point{from + (to-from)*(1-p.X)/2, base - height*p.Y})
	}
	return append(points, Point{to, base})
}
