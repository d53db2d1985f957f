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
	u := newUser(t, 80, 24)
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
