package ui

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/gdamore/tcell/v2"

	"bcd35/internal/testkit"
)

// TestTranscripts plays each testdata/*.txt, whose lines are:
//
//	= 80x24 [ascii] [ROM]   open a new window
//	> KEYS                  type, as user.keys does
//	@ ACTION                "size 100x30", "wait 2s" or "click TEXT"
//	? PART [styles]         show the "screen", "pane", "calculator" or "last 2" rows, perhaps with a letter for the style of each cell
//
// What is shown follows, indented.
func TestTranscripts(t *testing.T) {
	paths, _ := filepath.Glob("testdata/*.txt")
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			transcript, err := os.ReadFile(path)
			must(t, err)
			var got strings.Builder
			var u *user
			for line := range strings.Lines(strings.ReplaceAll(string(transcript), "\r\n", "\n")) {
				if strings.HasPrefix(line, " ") {
					continue
				}
				got.WriteString(line)
				switch kind, args, _ := strings.Cut(strings.TrimSpace(line), " "); kind {
				case "=":
					u = userFor(t, args)
				case ">":
					u.keys(args)
				case "@":
					u.act(args)
				case "?":
					for _, row := range u.show(args) {
						fmt.Fprintln(&got, strings.TrimRight("  |"+row, " "))
					}
				}
			}
			testkit.Transcript(t, path, got.String())
		})
	}
}

func (u *user) act(action string) {
	switch name, arg, _ := strings.Cut(action, " "); name {
	case "size":
		u.resize(sizeOf(u, arg))
	case "click":
		u.click(arg)
	case "wait":
		delay, err := time.ParseDuration(arg)
		must(u, err)
		u.wait(delay)
	default:
		u.Fatal("unknown action ", action)
	}
}

func (u *user) show(what string) []string {
	part, withStyles := strings.CutSuffix(what, " styles")
	left, top := 0, 0
	right, bottom := u.screen.Size()
	switch part {
	case "pane":
		left, _ = u.find("┌")
		bottom--
	case "calculator":
		right, bottom = u.window.sizes.width, bottom-1
	default:
		if count, err := strconv.Atoi(strings.TrimPrefix(part, "last ")); err == nil {
			top = bottom - count
		}
	}
	var rows []string
	for y := top; y < bottom; y++ {
		rows = append(rows, u.row(y, left, right))
	}
	if !withStyles {
		return rows
	}

	styles := &styleMap{theme: u.window.theme}
	for y := top; y < bottom; y++ {
		letters := ""
		for x := left; x < right; x++ {
			letters += styles.letter(u.screen.Get(x, y))
		}
		if right-left <= 65 {
			rows[y-top] += " |" + letters
		} else {
			rows = append(rows, letters)
		}
	}
	return append(rows, styles.legend...)
}

// A styleMap gives each style a letter. Plain text, and a space that looks like a plain one, get a space.
type styleMap struct {
	theme  *theme
	seen   []tcell.Style
	legend []string
}

func (m *styleMap) letter(text string, style tcell.Style, _ int) string {
	if ink, _, _ := m.theme.plain.Decompose(); style == m.theme.plain || text == " " && style.Foreground(ink).Bold(false) == m.theme.plain {
		return " "
	}
	if !slices.Contains(m.seen, style) {
		m.legend = append(m.legend, fmt.Sprintf("%c: %s", 'a'+len(m.seen), nameOfStyle(m.theme, style)))
		m.seen = append(m.seen, style)
	}
	return string(rune('a' + slices.Index(m.seen, style)))
}
