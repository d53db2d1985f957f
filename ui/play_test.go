package ui

import (
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"testing"

	"bcd35/internal/calc/keyboard"
)

// What Run does once the terminal is open is tested in a pseudo-terminal, in internal/host/terminal.
func TestRunRefusesAMissingROM(t *testing.T) {
	if err := Run(Options{ROMPath: "no/such.obj"}); !strings.HasPrefix(fmt.Sprint(err), "no/such.obj: ") {
		t.Errorf("got %v", err)
	}
}

func TestALineFromAPipeIsPressedOrItsMistakeIsShown(t *testing.T) {
	u := newUser(t).send(scriptLine{words: []keyboard.Word{keyboard.KeyWord(keyboard.Pi)}}).hasX("3.141592654")
	u.send(scriptLine{err: errors.New("pipe:2:1: no such word")}).sees("pipe:2:1: no such word")
}

func TestAFileIsPlayedFromWhereItStands(t *testing.T) {
	u, script := newUser(t), strings.NewReader("junk 1e3 2 /")
	_, _ = script.Read(make([]byte, len("junk")))
	play(Options{Script: script}, u.window.debugger, nil)
	u.send(nil).hasX("500")

	pipe, other, err := os.Pipe()
	must(t, err)
	defer pipe.Close()
	defer other.Close()
	if canSeek(pipe) || canSeek(struct{ io.Reader }{script}) {
		t.Error("a pipe is taken for a file")
	}
}
