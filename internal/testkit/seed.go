// Package testkit is the code that tests share. Importing it fixes the seed of the property tests,
// so that they are repeatable. The flag -rapid.seed still picks another.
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
