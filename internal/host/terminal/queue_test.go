package terminal

import (
	"slices"
	"strings"
	"testing"
	"time"
)

func TestAFullQueueDropsTheEndOfAFloodButNoQuit(t *testing.T) {
	q, large := newQueue(), pasted(strings.Repeat("1", maxQueued/2))
	alarm := time.NewTimer(time.Hour)
	q.push(large, nil)
	q.push(large, nil)
	q.push(pasted("would fit"), nil)
	q.push(quitRequest{}, alarm)
	var got []any
	for len(q.ready) > 0 {
		<-q.ready
		got = append(got, q.pop())
	}
	q.push(pasted("later"), nil)
	got = append(got, q.pop())
	if want := []any{large, errFlood, quitRequest{}, pasted("later")}; !slices.Equal(got, want) {
		t.Errorf("got %.20v", got)
	}
	if alarm.Stop() {
		t.Error("the alarm of an event that was taken is still set")
	}
}
