package debug

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"bcd35/internal/calc"
	"bcd35/internal/keyboard"
	"bcd35/internal/text"
	"bcd35/microcode"
)

// keysSoFar returns the keys from power-on to the one at the cursor.
func (d *Debugger) keysSoFar() ([]keyboard.Key, error) {
	if d.cursor.key > len(d.timeline.keys) {
		return nil, fmt.Errorf("only the first %d keys are kept, and more have been pressed", maxScriptKeys)
	}
	return slices.Clone(d.timeline.keys[:d.cursor.key]), nil
}

func (d *Debugger) save(path string) error {
	if path = strings.Trim(path, `"`); path == "" {
		return errUsage
	}
	if home, err := os.UserHomeDir(); err == nil && strings.HasPrefix(path, "~/") { // no shell does it here
		path = filepath.Join(home, path[2:])
	}
	keys, err := d.keysSoFar()
	if err != nil {
		return err
	}
	write := func() error {
		if err := text.WriteFile(path, "# bcd35 keys, from power-on\n"+keyboard.Script(keys)); err != nil {
			return err
		}
		if d.say("Saved %d keys in %s.", len(keys), path); d.edited {
			d.Message += " What set changed is not in it."
		}
		return nil
	}
	if info, err := os.Stat(path); err == nil && !info.IsDir() {
		d.confirm = write
		d.say("%s exists. Replace it? (y/n)", path)
		return nil
	}
	return write()
}

// Asking reports whether the next command is taken as the answer to a question.
func (d *Debugger) Asking() bool { return d.confirm != nil }

// reload reads the ROM again and presses the keys so far on it. If it cannot be read, nothing changes.
func (d *Debugger) reload() error {
	if d.rom.Path == "" {
		return errors.New("the built-in ROM has no file: get its source with bcd35 source, and start with --rom")
	}
	rom, err := calc.LoadROM(d.rom.Path)
	if mistakes, ok := errors.AsType[microcode.SourceErrors](err); ok {
		d.Report = strings.Split(mistakes.Error(), "\n")
		return fmt.Errorf("the running ROM stays; errors in the source: %d", len(mistakes))
	}
	if err != nil {
		return fmt.Errorf("%w; the running ROM stays", err)
	}
	keys, err := d.keysSoFar()
	if err != nil {
		return err
	}

	// Keys that a faulty ROM does not get to are kept for the reload that mends it.
	if d.cursor.key == d.timeline.last() { // after an undo they would follow the wrong key
		keys = append(keys, d.unreplayed...)
	}

	d.rom, d.edited = rom, false
	for d.timeline.powerOn(rom); len(keys) > 0 && d.timeline.record(d.timeline.last()).fault == nil; keys = keys[1:] {
		d.timeline.press(keys[0])
	}
	d.unreplayed = keys
	d.jump(d.timeline.present())
	d.say("Reloaded %s, and pressed %d keys again.", rom.Path, d.timeline.last())
	if fault := d.Now().Fault; fault != nil {
		d.say("Reloaded %s, but it stopped in %s: %v", rom.Path, d.keyName(d.cursor.key), fault)
	}
	d.stops = slices.DeleteFunc(d.stops, func(s *stop) bool {
		err := s.bind(rom.Program())
		if err != nil {
			d.Report = append(d.Report, fmt.Sprintf("Stop %d is removed: %v", s.number, err))
		}
		return err != nil
	})
	return nil
}
