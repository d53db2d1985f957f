package cli

import (
	"strings"
	"testing"
	"time"
)

func TestProgressShowsTheShareDoneAndTheTimeLeft(t *testing.T) {
	var screen strings.Builder
	p := (&app{stderr: &screen}).newProgress()
	if p.terminal != nil {
		t.Fatalf("a bar needs a terminal: %+v", p)
	}
	if p.due = (time.Time{}); p.isDue() {
		t.Error("a bar is due with no terminal")
	}
	if p.terminal = &screen; !p.isDue() {
		t.Error("a bar that is late is not due")
	}
	p.clear() // there is nothing to clear yet
	before := time.Now()
	p.showCount(256, 1024, 30*time.Second)
	p.clear()
	const bar = "[#####               ] 256/1024, 1m30s left"
	if want := "\r" + bar + "\r\r" + strings.Repeat(" ", len(bar+"^C")) + "\r"; screen.String() != want || !p.due.After(before) {
		t.Errorf("got %q, want %q, and the next is due at %v", &screen, want, p.due)
	}
}
