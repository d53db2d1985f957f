package testkit

import (
	"flag"
	"os"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/diff"
)

var update = flag.Bool("update", false, "rewrite the transcripts under testdata")

// Transcript requires that a file holds what a test has produced. With the flag -update it rewrites the file
// instead. Read the changes before you commit them.
func Transcript(t testing.TB, path, got string) {
	t.Helper()
	if *update {
		if err := os.WriteFile(path, []byte(got), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	file, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	if want := strings.ReplaceAll(string(file), "\r\n", "\n"); got != want {
		t.Errorf("if these changes are right, run the test with -update:\n%s", diff.Diff(path, []byte(want), "now", []byte(got)))
	}
}
