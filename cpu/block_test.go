package cpu

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"sync"
	"testing"

	"bcd35/bcd"
	mc "bcd35/microcode"
)

var wordOf = func() map[mc.Instruction]mc.Word {
	words := map[mc.Instruction]mc.Word{}
	for w := range mc.Word(1024) {
		words[mc.Decode(w)] = w
	}
	return words
}()

// A generator makes programs that are full of what blocks treat specially, and of near misses.
type generator struct{ *rand.Rand }

func pick[T any](g generator, choices ...T) T { return choices[g.IntN(len(choices))] }

func (g generator) upTo(n int) uint8 { return uint8(g.IntN(n)) }

func in(op mc.Op, operand uint8) mc.Instruction { return mc.Instruction{Op: op, Operand: operand} }

// field returns the usual field, but now and then any other.
func (g generator) field(usual bcd.Field) uint8 {
	return pick(g, uint8(usual), uint8(usual), g.upTo(8))
}

// anyButJump leaves out the jumps, which would be half of all words.
func (g generator) anyButJump() mc.Instruction {
	for {
		if drawn := mc.Decode(mc.Word(2 * g.IntN(512))); drawn.Op != mc.Undefined {
			return drawn
		}
	}
}

// phrase returns a few words to put at an offset in a page.
func (g generator) phrase(at uint8) []mc.Instruction {
	near := at + g.upTo(24) - 6
	again := in(mc.GoTo, pick(g, at, at, at, at, at, near))
	shift := in(pick(g, mc.ShiftRightA, mc.ShiftRightB, mc.ShiftRightC), g.field(bcd.W))
	return pick(g, [][]mc.Instruction{
		{in(pick(g, mc.AddABToA, mc.AddABToA, mc.AddACToA), g.field(bcd.W)), in(mc.DecrementC, g.field(bcd.P)), again},
		{in(mc.IncrementC, g.field(bcd.P)), in(pick(g, mc.SubABToA, mc.SubACToA, mc.SubACToC), g.field(bcd.W)), again},
		{in(mc.DelayedSelectROM, g.upTo(mc.Pages)), in(mc.GoTo, near)},
		{in(mc.DelayedSelectROM, g.upTo(mc.Pages))},
		{shift, shift, in(pick(g, shift.Op, mc.ShiftRightB), g.field(bcd.W))},
		{shift, in(mc.DecrementP, 0), in(mc.IfPNot, g.upTo(16)), again},
		{in(mc.LoadConstant, g.upTo(10)), in(mc.LoadConstant, g.upTo(10)), in(mc.ExchangeBC, g.field(bcd.W))},
		{in(mc.RecallData, 0), in(pick(g, mc.ExchangeAC, mc.ExchangeBC), uint8(bcd.W)), in(mc.RecallData, 0)},
		{in(mc.Call, at+3), g.anyButJump(), in(mc.GoTo, at+5), g.anyButJump(), in(mc.Return, 0)},
		{in(mc.Call, near)},
		{g.anyButJump(), in(mc.GoTo, near)},
		{g.anyButJump(), g.anyButJump(), g.anyButJump()},
	}...)
}

// rom fills the pages with phrases, which may wrap round a page's end. A few words are left out.
func (g generator) rom() *ROM {
	var image mc.Image
	for page := range mc.Address(mc.Pages) {
		a := page*mc.PageSize + mc.Address(g.upTo(mc.PageSize))
		for left := mc.PageSize - g.IntN(2); left > 0; {
			phrase := g.phrase(uint8(a))
			for _, instruction := range phrase[:min(left, len(phrase))] {
				image.Set(a, wordOf[instruction])
				a, left = a.Plus(1), left-1
			}
		}
	}
	return Load(&image)
}

func (g generator) word() bcd.Word {
	return bcd.FromInt(g.Int64N(1e14)) >> (4 * pick(g, 0, 0, 1, 2, 14))
}

func (g generator) state() State {
	s := State{
		A: g.word(), B: g.word(), C: g.word(), D: g.word(), M: g.word(),
		PC: mc.Address(g.IntN(mc.Size)), P: g.upTo(16), Return: g.upTo(256), Key: g.upTo(64), Status: uint16(g.IntN(1 << mc.Flags)),
		Carry: g.IntN(4) == 0, DisplayOn: g.IntN(2) == 0, KeyDown: g.IntN(20) == 0,
	}
	for i := range s.Data {
		s.Data[i] = g.word()
	}
	return s
}

