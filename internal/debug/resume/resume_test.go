package resume

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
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
	return d.Now().StackAtRest.X.String(), said
}

func expectLoad(t *testing.T, wantX, wantSaid string) {
	t.Helper()
	if x, said := load(); x != wantX || !strings.Contains(said, wantSaid) {
		t.Errorf("got %s and %q, want %s and %q", x, said, wantX, wantSaid)
	}
}

func TestADamagedFileIsSetAside(t *testing.T) {
	path := useNewFolder(t)
	for damaged, cause := range map[string]string{
		"":                           "it has no keys",
		"1 2\n3 sine":                "resume.txt:2:3",
		"12\x00\x00\x00\x00":         "not plain text",
		"5 @01":                      "resume.txt",
		strings.Repeat("1 ", 10_000): "16 KiB",
		strings.Repeat("1 ", 8_000):  "keys",
	} {
		must(t, os.WriteFile(path, []byte(damaged), 0o666))
		expectLoad(t, "0", cause)
		warning := fmt.Sprint(save("7\n"))
		aside := filepath.Join(filepath.Dir(path), regexp.MustCompile(`damaged-\w+\.txt`).FindString(warning))
		if !strings.Contains(warning, cause) {
			t.Errorf("the warning is %s", warning)
		}
		expectLoad(t, "7", "Resumed where")
		must(t, save("8\n"))
		expectLoad(t, "8", "Resumed where")
		defer func() { // no later one takes its place
			if content, err := os.ReadFile(aside); err != nil || string(content) != damaged {
				t.Errorf("%.20q became %.20q: %v", damaged, content, err)
			}
		}()
	}
}

func TestTheFilesOfARelease(t *testing.T) {
	const released = "# Saved for bcd35 --resume\n# bcd35 keys: the memory, then T, Z, Y and X\n7 sto\n0 0 2  enter\n3\n# end\n"
	for _, name := range []string{"resume.txt", "resume-2.txt", "resume-9.txt"} {
		path := useNewFolder(t)
		folder := filepath.Dir(path)
		must(t, os.WriteFile(path, []byte("damaged"), 0o666))
		must(t, os.WriteFile(filepath.Join(folder, "resume-3.txt"), []byte("damaged too"), 0o666))
		must(t, os.WriteFile(filepath.Join(folder, name), []byte(released), 0o666))
		if name == "resume.txt" {
			expectLoad(t, "3", "Resumed where")
		} else {
			expectLoad(t, "3", "Resumed from "+name)
		}
		_ = save("4\n")
		expectLoad(t, "4", "Resumed where")
	}
}

func TestNoBeginningOfAScriptPassesForIt(t *testing.T) {
	path := useNewFolder(t)
	must(t, save("1 sto\n2 3 4 567\n"))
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

func TestAFolderInTheScriptsPlace(t *testing.T) {
	must(t, os.Mkdir(useNewFolder(t), 0o700))
	expectLoad(t, "0", "not a plain file")
	if warning := save("1\n"); !strings.Contains(fmt.Sprint(warning), "renamed") {
		t.Errorf("the warning is %v", warning)
	}
	expectLoad(t, "1", "Resumed")
}

func TestWithNoStateFolder(t *testing.T) {
	for _, name := range []string{"XDG_STATE_HOME", "HOME", "LocalAppData"} {
		t.Setenv(name, "")
	}
	expectLoad(t, "0", "there is no state folder")
	if warning := save("1\n"); !strings.HasPrefix(fmt.Sprint(warning), "nothing is saved") {
		t.Errorf("the warning is %v", warning)
	}
}

func TestAnAutosaverSavesWhatItLastRecorded(t *testing.T) {
	useNewFolder(t)
	d := debug.New(calc.Builtin())
	autosaver := NewAutosaver(d)
	must(t, autosaver.Save())
	expectLoad(t, "0", "Nothing to resume")

	must(t, d.Do("press 6 7 *"))
	autosaver.UpdateIfQuick()
	must(t, d.Do("press"+strings.Repeat(" 1 +", 100)))
	autosaver.UpdateIfQuick()
	must(t, autosaver.Save())
	expectLoad(t, "42", "Resumed")

	autosaver.Update()
	must(t, autosaver.Save())
	expectLoad(t, "142", "Resumed")
}

func TestSavesAtOnceLeaveOneWholeScript(t *testing.T) {
	path := useNewFolder(t)
	must(t, save("0\n"))
	var savers sync.WaitGroup
	for n := range 8 {
		savers.Go(func() {
			if err := save(strings.Repeat(fmt.Sprintln(n), 10*n) + "35\n"); err != nil {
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
			must(b, save(d.ResumeScript()))
			for b.Loop() {
				if x, said := load(); x != "1.234567891e-12" {
					b.Fatal(x, said)
				}
			}
		})
	}
}

func TestTheFolderIsMadeForItsOwnerAlone(t *testing.T) {
	path := useNewFolder(t)
	must(t, os.Remove(filepath.Dir(path)))
	must(t, save("1\n"))
	info, err := os.Stat(filepath.Dir(path))
	must(t, err)
	if mode := info.Mode().Perm(); mode != 0o700 && runtime.GOOS != "windows" {
		t.Errorf("its mode is %o", mode)
	}
}
