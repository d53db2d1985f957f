package debug

import (
	"cmp"
	"errors"
	"fmt"
	"path/filepath"
	"strconv"
	"strings"

	"bcd35/internal/host/text"
	"bcd35/microcode"
)

// findPlace is addressOf for a place that has just been typed, in which .name is a local label of the routine at the cursor.
func (d *Debugger) findPlace(place string) (microcode.Address, error) {
	if routine, ok := d.rom.Program().Routine(d.timeline.at(d.cursor).CPU.PC); ok && strings.HasPrefix(place, ".") {
		place = routine.Name + place
	}
	return d.addressOf(place)
}

// addressOf reads LABEL, LABEL+WORDS, an octal address, or FILE:LINE. The ROM must have a word there.
func (d *Debugger) addressOf(place string) (address microcode.Address, err error) {
	switch {
	case strings.Contains(place, ":"):
		address, err = d.addressOfLine(place)
	case place[0] >= '0' && place[0] <= '9':
		n, err := strconv.ParseUint(place, 8, 11)
		if err != nil {
			return 0, fmt.Errorf("%s is no address: they are octal, from 0000 to 3777", text.Quote(place))
		}
		address = microcode.Address(n)
	default:
		address, err = d.addressOfLabel(place)
	}
	if _, present := d.rom.Program().Image.At(address); err == nil && !present {
		return 0, fmt.Errorf("the ROM has no word at %s", text.Quote(place))
	}
	return address, err
}

func (d *Debugger) addressOfLine(place string) (microcode.Address, error) {
	file, digits, _ := strings.Cut(place, ":")
	number, err := strconv.Atoi(digits)
	for _, line := range d.rom.Program().Lines {
		if err == nil && line.Words > 0 && line.Number >= number && strings.EqualFold(filepath.Base(line.File), file) {
			return line.Address, nil
		}
	}
	return 0, fmt.Errorf("there is no instruction at or after %s", text.Quote(place))
}

func (d *Debugger) addressOfLabel(place string) (microcode.Address, error) {
	name, digits, hasOffset := strings.Cut(place, "+")
	offset, err := strconv.ParseUint(digits, 10, 8)
	label, found := d.rom.Program().Label(name)
	if labels := d.labelNames(); !found && labels != nil {
		return 0, fmt.Errorf("there is no label %s; the nearest is %s", text.Quote(name), text.Nearest(name, labels))
	}
	if !found || hasOffset && err != nil {
		return 0, fmt.Errorf("there is no label %s", text.Quote(place))
	}
	return label.Address.Plus(int(offset)), nil
}

func (d *Debugger) labelNames() (names []string) {
	for _, label := range d.rom.Program().Labels {
		names = append(names, label.Name)
	}
	return names
}

// nameOf names an address by the label above it, so that a breakpoint there follows its code through a reload.
func nameOf(address microcode.Address, program *microcode.Program) string {
	name := address.String()
	line, _ := program.LineAt(address)
	for _, label := range program.Labels {
		switch {
		case label.Line > line || label.Address > address || label.Address.Page() != address.Page():
		case label.Address == address:
			name = label.Name
		default:
			name = fmt.Sprintf("%s+%d", label.Name, address-label.Address)
		}
	}
	return name
}

// FocusLine returns the index of the source line in view: the one turned to, or the next instruction's.
func (d *Debugger) FocusLine() int {
	if d.Focus >= 0 {
		return d.Focus
	}
	// After a jump to an address that is left out, the jump is the line to see.
	for _, p := range []point{d.cursor, d.timeline.moved(d.cursor, -1)} {
		if line, ok := d.rom.Program().LineAt(d.timeline.at(p).CPU.PC); ok {
			return line
		}
	}
	return 0
}

// instructionFrom returns the first line that has a word, from an index on.
func (d *Debugger) instructionFrom(index int) (microcode.Line, error) {
	for _, line := range d.rom.Program().Lines[index:] {
		if line.Words > 0 {
			return line, nil
		}
	}
	return microcode.Line{}, errors.New("no instruction follows that line")
}

// Scroll turns to a line so many further down, or up.
func (d *Debugger) Scroll(lines int) {
	d.Focus = max(0, min(d.FocusLine()+lines, len(d.rom.Program().Lines)-1))
}

func (d *Debugger) show(place string) error {
	if place == "" {
		d.Focus = -1
		return nil
	}
	address, err := d.findPlace(strings.ToLower(place))
	if err == nil {
		d.Focus, _ = d.rom.Program().LineAt(address)
	}
	return err
}

// find turns to the next line with the text, wrapping round. With no text it repeats the search.
func (d *Debugger) find(wanted string) error {
	wanted = cmp.Or(wanted, d.search)
	if wanted == "" {
		return errors.New("there is no search to repeat: write find TEXT")
	}
	lines, start := d.rom.Program().Lines, d.FocusLine()
	for i := range lines {
		if n := (start + 1 + i) % len(lines); strings.Contains(strings.ToLower(lines[n].Text), strings.ToLower(wanted)) {
			d.Focus, d.search = n, wanted
			d.say("Found at %s:%d.", filepath.Base(lines[n].File), lines[n].Number)
			return nil
		}
	}
	return fmt.Errorf("%s is not in the source", text.Quote(wanted))
}

func (d *Debugger) showContract(string) error {
	program := d.rom.Program()
	line, err := d.instructionFrom(d.FocusLine())
	routine, ok := program.Routine(line.Address)
	if err != nil || !ok {
		return errors.New("this line is in no routine")
	}
	d.Report = append([]string{routine.Name + ":"}, program.Contract(routine)...)
	if len(d.Report) == 1 {
		d.Report = append(d.Report, "It has no comment above it.")
	}
	return nil
}
