package terminal

import (
	"errors"
	"os/exec"
	"regexp"

	"github.com/gdamore/tcell/v2/terminfo"
	"github.com/gdamore/tcell/v2/terminfo/dynamic"

	"bcd35/internal/host/text"
)

var terminalName = text.Pattern(`^\w[\w.+-]*$`)

// loadTerminfo returns how to drive the terminal that TERM names. One that no database has is taken for an xterm.
func loadTerminfo(name string) (*terminfo.Terminfo, error) {
	if name == "dumb" {
		return nil, errors.New("it cannot move its cursor")
	}
	// tcell.LookupTerminfo makes these two lookups, but how it reports an unknown name depends on the build.
	shared, err := terminfo.LookupTerminfo(name)
	if err != nil && terminalName().MatchString(name) { // the name becomes an argument of infocmp
		shared, _, err = dynamic.LoadTerminfo(name)
	}
	if isUnknown(err) {
		shared, err = terminfo.LookupTerminfo(fallbackName(name))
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

func fallbackName(name string) string {
	if regexp.MustCompile(`256|direct|truecolor`).MatchString(name) {
		return "xterm-256color"
	}
	return "xterm"
}
