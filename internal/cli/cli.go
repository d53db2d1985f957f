// Package cli is the bcd35 command: its subcommands, flags, messages and exit status.
package cli

import (
	"bufio"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"runtime/debug"

	"github.com/spf13/cobra"

	"bcd35/internal/calc"
	"bcd35/internal/host/files"
	"bcd35/internal/host/signals"
	"bcd35/internal/host/text"
	"bcd35/microcode"
)

// version is the release that this source is.
const version = "0.1.0"

// The exit statuses.
const (
	statusFailed = 1 // an improper calculation, or a ROM that failed
	statusUsage  = 2 // bad usage, or input or output that cannot be done
)

// An exit is an error with a status other than statusUsage. With no cause, it has been reported already.
type exit struct {
	status int
	cause  error
}

func (e exit) Error() string { return fmt.Sprint(e.cause) }

var errAlreadyReported = failed(nil)

func failed(cause error) error { return exit{statusFailed, cause} }

// An app is the streams that a command works with, and the flags that several share.
type app struct {
	in     io.Reader
	out    *bufio.Writer // where the command prints: stdout, unless an output named - has taken it
	stdout io.Writer
	stderr io.Writer

	inputs  []input
	outputs []*files.Draft

	romPath string
	json    bool
}

// Main runs the program with args, which leave out its name, and returns the exit status.
// After a signal it ends the process instead.
func Main(args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	forget := signals.BeforeExit(files.AbandonDrafts)
	defer forget()
	finish := signals.Guard()
	defer finish()

	a := &app{in: stdin, out: bufio.NewWriterSize(stdout, 64<<10), stdout: stdout, stderr: stderr}
	defer a.discard()
	root := a.rootCommand()
	readFlagsInDecimal(root)
	command, _, _ := root.Find(args) // Execute reports a failure
	root.SetArgs(shieldNegativeNumbers(command, args))
	root.SetOut(a.out)
	root.SetErr(stderr)
	return a.exitStatus(root.Execute())
}

// exitStatus sends the rest of the output, reports a command's error, and returns the exit status.
func (a *app) exitStatus(err error) int {
	flushErr := a.flush()
	if _, signalled := errors.AsType[signals.Error](err); signalled {
		return statusFailed // no message is needed, and signals.Guard gives the real status
	}
	if flushErr != nil && !files.IsClosedPipe(flushErr) {
		err = flushErr
	}
	if err == nil || files.IsClosedPipe(err) {
		return 0
	}
	status := statusUsage
	if e, ok := errors.AsType[exit](err); ok {
		status, err = e.status, e.cause
	}
	if mistakes, ok := errors.AsType[microcode.SourceErrors](err); ok {
		fmt.Fprintln(a.stderr, mistakes.Error())
	} else if err != nil {
		a.warn(err)
	}
	return status
}

func fullVersion() string {
	if info, ok := debug.ReadBuildInfo(); ok {
		for _, setting := range info.Settings {
			if setting.Key == "vcs.revision" {
				return fmt.Sprintf("%s (%.8s)", version, setting.Value)
			}
		}
	}
	return version
}

// loadROM loads a ROM by its name or path, and declares its files as inputs. With no name it loads the default one.
func (a *app) loadROM(name string) (*calc.ROM, error) {
	rom, err := calc.LoadROM(name)
	if err != nil {
		return nil, err
	}
	return rom, a.declareInputs(rom.Files()...)
}

// printf returns no error: the writer keeps it, and flush and writeError return it.
func (a *app) printf(format string, args ...any) { fmt.Fprintf(a.out, format, args...) }

func (a *app) printJSON(v any) error {
	encoder := json.NewEncoder(a.out)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(v)
}

// writeError returns the error of an earlier write, without forcing out what is buffered.
func (a *app) writeError() error {
	_, err := a.out.Write(nil)
	return err
}

func (a *app) flush() error {
	if err := a.out.Flush(); err != nil {
		return text.FileError("standard output", err)
	}
	return nil
}

// warn writes one line to standard error, after the results that came before it.
func (a *app) warn(message any) {
	_ = a.flush() // a failure stays in the writer
	fmt.Fprintln(a.stderr, "bcd35:", text.Printable(fmt.Sprint(message)))
}

func (a *app) rootCommand() *cobra.Command {
	root := a.screenCommand()
	root.Version, root.SilenceErrors, root.SilenceUsage = fullVersion(), true, true
	root.SetFlagErrorFunc(func(c *cobra.Command, err error) error { return fmt.Errorf("%w; see %s --help", err, c.CommandPath()) })
	root.AddCommand(
		a.evalCommand(),
		a.explainCommand(),
		a.traceCommand(),
		a.compareCommand(),
		a.sweepCommand(),
		a.designCommand(),
		a.asmCommand(),
		a.disasmCommand(),
		a.sourceCommand(),
	)
	return root
}
