package testkit

import (
	"os"
	"os/exec"
	"testing"
)

// Need returns the path of a program that a test depends on, such as a compiler. Without the program the test is skipped,
// or fails if BCD35_NO_SKIP is set, as it is by .ci/run.
func Need(t testing.TB, program string) (path string) {
	t.Helper()
	path, err := exec.LookPath(program)
	switch {
	case err == nil:
	case os.Getenv("BCD35_NO_SKIP") != "":
		t.Fatalf("%s is not installed", program)
	default:
		t.Skipf("%s is not installed", program)
	}
	return path
}
