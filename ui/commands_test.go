package ui

import (
	"os"
	"strings"
	"testing"
)

func TestHTMLWritesTheLatestCalculation(t *testing.T) {
	t.Chdir(t.TempDir())
	requirePage := func(want string) {
		t.Helper()
		if page, err := os.ReadFile("Page.html"); err != nil || !strings.Contains(string(page), want) {
			t.Fatalf("the page lacks %q: %v", want, err)
		}
	}
	u := newUser(t)
	u.keys(":html_Page.html Enter").sees("nothing is calculated yet")
	u.keys("1 5 0 c 7 :html Enter").sees("write html FILE")
	u.keys(":html_Page.html Enter").sees("Wrote Page.html")
	requirePage("<h1>cos 150</h1>")

	u.keys("l :html_Page.html Enter").sees("Page.html exists").keys("n")
	requirePage("<h1>cos 150</h1>")
	u.keys(":html_Page.html Enter y")
	requirePage("<h1>ln 7</h1>")

	u.keys(":back_200 Enter :set_a_00000000000001 Enter :html_Page.html Enter y")
	requirePage("set changed the machine")
}

func TestSaveWaitsForItsAnswer(t *testing.T) {
	t.Chdir(t.TempDir())
	u := newUser(t).keys("7 :save_k Enter 8 :save_k Enter :redo").sees("k exists. Replace it?")
	u.keys("y").sees("Saved 2 keys", " 78. ")
	u.keys(":save_k Enter Esc").sees("left as it was")
}

func TestCommandsThatChooseAMethod(t *testing.T) {
	for typed, want := range map[string]string{
		":view_nonesuch":                      `unknown view "nonesuch"`,
		":method_nonesuch":                    `"nonesuch" is not one of`,
		":iterations_5":                       "has no iterations to choose",
		"m :iterations_0":                     "a count from 1 up",
		"m :iterations_1 Enter :iterations_-": "a count from 1 up",
		"41s m :iterations_1":                 "{ } 1 iteration│",
		":bits_0":                             "bits takes a count",
		":bits_many":                          "bits takes a count",
		":help_nonesuch":                      `"nonesuch" is not in the help`,
	} {
		newUser(t).keys(typed + " Enter").sees(want)
	}
	u := newUser(t).keys(":METHOD_" + strings.ToUpper(otherMethods[1].Name) + " Enter")
	w := u.keys(":bits_20 Enter :iterations_9 Enter :bits_999 Enter").window
	hasOptions := w.options.Bits == 20 && w.options.Iterations == 9
	if w.view != binaryView || w.otherMethod != otherMethods[1] || !hasOptions || w.errorMessage == "" {
		t.Errorf("it shows %s in %s, with %+v", w.otherMethod.Name, w.view.name, w.options)
	}
	w = newUser(t).keys(":view_both Enter " + strings.Repeat("m", len(otherMethods))).window
	if w.view != bothView || w.otherMethod != otherMethods[0] {
		t.Errorf("going round the methods leads to %s in %s", w.otherMethod.Name, w.view.name)
	}
}

func TestCopyTakesXWithoutItsGrouping(t *testing.T) {
	for typed, want := range map[string]string{"1234567.5n Ctrl-Y": "-1234567.5", "41s :copy Enter": "0.656059029"} {
		u := newUser(t).keys(typed).sees("Copied " + want)
		if got := string(u.screen.GetClipboardData()); got != want {
			t.Errorf("%s copies %q", typed, got)
		}
	}
}
