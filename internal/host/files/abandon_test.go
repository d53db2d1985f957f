//go:build unix

package files

import (
	"os"
	"testing"
)

func TestAbandonedDraftsLeaveNothing(t *testing.T) {
	t.Chdir(t.TempDir())
	target, _ := Locate("out")
	draft, err := target.Create()
	if err != nil {
		t.Fatal(err)
	}
	defer draft.Discard()
	AbandonDrafts()
	defer temporary.Unlock()
	if left, _ := os.ReadDir("."); len(left) > 0 || temporary.TryLock() {
		t.Errorf("%v is left, or another draft can still be started", left)
	}
}
