package terminal

import (
	"bytes"
	"encoding/base64"
	"fmt"
	"io"
	"strings"

	"github.com/gdamore/tcell/v2"
	"github.com/gdamore/tcell/v2/terminfo"
	"github.com/rivo/tview"
)

// A terminal can report any size, and every cell takes memory and time.
const maxColumns, maxRows = 1000, 300

// A screen is tcell's, made to draw into memory, so that drawing never waits for the terminal.
type screen struct {
	tcell.Screen
	output *memoryTty
}

func newScreen(device tcell.Tty, info *terminfo.Terminfo) (*screen, error) {
	tcell.SetEncodingFallback(tcell.EncodingFallbackASCII)
	output := &memoryTty{device: device, drained: make(chan struct{})}
	cells, err := tcell.NewTerminfoScreenFromTtyTerminfo(output, info)
	if err == nil {
		err = cells.Init()
	}
	output.written.Reset() // tcell's choice of modes gives way to modesOf
	return &screen{cells, output}, err
}

// CharacterSet has one spelling for UTF-8, where locales have several.
func (s *screen) CharacterSet() string {
	name := s.Screen.CharacterSet()
	if strings.EqualFold(strings.ReplaceAll(name, "-", ""), "utf8") {
		return "UTF-8"
	}
	return name
}

// SetClipboard sends OSC 52 to any terminal, where tcell would leave out screen, foot and others.
func (s *screen) SetClipboard(data []byte) {
	fmt.Fprintf(s.output, "\x1b]52;c;%s\x1b\\", base64.StdEncoding.EncodeToString(data))
}

// render returns the bytes that bring the terminal up to date. With whole, they assume nothing of what it shows.
func (s *screen) render(root tview.Primitive, whole bool) []byte {
	for {
		width, height := s.layOut(root)
		if whole {
			s.Sync()
		} else {
			s.Show()
		}
		for s.HasPendingEvent() {
			s.PollEvent() // tcell's news of a resize, which would pile up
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

func (s *screen) layOut(root tview.Primitive) (width, height int) {
	width, height = s.Size()
	s.Clear()
	root.SetRect(0, 0, width, height)
	root.Draw(s)
	return width, height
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
