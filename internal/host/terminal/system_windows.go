package terminal

import "os"

const (
	defaultName = "xterm-256color"
	// In win32-input-mode, which tcell's console driver relies on, a key's press is told from its release.
	keyProtocolOn, keyProtocolOff = csi + "?9001h", csi + "?9001l"
)

// A job has nothing to do on Windows, which has no job control.
type job struct{ stops, continues chan os.Signal }

func watchJob() *job       { return &job{} }
func (*job) canStop() bool { return false }
func (*job) stop()         {}
func (*job) close()        {}

func inBackground() bool         { return false }
func makeRawAgain()              {}
func discardOutput()             {}
func writeWithoutWaiting([]byte) {}
