package text

import (
	"regexp"
	"sync"
)

// Pattern returns a regular expression that is compiled on first use.
// Most runs need none, and compiling them all would add a millisecond to every start.
func Pattern(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}
