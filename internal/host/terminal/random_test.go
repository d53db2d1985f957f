//go:build linux

package terminal_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"strings"
	"syscall"
	"testing"
	"time"
)

var (
	randomRuns = flag.Int("random.runs", 3, "how many runs TestRandomUse makes")
	randomSeed = flag.Uint64("random.seed", 35, "the seed of its first run")
)

// A monkey is a seeded stream of everything that can reach the screen.
type monkey struct{ *rand.Rand }

func pick[T any](m monkey, choices ...T) T { return choices[m.IntN(len(choices))] }

func (m monkey) some(count int, one func() string) string {
	var all strings.Builder
	for range 1 + m.IntN(count) {
		all.WriteString(one())
	}
	return all.String()
}

func (m monkey) anyByte() string { return string([]byte{byte(m.IntN(256))}) }

func (m monkey) word() string {
	words := strings.Fields("1 41 -0 1e99 9999999999 sin arc ln pow @01 a c[12] p = real binary 日本 [red]")
	return pick(m, append(words, m.anyByte())...) + " "
}

func (m monkey) input() string {
	switch m.IntN(8) {
	case 0:
		return m.some(40, m.anyByte)
	case 1:
		return fmt.Sprintf("\x1b[<%d;%d;%dM", pick(m, 0, 0, 0, 2, 64, 65), m.IntN(130), m.IntN(45))
	case 2:
		parameter := func() string { return fmt.Sprint(m.IntN(pick(m, 8, 128, 60000)), pick(m, ";", ":", "")) }
		return "\x1b[" + m.some(4, parameter) + pick(m, "u", "~", "_", "A", "$", "")
	case 3:
		return "\x1b[200~" + m.some(6, m.word) + "\x1b[201~"
	case 4: // the first letters of a command, or all of it
		name := string(rune('a'+m.IntN(26))) + strings.Repeat("\t", m.IntN(4))
		return "\x1b:" + name + " " + pick(m, "", "\t", m.some(2, m.word)) + "\r"
	case 5:
		return m.some(10, func() string {
			return pick(m, "\t", "\r", "\x7f", "\x1b[A", "\x1b[B", "\x1b[C", "\x1b[D", "\x1b[H", "\x1b[F", "\x1b[3~", "\x1b[5~", "\x1b[6~")
		})
	}
	return m.some(20, func() string { return string(rune(' ' + m.IntN(95))) })
}

// harmless takes out most of what would end a run early, and the slash that could take a saved file out of the test's folder.
var harmless = strings.NewReplacer("q", "s", "Q", "c", "\x03", "", "/", "*", "\x1bOo", "")

func TestRandomUse(t *testing.T) {
	t.Parallel()
	for run := range uint64(*randomRuns) {
		seed := *randomSeed + run
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) { useAtRandom(t, monkey{rand.New(rand.NewPCG(seed, 0))}) })
	}
}

// answers reports whether the window is still open. It fails the test if that is so, and it takes no keys.
func (t *terminal) answers() bool {
	const word, pasteModeOff = "anybody", "\x1b[?2004l"
	t.resize(80, 24)
	t.send("\x1b[201~\x1b:" + word)
	for deadline := time.Now().Add(patience); time.Now().Before(deadline); time.Sleep(20 * time.Millisecond) {
		all := t.printed()
		if ended := strings.Contains(all, pasteModeOff); ended || strings.Contains(all, word) {
			return !ended
		}
		t.signal(syscall.SIGWINCH)
	}
	t.Fatal("the window is stuck")
	return false
}

func useAtRandom(t *testing.T, m monkey) {
	state := newStateFolder(t)
	env := append(state.env, pick(m, "TERM=xterm-256color", "TERM=linux", "NO_COLOR=1", "LC_ALL=C", "RUNEWIDTH_EASTASIAN=1"))
	term := startInTerminal(t, env, "bcd35")
	term.waitFor("ENTER")
	_ = term.master.SetWriteDeadline(time.Now().Add(patience)) // if it has quit, nothing reads
	for range 300 {
		switch m.IntN(20) {
		case 0:
			term.resize(pick(m, 80, 40, 120, m.IntN(200)), pick(m, 24, 22, 40, m.IntN(60)))
		case 1:
			term.signal(pick(m, syscall.SIGSTOP, syscall.SIGTSTP, syscall.SIGWINCH, syscall.SIGCHLD))
			term.signal(syscall.SIGCONT)
		default:
			term.send(harmless.Replace(m.input()))
		}
		time.Sleep(time.Millisecond)
	}

	// A sequence can still spell q or Ctrl-C. If none has, the window must still draw, and take keys.
	want := 0
	if term.answers() {
		want = 143
		term.signal(syscall.SIGTERM)
	}
	if status := term.wait(); status != want || term.modes() != term.before {
		all := term.printed()
		ending := all[strings.LastIndex(all, "\x1b")+1:]
		t.Fatalf("exit status %d; modes restored: %t; the output ends with\n%s", status, term.modes() == term.before, ending)
	}
	t.Log("exit status", want)

	resumed := state.start("--resume")
	resumed.waitToShow("esume") // Resumed, or Nothing to resume
	resumed.send("q")
	resumed.expectExit(0)
	if strings.Contains(resumed.printed(), "cannot") {
		t.Error("what it saved cannot be resumed")
	}
}
