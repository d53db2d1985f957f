package debug

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"bcd35/internal/calc"
	"bcd35/internal/calc/keyboard"
	"bcd35/internal/host/text"
	"bcd35/microcode"
	"bcd35/roms"
)

// do types commands, parted by semicolons, and lets each run to its end.
func do(t testing.TB, d *Debugger, commands string) {
	t.Helper()
	for command := range strings.SplitSeq(commands, ";") {
		if err := d.Do(command); err != nil {
			t.Fatalf("%s: %v", command, err)
		}
		for d.Running() {
			d.Advance(777)
		}
	}
}

// describe is what a test may expect of a debugger, as text.
func describe(d *Debugger) string {
	now, program := d.Now(), d.rom.Program()
	return fmt.Sprintf("key=%s cycle=%d rest=%t at=%s next=%s p=%d x=%s y=%s a=%s b=%s focus=%s said=%s %s",
		now.KeyName, now.Cycles, now.AtRest, nameOf(now.CPU.PC, program), program.Text(now.CPU.PC),
		now.CPU.P, now.Registers.X, now.Registers.Y, now.CPU.A, now.CPU.B,
		strings.TrimSpace(program.Lines[d.FocusLine()].Text), d.Message, strings.Join(d.Report, "/"))
}

func expect(t *testing.T, d *Debugger, commands string, wants ...string) {
	t.Helper()
	do(t, d, commands)
	for _, want := range wants {
		if got := describe(d); !strings.Contains(got, want) {
			t.Errorf("%s\nwant %s\nin   %s", commands, want, got)
		}
	}
}

