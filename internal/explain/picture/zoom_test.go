package picture

import (
	"fmt"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

const zoomColumns, zoomRows = 56, 19

// decimalTurns makes three turns of each size, from 10^-9 up to a tenth.
func decimalTurns() (tangents []float64) {
	for j := 9; j >= 1; j-- {
		tangents = append(tangents, slices.Repeat([]float64{math.Pow10(-j)}, 3)...)
	}
	return tangents
}

// swing makes turns that halve, each towards a goal in degrees.
func swing(goal float64) (*Picture, []float64) {
	var tangents []float64
	for i, left := 1, goal*degree; i <= 33; i++ {
		t := math.Copysign(math.Ldexp(1, -i), left)
		tangents, left = append(tangents, t), left-math.Atan(t)
	}
	p := turned(tangents...)
	p.Frames[0].Values["goal"] = goal
	return p, tangents
}

// checkCloseUp holds a scene to the turn that it shows, and returns its magnification.
func checkCloseUp(t rapid.TB, p *Picture, step int, tangent float64) float64 {
	whole, s := p.Draw(step, zoomColumns, zoomRows), p.Zoom(step, zoomColumns, zoomRows)
	if s.CloseUp == "" {
		if !reflect.DeepEqual(s, whole) || math.Abs(tangent) < 0.02 {
			t.Fatalf("step %d, of %g, is neither magnified nor as Draw has it", step, tangent)
		}
		return 1
	}
	for _, stroke := range s.Strokes {
		for _, at := range stroke.Points {
			if !(at.X > -0.1 && at.X < DotsAcross*zoomColumns && at.Y > -0.1 && at.Y < DotsDown*zoomRows) {
				t.Fatalf("step %d has the point %v", step, at)
			}
		}
	}

	was, is := p.Frames[step-1].Values, p.Frames[step].Values
	current := strokesOf(s, false, Current)
	ray, side := from(current[0].Points[1], current[0].Points[0]), from(current[1].Points[0], current[1].Points[1])
	times := side.length() / (whole.Scale * math.Hypot(is["x"]-was["x"], is["y"]-was["y"]))
	said := fmt.Sprintf("magnified %.0f times", math.Pow10(int(math.Round(math.Log10(times)))))
	if side.length() < 2.9 || side.length() > 30.1 || !strings.HasSuffix(strings.ReplaceAll(s.CloseUp, ",", ""), " "+said) ||
		math.Abs(math.Remainder(math.Log10(times), 1)) > 0.001 {
		t.Fatalf("step %d is %g dots long, which is magnified %g times, and says %q", step, side.length(), times, s.CloseUp)
	}
	var turn float64
	if _, err := fmt.Sscanf(s.CloseUp, "A turn of %g°", &turn); err != nil || math.Abs(turn*degree/math.Atan(math.Abs(tangent))-1) > 0.005 {
		t.Fatalf("a turn of atan(%g) says %q", tangent, s.CloseUp)
	}
	before, after := math.Atan2(was["y"], was["x"]), math.Atan2(is["y"], is["x"])
	if math.Abs(ray.angle()-after) > 0.002 || math.Abs(side.angle()-before-math.Copysign(math.Pi/2, tangent)) > 0.002 {
		t.Fatalf("step %d goes from %g to %g, but its ray is at %g and its side at %g", step, before, after, ray.angle(), side.angle())
	}
	for i, angle := range []float64{after, before} {
		var written float64
		if _, err := fmt.Sscanf(s.Labels[i].Text, "%g°", &written); err != nil || math.Abs(written-angle/degree) > turn/20 {
			if len(s.Labels) > 2 || i == 0 { // two tips on one row share the first label
				t.Fatalf("step %d labels %g° as %q", step, angle/degree, s.Labels[i].Text)
			}
		}
		if math.Abs(side.Y) < DotsDown {
			break
		}
	}
	if shaded := strokesOf(s, true, Current); len(shaded) != 1 || !slices.Contains(shaded[0].Points, current[1].Points[0]) {
		t.Fatalf("step %d shades %v", step, shaded)
	}
	return times
}

func TestTheZoomFollowsTurnsThatGrowTenfold(t *testing.T) {
	tangents := decimalTurns()
	p := turned(tangents...)
	for i, tangent := range tangents {
		if times := checkCloseUp(t, p, i+1, tangent); math.Abs(times*tangent-0.1) > 0.001 {
			t.Errorf("a turn of %g is magnified %g times", tangent, times)
		}
		if s := p.Zoom(i+1, zoomColumns, zoomRows); i%3 > 0 && s.Origin != p.Zoom(i, zoomColumns, zoomRows).Origin {
			t.Errorf("the view moves between turns of %g", tangent)
		}
	}
	for _, step := range []int{-1, 0, AllSteps} {
		if s := p.Zoom(step, zoomColumns, zoomRows); !reflect.DeepEqual(s, p.Draw(step, zoomColumns, zoomRows)) {
			t.Errorf("step %d says %q", step, s.CloseUp)
		}
	}
}

func TestTheZoomFollowsASwingAboutItsGoal(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		goal := rapid.Float64Range(1, 45).Draw(t, "goal")
		p, tangents := swing(goal)
		step := rapid.IntRange(1, len(tangents)).Draw(t, "step")
		checkCloseUp(t, p, step, tangents[step-1])

		s, v := p.Zoom(step, zoomColumns, zoomRows), p.Frames[step].Values
		if s.CloseUp == "" {
			return
		}
		ray, tip := strokesOf(s, false, Goal)[0].Points, strokesOf(s, false, Current)[0].Points[0]
		along, toTip := from(ray[0], ray[1]), from(ray[0], tip)
		drawn := (along.X*toTip.Y - along.Y*toTip.X) / along.length()
		if want := s.Scale * (v["y"]*math.Cos(goal*degree) - v["x"]*math.Sin(goal*degree)); math.Abs(drawn-want) > 0.1 {
			t.Fatalf("the tip is %g dots from the goal's ray, not %g", drawn, want)
		}
	})
}

