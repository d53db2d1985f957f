package terminal

import "os"

const defaultName = "xterm-256color"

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
