//go:build unix

package signals_test

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"strings"
	"syscall"
	"testing"
	"time"

	"golang.org/x/sys/unix"

	"bcd35/internal/host/signals"
	"bcd35/internal/testkit"
)

// TestMain becomes a program that follows the steps in $STEPS, if that is set.
func TestMain(m *testing.M) {
	steps := os.Getenv("STEPS")
	if steps == "" {
		os.Exit(m.Run())
	}
	const forever = 20 * time.Second
	finish := signals.Guard()
	var ctx context.Context
	var stop, forget func()
	send := func(s syscall.Signal) func() { return func() { _ = syscall.Kill(os.Getpid(), s) } }
	actions := map[string]func(){
		"HUP": send(syscall.SIGHUP), "INT": send(syscall.SIGINT), "QUIT": send(syscall.SIGQUIT),
		"TERM": send(syscall.SIGTERM), "ALRM": send(syscall.SIGALRM),

		"watch":         func() { ctx, stop = signals.Watch(2 * forever) },
		"watch-briefly": func() { ctx, stop = signals.Watch(10 * time.Millisecond) },
		"stop":          func() { stop() },
		"report":        func() { <-ctx.Done(); fmt.Print(signals.Caught(ctx), "; ") },
		"cleanup":       func() { forget = signals.BeforeExit(func() { time.Sleep(time.Millisecond); fmt.Print("cleaned; ") }) },
		"stuck-cleanup": func() { signals.BeforeExit(func() { time.Sleep(forever); fmt.Print("waited; ") }) },
		"forget":        func() { forget() },
		"pause":         func() { time.Sleep(400 * time.Millisecond) },
		"hang":          func() { time.Sleep(forever); fmt.Print("hung; ") },
		"break-pipe": func() {
			reader, writer, _ := os.Pipe()
			reader.Close()
			_ = unix.Dup2(int(writer.Fd()), 2)
			_, err := fmt.Fprint(os.Stderr, "x")
			fmt.Print(err, "; ")
		},
	}
	for step := range strings.FieldsSeq(steps) {
		actions[step]()
	}
	finish()
	os.Exit(0)
}

func TestHowAProgramEnds(t *testing.T) {
	testkit.UnignoreSignals()
	self, err := os.Executable()
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct{ ignored, steps, want string }{
		{"", "cleanup", "exit status 0"},
		{"", "TERM hang", "exit status 143"},
		{"", "ALRM hang", "exit status 142"},
		{"", "QUIT hang", "exit status 131"},
		{"", "INT hang", "signal: interrupt"}, // so that a shell's loop stops
		{"", "break-pipe", "write /dev/stderr: broken pipe; exit status 0"},

		{"", "cleanup stuck-cleanup TERM hang", "cleaned; exit status 143"},
		{"", "cleanup forget TERM hang", "exit status 143"},

		{"", "watch stop report", "<nil>; exit status 0"},
		{"", "cleanup watch TERM pause report", "ended by signal: terminated; cleaned; exit status 143"},
		{"", "watch-briefly TERM hang", "exit status 143"},
		{"", "watch TERM report pause ALRM hang", "ended by signal: terminated; exit status 143"},
		{"", "watch TERM report TERM pause report", "ended by signal: terminated; ended by signal: terminated; exit status 143"},

		{"HUP INT QUIT", "watch HUP INT QUIT pause stop report", "<nil>; exit status 0"},
		{"HUP", "HUP QUIT hang", "exit status 131"},
	} {
		t.Run(c.steps, func(t *testing.T) {
			t.Parallel()
			program := exec.Command("sh", "-c", `for s in $1; do trap '' $s; done; exec "$0"`, self, c.ignored)
			program.Env = append(os.Environ(), "STEPS="+c.steps)
			output, _ := program.Output()
			if got := fmt.Sprint(string(output), program.ProcessState); got != c.want {
				t.Errorf("got %s, want %s", got, c.want)
			}
		})
	}
}
