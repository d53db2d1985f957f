package compare

import "testing"

func TestEachTableEntryCountsOnce(t *testing.T) {
	m := NewMeter(nil)
	for _, i := range []int{0, 63, 64, 4096, 128, 0, 64, 4096} {
		m.Read(0, i)
	}
	m.Read(1, 0)
	m.Read(1, 64)
	m.Step(3, 2, 1)
	m.Count(10, 20, 30)
	want := Cost{Steps: 1, Additions: 13, Shifts: 22, Multiplications: 31, TableEntries: 7}
	if m.Cost != want {
		t.Errorf("got %+v, want %+v", m.Cost, want)
	}
}
