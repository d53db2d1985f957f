package cli_test

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"bcd35/internal/calc/function"
	"bcd35/internal/compare/method"
	"bcd35/internal/testkit"
)

// timing matches the last column of a sweep's costs, which is in nanoseconds.
var timing = regexp.MustCompile(`(?m)^(\S+ +\d+ +\d+\.\d +\d+( +\d+ to \d+)?) +\d+$`)

// lists keeps the methods and the functions out of the transcripts, so that a new one changes none.
var lists = strings.NewReplacer(
	strings.Join(method.Names(method.All), " "), "METHODS", strings.Join(function.Names(function.All), " "), "FUNCTIONS",
)

// Each file in testdata/reports has commands, after "$ ", and all that they print. To add one, add its line and run with -update.
func TestReports(t *testing.T) {
	files, _ := filepath.Glob("testdata/reports/*.txt")
	for _, path := range files {
		t.Run(strings.TrimSuffix(filepath.Base(path), ".txt"), func(t *testing.T) {
			content, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			got := ""
			for line := range strings.Lines(string(content)) {
				if command, isCommand := strings.CutPrefix(strings.TrimSpace(line), "$ "); isCommand {
					output, status := run(command)
					output = lists.Replace(timing.ReplaceAllString(output, "$1"))
					got += fmt.Sprintf("$ %s\n%sstatus %d\n\n", command, output, status)
				}
			}
			testkit.Transcript(t, path, got)
		})
	}
}
