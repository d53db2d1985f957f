package ui

import (
	"fmt"
	"slices"
	"strings"

	"github.com/gdamore/tcell/v2"

	"bcd35/internal/host/text"
)

// helpText has headings at the margin. In other lines, what is to be typed ends at two spaces.
const helpText = `Calculate
 4 1 s         sin 41, in degrees. Numbers come first: 2 Enter 3 + is 5.
 9 Enter 2 ^   2 to the power 9; & does it too. A key's letter is under it.
 Bksp          take back a digit, or clear X      Ctrl-Y     copy X
Follow the work, after any key
 :why          page through why it works          :race      decimal and binary
 Tab           Explain, Microcode, Decimal, ...   #          widen the pane
 ← →           an instruction back, forward       Home End   this key's ends
 ↑ ↓           a phase in Explain; else a step    ( )        a phase, anywhere
 Shift-← →     a step, such as one turn           [ ]        a key: undo, redo
 f v           run forward, backward to a stop    Space z    pause; speed
 b, or click   breakpoint on a line               j k PgDn   scroll
 m { }         the method to compare, iterations  o u        over a jsb, out
 F2            mouse off, to select text
Try this (Enter ends a command; in one, Tab completes and ↑ recalls)
 3 0 s         sin 30
 :code         go back into its microcode, to where it turns a vector
 :watch a      stop whenever register A changes
 f f v         run on to two changes, and back to the first
 :delete all   remove the stop
 Space         finish the sine
Reading the screen (PgDn for more, and for all commands)
 ┝━━━●──       the key's phases, as long as their cycles; click to go there
 ▶ ● ○ ▁▃▅█    the next instruction; a breakpoint, on or off; how often it ran
 5.0874…       a number cut short to fit; a larger window shows all its digits
 ≈             nearly equal. In an explanation, = stands only for exactly equal
 A B C         the working registers. At rest C is X, and A and B the display
 D E F M       Y, Z, T and the memory, which a function borrows and gives back
 P ▾           points at a digit. Below are the carry and the flags that are set
 return        where a jsb (a call) will come back to. Addresses are octal
 data0         a scratch register; ▶ marks the one that is picked
 j             decimal: the stage, whose turns are of size 10^-j
 i way         binary: the iteration, with a turn of 2^-i, and its direction
 dark display  the ROM is computing, as on the real machine; End finishes
Commands, and their keys`

const helpEnding = `PLACE and TEST
 PLACE   finish, finish+3, 0417 (octal), finish.asm:20; a local label has a dot
 TEST    p = 3, c[xs] = 9, a[12] >= 5, s5, not carry, lift and p < 4`

func (w *window) openHelp(word string) error {
	i := slices.IndexFunc(w.helpRows(), func(row string) bool { return strings.Contains(strings.ToLower(row), word) })
	if i < 0 {
		return fmt.Errorf("%s is not in the help", text.Quote(word))
	}
	w.help, w.scroll = true, i
	return nil
}

func (w *window) helpRows() []string {
	rows := strings.Split(helpText, "\n")
	for _, c := range w.debugger.Commands() {
		row := fmt.Sprintf(" %-26s%-41s%s", ":"+c.Name+" "+c.Args, c.Help, keysOf(c.Name))
		rows = append(rows, strings.TrimRight(row, " "))
	}
	return append(rows, strings.Split(helpEnding, "\n")...)
}

func (w *window) drawHelp(c canvas) {
	c.onClick(func(_, _ int) { w.help = false })
	c.drawLines([]line{c.rule("Help", c.label, "")})
	w.drawScrolled(c.sub(max(0, (c.width-minWidth)/2), 1, c.width, c.height), w.helpLines(c))
}

var helpColumn = text.Pattern(` *\S+( \S+)*`)

func (w *window) helpLines(c canvas) (lines []line) {
	for _, row := range w.helpRows() {
		if !strings.HasPrefix(row, " ") {
			lines = append(lines, line{{row, c.label}})
			continue
		}
		// Columns alternate: what to type, and what it does.
		var l line
		for i, column := range helpColumn().FindAllString(row, -1) {
			l = append(l, span{column, []tcell.Style{c.title, c.plain}[i%2]})
		}
		lines = append(lines, l)
	}
	return lines
}
