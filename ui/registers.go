package ui

import (
	"fmt"
	"strings"

	"bcd35/bcd"
	"bcd35/internal/debug"
	"bcd35/microcode"
)

// registerLines is the height of the register pane. A tall one shows the data registers too.
func registerLines(pane canvas) int {
	if pane.height >= roomForContract {
		return 9
	}
	return 7
}

// drawRegisters shows A, B and C digit by digit. The next instruction's field is marked,
// and so are the digits that the last one changed.
func drawRegisters(c canvas, program *microcode.Program, now debug.Moment) {
	const others = 31 // the column of the other registers
	s, before := &now.CPU, &now.Previous
	c.rule(0, "")
	var mask bcd.Word
	if field, ok := now.Next().Field(); ok {
		mask = field.Mask(int(s.P))
		c.rule(0, "field "+field.String())
	}
	instruction := " " + strings.NewReplacer("[", " ").Replace(now.Next().String())

	c.text(0, 1, "P", c.label)
	if int(s.P) < bcd.Digits {
		c.text(digitColumn(int(s.P), 2), 1, "▾", c.title)
	}
	for y, name := range []string{"a", "b", "c"} {
		used := mask
		if !strings.Contains(instruction, " "+name+" ") {
			used = 0
		}
		drawWord(c.row(y+2), name, 2, *s.Register(name), *before.Register(name), used)
	}
	for y, name := range []string{"d", "e", "f", "m"} {
		drawWord(c.sub(others, y+1, c.width, 1), name, 1, *s.Register(name), *before.Register(name), 0)
	}

	drawFlags(c.row(5), program, now)
	picked := int(s.DataAddress)
	c.text(0, 6, fmt.Sprintf("return %03o", s.Return), c.dim)
	data := func(x, y, n int, picked bool) {
		name := fmt.Sprint("data", n)
		if picked {
			c.text(x-1, y, "▶", c.dim)
		}
		drawWord(c.sub(x, y, c.width, 1), name, 1, s.Data[n], before.Data[n], 0)
	}
	if c.height == 7 {
		data(others-4, 6, picked, true)
		return
	}
	for y := range 3 { // the built-in ROM uses the first three
		n := max(0, picked-2) + y
		data(others-4, 6+y, n, n == picked)
	}
}

func digitColumn(digit, pitch int) int { return 2 + pitch*(bcd.Digits-1-digit) }

func drawWord(c canvas, name string, pitch int, word, before, field bcd.Word) {
	if len(name) == 1 {
		name = strings.ToUpper(name)
	}
	c = c.sub(c.text(0, 0, name, c.label)-1, 0, c.width, 1)
	for i := range bcd.Digits {
		style, x := c.plain, digitColumn(i, pitch)
		if field.Digit(i) != 0 {
			if style = c.field; pitch > 1 && i > 0 && field.Digit(i-1) != 0 {
				c.put(x+1, 0, ' ', style)
			}
		}
		if word.Digit(i) != before.Digit(i) {
			style = c.changed
		}
		c.put(x, 0, '0'+rune(word.Digit(i)), style)
	}
}

// drawFlags shows P, the carry, and the flags that are set, by the names that the source gives them here.
func drawFlags(c canvas, program *microcode.Program, now debug.Moment) {
	s, before, x := &now.CPU, &now.Previous, 0
	item := func(text string, changed bool) {
		style := c.plain
		if changed {
			style = c.changed
		}
		x = c.text(x, 0, text, style) + 1
	}
	item(fmt.Sprintf("P=%d", s.P), s.P != before.P)
	if s.Carry {
		item("carry=1", true)
	} else {
		item("carry=0", false)
	}
	for n := range microcode.Flags {
		if s.Flag(n) {
			item(program.FlagName(s.PC, n), !before.Flag(n))
		}
	}
}
