package debug

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"bcd35/internal/calc"
	"bcd35/internal/calc/keyboard"
	"bcd35/roms"
)

func TestSaveReplaysToTheSameState(t *testing.T) {
	path := filepath.Join(t.TempDir(), "my keys–1.txt")
	d := New(calc.Builtin())
	expect(t, d, "press @44 @44 @64 sto 41 sin 3 enter chs @24 eex 1 9; undo; save "+path, "Saved")
	replay := func() calc.Calculator {
		script, _ := os.ReadFile(path)
		replayed := New(calc.Builtin())
		replayed.Play(keyboard.NewScriptReader(path, strings.NewReader(string(script)), false))
		do(t, replayed, "run")
		return replayed.Now().Calculator
	}
	saved := d.Now().Calculator
	if expect(t, d, "press 5; save "+path, "Replace it?"); !d.Asking() {
		t.Error("it does not wait for the answer")
	}
	if expect(t, d, "n", "left as it was"); replay() != saved {
		t.Error("the script does not give the state that was saved")
	}
	if do(t, d, "save "+path+"; y"); replay() != d.Now().Calculator {
		t.Error("the script was not replaced")
	}
	if err := d.Do("save no/such/folder"); !strings.HasPrefix(fmt.Sprint(err), "no/such/folder: ") {
		t.Errorf("saving in no folder: %v", err)
	}
	t.Setenv("HOME", filepath.Dir(path))
	t.Setenv("USERPROFILE", filepath.Dir(path))
	expect(t, d, `set m 1; save "~/other"`, filepath.Join(filepath.Dir(path), "other"), "What set changed is not in it")
}

func TestReload(t *testing.T) {
	folder := t.TempDir()
	if err := os.CopyFS(folder, roms.Source()); err != nil {
		t.Fatal(err)
	}
	stack := filepath.Join(folder, "stack.asm")
	original, _ := os.ReadFile(stack)
	edit := func(replacements ...string) {
		if err := os.WriteFile(stack, []byte(strings.NewReplacer(replacements...).Replace(string(original))), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	rom, err := calc.LoadROM(filepath.Join(folder, roms.Main))
	if err != nil {
		t.Fatal(err)
	}
	d := New(rom)
	do(t, d, "press pi 1 +; break key_add; break make_room.done")

	edit("down rotate", "down rotat")
	if err := d.Do("reload"); err == nil || d.rom != rom || !strings.Contains(d.Report[0], "stack.asm:44:9: unknown instruction") {
		t.Errorf("a faulty source: %v, %q", err, d.Report)
	}
	edit(".digits 3.141592654", ".word 0100")
	expect(t, d, "reload", "but it stopped in pi: undefined instruction")
	expect(t, d, "press 5", "takes no keys")
	edit("3.141592654", "2.5", ".done", ".end")
	expect(t, d, "reload", "X 3.5,", `Stop 2 is removed: there is no label "make_room.done"`)
	expect(t, d, "reverse", "at key_add,")

	// A reload in the past stays there, and keeps the later keys, those that a fault held up too.
	edit(".digits 3.141592654", ".word 0100")
	do(t, d, "reload; undo")
	edit()
	expect(t, d, "reload", "end of power-on; redo goes forward")
	expect(t, d, "redo 9", "X 4.141592654,")
	expect(t, d, "set c[12] 5; reload", "X 4.141592654,", "What set changed is gone")
	if err := d.Do("save " + stack); !strings.Contains(fmt.Sprint(err), "part of the running ROM") {
		t.Errorf("saving over the source: %v", err)
	}
}

func TestALongHistoryIsPressedAgainInTheBackground(t *testing.T) {
	d := New(calc.Builtin())
	d.Press(wordsOf(t, strings.Repeat("1 + ", 50_000))...)
	do(t, d, "run")
	if err := d.Do("rom binary"); err != nil || !d.Running() {
		t.Errorf("it is not left running: %v", err)
	}
	expect(t, d, "run", "X 50000,")
}

func TestAROMThatCannotBeReadChangesNothing(t *testing.T) {
	d := New(calc.Builtin())
	for path, cause := range map[string]string{"nonesuch": "nonesuch", t.TempDir(): "directory", os.DevNull: "a pipe or a device"} {
		err := fmt.Sprint(d.Do("rom " + path))
		if !strings.Contains(err, cause) || !strings.HasSuffix(err, "; the running ROM stays") || d.ROM() != calc.Builtin() {
			t.Errorf("%s: %s", path, err)
		}
	}
}
