package design

import (
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"bcd35/internal/host/text"
	"bcd35/internal/testkit"
)

// strictFlags make any warning a failure.
const strictFlags = "-pedantic -Wall -Wextra -Wconversion -Wsign-conversion -Wshadow -Wundef -Werror"

// edgeTrials fill each integer type to its last bit or just need it, and take each branch of the templates.
func edgeTrials() []Trial {
	return []Trial{
		cordicTrial(4, 1, 0), cordicTrial(5, 6, 0), cordicTrial(6, 5, 0), cordicTrial(13, 14, 0),
		cordicTrial(14, 12, 0), cordicTrial(29, 30, 0), cordicTrial(30, 27, 0), cordicTrial(61, 62, 0),
		cordicTrial(5, 6, 8), cordicTrial(8, 9, 8), cordicTrial(10, 11, 16), cordicTrial(17, 16, 16),
		cordicTrial(29, 30, 32), cordicTrial(35, 33, 32), cordicTrial(38, 36, 64), cordicTrial(61, 62, 64),
		NewTable(6, 2, 1, 8).trial(), NewTable(14, 5, 1, 8).trial(), NewTable(14, 6, 1, 16).trial(), NewTable(23, 8, 1, 16).trial(),
		NewTable(17, 8, 1, 32).trial(), NewTable(30, 8, 2, 32).trial(), NewTable(33, 9, 2, 32).trial(),
	}
}

// codeOf spares the tests of a design's files the search.
func codeOf(trial Trial, name, header string) Code {
	d := &Design{Request: Request{Error: 0.5, Method: ByCORDIC}, Trial: trial, Polar: &PolarMeasurement{}}
	if trial.Degree != 0 {
		d.Method = ByTable
	}
	return Code{d, name, header}
}

func eachEdge(t *testing.T, trials []Trial, test func(*testing.T, Code)) {
	for _, trial := range trials {
		t.Run(fmt.Sprint(trial.Bits, "_", trial.TableEntries, "_", trial.AngleBits), func(t *testing.T) {
			t.Parallel()
			test(t, codeOf(trial, "trig", ""))
		})
	}
}

// A workshop is a folder in which to build and run generated code.
type workshop struct {
	testing.TB
	folder string
}

