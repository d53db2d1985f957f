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
	terminal io.Writer // nil if there is none
	due      time.Time // of the next drawing
	width    int       // of the line last drawn
}

func (a *app) newProgress() *progress {
	p := &progress{due: time.Now().Add(500 * time.Millisecond)}
	if file, ok := a.stderr.(*os.File); ok && term.IsTerminal(int(file.Fd())) {
		p.terminal = file
	}
	return p
}

// isDue reports whether it is time to call show.
func (p *progress) isDue() bool { return p.terminal != nil && time.Now().After(p.due) }

// show draws the bar for a share of the work, with a remark beside it.
func (p *progress) show(share float64, remark string) {
	const barWidth = 20
	p.draw(fmt.Sprintf("[%-*s] %s", barWidth, strings.Repeat("#", int(share*barWidth)), remark))
	p.due = time.Now().Add(100 * time.Millisecond)
}

// showCount is show for work that is counted, and says how long the rest should take.
func (p *progress) showCount(done, total int, spent time.Duration) {
	share := float64(done) / float64(total)
	left := time.Duration(math.Ceil(spent.Seconds()/share-spent.Seconds())) * time.Second
	p.show(share, fmt.Sprintf("%d/%d, %s left", done, total, left))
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
