package microcode

import (
	"bytes"
	"errors"
	"fmt"
	"iter"
	"strconv"
	"strings"
	"unicode/utf8"

	"bcd35/internal/host/text"
)

// An Image is the content of a ROM. It may leave addresses out. The zero value is empty.
type Image struct {
	words   [Size]Word
	present [Size]bool
}

// Set puts w at a.
func (m *Image) Set(a Address, w Word) { m.words[a], m.present[a] = w, true }

// At returns the word at a, and whether the image has one there.
func (m *Image) At(a Address) (Word, bool) {
	if a >= Size {
		return 0, false
	}
	return m.words[a], m.present[a]
}

// Instruction decodes the word at a. An address that is left out gives Undefined.
func (m *Image) Instruction(a Address) Instruction {
	if w, ok := m.At(a); ok {
		return Decode(w)
	}
	return Instruction{Op: Undefined}
}

// All yields the words in the order of their addresses.
func (m *Image) All() iter.Seq2[Address, Word] {
	return func(yield func(Address, Word) bool) {
		for a := range Address(Size) {
			if m.present[a] && !yield(a, m.words[a]) {
				return
			}
		}
	}
}

// Len returns the number of words.
func (m *Image) Len() (n int) {
	for range m.All() {
		n++
	}
	return n
}

// String returns the image in its file format: one octal address:word a line.
func (m *Image) String() string {
	var out strings.Builder
	for a, w := range m.All() {
		fmt.Fprintf(&out, "%s:%04o\n", a, w)
	}
	return out.String()
}

// target returns where the jump at a leads, taking a delayed select before it into account.
func (m *Image) target(a Address) Address {
	return at(m.targetPage(a), int(m.Instruction(a).Operand))
}

func (m *Image) targetPage(a Address) int {
	if before := m.Instruction(a.Plus(-1)); before.Op == DelayedSelectROM {
		return int(before.Operand)
	}
	return a.Page()
}

// ParseImage reads the file format, in any common text encoding. The name is used in error messages.
func ParseImage(name string, data []byte) (*Image, error) {
	image := new(Image)
	lines := text.NewScanner(name, bytes.NewReader(data))
	for lines.Scan() {
		entry, _, _ := strings.Cut(text.Plain(lines.Line()), "#")
		if strings.TrimSpace(entry) == "" {
			continue
		}
		if offset, err := image.setEntry(entry); err != nil {
			return nil, &text.Error{File: name, Line: lines.Number(), Column: column(entry, offset), Cause: err}
		}
	}
	if err := lines.Err(); err != nil {
		return nil, err
	}
	if image.Len() == 0 {
		return nil, &text.Error{File: name, Cause: errors.New("the image holds no words")}
	}
	return image, nil
}

// setEntry takes one address:word. With an error it returns the byte offset of the fault.
func (m *Image) setEntry(entry string) (offset int, err error) {
	left, right, found := strings.Cut(entry, ":")
	if !found {
		return 0, fmt.Errorf("%s is not address:word in octal, such as 0017:1742", text.Quote(strings.TrimSpace(entry)))
	}
	address, err := octal("address", left, Size)
	if err != nil {
		return 0, err
	}
	word, err := octal("word", right, wordCount)
	if err != nil {
		return len(left) + 1, err
	}
	if old, ok := m.At(Address(address)); ok && old != Word(word) {
		return 0, fmt.Errorf("address %s already holds %04o", Address(address), old)
	}
	m.Set(Address(address), Word(word))
	return 0, nil
}

func octal(what, digits string, limit int) (int, error) {
	digits = strings.TrimSpace(digits)
	n, err := strconv.ParseUint(digits, 8, 16)
	if err != nil || len(digits) > 5 {
		return 0, fmt.Errorf("%s %s is not one to five octal digits", what, text.Quote(digits))
	}
	if int(n) >= limit {
		return 0, fmt.Errorf("%s %s is past the highest, %04o", what, digits, limit-1)
	}
	return int(n), nil
}

// column returns the column of the first character that is not a space, from a byte offset on.
func column(line string, offset int) int {
	rest := strings.TrimLeft(line[offset:], " ")
	return utf8.RuneCountInString(line[:len(line)-len(rest)]) + 1
}
