package debug

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"bcd35/cpu"
	"bcd35/internal/calc"
	"bcd35/internal/host/text"
	"bcd35/microcode"
)

// A stop is a breakpoint or a watchpoint. It keeps its words, so that it can be bound again to a new ROM.
type stop struct {
	number                    int
	place, condition, watched string // any may be empty

	address microcode.Address
	holds   func(*cpu.State) bool
	term    term
}

func (s *stop) bind(program *microcode.Program) (err error) {
	if s.place != "" {
		if s.address, err = findPlace(s.place, program); err != nil {
			return err
		}
	}
	if s.watched != "" {
		if s.term, err = parseTerm(strings.ReplaceAll(s.watched, " ", ""), program); err != nil {
			return err
		}
	}
	if s.condition != "" {
		s.holds, err = parseCondition(s.condition, program)
	}
	return err
}

// hit reports whether the stop applies at now. A watchpoint does just after its change, whichever way time runs.
func (s *stop) hit(before, now *cpu.State) bool {
	switch {
	case s.watched != "" && s.term.read(before) == s.term.read(now), s.place != "" && now.PC != s.address:
		return false
	case s.watched == "" && s.place == "": // only where the condition becomes true
		return s.holds(now) && !s.holds(before)
	}
	return s.holds == nil || s.holds(now)
}

func (s *stop) String() string {
	description := fmt.Sprintf("Breakpoint %d", s.number)
	switch {
	case s.watched != "":
		description = fmt.Sprintf("Watchpoint %d on %s", s.number, s.watched)
	case s.place != "":
		description += fmt.Sprintf(" at %s (%s)", s.place, s.address)
	}
	if s.condition != "" {
		description += " if " + s.condition
	}
	return description
}

// findStop returns the first stop met in going from a point to another cycle of the same key.
func (d *Debugger) findStop(from point, to int) (cycle int, hit *stop) {
	if len(d.stops) == 0 {
		return 0, nil
	}
	low, high := min(from.cycle, to), max(from.cycle, to)
	before := d.stateBefore(point{from.key, low})
	d.timeline.record(from.key).walk(low, high, func(c *calc.Calculator) bool {
		if i := slices.IndexFunc(d.stops, func(s *stop) bool { return s.hit(&before, &c.CPU) }); i >= 0 {
			cycle, hit = c.Cycles, d.stops[i]
		}
		before = c.CPU
		return hit == nil || to < from.cycle // going back, the last one is met first
	})
	return cycle, hit
}

func (d *Debugger) sayStopped(s *stop, p point) {
	d.Message = s.String()
	if s.watched != "" {
		before, now := d.stateBefore(p), d.timeline.at(p).CPU
		d.say("%s: %s -> %s", s, s.term.show(&before), s.term.show(&now))
	}
}

// splitCondition cuts "THING if CONDITION" in two.
func splitCondition(args string) (thing, condition string, err error) {
	thing, condition, found := strings.Cut(" "+strings.Join(strings.Fields(strings.ToLower(args)), " ")+" ", " if ")
	if condition = strings.TrimSpace(condition); found && condition == "" {
		return "", "", errUsage
	}
	return strings.TrimSpace(thing), condition, nil
}

func (d *Debugger) addBreakpoint(args string) error {
	place, condition, err := splitCondition(args)
	if err != nil {
		return err
	}
	if place == "" && condition == "" {
		return d.ToggleBreakpoint(d.FocusLine())
	}
	if place != "" {
		address, err := d.findPlace(place)
		if err != nil {
			return err
		}
		if _, isLabel := d.rom.Program().Label(place); !isLabel {
			place = nameOf(address, d.rom.Program())
		}
	}
	return d.addStop(&stop{place: place, condition: condition})
}

func (d *Debugger) addWatchpoint(args string) error {
	watched, condition, err := splitCondition(args)
	if err != nil || watched == "" {
		return errUsage
	}
	return d.addStop(&stop{watched: watched, condition: condition})
}

func (d *Debugger) addStop(s *stop) error {
	if err := s.bind(d.rom.Program()); err != nil {
		return err
	}
	d.lastStop++
	s.number, d.stops = d.lastStop, append(d.stops, s)
	d.say("%s is set.", s)
	return nil
}

// ToggleBreakpoint sets or removes a breakpoint on a source line, or on the next one that has a word.
func (d *Debugger) ToggleBreakpoint(line int) error {
	program := d.rom.Program()
	target, err := d.instructionFrom(line)
	if err != nil {
		return err
	}
	if !d.HasBreakpoint(target) {
		return d.addStop(&stop{place: nameOf(target.Address, program)})
	}
	d.stops = slices.DeleteFunc(d.stops, func(s *stop) bool { return s.isOn(target) })
	d.say("The breakpoint at %s is removed.", nameOf(target.Address, program))
	return nil
}

// StopCount returns how many breakpoints and watchpoints are set.
func (d *Debugger) StopCount() int { return len(d.stops) }

// HasBreakpoint reports whether any word of a line has a breakpoint.
func (d *Debugger) HasBreakpoint(line microcode.Line) bool {
	return slices.ContainsFunc(d.stops, func(s *stop) bool { return s.isOn(line) })
}

func (s *stop) isOn(line microcode.Line) bool {
	return s.place != "" && s.address >= line.Address && int(s.address-line.Address) < line.Words
}

func (d *Debugger) listStops() {
	if len(d.stops) == 0 {
		d.say("There are no breakpoints or watchpoints.")
	}
	for _, s := range d.stops {
		d.Report = append(d.Report, s.String())
	}
}

func (d *Debugger) deleteStop(args string) error {
	if strings.EqualFold(args, "all") {
		d.stops = nil
		d.say("All breakpoints and watchpoints are removed.")
		return nil
	}
	if args == "" {
		return errUsage
	}
	number, _ := strconv.Atoi(args)
	i := slices.IndexFunc(d.stops, func(s *stop) bool { return s.number == number })
	if i < 0 {
		return fmt.Errorf("no stop has the number %s; list shows them", text.Quote(args))
	}
	d.say("%s is removed.", d.stops[i])
	d.stops = slices.Delete(d.stops, i, i+1)
	return nil
}
