package text

import (
	"strings"

	"github.com/rivo/uniseg"
)

// Wrap makes s printable, and breaks it into lines at spaces, or inside a word that is too long.
// Later lines keep its indent. Text past 2,000 characters is cut off.
func Wrap(s string, width int) (lines []string) {
	const longest = 2000
	s = Printable(Shorten(s, longest))
	words := strings.TrimLeft(s, " ")
	indent := strings.Repeat(" ", max(0, min(len(s)-len(words), width/2)))
	for {
		first, _, _, _ := uniseg.FirstGraphemeClusterInString(words, -1)
		end := max(len(first), len(Prefix(words, width-len(indent)))) // a line has one character at least
		if space := strings.LastIndexByte(words[:min(end+1, len(words))], ' '); end < len(words) && space > 0 {
			end = space
		}
		lines = append(lines, indent+strings.TrimRight(words[:end], " "))
		if words = strings.TrimLeft(words[end:], " "); words == "" {
			return lines
		}
	}
}

// Prefix returns the longest start of s that fits so many cells of a terminal.
func Prefix(s string, cells int) string {
	end := 0
	for state := -1; end < len(s); {
		cluster, _, width, next := uniseg.FirstGraphemeClusterInString(s[end:], state)
		if width > cells {
			break
		}
		end, cells, state = end+len(cluster), cells-width, next
	}
	return s[:end]
}
