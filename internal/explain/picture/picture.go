// Package picture draws the figure of a phase from the numbers that the machine had.
// A Picture is those numbers. Draw makes a Scene of strokes and labels from it, which the terminal and the web page both show.
package picture

import (
	"math"
	"sort"
)

// A Picture is the frames that a phase's .picture directives gave. It has one at least.
type Picture struct {
	Kind   string // one of notes.PictureKinds
	Unit   string // of a number line
	Frames []Frame
}

// A Frame is the state of a picture after one step.
type Frame struct {
	Cycle   int
	Values  map[string]float64 // by setting
	Label   string
	Caption []string // how the step was made
}

// Largest is the size of the largest value that can be drawn, and its reciprocal that of the smallest picture.
const Largest = 1e150

// AllSteps is the step that shows every frame as done, and highlights the largest step.
const AllSteps = math.MaxInt

// StepAt returns the index of the latest frame at a cycle, or -1 before the first.
func (p *Picture) StepAt(cycle int) int {
	return sort.Search(len(p.Frames), func(i int) bool { return p.Frames[i].Cycle > cycle }) - 1
}

// MinColumns and MinRows are the least room for a picture, in characters.
const MinColumns, MinRows = 30, 5

var kinds = map[string]func(*drawing){
	"circle":   (*drawing).circle,
	"line":     (*drawing).numberLine,
	"fan":      (*drawing).fan,
	"triangle": (*drawing).triangle,
}

// Draw shows the picture at a step, in at most so many characters. The scene's size does not depend on the step.
func (p *Picture) Draw(step, columns, rows int) Scene { return p.draw(step, columns, rows).Scene }

func (p *Picture) draw(step, columns, rows int) drawing {
	d := drawing{Picture: p, Scene: Scene{Columns: max(columns, MinColumns), Rows: max(rows, MinRows)}, step: step, current: step}
	if step == AllSteps {
		d.current = len(p.Frames) - 1
	}
	kinds[p.Kind](&d)
	if d.current >= 0 {
		d.Caption = p.Frames[d.current].Caption
	}
	return d
}

// A drawing is a Scene that is being made.
type drawing struct {
	*Picture
	Scene
	step    int // the latest frame that is done
	current int // the frame that stands out
}

func (d *drawing) value(frame int, setting string) float64 { return d.Frames[frame].Values[setting] }

// vectors returns the x and y of each frame.
func (d *drawing) vectors() []Point {
	vectors := make([]Point, len(d.Frames))
	for i := range vectors {
		vectors[i] = Point{d.value(i, "x"), d.value(i, "y")}
	}
	return vectors
}

// optional returns a setting from the last frame that has it.
func (d *drawing) optional(setting string) (value float64, given bool) {
	for _, frame := range d.Frames {
		if v, ok := frame.Values[setting]; ok {
			value, given = v, true
		}
	}
	return value, given
}

func (d *drawing) roleOf(frame int) Role {
	switch {
	case frame == d.current:
		return Current
	case frame <= d.step:
		return Done
	}
	return Ahead
}

// showLargestStep makes the largest step stand out in a whole picture. Of steps that are much the same, it takes the last.
func (d *drawing) showLargestStep(sizeOf func(frame int) float64) {
	largest := 0.0
	for i := 1; i < len(d.Frames) && d.step == AllSteps; i++ {
		if size := math.Abs(sizeOf(i)); size > 0.99*largest {
			d.current, largest = i, size
		}
	}
}
