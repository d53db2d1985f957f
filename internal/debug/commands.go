package debug

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"bcd35/cpu"
	"bcd35/internal/calc/keyboard"
	"bcd35/internal/host/text"
	"bcd35/roms"
)

// A Command is one thing that can be typed.
type Command struct {
	Name, Args, Help string
	Run              func(d *Debugger, args string) error
	Choices          func(d *Debugger) []string // for completing its arguments
}

// aliases are gdb's names for some commands, and short forms that would otherwise fit two.
var aliases = map[string]string{
	"continue": "run", "finish": "out", "info": "list", "clear": "delete", "exit": "quit",
	"d": "delete", "en": "end", "h": "help", "m": "method", "w": "watch",
}

// errUsage makes Do show how the command is written.
var errUsage = errors.New("usage")

func builtinCommands() []Command {
	return []Command{
		{"step", "[N]", "forward by instructions", counted(1, (*Debugger).step), nil},
		{"back", "[N]", "back by instructions", counted(-1, (*Debugger).step), nil},
		{"next", "[N]", "forward by CORDIC steps", counted(1, (*Debugger).stepCORDIC), nil},
		{"prev", "[N]", "back by CORDIC steps", counted(-1, (*Debugger).stepCORDIC), nil},
		{"later", "[N]", "forward by phases", counted(1, (*Debugger).stepPhases), nil},
		{"earlier", "[N]", "back by phases", counted(-1, (*Debugger).stepPhases), nil},
		{"redo", "[N]", "forward by keys", counted(1, (*Debugger).stepKeys), nil},
		{"undo", "[N]", "back by keys", counted(-1, (*Debugger).stepKeys), nil},
		{"over", "", "step, running a jsb whole", plain((*Debugger).stepOver), nil},
		{"out", "", "run to the end of this jsb", failing((*Debugger).stepOut), nil},
		{"start", "", "to the start of this key", plain(func(d *Debugger) { d.jump(point{d.cursor.key, 0}) }), nil},
		{"end", "", "to the end of this key", plain(func(d *Debugger) { d.jump(d.timeline.endOf(d.cursor.key)) }), nil},
		{"goto", "CYCLE", "to a cycle of this key", goToCycle, nil},
		{"run", "", "forward to the next stop", plain(func(d *Debugger) { d.run(1) }), nil},
		{"reverse", "", "backward to the next stop", plain(func(d *Debugger) { d.run(-1) }), nil},
		{"pause", "", "pause, or go on", plain((*Debugger).togglePause), nil},
		{"speed", "[full|real|N]", "instructions a second", setSpeed, Choices("full", "real")},
		{"break", "[PLACE] [if TEST]", "stop at a label or address", (*Debugger).addBreakpoint, places},
		{"watch", "PART [if TEST]", "stop when a, c[x], p, s5... changes", (*Debugger).addWatchpoint, terms},
		{"list", "", "list the stops", plain((*Debugger).listStops), nil},
		{"delete", "N|all", "remove stops", (*Debugger).deleteStops, stopNumbers},
		{"disable", "[N|all]", "turn stops off, but keep them", (*Debugger).disableStops, stopNumbers},
		{"enable", "[N|all]", "turn them on again", (*Debugger).enableStops, stopNumbers},
		{"set", "PART DIGITS", "change a register, P or a flag", (*Debugger).set, terms},
		{"show", "[PLACE]", "turn the source to a place", (*Debugger).show, places},
		{"find", "[TEXT]", "search the source", (*Debugger).find, nil},
		{"contract", "", "what this routine takes and gives", failing((*Debugger).showContract), nil},
		{"profile", "", "this key's cycles by routine", plain((*Debugger).showProfile), nil},
		{"press", "WORDS", "press keys, as in a script", pressWords, Choices(keyboard.Vocabulary()...)},
		{"save", "FILE", "write the keys so far as a script", (*Debugger).save, nil},
		{"reload", "", "read the --rom file again", failing((*Debugger).reload), nil},
		{"rom", "[NAME|FILE]", "press the keys so far on another ROM", (*Debugger).switchROM, Choices(roms.Names()...)},
	}
}

// Add makes further commands known, such as those of a screen.
func (d *Debugger) Add(commands ...Command) { d.commands = append(d.commands, commands...) }

// Commands returns all that Do knows.
func (d *Debugger) Commands() []Command { return d.commands }

// Do runs a typed command, whose name may be any prefix that fits no other.
// An error is one line, and means that nothing has changed.
func (d *Debugger) Do(line string) error {
	confirm := d.confirm
	d.Dismiss()
	name, args, _ := strings.Cut(strings.TrimSpace(text.Plain(line)), " ")
	name = strings.ToLower(name)
	if confirm != nil {
		if name == "y" || name == "yes" {
			return confirm()
		}
		d.say("The file is left as it was.")
		return nil
	}
	if name == "" {
		return nil
	}
	command, err := d.command(name)
	if err != nil {
		return err
	}
	args = strings.TrimSpace(args)
	if strings.Contains(command.Args, "FILE") && args != "" { // a file's name stays as it was typed
		_, args, _ = strings.Cut(strings.TrimSpace(line), " ")
		args = strings.TrimSpace(args)
	}
	if args != "" && command.Args == "" {
		return fmt.Errorf("%s takes nothing after it", command.Name)
	}
	if err = command.Run(d, args); errors.Is(err, errUsage) {
		return fmt.Errorf("write %s %s", command.Name, command.Args)
	}
	return err
}

