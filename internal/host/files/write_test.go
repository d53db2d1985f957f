package files_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"bcd35/internal/host/files"
)

func TestFilesAreWrittenWholeOrNotAtAll(t *testing.T) {
	folder := t.TempDir()
	path := filepath.Join(folder, "out")
	check := func(want string) {
		t.Helper()
		got, _ := os.ReadFile(path)
		if entries, _ := os.ReadDir(folder); string(got) != want || len(entries) != 1 {
			t.Errorf("got %q among %v, want only %q", got, entries, want)
		}
	}
	if err := files.WriteFile(path, "old"); err != nil {
		t.Fatal(err)
	}
	target, _ := files.Locate(path)
	draft, err := target.Create()
	if err != nil {
		t.Fatal(err)
	}
	fmt.Fprint(draft, strings.Repeat("half", 5000))
	draft.Discard()
	(*files.Draft)(nil).Discard() // as for an output that was not asked for
	check("old")
	if err := files.WriteFile(path, "new"); err != nil {
		t.Fatal(err)
	}
	check("new")
	for _, bad := range []string{folder, filepath.Join(folder, "missing", "out")} {
		if err := files.WriteFile(bad, ""); err == nil || !strings.HasPrefix(err.Error(), bad+": ") {
			t.Errorf("%s: %v", bad, err)
		}
	}
}
