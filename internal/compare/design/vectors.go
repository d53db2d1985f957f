package design

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"

	"bcd35/internal/host/text"
)

// Vectors returns test vectors for cordic_sincos, in the form that Verilog's $readmemh reads.
func (d *Design) Vectors() string {
	p := d.datapath
	angles := d.testAngles()
	var out strings.Builder
	fmt.Fprintf(&out, `// Test vectors for cordic_sincos, made by: %s
// %d lines of: angle sine cosine. Angles are in radians, and rise from -pi to pi.
// Words are hexadecimal two's complement, %d bits wide with %d after the point; %s.
//
//   reg signed [%d:0] vectors [0:%d];  // line n is words 3n, 3n+1 and 3n+2
//   initial $readmemh("FILE", vectors);
`, d.command(), len(angles), d.Width, d.Bits, text.Counted(d.Iterations, "iteration"), d.Width-1, 3*len(angles)-1)

	landmarks := d.landmarks()
	digits, mask := (d.Width+3)/4, ^uint64(0)>>(64-d.Width)
	for _, angle := range angles {
		if name, found := landmarks[angle]; found {
			fmt.Fprintf(&out, "// %s:\n", name)
		}
		sin, cos := p.SinCos(angle)
		fmt.Fprintf(&out, "%0*x %0*x %0*x\n", digits, uint64(angle)&mask, digits, uint64(sin)&mask, digits, uint64(cos)&mask)
	}
	return out.String()
}

// landmarks names the angles at which a datapath is most likely to be built wrong.
func (d *Design) landmarks() map[int64]string {
	p := d.datapath
	names := map[int64]string{d.WorstAt: "the worst error", -d.WorstAt: "the worst error"}
	for angle, name := range map[int64]string{p.Table[0]: "pi/4", p.HalfPi: "pi/2", p.Pi: "pi"} {
		names[angle], names[-angle] = name, "-"+name
	}
	names[0] = "0"
	return names
}

// testAngles returns the landmarks with their neighbours, each single bit, and an even spread.
func (d *Design) testAngles() (angles []int64) {
	const neighbours, spread = 2, 128
	p := d.datapath
	add := func(angle int64) {
		if angle >= 0 && angle <= p.Pi {
			angles = append(angles, angle, -angle)
		}
	}
	for landmark := range d.landmarks() {
		for angle := landmark - neighbours; angle <= landmark+neighbours; angle++ {
			add(angle)
		}
	}
	for bit := range d.Width - 1 {
		add(1 << bit)
	}
	random, stripe := rand.New(rand.NewPCG(0, 0)), max(1, p.Pi/spread)
	for start := int64(0); start <= p.Pi; start += stripe {
		add(start + random.Int64N(stripe))
	}
	slices.Sort(angles)
	return slices.Compact(angles)
}
