package debug

import (
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"

	"bcd35/internal/calc"
	"bcd35/internal/calc/keyboard"
	"bcd35/microcode"
	"bcd35/roms"
)

func (d *Debugger) reload() error {
	if d.rom.Path == "" {
		return errors.New("a built-in ROM has no file: get its source with bcd35 source, and start with --rom")
	}
	return d.load(d.rom.Path, "Reloaded")
}

func (d *Debugger) switchROM(name string) error {
	if name == "" {
		d.say("The ROM is %s. The built-in ones are %s.", d.rom.Name, strings.Join(roms.Names(), ", "))
		return nil
	}
	return d.load(typedPath(name), "Loaded")
}

// load reads a ROM and presses all the keys so far on it, those after the cursor too. If it cannot be read, nothing changes.
func (d *Debugger) load(path, verb string) error {
	if info, err := os.Stat(path); err == nil && !info.IsDir() && !info.Mode().IsRegular() {
		return fmt.Errorf("%s is a pipe or a device, and could keep the calculator waiting; the running ROM stays", path)
	}
	rom, err := calc.LoadROM(path)
	if mistakes, ok := errors.AsType[microcode.SourceErrors](err); ok {
		d.Report = strings.Split(mistakes.Error(), "\n")
		return fmt.Errorf("the running ROM stays; errors in the source: %d", len(mistakes))
	}
	if err != nil {
		return fmt.Errorf("%w; the running ROM stays", err)
	}
	keys, err := d.keysUpTo(d.timeline.last())
	if err != nil {
		return err
	}

	cursorKey, wasLast, wasEdited := d.cursor.key, d.cursor.key == d.timeline.last(), d.edited
	d.rom, d.edited = rom, false
	d.timeline.powerOn(rom)
	d.pressAgain(append(keys, d.unreplayed...))
	d.jump(d.timeline.present())
	d.say("%s %s, and pressed %d keys again.", verb, rom.Name, d.timeline.last())
	if fault := d.Now().Fault; fault != nil {
		d.say("%s %s, but it stopped in %s: %v.", verb, rom.Name, d.keyName(d.cursor.key), fault)
	}
	switch {
	case !wasLast && cursorKey < d.timeline.last():
		d.jump(d.timeline.endOf(max(cursorKey, d.timeline.first)))
		d.Message += " You are still in the past; redo goes forward."
	case len(d.keys) > 0:
		d.direction = 1
	}
	if wasEdited {
		d.Message += " What set changed is gone."
	}
	d.bindStops()
	return nil
}

// pressAgain records keys after the last one. Those that a faulty ROM does not get to are kept for the
// reload that mends it, and those that there is no time for go back to the queue.
func (d *Debugger) pressAgain(keys []keyboard.Key) {
	const mostCycles = 30_000_000 // a fraction of a second
	d.unreplayed = nil
	for cycles := 0; len(keys) > 0; keys = keys[1:] {
		switch {
		case d.timeline.record(d.timeline.last()).fault != nil:
			d.unreplayed = keys
			return
		case cycles > mostCycles:
			d.keys = append(keys, d.keys...)
			return
		}
		d.timeline.press(keys[0])
		const overhead = 300 // of recording a key, in cycles' worth of time
		cycles += d.timeline.record(d.timeline.last()).length() + overhead
	}
}

func (d *Debugger) bindStops() {
	d.stops = slices.DeleteFunc(d.stops, func(s *stop) bool {
		err := s.bind(d.rom.Program())
		if err != nil {
			d.Report = append(d.Report, fmt.Sprintf("Stop %d is removed: %v", s.number, err))
		}
		return err != nil
	})
}
