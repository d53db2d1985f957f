package compare

import "testing"

func TestEachTableEntryCountsOnce(t *testing.T) {
	m := NewMeter(nil)
	for _, i := range []int{0, 63, 64, 4096, 128, 0, 64, 4096} {
		m.Read(FirstTable, i)
	}
	m.Read(SecondTable, 0)
	m.Read(SecondTable, 64)
	m.CountStep(Operations{Additions: 3, Shifts: 2, Multiplications: 1})
	m.Count(Operations{Additions: 10, Shifts: 20, Multiplications: 30})
	want := Cost{Steps: 1, Additions: 13, Shifts: 22, Multiplications: 31, TableEntries: 7}
	if m.Cost != want {
		t.Errorf("got %+v, want %+v", m.Cost, want)
	}
}
