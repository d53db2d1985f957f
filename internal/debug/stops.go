package debug

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"bcd35/cpu"
	"bcd35/internal/calc"
	"bcd35/internal/host/text"
	"bcd35/microcode"
)

// A stop is a breakpoint or a watchpoint. It keeps what was typed, so that it can be looked up again in a new ROM.
type stop struct {
	number               int
	place, watched, test string // any may be empty
	isOff                bool

	address   microcode.Address
	term      term
	condition condition
}

// bind looks a stop's place, part and test up in the running ROM.
func (d *Debugger) bind(s *stop) (err error) {
	program := d.rom.Program()
	if s.place != "" {
		if s.address, err = d.addressOf(s.place); err != nil {
			return err
		}
	}
	if s.watched != "" {
		if s.term, err = parseTerm(strings.ReplaceAll(s.watched, " ", ""), program); err != nil {
			return err
		}
	}
	if s.test != "" {
		if s.condition, err = parseCondition(s.test, program); err != nil {
			return err
		}
	}
	if s.place == "" && s.watched == "" && !s.condition.canFail() {
		return fmt.Errorf("%s is always true, so there is no moment at which it becomes true", text.Quote(s.test))
	}
	return nil
}

// hit reports whether the stop applies at now, given the state one instruction before. It is the same whichever way time runs.
func (s *stop) hit(before, now *cpu.State) bool {
	switch {
	case s.isOff:
		return false
	case s.watched != "":
		return s.term.read(before) != s.term.read(now) && s.condition.holds(now)
	case s.place != "":
		return now.PC == s.address && s.condition.holds(now)
	}
	return s.condition.holds(now) && !s.condition.holds(before)
}

func (s *stop) String() string {
	description := fmt.Sprintf("Breakpoint %d", s.number)
	switch {
	case s.watched != "":
		description = fmt.Sprintf("Watchpoint %d on %s", s.number, s.watched)
	case s.place != "":
		description += fmt.Sprintf(" at %s (%s)", s.place, s.address)
	}
	if s.test != "" {
		description += " if " + s.test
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
	return d.addStop(&stop{place: place, test: condition})
}

func (d *Debugger) addWatchpoint(args string) error {
	watched, condition, err := splitCondition(args)
	if err != nil || watched == "" {
		return errUsage
	}
	return d.addStop(&stop{watched: watched, test: condition})
}

func (d *Debugger) addStop(s *stop) error {
	if err := d.bind(s); err != nil {
		return err
	}
	d.lastStopNumber++
	s.number, d.stops = d.lastStopNumber, append(d.stops, s)
	d.say("%s is set.", s)
	return nil
}

// ToggleBreakpoint sets or removes a breakpoint on a source line, or on the next one that has a word.
// One that is off is turned on again.
func (d *Debugger) ToggleBreakpoint(line int) error {
	target, err := d.instructionFrom(line)
	if err != nil {
		return err
	}
	place := nameOf(target.Address, d.rom.Program())
	switch d.BreakpointAt(target) {
	case NoBreakpoint:
		return d.addStop(&stop{place: place})
	case BreakpointOff:
		for _, s := range d.stops {
			s.isOff = s.isOff && !s.isAt(target)
		}
		d.say("The breakpoint at %s is on again.", place)
	case BreakpointOn:
		d.stops = slices.DeleteFunc(d.stops, func(s *stop) bool { return s.isAt(target) })
		d.say("The breakpoint at %s is removed.", place)
	}
	return nil
}

// StopCount returns how many breakpoints and watchpoints are set.
func (d *Debugger) StopCount() int { return len(d.stops) }

// A BreakpointState is what the margin shows of a line's breakpoints.
type BreakpointState int

// A line with several breakpoints is on if any of them is.
const (
	NoBreakpoint BreakpointState = iota
	BreakpointOff
	BreakpointOn
)

// BreakpointAt returns the state of the breakpoints on the words of a line.
func (d *Debugger) BreakpointAt(line microcode.Line) (state BreakpointState) {
	for _, s := range d.stops {
		if s.isAt(line) {
			if !s.isOff {
				return BreakpointOn
			}
			state = BreakpointOff
		}
	}
	return state
}

func (s *stop) isAt(line microcode.Line) bool {
	return s.place != "" && s.address >= line.Address && int(s.address-line.Address) < line.Words
}

const noStops = "There are no breakpoints or watchpoints."

func (d *Debugger) listStops() {
	if len(d.stops) == 0 {
		d.say(noStops)
	}
	for _, s := range d.stops {
		line := s.String()
		if s.isOff {
			line += " (off)"
		}
		d.Report = append(d.Report, line)
	}
}

// changeStops calls change for the stop with a number, or for all, and says what they now are.
func (d *Debugger) changeStops(which, outcome string, change func(*stop)) error {
	number, _ := strconv.Atoi(which)
	i := slices.IndexFunc(d.stops, func(s *stop) bool { return s.number == number })
	switch {
	case which == "":
		return errUsage
	case i >= 0:
		d.say("%s is %s.", d.stops[i], outcome)
		change(d.stops[i])
	case !strings.EqualFold(which, "all"):
		return fmt.Errorf("no stop has the number %s; list shows them", text.Quote(which))
	case len(d.stops) == 0:
		d.say(noStops)
	default:
		d.say("All breakpoints and watchpoints are %s.", outcome)
		for _, s := range slices.Clone(d.stops) {
			change(s)
		}
	}
	return nil
}

func (d *Debugger) deleteStops(which string) error {
	return d.changeStops(which, "removed", func(gone *stop) {
		d.stops = slices.DeleteFunc(d.stops, func(s *stop) bool { return s == gone })
	})
}

func (d *Debugger) disableStops(which string) error {
	return d.changeStops(cmp.Or(which, "all"), "off", func(s *stop) { s.isOff = true })
}

func (d *Debugger) enableStops(which string) error {
	return d.changeStops(cmp.Or(which, "all"), "on", func(s *stop) { s.isOff = false })
}

func (d *Debugger) stopNumbers() []string {
	choices := []string{"all"}
	for _, s := range d.stops {
		choices = append(choices, strconv.Itoa(s.number))
	}
	return choices
}
