package cpu_test

import (
	"testing"

	"bcd35/bcd"
	"bcd35/cpu"
)

func TestRegistersByName(t *testing.T) {
	var s cpu.State
	for name, want := range map[string]*bcd.Word{"a": &s.A, "b": &s.B, "c": &s.C, "d": &s.D, "e": &s.E, "f": &s.F, "m": &s.M, "p": nil} {
		if s.Register(name) != want {
			t.Errorf("%q names another register", name)
		}
	}
}
