package function

import (
	"strings"
	"testing"
)

func TestEachRowIsCompleteAndInItsPlace(t *testing.T) {
	if got, want := strings.Join(Names(All), " "), "sin cos tan asin acos atan ln log exp pow sqrt 1/x + - * /"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	for _, f := range All {
		if found, err := Find(strings.ToUpper(f.Name)); found != f || len(f.Keys) == 0 || f.Model == nil {
			t.Errorf("%s: %+v, %v", f.Name, f, err)
		}
	}
}
