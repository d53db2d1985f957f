package cli

import (
	"bufio"
	"fmt"
	"io/fs"
	"os"
	"slices"

	"bcd35/internal/host/files"
	"bcd35/internal/host/text"
)

// A command declares its inputs, and then opens all its outputs in one call, before it works or prints:
//
//	err := a.declareInputs(path)                     // loadROM does this for a ROM's files
//	outputs, err := a.create(imageName, listingName) // nil where the name is empty
//	write(outputs[0], image.String)
//	err = a.commit()                                 // and then print the report
//
// Main discards the outputs of a command that ends before its commit.

// An input is a file that the command has read, and must not write to.
type input struct {
	name string
	info fs.FileInfo
}

// declareInputs records the files that a command reads, so that no output can overwrite them. The path - is standard input.
// It fails if standard output is redirected to one of them.
func (a *app) declareInputs(paths ...string) error {
	for _, path := range paths {
		in := input{"standard input", streamInfo(a.in)}
		if path != "-" {
			in.name = path
			in.info, _ = os.Stat(path) // whoever reads it reports a failure
		}
		if in.info == nil || in.info.Mode()&fs.ModeSocket != 0 { // what is written to a socket is not read back
			continue
		}
		if files.SameFile(in.info, streamInfo(a.stdout)) {
			return overwritesInput("standard output", in)
		}
		a.inputs = append(a.inputs, in)
	}
	return nil
}

func overwritesInput(output string, in input) error {
	return fmt.Errorf("%s: this output is also an input (%s); write to another file", output, in.name)
}

// streamInfo describes one of the app's streams, or returns nil if it is no file.
func streamInfo(stream any) fs.FileInfo {
	file, ok := stream.(*os.File)
	if !ok {
		return nil
	}
	info, _ := file.Stat()
	return info
}

// create opens a command's outputs, in the order of their names. It opens none if one is an input or another output, by any name.
// An output named - has standard output to itself: whatever the command prints goes to standard error.
func (a *app) create(names ...string) ([]*files.Draft, error) {
	targets, err := a.locate(names)
	if err != nil {
		return nil, err
	}
	outputs := make([]*files.Draft, len(names))
	for i, target := range targets {
		if target.Name == "" {
			continue
		}
		if outputs[i], err = a.open(target); err != nil {
			return nil, err
		}
		a.outputs = append(a.outputs, outputs[i])
	}
	if slices.Contains(names, "-") {
		a.out = bufio.NewWriter(a.stderr)
	}
	return outputs, nil
}

// locate returns a target for each name. That of an empty name is the zero value.
func (a *app) locate(names []string) ([]files.Target, error) {
	targets := make([]files.Target, len(names))
	for i, name := range names {
		if name == "" {
			continue
		}
		target, err := files.Locate(name)
		if err != nil {
			return nil, err
		}
		if err := a.checkNotInUse(target); err != nil {
			return nil, err
		}
		for _, earlier := range targets[:i] {
			if earlier.Name != "" && target.Overlaps(earlier) {
				return nil, fmt.Errorf("%s and %s are one file; the two outputs need different files", earlier.Name, name)
			}
		}
		targets[i] = target
	}
	return targets, nil
}

// checkNotInUse refuses an input, and a file whose replacement would lose what the command prints.
func (a *app) checkNotInUse(target files.Target) error {
	for _, in := range a.inputs {
		if target.Is(in.info) {
			return overwritesInput(target.Name, in)
		}
	}
	switch {
	case target.IsStream():
	case target.Is(streamInfo(a.stdout)):
		return fmt.Errorf("%s: standard output goes to this file too; the two outputs need different files", target.Name)
	case target.Is(streamInfo(a.stderr)):
		return fmt.Errorf("%s: standard error goes to this file too; the two outputs need different files", target.Name)
	}
	return nil
}

func (a *app) open(target files.Target) (*files.Draft, error) {
	// Through a second descriptor, this output and the report could write over each other.
	if target.Descriptor == 1 || target.Is(streamInfo(a.stdout)) {
		return target.OnStandardOutput(a.stdout), nil
	}
	return target.Create()
}

// write fills an output, if it was asked for. A failure comes back from commit.
func write(output *files.Draft, content func() string) {
	if output != nil {
		_, _ = output.WriteString(content())
	}
}

// commit writes out every output before it replaces any file. A pipe whose reader has gone is no failure.
func (a *app) commit() error {
	for _, output := range a.outputs {
		if err := output.Flush(); err != nil && !files.IsClosedPipe(err) {
			return text.FileError(output.Name(), err)
		}
	}
	for _, output := range a.outputs {
		if err := output.Commit(); err != nil && !files.IsClosedPipe(err) {
			return err
		}
	}
	return nil
}

// discard leaves the old files as they were. After commit it does nothing.
func (a *app) discard() {
	for _, output := range a.outputs {
		output.Discard()
	}
}
