//go:build unix

package cli_test

import (
	"context"
	"os/exec"
	"runtime"
	"strings"
	"syscall"
	"testing"
	"time"
)

// shellPrelude gives the scripts a short sweep, one that outlasts any test, and a wait for its draft.
const shellPrelude = `
short="bcd35 sweep sqrt --from 0 --to 4 -n 2 --method decimal"
long="bcd35 sweep sin --from 0 --to 9 -n 1000000000 --method decimal"
drafted() { until [ -n "$(find . -name '.bcd35-*' -size +0)" ]; do sleep 0.02; done; }
mode() { ls -l "$1" | cut -c 2-10; }
`

// A shellCase is a script for sh, and the words that it prints. Standard error is left out.
type shellCase struct{ name, script, want string }

// runInShell runs each case in an empty folder. Redirections, links and pipes are then a user's own.
func runInShell(t *testing.T, cases []shellCase) {
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			t.Parallel()
			ctx, cancel := context.WithTimeout(t.Context(), 30*time.Second)
			defer cancel()
			shell := exec.CommandContext(ctx, "sh", "-c", shellPrelude+c.script)
			var messages strings.Builder
			shell.Dir, shell.Stderr = t.TempDir(), &messages
			shell.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
			shell.Cancel = func() error { return syscall.Kill(-shell.Process.Pid, syscall.SIGKILL) }
			out, _ := shell.Output()
			if got := strings.Join(strings.Fields(string(out)), " "); got != c.want {
				t.Errorf("%s\nprinted %q\n   want %q\n%s", c.script, got, c.want, &messages)
			}
		})
	}
}

func TestStreamsAreWrittenAsTheyStand(t *testing.T) {
	const firstWords = `; grep -Eo '^(kept|x,true|4,2|sqrt from|after)' log`
	runInShell(t, []shellCase{
		{"- has only the CSV", `$short --csv - 2>report | cut -d, -f1-3; grep -c arguments report; ls`,
			"x,true,decimal 0,0,0 4,2,2 1 report"},
		{"stdout appends", `echo kept >log; $short --csv /dev/stdout >>log` + firstWords, "kept x,true 4,2 sqrt from"},
		{"stdout keeps its place", `{ echo kept; $short --csv /dev/fd/1; echo after; } >log` + firstWords,
			"kept x,true 4,2 sqrt from after"},
		{"a link to stdout", `ln -s /dev/stdout out; echo kept >log; $short --csv out >>log` + firstWords, "kept x,true 4,2 sqrt from"},
		{"stderr", `echo kept >log; $short --csv /dev/stderr 2>>log >/dev/null` + firstWords, "kept x,true 4,2"},
		{"a descriptor", `{ echo kept >&3; $short --csv /dev/fd/3; echo after >&3; } 3>log >/dev/null` + firstWords,
			"kept x,true 4,2 after"},
		{"a descriptor of stdout's file", `$short --csv /dev/fd/3 3>log >log` + firstWords, "x,true 4,2 sqrt from"},
		{"a closed descriptor", `for n in 3 4 5 6; do $short --csv /dev/fd/$n --plot p.svg; echo $?; done; ls -A`, "2 2 2 2"},
		{"a descriptor for reading", `echo kept >log; $short --csv /dev/stdin <log; echo $?` + firstWords, "2 kept"},
		{"a named pipe", `mkfifo p; cat p >log & $short --csv p >/dev/null; wait; test -p p && echo pipe` + firstWords, "pipe x,true 4,2"},
		{"a device", `$short --csv /dev/null >/dev/null; echo $?`, "0"},
	})
}

func TestDescriptorsUnderProc(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("there is no /proc")
	}
	const appends = ` 3>>log >/dev/null; cut -d, -f1 log`
	runInShell(t, []shellCase{
		{"its own", `echo kept >log; $short --csv /proc/self/fd/3` + appends, "kept x 0 4"},
		{"its thread's", `echo kept >log; $short --csv /proc/thread-self/fd/3` + appends, "kept x 0 4"},
		{"the shell's", `echo kept >log; { $short --csv /proc/$$/fd/3; true; }` + appends, "kept x 0 4"},
	})
}

func TestFilesAreReplacedWhole(t *testing.T) {
	const write = `; $short --csv out >/dev/null; `
	runInShell(t, []shellCase{
		{"a link", `echo old >real; ln -s real out` + write + `readlink out; head -c 6 real`, "real x,true"},
		{"dangling links", `mkdir d; ln -s d/next out; ln -s real d/next` + write + `readlink out; head -c 6 d/real`, "d/next x,true"},
		{".. after a link", `mkdir -p a/b; ln -s a/b deep; ln -s deep/../real out` + write + `head -c 6 a/real`, "x,true"},
		{"a loop of links", `ln -s out out` + write + `echo $?; readlink out`, "2 out"},
		{"a hard link's other name", `echo old >other; ln other out` + write + `cat other; head -c 6 out`, "old x,true"},
		{"a wide mode", `touch out; chmod 766 out; umask 077` + write + `mode out`, "rwxrw-rw-"},
		{"a narrow mode", `touch out; chmod 600 out; umask 0` + write + `mode out`, "rw-------"},
		{"a new file's mode", `umask 027` + write + `mode out`, "rw-r-----"},
		{"a folder", `$short --csv new/; echo $?; $short --csv .; echo $?; ls -A`, "2 2"},
	})
}

