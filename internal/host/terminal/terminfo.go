package terminal

import (
	"errors"
	"os/exec"
	"regexp"
	"strings"

	"bcd35/internal/host/text"

	"github.com/gdamore/tcell/v2"
	"github.com/gdamore/tcell/v2/terminfo"
)

var terminalName = text.Pattern(`^\w[\w.+-]*$`)

// describe returns how to drive the terminal that TERM names. One that the database lacks is taken for an xterm.
func describe(name string) (*terminfo.Terminfo, error) {
	if name == "dumb" {
		return nil, errors.New("it cannot move its cursor")
	}
	shared, err := (*terminfo.Terminfo)(nil), terminfo.ErrTermNotFound
	if terminalName().MatchString(name) { // the name becomes an argument of infocmp
		shared, err = tcell.LookupTerminfo(name)
	}
	if isUnknown(err) {
		shared, err = tcell.LookupTerminfo(standIn(name))
	}
	if err != nil {
		return nil, err
	}
	info := *shared
	info.PadChar = "" // or tcell sleeps after every cursor move, for the sake of a real VT100
	// COLORTERM, often inherited from another terminal, has added these. Only the palette is used.
	info.SetFgRGB, info.SetBgRGB, info.SetFgBgRGB = "", "", ""
	return &info, nil
}

func isUnknown(err error) bool {
	_, noEntry := errors.AsType[*exec.ExitError](err)
	_, noInfocmp := errors.AsType[*exec.Error](err)
	return noEntry || noInfocmp || errors.Is(err, terminfo.ErrTermNotFound)
}

func standIn(name string) string {
	if regexp.MustCompile(`256|direct|truecolor`).MatchString(name) {
		return "xterm-256color"
	}
	return "xterm"
}

// modes are the sequences that set a terminal up for the screen, and that put it back. Either can be sent twice.
type modes struct{ enter, leave []byte }

func modesOf(info *terminfo.Terminfo) modes {
	const (
		// Another program may have left a scrolling region, origin mode, insert mode or line-drawing characters.
		plainText = csi + "r" + csi + "?6l" + csi + "4l" + "\x0f"
		mouseOff  = csi + "?1000l" + csi + "?1002l" + csi + "?1003l" + csi + "?1006l"
		mouseOn   = mouseOff + csi + "?1000h" + csi + "?1006h"
		pasteOn   = csi + "?2004h"
		pasteOff  = csi + "?2004l"
	)
	enter := info.EnterCA + info.ExitKeypad + info.HideCursor + info.EnableAcs + info.DisableAutoMargin + keyProtocolOn
	leave := info.ResetFgBg + info.AttrOff + info.ShowCursor + info.EnableAutoMargin + keyProtocolOff
	if strings.HasPrefix(info.SetCursor, csi) {
		enter += plainText
	}
	if info.Mouse != "" {
		enter, leave = enter+mouseOn, leave+mouseOff
	}
	if info.Mouse != "" || info.XTermLike {
		enter, leave = enter+pasteOn, leave+pasteOff
	}
	leave += info.Clear + info.ExitCA

	withoutPadding := regexp.MustCompile(`\$<[^>]*>`)
	return modes{withoutPadding.ReplaceAll([]byte(enter), nil), withoutPadding.ReplaceAll([]byte(leave), nil)}
}
