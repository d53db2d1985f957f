package debug

import (
	"cmp"
	"errors"
	"fmt"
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
	Name    string
	Args    string // as the help shows them. With none, any are refused; a FILE is passed on exactly as it was typed
	Help    string
	Run     func(args string) error
	Choices func() []string // for completing its arguments
}

// aliases are gdb's names for some commands, and short forms that would otherwise fit two.
var aliases = map[string]string{
	"continue": "run", "finish": "out", "info": "list", "clear": "delete", "exit": "quit",
	"d": "delete", "en": "end", "h": "help", "m": "method", "w": "watch",
}

// errUsage makes Do show how the command is written.
var errUsage = errors.New("usage")

func (d *Debugger) builtinCommands() []Command {
	return []Command{
		{"step", "[N]", "forward by instructions", counted(1, d.step), nil},
		{"back", "[N]", "back by instructions", counted(-1, d.step), nil},
		{"next", "[N]", "forward by CORDIC steps", counted(1, d.stepCORDIC), nil},
		{"prev", "[N]", "back by CORDIC steps", counted(-1, d.stepCORDIC), nil},
		{"later", "[N]", "forward by phases", counted(1, d.stepPhases), nil},
		{"earlier", "[N]", "back by phases", counted(-1, d.stepPhases), nil},
		{"redo", "[N]", "forward by keys", counted(1, d.stepKeys), nil},
		{"undo", "[N]", "back by keys", counted(-1, d.stepKeys), nil},
		{"over", "", "step, running a jsb whole", plain(d.stepOver), nil},
		{"out", "", "run to the end of this jsb", d.stepOut, nil},
		{"start", "", "to the start of this key", plain(func() { d.jump(point{d.cursor.key, 0}) }), nil},
		{"end", "", "to the end of this key", plain(func() { d.jump(d.timeline.endOf(d.cursor.key)) }), nil},
		{"goto", "CYCLE", "to a cycle of this key", d.goToCycle, nil},
		{"run", "", "forward to the next stop", plain(func() { d.run(1) }), nil},
		{"reverse", "", "backward to the next stop", plain(func() { d.run(-1) }), nil},
		{"pause", "", "pause, or go on", plain(d.togglePause), nil},
		{"speed", "[full|real|N]", "instructions a second", d.setSpeed, Choices("full", "real")},
		{"break", "[PLACE] [if TEST]", "stop at a label or address", d.addBreakpoint, d.labelNames},
		{"watch", "PART [if TEST]", "stop when a, c[x], p, s5... changes", d.addWatchpoint, d.termNames},
		{"list", "", "list the stops", plain(d.listStops), nil},
		{"delete", "N|all", "remove stops", d.deleteStops, d.stopNumbers},
		{"disable", "[N|all]", "turn stops off, but keep them", d.disableStops, d.stopNumbers},
		{"enable", "[N|all]", "turn them on again", d.enableStops, d.stopNumbers},
		{"set", "PART DIGITS", "change a register, P or a flag", d.set, d.termNames},
		{"show", "[PLACE]", "turn the source to a place", d.show, d.labelNames},
		{"find", "[TEXT]", "search the source", d.find, nil},
		{"contract", "", "what this routine takes and gives", d.showContract, nil},
		{"profile", "", "this key's cycles by routine", plain(d.showProfile), nil},
		{"press", "WORDS", "press keys, as in a script", d.pressWords, Choices(keyboard.Vocabulary()...)},
		{"save", "FILE", "write the keys so far as a script", d.save, nil},
		{"reload", "", "read the --rom file again", d.reload, nil},
		{"rom", "[NAME|FILE]", "press the keys so far on another ROM", d.switchROM, Choices(roms.Names()...)},
	}
}

// Add makes further commands known, such as those of a screen.
func (d *Debugger) Add(commands ...Command) { d.commands = append(d.commands, commands...) }

// Commands returns all that Do knows.
func (d *Debugger) Commands() []Command { return d.commands }

// Do runs a typed command, whose name may be any prefix that fits no other.
// An error is one line, and means that nothing has changed.
func (d *Debugger) Do(line string) error {
	replaceFile := d.replaceFile
	d.Dismiss()
	name, args, _ := strings.Cut(strings.TrimSpace(text.Plain(line)), " ")
	name = strings.ToLower(name)
	if replaceFile != nil {
		if name == "y" || name == "yes" {
			return replaceFile()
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
	switch err := command.Run(args); {
	case errors.Is(err, errUsage):
		return fmt.Errorf("write %s %s", command.Name, command.Args)
	case err != nil:
		return errors.New(text.Printable(err.Error())) // it may repeat a file's name, which can hold anything
	}
	return nil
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
		choices = command.Choices()
		if slices.Contains(words, "if") {
			choices = d.termNames()
		}
	}
	return head, withPrefix(choices, strings.ToLower(line[len(head):]))
}

func withPrefix(words []string, prefix string) []string {
	return slices.DeleteFunc(slices.Clone(words), func(w string) bool { return !strings.HasPrefix(w, prefix) })
}

// Choices makes a Command.Choices of fixed words.
func Choices(words ...string) func() []string {
	return func() []string { return words }
}

// plain makes a Command.Run of an action that takes no arguments and cannot fail.
func plain(action func()) func(string) error {
	return func(string) error { action(); return nil }
}

// counted makes a Command.Run of a move by a count, which is 1 if none is typed.
func counted(direction int, move func(int)) func(string) error {
	return func(args string) error {
		n, ok := parseCount(cmp.Or(args, "1"))
		if !ok {
			return fmt.Errorf("%s is not a count from 1 up", text.Quote(args))
		}
		move(direction * n)
		return nil
	}
}

func parseCount(digits string) (n int, ok bool) {
	count, err := strconv.ParseUint(digits, 10, 30)
	return int(count), err == nil && count > 0
}

// ParseSpeed reads full, real or a number of instructions a second. Full is 0.
func ParseSpeed(word string) (int, error) {
	switch strings.ToLower(word) {
	case "full":
		return 0, nil
	case "real":
		return cpu.Hertz, nil
	}
	n, ok := parseCount(word)
	if !ok {
		return 0, fmt.Errorf("a speed is full, real, or instructions a second from 1 up, not %s", text.Quote(word))
	}
	return n, nil
}

func (d *Debugger) setSpeed(args string) error {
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

func (d *Debugger) pressWords(args string) error {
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
