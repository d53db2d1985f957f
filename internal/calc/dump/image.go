package dump

import (
	"fmt"
	"iter"
	"strconv"
	"strings"

	"bcd35/internal/host/text"
	"bcd35/microcode"
)

const highestWord = 0o1777

// entries yields the lines of an image that hold more than a comment, with their numbers.
func entries(content string) iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		number := 0
		for line := range strings.Lines(content) {
			number++
			entry, _, _ := strings.Cut(text.Plain(line), "#")
			if strings.TrimSpace(entry) != "" && !yield(number, entry) {
				return
			}
		}
	}
}

var (
	// No line of source matches either: no label starts with a digit, and no instruction is a number.
	anyEntry    = text.Pattern(`^ *([[:xdigit:]]+) *: *([[:xdigit:]]+) *$`)
	startsEntry = text.Pattern(`^ *\d[[:xdigit:]]* *:`)
)

// isImage reports whether the first entry, or else most entries, look like address:word.
func isImage(content string) bool {
	var all, matching int
	for _, entry := range entries(content) {
		if all++; all == 1 && startsEntry().MatchString(entry) {
			return true
		}
		if anyEntry().MatchString(entry) {
			matching++
		}
	}
	return matching > all/2
}

// isHexadecimal reports whether an image has digits that octal lacks, in more entries than a typing slip would explain.
func isHexadecimal(content string) bool {
	const letters = "abcdefABCDEF"
	var all, notOctal int
	hasLetters, hasHexWidths := false, true // the widths are those of 0000f:3e2
	for _, entry := range entries(content) {
		if parts := anyEntry().FindStringSubmatch(entry); parts != nil {
			address, word := parts[1], parts[2]
			all++
			if strings.ContainsAny(address+word, "89"+letters) {
				notOctal++
			}
			hasLetters = hasLetters || strings.ContainsAny(address+word, letters)
			hasHexWidths = hasHexWidths && len(address) == 5 && len(word) == 3
		}
	}
	if notOctal == 0 || notOctal < all/8 {
		return false
	}
	return hasHexWidths || hasLetters && notOctal > 1
}

func readHex(path, content string) (*microcode.Image, error) {
	image := new(microcode.Image)
	for number, entry := range entries(content) {
		if err := setHexEntry(image, strings.TrimSpace(entry)); err != nil {
			return nil, &text.Error{File: path, Line: number, Cause: err}
		}
	}
	return image, nil
}

func setHexEntry(image *microcode.Image, entry string) error {
	parts := anyEntry().FindStringSubmatch(entry)
	if parts == nil {
		return fmt.Errorf("%s is not address:word in hexadecimal, such as 0000f:3e2", text.Quote(entry))
	}
	address, err := hexadecimal("address", parts[1], microcode.Size-1)
	if err != nil {
		return err
	}
	word, err := hexadecimal("word", parts[2], highestWord)
	if err != nil {
		return err
	}
	if old, taken := image.At(microcode.Address(address)); taken && old != microcode.Word(word) {
		return fmt.Errorf("hexadecimal address %x already holds %03x", address, old)
	}
	image.Set(microcode.Address(address), microcode.Word(word))
	return nil
}

func hexadecimal(what, digits string, highest uint64) (uint64, error) {
	n, err := strconv.ParseUint(digits, 16, 64)
	if err != nil || n > highest {
		return 0, fmt.Errorf("hexadecimal %s %s is past the highest, %x", what, text.Quote(digits), highest)
	}
	return n, nil
}
