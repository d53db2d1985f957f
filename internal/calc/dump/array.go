package dump

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"bcd35/internal/host/text"
	"bcd35/microcode"
)

const (
	highestByte     = 0xff
	highestHighByte = highestWord >> 8
)

var errNoArray = errors.New("no array of numbers")

// An array is the longest list of numbers in a program's text.
type array struct {
	*list
	path, content string
	declaration   string
	values        []int
}

func readArray(path, content string) (ROM, error) {
	content = plainLines(content)
	found := findLists(onlyCode(content))
	if found.longest == nil {
		return ROM{}, errNoArray
	}
	a := &array{list: found.longest, path: path, content: content, declaration: found.declaration(found.longest)}
	if found.tied != nil {
		line, _ := a.placeOf(found.tied.opener)
		return ROM{}, a.fail(a.opener, "the file has two readings: this array and the one on line %d both have %d numbers. "+
			"Keep only the ROM, as one array", line, a.count)
	}
	if err := a.readValues(); err != nil {
		return ROM{}, err
	}
	form, err := a.form()
	if err != nil {
		return ROM{}, err
	}
	if form == ByteArray {
		if err := a.joinBytes(); err != nil {
			return ROM{}, err
		}
	}
	if len(a.values) > microcode.Size {
		return ROM{}, a.fail(a.opener, "this array has %d words, and a ROM has %d at most", a.count, microcode.Size)
	}
	image := new(microcode.Image)
	for i, value := range a.values {
		image.Set(microcode.Address(i), microcode.Word(value))
	}
	return ROM{Form: form, Image: image}, nil
}

// plainLines is text.Plain, but keeps the ends of lines.
func plainLines(content string) string {
	lines := strings.Split(content, "\n")
	for i, line := range lines {
		lines[i] = text.Plain(line)
	}
	return strings.Join(lines, "\n")
}

func (a *array) placeOf(t token) (line, column int) {
	before := a.content[:t.offset]
	startOfLine := strings.LastIndexByte(before, '\n') + 1
	return strings.Count(before, "\n") + 1, utf8.RuneCountInString(before[startOfLine:]) + 1
}

func (a *array) fail(at token, format string, args ...any) error {
	line, column := a.placeOf(at)
	return &text.Error{File: a.path, Line: line, Column: column, Cause: fmt.Errorf(format, args...)}
}

var (
	literal         = text.Pattern(`^(0x[0-9a-f]+|0o[0-7]+|0b[01]+|[0-9]+)(?:[ui](?:8|16|32|64|size)|[ul]*)$`)
	declaredInRust  = text.Pattern(`\b(const|static|let) +(mut +)?\w+ *:[^=]*=$`)
	declaredAsBytes = text.Pattern(`\b(char|byte|uint8_t)\b[^;={}]*=$|\[ *u8\b[^=]*=$|\bUint8Array(\.from|\.of)? *\(?$`)
)

func (a *array) readValues() error {
	switch {
	case a.isCutOff:
		return a.fail(a.opener, "this array never ends: the file seems to be cut short")
	case a.nonNumbers > 0:
		element := strings.Join(strings.Fields(a.firstNonNumber.text), " ")
		return a.fail(a.firstNonNumber, "the array has %s where one number should be", text.Quote(element))
	case a.count > maxNumbers:
		return a.fail(a.opener, "this array has %d numbers, too many for a ROM of %d words", a.count, microcode.Size)
	}
	isRust := declaredInRust().MatchString(a.declaration)
	for _, number := range a.numbers {
		value, err := valueOf(number.text, isRust)
		if err != nil {
			return a.fail(number, "%s %v", text.Quote(number.text), err)
		}
		a.values = append(a.values, value)
	}
	return nil
}

func valueOf(number string, isRust bool) (int, error) {
	parts := literal().FindStringSubmatch(strings.ToLower(strings.ReplaceAll(number, "_", "")))
	if parts == nil {
		return 0, errors.New("is not a whole number")
	}
	value, err := strconv.ParseUint(parts[1], 0, 64) // as in C, a leading zero makes it octal
	if asDecimal, decimalErr := strconv.ParseUint(parts[1], 10, 64); isRust && decimalErr == nil && asDecimal != value {
		return 0, errors.New("has two readings: Rust takes it as decimal, and C as octal. Start it with 0o, or drop the zeros")
	}
	switch {
	case errors.Is(err, strconv.ErrSyntax):
		return 0, errors.New("starts with 0, so it is octal, but it has an 8 or a 9")
	case value > highestWord:
		return 0, fmt.Errorf("is more than a word's ten bits can hold, %d", highestWord)
	}
	return int(value), nil
}

// form tells words from pairs of bytes, in which every other number is a high byte, and so at most 3.
// It allows for a few numbers that break that pattern, so that joinBytes can report them.
func (a *array) form() (Form, error) {
	var large, misplaced int // numbers that are too large for a high byte, and those of them that stand in the place of one
	for i, value := range a.values {
		if value > highestHighByte {
			large++
			if i%2 == 0 {
				misplaced++
			}
		}
	}
	const (
		manyNumbers = 128 // no real ROM has so many words that all fit in a byte
		oneFaultIn  = 16  // of the large numbers, this share may be misplaced
	)
	allFitBytes := slices.Max(a.values) <= highestByte
	switch {
	case allFitBytes && (declaredAsBytes().MatchString(a.declaration) || large >= manyNumbers):
		return ByteArray, nil
	case large >= oneFaultIn && misplaced <= large/oneFaultIn:
		return ByteArray, nil
	case allFitBytes && misplaced == 0 && a.count%2 == 0:
		return "", a.fail(a.opener, "this array has two readings: %d words, or %d of two bytes each. "+
			"Declare it as bytes, such as uint8_t, or write it as address:word lines", a.count, a.count/2)
	}
	return WordArray, nil
}

// joinBytes makes a word of each two values.
func (a *array) joinBytes() error {
	const seems = "the array seems to have two bytes a word, the high one first"
	var words []int
	for i := 0; i < a.count; i += 2 {
		switch {
		case a.values[i] > highestHighByte:
			return a.fail(a.numbers[i], "%s, but this high byte is above %d", seems, highestHighByte)
		case i+1 == a.count:
			return a.fail(a.numbers[i], "%s, but the last byte is missing", seems)
		case a.values[i+1] > highestByte:
			return a.fail(a.numbers[i+1], "%s, but this low byte is above %d", seems, highestByte)
		}
		words = append(words, a.values[i]<<8|a.values[i+1])
	}
	a.values = words
	return nil
}
