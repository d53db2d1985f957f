package calc

import (
	"fmt"
	"strings"

	"bcd35/microcode"
)

// A Breach is a word that other emulators may run differently.
type Breach struct {
	Address microcode.Address
	Cause   string
}

// Breaches returns the words that break the rules for other emulators in docs/machine.md, in the order of their addresses.
// It reports only what is certain from the words alone, so a ROM that has none may still break a rule.
func (rom *ROM) Breaches() (breaches []Breach) {
	image, outOfRange := rom.Image, rom.pointerOutOfRange()
	for address := range image.All() {
		for _, cause := range []string{missingJump(image, address), outOfRange[address], missingEnter(image, address)} {
			if cause != "" {
				breaches = append(breaches, Breach{address, cause})
			}
		}
	}
	return breaches
}

func isTest(op microcode.Op) bool {
	return strings.HasPrefix(microcode.Instruction{Op: op}.String(), "if ")
}

func missingJump(image *microcode.Image, address microcode.Address) string {
	op, next := image.Instruction(address).Op, image.Instruction(address.Plus(1)).Op
	switch {
	case next == microcode.GoTo:
		return ""
	case isTest(op):
		return `no "then go to" follows this test, and another emulator may read the next word as one`
	case op != microcode.DelayedSelectROM || next == microcode.Call:
		return ""
	case next == microcode.Return:
		return `x11-calc does not change page on a "return": go far to a "return" on the caller's page`
	}
	return `no "go to" or "jsb" follows this delayed select, and emulators differ on when the page changes`
}

// missingEnter sees only the plain case, where the second code of ENTER leads to no word at all.
func missingEnter(image *microcode.Image, address microcode.Address) string {
	const enter, altEnter = 0o76, 0o74
	if image.Instruction(address).Op != microcode.DispatchKey || followsDelayedSelect(image, address) {
		return ""
	}
	page := microcode.Address(address.Page() * microcode.PageSize)
	_, hasEnter := image.At(page + enter)
	_, hasAltEnter := image.At(page + altEnter)
	if !hasEnter || hasAltEnter {
		return ""
	}
	return fmt.Sprintf("other emulators may send key code 74 for ENTER, and there is no word at %s", page+altEnter)
}

func followsDelayedSelect(image *microcode.Image, address microcode.Address) bool {
	return image.Instruction(address.Plus(-1)).Op == microcode.DelayedSelectROM
}
