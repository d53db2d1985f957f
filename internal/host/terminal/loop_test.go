//go:build unix

package terminal

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"regexp"
	"strings"
	"sync"
	"testing"
	"testing/synctest"
	"time"
	"unicode/utf8"

	"github.com/gdamore/tcell/v2"
)

// A fakeDevice stands for the terminal's driver. It logs calls, and has a screen of one line.
type fakeDevice struct {
	tcell.Tty
	input chan string
	mutex sync.Mutex
	log   []string
}

func (d *fakeDevice) note(entry string) error {
	d.mutex.Lock()
	defer d.mutex.Unlock()
	d.log = append(d.log, entry)
	return nil
}

func (d *fakeDevice) Start() error                   { return d.note("<start>") }
func (d *fakeDevice) Stop() error                    { return d.note("<stop>") }
func (d *fakeDevice) Drain() error                   { close(d.input); return nil }
func (d *fakeDevice) Write(data []byte) (int, error) { return len(data), d.note(string(data)) }

func (d *fakeDevice) WindowSize() (tcell.WindowSize, error) {
	return tcell.WindowSize{Width: 20, Height: 1}, nil
}

func (d *fakeDevice) Read(buffer []byte) (int, error) {
	if data, open := <-d.input; open {
		return copy(buffer, data), nil
	}
	return 0, io.EOF
}

func openFake(t *testing.T, device *fakeDevice) *Terminal {
	term, err := newTerminal("xterm", func() (tcell.Tty, error) { return device, nil })
	if err != nil {
		t.Fatal(err)
	}
	return term
}

// converse runs the whole pipeline in simulated time. In the script a string is typed, a duration is a pause,
// a function is called, and anything else is posted. Then the input ends.
// It returns the calls that the window got, each with its millisecond, and all that the device got.
func converse(t *testing.T, script ...any) (calls, output string) {
	synctest.Test(t, func(t *testing.T) {
		device, start := &fakeDevice{input: make(chan string)}, time.Now()
		term := openFake(t, device)
		note := func(call string) { calls += fmt.Sprintf(" %s@%d", call, time.Since(start)/ms) }
		window := Window{
			Handle: func(event any) {
				note(cmp.Or(nameOf(event), strings.TrimPrefix(fmt.Sprintf("%T", event), "terminal.")))
			},
			Draw:   func(tcell.Screen) { note("draw") },
			Finish: func() { note("finish"); term.Screen().SetClipboard([]byte("bye")) },
		}
		input, endInput := context.WithCancel(context.Background())
		link, _ := term.connect()
		<-term.needRedraw // or the order of the first two frames would be left to chance
		term.Go(func() { term.decodeInput(input.Done(), endInput) })
		term.Go((&loop{Terminal: term, Window: window}).run)
		for _, step := range script {
			synctest.Wait()
			switch step := step.(type) {
			case string:
				device.input <- step
			case time.Duration:
				time.Sleep(step)
			case func(*Terminal):
				step(term)
			default:
				term.Post(step)
			}
		}
		synctest.Wait()
		endInput()
		<-term.finished.Done()
		link.close()
		if term.Post(1) {
			t.Error("an event was taken after the end")
		}
		note("closed")
		output = strings.Join(device.log, "")
	})
	return strings.TrimSpace(calls), output
}

