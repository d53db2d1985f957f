package cpu_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"bcd35/bcd"
	"bcd35/cpu"
	"bcd35/microcode"
	"bcd35/roms"
)

func load(t testing.TB, source string) *cpu.ROM {
	program, err := microcode.AssembleText("test", strings.ReplaceAll(source, "|", "\n"))
	if err != nil {
		t.Fatal(err)
	}
	return cpu.Load(&program.Image)
}

// An instructionCase runs some words from the state in start, and says what should change.
type instructionCase struct {
	source string
	steps  int
	change func(*cpu.State)
}

// The exponent fields are 705, 342 and 618, and their neighbours show any spill.
var start = cpu.State{
	A: 0x11111111111705, B: 0x22222222222342, C: 0x03333333333618, D: 4, E: 5, F: 6, M: 7,
	P: 1, Status: 0b100, Return: 0o52, Key: 0o53,
}

func exponents(a, b, c bcd.Word, carry bool) func(*cpu.State) {
	return func(s *cpu.State) { s.A, s.B, s.C, s.Carry = s.A&^0xfff|a, s.B&^0xfff|b, s.C&^0xfff|c, carry }
}

func carry(set bool) func(*cpu.State) { return func(s *cpu.State) { s.Carry = set } }

var instructionCases = []instructionCase{
	{"if b[x] = 0", 1, carry(true)},
	{"0 -> b[x] | if b[x] = 0", 2, exponents(0x705, 0, 0x618, false)},
	{"if a >= c[x]", 1, carry(false)},
	{"if a >= c[p]", 1, carry(true)},
	{"if c[x] >= 1", 1, carry(false)},
	{"if c[s] >= 1", 1, carry(true)},
	{"b -> c[x]", 1, exponents(0x705, 0x342, 0x342, false)},
	{"0 - c -> c[x]", 1, exponents(0x705, 0x342, 0x382, true)},
	{"0 - c -> c[s]", 1, carry(false)},
	{"0 -> c[x]", 1, exponents(0x705, 0x342, 0, false)},
	{"0 - c - 1 -> c[x]", 1, exponents(0x705, 0x342, 0x381, true)},
	{"shift left a[x]", 1, exponents(0x050, 0x342, 0x618, false)},
	{"a -> b[x]", 1, exponents(0x705, 0x705, 0x618, false)},
	{"a - c -> c[x]", 1, exponents(0x705, 0x342, 0x087, false)},
	{"c - 1 -> c[x]", 1, exponents(0x705, 0x342, 0x617, false)},
	{"c -> a[x]", 1, exponents(0x618, 0x342, 0x618, false)},
	{"if c[x] = 0", 1, carry(true)},
	{"if c[s] = 0", 1, carry(false)},
	{"a + c -> c[x]", 1, exponents(0x705, 0x342, 0x323, true)},
	{"c + 1 -> c[x]", 1, exponents(0x705, 0x342, 0x619, false)},
	{"if a >= b[x]", 1, carry(false)},
	{"if a >= b[w]", 1, carry(true)},
	{"b exchange c[x]", 1, exponents(0x705, 0x618, 0x342, false)},
	{"shift right c[x]", 1, exponents(0x705, 0x342, 0x061, false)},
	{"if a[x] >= 1", 1, carry(false)},
	{"if a[p] >= 1", 1, carry(true)},
	{"shift right b[x]", 1, exponents(0x705, 0x034, 0x618, false)},
	{"c + c -> c[x]", 1, exponents(0x705, 0x342, 0x236, true)},
	{"shift right a[x]", 1, exponents(0x070, 0x342, 0x618, false)},
	{"0 -> a[x]", 1, exponents(0, 0x342, 0x618, false)},
	{"a - b -> a[x]", 1, exponents(0x363, 0x342, 0x618, false)},
	{"a exchange b[x]", 1, exponents(0x342, 0x705, 0x618, false)},
	{"a - c -> a[wp]", 1, exponents(0x787, 0x342, 0x618, true)},
	{"a - 1 -> a[p]", 1, exponents(0x795, 0x342, 0x618, true)},
	{"a + b -> a[x]", 1, exponents(0x047, 0x342, 0x618, true)},
	{"a exchange c[xs]", 1, exponents(0x605, 0x342, 0x718, false)},
	{"a + c -> a[x]", 1, exponents(0x323, 0x342, 0x618, true)},
	{"a + 1 -> a[x]", 1, exponents(0x706, 0x342, 0x618, false)},
	{"14 -> p | a + 1 -> a[p]", 2, func(s *cpu.State) { s.P, s.Carry = 14, true }},
	{"15 -> p | 0 -> a[wp]", 2, func(s *cpu.State) { s.P, s.A = 15, 0 }},

	{"go to 123", 1, func(s *cpu.State) { s.PC = 0o123 }},
	{"if b[x] = 0 | then go to 123", 2, carry(false)},
	{"if b[x] = 0 | jsb 123", 2, func(s *cpu.State) { s.PC, s.Return = 0o123, 2 }},
	{"return", 1, func(s *cpu.State) { s.PC = 0o52 }},
	{"go to 377 | .org 377 | no operation", 2, func(s *cpu.State) { s.PC = 0 }},
	{"select rom 2", 1, func(s *cpu.State) { s.PC = 0o1001 }},
	{"delayed select rom 2 | jsb 123", 2, func(s *cpu.State) { s.PC, s.Return = 0o1123, 2 }},
	{"delayed select rom 2 | return", 2, func(s *cpu.State) { s.PC = 0o1052 }},
	{"delayed select rom 2 | select rom 3", 2, func(s *cpu.State) { s.PC = 0o1002 }},
	{"keys -> rom address", 1, func(s *cpu.State) { s.PC = 0o53 }},

	{"1 -> s11", 1, func(s *cpu.State) { s.Status = 0b1000_0000_0100 }},
	{"0 -> s2", 1, func(s *cpu.State) { s.Status = 0 }},
	{"if s2 = 0", 1, carry(true)},
	{"if s0 = 0", 1, carry(false)},
	{"1 -> s7 | clear status", 2, func(s *cpu.State) { s.Status = 0 }},
	{"if p # 1", 1, carry(true)},
	{"if p # 2", 1, carry(false)},
	{"p - 1 -> p | p - 1 -> p", 2, func(s *cpu.State) { s.P = 15 }},
	{"15 -> p | p + 1 -> p", 2, func(s *cpu.State) { s.P = 0 }},
	{".digits 979", 3, func(s *cpu.State) { s.C, s.P = 0x03333333333697, 14 }},
	{"display toggle", 1, func(s *cpu.State) { s.DisplayOn = true }},
	{"display toggle | display toggle", 2, carry(false)},
	{"display toggle | display off | display off", 3, carry(false)},
	{"c exchange m", 1, func(s *cpu.State) { s.C, s.M = 7, start.C }},
	{"m -> c", 1, func(s *cpu.State) { s.C = 7 }},
	{"c -> stack", 1, func(s *cpu.State) { s.D, s.E, s.F = start.C, 4, 5 }},
	{"stack -> a", 1, func(s *cpu.State) { s.A, s.D, s.E = 4, 5, 6 }},
	{"down rotate", 1, func(s *cpu.State) { s.C, s.D, s.E, s.F = 4, 5, 6, start.C }},
	{"c -> data address | c -> data | clear registers | data -> c", 4, func(s *cpu.State) {
		s.A, s.B, s.D, s.E, s.F, s.M, s.DataAddress, s.Data[3] = 0, 0, 0, 0, 0, 0, 3, start.C
	}},
}