// commandCases are sessions from power-on, and what must hold after each.
var commandCases = map[string][]string{
	"press 41 sin":                   {"key=sin", "rest=true", "x=0.656059029"},
	"press 41 sin; back":             {"rest=false", "x=41 ", "next=then go to .settle"},
	"press 41 sin; start":            {"cycle=0", "next=keys -> rom address"},
	"press 41 sin; start; back":      {"key=1", "rest=true", "x=41 "},
	"press 41 sin; goto 99; step 5":  {"cycle=104"},
	"press 41 sin; start; next 2":    {"at=take_angles.try ", "p=11", "a=35289406862500"},
	"press 41 sin 7; prev":           {"key=sin", "at=rotate.count "},
	"press 2 ln 3 exp; prev 999":     {"key=ln", "at=factor.first ", "no earlier CORDIC step"},
	"press 2 ln 7; undo 9; next 999": {"key=7", "rest=true"},
	"back 99999; back":               {"key=power-on", "nothing earlier"},
	"step":                           {"This is the present"},

	"press 2 3 +; undo":                                   {"x=3 y=2"},
	"press 2 3 +; undo; redo":                             {"x=5 "},
	"press 2 3 +; undo; press *; redo":                    {"x=6 ", "present"},
	"break key_sin; press 30 sin 2 *; undo":               {"x=30 ", "still waiting are dropped"},
	"break key_sin; press 30 sin 2 *; undo; press sqrt":   {"x=5.477225575 "},
	"break key_sin; press 30 sin 2 *; back 9; press sqrt": {"x=5.477225575 "},
	"back 5; undo":                                        {"key=power-on cycle=0 "},
	"undo":                                                {"key=power-on", "rest=true"},
	"press 9 sqrt; back 50; press 4":                      {"x=4 y=3"},
	"pause; press 41 sin":                                 {"key=sin cycle=0", "x=41 "},
	"pause; press 41 sin; pause":                          {"x=0.656059029"},
	"break key_sin; press 30 sin 2 *; run":                {"x=1 "},
	"press 30 sin; start; step 3; over":                   {"at=key_sin.begin+1 "},
	"press 30 sin; start; step 5; out":                    {"at=key_sin.begin+1 "},
	"press 30 sin; start; over":                           {"cycle=1"},
	"break over_length+5; press 1 sin; over":              {"at=over_length+7 "},

	"break rotate.turn; press 30 sin":                      {"at=rotate.turn ", "Breakpoint 1 at rotate.turn"},
	"break rotate.turn if p = 11; press 30 sin":            {"at=rotate.turn ", "p=11"},
	"press 30 sin; break ROTATE.TURN if p<10; reverse":     {"at=rotate.turn ", "p=9"},
	"press 30 sin 2 ln; break rotate; reverse":             {"key=sin", "at=rotate "},
	"break format if c[xs] = 9 and lift; press 4 sqrt 1/x": {"key=1/x", "at=format "},
	"break 0; press 1 clr":                                 {"key=clr cycle=1", "at key_table (0000)"},
	"break stack.asm:16; list":                             {"at key_enter"},
	"break if s7; press 2 ln":                              {"at=begin_function+1 "},
	"press 2 ln; goto 20; break; start; run":               {"cycle=20"},
	"press 2 ln; goto 20; break; break; list":              {"no breakpoints"},
	"break rotate; watch b; delete 1; list":                {"said= Watchpoint 2 on b"},
	"watch d; press 7 enter":                               {"at=key_enter+1 ", "00000000000000 -> 07000000000000"},
	"press 7 enter 8 sin; watch d[12]; reverse":            {"key=enter", "at=key_enter+1 ", "0 -> 7"},
	"watch arc if arc; press .5 asin":                      {"key=arc", "0 -> 1"},
	"break rotate; delete all; press 30 sin":               {"x=0.5 "},

	"press 2; set c[12] 7; press 1 +":                       {"x=8 "},
	"break finish; press 2 3 +; set a = 9000000000000; run": {"x=9 "},
	"press 30 sin; goto 1; set arc 1; back; step 2; end":    {"x=0 "},
	"press 2 3 + 4 *; undo 3; set c[12] 7; redo 9":          {"x=36 "},
	"press 2 3 +; goto 5; set p 15":                         {"p=15", "p is now 15"},
	"find FULL TURN; find":                                  {"drop full turns", "reduction.asm"},
	"show rotate; contract":                                 {"rotate:/Then make"},
	"show key_enter":                                        {"focus=c -> stack"},
	"break fold; press 30 sin; contract":                    {"fold:/Mirror an angle"},
	"press 2 3 *; prof":                                     {"multiply", "in all"},
	"press 9 sqrt; rom binary":                              {"x=3 ", "Loaded binary, and pressed 2 keys"},
	"press 30 sin; goto 500; rom binary":                    {"key=sin cycle=500 ", "still at cycle 500 of sin"},
	"press 30 sin 2; undo; goto 500; rom small":             {"key=sin cycle=500 "},
	"press 30 sin 2; undo; rom small":                       {"key=sin ", "rest=true", "end of sin; redo"},
	"rom binary; press 30 sin; back; rom decimal":           {"x=0.5 ", "end of sin, which now takes only"},
	"rom":                            {"The ROM is decimal"},
	"press 1 sin; start; continue":   {"rest=true"},
	"press 1 sin; start; en":         {"rest=true"},
	"press 300 exp ln":               {"x=230.2585093 ", "On the way: Overflow: exp 300"},
	"press 1 arc sin":                {"said= "},
	"press 99999999999":              {"is rounded to 1e11"},
	"press 1 .; press 9999999999999": {"holds ten digits"},
	"pause":                          {"The next key will stop"},
	"speed 7":                        {"a second: 7."},
	"speed 7; speed FULL":            {"Full speed"},
	"speed":                          {"real machine's speed"},
	"speed; speed; speed":            {"a second: 10."},
	"speed 1; speed":                 {"Full speed"},
	"show key_enter; show":           {"focus=if key = 0"},
	"press 1; start; set carry 1; set carry 1": {"carry is 1 already"},
	"press 1; set data3[x] 42":                 {"data3[x] is now 042"},
	"press 1; set s5 1; set s5 0":              {"s5 is now 0"},
	"break rotate; press 30 sin; break .turn":  {"Breakpoint 2 at rotate.turn"},
	"speed real": {"3500"},
}

func TestCommands(t *testing.T) {
	for commands, wants := range commandCases {
		expect(t, New(calc.Builtin()), commands, wants...)
	}
}

