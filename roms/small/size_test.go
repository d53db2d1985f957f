package small_test

import (
	"math/rand/v2"
	"strings"
	"testing"

	"bcd35/cpu"
	"bcd35/internal/calc/keyboard"
	"bcd35/internal/testkit/calctest"
	"bcd35/microcode"
	"bcd35/roms"
)

func TestItFitsTheUnextendedHP35(t *testing.T) {
	program, _ := roms.Named("small")
	for address := range program.Image.All() {
		text := program.Image.Instruction(address).String()
		if address >= 768 || strings.Contains(text, "data") || strings.Contains(text, "delayed") {
			t.Errorf("%s: %s", address, text)
		}
	}
}

// This drives the processor itself, so that it sees the idle loop too.
func TestEveryWordRunsAndEveryBranchGoesBothWays(t *testing.T) {
	program, _ := roms.Named("small")
	loaded := cpu.Load(&program.Image)
	var machine cpu.State
	var withoutCarry, withCarry [microcode.Size]bool
	runPast := func(stop microcode.Instruction) {
		for cycles, done := 0, false; !done; cycles++ {
			if cycles > 100_000 {
				t.Fatal("stuck near", machine.PC)
			}
			done = loaded.Next(&machine) == stop
			if machine.Carry {
				withCarry[machine.PC] = true
			} else {
				withoutCarry[machine.PC] = true
			}
			must(t, machine.Step(loaded))
		}
	}
	press := func(key keyboard.Key, heldPolls, polls int) {
		machine.Key, machine.KeyDown = uint8(key), true
		runPast(cpu.Dispatch)
		for poll := range polls {
			machine.KeyDown = poll < heldPolls
			runPast(cpu.Poll)
		}
	}

	runPast(cpu.Poll)
	random, keys := rand.New(rand.NewPCG(35, 768)), calctest.AllKeys()
	for i := range 3000 {
		press(keys[random.IntN(len(keys))], i%3, 6)
	}
	for range 11 {
		press(keyboard.Digits[7], 0, 4)
	}
	for _, key := range []keyboard.Key{keyboard.Clx, keyboard.Chs, keyboard.Chs} {
		press(key, 0, 4)
	}
	press(keyboard.Divide, 0, 1100) // long enough to blink
	for i, job := range edges() {
		if job.Function.TakesY && i%7 != 0 {
			continue
		}
		machine.C, machine.D = job.X.Word(), job.Y.Word()
		for _, key := range job.Function.Keys {
			press(key, 0, 4)
		}
	}

	for address := range program.Image.All() {
		index, _ := program.LineAt(address)
		line := program.Lines[index]
		isBranch := strings.Contains(line.Text, "then go to") || strings.Contains(line.Text, "if no carry go to")
		isJump := !isBranch && program.Image.Instruction(address).Op == microcode.GoTo
		ran := withoutCarry[address] || withCarry[address]
		if !ran || (isBranch || isJump) && (!withoutCarry[address] || withCarry[address] != isBranch) {
			t.Errorf("%s:%d: reached without carry %t, with carry %t", line.File, line.Number, withoutCarry[address], withCarry[address])
		}
	}
}
