package microcode

import (
	"errors"
	"fmt"
	"io/fs"
	"iter"
	"path/filepath"
	"slices"
	"strings"
	"unicode/utf8"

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

// lines yields the file's lines. Of a run of empty lines, it yields only the first.
func (f *sourceFile) lines() iter.Seq[Line] {
	return func(yield func(Line) bool) {
		number, afterEmpty := 0, false
		for line := range strings.Lines(f.text) {
			number++
			line = strings.TrimSuffix(line, "\n")
			isRepeat := line == "" && afterEmpty
			afterEmpty = line == ""
			if !isRepeat && !yield(Line{File: f.path, Number: number, Text: line}) {
				return
			}
		}
	}
}

// walk visits the lines of a file that has been assembled, with those of each included file in their place.
func (f *sourceFile) walk(visit func(Line)) {
	for line := range f.lines() {
		visit(line)
		if included := f.includes[line.Number]; included != nil {
			included.walk(visit)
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
	a.including = append(a.including, file)
	for line := range file.lines() {
		if a.gaveUp() {
			break
		}
		a.beginLine(line)
		if !a.seenFiles[file] { // Program.Lines names every file, however long the source is
			a.seenFiles[file] = true
			a.keepLine()
		}
		a.line(line.Text)
	}
	a.including = a.including[:len(a.including)-1]
	return nil
}

// include carries out .include. Its argument has been through text.Plain, which undoes a word processor's
// dashes and spaces. A real file's name can have those too, so the name as it was written is tried first.
func (a *assembler) include(args []string) error {
	plainName := args[0]
	if written := asWritten(a.current.Text, plainName); written != plainName {
		if err := a.includeFile(written); !errors.Is(err, fs.ErrNotExist) {
			return err
		}
	}
	return a.includeFile(plainName)
}

// asWritten returns the characters of a line that text.Plain turns into a quoted name. If there are none, it returns the name.
func asWritten(line, plainName string) string {
	before, _, found := strings.Cut(text.Plain(line), `"`+plainName+`"`)
	if !found {
		return plainName
	}
	start := utf8.RuneCountInString(before + `"`) // text.Plain keeps the number of characters
	return string([]rune(line)[start : start+utf8.RuneCountInString(plainName)])
}

func (a *assembler) includeFile(name string) error {
	from := a.including[len(a.including)-1]
	path := filepath.FromSlash(strings.ReplaceAll(name, `\`, "/"))
	if !filepath.IsAbs(path) {
		folder, _ := filepath.Split(from.path)
		path = text.CleanPath(folder + path)
	}
	if i := slices.IndexFunc(a.including, func(open *sourceFile) bool { return text.CleanPath(open.path) == path }); i >= 0 {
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