// newWorkshop holds a copy of testdata, and more files given as pairs of a name and a content.
func newWorkshop(t testing.TB, files ...string) workshop {
	w := workshop{t, t.TempDir()}
	if err := os.CopyFS(w.folder, os.DirFS("testdata")); err != nil {
		t.Fatal(err)
	}
	for pair := range slices.Chunk(files, 2) {
		if err := os.WriteFile(filepath.Join(w.folder, pair[0]), []byte(pair[1]), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	return w
}

// try runs a program that is installed, or one in the folder if its name begins with "./".
func (w workshop) try(program string, args ...string) (output string, err error) {
	if !strings.HasPrefix(program, "./") {
		program = testkit.Need(w, program)
	}
	command := exec.CommandContext(w.Context(), program, args...)
	command.Dir = w.folder
	out, err := command.CombinedOutput()
	return string(out), err
}

// run runs a command that must succeed. Its words are split at spaces.
func (w workshop) run(parts ...string) (output string) {
	w.Helper()
	words := strings.Fields(strings.Join(parts, " "))
	output, err := w.try(words[0], words[1:]...)
	if err != nil {
		w.Fatalf("%s: %v\n%s", words, err, output)
	}
	return output
}

// awkwardWords returns the edges of a format and of an integer with so many bits, with their neighbours.
func awkwardWords(f Format, bits int) (words []int64) {
	for _, edge := range []int64{0, f.One() / 2, f.One(), int64(f.QuarterTurn), int64(f.HalfTurn), 1 << (bits - 1)} {
		for _, word := range []int64{edge - 1, edge, edge + 1, -edge - 1, -edge, -edge + 1} {
			words = append(words, word<<(64-bits)>>(64-bits))
		}
	}
	return words
}

// testInputs returns rows of an angle, x and y: the awkward ones, and some at random of every size.
func testInputs(f Format, count int) (rows [][3]int64) {
	angleBits := f.AngleBits
	if !f.InTurns() {
		angleBits = f.TypeBits()
	}
	angles, sides := awkwardWords(f, angleBits), awkwardWords(f, f.TypeBits())
	for i := range min(len(sides)*len(sides), count/2) {
		rows = append(rows, [3]int64{angles[i%len(angles)], sides[i%len(sides)], sides[(i+i/len(sides))%len(sides)]})
	}
	random := rand.New(rand.NewPCG(3, 5))
	for len(rows) < count {
		shift := 64 - f.TypeBits() + random.IntN(f.TypeBits())
		rows = append(rows, [3]int64{f.signed(random.Uint64()), int64(random.Uint64()) >> shift, int64(random.Uint64()) >> shift})
	}
	return rows
}

// driverFiles returns the files that testdata/driver.c needs, and what it must then print.
func driverFiles(c Code, count int) (files, want []string) {
	var inputs strings.Builder
	for _, row := range testInputs(c.Format, count) {
		fmt.Fprintf(&inputs, "{%#xu, %#xu, %#xu},\n", uint64(row[0]), uint64(row[1]), uint64(row[2]))
		var length, angle int64
		if c.CORDIC() != nil {
			length, angle = c.CORDIC().Polar(row[1], row[2])
		}
		sin, cos := c.path.SinCos(row[0])
		if c.InTurns() {
			angle &= int64(2*c.HalfTurn - 1) // The C's angle is unsigned.
		}
		want = append(want, hex(sin, 64)+hex(cos, 64)+hex(length, 64)+hex(angle, 64))
	}
	return []string{"trig.c", c.C(), "inputs.h", inputs.String()}, want
}

func checkDriver(t *testing.T, c Code, output string, want []string) {
	t.Helper()
	got := results().FindAllString(output, -1)
	if len(got) != len(want) {
		t.Fatalf("%d of %d lines:\n%s", len(got), len(want), output)
	}
	for i, row := range testInputs(c.Format, len(want)) {
		if got[i] != want[i] {
			t.Fatalf("for %d the C gives\n%s and the Go\n%s", row, got[i], want[i])
		}
	}
}

var results = text.Pattern(`[0-9a-f]{64}`)

func TestTheCIsTheGoBitForBit(t *testing.T) {
	eachEdge(t, edgeTrials(), func(t *testing.T, c Code) {
		files, want := driverFiles(c, 3000)
		w := newWorkshop(t, files...)
		// Trapping needs no run-time library, which some systems lack.
		const sanitizer = "-fsanitize=undefined -fsanitize-undefined-trap-on-error"
		w.run("gcc -std=c99", strictFlags, sanitizer, "-Wmissing-prototypes -o driver.exe driver.c")
		checkDriver(t, c, w.run("./driver.exe"), want)
	})
}

func TestEveryDesignCompilesAsCPlusPlus(t *testing.T) {
	var all strings.Builder
	for i, trial := range edgeTrials() {
		all.WriteString(codeOf(trial, fmt.Sprint("trig", i), "").C())
	}
	w := newWorkshop(t, "all.cpp", all.String())
	w.run("g++ -fsyntax-only", strictFlags, "all.cpp")
	w.run("avr-g++ -mmcu=atmega328p -std=gnu++11 -Wall -Wextra -Werror -fsyntax-only all.cpp")
}

func TestThreeDesignsDropIntoOneCPlusPlusProgram(t *testing.T) {
	rough, wave := codeOf(cheapestFor(t, radians(1e-2)), "rough", "rough.h"), codeOf(cheapestFor(t, table(1e-4)), "Wave", "my wave.h")
	alone := codeOf(cheapestFor(t, turns(1e-7)), DefaultName, "")
	w := newWorkshop(t, "rough.c", rough.C(), "rough.h", rough.H(), "wave.c", wave.C(), "my wave.h", wave.H(), "cordic.c", alone.C())
	w.run("gcc -std=c99 -c", strictFlags, "rough.c wave.c")
	w.run("g++", strictFlags, "-o project.exe project.cpp rough.o wave.o")
	if got, want := strings.TrimSpace(w.run("./project.exe")), "length 3.1 at 20 degrees, 0.500 -0.500 0.866025"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestTheCRefusesAnotherDesignsHeader(t *testing.T) {
	ours := codeOf(cordicTrial(17, 16, 16), "trig", "trig.h")
	for _, other := range []Code{
		codeOf(cordicTrial(18, 16, 16), "trig", "trig.h"), codeOf(cordicTrial(17, 15, 16), "trig", "trig.h"),
		codeOf(cordicTrial(17, 16, 32), "trig", "trig.h"), codeOf(NewTable(17, 6, 1, 16).trial(), "trig", "trig.h"),
		codeOf(ours.Trial, "TRIG", "trig.h"), codeOf(ours.Trial, "other", "trig.h"),
	} {
		out, err := newWorkshop(t, "trig.c", ours.C(), "trig.h", other.H()).try("gcc", "-fsyntax-only", "trig.c")
		if err == nil || !strings.Contains(out, "another design") {
			t.Errorf("with the header of %s, %s: %v\n%s", other.Name, other.Trial, err, out)
		}
	}
}
