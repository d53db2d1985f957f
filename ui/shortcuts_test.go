package ui

import (
	"cmp"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"
)

// Places to try a shortcut from.
const (
	inExplain = "41s :goto_1000 Enter "
	inSource  = inExplain + ":view_microcode Enter "
	atACall   = ":view_microcode Enter :break_rotate.turn+3 Enter 41s :delete_all Enter "
	inBinary  = "41s :view_binary Enter "
)

// shortcutEffects say what each shortcut does: after the same keys, it leads to the same screen as a longer way does.
var shortcutEffects = []struct{ key, after, sameAs string }{
	{"Tab", "", ":view_microcode Enter"},
	{"Backtab", "", ":view_both Enter"},
	{"Left", inSource, ":goto_999 Enter"},
	{"Right", inSource, ":goto_1001 Enter"},
	{"Up", inExplain, ":earlier Enter"},
	{"Down", inExplain, ":later Enter"},
	{"Up", inSource, ":prev Enter"},
	{"Down", inSource, ":next Enter"},
	{"Shift-Left", inSource, ":prev Enter"},
	{"Shift-Right", inSource, ":next Enter"},
	{"Shift-Left", "41s", ":earlier Enter"},
	{"Shift-Right", "41s :earlier Enter", ":later Enter"},
	{" ", inSource, ":pause Enter"},
	{":", "", ":x Backspace"},
	{"?", "", ":help Enter"},
	{"F1", "", ":help Enter"},
	{"#", "", ":wide Enter"},
	{"q", "", ":quit Enter"},
	{"[", "41s", ":undo Enter"},
	{"]", "41s :undo Enter", ":redo Enter"},
	{"Ctrl-Y", "41s", ":copy Enter"},
	{"F2", "", ":mouse_off Enter"},
	{"F2", ":mouse_off Enter", ":mouse_on Enter"},
	{"(", inSource, ":earlier Enter"},
	{")", inSource, ":later Enter"},
	{"b", inSource, ":break Enter"},
	{"f", inSource + ":watch_a Enter", ":run Enter"},
	{"v", inSource + ":watch_a Enter", ":reverse Enter"},
	{"Home", inSource, ":goto_0 Enter"},
	{"End", inSource + ":watch_a Enter", ":end Enter"},
	{"Esc", inSource + ":find_full_turn Enter", ":show Enter"},
	{"o", atACall, ":step Enter :out Enter"},
	{"u", atACall + ":step Enter", ":back Enter :over Enter"},
	{"h", inSource, ":profile Enter"},
	{"y", inSource, ":contract Enter"},
	{";", ":find_shift Enter", ":find Enter"},
	{"z", "41", ":speed_real Enter"},
	{"m", inBinary, ":method_" + otherMethods[1].Name + " Enter"},
	{"{", inBinary + "m :iterations_20 Enter", ":iterations_19 Enter"},
	{"}", inBinary + "m :iterations_20 Enter", ":iterations_21 Enter"},
	{"j", inSource, "k j j"},
	{"k", inSource, "j k k"},
	{"PgDn", inSource, "j j j j j j j j j j"},
	{"PgUp", inSource, "k k k k k k k k k k"},
}

func TestEveryShortcutsEffect(t *testing.T) {
	outcome := func(u *user) string {
		if u.quit {
			return "it has quit"
		}
		return fmt.Sprintf("%s(turned to line %d)", u.text(), u.window.debugger.FocusLine())
	}
	untried, untriedInExplain := slices.Clone(shortcuts), slices.Clone(explainShortcuts)
	for _, effect := range shortcutEffects {
		u := newUser(t).keys(effect.after)
		isThis := func(s shortcut) bool { return s.key == effect.key }
		if u.window.view == explainView && slices.ContainsFunc(explainShortcuts, isThis) {
			untriedInExplain = slices.DeleteFunc(untriedInExplain, isThis)
		} else {
			untried = slices.DeleteFunc(untried, isThis)
		}
		before := outcome(u)
		got := outcome(u.keys(strings.ReplaceAll(effect.key, " ", "_")))
		want := outcome(newUser(t).keys(effect.after).keys(effect.sameAs))
		if got == before || got != want || u.window.errorMessage != "" {
			t.Errorf("%q after %s leads from\n%s\nto\n%s\nand %s leads to\n%s", effect.key, effect.after, before, got, effect.sameAs, want)
		}
	}
	for _, s := range slices.Concat(untried, untriedInExplain) {
		t.Errorf("the shortcut %q needs a row in shortcutEffects", s.key)
	}
}

// documentedKeys reads the table of commands in the docs, and returns the keys that it gives for each command.
func documentedKeys(t *testing.T) map[string][]string {
	page, err := os.ReadFile("../docs/debugger.md")
	if err != nil {
		t.Fatal(err)
	}
	keys := map[string][]string{}
	withoutMarks := strings.NewReplacer("`;`", ";", "`", "", ";", "", ",", "")
	for row := range strings.Lines(strings.ReplaceAll(string(page), `\|`, "")) {
		if cells := strings.Split(row, "|"); strings.HasPrefix(row, "| `:") && len(cells) > 4 {
			for _, usage := range strings.Split(cells[1], "`:")[1:] {
				name := usage[:strings.IndexAny(usage, " `")]
				keys[name] = append(keys[name], strings.Fields(withoutMarks.Replace(cells[2]))...)
			}
		}
	}
	return keys
}

func TestTheDocsGiveEveryShortcutBesideItsCommand(t *testing.T) {
	// The shortcuts that are not commands are listed beside these.
	related := map[string]string{
		"Tab": "view", "Backtab": "view", " ": "pause", "j": "show", "k": "show", "PgUp": "show", "PgDn": "show",
		"Shift-Left": "prev", "Shift-Right": "next",
	}
	spelling := map[string]string{" ": "Space", "Backtab": "Shift-Tab", "PgUp": "PgUp"}
	documented := documentedKeys(t)
	for _, s := range slices.Concat(shortcuts, explainShortcuts) {
		command, _, _ := strings.Cut(cmp.Or(s.command, related[s.key]), " ")
		if key := cmp.Or(spelling[s.key], withArrows.Replace(s.key)); key != ":" && !slices.Contains(documented[command], key) {
			t.Errorf("docs/debugger.md does not give %s for :%s", key, command)
		}
	}
}

func TestTheDocsGiveTheCalculatorsShortcuts(t *testing.T) {
	page, _ := os.ReadFile("../docs/keys.md")
	rows := slices.Collect(strings.Lines(string(page)))
	names := strings.Fields("Enter Backspace Delete")
	for r := '!'; r <= '~'; r++ {
		names = append(names, string(r))
	}
	for _, name := range names {
		key, isKey := keyFor(name)
		if word := key.String(); isKey && word != name && !slices.ContainsFunc(rows, func(row string) bool {
			cells := strings.Split(row, "|")
			hasKey := len(cells) > 4 && (strings.Contains(cells[2], "`"+name+"`") || len(name) > 1 && strings.Contains(cells[2], name))
			return hasKey && strings.Contains(cells[1]+cells[3], word)
		}) {
			t.Errorf("docs/keys.md does not give %s for %s", name, word)
		}
	}
}

func TestNoKeyHasTwoMeanings(t *testing.T) {
	for _, table := range [][]shortcut{shortcuts, explainShortcuts} {
		seen := map[string]bool{}
		for _, s := range table {
			if _, isCalculators := keyFor(s.key); seen[s.key] || isCalculators {
				t.Errorf("%s has two meanings", s.key)
			}
			seen[s.key] = true
		}
	}
}
