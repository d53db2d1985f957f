package text

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"
)

// An Error is a fault at a place in a user's text. Line and Column count from 1; 0 is unknown.
type Error struct {
	File         string
	Line, Column int
	Cause        error
}

func (e *Error) Error() string {
	place := e.File
	for _, n := range []int{e.Line, e.Column} {
		if n > 0 {
			place += fmt.Sprintf(":%d", n)
		}
	}
	return place + ": " + e.Cause.Error()
}

func (e *Error) Unwrap() error { return e.Cause }

// FileError names the file once, without the system call that failed.
func FileError(name string, err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	} else if linkErr, ok := errors.AsType[*os.LinkError](err); ok {
		err = linkErr.Err
	}
	return &Error{File: name, Cause: err}
}

// Nearest returns the first of the candidates that takes the fewest edits to reach from word.
// It favours one that has the word's letters in another order, and one that the word abbreviates.
func Nearest(word string, candidates []string) string {
	const editCost, swapDiscount, longest = 2, 3, 40
	word = Shorten(word, longest)
	nearest, least := "", 0
	for i, candidate := range candidates {
		cost := editCost * levenshtein.ComputeDistance(word, Shorten(candidate, longest))
		if sameLetters(word, candidate) {
			cost = max(0, cost-swapDiscount)
		}
		if strings.HasPrefix(candidate, word) || len(word) > 2 && strings.Contains(candidate, word) {
			cost = min(cost, editCost+len(candidate)/8) // about one edit, and more for a long name
		}
		if i == 0 || cost < least {
			nearest, least = candidate, cost
		}
	}
	return nearest
}

// sameLetters reports whether two words are as long, and neither has a letter that the other lacks.
func sameLetters(a, b string) bool {
	return len(a) == len(b) && strings.Trim(a, b) == "" && strings.Trim(b, a) == ""
}

// Undefined is the error for a name that is not among the known ones. It offers the nearest.
func Undefined[V any](what, name string, known map[string]V) error {
	const tooManyToSearch = 2048
	if len(known) == 0 || len(known) > tooManyToSearch {
		return fmt.Errorf("undefined %s %s", what, Quote(name))
	}
	nearest := Nearest(name, slices.Sorted(maps.Keys(known)))
	return fmt.Errorf("undefined %s %s; the nearest is %s", what, Quote(name), Quote(nearest))
}
