package terminal

import (
	"regexp"
	"runtime"
	"strings"

	"github.com/gdamore/tcell/v2/terminfo"
)

// modes are the sequences that set a terminal up for the window, and that put it back.
type modes struct {
	enter, leave      []byte
	enterAgain        []byte // can follow enter any number of times, and one leave still undoes them all
	mouseOn, mouseOff string
}

func modesOf(info *terminfo.Terminfo) (m modes) {
	const (
		// Another program may have left a scrolling region, origin mode, insert mode or line-drawing characters.
		plainText         = csi + "r" + csi + "?6l" + csi + "4l" + "\x0f"
		pasteOn, pasteOff = csi + "?2004h", csi + "?2004l"

		// With the kitty and modifyOtherKeys protocols off, the terminal itself applies Shift and finds Ctrl-C on any layout.
		// kitty keeps a stack of settings for each screen: plainKeys pushes one, and restoreKeys pops it.
		plainKeys, restoreKeys    = csi + ">0u" + csi + ">4;0m", csi + "<u" + csi + ">4m"
		win32KeysOn, win32KeysOff = csi + "?9001h", csi + "?9001l"
	)
	enter := info.EnterCA + info.ExitKeypad + info.HideCursor + info.EnableAcs + info.DisableAutoMargin
	var undoInput string
	if strings.HasPrefix(info.SetCursor, csi) {
		enter += plainText
	}
	if info.Mouse != "" {
		m.mouseOff = csi + "?1000l" + csi + "?1002l" + csi + "?1003l" + csi + "?1006l"
		m.mouseOn = m.mouseOff + csi + "?1000h" + csi + "?1006h"
	}
	if info.Mouse != "" || info.XTermLike {
		enter += pasteOn + plainKeys + win32KeysOff
		undoInput = m.mouseOff + pasteOff + restoreKeys + win32KeysOff
		m.enterAgain = []byte(restoreKeys)
	}
	if runtime.GOOS == "windows" {
		enter += win32KeysOn
	}
	leave := undoInput + info.ResetFgBg + info.AttrOff + info.ShowCursor + info.EnableAutoMargin + info.Clear + info.ExitCA

	padding := regexp.MustCompile(`\$<[^>]*>`)
	m.enter, m.leave = padding.ReplaceAll([]byte(enter), nil), padding.ReplaceAll([]byte(leave), nil)
	m.enterAgain = append(m.enterAgain, m.enter...)
	return m
}
