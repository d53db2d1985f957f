package cli

import (
	"os"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"
)

// A progress is a bar on a terminal, shown once a run has proved to be long.
type progress struct {
	bar   *progressbar.ProgressBar
	done  int
	start time.Time
}

func (a *app) newProgress(total int) *progress {
	p := &progress{start: time.Now()}
	if file, ok := a.errors.(*os.File); ok && term.IsTerminal(int(file.Fd())) {
		p.bar = progressbar.NewOptions(total, progressbar.OptionSetWriter(file), progressbar.OptionShowCount(),
			progressbar.OptionThrottle(100*time.Millisecond), progressbar.OptionSetTheme(progressbar.ThemeASCII), progressbar.OptionClearOnFinish())
	}
	return p
}

func (p *progress) count() {
	if p.done++; p.bar != nil && p.done%256 == 0 && time.Since(p.start) > 500*time.Millisecond {
		_ = p.bar.Set(p.done) // a bar that cannot be drawn is no reason to stop
	}
}

func (p *progress) clear() {
	if p.bar != nil {
		_ = p.bar.Clear()
	}
}
