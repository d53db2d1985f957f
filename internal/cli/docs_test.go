package cli_test

import (
	"bytes"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"bcd35/internal/cli"
)

var (
	fencedBlock = regexp.MustCompile("(?ms)^```(console|sh|diff)\n(.*?)^```")
	link        = regexp.MustCompile(`\]\(([^)#:]+)[)#]`)
)

// TestDocs follows each page in a folder of its own. In a console block every command
// must print what is shown, where a line of ... stands for any lines. In an sh block
// every bcd35 subcommand must succeed. A diff block is applied to the file that it names.
func TestDocs(t *testing.T) {
	root, _ := filepath.Abs("../..")
	pages, _ := filepath.Glob(filepath.Join(root, "docs", "*.md"))
	for _, page := range append(pages, filepath.Join(root, "README.md")) {
		t.Run(filepath.Base(page), func(t *testing.T) {
			content, err := os.ReadFile(page)
			if err != nil {
				t.Fatal(err)
			}
			for _, m := range link.FindAllSubmatch(content, -1) {
				if _, err := os.Stat(filepath.Join(filepath.Dir(page), string(m[1]))); err != nil {
					t.Error(err)
				}
			}
			t.Chdir(t.TempDir())
			for _, m := range fencedBlock.FindAllStringSubmatch(string(content), -1) {
				map[string]func(*testing.T, string){"console": checkConsole, "sh": checkCommands, "diff": applyDiff}[m[1]](t, m[2])
			}
		})
	}
}

func run(command string) (output string, status int) {
	command, _, _ = strings.Cut(command, " #")
	var all bytes.Buffer
	status = cli.Main(strings.Fields(strings.TrimPrefix(command, "bcd35")), strings.NewReader(""), &all, &all)
	return regexp.MustCompile(`(?m) +$`).ReplaceAllString(all.String(), ""), status
}

func checkConsole(t *testing.T, block string) {
	for _, session := range regexp.MustCompile(`(?m)^\$ `).Split(block, -1)[1:] {
		command, shown, _ := strings.Cut(session, "\n")
		pattern := regexp.MustCompile(`(?m)^\\\.\\\.\\\.\n`).ReplaceAllString(regexp.QuoteMeta(shown), `(.*\n)*`)
		if got, _ := run(command); !regexp.MustCompile(`\A` + pattern + `\z`).MatchString(got) {
			t.Errorf("%s printed\n%s\nbut the page shows\n%s", command, got, shown)
		}
	}
}

func checkCommands(t *testing.T, block string) {
	for command := range strings.Lines(block) {
		if !regexp.MustCompile(`^bcd35 [a-z]`).MatchString(command) {
			continue
		}
		command, _, _ = strings.Cut(strings.ReplaceAll(command, "-n 1000000", "-n 1000"), " > ")
		if output, status := run(command); status != 0 {
			t.Errorf("%s: exit status %d\n%s", command, status, output)
		}
	}
}

func applyDiff(t *testing.T, block string) {
	head, body, _ := strings.Cut(block, "\n")
	path := strings.TrimPrefix(head, "--- ")
	var before, after string
	for line := range strings.Lines(body) {
		if line[0] != '+' {
			before += line[1:]
		}
		if line[0] != '-' {
			after += line[1:]
		}
	}
	content, err := os.ReadFile(path)
	if err != nil || strings.Count(string(content), before) != 1 {
		t.Fatalf("the diff does not fit %s: %v", path, err)
	}
	if err := os.WriteFile(path, []byte(strings.Replace(string(content), before, after, 1)), 0o666); err != nil {
		t.Fatal(err)
	}
}
