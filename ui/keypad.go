package ui

import (
	"cmp"
	"strconv"

	"bcd35/internal/calc/keyboard"
)

// A keycap is one key as it is drawn. Its shortcut is a character, or the name of a key.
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

// otherNames lead from a key of the computer to the shortcut that is printed on a cap.
var otherNames = map[string]string{
	"Backspace": "Bksp",
	"Delete":    "Del",
	",":         ".", // the numeric keypad's decimal key in much of the world
	"&":         "^", // ^ is a dead key on many layouts. Most of them have & on Shift-6, where the US layout has ^.
}

// keyFor returns the calculator's key for one of the computer's.
func keyFor(name string) (keyboard.Key, bool) {
	shortcut := cmp.Or(otherNames[name], name)
	for _, row := range keypad {
		for _, cap := range row {
			if cap.shortcut == shortcut {
				return cap.key, true
			}
		}
	}
	return 0, false
}

func (w *window) drawKeypad(c canvas) {
	pitch, gap := w.body.pitch, 1+c.width/45
	small := (c.width - 6*gap) / 5
	left := (c.width - 5*small - 4*gap) / 2
	right := left + 5*small + 4*gap
	wide := (right - left - small - 3*(gap+1)) / 3
	for y, row := range keypad {
		x := left
		for i, cap := range row {
			width := small
			switch {
			case cap.key == keyboard.Enter:
				width = 2*small + gap
			case cap.kind == creamKey:
				x, width = right-(4-i)*(wide+gap+1)+gap+1, wide
			}
			area := c.sub(x, y*pitch, width, pitch)
			drawKeycap(c.sub(0, y*pitch, c.width, pitch), x, width, cap, cap.key == w.now.Key && !w.now.PowerOn && !w.now.Fresh)
			area.onClick(func(_, _ int) { w.press(cap.key) })
			x += width + gap
		}
	}
}

// drawKeycap prints the shortcut on the key's sloping front or, with only two lines, in a bracket that holds the key from below.
func drawKeycap(row canvas, x, width int, cap keycap, latest bool) {
	c, style, label := row.sub(x, 0, width, row.height), row.caps[cap.kind], cap.label
	if !c.unicode {
		label = cmp.Or(cap.ascii, label)
	}
	if latest {
		style.top = style.latest
	}
	top := c.sub(0, 0, width, max(1, c.height-2))
	top.fill(style.top)
	top.centred(top.height/2, label, style.top)

	shortcut := cap.shortcut
	if shortcut == label || shortcut == "-" { // it is what the key says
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
