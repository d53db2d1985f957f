package debug

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"bcd35/internal/calc/keyboard"
	"bcd35/internal/testkit"
)

// TestTranscripts plays each testdata/*.txt. A line "= ROM" switches a new calculator on, and "> COMMANDS" types commands
// with semicolons between them. The indented lines that follow are the answer to the last one, and what has changed.
func TestTranscripts(t *testing.T) {
	for path, transcript := range transcripts(t) {
		t.Run(filepath.Base(path), func(t *testing.T) {
			var got strings.Builder
			var d *Debugger
			for line := range strings.Lines(transcript) {
				if !strings.HasPrefix(line, " ") {
					got.WriteString(line)
				}
				if name, found := strings.CutPrefix(line, "= "); found {
					d = New(romNamed(t, strings.TrimSpace(name)))
				}
				if commands, found := strings.CutPrefix(line, "> "); found {
					for _, answer := range answers(t, d, strings.TrimSuffix(commands, "\n")) {
						fmt.Fprintln(&got, strings.TrimRight("    "+answer, " "))
					}
				}
			}
			testkit.Transcript(t, path, got.String())
		})
	}
}

func transcripts(t testing.TB) map[string]string {
	paths, _ := filepath.Glob("testdata/*.txt")
	if paths == nil {
		t.Fatal("there are no transcripts")
	}
	all := map[string]string{}
	for _, path := range paths {
		content, err := os.ReadFile(path)
		must(t, err)
		all[path] = strings.ReplaceAll(string(content), "\r\n", "\n")
	}
	return all
}

// answers lets each command run to its end, unless it ends with &.
func answers(t *testing.T, d *Debugger, commands string) (lines []string) {
	before := state(d)
	for command := range strings.SplitSeq(commands, "; ") {
		if lines != nil {
			t.Errorf("%s: before %s comes %s", commands, command, lines)
		}
		command, inBackground := strings.CutSuffix(command, " &")
		lines = perform(t, d, command)
		for !inBackground && d.Running() {
			d.Advance(777)
		}
	}
	if d.Message != "" {
		lines = append(lines, "says: "+d.Message)
	}
	for _, line := range d.Report {
		lines = append(lines, "| "+line)
	}
	d.Message, d.Report = "", nil
	for i, line := range state(d) {
		if line != before[i] {
			lines = append(lines, line)
		}
	}
	return lines
}

// perform runs a command. Those in capitals stand for the methods that a screen calls.
func perform(t *testing.T, d *Debugger, command string) []string {
	name, args, _ := strings.Cut(command, " ")
	n, _ := strconv.Atoi(args)
	script := strings.NewReader(strings.ReplaceAll(args, " / ", "\n"))
	var err error
	switch name {
	case "ADVANCE":
		d.Advance(n)
	case "BACKSPACE":
		d.Backspace()
	case "SCROLL":
		d.Scroll(n)
	case "SEEK":
		d.Seek(d.Now().ID, n)
	case "PRESS":
		d.Press(wordsOf(t, args)...)
	case "PLAY":
		d.Play(keyboard.NewScriptReader("script", script, false))
	case "FEED":
		d.Feed(wordsOf(t, args)...)
	case "RESUME":
		err = d.Resume(wordsOf(t, args))
	case "RESUMESCRIPT":
		return strings.Split(strings.TrimSpace(d.ResumeScript()), "\n")[1:]
	case "RACE":
		d.SetRace(func(Calculation) Race { return Race{Steps: []int{5, n - 10}, Length: n} })
	case "NORACE":
		d.SetRace(nil)
	case "COMPLETE":
		head, choices := d.Complete(strings.Trim(args, `"`))
		return []string{fmt.Sprint(head, choices)}
	default:
		err = d.Do(command)
	}
	if err != nil {
		return []string{"error: " + err.Error()}
	}
	return nil
}

// state describes all that a screen could show of a debugger, with a line for each kind of thing.
func state(d *Debugger) []string {
	now, program := d.Now(), d.ROM().Program()
	run, hasRun := d.LatestCalculation()
	place := fmt.Sprintf("%s %d/%d at %s, X %s, Y %s",
		now.KeyName, now.Cycles, now.Length, nameOf(now.CPU.PC, program), now.StackAtRest.X, now.StackAtRest.Y)
	for _, flag := range []struct {
		isSet bool
		name  string
	}{
		{now.NoKeyYet, "fresh"}, {now.AtRest, "at rest"}, {now.InPast, "past"}, {now.Altered, "altered"},
		{d.Idle(), "idle"}, {d.Running(), "running"}, {d.Paused(), "paused"}, {d.Queued() > 0, fmt.Sprint(d.Queued(), " queued")},
		{hasRun && run.Cycle != math.MaxInt && (now.AtRest || run.Cycle != now.Cycles), fmt.Sprint("clock ", run.Cycle)},
	} {
		if flag.isSet {
			place += ", " + flag.name
		}
	}
	calculation, focus := "none", "none"
	if hasRun {
		calculation = fmt.Sprint(run.Job, " gave ", run.After.X(), map[bool]string{true: ", altered"}[run.Altered])
	}
	if line := program.Lines[d.FocusLine()]; d.Focus >= 0 || line.Address != now.CPU.PC && line.Words == 1 {
		focus = strings.Join(strings.Fields(line.Text), " ")
	}
	return []string{
		place, "calculation: " + calculation, "focus: " + focus, "notice: " + now.Notice,
		fmt.Sprint("fault: ", now.Fault), fmt.Sprint("speed: ", d.Speed), fmt.Sprint("stops: ", d.StopCount()),
	}
}
