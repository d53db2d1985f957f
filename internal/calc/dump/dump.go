// Package dump tells by a file's content which form of ROM it is, and reads it.
// docs/machine.md lists the forms.
package dump

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"bcd35/internal/host/text"
	"bcd35/microcode"
)

// A Form is a way to write a ROM down. Its text can follow "is" in a sentence.
type Form string

// The forms.
const (
	Source          Form = "a source"
	NonpareilSource Form = "a source in Nonpareil's spelling"
	OctalImage      Form = "an octal image"
	HexImage        Form = "a hexadecimal image"
	WordArray       Form = "an array of words"
	ByteArray       Form = "an array of two bytes a word"
)

const formsRead = "a ROM is a source, lines of address:word, or an array in C, JavaScript or Rust"

// A ROM is what a file holds.
type ROM struct {
	Form    Form
	Image   *microcode.Image
	Program *microcode.Program // nil unless the file is a source
}

// Read reads the file at path, and any that it includes, through read. It asks for each file once.
func Read(path string, read func(path string) ([]byte, error)) (ROM, error) {
	data, err := read(path)
	if err != nil {
		return ROM{}, text.FileError(path, err)
	}
	content, err := text.Decode(path, data)
	if err != nil {
		return ROM{}, fmt.Errorf("%w; %s", err, formsRead)
	}
	if strings.TrimSpace(content) == "" {
		return ROM{}, &text.Error{File: path, Cause: errors.New("the file is empty")}
	}
	switch {
	case !isImage(content):
		return readSourceOrArray(path, content, func(name string) ([]byte, error) {
			if name == path {
				return data, nil
			}
			return read(name)
		})
	case isHexadecimal(content):
		image, err := readHex(path, content)
		return ROM{Form: HexImage, Image: image}, err
	}
	image, err := microcode.ParseImage(path, data)
	return ROM{Form: OctalImage, Image: image}, err
}

// readSourceOrArray looks for an array only in a file that is clearly no source, since a source can have one in a comment.
func readSourceOrArray(path, content string, read func(path string) ([]byte, error)) (ROM, error) {
	program, err := microcode.Assemble(path, read)
	mistakes, _ := errors.AsType[microcode.SourceErrors](err)
	switch {
	case err == nil && program.Nonpareil:
		return ROM{NonpareilSource, &program.Image, program}, nil
	case err == nil:
		return ROM{Source, &program.Image, program}, nil
	case !isMostlyWrong(path, content, mistakes):
		return ROM{}, err
	}

	rom, err := readArray(path, content)
	switch {
	case !errors.Is(err, errNoArray):
		return rom, err
	case strings.EqualFold(filepath.Ext(path), ".asm"):
		return ROM{}, mistakes
	}
	first := text.Printable(mistakes[0].Error())
	return ROM{}, fmt.Errorf("%s. Most lines have a mistake, so this may be no ROM at all: %s", first, formsRead)
}

// isMostlyWrong tells a file that is no source from a source with mistakes: most of its lines of code have one.
// Only the first lines are judged, since the assembler gives up on a long file.
func isMostlyWrong(path, content string, mistakes microcode.SourceErrors) bool {
	const enough = 50
	var number, judged, wrong int
	for line := range strings.Lines(content) {
		number++
		code, _, _ := strings.Cut(line, ";")
		code = strings.TrimSpace(text.Plain(code))
		switch {
		case code == "":
			continue
		case slices.ContainsFunc(mistakes, func(m microcode.SourceError) bool { return m.Line == number && m.File == path }):
			wrong++
		case strings.HasSuffix(code, ":"): // a label, which other languages have too
			continue
		}
		if judged++; judged == enough {
			break
		}
	}
	return wrong > judged/2
}
