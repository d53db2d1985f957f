// Package dump tells by a file's content which form of ROM it is, and reads it.
// docs/machine.md lists the forms.
package dump

import (
	"errors"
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
		return ROM{}, undecodable(path, string(data), err)
	}
	if strings.TrimSpace(content) == "" {
		return ROM{}, &text.Error{File: path, Cause: errors.New("the file is empty")}
	}
	switch imageForm(content) {
	case OctalImage:
		image, err := microcode.ParseImage(path, data)
		return ROM{Form: OctalImage, Image: image}, err
	case HexImage:
		image, err := readHex(path, content)
		return ROM{Form: HexImage, Image: image}, err
	}

	program, sourceErr := microcode.Assemble(path, func(name string) ([]byte, error) {
		if name == path {
			return data, nil
		}
		return read(name)
	})
	if sourceErr == nil {
		return fromProgram(program), nil
	}
	mistakes, hasMistakes := errors.AsType[microcode.SourceErrors](sourceErr)
	if !hasMistakes {
		return ROM{}, sourceErr // it holds nothing but comments
	}
	return readFailedSource(path, content, mistakes)
}

// readFailedSource reads a file that the assembler has refused: an array, a source with mistakes, or no ROM.
func readFailedSource(path, content string, mistakes microcode.SourceErrors) (ROM, error) {
	lines := tallyLines(path, content, mistakes)
	if lines.areMostlySource() {
		return ROM{}, mistakes
	}
	rom, err := readArray(path, content)
	switch {
	case !errors.Is(err, errNoArray):
		return rom, err
	case lines.mayBeShortSource(path):
		return ROM{}, mistakes
	}
	return ROM{}, unknownText(path, content, lines.firstStrange)
}

func fromProgram(program *microcode.Program) ROM {
	rom := ROM{Form: Source, Image: &program.Image, Program: program}
	if program.Nonpareil {
		rom.Form = NonpareilSource
	}
	return rom
}
