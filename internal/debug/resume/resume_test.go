package resume

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"bcd35/internal/calc"
	"bcd35/internal/calc/keyboard"
	"bcd35/internal/debug"
)

// useNewFolder returns the script's usual path there.
func useNewFolder(t testing.TB) string {
	state := t.TempDir()
	t.Setenv("XDG_STATE_HOME", state)
	must(t, os.Mkdir(filepath.Join(state, "bcd35"), 0o700))
	return filepath.Join(state, "bcd35", "resume.txt")
}

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func load() (x, said string) {
	d := debug.New(calc.Builtin())
	said, err := Load(d)
	if err != nil {
		said = err.Error()
	}
	return d.Now().Registers.X.String(), said
}

func expectLoad(t *testing.T, wantX, wantSaid string) {
	t.Helper()
	if x, said := load(); x != wantX || !strings.Contains(said, wantSaid) {
		t.Errorf("got %s and %q, want %s and %q", x, said, wantX, wantSaid)
	}
}

func TestADamagedFileIsLeftInPlace(t *testing.T) {
	for damaged, cause := range map[string]string{
		"":                           "it has no keys",
		"1 2\n3 sine":                "resume.txt:2:3",
		"12\x00\x00\x00\x00":         "not plain text",
		"5 @01":                      "resume.txt",
		strings.Repeat("1 ", 10_000): "16 KiB",
		strings.Repeat("1 ", 8_000):  "keys",
	} {
		path := useNewFolder(t)
		must(t, os.WriteFile(path, []byte(damaged), 0o666))
		expectLoad(t, "0", cause)
		for _, x := range []string{"7", "8"} {
			if err := Save(x + "\n"); err == nil || !strings.Contains(err.Error(), "saved for --resume as resume-2.txt") {
				t.Errorf("Save said %v", err)
			}
			expectLoad(t, x, "resumed from resume-2.txt")
		}
		if content, _ := os.ReadFile(path); string(content) != damaged {
			t.Errorf("%.20q became %.20q", damaged, content)
		}

		must(t, os.Remove(path))
		expectLoad(t, "8", "Resumed")
		must(t, Save("9\n"))
		expectLoad(t, "9", "Resumed")
		if files, _ := os.ReadDir(filepath.Dir(path)); len(files) != 1 {
			t.Errorf("a stale script is left: %v", files)
		}
	}
}

func TestNoBeginningOfAScriptPassesForIt(t *testing.T) {
	path := useNewFolder(t)
	must(t, Save("1 sto\n2 3 4 567\n"))
	whole, err := os.ReadFile(path)
	must(t, err)
	for length := range len(whole) - len("\n") {
		must(t, os.WriteFile(path, whole[:length], 0o666))
		expectLoad(t, "0", "cannot resume")
	}
}

func TestAScriptWrittenByHand(t *testing.T) {
	must(t, os.WriteFile(useNewFolder(t), []byte("6 7 *\r\n"), 0o666))
	expectLoad(t, "42", "Resumed")
}

func TestEveryNameTaken(t *testing.T) {
	useNewFolder(t)
	all, _ := paths()
	for _, path := range all {
		must(t, os.Mkdir(path, 0o700))
	}
	expectLoad(t, "0", "not a plain file")
	if err := Save("1\n"); err == nil || !strings.Contains(err.Error(), "nothing is saved") {
		t.Errorf("Save said %v", err)
	}
}

func TestSavesAtOnceLeaveOneWholeScript(t *testing.T) {
	path := useNewFolder(t)
	must(t, Save("0\n"))
	var savers sync.WaitGroup
	for n := range 8 {
		savers.Go(func() {
			if err := Save(strings.Repeat(fmt.Sprintln(n), 10*n) + "35\n"); err != nil {
				t.Error(err)
			}
			expectLoad(t, "35", "Resumed")
		})
	}
	savers.Wait()
	if files, _ := os.ReadDir(filepath.Dir(path)); len(files) != 1 {
		t.Errorf("left %v", files)
	}
}

// BenchmarkLoad resumes calculators that have had short and long use.
func BenchmarkLoad(b *testing.B) {
	words, err := keyboard.ParseLine("1.234567891e-12 sto pi + sqrt rcl", false)
	if err != nil {
		b.Fatal(err)
	}
	for _, rounds := range []int{1, 10_000} {
		b.Run(fmt.Sprint(rounds*len(words), "words"), func(b *testing.B) {
			useNewFolder(b)
			d := debug.New(calc.Builtin())
			for range rounds {
				d.Press(words...)
				d.Advance(1e9)
			}
			must(b, Save(d.ResumeScript()))
			for b.Loop() {
				if x, said := load(); x != "1.234567891e-12" {
					b.Fatal(x, said)
				}
			}
		})
	}
}
