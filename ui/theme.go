package ui

import (
	"strings"

	"github.com/gdamore/tcell/v2"
	"github.com/rivo/uniseg"

	"bcd35/internal/compare/plot"
	"bcd35/internal/debug"
	"bcd35/internal/explain/picture"
)

// A theme is the look that a terminal can manage. With colour it paints every cell,
// so the terminal's own background, light or dark, does not matter.
type theme struct {
	unicode bool

	// The trace pane and the foot. The second row marks the next instruction or the latest step, the source line that
	// the user has moved to, the digits of the next instruction's field, and the digits that have just changed.
	plain, dim, frame, title, heading, comment, label, alert tcell.Style
	current, focus, field, changed                           tcell.Style
	heat                                                     [debug.HeatLevels + 1]tcell.Style
	series                                                   map[plot.Colour]tcell.Style

	// The calculator.
	body, hint, trim, led, stack, stackName tcell.Style
	caps                                    [capKinds]capStyle
}

type capKind int

const (
	blackKey capKind = iota
	greyKey
	blueKey
	creamKey
	capKinds
)

// A capStyle is a key's top, its sloping front, and its top when it is the latest key.
type capStyle struct{ top, front, latest tcell.Style }

func themeFor(screen tcell.Screen) *theme {
	var t *theme
	switch colours := screen.Colors(); {
	case colours >= 256:
		t = richTheme()
	case colours >= 8:
		t = basicTheme(colours >= 16)
	default:
		t = plainTheme()
	}
	// In East Asian locales, lines and arrows take two cells, and would not stay in their places.
	t.unicode = strings.EqualFold(screen.CharacterSet(), "UTF-8") && uniseg.StringWidth("…") == 1
	return t
}

// richTheme keeps to the 256-colour palette, so that it looks the same with and without true colour.
func richTheme() *theme {
	on := func(foreground, background int) tcell.Style {
		return tcell.StyleDefault.Foreground(tcell.PaletteColor(foreground)).Background(tcell.PaletteColor(background))
	}
	const paper, body = 233, 238
	capOf := func(label, top, hint, front, latest int) capStyle {
		return capStyle{on(label, top).Bold(true), on(hint, front), on(label, latest).Bold(true)}
	}
	return &theme{
		plain: on(253, paper), dim: on(245, paper), frame: on(241, paper), title: on(222, paper).Bold(true),
		heading: on(231, paper).Bold(true), comment: on(108, paper), label: on(117, paper), alert: on(210, paper).Bold(true),
		current: on(231, 24).Bold(true), focus: on(253, 237), field: on(231, 24), changed: on(16, 221).Bold(true),
		heat: [...]tcell.Style{on(241, paper), on(244, paper), on(178, paper), on(208, paper), on(196, paper)},
		series: map[plot.Colour]tcell.Style{
			plot.Vermilion: on(209, paper), plot.Blue: on(75, paper), plot.Green: on(78, paper), plot.Pink: on(176, paper),
			plot.Orange: on(221, paper), plot.SkyBlue: on(123, paper), plot.Violet: on(141, paper),
		},

		body: on(252, body), hint: on(248, body), trim: on(16, 250), led: on(196, 16).Bold(true),
		stack: on(253, 235), stackName: on(222, 235),
		caps: [...]capStyle{
			blackKey: capOf(231, 233, 248, 235, 240), greyKey: capOf(231, 242, 252, 240, 245),
			blueKey: capOf(231, 32, 153, 25, 39), creamKey: capOf(16, 230, 240, 187, 222),
		},
	}
}

func basicTheme(hasBright bool) *theme {
	on := func(foreground, background tcell.Color) tcell.Style {
		return tcell.StyleDefault.Foreground(foreground).Background(background)
	}
	ink := func(foreground tcell.Color) tcell.Style { return on(foreground, tcell.ColorBlack) }
	capOf := func(s tcell.Style) capStyle { return capStyle{s, s, s.Underline(true).Bold(true)} }
	plain, cream, blue := ink(tcell.ColorSilver), on(tcell.ColorBlack, tcell.ColorSilver), on(tcell.ColorWhite, tcell.ColorNavy)
	dark := on(tcell.ColorBlack, tcell.ColorTeal)
	if hasBright {
		dark = on(tcell.ColorWhite, tcell.ColorGray)
	}
	yellow, red, cyan, green := ink(tcell.ColorOlive), ink(tcell.ColorRed).Bold(true), ink(tcell.ColorTeal), ink(tcell.ColorGreen)
	return &theme{
		plain: plain, dim: plain, frame: plain, title: yellow.Bold(true), heading: plain.Bold(true),
		comment: green, label: cyan, alert: red,
		current: blue.Bold(true), focus: plain.Underline(true), field: blue, changed: on(tcell.ColorBlack, tcell.ColorOlive),
		heat: [...]tcell.Style{plain, plain, yellow, yellow, red},
		series: map[plot.Colour]tcell.Style{
			plot.Vermilion: red, plot.Blue: cyan, plot.Green: green, plot.Pink: ink(tcell.ColorPurple),
			plot.Orange: yellow, plot.SkyBlue: plain, plot.Violet: cyan,
		},

		body: plain, hint: plain, trim: cream, led: red, stack: plain, stackName: yellow,
		caps: [...]capStyle{blackKey: capOf(dark), greyKey: capOf(dark), blueKey: capOf(blue), creamKey: capOf(cream)},
	}
}

// plainTheme has no colour. Reverse video, bold and underline carry every highlight.
func plainTheme() *theme {
	plain := tcell.StyleDefault
	bold, reverse := plain.Bold(true), plain.Reverse(true)
	key := capStyle{reverse, reverse, reverse.Bold(true).Underline(true)}
	return &theme{
		title: bold, heading: bold, label: bold, alert: bold,
		current: reverse, focus: plain.Underline(true), field: plain.Underline(true), changed: reverse,
		trim: reverse, led: bold, stackName: bold, caps: [...]capStyle{key, key, key, key},
	}
}

// hasColour reports whether lines in a chart can be told apart by colour.
func (t *theme) hasColour() bool { return t.plain != tcell.StyleDefault }

// phaseStyle gives a phase a colour that differs from those of its neighbours.
func (t *theme) phaseStyle(phase int) tcell.Style {
	colours := []plot.Colour{plot.Blue, plot.Orange, plot.Green, plot.Pink, plot.SkyBlue, plot.Vermilion}
	return t.series[colours[phase%len(colours)]]
}

// seriesStyle returns the style of a method's colour. For one that the theme does not list, tcell finds the terminal's nearest.
func (t *theme) seriesStyle(colour plot.Colour) tcell.Style {
	if style, listed := t.series[colour]; listed || !t.hasColour() {
		return style
	}
	return t.plain.Foreground(tcell.NewHexColor(colour.RGB()))
}

func (t *theme) roleStyle(role picture.Role) tcell.Style {
	return [...]tcell.Style{
		picture.Guide: t.dim, picture.Ahead: t.frame, picture.Done: t.label, picture.Goal: t.comment, picture.Current: t.title,
	}[role]
}
