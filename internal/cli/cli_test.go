package cli_test

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"bcd35/internal/cli"
)

// TestMain puts the program on the PATH of every test.
func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){"bcd35": func() { os.Exit(cli.Main(os.Args[1:], os.Stdin, os.Stdout, os.Stderr)) }})
}

// In the scripts, "status N ARGS..." runs bcd35 and expects that exit status.
func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{Dir: "testdata", Cmds: map[string]func(*testscript.TestScript, bool, []string){
		"status": func(ts *testscript.TestScript, _ bool, args []string) {
			status := 0
			if failure, ok := errors.AsType[*exec.ExitError](ts.Exec("bcd35", args[1:]...)); ok {
				status = failure.ExitCode()
			}
			if strconv.Itoa(status) != args[0] {
				ts.Fatalf("exit status %d, want %s", status, args[0])
			}
		},
	}})
}

func TestEachLineIsAnsweredBeforeTheNextIsRead(t *testing.T) {
	input, typed := io.Pipe()
	printed, output := io.Pipe()
	go cli.Main([]string{"eval"}, input, output, io.Discard)
	defer typed.Close()
	answers := bufio.NewReader(printed)
	for _, c := range [][2]string{{"2\n", "2\n"}, {"3 +\r", "5\n"}, {"\nsqrt\r\n", "2.236067977\n"}} {
		fmt.Fprint(typed, c[0])
		if got, _ := answers.ReadString('\n'); got != c[1] {
			t.Errorf("%q: got %q, want %q", c[0], got, c[1])
		}
	}
}

type failingWriter struct{ error }

func (w failingWriter) Write([]byte) (int, error) { return 0, w.error }

func TestOutputThatCannotBeWritten(t *testing.T) {
	commands := []string{"eval", "eval --json 1", "trace 30 sin", "compare sin 30", "sweep sin --from 0 --to 1 -n 5", "asm -o -", "--help"}
	outcomes := map[error]string{syscall.EPIPE: "0 ", syscall.ENOSPC: "2 bcd35: standard output: " + syscall.ENOSPC.Error() + "\n"}
	for _, command := range commands {
		for cause, want := range outcomes {
			var messages bytes.Buffer
			status := cli.Main(strings.Fields(command), strings.NewReader("1\n2\n"), failingWriter{cause}, &messages)
			if got := fmt.Sprint(status, " ", &messages); got != want {
				t.Errorf("%s: got %q, want %q", command, got, want)
			}
		}
	}
}

func TestControlCharactersNeverReachTheTerminal(t *testing.T) {
	const evil = "\x1b]0;x\a"
	folder := t.TempDir()
	good, bad := filepath.Join(folder, "good.asm"), filepath.Join(folder, "bad.asm")
	source := strings.ReplaceAll(`
		idle: 0 -> s0 ; EVIL
		if s0 = 0
		then go to idle
		keys -> rom address
		.org 53
		.phase sine "EVIL"
		.say "EVIL"
		.equation "EVIL = EVIL"
		.table steps "EVIL"
		.column n "EVIL" whole=p
		.probe steps
		go to idle`, "EVIL", evil)
	if os.WriteFile(good, []byte(source), 0o666) != nil || os.WriteFile(bad, []byte(evil+": "+evil), 0o666) != nil {
		t.Fatal("cannot write")
	}
	for _, args := range [][]string{
		{"eval", evil}, {"eval", "-f", evil}, {evil}, {"--" + evil}, {"compare", evil, "1"}, {"disasm", bad},
		{"asm", bad, "-o", "-"}, {"asm", good, "--listing", "-"}, {"trace", "--rom", good, "--view", "decimal", "sin"},
		{"explain", "--rom", good, "sin"},
	} {
		var all bytes.Buffer
		if cli.Main(args, nil, &all, &all); !strings.Contains(all.String(), "\ufffd]0;x") || strings.ContainsAny(all.String(), "\x1b\a") {
			t.Errorf("%q printed %q", args, &all)
		}
	}
}

// The time of a line must not grow with the length of the script.
func BenchmarkEvalScript(b *testing.B) {
	for _, lines := range []int{3_000, 30_000} {
		b.Run(fmt.Sprint(lines, "lines"), func(b *testing.B) {
			script := strings.Repeat("clr 9 sin cos tan atan acos asin ln exp sqrt enter * 7 /\n", lines)
			for b.Loop() {
				cli.Main([]string{"eval"}, strings.NewReader(script), io.Discard, io.Discard)
			}
		})
	}
}
