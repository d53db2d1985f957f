package cli

import (
	"strings"
	"testing"
	"time"
)

func TestProgressShowsTheShareDoneAndTheTimeLeft(t *testing.T) {
	var screen strings.Builder
	p := (&app{errors: &screen}).newProgress(1024)
	if p.terminal != nil || !p.due.After(p.start) {
		t.Fatalf("a bar must wait, and needs a terminal: %+v", p)
	}
	p.terminal = &screen
	p.clear() // there is nothing to clear yet
	p.start, p.due = time.Now().Add(-1000*time.Hour), time.Now()
	for range 256 {
		p.count()
	}
	const bar = "[#####               ] 256/1024, 3000h0m"
	first := screen.String()
	if !strings.HasPrefix(first, "\r"+bar) || !strings.HasSuffix(first, "s left\r") || !p.due.After(p.start.Add(1000*time.Hour)) {
		t.Errorf("got %q", first)
	}

	screen.Reset()
	p.due = time.Now().Add(time.Hour)
	for range 512 {
		p.count()
	}
	p.clear()
	if want := "\r" + strings.Repeat(" ", len(first)) + "\r"; screen.String() != want {
		t.Errorf("got %q, want %q", &screen, want)
	}
}
