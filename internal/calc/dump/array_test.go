package dump

import (
	"errors"
	"testing"

	"bcd35/internal/host/text"
)

// FuzzArray goes without the assembler, which FuzzRead spends most of its time in.
func FuzzArray(f *testing.F) {
	f.Add("int a[2][256] = {{1, 0x2u}, {(int)03, /* 4 */ 777}};")
	f.Add("const R: &'static [u8] = &[0, u8::from(0o7), 0b1_1, 9 as u8,]; // \"\n")
	f.Add("s = 'a\\'['; rom = [221, 767,\n 5]; other = new Array(1, 2, 3)")
	f.Fuzz(func(t *testing.T, content string) {
		rom, err := readArray("f", content)
		placed, hasPlace := errors.AsType[*text.Error](err)
		switch {
		case err == nil && rom.Image.Len() == 0:
			t.Errorf("%s has no words", rom.Form)
		case err != nil && !errors.Is(err, errNoArray) && (!hasPlace || placed.Line == 0):
			t.Errorf("the message has no place: %v", err)
		}
	})
}
