package debug

import (
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"

	"bcd35/internal/calc"
	"bcd35/internal/calc/keyboard"
	"bcd35/internal/host/text"
	"bcd35/microcode"
	"bcd35/roms"
)

func (d *Debugger) reload(string) error {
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

	place, wasSet := d.cursor, d.everEdited
	wasAtEnd, wasAtPresent := place == d.timeline.endOf(place.key), place == d.timeline.present()
	d.rom, d.everEdited = rom, false
	keys = append(keys, d.timeline.afterFault...)
	d.timeline.powerOn(rom)
	d.pressAgain(keys)
	d.jump(d.timeline.present())
	pressed := max(0, d.timeline.last()-d.timeline.resumed)
	d.say("%s %s, and pressed %s again.", verb, rom.Name, text.Counted(pressed, "key"))
	if fault := d.timeline.latest().fault; fault != nil {
		d.say("%s %s, but it stopped in %s: %v.", verb, rom.Name, d.keyName(d.cursor.key), fault)
	}
	switch {
	case !wasAtPresent && place.key <= d.timeline.last():
		d.Message += " " + d.returnTo(place, wasAtEnd)
	case len(d.queue.keys) > 0:
		d.direction = 1
	}
	if wasSet {
		d.Message += " What set changed is gone."
	}
	d.bindStops()
	return nil
}

// returnTo puts the cursor as near as it can to where it was before a reload, and says where that is.
func (d *Debugger) returnTo(place point, wasAtEnd bool) string {
	end := d.timeline.endOf(max(place.key, d.timeline.oldestKey()))
	d.jump(end)
	switch {
	case wasAtEnd || end.key != place.key:
		return fmt.Sprintf("You are at the end of %s; redo goes forward.", d.keyName(end.key))
	case place.cycle >= end.cycle:
		return fmt.Sprintf("You are at the end of %s, which now takes only %d cycles.", d.keyName(end.key), end.cycle)
	}
	d.jump(place)
	return fmt.Sprintf("You are still at cycle %d of %s.", place.cycle, d.keyName(place.key))
}

// pressAgain records keys after the last one. If the ROM stops, the rest are kept for the next reload.
// If they would take too long, the rest are queued.
func (d *Debugger) pressAgain(keys []keyboard.Key) {
	const mostCycles = 30_000_000 // a fraction of a second
	d.timeline.afterFault = nil
	for cycles := 0; len(keys) > 0; keys = keys[1:] {
		switch {
		case d.timeline.latest().fault != nil:
			d.timeline.afterFault = keys
			return
		case cycles > mostCycles:
			d.queue.keys = append(keys, d.queue.keys...)
			return
		}
		d.timeline.press(keys[0])
		const overhead = 300 // of recording a key, in cycles' worth of time
		cycles += d.timeline.latest().length() + overhead
	}
}

func (d *Debugger) bindStops() {
	d.stops = slices.DeleteFunc(d.stops, func(s *stop) bool {
		err := d.bind(s)
		if err != nil {
			d.Report = append(d.Report, fmt.Sprintf("Stop %d is removed: %v", s.number, err))
		}
		return err != nil
	})
}