func TestEveryInstruction(t *testing.T) {
	ran := map[microcode.Op]bool{}
	for _, c := range instructionCases {
		rom, got, want := load(t, c.source), start, start
		for range c.steps {
			ran[rom.Next(&got).Op] = true
			if err := got.Step(rom); err != nil {
				t.Fatal(c.source, err)
			}
		}
		want.PC = microcode.Address(c.steps)
		c.change(&want)
		if got != want {
			t.Errorf("%s:\ngot  %+v\nwant %+v", c.source, got, want)
		}
	}
	if len(ran) != int(microcode.Undefined) {
		t.Errorf("the cases run %d of the %d operations", len(ran), microcode.Undefined)
	}
}

func TestHeldKeySetsS0BeforeEveryInstruction(t *testing.T) {
	rom, s := load(t, "clear status | no operation | 0 -> s0 | no operation"), cpu.State{KeyDown: true}
	for i, want := range []bool{false, true, false, false} {
		s.KeyDown = i < 3
		if err := s.Step(rom); err != nil || s.Flag(0) != want {
			t.Errorf("after word %d: s0 is %t, %v", i, s.Flag(0), err)
		}
	}
}

func TestFaultsNameTheAddress(t *testing.T) {
	for source, want := range map[string]string{
		"no operation | .word 0100": "undefined instruction 0100 at address 0001",
		"go to 123":                 "ran into address 0123, which the ROM leaves out",
	} {
		var s cpu.State
		if cycles, err := s.Run(load(t, source), 10); cycles != 1 || fmt.Sprint(err) != want {
			t.Errorf("%s: %d cycles, %v", source, cycles, err)
		}
	}
}