func TestWhenTheWindowIsCalled(t *testing.T) {
	const click, wheel = "\x1b[<0;1;1M", "\x1b[<64;1;1M"
	wakeIn := func(delay time.Duration) func(*Terminal) { return func(term *Terminal) { term.WakeIn(delay) } }
	for _, c := range []struct {
		name   string
		script []any
		want   string // between the first frame and the end, which comes after 100 ms
	}{
		{"nothing is drawn at rest", []any{100 * ms}, ""},
		{"a key is drawn at once", []any{50 * ms, "1", 50 * ms}, "1@50 draw@50"},
		{"quick keys share a frame", []any{"1", 5 * ms, "2", 95 * ms}, "1@0 2@5 draw@10"},
		{"a click hits what is drawn", []any{"1" + click, 100 * ms}, "1@0 draw@0 click@0,0@0 draw@10"},
		{"which may be drawn already", []any{click, 100 * ms}, "click@0,0@0 draw@10"},
		{"the wheel hits nothing", []any{"1" + wheel, 100 * ms}, "1@0 up@0,0@0 draw@10"},
		{"Ctrl-L is only a redraw", []any{"\x0c", 100 * ms}, "draw@10"},
		{"Ctrl-Z is not for the window", []any{"\x1a", 100 * ms}, ""},
		{"a posted event", []any{7, 100 * ms}, "int@0 draw@10"},
		{"the latest delay counts", []any{wakeIn(20 * ms), wakeIn(30 * ms), 100 * ms}, "Tick@30 draw@30"},
		{"a delay of 0 cancels", []any{wakeIn(20 * ms), wakeIn(0), 100 * ms}, ""},
	} {
		want := strings.Join(strings.Fields("Start@0 draw@0 "+c.want+" finish@100 draw@100 closed@100"), " ")
		if got, _ := converse(t, c.script...); got != want {
			t.Errorf("%s:\n got %s\nwant %s", c.name, got, want)
		}
	}
}

func TestAbortDoesNotWaitForTheWindow(t *testing.T) {
	term := openFake(t, &fakeDevice{})
	defer term.screen.Fini()
	if term.Abort(); !isClosed(term.finished.Done()) || !isClosed(term.Quitting()) {
		t.Error("the run goes on")
	}
}

func TestTheCharacterSetOfALocale(t *testing.T) {
	for locale, want := range map[string]string{"en_US.utf8": "UTF-8", "de_DE.utf-8@euro": "UTF-8", "ru_RU.KOI8-R": "KOI8-R"} {
		t.Setenv("LC_ALL", locale)
		screen := openFake(t, &fakeDevice{}).Screen()
		if got := screen.CharacterSet(); got != want {
			t.Errorf("%s: got %s, want %s", locale, got, want)
		}
		screen.Fini()
	}
}

func TestWhatTheDeviceGets(t *testing.T) {
	mouseOff := func(term *Terminal) { term.Screen().DisableMouse() }
	redraw := func(term *Terminal) { request(term.needRedraw) }
	landmarks := regexp.MustCompile(`<start>|<stop>|\?1049[hl]|\?1000h|2J|52;c;Ynll`)
	const ending = " 52;c;Ynll ?1049l <stop>" // the copy that Finish makes is the last frame
	for want, script := range map[string][]any{
		"<start> ?1049h" + ending:                     {"1", 20 * ms},
		"<start> ?1049h ?1000h 2J" + ending:           {redraw, 20 * ms, "1", 20 * ms},
		"<start> ?1049h ?1049h ?1000h 2J" + ending:    {"\x0c", 20 * ms, "1", 20 * ms},
		"<start> ?1049h ?1049h 2J ?1049h 2J" + ending: {mouseOff, "\x0c", 20 * ms, "\x0c", 20 * ms},
	} {
		_, output := converse(t, script...)
		got := strings.Join(landmarks.FindAllString(output, -1), " ")
		if got = strings.Replace(got, "2J ?1049l", "?1049l", 1); got != want { // leaving clears the screen too
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestAFrameIsWrittenInPiecesOfWholeCharacters(t *testing.T) {
	device, frame := &fakeDevice{}, strings.Repeat("√x", 500)+strings.Repeat("─", 1000)
	(&link{Terminal: &Terminal{device: device}}).send([]byte(frame))
	for _, piece := range device.log {
		if !utf8.ValidString(piece) || len(piece) > 1100 {
			t.Errorf("a piece of %d bytes: %q", len(piece), piece)
		}
	}
	if strings.Join(device.log, "") != frame {
		t.Error("the pieces are not the frame")
	}
}
