package calc

import "testing"

func TestProseIsDroppedAndCodeKept(t *testing.T) {
	const source = "; a comment\n\n  .say \"a; b\"\nloop: .say \"c\"\n.again: return ; d\n  .org 7\n"
	if got, want := string(withoutProse(source)), "loop:\n.again: return ; d\n  .org 7\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