var mistakes = map[string]string{
	"brek x":              "the nearest is break",
	"s":                   "could be step, start",
	"run 3":               "takes nothing",
	"step 0":              "not a count",
	"goto 99999":          "has cycles 0 to",
	"goto":                "write goto CYCLE",
	"out":                 "not inside",
	"speed slow":          "a speed is",
	"speed 0":             "a speed is",
	"find qwxz":           "not in the source",
	"find":                "no search to repeat",
	"press 1 foo":         "unknown word",
	"press":               "write press",
	"reload":              "built-in ROM has no file",
	"rom nonesuch":        "the running ROM stays",
	"save -":              "no plain file",
	"save":                "write save",
	"save no/such/folder": "no/such/folder: ",

	"break rotat":           "the nearest is rotate",
	"break sin":             "the nearest is key_sin",
	"break rotate+x":        "no label",
	"break stack.asm:9999":  "no instruction at or after",
	"break stack.asm:x":     "no instruction at or after",
	"set q 1":               "no register",
	"set a 123456789012345": "no value",
	"break 8":               "octal",
	"break 3777":            "no word at",
	"break rotate if":       "write break",
	"watch":                 "write watch",
	"watch x":               "at rest X, Y, Z and T are in c",
	"watch c[14]":           "unknown field",
	"delete":                "write delete",
	"delete 4":              "no stop has",
	"disable 4":             "no stop has",
	"enable m":              "no stop has",

	"break rotate if q = 1":             `"q" is no register`,
	"break rotate if p ~ 1":             "is no register",
	"break rotate if p =< 1":            "no comparison",
	"break rotate if p = 99":            `"p = 99" can never be true: the value is always from 0 to 15`,
	"break rotate if p > 15":            "never be true",
	"break rotate if not p <= 15":       "never be true",
	"break rotate if a < 0":             "never be true",
	"break if a > 99999999999999":       "never be true",
	"break if s5 and c[xs] = 10":        `"c[xs] = 10" can never be true: the value is always from 0 to 9`,
	"watch a if carry = 2":              "from 0 to 1",
	"break if p > 9 and s1 and p < 10":  `"p < 10" can never be true together with`,
	"break if s5 and not s5":            "together with",
	"break if carry # 0 and carry != 1": "together with",
	"break if p < 16 and a >= 0":        "is always true",

	"break if s1" + strings.Repeat(" and s1", 50): "50 parts at most",

	"set p 16":      "holds 15 at most",
	"set c[x] 1000": "holds 999 at most",
	"set a 1.5":     "no value",
	"set a":         "write set",
}

func TestMistakesGetOneLineAndChangeNothing(t *testing.T) {
	d := New(calc.Builtin())
	do(t, d, "press 30 sin; back 40; watch m")
	d.Dismiss()
	before := describe(d)
	for command, want := range mistakes {
		if err := d.Do(command); err == nil || !strings.Contains(err.Error(), want) || strings.Contains(err.Error(), "\n") {
			t.Errorf("%s: got %v, want %s", command, err, want)
		}
		if describe(d) != before || len(d.stops) != 1 {
			t.Fatalf("%s changed something", command)
		}
	}
}

func TestCompletion(t *testing.T) {
	for line, want := range map[string]string{
		"re":               "[redo reverse reload]",
		"break rotate.t":   "break [rotate.turn]",
		"break fold if bl": "break fold if [blinking]",
		"goto ":            "goto []",
		"Watch Ca":         "Watch [carry]",
		"disable ":         "disable [all 1]",
	} {
		d := New(calc.Builtin())
		do(t, d, "watch a")
		head, choices := d.Complete(line)
		if got := fmt.Sprint(head, choices); got != want {
			t.Errorf("%s: got %s, want %s", line, got, want)
		}
	}
}

func TestKeysTypedDuringARunAreQueued(t *testing.T) {
	d := New(calc.Builtin())
	d.Play(keyboard.NewScriptReader("script", strings.NewReader("30\nsin"), false))
	for _, key := range []keyboard.Key{keyboard.Digits[4], keyboard.Multiply} {
		d.Advance(10)
		d.Press(keyboard.KeyWord(key))
	}
	expect(t, d, "run", "x=2 ")
}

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
	expect(t, d, "press 5; save "+path, "Replace it?")
	if expect(t, d, "n", "left as it was"); replay() != saved {
		t.Error("the script does not give the state that was saved")
	}
	if do(t, d, "save "+path+"; y"); replay() != d.Now().Calculator {
		t.Error("the script was not replaced")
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
	expect(t, d, "reload", "x=3.5 ", `Stop 2 is removed: there is no label "make_room.done"`)
	expect(t, d, "reverse", "at=key_add ")

	// A reload in the past stays there, and keeps the later keys, those that a fault held up too.
	edit(".digits 3.141592654", ".word 0100")
	do(t, d, "reload; undo")
	edit()
	expect(t, d, "reload", "key=power-on", "end of power-on; redo goes forward")
	expect(t, d, "redo 9", "x=4.141592654 ")
	expect(t, d, "set c[12] 5; reload", "x=4.141592654 ", "What set changed is gone")
	if err := d.Do("save " + stack); !strings.Contains(fmt.Sprint(err), "part of the running ROM") {
		t.Errorf("saving over the source: %v", err)
	}
}

