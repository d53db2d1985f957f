package ui

import "io"

type Options struct {
	ROMPath    string
	Speed      int
	Script     io.Reader
	ScriptName string
}
type SignalError int

func (SignalError) Error() string { return "" }
func Run(Options) error           { return nil }
