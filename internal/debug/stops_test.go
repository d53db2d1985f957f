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

func TestABreakpointMarksOnlyItsOwnLine(t *testing.T) {
	d := New(romNamed(t, "testdata/toy.asm"))
	// The first word of a line, the second word of another, one that is off, and one of each on the same line.
	do(t, d, "break one.loop; break one.loop+6; break idle+1; disable 3; break one; break one; disable 4; watch p")
	var marked []string
	for _, line := range d.rom.Program().Lines {
		if state := d.BreakpointAt(line); state != NoBreakpoint {
			marked = append(marked, fmt.Sprint(strings.Fields(line.Text), state == BreakpointOn))
		}
	}
	want := []string{"[if s0 = 0] false", "[one: 3 -> p] true", "[.loop: no operation] true", "[.digits 12] true"}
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

func TestAConditionHasALimitedLength(t *testing.T) {
	for parts, want := range map[int]string{50: "<nil>", 51: "a test may have 50 parts at most"} {
		if err := New(calc.Builtin()).Do("break if s1" + strings.Repeat(" and s1", parts-1)); fmt.Sprint(err) != want {
			t.Errorf("%d parts: %v", parts, err)
		}
	}
}
