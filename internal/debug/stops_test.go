package debug

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"bcd35/bcd"
	"bcd35/cpu"
	"bcd35/internal/calc"
)

// counter takes the key 1, and counts P down from 3 to 0.
func counter(t testing.TB) *Debugger {
	return debuggerOf(t, `
idle:	0 -> s0
		if s0 = 0
		then go to idle
		keys -> rom address
		.org 34
first:	3 -> p
loop:	no operation
		p - 1 -> p
		if p # 0
		then go to loop
		.digits 12
		5 -> p
		go to idle`)
}

func TestABareConditionStopsOnlyWhereItBecomesTrue(t *testing.T) {
	d := counter(t)
	expect(t, d, "break if p = 2; press 1", "cycle=4 ", "Breakpoint 1 if p = 2")
	expect(t, d, "run", "rest=true")
	expect(t, d, "reverse", "cycle=4 ")
}

func TestStopsCanBeTurnedOffAndOn(t *testing.T) {
	d := counter(t)
	expect(t, d, "break loop if p = 2; watch c; disable 1", "Breakpoint 1 at loop (0035) if p = 2 is off.")
	expect(t, d, "list", "if p = 2 (off)/Watchpoint 2 on c")
	expect(t, d, "press 1", "said=Watchpoint 2")
	expect(t, d, "disable", "All breakpoints and watchpoints are off.")
	expect(t, d, "rom binary; list", "Watchpoint 2 on c (off)")

	d = counter(t)
	expect(t, d, "break loop if p = 2; watch c; disable all; press 1", "rest=true")
	expect(t, d, "enable 1; reverse", "at=loop ", "p=2")
	expect(t, d, "disable 1; break", "at loop is on again")
	expect(t, d, "list", "if p = 2/Watchpoint 2 on c (off)")
	expect(t, d, "enable; run", "said=Watchpoint 2")
	expect(t, d, "d all; enable", "There are no")
}

func TestABreakpointMarksOnlyItsOwnLine(t *testing.T) {
	d := counter(t)
	// The first word of a line, the second word of another, one that is off, and one of each on the same line.
	do(t, d, "break loop; break loop+5; break idle+1; disable 3; break first; break first; disable 4; watch p")
	var marked []string
	for _, line := range d.rom.Program().Lines {
		if state := d.BreakpointAt(line); state != NoBreakpoint {
			marked = append(marked, fmt.Sprint(strings.Fields(line.Text), state == BreakpointOn))
		}
	}
	want := []string{"[if s0 = 0] false", "[first: 3 -> p] true", "[loop: no operation] true", "[.digits 12] true"}
	if !slices.Equal(marked, want) {
		t.Errorf("got %q, want %q", marked, want)
	}
}

func TestAConditionIsRefusedExactlyIfNoValueMeetsIt(t *testing.T) {
	program := calc.Builtin().Program()
	part := rapid.StringMatching(`(not )?p (=|==|!=|#|<|<=|>|>=) (1?[0-9])`)
	rapid.Check(t, func(t *rapid.T) {
		parts := rapid.SliceOfN(part, 1, 4).Draw(t, "parts")
		source := strings.Join(parts, " and ")
		parsed, err := parseCondition(source, program)
		possible := false
		for p := range 16 {
			want := !slices.ContainsFunc(parts, func(part string) bool { return !holdsForP(part, p) })
			possible = possible || want
			if err == nil && parsed.holds(&cpu.State{P: uint8(p)}) != want {
				t.Fatalf("%s is not %t for p = %d", source, want, p)
			}
		}
		if possible != (err == nil) {
			t.Fatalf("%s: %v", source, err)
		}
	})
	c, err := parseCondition("c[wp] = 99999999999999", program)
	if err != nil || !c.holds(&cpu.State{P: 13, C: bcd.FromInt(1e14 - 1)}) {
		t.Errorf("a field that grows with P: %v", err)
	}
}

func holdsForP(part string, p int) bool {
	part, negated := strings.CutPrefix(part, "not ")
	var sign string
	var n int
	fmt.Sscanf(part, "p %s %d", &sign, &n)
	holds := map[string]bool{"=": p == n, "==": p == n, "!=": p != n, "#": p != n, "<": p < n, "<=": p <= n, ">": p > n, ">=": p >= n}
	return holds[sign] != negated
}