type outcome struct {
	State  State
	Cycles int
	Fault  string
}

func run(s State, rom *ROM, budget int) outcome {
	cycles, err := s.Run(rom, budget)
	return outcome{s, cycles, fmt.Sprint(err)}
}

// stepped returns what Run promises for each budget up to a limit, worked out by single steps.
func stepped(s State, rom *ROM, limit int) []outcome {
	now, lit, stopped := outcome{s, 0, fmt.Sprint(nil)}, s.DisplayOn, false
	outcomes := []outcome{now}
	for range limit {
		next := rom.Next(&now.State)
		stopped = stopped || now.State.DisplayOn != lit || now.Cycles > 0 && (next == Poll || next == Dispatch)
		if !stopped {
			step := run(now.State, rom, 1)
			now, stopped = outcome{step.State, now.Cycles + step.Cycles, step.Fault}, step.Cycles == 0
		}
		outcomes = append(outcomes, now)
	}
	return outcomes
}

func TestBlocksEqualSingleStepsAtEveryBudget(t *testing.T) {
	g, met := generator{rand.New(rand.NewPCG(35, 1972))}, map[string]int{}
	for range 24 {
		rom := g.rom()
		for range 40 {
			s := g.state()
			for budget, want := range stepped(s, rom, 3*maxBlockCycles) {
				if got := run(s, rom, budget); got != want {
					t.Fatalf("with a budget of %d from %+v:\ngot  %+v\nwant %+v", budget, s, got, want)
				}
			}
		}
		countShapes(rom, met)
	}
	for _, shape := range []string{
		"a + b -> a[w]", "a - b -> a[w]", "a - c -> a[w]",
		"joined shifts", "call", "cut short", "carry left", "page select left", "another P",
	} {
		if met[shape] < 10 {
			t.Errorf("only %d blocks have the shape %q", met[shape], shape)
		}
	}
}

// countShapes looks through the blocks that runs have reached.
func countShapes(rom *ROM, met map[string]int) {
	for a := range rom.blocks {
		for b := rom.blocks[a].Load(); b != nil; b = b.sibling {
			for _, shape := range shapesOf(b) {
				met[shape]++
			}
		}
	}
}

func shapesOf(b *block) (shapes []string) {
	for shape, present := range map[string]bool{
		"call":             b.calls,
		"cut short":        b.cycles >= maxBlockCycles-maxLoopCycles,
		"carry left":       b.ifCarry.carry,
		"page select left": b.ifCarry.delayed,
		"another P":        b.sibling != nil,
		"joined shifts":    slices.ContainsFunc(b.operations, func(o operation) bool { return o.shift > digitBits }),
	} {
		if present {
			shapes = append(shapes, shape)
		}
	}
	if b.loop != nil {
		shapes = append(shapes, in(b.loop.arithmetic, uint8(bcd.W)).String())
	}
	return shapes
}

func TestAWordIsReachedWithAndWithoutAPageSelect(t *testing.T) {
	program, err := mc.AssembleText("test", `
		delayed select rom 1
		go to 010
		go to 001
		.org 010
		go to 010
		.org 410
		go to 010`)
	if err != nil {
		t.Fatal(err)
	}
	rom := Load(&program.Image)
	for start, want := range map[mc.Address]mc.Address{0: 0o410, 2: 0o10} {
		if got := run(State{PC: start}, rom, 2*maxBlockCycles); got.State.PC != want {
			t.Errorf("from %s: got to %s, want %s", start, got.State.PC, want)
		}
	}
}

// Run this one with -race too.
func TestGoroutinesShareAROM(t *testing.T) {
	g := generator{rand.New(rand.NewPCG(35, 1973))}
	rom := g.rom()
	var starts [200]State
	for i := range starts {
		starts[i] = g.state()
	}
	const budget = 3 * maxBlockCycles
	var machines sync.WaitGroup
	for range 4 {
		machines.Go(func() {
			for _, s := range starts {
				if got, want := run(s, rom, budget), stepped(s, rom, budget)[budget]; got != want {
					t.Errorf("got  %+v\nwant %+v", got, want)
				}
			}
		})
	}
	machines.Wait()
}
