package text

import (
	"strings"

	"github.com/rivo/uniseg"
)

// Wrap makes s printable, and breaks it into lines at spaces, or inside a word that is too long.
// Later lines keep its indent.
func Wrap(s string, width int) (lines []string) {
	s = Printable(Shorten(s, 2000))
	words := strings.TrimLeft(s, " ")
	indent := strings.Repeat(" ", max(0, min(len(s)-len(words), width/2)))
	for {
		end := fitting(words, width-len(indent))
		if space := strings.LastIndexByte(words[:min(end+1, len(words))], ' '); end < len(words) && space > 0 {
			end = space
		}
		lines = append(lines, indent+strings.TrimRight(words[:end], " "))
		if words = strings.TrimLeft(words[end:], " "); words == "" {
			return lines
		}
	}
}

// fitting returns the length in bytes of as much of s as fits so many cells. That is one character at least.
func fitting(s string, cells int) (end int) {
	for state := -1; end < len(s); {
		cluster, _, width, next := uniseg.FirstGraphemeClusterInString(s[end:], state)
		cells -= width
		if cells < 0 && end > 0 {
			break
		}
		end, state = end+len(cluster), next
	}
	return end
}
