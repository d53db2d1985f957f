package roms_test

import (
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"bcd35/bcd"
	"bcd35/internal/calc/keyboard"
	"bcd35/internal/testkit/calctest"
)

// A transcript's line is: keys | the display | the stack from X up, and then M, as far as it matters | blink.
func TestTranscripts(t *testing.T) {
	files, _ := filepath.Glob("testdata/*.txt")
	if len(files) == 0 {
		t.Fatal("no transcripts")
	}
	for _, file := range files {
		data, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		for n, line := range strings.Split(string(data), "\n") {
			parts := strings.Split(strings.TrimSpace(line), "|")
			if len(parts) < 3 || line[0] == '#' {
				continue
			}
			c := switchedOn(t)
			press(t, &c, parts[0], true)
			s, want := c.Stack(), strings.Fields(parts[2])
			stack := []string{s.X.String(), s.Y.String(), s.Z.String(), s.T.String(), s.M.String()}
			if c.CPU.Display() != parts[1] || !slices.Equal(stack[:len(want)], want) || c.Improper != (len(parts) > 3) {
				t.Errorf("%s:%d: %s\ngot |%s| %s, blinking %t", file, n+1, line, c.CPU.Display(), stack, c.Improper)
			}
		}
	}
}

var (
	wellFormed      = regexp.MustCompile(`^[09]([1-9]\d{9}(0\d\d|9(0[1-9]|[1-9]\d))|0{13})$`)
	readableDisplay = regexp.MustCompile(`^[ -]\d*\.\d* *([ -]\d\d)?$`)
)

func TestRandomKeysSpoilNothing(t *testing.T) {
	random, keys := rand.New(rand.NewPCG(35, 1972)), calctest.AllKeys()
	typing := append(keyboard.Digits[:], keyboard.Point, keyboard.Chs, keyboard.Eex)
	c := switchedOn(t)
	for i := range 200_000 {
		key := keys[random.IntN(len(keys))]
		if i/50%3 == 0 { // long odd numbers, too
			key = typing[random.IntN(len(typing))]
		}
		before := c.CPU
		if err := c.Press(key); err != nil {
			t.Fatal(key, err)
		}
		s := c.CPU
		for _, w := range []bcd.Word{s.C, s.D, s.E, s.F, s.M} {
			if !wellFormed.MatchString(w.String()) {
				t.Fatalf("key %d, %s: malformed number %s", i, key, w)
			}
		}
		if !readableDisplay.MatchString(s.Display()) {
			t.Fatalf("key %d, %s: display %q", i, key, s.Display())
		}

		x, y, z, top, m := before.C, before.D, before.E, before.F, before.M
		kept, lifted := [4]bcd.Word{y, z, top, m}, [4]bcd.Word{x, y, z, m}
		allowed := [][4]bcd.Word{kept}
		switch {
		case key == keyboard.Enter:
			allowed[0] = lifted
		case key == keyboard.Pi || key == keyboard.Rcl:
			allowed = append(allowed, lifted)
		case key != keyboard.Chs && slices.Contains(typing, key): // X may get its sign back
			allowed = append(allowed, lifted, [4]bcd.Word{x ^ 9<<52, y, z, m})
		case key == keyboard.Sto:
			allowed[0][3] = x
		case key == keyboard.Swap:
			allowed[0][0] = x
		case key == keyboard.Roll:
			allowed[0] = [4]bcd.Word{z, top, x, m}
		case key == keyboard.Clr:
			allowed[0] = [4]bcd.Word{}
		case slices.Contains([]keyboard.Key{keyboard.Add, keyboard.Subtract, keyboard.Multiply, keyboard.Divide, keyboard.Power}, key):
			allowed[0] = [4]bcd.Word{z, top, top, m}
		}
		if got := [4]bcd.Word{s.D, s.E, s.F, s.M}; !slices.Contains(allowed, got) {
			t.Fatalf("key %d, %s: Y, Z, T and M went from %v to %v", i, key, kept, got)
		}
	}
}
