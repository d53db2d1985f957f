package ui

import (
	"strings"

	"github.com/gdamore/tcell/v2"

	"bcd35/internal/debug"
	"bcd35/internal/host/text"
	"bcd35/internal/notes"
	"bcd35/microcode"
)

const gutterWidth = 3 // for the marks of heat, a breakpoint and the next instruction

// sourceColumns returns, for a width, whether lines have their addresses, and where instructions and comments start.
func sourceColumns(width int) (hasAddresses bool, indent, commentColumn int) {
	switch {
	case width >= 78: // as in the built-in sources
		return true, 8, 41
	case width >= 58:
		return true, 2, 31
	}
	return false, 1, 19
}

// cutLabel splits a line's code into its label, as "name: ", and its instruction with single spaces.
func cutLabel(code string) (label, instruction string) {
	if name, after, found := strings.Cut(code, ":"); found && !strings.Contains(name, `"`) {
		label, code = strings.TrimSpace(name)+": ", after
	}
	return label, strings.Join(strings.Fields(code), " ")
}

// sourceRows lays a line of source out in the pane's own columns. A directive or a comment may take several rows.
// The directives that explain would hide the code, so of those only a .phase is shown, and the line that has the focus.
func (c canvas) sourceRows(source microcode.Line, hasFocus bool) []line {
	written := c.printable(text.Shorten(source.Text, 300))
	directive := notes.DirectiveOf(written)
	code, comment, hasComment := notes.CutComment(written)
	label, instruction := cutLabel(code)
	if directive != "" && directive != ".phase" && label == "" && !hasFocus {
		return nil
	}

	width := c.width - gutterWidth
	hasAddresses, indent, commentColumn := sourceColumns(width)
	address, style := "     ", c.dim
	if source.Words > 0 {
		address, style = source.Address.String()+" ", c.plain
	}
	if !hasAddresses {
		address = ""
	}
	label += strings.Repeat(" ", max(0, indent-c.widthOf(label)))
	margin := len(address) + c.widthOf(label)
	parts := []string{instruction}
	if directive != "" && margin < width/2 {
		parts = text.Wrap(instruction, width-margin)
	}
	rows := []line{{{address, c.dim}, {label, c.label}, {parts[0], style}}}
	for _, part := range parts[1:] {
		rows = append(rows, line{{strings.Repeat(" ", margin) + part, style}})
	}
	if !hasComment {
		return rows
	}

	const leastCommentWidth = 16
	column := max(commentColumn, margin+c.widthOf(parts[len(parts)-1])+1)
	switch {
	case strings.TrimSpace(code) == "":
		rows, column = []line{nil}, 0
	case width-column < leastCommentWidth: // it goes under the instruction
		rows, column = append(rows, nil), commentColumn
	}
	for i, part := range text.Wrap(comment, width-column-1) {
		if i > 0 {
			rows = append(rows, nil)
		}
		last := &rows[len(rows)-1]
		*last = append(c.padded(*last, column), span{";" + part, c.comment})
	}
	return rows
}

// padded fills a line with spaces up to a width.
func (c canvas) padded(l line, width int) line {
	return append(l, span{strings.Repeat(" ", max(0, width-c.widthOf(l.text()))), c.plain})
}

func (w *window) drawSource(c canvas) {
	d, program := w.debugger, w.debugger.ROM().Program()
	rowsOf := func(index int) []line { return c.sourceRows(program.Lines[index], index == d.Focus) }
	w.scrollSource(c.height, rowsOf)
	next, hasNext := program.LineAt(w.now.CPU.PC)
	for index, y := w.sourceTop, 0; index < len(program.Lines) && y < c.height; index++ {
		rows := rowsOf(index)
		area := c.sub(0, y, c.width, len(rows))
		area.onClick(func(_, _ int) {
			d.Focus = index
			w.showError(d.ToggleBreakpoint(index))
		})
		w.drawGutter(area, program.Lines[index])
		switch {
		case index == next && hasNext:
			drawHighlighted(area, rows, c.current)
			area.text(gutterWidth-1, 0, "▶", c.current)
		case index == d.Focus:
			drawHighlighted(area, rows, c.focus)
		default:
			area.fromColumn(gutterWidth).drawLines(rows)
		}
		y += len(rows)
	}
}

// scrollSource chooses the first line to draw. The next instruction is centred, and so is a focus that has jumped far.
// For a focus that is near, the source moves only as much as it must.
func (w *window) scrollSource(height int, rowsOf func(index int) []line) {
	focus := w.debugger.FocusLine()
	topWith := func(rowsAbove int) int {
		top := focus
		for ; top > 0; top-- {
			rowsAbove -= len(rowsOf(top - 1))
			if rowsAbove < 0 {
				break
			}
		}
		return top
	}
	isFar := focus < w.sourceTop-pageLines || focus >= w.sourceTop+2*height+pageLines
	if w.debugger.Focus < 0 || isFar {
		w.sourceTop = topWith(height / 2)
	}
	w.sourceTop = max(topWith(height-len(rowsOf(focus))), min(w.sourceTop, focus))
}

// drawGutter shows how often a line ran, and whether it has a breakpoint.
func (w *window) drawGutter(c canvas, source microcode.Line) {
	marks := [...]string{debug.NoBreakpoint: " ", debug.BreakpointOff: "○", debug.BreakpointOn: "●"}
	heat := w.debugger.Profile().Heat(source)
	c.text(0, 0, [...]string{" ", "▁", "▃", "▅", "█"}[heat], c.heat[heat])
	c.text(1, 0, marks[w.debugger.BreakpointAt(source)], c.alert)
}

// drawHighlighted draws a line's rows in one style, from the gutter's last column to the edge.
func drawHighlighted(c canvas, rows []line, style tcell.Style) {
	c.fromColumn(gutterWidth - 1).fill(style)
	for y, row := range rows {
		c.text(gutterWidth, y, row.text(), style)
	}
}
