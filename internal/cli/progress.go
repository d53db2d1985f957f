package cli

import (
	"fmt"
	"io"
	"math"
	"os"
	"strings"
	"time"

	"golang.org/x/term"
)

// A progress is a bar on a terminal, shown once a run has proved to be long.
// The usual library for this imports net/http, which would slow every start.
type progress struct {
	terminal    io.Writer // nil if there is none
	done, total int
	start, due  time.Time
	width       int // of the line last drawn
}

func (a *app) newProgress(total int) *progress {
	p := &progress{total: total, start: time.Now(), due: time.Now().Add(500 * time.Millisecond)}
	if file, ok := a.errors.(*os.File); ok && term.IsTerminal(int(file.Fd())) {
		p.terminal = file
	}
	return p
}

func (p *progress) count() {
	const clockEvery = 256 // items, since reading the clock for each would slow a sweep
	p.done++
	if p.terminal == nil || p.done%clockEvery != 0 || time.Now().Before(p.due) {
		return
	}
	const barWidth = 20
	share := float64(p.done) / float64(p.total)
	spent := time.Since(p.start).Seconds()
	left := time.Duration(math.Ceil(spent/share-spent)) * time.Second
	p.draw(fmt.Sprintf("[%-*s] %d/%d, %s left", barWidth, strings.Repeat("#", int(share*barWidth)), p.done, p.total, left))
	p.due = time.Now().Add(100 * time.Millisecond)
}

func (p *progress) clear() {
	if p.width > 0 {
		p.draw("")
	}
}

// draw writes over the line before, and over the ^C that a terminal may have echoed after it.
func (p *progress) draw(line string) {
	fmt.Fprintf(p.terminal, "\r%-*s\r", p.width+len("^C"), line)
	p.width = len(line)
}
