package calctest

import (
	"strings"

	"bcd35/internal/calc/keyboard"
)

// AllKeys returns the 35 keys, in the order of their codes.
func AllKeys() (all []keyboard.Key) {
	for code := range keyboard.Key(0o100) {
		if !strings.HasPrefix(code.String(), "@") {
			all = append(all, code)
		}
	}
	return all
}
