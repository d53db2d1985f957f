package text_test

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"testing"

	"bcd35/internal/host/text"
)

func TestReadFile(t *testing.T) {
	path := filepath.Join(t.TempDir(), "f")
	if _, err := text.ReadFile(path); !errors.Is(err, os.ErrNotExist) {
		t.Errorf("a missing file: %v", err)
	}
	for size, want := range map[int]string{4 << 20: "4194304 <nil>", 4<<20 + 1: "0 larger than the limit of 4 MiB"} {
		if err := os.WriteFile(path, make([]byte, size), 0o666); err != nil {
			t.Fatal(err)
		}
		if data, err := text.ReadFile(path); fmt.Sprint(len(data), err) != want {
			t.Errorf("got %d bytes and %v, want %s", len(data), err, want)
		}
	}
}

func TestAPathIsCleanedUnlessALinkChangesItsMeaning(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := errors.Join(os.MkdirAll("a/b", 0o777), os.Symlink("a/b", "link")); err != nil || runtime.GOOS == "windows" {
		t.Skip("no links as on Unix:", err)
	}
	for path, want := range map[string]string{
		"./a//x": "a/x", "a/b/../x": "a/x", "missing/../x": "x", "link/x": "link/x",
		"link/../x": "link/../x", "link/../b/../x": "link/../b/../x",
	} {
		if got := text.CleanPath(path); got != want {
			t.Errorf("%s: got %s, want %s", path, got, want)
		}
	}
	if got := text.JoinPath("link", "../x"); got != "link/../x" {
		t.Errorf("joined: %s", got)
	}
}
