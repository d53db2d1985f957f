package ui

import (
	"strings"

	"github.com/rivo/uniseg"

	"bcd35/internal/host/text"
)

// asciiGlyphs stand in, one for one, for all that the screen itself draws beyond ASCII.
var asciiGlyphs = strings.NewReplacer(
	"─", "-", "━", "=", "│", "|", "┌", "+", "┐", "+", "└", "+", "┘", "+", "╰", "'", "╯", "'", "┝", "|",
	"·", "-", "×", "*", "≈", "~", "…", "~", "°", " ", "π", "p", "\u202f", "'", "\ufffd", "?",
	"▶", ">", "●", "*", "○", "o", "▾", "v", "▁", ".", "▃", ":", "▅", "+", "█", "#", "←", "<", "→", ">", "↑", "^", "↓", "v",
)

// printable makes any text safe to draw, in the characters that the terminal has.
func (t *theme) printable(s string) string {
	s = text.Printable(s)
	if !t.unicode {
		s = asciiGlyphs.Replace(s)
	}
	return s
}

func (t *theme) widthOf(s string) int { return uniseg.StringWidth(t.printable(s)) }

// clipped makes s printable, and cuts it to so many cells. If that cuts more than spaces, it ends with an ellipsis.
func (t *theme) clipped(s string, cells int) string {
	if cells <= 0 {
		return ""
	}
	s = t.printable(text.Shorten(s, 4*cells+8))
	if len(s) <= cells { // no character has more cells than bytes
		return s
	}
	head := text.Prefix(s, cells)
	if strings.TrimSpace(s[len(head):]) == "" {
		return head
	}
	return text.Prefix(s, cells-1) + t.printable("…")
}
