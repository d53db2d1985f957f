package roms_test

import (
	"fmt"
	"io/fs"
	"math/rand/v2"
	"path"
	"path/filepath"
	"strings"
	"testing"

	"bcd35/cpu"
	"bcd35/internal/calc/function"
	"bcd35/internal/calc/keyboard"
	"bcd35/internal/testkit/calctest"
	"bcd35/microcode"
	"bcd35/roms"
)

// A coverage drives the processor itself, so that it sees the idle loop too.
type coverage struct {
	*testing.T
	rom          *cpu.ROM
	machine      cpu.State
	ran, carried [microcode.Size]bool // reached without carry, and with
}

func (c *coverage) step() {
	if c.machine.Carry {
		c.carried[c.machine.PC] = true
	} else {
		c.ran[c.machine.PC] = true
	}
	if err := c.machine.Step(c.rom); err != nil {
		c.Fatal(err)
	}
}

func (c *coverage) runPast(stop microcode.Instruction) {
	for c.rom.Next(&c.machine) != stop {
		c.step()
	}
	c.step()
}

// press lets go of the key at once or, like a finger, only well after the result.
func (c *coverage) press(key keyboard.Key, linger bool) {
	c.machine.Key, c.machine.KeyDown = uint8(key), true
	c.runPast(cpu.Dispatch)
	for poll := range 6 {
		c.machine.KeyDown = linger && poll < 2
		c.runPast(cpu.Poll)
	}
}

func TestEveryWordRunsAndEveryBranchGoesBothWays(t *testing.T) {
	t.Run("decimal", func(t *testing.T) { cover(t, roms.Builtin(), func(microcode.Line) bool { return true }) })
	t.Run("binary", func(t *testing.T) { // what it shares is judged above
		cover(t, romNamed("binary").Program(), func(line microcode.Line) bool { return filepath.Dir(line.File) == "binary" })
	})
}

func cover(t *testing.T, program *microcode.Program, judged func(microcode.Line) bool) {
	c := &coverage{T: t, rom: cpu.Load(&program.Image)}
	c.runPast(cpu.Poll)
	random, keys := rand.New(rand.NewPCG(35, 1972)), calctest.AllKeys()
	for i := range 5000 {
		c.press(keys[random.IntN(len(keys))], i%2 == 0)
	}
	for range 11 {
		c.press(keyboard.Digits[7], false)
	}
	c.press(0o74, false) // the other contact of ENTER
	c.press(keyboard.Clx, false)
	for i, job := range edgeCalculations() {
		if job.Function == function.Pow && program != roms.Builtin() && i%7 != 0 {
			continue
		}
		c.machine.C, c.machine.D = job.X.Word(), job.Y.Word()
		for _, key := range job.Function.Keys {
			c.press(key, false)
		}
	}

	for address := range program.Image.All() {
		index, _ := program.LineAt(address)
		line, instruction := program.Lines[index], program.Text(address)
		place := fmt.Sprintf("%s:%d: %s", line.File, line.Number, instruction)
		conditional := strings.HasPrefix(instruction, "then ") || strings.HasPrefix(instruction, "if no carry")
		switch excused := strings.Contains(line.Text, "; never carries: "); {
		case !judged(line):
		case !c.ran[address] && !c.carried[address]:
			t.Error(place, "never ran")
		case conditional && (!c.ran[address] || c.carried[address] == excused):
			t.Errorf("%s: taken %t, not taken %t, excused %t", place, c.ran[address], c.carried[address], excused)
		}
	}
}

func TestEveryRoutineHasAContract(t *testing.T) {
	for _, name := range roms.Names() {
		program := romNamed(name).Program()
		for _, label := range program.Labels {
			if !strings.Contains(label.Name, ".") && len(program.Contract(label)) == 0 {
				t.Error(name, label.Name, "has no comment above it")
			}
		}
	}
}

func ExampleBuiltin() {
	rom := roms.Builtin()
	routine, _ := rom.Label("key_enter")
	fmt.Println(rom.Contract(routine)[0])
	fmt.Println(rom.Text(routine.Address))
	// Output:
	// ENTER: copy X into Y. The display stays as it was typed.
	// c -> stack
}

func TestTheQuickImageIsTheSources(t *testing.T) {
	for _, name := range roms.Names() {
		program, hasProgram := roms.Named(name)
		if image, hasImage := roms.Image(name); !hasProgram || !hasImage || *image != program.Image {
			t.Errorf("%s has other words without its explanations", name)
		}
	}
	if _, known := roms.Image("hp35"); known {
		t.Error("there is an image of no ROM")
	}
	if _, known := roms.Named("hp35"); known {
		t.Error("there is a program of no ROM")
	}
}

// Every start of the program pays for one of these.
func BenchmarkImage(b *testing.B) {
	for _, name := range roms.Names() {
		b.Run(name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				roms.Image(name)
			}
		})
	}
}

// Explaining and stepping pay for one of these too.
func BenchmarkAssemble(b *testing.B) {
	read := func(name string) ([]byte, error) {
		return fs.ReadFile(roms.AllSources(), path.Clean(filepath.ToSlash(name)))
	}
	for name, main := range map[string]string{"decimal": "main.asm", "small": "small/main.asm", "binary": "binary/main.asm"} {
		b.Run(name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				if _, err := microcode.Assemble(main, read); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
