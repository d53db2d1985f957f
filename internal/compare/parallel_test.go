package compare

import (
	"slices"
	"sync/atomic"
	"testing"
)

func TestResultsComeInOrderThoughTheyFinishOutOfIt(t *testing.T) {
	secondIsDone := make(chan struct{})
	var calls atomic.Int64
	square := func(n int) int {
		calls.Add(1)
		switch n {
		case 0:
			<-secondIsDone
		case 1:
			close(secondIsDone)
		}
		return n * n
	}
	if got := slices.Collect(InOrder(5, 2, square)); !slices.Equal(got, []int{0, 1, 4, 9, 16}) || calls.Load() != 5 {
		t.Errorf("got %v in %d calls", got, calls.Load())
	}
}

func TestNoMoreWorkIsStartedAfterABreak(t *testing.T) {
	var calls atomic.Int64
	for range InOrder(1000, 3, func(int) int64 { return calls.Add(1) }) {
		break
	}
	if calls.Load() > 4 {
		t.Errorf("%d were started", calls.Load())
	}
}
