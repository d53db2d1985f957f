package ui

import (
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"bcd35/roms"
)

func onEachROM(t *testing.T, test func(t *testing.T, start func() *user)) {
	for _, name := range roms.Names() {
		t.Run(name, func(t *testing.T) { test(t, func() *user { return userFor(t, "80x24 "+name) }) })
	}
}

// follow types what the screen or a page suggests, and waits for the machine. A command gets its Enter.
func (u *user) follow(suggested string) *user {
	if command, isCommand := strings.CutPrefix(suggested, ":"); isCommand {
		suggested = ":" + strings.ReplaceAll(command, " ", "_") + " Enter"
	}
	names := strings.NewReplacer("Space", "_", "↑", "Up", "↓", "Down", "→", "Right", "←", "Left")
	return u.keys(names.Replace(suggested)).wait(5 * time.Second)
}

// outcomes check what each suggestion promises, and what it goes on to suggest.
var outcomes = map[string]func(*user){
	"1 5 0 c": func(u *user) { u.sees("-.8660254038") },
	":why": func(u *user) {
		u.sees("│1/", "↓ and ↑ turn the pages").follow("↓").sees("│2/").follow("↑").sees("│1/")
	},
	":code": func(u *user) {
		from := u.sees("▶", "→ and ← run an instruction").window.now.Cycles
		if u.follow("→ → ←"); from == 0 || u.window.now.Cycles != from+1 || u.follow("↓").window.now.Cycles <= from+1 {
			u.Fatalf("from cycle %d, the arrows lead to\n%s", from, u.text())
		}
	},
	":race": func(u *user) { u.sees("at rest · real").reads("wins by").keys("Esc") },
}

func orders(items []int) (all [][]int) {
	for i, first := range items {
		for _, others := range orders(slices.Delete(slices.Clone(items), i, i+1)) {
			all = append(all, append([]int{first}, others...))
		}
	}
	if len(items) == 0 {
		return [][]int{nil}
	}
	return all
}

func TestTheSuggestionsWorkInAnyOrder(t *testing.T) {
	all := orders([]int{0, 1, 2, 3})
	onEachROM(t, func(t *testing.T, start func() *user) {
		for _, order := range all {
			u := start()
			for n, i := range order {
				outcomes[suggestions[i].keys](u.follow(suggestions[i].keys))
				foot := u.text()[strings.LastIndex(strings.TrimSpace(u.text()), "\n"):]
				for j, s := range suggestions[1:] {
					if left := slices.Contains(order[n+1:], j+1); strings.Contains(foot, s.keys) != left {
						t.Fatalf("after %v, the foot is %s", order[:n+1], foot)
					}
				}
			}
			u.doesNotSee("Try").sees("? help")
		}
	})
}

func TestTheWelcomeStaysUntilTheFirstCalculation(t *testing.T) {
	onEachROM(t, func(t *testing.T, start func() *user) {
		u := start().sees("1 5 0 c", ":why Enter", ":code Enter", ":race Enter", "2 Enter 3 + is 5").doesNotSee("Try")
		u.keys("2 Enter 3").sees("1 5 0 c").keys("Tab").sees("Try 150c :why :code :race", "? help")
		u.keys("Backtab Left").doesNotSee("1 5 0 c")
		u.keys("End +").sees("X  5", "↑ shows each phase", "Try :why :code :race").doesNotSee("1 5 0 c")
		u.follow("↑").sees("Try :code :race").follow(":why").sees("+ · cycle 0 of")
		u.follow(":race").sees("Try 2 0 s", "at rest").follow("2 0 s").reads("sin 20", "wins by")
	})
	for _, command := range []string{":why", ":code", ":race"} {
		newUser(t).keys("1 [ " + command + " Enter").sees("no calculation up to here").keys("]").sees("X  1")
	}
	newUser(t).keys("z 4r :why Enter").sees("sqrt · cycle 0 of") // the keys were still on their way
}

func TestTheHelpsExamples(t *testing.T) {
	_, tour, _ := strings.Cut(helpText, "\nTry this")
	tour, _, _ = strings.Cut(tour, "\nReading")
	var steps []string
	for _, row := range strings.Split(tour, "\n")[1:] {
		keys, _, _ := strings.Cut(row[1:], "  ")
		steps = append(steps, keys)
	}
	page, _ := os.ReadFile("../docs/debugger.md")
	for _, keys := range steps[:len(steps)-1] {
		if !strings.Contains(string(page), "| `"+keys+"`") {
			t.Errorf("the docs' example lacks %s", keys)
		}
	}
	onEachROM(t, func(t *testing.T, start func() *user) {
		start().keys("?").sees("4 1 s", "9 Enter 2 ^", "&").follow("4 1 s").sees(".656059029").follow("9 Enter 2 ^").sees("X  51", "pow ·").
			follow("9 Enter 2 &").sees("X  51", "Y  51")
		u := start().keys("?").sees(steps...)
		for i, shown := range []string{" .5 ", "▶", "Watchpoint 1", "Watchpoint 1 on a", "paused", "at rest"} {
			u.follow(steps[i]).sees(shown)
		}
		u.sees(" .5 ")
		for row := range strings.Lines(strings.ReplaceAll(helpEnding, " (octal)", "")) {
			kind, examples, _ := strings.Cut(strings.TrimSpace(row), "  ")
			examples, _, _ = strings.Cut(examples, ";")
			for example := range strings.SplitSeq(strings.TrimSpace(examples), ", ") {
				if command := map[string]string{"PLACE": ":break ", "TEST": ":break if "}[kind]; command != "" {
					u.follow(command + example).sees("Breakpoint")
				}
			}
		}
	})
}

// In the README, keys for the screen stand in <kbd>, and "is" or "gives" is followed by what X then holds.
func TestTheREADMEsKeys(t *testing.T) {
	page, _ := os.ReadFile("../README.md")
	found := regexp.MustCompile(`<kbd>(.*?)</kbd>(?: is (-?[\d.]*\d))?`).FindAllStringSubmatch(string(page), -1)
	if len(found) < 5 {
		t.Fatalf("only %d are found", len(found))
	}
	onEachROM(t, func(t *testing.T, start func() *user) {
		u := start()
		for _, m := range found {
			before := u.text()
			u.follow(m[1])
			if x := u.window.now.StackAtRest.X.String(); u.window.errorMessage != "" || u.text() == before || m[2] != "" && x != m[2] {
				t.Fatalf("%s leads to\n%s", m[0], u.text())
			}
		}
	})
}
