package ui

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"bcd35/internal/text"
)

// helpText has headings at the margin. In other lines, what is to be typed ends at two spaces.
const helpText = `Calculate
 4 1 s         sin 41, in degrees. Numbers come first: 2 Enter 3 + is 5.
 9 Enter 2 ^   512: x^y raises X to the power Y. Each key shows its shortcut.
Step through the microcode, after any key
 ← →           an instruction back, forward       Home End   this key's ends
 ↑ ↓           a CORDIC step back, forward        [ ]        a key: undo, redo
 o u           over a jsb, out of one             z          speed
 f v           run forward, backward to a stop    Space      pause, go on
 b, or click   breakpoint on a line               j k PgDn   scroll the source
 y h           this routine's contract, profile   ;          repeat :find
Compare
 Tab           Microcode, Decimal, Binary, Both   m { }      method, iterations
Try this (in a command, Tab completes and ↑ recalls)
 :break rotate.turn if p = 11   stop in the loop that turns the vector, stage 1
 3 0 s                          sin 30 stops there; f goes round once more
 :watch a                       stop just after register A, here x, changes
 v                              run backwards to its last change
 :delete all                    remove the stops; Space then finishes the sine
Reading the screen (PgDn for more, and for all commands)
 ▶ ● ▁▃▅█      the next instruction; a breakpoint; how often a line ran
 A B C         the working registers. At rest C is X, and A and B the display
 D E F M       Y, Z, T and the memory, which a function borrows and gives back
 P ▾           points at a digit. Beside it are the carry and the set flags
 return        where a jsb (a call) will come back to. Addresses are octal
 data0         a scratch register; ▶ marks the one that is picked
 j q           decimal: the stage, with turns of 10^-j, and its count of turns
 i dir         binary: the iteration, with a turn of 2^-i, and its direction
 ok            how many digits of the result are settled after that step
 dark display  the ROM is computing, as on the real machine; End finishes
Commands`

const helpEnding = `PLACE and TEST
 PLACE   rotate, rotate.turn, rotate+3, 2417 (octal), finish.asm:20
 TEST    p = 3, c[xs] = 9, a[12] >= 5, s5, not carry, lift and p < 4`

func (w *window) openHelp(word string) error {
	i := slices.IndexFunc(w.helpLines(), func(line string) bool { return strings.Contains(strings.ToLower(line), word) })
	if i < 0 {
		return fmt.Errorf("%s is not in the help", text.Quote(word))
	}
	w.help, w.scroll = true, i
	return nil
}

func (w *window) helpLines() []string {
	lines := strings.Split(helpText, "\n")
	for _, c := range w.debugger.Commands() {
		lines = append(lines, fmt.Sprintf(" %-26s%s", strings.TrimSpace(":"+c.Name+" "+c.Args), c.Help))
	}
	return append(lines, strings.Split(helpEnding, "\n")...)
}

func (w *window) drawHelp(c canvas) {
	c.fill(c.plain)
	c.onClick(func() { w.help = false })
	c.rule(0, "Help")
	c = c.sub(max(0, (c.width-minWidth)/2), 1, c.width, c.height)
	lines := w.helpLines()
	w.scroll = max(0, min(w.scroll, len(lines)-c.height))
	for y, line := range lines[w.scroll:] {
		if !strings.HasPrefix(line, " ") {
			c.text(0, y, line, c.label)
			continue
		}
		// Columns alternate: what to type, and what it does.
		c.text(0, y, line, c.plain)
		for i, span := range helpColumn.FindAllStringIndex(line, -1) {
			if i%2 == 0 {
				c.text(len([]rune(line[:span[0]])), y, line[span[0]:span[1]], c.title)
			}
		}
	}
}

var helpColumn = regexp.MustCompile(`\S+( \S+)*`)
