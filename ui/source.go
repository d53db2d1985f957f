package ui

import (
	"strings"

	"github.com/gdamore/tcell/v2"
	"github.com/rivo/uniseg"

	"bcd35/internal/debug"
	"bcd35/internal/text"
	"bcd35/microcode"
)

const (
	gutterWidth      = 3  // heat, breakpoint and pointer
	roomForAddresses = 63 // the width from which lines have their addresses
	roomForFullWidth = 78 // ... and the source's own columns
)

// A setLine is a line of source, set in the pane's own columns. Its comment may take several rows.
type setLine struct {
	address, label, instruction       string
	comment                           []string
	labelAt, instructionAt, commentAt int
}

func (l setLine) height() int { return max(1, len(l.comment)) }

func setSourceLine(line microcode.Line, width int) (l setLine) {
	code, comment, hasComment := strings.Cut(text.Printable(text.Shorten(line.Text, 300)), ";")
	label, instruction, labelled := strings.Cut(code, ":")
	if l.instruction = strings.Join(strings.Fields(instruction), " "); labelled {
		l.label = strings.TrimSpace(label) + ": "
	} else {
		l.instruction = strings.Join(strings.Fields(code), " ")
	}

	indent, commentColumn := 1, 19
	if width >= roomForAddresses {
		l.labelAt, indent, commentColumn = 5, 2, 31
		if line.Words > 0 {
			l.address = line.Address.String()
		}
	}
	if width >= roomForFullWidth {
		indent, commentColumn = 8, 41
	}
	l.instructionAt = l.labelAt + max(indent, uniseg.StringWidth(l.label))
	if l.label+l.instruction != "" {
		l.commentAt = max(commentColumn, l.instructionAt+uniseg.StringWidth(l.instruction)+1)
	}
	if !hasComment {
		return l
	}
	if width-l.commentAt < 16 { // no room beside the instruction: it goes underneath
		l.commentAt, l.comment = commentColumn, []string{""}
	}
	for _, row := range wrap(comment, width-l.commentAt-1) {
		l.comment = append(l.comment, ";"+row)
	}
	return l
}

func (w *window) drawSource(c canvas, program *microcode.Program, now debug.Moment) {
	d := w.debugger
	set := func(index int) setLine { return setSourceLine(program.Lines[index], c.width-gutterWidth) }
	focus := d.FocusLine()
	topWith := func(rowsAbove int) int {
		top := focus
		for ; top > 0 && rowsAbove >= set(top-1).height(); top-- {
			rowsAbove -= set(top - 1).height()
		}
		return top
	}
	// The next instruction is centred. A line that the user turned to moves the text only if it must.
	if d.Focus < 0 || focus < w.sourceTop-pageLines || focus >= w.sourceTop+c.height+pageLines {
		w.sourceTop = topWith(c.height / 2)
	}
	w.sourceTop = max(topWith(c.height-set(focus).height()), min(w.sourceTop, focus))

	next, running := program.LineAt(now.CPU.PC)
	for index, y := w.sourceTop, 0; index < len(program.Lines) && y < c.height; index++ {
		line, l := program.Lines[index], set(index)
		rows := c.sub(0, y, c.width, l.height())
		y += l.height()
		rows.onClick(func() { d.Focus = index; w.complain(d.ToggleBreakpoint(index)) })

		heat := d.Profile().Heat(line)
		rows.text(0, 0, [...]string{" ", "▁", "▃", "▅", "█"}[heat], c.heat[heat])
		if d.HasBreakpoint(line) {
			rows.text(1, 0, "●", c.alert)
		}
		rows = rows.sub(gutterWidth-1, 0, rows.width, rows.height)
		if index == next && running {
			rows = rows.highlighted(c.current)
			rows.text(0, 0, "▶", c.current)
		} else if index == d.Focus {
			rows = rows.highlighted(c.focus)
		}
		l.draw(rows.sub(1, 0, rows.width, rows.height), line.Words > 0)
	}
}

// highlighted fills the canvas with a style, and returns one that writes source in it.
func (c canvas) highlighted(style tcell.Style) canvas {
	c.fill(style)
	c.theme = &theme{unicode: c.unicode, plain: style, dim: style, label: style, comment: style}
	return c
}

func (l setLine) draw(c canvas, makesWords bool) {
	style := c.dim
	if makesWords {
		style = c.plain
	}
	c.text(0, 0, l.address, c.dim)
	c.text(l.labelAt, 0, l.label, c.label)
	c.text(l.instructionAt, 0, l.instruction, style)
	for y, row := range l.comment {
		c.text(l.commentAt, y, row, c.comment)
	}
}
