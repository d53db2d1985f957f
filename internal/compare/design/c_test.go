package design

import (
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"bcd35/internal/compare/cordic2"
)

// edgeDesigns fill each integer type to its last bit, or just need it.
var edgeDesigns = []struct {
	bits, iterations int
	cType            string
}{
	{4, 1, "int8_t"}, {5, 6, "int8_t"}, {6, 5, "int16_t"}, {13, 14, "int16_t"},
	{14, 12, "int32_t"}, {29, 30, "int32_t"}, {30, 27, "int64_t"}, {61, 62, "int64_t"},
}

// unmeasured spares the tests of a design's files the search.
func unmeasured(bits, iterations int) *Design {
	return newDesign(cordic2.NewDatapath(iterations, bits), 0.5, Measurement{}, PolarMeasurement{})
}

func findCompiler(t *testing.T) string {
	for _, name := range []string{"gcc", "clang", "cc"} {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	t.Skip("the generated C is not tested, since there is no gcc, clang or cc on the PATH")
	return ""
}

// build compiles the design's C with the driver, so that any warning or undefined behaviour is a failure.
func build(t *testing.T, compiler string, d *Design) (program string) {
	folder := t.TempDir()
	if err := os.WriteFile(filepath.Join(folder, "cordic.c"), []byte(d.C()), 0o666); err != nil {
		t.Fatal(err)
	}
	program = filepath.Join(folder, "driver.exe")
	// Trapping needs no run-time library, which some systems lack.
	flags := "-std=c99 -pedantic -Wall -Wextra -Wshadow -Wmissing-prototypes -Werror -fsanitize=undefined -fsanitize-undefined-trap-on-error"
	out, err := exec.Command(compiler, append(strings.Fields(flags), "-I", folder, "-o", program, "testdata/driver.c")...).CombinedOutput()
	if err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
	return program
}

// inputPairs returns every pair of the awkward words, the type's own limits among them, and some at random.
func inputPairs(p *cordic2.Datapath) (pairs [][2]int64) {
	most := int64(math.MaxInt64) >> (64 - typeBits(p))
	words := []int64{-most - 1, -most, most}
	for _, edge := range []int64{0, p.One() / 2, p.One(), p.HalfPi, p.Pi} {
		words = append(words, edge-1, edge, edge+1, -edge-1, -edge, -edge+1)
	}
	for _, a := range words {
		for _, b := range words {
			pairs = append(pairs, [2]int64{a, b})
		}
	}
	random := rand.New(rand.NewPCG(3, 5))
	for range 2000 {
		shift := 64 - p.Width() + random.IntN(p.Bits)*random.IntN(2) // half of them are short
		pairs = append(pairs, [2]int64{int64(random.Uint64()) >> shift, int64(random.Uint64()) >> (shift + 2)})
	}
	return pairs
}

func TestTheCIsTheGoBitForBit(t *testing.T) {
	compiler := findCompiler(t)
	for _, c := range edgeDesigns {
		t.Run(fmt.Sprint(c.bits, "bits"), func(t *testing.T) {
			t.Parallel()
			d := unmeasured(c.bits, c.iterations)
			if !strings.Contains(d.C(), "typedef "+c.cType+" cordic_t;") {
				t.Errorf("the type is %s, want %s", d.CType, c.cType)
			}
			var input strings.Builder
			pairs := inputPairs(d.datapath)
			for _, pair := range pairs {
				fmt.Fprintln(&input, pair[0], pair[1])
			}
			driver := exec.Command(build(t, compiler, d))
			driver.Stdin = strings.NewReader(input.String())
			out, err := driver.Output()
			lines := slices.Collect(strings.Lines(string(out)))
			if err != nil || len(lines) != len(pairs) {
				t.Fatalf("%d of %d lines: %v", len(lines), len(pairs), err)
			}
			for i, pair := range pairs {
				sin, cos := d.datapath.SinCos(pair[0])
				length, angle := d.datapath.Polar(pair[0], pair[1])
				if want := fmt.Sprintln(sin, cos, length, angle); strings.TrimSpace(lines[i]) != strings.TrimSpace(want) {
					t.Fatalf("for %d the C gives %sand the Go %s", pair, lines[i], want)
				}
			}
		})
	}
}

func TestVectorsHoldTheLandmarksAndTheirNeighbours(t *testing.T) {
	for _, c := range edgeDesigns {
		d := unmeasured(c.bits, c.iterations)
		p, spare := d.datapath, 64-d.Width
		var angles []int64
		for line := range strings.Lines(d.Vectors()) {
			if strings.HasPrefix(line, "//") {
				continue
			}
			var words []int64
			for field := range strings.FieldsSeq(line) {
				word, err := strconv.ParseUint(field, 16, d.Width)
				if err != nil {
					t.Fatal(err)
				}
				words = append(words, int64(word)<<spare>>spare)
			}
			if sin, cos := p.SinCos(words[0]); !slices.Equal(words[1:], []int64{sin, cos}) {
				t.Errorf("%d bits: %s is not %d and %d", c.bits, line, sin, cos)
			}
			angles = append(angles, words[0])
		}
		if len(angles) < 100 || !strings.Contains(d.Vectors(), fmt.Sprintf("[%d:0] vectors [0:%d]", c.bits+2, 3*len(angles)-1)) {
			t.Errorf("%d bits: %d lines are too few, or not what the header declares", c.bits, len(angles))
		}
		for _, want := range []int64{0, 1, p.HalfPi - 1, p.HalfPi, p.HalfPi + 1, p.Pi - 1, p.Pi} {
			if !slices.Contains(angles, want) || !slices.Contains(angles, -want) {
				t.Errorf("%d bits: ±%d is missing", c.bits, want)
			}
		}
	}
}
