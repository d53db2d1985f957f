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
//	err := a.reads(path)                     // loadROM does this for a ROM's files
//	files, err := a.create(imageName, listingName)
//	defer files.discard()
//	image, listing := files[0], files[1]     // nil where the name is empty
//	fmt.Fprint(image, ...)
//	err = files.commit()                     // and then print the report
//
// With the contents at hand, writeFiles does all of that but the first line.

// An input is a file that the command has read, and must not write to.
type input struct {
	name string
	info fs.FileInfo
}

// reads declares inputs; - is standard input. It refuses one that standard output is redirected to.
func (a *app) reads(paths ...string) error {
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

// drafts are a command's outputs, in the order of their names. One that was not asked for is nil.
type drafts []*files.Draft

// create opens a command's outputs. It opens none if one is an input or another output, by any name.
// An output named - has standard output to itself: whatever the command prints goes to standard error.
func (a *app) create(names ...string) (drafts, error) {
	targets, err := a.locate(names)
	if err != nil {
		return nil, err
	}
	outputs := make(drafts, len(names))
	for i, name := range names {
		if name == "" {
			continue
		}
		if outputs[i], err = a.open(targets[name]); err != nil {
			outputs.discard()
			return nil, err
		}
	}
	if slices.Contains(names, "-") {
		a.out = bufio.NewWriter(a.errors)
	}
	return outputs, nil
}

func (a *app) locate(names []string) (map[string]files.Target, error) {
	targets := map[string]files.Target{}
	for i, name := range names {
		if name == "" {
			continue
		}
		target, err := files.Locate(name)
		if err != nil {
			return nil, err
		}
		if err := a.checkUnused(target); err != nil {
			return nil, err
		}
		for _, earlier := range names[:i] {
			if earlier != "" && target.Overlaps(targets[earlier]) {
				return nil, fmt.Errorf("%s and %s are one file; the two outputs need different files", earlier, name)
			}
		}
		targets[name] = target
	}
	return targets, nil
}

// checkUnused refuses an input, and a file whose replacement would lose what the command prints.
func (a *app) checkUnused(target files.Target) error {
	for _, in := range a.inputs {
		if target.Is(in.info) {
			return overwritesInput(target.Name, in)
		}
	}
	switch {
	case target.IsStream():
	case target.Is(streamInfo(a.stdout)):
		return fmt.Errorf("%s: standard output goes to this file too; the two outputs need different files", target.Name)
	case target.Is(streamInfo(a.errors)):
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

// commit writes out every draft before it replaces any file. A pipe whose reader has gone is no failure.
func (outputs drafts) commit() error {
	wanted := slices.DeleteFunc(slices.Clone(outputs), func(file *files.Draft) bool { return file == nil })
	for _, file := range wanted {
		if err := file.Flush(); err != nil && !files.IsClosedPipe(err) {
			return text.FileError(file.Name(), err)
		}
	}
	for _, file := range wanted {
		if err := file.Commit(); err != nil && !files.IsClosedPipe(err) {
			return err
		}
	}
	return nil
}

// discard leaves the old files as they were. After commit it does nothing.
func (outputs drafts) discard() {
	for _, file := range outputs {
		file.Discard()
	}
}

// A finishedFile is an output whose content is ready. With no name, it is not written.
type finishedFile struct{ name, content string }

// writeFiles creates, fills and commits a command's outputs.
func (a *app) writeFiles(finished ...finishedFile) error {
	var names []string
	for _, f := range finished {
		names = append(names, f.name)
	}
	outputs, err := a.create(names...)
	if err != nil {
		return err
	}
	defer outputs.discard()
	for i, file := range outputs {
		if file != nil {
			_, _ = file.WriteString(finished[i].content) // a failure comes back from commit
		}
	}
	return outputs.commit()
}