func (d *Debugger) commandNames() (names []string) {
	for _, c := range d.commands {
		names = append(names, c.Name)
	}
	return names
}

func (d *Debugger) command(name string) (Command, error) {
	name = cmp.Or(aliases[name], name)
	names := d.commandNames()
	switch matches := withPrefix(names, name); {
	case len(matches) == 0:
		return Command{}, fmt.Errorf("unknown command %s; the nearest is %s", text.Quote(name), text.Nearest(name, names))
	case len(matches) == 1:
		name = matches[0]
	case !slices.Contains(matches, name):
		return Command{}, fmt.Errorf("%s could be %s", text.Quote(name), strings.Join(matches, ", "))
	}
	return d.commands[slices.Index(names, name)], nil
}

// Complete returns the line up to its last word, and the words that may be meant by that one.
func (d *Debugger) Complete(line string) (head string, choices []string) {
	head = line[:strings.LastIndex(line, " ")+1]
	words := strings.Fields(strings.ToLower(head))
	if len(words) == 0 {
		choices = d.commandNames()
	} else if command, err := d.command(words[0]); err == nil && command.Choices != nil {
		choices = command.Choices(d)
		if slices.Contains(words, "if") {
			choices = terms(d)
		}
	}
	return head, withPrefix(choices, strings.ToLower(line[len(head):]))
}

func withPrefix(words []string, prefix string) []string {
	return slices.DeleteFunc(slices.Clone(words), func(w string) bool { return !strings.HasPrefix(w, prefix) })
}

// Choices makes a Command.Choices of fixed words.
func Choices(words ...string) func(*Debugger) []string {
	return func(*Debugger) []string { return words }
}

func places(d *Debugger) []string { return labelNames(d.rom.Program()) }

func stopNumbers(d *Debugger) []string {
	choices := []string{"all"}
	for _, s := range d.stops {
		choices = append(choices, strconv.Itoa(s.number))
	}
	return choices
}

func terms(d *Debugger) []string {
	return append(strings.Fields("a b c d e f m p carry"), slices.Sorted(maps.Keys(d.rom.Program().Flags))...)
}

func plain(action func(*Debugger)) func(*Debugger, string) error {
	return func(d *Debugger, _ string) error { action(d); return nil }
}

func failing(action func(*Debugger) error) func(*Debugger, string) error {
	return func(d *Debugger, _ string) error { return action(d) }
}

func counted(direction int, move func(*Debugger, int)) func(*Debugger, string) error {
	return func(d *Debugger, args string) error {
		n, err := strconv.ParseUint(args, 10, 30)
		if args == "" {
			n = 1
		} else if err != nil || n == 0 {
			return fmt.Errorf("%s is not a count from 1 up", text.Quote(args))
		}
		move(d, direction*int(n))
		return nil
	}
}

func goToCycle(d *Debugger, args string) error {
	cycle, err := strconv.ParseUint(args, 10, 30)
	if err != nil {
		return errUsage
	}
	return d.goToCycle(int(cycle))
}

// ParseSpeed reads full, real or a number of instructions a second. Full is 0.
func ParseSpeed(word string) (int, error) {
	switch strings.ToLower(word) {
	case "full":
		return 0, nil
	case "real":
		return cpu.Hertz, nil
	}
	n, err := strconv.ParseUint(word, 10, 30)
	if err != nil || n == 0 {
		return 0, fmt.Errorf("a speed is full, real, or instructions a second from 1 up, not %s", text.Quote(word))
	}
	return int(n), nil
}

func setSpeed(d *Debugger, args string) error {
	if args == "" { // the next slower speed, and full after the slowest
		args = "full"
		for _, slower := range []int{1, 10, 100, cpu.Hertz} {
			if d.Speed == 0 || slower < d.Speed {
				args = strconv.Itoa(slower)
			}
		}
	}
	speed, err := ParseSpeed(args)
	if err != nil {
		return err
	}
	d.Speed = speed
	switch speed {
	case 0:
		d.say("Full speed.")
	case cpu.Hertz:
		d.say("The real machine's speed: %d instructions a second.", speed)
	default:
		d.say("Instructions a second: %d.", speed)
	}
	return nil
}

func pressWords(d *Debugger, args string) error {
	words, err := keyboard.ParseLine(args, false)
	if err != nil {
		return err.Cause
	}
	if len(words) == 0 {
		return errUsage
	}
	d.Press(words...)
	return nil
}
