package cli

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"bcd35/internal/calc/keyboard"
	"bcd35/internal/debug"
	"bcd35/internal/host/signals"
	"bcd35/internal/host/text"
	"bcd35/ui"
)

// On Windows, cobra refuses by default to run when started from Explorer. The calculator works well that way.
func init() { cobra.MousetrapHelpText = "" }

func (a *app) screenCommand() *cobra.Command {
	options := ui.Options{Remember: true, Warnings: a.stderr}
	var speed, play string
	c := &cobra.Command{
		Use:   "bcd35",
		Short: "An HP-35-style calculator whose microcode you can step, both ways",
		Long: `bcd35 is an HP-35-style RPN calculator. Every result comes out of microcode, which does
CORDIC in base ten on an emulated processor. With no command it opens the calculator:
type 4 1 s for sin 41, press Left to step back into it, Tab to see its CORDIC steps, ? for help.`,
		Example: `  bcd35
  bcd35 --resume                carry on where the last run stopped
  bcd35 --speed real            take as long as the 1972 machine would
  bcd35 --rom my/main.asm       run your own microcode
  bcd35 --play keys.txt`,
		Args: noSuchCommand,
		RunE: func(*cobra.Command, []string) (err error) {
			if options.Speed, err = debug.ParseSpeed(speed); err != nil {
				return err
			}
			options.ROMPath = a.romPath
			if play != "" {
				file, err := openScript(play)
				if err != nil {
					return err
				}
				defer file.Close()
				options.Script, options.ScriptName = file, play
			}
			err = ui.Run(options)
			if signalled, ok := errors.AsType[ui.SignalError](err); ok {
				return signals.Error(signalled)
			}
			return err
		},
	}
	c.Flags().StringVar(&speed, "speed", "full", "full, real (3500), or `N` instructions a second")
	c.Flags().StringVar(&play, "play", "", "press the words in `FILE` first")
	c.Flags().BoolVar(&options.Resume, "resume", false, "start with the stack and memory that the last run ended with")
	a.addROMFlag(c)
	offer(c, "speed", "full", "real")
	return c
}

func noSuchCommand(c *cobra.Command, args []string) error {
	if len(args) == 0 {
		return nil
	}
	if words, err := keyboard.ParseLine(args[0], false); err == nil && words != nil {
		return errors.New("to press keys from the shell, put eval before them: bcd35 eval 30 sin")
	}
	var names []string
	for _, sub := range c.Commands() {
		names = append(names, sub.Name())
	}
	return fmt.Errorf("unknown command %s; the nearest is %s", text.Quote(args[0]), text.Nearest(args[0], names))
}

// openScript finds a script's mistakes before the screen opens, if the file can be read twice.
func openScript(path string) (io.ReadCloser, error) {
	if info, err := os.Stat(path); err == nil && info.Mode()&fs.ModeNamedPipe != 0 {
		return openPipe(path), nil
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, text.FileError(path, err)
	}
	_, cannotRewind := file.Seek(0, io.SeekStart)
	switch {
	case term.IsTerminal(int(file.Fd())):
		err = text.FileError(path, errors.New("it is a terminal; --play takes a file or a pipe"))
	case cannotRewind == nil:
		if err = keyboard.CheckScript(path, file); err == nil {
			_, err = file.Seek(0, io.SeekStart)
		}
	}
	if err != nil {
		file.Close()
		return nil, err
	}
	return file, nil
}

// openPipe returns at once, where opening a named pipe would wait for a writer.
func openPipe(path string) io.ReadCloser {
	script, relay := io.Pipe()
	go func() {
		file, err := os.Open(path)
		if err == nil {
			defer file.Close()
			_, err = io.Copy(relay, file)
		}
		relay.CloseWithError(err)
	}()
	return script
}
