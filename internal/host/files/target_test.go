//go:build unix

package files_test

import (
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"bcd35/internal/host/files"
)

// enterSampleFolder goes to a new folder that has a file, and links of every kind.
func enterSampleFolder(t *testing.T) {
	folder := t.TempDir()
	t.Chdir(folder)
	must(t, os.MkdirAll("a/b", 0o777), os.WriteFile("file", nil, 0o666), os.Link("file", "hard"), syscall.Mkfifo("pipe", 0o666))
	for link, target := range map[string]string{
		"soft": "file", "a/up": "../file", "a/dangling": "new", "a/absolute": filepath.Join(folder, "file"), "inner": "a/b", "loop": "loop",
	} {
		must(t, os.Symlink(target, link))
	}
}

func locate(t *testing.T, name string) files.Target {
	t.Helper()
	target, err := files.Locate(name)
	must(t, err)
	return target
}

func TestALinkStaysAndItsTargetIsWritten(t *testing.T) {
	enterSampleFolder(t)
	for name, target := range map[string]string{
		"soft": "file", "a/up": "file", "a/absolute": "file", "a/dangling": "a/new", "inner/../other": "a/other",
	} {
		must(t, files.WriteFile(name, name))
		if got, err := os.ReadFile(target); string(got) != name {
			t.Errorf("after writing %s, %s holds %q: %v", name, target, got, err)
		}
	}
}

func TestWhatANameLeadsTo(t *testing.T) {
	enterSampleFolder(t)
	for name, want := range map[string]string{
		"file": "-1 false", "new": "-1 false", "pipe": "-1 true", os.DevNull: "-1 true",
		"-": "1 true", "/dev/stdout": "1 true", "/dev/fd/2": "2 true",
		"a":           "a: is a directory",
		"missing/new": "missing/new: no such file or directory",
		"file/new":    "file/new: not a directory",
		"loop":        "loop: too many levels of symbolic links",
	} {
		target, err := files.Locate(name)
		got := fmt.Sprint(target.Descriptor, target.IsStream())
		if err != nil {
			got = fmt.Sprint(files.WriteFile(name, ""))
		}
		if got != want {
			t.Errorf("%s: got %s, want %s", name, got, want)
		}
	}
}

func TestOutputsThatWouldEndUpInOnePlace(t *testing.T) {
	enterSampleFolder(t)
	for pair, want := range map[string]bool{
		"file soft": true, "file hard": true, "new ./new": true, "a/new a/dangling": true, "- /dev/stdout": true,
		"a/b/new inner/new": true, "a/new inner/../new": true,

		"file new": false, "new file": false, "new other": false, "new a/new": false, "file pipe": false, "/dev/null /dev/null": false,
	} {
		first, second, _ := strings.Cut(pair, " ")
		if got := locate(t, first).Overlaps(locate(t, second)); got != want {
			t.Errorf("%s: got %t", pair, got)
		}
	}
}

func TestADescriptorIsWrittenAsItWasOpened(t *testing.T) {
	t.Chdir(t.TempDir())
	const appending = syscall.O_WRONLY | syscall.O_APPEND
	for _, c := range []struct {
		flags         int
		content, says string
	}{
		{appending, "old new", "<nil>"},
		{syscall.O_RDWR, "new ", "<nil>"},
		{syscall.O_RDONLY, "old ", "NAME: not open for writing"},
		{appending | syscall.O_CLOEXEC, "old ", "NAME: not open for writing"}, // the program's own, and not inherited
	} {
		must(t, os.WriteFile("log", []byte("old "), 0o666))
		descriptor, err := syscall.Open("log", c.flags, 0)
		must(t, err)
		name := fmt.Sprint("/dev/fd/", descriptor)
		says := strings.Replace(fmt.Sprint(files.WriteFile(name, "new")), name, "NAME", 1)
		if content, _ := os.ReadFile("log"); string(content) != c.content || says != c.says {
			t.Errorf("flags %#x: got %q and %s", c.flags, content, says)
		}
		if target, err := files.Locate(name); err == nil && !target.Overlaps(locate(t, "log")) {
			t.Errorf("flags %#x: the descriptor is not known to be the log", c.flags)
		}
		must(t, syscall.Close(descriptor))
	}
}

func TestADescriptorOfAnotherProcessIsAStreamAndNotOurs(t *testing.T) {
	log, err := os.Create(filepath.Join(t.TempDir(), "log"))
	other := exec.Command("sleep", "60")
	other.Stdout = log
	must(t, err, other.Start(), log.Close())
	defer other.Wait()
	defer other.Process.Kill()
	name := fmt.Sprintf("/proc/%d/fd/1", other.Process.Pid)
	if _, err := os.Stat(name); err != nil {
		t.Skip(err)
	}
	if target := locate(t, name); target.Descriptor != -1 || !target.IsStream() {
		t.Errorf("got %+v", target)
	}
}

func TestAPipeIsWrittenToAndClosed(t *testing.T) {
	enterSampleFolder(t)
	pipe, err := os.OpenFile("pipe", os.O_RDONLY|syscall.O_NONBLOCK, 0)
	must(t, err, files.WriteFile("pipe", "words"))
	if got, err := io.ReadAll(pipe); string(got) != "words" || err != nil {
		t.Errorf("got %q, %v", got, err)
	}

	draft, err := locate(t, "pipe").Create()
	must(t, err, pipe.Close())
	fmt.Fprint(draft, "more")
	if err := draft.Commit(); !files.IsClosedPipe(err) || err.Error() != "pipe: broken pipe" || draft.IsStandardOutput() {
		t.Errorf("with no reader: %v", err)
	}
}

func TestStandardOutputIsTheCallersWriter(t *testing.T) {
	var out strings.Builder
	draft := locate(t, "-").OnStandardOutput(&out)
	fmt.Fprint(draft, "words")
	if err := draft.Commit(); err != nil || out.String() != "words" || !draft.IsStandardOutput() || draft.Name() != "standard output" {
		t.Errorf("%s got %q, %v", draft.Name(), &out, err)
	}
	if info, _ := os.Stdout.Stat(); locate(t, "-").Is(info) != (info.Mode()&os.ModeCharDevice == 0) {
		t.Error("- is not known to be the file of standard output")
	}
}

func TestAFileKeepsItsModeAndANewOneFollowsTheUmask(t *testing.T) {
	t.Chdir(t.TempDir())
	defer syscall.Umask(syscall.Umask(0o002))
	must(t, os.WriteFile("old", nil, 0o666), os.Chmod("old", 0o747))
	for name, want := range map[string]os.FileMode{"old": 0o747, "new": 0o664} {
		must(t, files.WriteFile(name, ""))
		if info, _ := os.Stat(name); info.Mode() != want {
			t.Errorf("%s has mode %s, want %s", name, info.Mode(), want)
		}
	}
}