func TestACloseUpKeepsTheCircleRound(t *testing.T) {
	p := turned(0.01, 0.01, 0.01)
	s := p.Zoom(2, zoomColumns, zoomRows)
	var heights []float64
	for _, stroke := range strokesOf(s, false, Guide)[1:] { // the first is the axis
		for _, at := range stroke.Points {
			if off := from(s.Origin, at).length() - 5*s.Scale; math.Abs(off) > 0.1 {
				t.Errorf("%v is %g dots off the circle", at, off)
			}
			heights = append(heights, at.Y)
		}
	}
	if !near(slices.Min(heights), 0) || !near(slices.Max(heights), DotsDown*zoomRows-1) {
		t.Errorf("the circle crosses the scene at the heights %v", heights)
	}
}

func TestTheZoomMovesWithARunOfTurnsTooLongToShowAtOnce(t *testing.T) {
	p := turned(slices.Repeat([]float64{0.001}, 40)...)
	for step := 1; step <= 40; step++ {
		checkCloseUp(t, p, step, 0.001)
	}
	if s := p.Zoom(AllSteps, zoomColumns, zoomRows); !strings.Contains(s.CloseUp, "magnified 100 times") {
		t.Errorf("a whole fan that is too thin to see says %q", s.CloseUp)
	}
}

func TestAnyFanZoomsToFinitePoints(t *testing.T) {
	number := rapid.SampledFrom([]float64{0, 1, -1, 1 + 1e-15, 1 + 1e-9, 1e-9, 1e-300, Largest, -Largest})
	rapid.Check(t, func(t *rapid.T) {
		frame := rapid.Custom(func(t *rapid.T) values {
			return values{"x": number.Draw(t, "x"), "y": number.Draw(t, "y"), "goal": number.Draw(t, "goal")}
		})
		p := pictureOf("fan", rapid.SliceOfN(frame, 1, 4).Draw(t, "frames")...)
		for step := range p.Frames {
			s := p.Zoom(step, zoomColumns, zoomRows)
			if all := fmt.Sprint(s); strings.Contains(all, "NaN") || strings.Contains(all, "Inf") {
				t.Fatalf("step %d: %s", step, all)
			}
		}
	})
}
