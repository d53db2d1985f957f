package design

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"bcd35/internal/compare/cordic2"
	"bcd35/internal/host/text"
)

// simulate runs the module's own test bench, which also checks its latency.
func simulate(t *testing.T, c Code, vectors string, flags ...string) string {
	w := newWorkshop(t, "trig.v", c.Verilog(), "trig.hex", vectors)
	warnings := w.run(`iverilog -g2005 -Wall -DTRIG_VECTORS="trig.hex"`, strings.Join(flags, " "), "-o simulation trig.v")
	return warnings + w.run("vvp -n simulation")
}

func TestTheVerilogIsTheGoBitForBit(t *testing.T) {
	cordics := slices.DeleteFunc(edgeTrials(), func(t Trial) bool { return t.Degree != 0 })
	eachEdge(t, cordics, func(t *testing.T, c Code) {
		// Narrow designs get every word, and the others the awkward ones and some at random. Both include words beyond π.
		angles := awkwardWords(c.Format, c.AngleWidth())
		random := rand.New(rand.NewPCG(1, 2))
		for n := range uint64(4096 / c.Iterations) {
			angles = append(angles, c.signed(n), c.signed(random.Uint64()))
		}
		var vectors strings.Builder
		for _, angle := range angles {
			vectors.WriteString(c.vectorLine(angle))
		}
		got := simulate(t, c, vectors.String(), fmt.Sprint("-Ptrig_sincos_test.COUNT=", len(angles)))
		if !strings.HasPrefix(got, fmt.Sprintf("PASS: %d vectors", len(angles))) {
			t.Error(got)
		}
	})
}

func TestTheVerilogsTestBenchPassesItsVectorsAndNoOthers(t *testing.T) {
	for _, trial := range []Trial{cordicTrial(17, 16, 0), cordicTrial(10, 9, 16), cordicTrial(17, 16, 16)} {
		c := codeOf(trial, "trig", "")
		if got := simulate(t, c, c.Vectors()); !strings.HasPrefix(got, "PASS") {
			t.Error(got)
		}
		right := c.vectorLine(1)
		wrong := strings.Replace(c.Vectors(), right, fmt.Sprintln(strings.Fields(right)[0], strings.Fields(right)[1], 0), 1)
		if got := simulate(t, c, wrong); !strings.Contains(got, "FAIL: 1 errors") {
			t.Errorf("with a wrong cosine: %s", got)
		}
	}
}

func TestTheVerilogFollowsGapsInItsInputAndIsEmptiedByReset(t *testing.T) {
	c := codeOf(cordicTrial(4, 2, 0), "trig", "")
	w := newWorkshop(t, "trig.v", c.Verilog())
	w.run("iverilog -g2005 -o simulation gaps.v trig.v")
	// The latency is 5. The reset comes when the last two angles are still inside.
	if got, want := strings.TrimSpace(w.run("vvp -n simulation")), "00000101100000000000"; got != want {
		t.Errorf("out_valid is %s, want %s", got, want)
	}
}

// The Verilog keeps one bit less of z after each turn.
func TestZFitsItsNarrowingRegisters(t *testing.T) {
	for bits := LeastBits; bits <= cordic2.WidestBits; bits++ {
		for _, angleBits := range []int{0, 64} {
			d := cordic2.NewDatapath(bits+1, bits, angleBits)
			low, high := int64(0), d.RightAngle()+1
			for i, entry := range d.Table[:bits] { // z is not used after the last turn
				low, high = min(low+entry, -entry), max(high-entry, entry-1)
				if limit := int64(1) << (d.Width() - 2 - i); low < -limit || high >= limit {
					t.Errorf("%d bits, angles of %d: after turn %d, z is from %d to %d", bits, angleBits, i, low, high)
				}
			}
		}
	}
}

var lookupTables = text.Pattern(`SB_LUT4 +(\d+)|(\d+) +SB_LUT4`)

// BenchmarkFPGA gives the sizes in docs/design.md.
func BenchmarkFPGA(b *testing.B) {
	for _, r := range []Request{radians(1e-2), radians(1e-4), turns(1e-4), radians(1e-7)} {
		c := codeOf(cheapestFor(b, r), "trig", "")
		b.Run(fmt.Sprint(FormatTarget(r.Error), "/turns=", r.Turns), func(b *testing.B) {
			w := newWorkshop(b, "trig.v", c.Verilog(), "script.ys", "read_verilog trig.v; synth_ice40 -top trig_sincos")
			found := lookupTables().FindStringSubmatch(w.run("yosys -s script.ys"))
			if found == nil {
				b.Fatal("yosys counted no LUTs")
			}
			luts, _ := strconv.Atoi(found[1] + found[2])
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(float64(luts), "LUTs")
			b.ReportMetric(float64(c.Latency()), "clocks")
		})
	}
}
