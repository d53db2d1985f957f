package terminal_test

import (
	"flag"
	"os"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"bcd35/internal/cli"
)

// TestMain puts the program on the PATH, for the tests that run it in a pseudo-terminal.
func TestMain(m *testing.M) {
	_ = flag.Set("test.parallel", "4") // these tests mostly wait, so more can run at once than there are cores
	testscript.Main(m, map[string]func(){"bcd35": func() { os.Exit(cli.Main(os.Args[1:], os.Stdin, os.Stdout, os.Stderr)) }})
}
