package ui

import (
	"cmp"
	"strconv"

	"bcd35/internal/calc/keyboard"
)

// A keycap is one key as it is drawn. It has an ascii label if its usual one needs more than ASCII.
// Its shortcut is a character, or the name of a key.
type keycap struct {
	key          keyboard.Key
	kind         capKind
	label, ascii string
	shortcut     string
}

func digitCap(n int) keycap {
	return keycap{keyboard.Digits[n], creamKey, strconv.Itoa(n), "", strconv.Itoa(n)}
}

// keypad is the HP-35's own layout.
var keypad = [][]keycap{
	{
		{keyboard.Power, blackKey, "x^y", "", "^"},
		{keyboard.Log, blackKey, "log", "", "g"},
		{keyboard.Ln, blackKey, "ln", "", "l"},
		{keyboard.Exp, blackKey, "e^x", "", "x"},
		{keyboard.Clr, blueKey, "CLR", "", "Del"},
	},
	{
		{keyboard.Sqrt, blackKey, "√x", "sqrt", "r"},
		{keyboard.Arc, greyKey, "arc", "", "a"},
		{keyboard.Sin, greyKey, "sin", "", "s"},
		{keyboard.Cos, greyKey, "cos", "", "c"},
		{keyboard.Tan, greyKey, "tan", "", "t"},
	},
	{
		{keyboard.Reciprocal, blackKey, "1/x", "", "i"},
		{keyboard.Swap, blackKey, "x⇄y", "x<>y", "w"},
		{keyboard.Roll, blackKey, "R↓", "", "d"},
		{keyboard.Sto, blackKey, "STO", "", ">"},
		{keyboard.Rcl, blackKey, "RCL", "", "<"},
	},
	{
		{keyboard.Enter, blueKey, "ENTER ↑", "", "Enter"},
		{keyboard.Chs, blueKey, "CHS", "", "n"},
		{keyboard.Eex, blueKey, "EEX", "", "e"},
		{keyboard.Clx, blueKey, "CLx", "", "Bksp"},
	},
	{{keyboard.Subtract, blueKey, "−", "-", "-"}, digitCap(7), digitCap(8), digitCap(9)},
	{{keyboard.Add, blueKey, "+", "", "+"}, digitCap(4), digitCap(5), digitCap(6)},
	{{keyboard.Multiply, blueKey, "×", "x", "*"}, digitCap(1), digitCap(2), digitCap(3)},
	{
		{keyboard.Divide, blueKey, "÷", "/", "/"},
		digitCap(0),
		{keyboard.Point, creamKey, ".", "", "."},
		{keyboard.Pi, creamKey, "π", "pi", "p"},
	},
}

// keyAliases map further keys of the computer to the shortcuts that are printed on the keycaps.
var keyAliases = map[string]string{
	"Backspace": "Bksp",
	"Delete":    "Del",
	",":         ".", // the numeric keypad's decimal key in much of the world
	"&":         "^", // ^ is a dead key on many layouts. Most of them have & on Shift-6, where the US layout has ^.
}

// keyFor returns the calculator's key for one of the computer's.
func keyFor(name string) (keyboard.Key, bool) {
	shortcut := cmp.Or(keyAliases[name], name)
	for _, row := range keypad {
		for _, k := range row {
			if k.shortcut == shortcut {
				return k.key, true
			}
		}
	}
	return 0, false
}

// drawKeypad centres five small keys in the width. Enter takes the room of two, and three wider digit keys that of four.
func (w *window) drawKeypad(c canvas) {
	gap := 1 + c.width/45
	small := (c.width - 6*gap) / 5
	left := (c.width - 5*small - 4*gap) / 2
	right := left + 5*small + 4*gap
	digitGap := gap + 1
	digit := (right - left - small - 3*digitGap) / 3
	for y, keys := range keypad {
		row, x := c.sub(0, y*w.sizes.keyLines, c.width, w.sizes.keyLines), left
		for i, k := range keys {
			width := small
			switch {
			case k.key == keyboard.Enter:
				width = 2*small + gap
			case k.kind == creamKey:
				x, width = right-(len(keys)-i)*(digit+digitGap)+digitGap, digit
			}
			drawKeycap(row, x, width, k, k.key == w.now.Key && !w.now.PowerOn && !w.now.NoKeyYet)
			row.sub(x, 0, width, row.height).onClick(func(_, _ int) { w.press(k.key) })
			x += width + gap
		}
	}
}

// drawKeycap prints the shortcut on the key's sloping front or, with only two lines, in a bracket that holds the key from below.
func drawKeycap(row canvas, x, width int, k keycap, latest bool) {
	c, style, label := row.sub(x, 0, width, row.height), row.caps[k.kind], k.label
	if !c.unicode {
		label = cmp.Or(k.ascii, label)
	}
	if latest {
		style.top = style.latest
	}
	top := c.sub(0, 0, width, max(1, c.height-2))
	top.fill(style.top)
	top.centred(top.height/2, label, style.top)

	shortcut := k.shortcut
	if shortcut == label || shortcut == "-" { // the label already shows it
		shortcut = ""
	}
	switch {
	case c.height > 2:
		c.row(top.height).fill(style.front)
		c.centred(top.height, shortcut, style.front)
	case shortcut != "":
		front := row.sub(x, 1, max(width, len(shortcut)+2), 1)
		front.centred(0, shortcut, c.hint)
		front.text(0, 0, "╰", c.hint)
		front.rightAligned(0, "╯", c.hint)
	}
}
