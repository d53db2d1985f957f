package ui

import (
	"bcd35/bcd"
	"bcd35/internal/explain"
	"bcd35/internal/explain/picture"
)

// The longest line of text, and the fewest and the most rows that a picture or a sum is given.
const (
	longestLine                     = 90
	leastFigureRows, mostFigureRows = 7, 22
)

// digitChoices are the digits that long numbers are cut to, from the most to the fewest.
var digitChoices = []int{bcd.Digits, 8, 5}

// drawExplanation draws the Explain view. At the end of a key it shows all its phases, and inside a key the phase at the cursor.
func (w *window) drawExplanation(c canvas) {
	if w.showsWelcome() {
		drawWelcome(c)
	} else {
		c.drawRows(pane{w.drawKeyBar, phaseBarLines}, pane{w.drawStory, flexible})
	}
}

func (w *window) drawStory(c canvas) {
	var lines []line
	story, body := w.debugger.Story(), c
	if w.now.Altered {
		lines = c.wrappedAtMost("set changed the machine here, so these lines may not add up.", c.alert, 2)
	}
	body.width, body.height = min(c.width, longestLine), c.height-len(lines)
	if w.now.Cycles == w.now.Length || story.Phases == nil {
		w.drawPage(c, append(lines, w.overview(body, story)...), 0)
		return
	}
	page, current := body.phasePage(story, w.now.Cycles)
	w.drawPage(c, append(lines, page...), len(lines)+current)
}

// drawPage draws as many lines as fit, and says if there are more. Until the user scrolls, the current one is in sight.
func (w *window) drawPage(c canvas, lines []line, current int) {
	if len(lines) <= c.height {
		w.scroll = 0
		c.drawLines(lines)
		return
	}
	room := c.height - 1
	start := max(0, current+1-room)
	top := min(start+w.scroll, len(lines)-room)
	w.scroll = top - start
	hint := "PgDn for more"
	if top+room == len(lines) {
		hint = "The end"
	}
	c.drawLines(lines[top : top+room])
	c.rightAligned(room, hint, c.title)
}

// storyLine lays out a remark or an equation of a story.
func (c canvas) storyLine(l *explain.Line, digits int) []line {
	style := c.comment
	if l.IsEquation {
		style = c.plain
	}
	return styled(style, l.Wrapped(digits, c.width)...)
}

// sceneLines lays out a picture in braille dots, or in ASCII where the terminal has none.
func (c canvas) sceneLines(scene picture.Scene) (lines []line) {
	for _, cells := range scene.Cells(c.unicode) {
		l := line{{" ", c.plain}}
		for _, cell := range cells {
			if last, style := &l[len(l)-1], c.roleStyle(cell.Role); last.style == style || cell.Text == " " {
				last.text += cell.Text
			} else {
				l = append(l, span{cell.Text, style})
			}
		}
		lines = append(lines, l)
	}
	return lines
}

// workingLines lays out a sum in columns, with the rows after a cycle dimmed. It also returns the index of the last row that is not.
func (c canvas) workingLines(rows []explain.WorkRow, cycle int) (lines []line, current int) {
	const noteDigits = 4
	for i, row := range rows {
		style := c.dim
		if row.Cycle <= cycle {
			style, current = c.plain, i
		}
		const margin = "  " // where phasePage marks the row that has been reached
		digits := row.Sign + " " + row.Digits
		if c.widthOf(margin+digits+"  "+row.Note) > c.width {
			row.Note = explain.Shortened(row.Note, noteDigits)
		}
		lines = append(lines, line{{margin, c.title}, {digits, style.Underline(row.IsTerm())}, {"  " + row.Note, c.comment}})
	}
	return lines, current
}
