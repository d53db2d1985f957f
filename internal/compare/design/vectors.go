package design

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
)

// Vectors returns test vectors for the sine and cosine, in the form that Verilog's $readmemh reads.
func (c Code) Vectors() string { return c.fill("vectors.tmpl") }

// VectorWidth returns the bits of a memory word that can hold any column of the vectors.
func (c Code) VectorWidth() int { return max(c.Width, c.AngleWidth()) }

// VectorCount returns how many vectors there are.
func (c Code) VectorCount() int { return len(c.testAngles()) }

// VectorLines returns a line for each vector, and a comment above each landmark.
func (c Code) VectorLines() string {
	var out strings.Builder
	landmarks := c.landmarks()
	for _, angle := range c.testAngles() {
		if name, found := landmarks[angle]; found {
			fmt.Fprintf(&out, "// %s:\n", name)
		}
		out.WriteString(c.vectorLine(angle))
	}
	return out.String()
}

func (t Trial) vectorLine(angle int64) string {
	sin, cos := t.path.SinCos(angle)
	return fmt.Sprintln(hex(angle, t.AngleWidth()), hex(sin, t.Width), hex(cos, t.Width))
}

func hex(word int64, width int) string {
	return fmt.Sprintf("%0*x", (width+3)/4, uint64(word)&(^uint64(0)>>(64-width)))
}

// signed returns an angle's bits as a signed number. In turns, half a turn is then negative.
func (f Format) signed(angle uint64) int64 {
	spare := 64 - f.AngleWidth()
	return int64(angle<<spare) >> spare
}

// landmarks names the angles at which a datapath is most likely to be built wrong.
func (t Trial) landmarks() map[int64]string {
	names := map[int64]string{t.WorstAt: "the worst error seen", -t.WorstAt: "the worst error seen"}
	for angle, name := range map[uint64]string{(t.QuarterTurn + 1) / 2: "pi/4", t.QuarterTurn: "pi/2", t.HalfTurn: "pi"} {
		names[t.signed(angle)] = name
		names[t.signed(-angle)] = "-" + name
	}
	names[0] = "0"
	return names
}

// testAngles returns the landmarks with their neighbours, each single bit, and an even spread.
func (t Trial) testAngles() (angles []int64) {
	const neighbours, spread = 2, 128
	add := func(angle uint64) {
		if angle <= t.HalfTurn {
			angles = append(angles, t.signed(angle), t.signed(-angle))
		}
	}
	for landmark := range t.landmarks() {
		for offset := range uint64(2*neighbours + 1) {
			add(uint64(max(landmark, -landmark)) + offset - neighbours)
		}
	}
	for bit := range t.AngleWidth() - 1 {
		add(1 << bit)
	}
	random, stripe := rand.New(rand.NewPCG(0, 0)), max(1, t.HalfTurn/spread)
	for start := uint64(0); start <= t.HalfTurn; start += stripe {
		add(start + random.Uint64N(stripe))
	}
	slices.Sort(angles)
	return slices.Compact(angles)
}
