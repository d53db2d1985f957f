package microcode

import (
	"errors"
	"fmt"
	"iter"
	"path/filepath"
	"slices"
	"strings"

	"bcd35/internal/host/text"
)

const maxIncludeDepth = 16

// A sourceFile is read once, however often it is included.
type sourceFile struct {
	path     string
	text     string
	size     int                 // in bytes, as it was saved
	includes map[int]*sourceFile // by the number of the line that asks for each
}

// lines yields the file's lines with their numbers. A run of empty lines counts as one.
func (f *sourceFile) lines() iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		number, afterEmpty := 0, false
		for line := range strings.Lines(f.text) {
			number++
			line = strings.TrimSuffix(line, "\n")
			isRepeat := line == "" && afterEmpty
			afterEmpty = line == ""
			if !isRepeat && !yield(number, line) {
				return
			}
		}
	}
}

// A fileSet is the files of one source.
type fileSet struct {
	read   func(path string) ([]byte, error)
	byPath map[string]*sourceFile
}

func (s fileSet) open(path string) (*sourceFile, error) {
	if file := s.byPath[path]; file != nil {
		return file, nil
	}
	data, err := s.read(path)
	if err != nil {
		return nil, text.FileError(path, err)
	}
	content, err := text.Decode(path, data)
	if err != nil {
		return nil, err
	}
	if content == "" {
		content = "\n" // so that Program.Lines names this file too
	}
	s.byPath[path] = &sourceFile{path: path, text: content, size: len(data), includes: map[int]*sourceFile{}}
	return s.byPath[path], nil
}

func (a *assembler) file(file *sourceFile) error {
	a.bytesRead += file.size
	if a.bytesRead > text.MaxFile {
		return &text.Error{File: file.path, Cause: errors.New("the source and its includes pass the limit of 4 MiB")}
	}
	isNew := !a.entered[file]
	if isNew {
		a.entered[file] = true
		a.makeRoomFor(file)
	}
	a.including = append(a.including, file)
	for number, line := range file.lines() {
		if a.gaveUp() {
			break
		}
		a.beginLine(Line{File: file.path, Number: number, Text: line})
		if isNew && number == 1 {
			a.keepLine()
		}
		a.line(line)
	}
	a.including = a.including[:len(a.including)-1]
	return nil
}

func (a *assembler) include(name string) error {
	from := a.including[len(a.including)-1]
	path := filepath.FromSlash(strings.ReplaceAll(name, `\`, "/"))
	if !filepath.IsAbs(path) {
		path = filepath.Join(filepath.Dir(from.path), path)
	}
	if i := slices.IndexFunc(a.including, func(open *sourceFile) bool { return filepath.Clean(open.path) == path }); i >= 0 {
		var chain strings.Builder
		for _, open := range a.including[i:] {
			chain.WriteString(open.path + " -> ")
		}
		return fmt.Errorf("include cycle: %s%s", chain.String(), path)
	}
	if len(a.including) > maxIncludeDepth {
		return fmt.Errorf("includes nest more than %d deep", maxIncludeDepth)
	}
	file, err := a.files.open(path)
	if err != nil {
		return err
	}
	from.includes[a.current.Number] = file
	return a.file(file)
}
