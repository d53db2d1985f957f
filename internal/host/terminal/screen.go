package terminal

import (
	"bytes"
	"encoding/base64"
	"io"
	"os"
	"strings"

	"github.com/gdamore/tcell/v2"
	"github.com/gdamore/tcell/v2/terminfo"
)

// A terminal can report any size, and every cell takes memory and time.
const maxColumns, maxRows = 1000, 300

// A screen is tcell's, made to draw into memory, so that drawing never waits for the terminal.
type screen struct {
	tcell.Screen
	output *memoryTty
	modes  modes
	mouse  string // modes.mouseOn or modes.mouseOff, as last chosen
}

func newScreen(device tcell.Tty, info *terminfo.Terminfo, modes modes) (*screen, error) {
	tcell.SetEncodingFallback(tcell.EncodingFallbackASCII)
	output := &memoryTty{device: device, drained: make(chan struct{})}
	cells, err := tcell.NewTerminfoScreenFromTtyTerminfo(output, info)
	if err == nil {
		err = cells.Init()
	}
	output.written.Reset() // drop the modes that tcell has set, since the link sends ours
	return &screen{cells, output, modes, modes.mouseOn}, err
}

// CharacterSet returns "UTF-8" for all the ways in which locales spell it.
func (s *screen) CharacterSet() string {
	name := s.Screen.CharacterSet()
	if strings.EqualFold(strings.ReplaceAll(name, "-", ""), "utf8") {
		return "UTF-8"
	}
	return name
}

// SetClipboard sends OSC 52 to every terminal. tcell would leave out some that have it, such as foot.
func (s *screen) SetClipboard(data []byte) {
	set := "\x1b]52;c;" + base64.StdEncoding.EncodeToString(data)
	s.output.written.WriteString(set + "\x1b\\")
	// GNU screen ignores that, but passes on a wrapped copy. Both are sent, since a tmux or an xterm can inherit STY.
	if os.Getenv("STY") != "" {
		s.output.written.WriteString("\x1bP" + set + "\a\x1b\\")
	}
}

// EnableMouse has the terminal report clicks and the wheel, as it does at the start.
func (s *screen) EnableMouse(...tcell.MouseFlags) { s.setMouse(s.modes.mouseOn) }

// DisableMouse leaves the mouse to the terminal.
func (s *screen) DisableMouse() { s.setMouse(s.modes.mouseOff) }

func (s *screen) setMouse(mode string) {
	s.mouse = mode
	s.output.written.WriteString(mode)
}

// render returns the bytes that bring the terminal up to date. With whole, they assume nothing of what it shows.
func (s *screen) render(draw func(tcell.Screen), whole bool) []byte {
	if whole {
		s.setMouse(s.mouse)
	}
	for {
		width, height := s.Size()
		draw(s)
		if whole {
			s.Sync()
		} else {
			s.Show()
		}
		for s.HasPendingEvent() {
			s.PollEvent() // tcell's resize events would pile up
		}
		// tcell learns of a new size only as it shows a frame.
		if newWidth, newHeight := s.Size(); newWidth == width && newHeight == height {
			break
		}
		whole = true
	}
	defer s.output.written.Reset()
	return bytes.Clone(s.output.written.Bytes())
}

// A memoryTty has the device's size, keeps what is written, and has nothing to read.
type memoryTty struct {
	device  tcell.Tty
	written bytes.Buffer
	drained chan struct{}
}

func (m *memoryTty) WindowSize() (tcell.WindowSize, error) {
	size, err := m.device.WindowSize()
	return tcell.WindowSize{Width: max(1, min(size.Width, maxColumns)), Height: max(1, min(size.Height, maxRows))}, err
}

func (m *memoryTty) Read([]byte) (int, error) {
	<-m.drained
	return 0, io.EOF
}

func (m *memoryTty) Drain() error {
	close(m.drained)
	return nil
}

func (m *memoryTty) Write(data []byte) (int, error) { return m.written.Write(data) }
func (*memoryTty) Start() error                     { return nil }
func (*memoryTty) Stop() error                      { return nil }
func (*memoryTty) Close() error                     { return nil }
func (*memoryTty) NotifyResize(func())              {}
