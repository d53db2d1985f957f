package ui

import (
	"cmp"
	"fmt"
	"strings"
	"testing"

	"github.com/gdamore/tcell/v2"

	"bcd35/internal/compare/plot"
	"bcd35/internal/testkit"
)

type role struct {
	name  string
	style tcell.Style
}

func rolesOf(t *theme) []role {
	roles := []role{
		{"plain", t.plain}, {"dim", t.dim}, {"frame", t.frame}, {"title", t.title}, {"heading", t.heading}, {"comment", t.comment},
		{"label", t.label}, {"alert", t.alert}, {"current", t.current}, {"focus", t.focus}, {"field", t.field}, {"changed", t.changed},
		{"body", t.body}, {"hint", t.hint}, {"trim", t.trim}, {"led", t.led}, {"stack", t.stack}, {"stack name", t.stackName},
	}
	for level, style := range t.heat {
		roles = append(roles, role{fmt.Sprint("heat ", level), style})
	}
	for n := range 8 { // one more than the themes list
		roles = append(roles, role{fmt.Sprint("series ", n), t.seriesStyle(plot.NthColour(n))})
	}
	for kind, name := range []string{"black", "grey", "blue", "cream"} {
		key := t.caps[kind]
		roles = append(roles, role{name + " key", key.top}, role{name + " front", key.front}, role{name + " latest", key.latest})
	}
	return roles
}

func nameOfStyle(t *theme, style tcell.Style) string {
	var names []string
	for _, r := range rolesOf(t) {
		if r.style == style {
			names = append(names, r.name)
		}
	}
	return cmp.Or(strings.Join(names, ", "), describe(style))
}

// describe writes a style's colours by their numbers in the terminal's palette.
func describe(style tcell.Style) string {
	name := func(c tcell.Color) string {
		if c.IsRGB() {
			return c.CSS()
		}
		return fmt.Sprint(int(c - tcell.ColorValid))
	}
	ink, paper, attributes := style.Decompose()
	words := "-"
	if ink.Valid() || paper.Valid() {
		words = name(ink) + " on " + name(paper)
	}
	for i, attribute := range []tcell.AttrMask{tcell.AttrBold, tcell.AttrUnderline, tcell.AttrReverse} {
		if attributes&attribute != 0 {
			words += []string{" bold", " underline", " reverse"}[i]
		}
	}
	return strings.TrimPrefix(words, "- ")
}

type screenWithColours struct {
	tcell.Screen
	colours int
}

func (s screenWithColours) Colors() int { return s.colours }

func TestTheThemeOfEachKindOfTerminal(t *testing.T) {
	rows := make([]string, 1+len(rolesOf(plainTheme())))
	for _, colours := range []int{256, 16, 8, 0} {
		theme := themeFor(screenWithColours{tcell.NewSimulationScreen("UTF-8"), colours})
		rows[0] += fmt.Sprintf("%-25s", fmt.Sprint(colours, " colours"))
		for i, r := range rolesOf(theme) {
			rows[1+i] += fmt.Sprintf("%-25s", describe(r.style))
		}
	}
	table := fmt.Sprintf("%-14s%s\n", "", strings.TrimSpace(rows[0]))
	for i, r := range rolesOf(plainTheme()) {
		table += fmt.Sprintf("%-14s%s\n", r.name, strings.TrimSpace(rows[1+i]))
	}
	testkit.Transcript(t, "testdata/themes.table", table)
}
