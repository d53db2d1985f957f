//go:build unix

package cli_test

import (
	"bufio"
	"fmt"
	"io"
	"os/exec"
	"strings"
	"syscall"
	"testing"
	"time"

	"bcd35/internal/testkit"
)

var endingSignals = []syscall.Signal{syscall.SIGHUP, syscall.SIGINT, syscall.SIGQUIT, syscall.SIGTERM, syscall.SIGUSR1, syscall.SIGALRM}

// endAfter sends s to bcd35 once it has printed a line, and tells how it ended. As at Ctrl-C in a pipeline,
// the input ends just after the signal.
func endAfter(t *testing.T, s syscall.Signal, args string) string {
	testkit.UnignoreSignals()
	program := exec.CommandContext(t.Context(), "bcd35", strings.Fields(args)...)
	input, _ := program.StdinPipe()
	output, _ := program.StdoutPipe()
	if err := program.Start(); err != nil {
		t.Fatal(err)
	}
	defer time.AfterFunc(30*time.Second, func() { _ = program.Process.Kill() }).Stop()
	fmt.Fprintln(input, "1")
	_, _ = bufio.NewReader(output).ReadString('\n')
	_ = program.Process.Signal(s)
	input.Close()
	_, _ = io.Copy(io.Discard, output)
	_ = program.Wait()
	return program.ProcessState.String()
}

func TestASignalGivesItsStatus(t *testing.T) {
	for _, s := range endingSignals {
		t.Run(s.String(), func(t *testing.T) {
			want := fmt.Sprint("exit status ", 128+int(s))
			if s == syscall.SIGINT {
				want = "signal: interrupt" // only this ends a shell's loop
			}
			if got := endAfter(t, s, "sweep sin --from 0 --to 9 -n 1000000000 --method decimal --csv -"); got != want {
				t.Errorf("got %s, want %s", got, want)
			}
		})
	}
}

// The system may hold a signal back until the program has ended, so a few misses are allowed.
func TestCtrlCIsNotTakenForTheEndOfTheInput(t *testing.T) {
	const runs = 20
	ends := map[string]int{}
	for range runs {
		ends[endAfter(t, syscall.SIGINT, "eval")]++
	}
	if ends["signal: interrupt"] < runs-2 {
		t.Error(ends)
	}
}

func TestSignalsInAShell(t *testing.T) {
	const terminate = `kill $!; wait $!; echo $?; `
	// The shell holds the pipe open, and reads no more than its first byte.
	const stalled = `mkfifo p; echo old >a.svg; $long --csv p --plot a.svg & exec 3<p; head -c 1 <&3 >/dev/null; sleep 0.5; `
	runInShell(t, []shellCase{
		{"a sweep keeps what it has done", `$long --csv out >report & drafted; ` + terminate +
			`ls -A; test $(($(wc -l <out) - 1)) = $(head -1 report | cut -d: -f2 | tr -dc 0-9) && echo whole`, "143 out report whole"},
		{"a search writes nothing", `GOMAXPROCS=1 bcd35 design --error 3e-7 --plot a.svg --c a.c 2>log & ` +
			`until [ $(ls -A | wc -l) = 3 ]; do sleep 0.01; done; sleep 0.3; ` + terminate + `ls -A; cat log`,
			"143 log bcd35: interrupted before the search was done; no file was written"},
		{"a sweep says only how far it got", `$long --csv out >/dev/null 2>log & drafted; ` + terminate + `tr -d 0-9 <log`,
			"143 bcd: interrupted after of arguments"},
		{"ignored signals", `trap '' HUP; $long --csv out >/dev/null & drafted; ` +
			`kill -HUP $!; kill -INT $!; kill -QUIT $!; sleep 0.3; ` + terminate, "143"},
		{"a pipe that nobody opens", `mkfifo a.svg; $long --csv out --plot a.svg & ` +
			`until [ $(ls -A | wc -l) = 2 ]; do sleep 0.02; done; ` + terminate + `ls -A`, "143 a.svg"},
		{"a pipe that nobody reads", stalled + terminate + `ls -A; cat a.svg`, "143 a.svg p old"},
		{"a second signal", stalled + `kill $!; sleep 0.4; kill -USR1 $!; wait $!; echo $?; ls -A`, "143 a.svg p"},
	})
}