func TestALongHistoryIsPressedAgainInTheBackground(t *testing.T) {
	d := New(calc.Builtin())
	words, _ := keyboard.ParseLine(strings.Repeat("1 + ", 50_000), false)
	d.Press(words...)
	do(t, d, "run")
	if err := d.Do("rom binary"); err != nil || !d.Running() {
		t.Errorf("it is not left running: %v", err)
	}
	expect(t, d, "run", "x=50000 ")
}

func TestImageWithoutSource(t *testing.T) {
	d := New(calc.FromImage("dump", &roms.Builtin().Image))
	label, _ := roms.Builtin().Label("fold")
	expect(t, d, "break sub_"+label.Address.String()+"; press 30 sin", "next=0 -> s11")
	expect(t, d, "delete all; out; profile", "at_")
	expect(t, d, "end; prev", "rest=false")
	expect(t, d, "end; watch s7; reverse; reverse", "0 -> 1")
}

func debuggerOf(t testing.TB, source string) *Debugger {
	program, err := microcode.AssembleText("test.asm", source)
	if err != nil {
		t.Fatal(err)
	}
	return New(calc.FromProgram("", program))
}

// runaway counts in C for ever once a key is pressed.
func runaway(t testing.TB) *Debugger {
	return debuggerOf(t, `
idle:	if s0 = 0
		then go to idle
		keys -> rom address
		.org 34
loop:	c + 1 -> c[w]
		if no carry go to loop`)
}

func TestRunawayCanBePausedAndInspected(t *testing.T) {
	d := runaway(t)
	d.Press(keyboard.KeyWord(keyboard.Digits[1]))
	d.Advance(1001)
	if do(t, d, "pause"); d.Now().CPU.C != 0x500 || d.Now().Fault != nil {
		t.Errorf("paused at %+v", d.Now())
	}
	if do(t, d, "pause"); d.Now().Fault == nil {
		t.Error("no fault at the end")
	}
	expect(t, d, "break loop if c = 123456; reverse", "cycle=246913")
}

func FuzzCommands(f *testing.F) {
	for commands := range commandCases {
		f.Add(commands)
	}
	for command := range mistakes {
		f.Add(command)
	}
	f.Fuzz(func(t *testing.T, commands string) {
		d := New(calc.Builtin())
		for command := range strings.SplitSeq(commands, ";") {
			if c, _ := d.command(strings.ToLower(strings.Split(strings.TrimSpace(text.Plain(command)), " ")[0])); c.Name == "save" {
				continue // it would write wherever the fuzzer says
			}
			before := d.Now().Calculator
			if err := d.Do(command); err != nil && (d.Now().Calculator != before || strings.ContainsAny(err.Error(), "\n\x1b")) {
				t.Fatalf("%q failed with %q, or changed the machine", command, err)
			}
			d.Advance(5000)
			d.Complete(command)
			describe(d)
		}
	})
}

func TestAComparisonFollowsSet(t *testing.T) {
	for commands, want := range map[string]string{
		"press 30 sin; start; set c[12] 6":      "sin 60 false",
		"press 30 sin; goto 2; set c[12] 6":     "sin 60 false",
		"press 30 sin; undo; set c[12] 6; redo": "sin 60 false",
		"press 2 3 +; start; set d[12] 7":       "7 + 3 false",
		"press 30 sin; goto 200; set a[12] 1":   "sin 30 true",
		"press 30 sin; start; set arc 1":        "sin 30 true",
		"press 30 sin; set c[12] 6":             "sin 30 false",
		"press 30 sin; set m 01000000000000":    "sin 30 false",
		"press 30 sin; start; set m 1":          "sin 30 false",
		"press 30 sin; goto 200; set m 1":       "sin 30 true",
		"press 30 sin; goto 200; set data9 0":   "sin 30 false",
		"press 30; set c[x] 400; press sin":     "sin 3e400 true",
	} {
		d := New(calc.Builtin())
		do(t, d, commands)
		if run, _ := d.LatestRun(); fmt.Sprint(run.Job, " ", run.Altered) != want {
			t.Errorf("%s: got %s, altered %t; want %s", commands, run.Job, run.Altered, want)
		}
	}
}

func TestAFinishedCalculationKeepsItsResult(t *testing.T) {
	d := New(calc.Builtin())
	expectResult := func(want string) {
		t.Helper()
		if run, _ := d.LatestRun(); run.After.X().String() != want {
			t.Errorf("%s gave %s, want %s", run.Job, run.After.X(), want)
		}
	}
	expect(t, d, "press 9 sqrt; set c[12] 6; set c[11] 5", "x=6.5 ")
	expectResult("3")
	expect(t, d, "start; set c[12] 4; end", "x=2 ")
	expectResult("2")
}