func TestRunningIsStepping(t *testing.T) {
	random := rand.New(rand.NewPCG(35, 1972))
	for range 50 {
		var image microcode.Image
		for a := microcode.Address(0); a < microcode.Size; {
			if w := microcode.Word(random.IntN(1024)); microcode.Decode(w).Op != microcode.Undefined && (w&1 == 0 || random.IntN(8) == 0) {
				image.Set(a, w)
				a++
			}
		}
		rom := cpu.Load(&image)
		var run, stepped cpu.State
		for range 100 {
			run.KeyDown = random.IntN(5) == 0
			stepped.KeyDown = run.KeyDown
			cycles, err := run.Run(rom, 1+random.IntN(300))
			for i := range cycles {
				if next := rom.Next(&stepped); i > 0 && (next == cpu.Poll || next == cpu.Dispatch) {
					t.Fatalf("Run went past %s", next)
				}
				_ = stepped.Step(rom)
			}
			if err != nil || cycles == 0 || run != stepped {
				t.Fatalf("after %d cycles (%v):\nrun     %+v\nstepped %+v", cycles, err, run, stepped)
			}
		}
	}
}

func TestDisplay(t *testing.T) {
	for _, c := range []struct {
		a, b bcd.Word
		want string
	}{
		{0x05000000000000, 0x20999999999999, " .5            "},
		{0x91234567891912, 0x02000000000000, "-1.234567891-12"},
		{0x81200000000810, 0x00028999999000, "-120.       -10"},
		{0x71200000000710, 0x00000000000000, " 1200000000 10 "},
	} {
		if got := (&cpu.State{A: c.a, B: c.b}).Display(); got != c.want {
			t.Errorf("A %s, B %s: got %q, want %q", c.a, c.b, got, c.want)
		}
	}
}

func beforeSine(dispatch microcode.Address) cpu.State {
	return cpu.State{C: 0x04100000000001, Key: 0o53, PC: dispatch}
}

// sine runs the built-in ROM from the dispatch of sin 41 to the poll.
func sine(rom *cpu.ROM, dispatch microcode.Address) (total int) {
	s := beforeSine(dispatch)
	for rom.Next(&s) != cpu.Poll {
		cycles, _ := s.Run(rom, 1e6)
		total += cycles
	}
	return total
}

func builtinROM() (rom *cpu.ROM, dispatch microcode.Address) {
	image := &roms.Builtin().Image
	for image.Instruction(dispatch) != cpu.Dispatch {
		dispatch++
	}
	return cpu.Load(image), dispatch
}

func TestRunDoesNotAllocateOnAKnownPath(t *testing.T) {
	rom, dispatch := builtinROM()
	if allocations := testing.AllocsPerRun(5, func() { sine(rom, dispatch) }); allocations != 0 {
		t.Errorf("%g allocations", allocations)
	}
}

func BenchmarkRun(b *testing.B) {
	rom, dispatch := builtinROM()
	b.ReportAllocs()
	cycles := 0
	for b.Loop() {
		cycles += sine(rom, dispatch)
	}
	b.ReportMetric(float64(cycles)/b.Elapsed().Seconds()/1e6, "Minstructions/s")
}

func BenchmarkStep(b *testing.B) {
	rom, dispatch := builtinROM()
	cycles := 0
	for b.Loop() {
		s := beforeSine(dispatch)
		for rom.Next(&s) != cpu.Poll {
			_ = s.Step(rom) // the built-in ROM has no fault
			cycles++
		}
	}
	b.ReportMetric(float64(cycles)/b.Elapsed().Seconds()/1e6, "Minstructions/s")
}

// The first run on a ROM compiles its blocks.
func BenchmarkLoadAndFirstRun(b *testing.B) {
	_, dispatch := builtinROM()
	for b.Loop() {
		sine(cpu.Load(&roms.Builtin().Image), dispatch)
	}
}

func ExampleState_Run() {
	program, _ := microcode.AssembleText("double.asm", `
		2 -> p
		.digits 375
		c + c -> c[x]`)
	var machine cpu.State
	cycles, _ := machine.Run(cpu.Load(&program.Image), 5)
	fmt.Println(machine.C, cycles)
	// Output: 00000000000750 5
}
