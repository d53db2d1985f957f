//go:build unix

package files_test

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"bcd35/internal/host/files"
)

const root, nobody = 0, 65534

// Only root can set up another user's file, so an ordinary user runs just the cases about its own.
func TestAFileIsReplacedOnlyByWhoMayWriteToIt(t *testing.T) {
	const sticky = fs.ModeSticky
	for _, c := range []struct {
		name          string
		owner, writer int
		file, folder  fs.FileMode
		refusal       string
	}{
		{"one's own", nobody, nobody, 0o644, 0o777, ""},
		{"one's own, read-only", nobody, nobody, 0o444, 0o777, "out: permission denied"},
		{"one's own in a read-only folder", nobody, nobody, 0o644, 0o555, "its folder, FOLDER: permission denied. An output is first"},
		{"one's own in a sticky folder", nobody, nobody, 0o644, 0o777 | sticky, ""},
		{"another's", root, nobody, 0o644, 0o777, "out: permission denied"},
		{"another's that all but its owner may write", root, nobody, 0o466, 0o777, ""},
		{"another's in a sticky folder", root, nobody, 0o666, 0o777 | sticky, "its folder, FOLDER, lets only a file's owner replace it"},
		{"anyone's, for root", nobody, root, 0o444, 0o555 | sticky, ""},
	} {
		t.Run(c.name, func(t *testing.T) {
			isRoot := os.Geteuid() == root
			if !isRoot && c.owner != c.writer {
				t.Skip("this takes two users")
			}
			folder, err := os.MkdirTemp("", "rights") // only its owner can reach a t.TempDir
			must(t, err)
			folder, _ = filepath.EvalSymlinks(folder)
			defer os.RemoveAll(folder)
			defer os.Chmod(folder, 0o700)
			path := filepath.Join(folder, "out")
			must(t, os.WriteFile(path, []byte("old"), 0o600), os.Chmod(path, c.file), os.Chmod(folder, c.folder))
			if isRoot {
				must(t, os.Chown(path, c.owner, c.owner), syscall.Seteuid(c.writer))
				defer syscall.Seteuid(root)
			}

			err = files.WriteFile(path, "new")
			content, _ := os.ReadFile(path)
			refusal := strings.ReplaceAll(c.refusal, "FOLDER", folder)
			isAsExpected := err == nil && string(content) == "new"
			if refusal != "" {
				isAsExpected = strings.Contains(fmt.Sprint(err), refusal) && string(content) == "old"
			}
			if !isAsExpected {
				t.Errorf("the file holds %q, and the error is %v", content, err)
			}
			info, _ := os.Stat(path)
			if stat := info.Sys().(*syscall.Stat_t); c.writer == root && (stat.Uid != nobody || stat.Gid != nobody) {
				t.Errorf("root has given the file to %d:%d", stat.Uid, stat.Gid)
			}
		})
	}
}

func must(t *testing.T, results ...error) {
	t.Helper()
	for _, err := range results {
		if err != nil {
			t.Fatal(err)
		}
	}
}
