// Package testkit makes the property tests of a package repeatable. Import it for its effect.
// The flag -rapid.seed still picks another seed.
package testkit

import (
	"flag"

	_ "pgregory.net/rapid" // defines the flag
)

func init() {
	if err := flag.Set("rapid.seed", "35"); err != nil {
		panic(err)
	}
}
