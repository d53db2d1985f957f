package ui

import (
	"fmt"
	"strings"

	"github.com/gdamore/tcell/v2"
	"github.com/rivo/tview"

	"bcd35/internal/host/text"
)

// A span is text in one style, and a line is a row of them.
type (
	span struct {
		text  string
		style tcell.Style
	}
	line []span
)

// A prose is a text view whose lines are made afresh for each frame.
type prose struct {
	*tview.TextView
	window *window
	lines  func(canvas) []line
	scroll *int // if it can be scrolled
}

// newProse wraps long lines at spaces.
func (w *window) newProse(lines func(canvas) []line) *prose {
	view := tview.NewTextView().SetDynamicColors(true).SetWordWrap(true)
	view.Box = clearBox()
	return &prose{TextView: view, window: w, lines: lines}
}

// newListing is for lines that are already cut to fit.
func (w *window) newListing(lines func(canvas) []line) *prose {
	p := w.newProse(lines)
	p.SetWrap(false)
	return p
}

func (p *prose) scrolledBy(offset *int) *prose {
	p.scroll = offset
	return p
}

func (p *prose) Draw(screen tcell.Screen) {
	c := p.window.canvasOf(screen, p)
	if c.width <= 0 || c.height <= 0 {
		return
	}
	_, paper, _ := c.plain.Decompose()
	p.SetTextStyle(c.plain).SetBackgroundColor(paper)
	p.SetText(c.markup(p.lines(c))).ScrollToBeginning()
	if p.scroll != nil {
		p.ScrollTo(*p.scroll, 0)
	}
	p.TextView.Draw(screen)
	if p.scroll != nil {
		*p.scroll, _ = p.GetScrollOffset() // it stops at the end
	}
}

// markup writes lines with tview's style tags. A word joiner after each bracket keeps text such
// as a[w] from being read as one; tview.Escape would let a link's tag through.
func (t *theme) markup(lines []line) string {
	var out strings.Builder
	for i, l := range lines {
		if i > 0 {
			out.WriteByte('\n')
		}
		for _, s := range l {
			if s.text != "" {
				out.WriteString(t.tagOf(s.style))
				out.WriteString(strings.ReplaceAll(t.showable(s.text), "[", "[\u2060"))
			}
		}
	}
	return out.String()
}

func (t *theme) tagOf(style tcell.Style) string {
	if tag, known := t.tags[style]; known {
		return tag
	}
	colour := func(c tcell.Color) string {
		if !c.Valid() {
			return "-"
		}
		return c.String()
	}
	ink, paper, attributes := style.Decompose()
	letters := []byte("BRU") // a capital turns its attribute off
	for i, on := range []bool{attributes&tcell.AttrBold != 0, attributes&tcell.AttrReverse != 0, style.GetUnderlineStyle() != tcell.UnderlineStyleNone} {
		if on {
			letters[i] += 'a' - 'A'
		}
	}
	if t.tags == nil {
		t.tags = map[tcell.Style]string{}
	}
	t.tags[style] = fmt.Sprintf("[%s:%s:%s]", colour(ink), colour(paper), letters)
	return t.tags[style]
}

// styled makes a line of each text.
func styled(style tcell.Style, texts ...string) (lines []line) {
	for _, s := range texts {
		lines = append(lines, line{{s, style}})
	}
	return lines
}

// rule is a line across, with a title set into it, and a remark at its right end if there is room.
func (c canvas) rule(title string, style tcell.Style, remark string) line {
	if title != "" {
		title = c.clipped(" "+title+" ", c.width-2)
	}
	room := c.width - 1 - c.widthOf(title)
	if remark == "" || c.widthOf(remark)+4 > room {
		return line{{"─", c.frame}, {title, style}, {strings.Repeat("─", max(0, room)), c.frame}}
	}
	gap := strings.Repeat("─", room-c.widthOf(remark)-3)
	return line{{"─", c.frame}, {title, style}, {gap, c.frame}, {" " + remark + " ", c.dim}, {"─", c.frame}}
}

// spread sets left and right against the two edges. The right one gives way if both do not fit.
func (c canvas) spread(left, right span) line {
	left.text = c.clipped(left.text, c.width)
	gap := c.width - c.widthOf(left.text) - c.widthOf(right.text)
	if gap < 1 {
		return line{left}
	}
	return line{left, {strings.Repeat(" ", gap), c.plain}, right}
}

// paragraph wraps a text into so many lines at most. The last one shows if more was cut.
func (c canvas) paragraph(s string, style tcell.Style, most int) []line {
	lines := text.Wrap(c.showable(s), c.width)
	if len(lines) > most && most > 0 {
		lines = append(lines[:most-1], c.clipped(strings.Join(lines[most-1:], " "), c.width))
	}
	return styled(style, lines...)
}
