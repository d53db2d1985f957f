package ui

import (
	"strings"

	"github.com/gdamore/tcell/v2"

	"bcd35/internal/debug"
	"bcd35/internal/host/text"
	"bcd35/internal/notes"
	"bcd35/microcode"
)

const (
	gutterWidth      = 3  // heat, breakpoint and pointer
	roomForAddresses = 58 // the width from which lines have their addresses
	roomForFullWidth = 78 // ... and the source's own columns
)

// setSource sets a line of source in the pane's own columns. Its comment may take several rows. Of the
// directives that explain, only a phase is shown, unless the user has turned to the line: they would hide the code.
func (c canvas) setSource(source microcode.Line, width int, turnedTo bool) []line {
	written := c.showable(text.Shorten(source.Text, 300))
	name := notes.DirectiveOf(written)
	code, comment, hasComment := notes.CutComment(written)
	label, instruction, labelled := strings.Cut(code, ":")
	if !labelled || strings.Contains(label, `"`) {
		label, instruction = "", code
	} else {
		label = strings.TrimSpace(label) + ": "
	}
	instruction = strings.Join(strings.Fields(instruction), " ")
	if name != "" && name != ".phase" && label == "" && !turnedTo {
		return nil
	}

	address, indent, commentColumn := "", 1, 19
	if width >= roomForAddresses {
		address, indent, commentColumn = "     ", 2, 31
		if source.Words > 0 {
			address = source.Address.String() + " "
		}
	}
	if width >= roomForFullWidth {
		indent, commentColumn = 8, 41
	}
	style := c.dim
	if source.Words > 0 {
		style = c.plain
	}
	label += strings.Repeat(" ", max(0, indent-c.widthOf(label)))
	margin := len(address) + c.widthOf(label)
	parts := []string{c.clipped(instruction, width-margin)}
	if name != "" && margin < width/2 {
		parts = text.Wrap(instruction, width-margin)
	}
	rows := []line{{{address, c.dim}, {label, c.label}, {parts[0], style}}}
	for _, part := range parts[1:] {
		rows = append(rows, line{{strings.Repeat(" ", margin) + part, style}})
	}
	if !hasComment {
		return rows
	}

	column := max(commentColumn, margin+c.widthOf(parts[len(parts)-1])+1)
	switch {
	case strings.TrimSpace(code) == "":
		rows, column = []line{nil}, 0
	case width-column < 16: // no room beside the instruction: it goes underneath
		rows, column = append(rows, nil), commentColumn
	}
	for i, part := range text.Wrap(comment, width-column-1) {
		if i > 0 {
			rows = append(rows, nil)
		}
		last := &rows[len(rows)-1]
		*last = append(c.padded(*last, column, c.plain), span{";" + part, c.comment})
	}
	return rows
}

func (c canvas) padded(l line, width int, style tcell.Style) line {
	return append(l, span{strings.Repeat(" ", max(0, width-c.widthOf(l.text()))), style})
}

func (w *window) drawSource(c canvas) {
	d, program := w.debugger, w.debugger.ROM().Program()
	set := func(index int) []line {
		return c.setSource(program.Lines[index], c.width-gutterWidth, index == d.Focus)
	}
	focus := d.FocusLine()
	topWith := func(rowsAbove int) int {
		top := focus
		for ; top > 0; top-- {
			rowsAbove -= len(set(top - 1))
			if rowsAbove < 0 {
				break
			}
		}
		return top
	}
	// The next instruction is centred. A line that the user turned to moves the text only if it must.
	if d.Focus < 0 || focus < w.sourceTop-pageLines || focus >= w.sourceTop+2*c.height+pageLines {
		w.sourceTop = topWith(c.height / 2)
	}
	w.sourceTop = max(topWith(c.height-len(set(focus))), min(w.sourceTop, focus))

	var lines []line
	next, running := program.LineAt(w.now.CPU.PC)
	for index := w.sourceTop; index < len(program.Lines) && len(lines) < c.height; index++ {
		rows := set(index)
		c.sub(0, len(lines), c.width, len(rows)).onClick(func(_, _ int) {
			d.Focus = index
			w.complain(d.ToggleBreakpoint(index))
		})
		for i, row := range rows {
			gutter := line{{"  ", c.plain}}
			row = append(line{{" ", c.plain}}, row...)
			if i == 0 {
				gutter = w.gutter(c, program.Lines[index])
			}
			switch isNext := index == next && running; {
			case isNext && i == 0:
				row[0].text = "▶"
				fallthrough
			case isNext:
				row = c.highlighted(row, c.current)
			case index == d.Focus:
				row = c.highlighted(row, c.focus)
			}
			lines = append(lines, append(gutter, row...))
		}
	}
	c.drawLines(lines)
}

// gutter shows how often a line ran, and whether it has a breakpoint.
func (w *window) gutter(c canvas, source microcode.Line) line {
	marks := [...]string{debug.NoBreakpoint: " ", debug.BreakpointOff: "○", debug.BreakpointOn: "●"}
	heat, stop := w.debugger.Profile().Heat(source), marks[w.debugger.BreakpointAt(source)]
	return line{{[...]string{" ", "▁", "▃", "▅", "█"}[heat], c.heat[heat]}, {stop, c.alert}}
}

func (c canvas) highlighted(row line, style tcell.Style) line {
	row = c.padded(row, c.width-gutterWidth+1, style)
	for i := range row {
		row[i].style = style
	}
	return row
}
