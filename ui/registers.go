package ui

import (
	"fmt"
	"slices"
	"strings"

	"bcd35/bcd"
	"bcd35/cpu"
	"bcd35/internal/calc"
	"bcd35/internal/explain"
	"bcd35/microcode"
)

// The columns of a register's digits, and of the number that they stand for.
const digitsColumn, namedColumn = 6, 24

// fixedRegisterLines are a ruler, A, B, C and M, the stack and the flags. The other lines show data registers.
const fixedRegisterLines = 7

// registerLines returns how many lines the registers take in a view of some height.
func registerLines(height int) int { return fixedRegisterLines + max(1, min(6, (height-18)/4)) }

// drawRegisters shows the registers digit by digit, each beside the number that the source says it holds.
// The next instruction's field is marked, and so are the digits that the last one changed.
func (w *window) drawRegisters(c canvas) {
	s, before := &w.now.CPU, &w.now.Previous
	field, hasField := w.now.Next().Field()
	c.text(0, 0, strings.Repeat("─", c.width), c.frame)
	title := fmt.Sprintf(" return %03o ", s.Return)
	if hasField {
		title = fmt.Sprintf(" field %s ·%s", field, title)
	}
	c.text(namedColumn-1, 0, title, c.dim)
	if int(s.P) < bcd.Digits {
		c.text(0, 0, "P ", c.label)
		c.text(columnOfDigit(int(s.P)), 0, "▾", c.title)
	}

	held, operands := w.debugger.Story().NamesAt(w.now.Cycles), calc.Operands(w.now.Next())
	y := 1
	register := func(name, label string, word, was bcd.Word) {
		var marked bcd.Word
		if hasField && slices.Contains(operands, name) {
			marked = field.Mask(int(s.P))
		}
		c.text(0, y, label, c.label)
		for i := range bcd.Digits {
			drawDigit(c.sub(columnOfDigit(i), y, 1, 1), word.Digit(i), was.Digit(i), marked.Digit(i) != 0)
		}
		if named, isNamed := held[name]; isNamed {
			drawNamed(c.row(y).fromColumn(namedColumn), named)
		}
		y++
	}
	for _, name := range []string{"a", "b", "c", "m"} {
		register(name, strings.ToUpper(name), *s.Register(name), *before.Register(name))
	}
	count, picked := c.height-fixedRegisterLines, int(s.DataAddress)
	for i := range count {
		n := max(0, picked-count+1) + i
		register(fmt.Sprint("data", n), fmt.Sprint("data", n), s.Data[n], before.Data[n])
		if n == picked {
			c.text(digitsColumn-1, y-1, "▶", c.dim)
		}
	}
	drawStackWords(c.row(y), s, before)
	w.drawFlags(c.row(y + 1))
}

// columnOfDigit leaves a space after the sign and before the exponent.
func columnOfDigit(digit int) int {
	column := digitsColumn + bcd.Digits - 1 - digit
	if digit < 13 {
		column++
	}
	if digit < 3 {
		column++
	}
	return column
}

func drawDigit(c canvas, digit, before int, inField bool) {
	style := c.plain
	switch {
	case digit != before:
		style = c.changed
	case inField:
		style = c.field
	}
	c.put(0, 0, '0'+rune(digit), style)
}

// drawNamed draws "name = number", with as many of the number's digits as fit.
func drawNamed(c canvas, named explain.NamedNumber) {
	x := c.text(0, 0, named.Name+" = ", c.comment)
	number := named.Number.String()
	digits := bcd.Digits
	for digits > 3 && x+c.widthOf(explain.Shortened(number, digits)) > c.width {
		digits--
	}
	c.text(x, 0, explain.Shortened(number, digits), c.heading)
}

func drawStackWords(c canvas, s, before *cpu.State) {
	pitch := min(bcd.Digits+4, (c.width+1)/3)
	for n, name := range []string{"d", "e", "f"} {
		c.text(n*pitch, 0, strings.ToUpper(name), c.label)
		for i := range bcd.Digits {
			x := n*pitch + min(pitch-2, bcd.Digits+1) - i
			drawDigit(c.sub(x, 0, 1, 1), s.Register(name).Digit(i), before.Register(name).Digit(i), false)
		}
	}
}

// drawFlags shows P, the carry, and the flags that are set, by the names that the source gives them here.
func (w *window) drawFlags(c canvas) {
	s, before, x := &w.now.CPU, &w.now.Previous, 0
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
			item(w.debugger.ROM().Program().FlagName(s.PC, n), !before.Flag(n))
		}
	}
}