func TestAnIncludeIsTheFileThatTheSystemWouldOpen(t *testing.T) {
	const linked = `mkdir -p p/src; ln -s p/src link; echo return >p/x.asm; echo 'display off' >x.asm; `
	const upward = linked + `echo '.include "../x.asm"' >p/src/main.asm; `
	const words = ` -o - | grep '^[0-9]'`
	including := func(written, name string) string {
		return `echo return >'` + name + `'; echo '.include ` + written + `' >m.asm; bcd35 asm m.asm` + words
	}
	const justReturn = "0000:0060"
	runInShell(t, []shellCase{
		{"a source in a linked folder", upward + `bcd35 asm link/main.asm` + words, justReturn},
		{"the linked folder itself", upward + `bcd35 asm link` + words, justReturn},
		{"an included file in a linked folder", upward + including(`"link/main.asm"`, "unused"), justReturn},
		{"a link in the name", linked + including(`"link/../x.asm"`, "unused"), justReturn},
		{"no other file stands in", upward + `rm p/x.asm; bcd35 asm link -o o 2>&1 | grep -c 'no such file'`, "1"},
		{"no false cycle", upward + `echo '.include "link/main.asm"' >x.asm; bcd35 asm x.asm` + words, justReturn},
		{"the folder above a link", linked + `cp p/x.asm p/main.asm; cp x.asm main.asm; bcd35 asm link/..` + words, justReturn},
		{"source writes above a link", linked + `bcd35 source link/../my >/dev/null; ls -d p/my/small my`, "p/my/small"},
		{"a link does not disturb a built-in ROM", linked + `mv link binary; bcd35 compare sin 30 >/dev/null; echo $?`, "0"},
		{"a semicolon", including(`"a;b.asm" ; a "comment"`, "a;b.asm"), justReturn},
		{"a quote that is not closed", including(`"a.asm ; a comment`, "a.asm"), justReturn},
		{"a long dash in the name", `echo 'display off' >é-b; ` + including(`“é–b”`, "é–b"), justReturn},
		{"a long dash from a word processor", including(`“a–b”`, "a-b"), justReturn},
	})
}

func TestAnOutputIsNoInputOrOtherOutput(t *testing.T) {
	const image = `bcd35 asm -o rom.svg >/dev/null; cp rom.svg copy; `
	const source = `echo '.include "part.asm"' >main.asm; echo 'idle: go to idle' >part.asm; `
	const unharmed = `; echo $?; cmp rom.svg copy && echo same`
	runInShell(t, []shellCase{
		{"the image", image + `$long --rom rom.svg --csv ./rom.svg` + unharmed, "2 same"},
		{"a link to it", image + `ln -s rom.svg link; $long --rom rom.svg --csv link` + unharmed, "2 same"},
		{"a hard link to it", image + `ln rom.svg link; $long --rom link --plot rom.svg` + unharmed, "2 same"},
		{"a descriptor of it", image + `$long --rom rom.svg --csv /dev/fd/3 3>>rom.svg` + unharmed, "2 same"},
		{"compare's plot", image + `bcd35 compare sin 1 --rom rom.svg --plot rom.svg` + unharmed, "2 same"},
		{"explain's page", image + `bcd35 explain --rom rom.svg --html rom.svg 1` + unharmed, "2 same"},
		{"redirected stdout", image + `bcd35 trace --rom rom.svg 1 >>rom.svg` + unharmed, "2 same"},
		{"an included file", source + `$long --rom main.asm --csv part.asm; echo $?; cat part.asm`, "2 idle: go to idle"},
		{"a folder's source", source + `$long --rom . --csv main.asm; echo $?; grep -c include main.asm`, "2 1"},
		{"two new files", `$long --csv a.svg --plot "$PWD/a.svg"; echo $?; ls -A`, "2"},
		{"a dangling link to the other", `ln -s a.svg link; $long --csv link --plot a.svg; echo $?; ls -A`, "2 link"},
		{"a linked folder", `ln -s . here; $long --csv here/a.svg --plot a.svg; echo $?; ls -A`, "2 here"},
		{"two hard links", `touch a.svg; ln a.svg b; $long --csv b --plot a.svg; echo $?`, "2"},
		{"stdout twice", `ln -s /dev/stdout a.svg; $long --csv - --plot a.svg; echo $?`, "2"},
		{"a script's own results", `echo 1 >keys; bcd35 eval -f keys >>keys; echo $?; cat keys`, "2 1"},
		{"a script on stdin", `echo 1 >keys; bcd35 eval <keys >>keys; echo $?; cat keys`, "2 1"},
		{"the message names both", `echo 1 >keys; bcd35 eval -f keys 2>&1 >>keys`,
			"bcd35: standard output: this output is also an input (keys); write to another file"},
		{"the report's file", `echo kept >log; $long --csv log >>log; echo $?; cat log`, "2 kept"},
		{"the messages' file", `echo kept >log; $long --csv log 2>>log; echo $?; head -1 log`, "2 kept"},
		{"one name in two folders", `mkdir d; $short --csv d/a.svg --plot a.svg >/dev/null; echo $?`, "0"},
	})
}

func TestAClosedPipeIsNoFailure(t *testing.T) {
	const many = `bcd35 sweep sin --from 0 --to 9 -n 3000 --method decimal,binary`
	runInShell(t, []shellCase{
		{"eval", `yes 1 | { bcd35 eval; echo $? >status; } | head -1; cat status`, "1 0"},
		{"trace", `{ bcd35 trace --json --all 1 sin cos tan; echo $? >status; } | true; cat status`, "0"},
		{"a sweep stops", `{ $long --csv -; echo $? >status; } | head -c 7; cat status`, "x,true,0"},
		{"the plot is still drawn", `{ ` + many + ` --csv - --plot a.svg; echo $? >status; } | true; cat status; ls`, "0 a.svg status"},
		{"the report is still printed", `mkfifo p; true <p & ` + many + ` --csv p | head -1`, "sin from 0 to 9: 3000 arguments"},
	})
}
