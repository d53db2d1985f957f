package dump_test

import (
	"fmt"
	"io/fs"
	"strings"
	"testing"

	"bcd35/internal/calc/dump"
	"bcd35/microcode"
	"bcd35/roms"
)

// read gives the content only once, as a pipe does.
func read(name, content string) (dump.ROM, error) {
	wasRead := false
	return dump.Read(name, func(path string) ([]byte, error) {
		if path != name || wasRead {
			return nil, fs.ErrNotExist
		}
		wasRead = true
		return []byte(content), nil
	})
}

func TestOurROMComesBackFromEveryForm(t *testing.T) {
	for _, count := range []int{768, microcode.Size} {
		words, want := ourWords(count)
		for name, s := range samples(words) {
			if count == 768 { // as Windows saves it
				s.content = inUTF16(strings.ReplaceAll(s.content, "\n", "\r\n"))
			}
			rom, err := read("dump", s.content)
			if err != nil {
				t.Errorf("%s, %d words: %.300v", name, count, err)
			} else if rom.Form != s.form || *rom.Image != *want {
				t.Errorf("%s, %d words: read as %s of %d words, or wrongly", name, count, rom.Form, rom.Image.Len())
			}
		}
	}
}

func TestShortFiles(t *testing.T) {
	for content, want := range map[string]string{
		"0000f:3e2":                           "a hexadecimal image 0017:1742",
		"00008:000":                           "a hexadecimal image 0010:0000",
		"00010:123":                           "an octal image 0010:0123",
		"0:dd\n1:80":                          "a hexadecimal image 0000:0335 0001:0200",
		"a:1\nb:2\n0:3":                       "a hexadecimal image 0000:0003 0012:0001 0013:0002",
		"int rom[] = {::n::W(1023), (u)(4)};": "an array of words 0000:1777 0001:0004",
		"s = '{1, 2, 3}'; rom = [221, 767]":   "an array of words 0000:0335 0001:1377",
		"const R: [u16; 2] = [221, 07];":      "an array of words 0000:0335 0001:0007",
		"a = [w, x, y, 1, 2, 3]; b = [9, 8]":  "an array of words 0000:0011 0001:0010",
		"add: return":                         "a source 0000:0060",
		"; int rom[] = {221, 767};\nreturn":   "a source 0000:0060",
		"int rom[] = {00335, 0x2ff};":         "an array of words 0000:0335 0001:1377",
		"byte rom[] = {0, 221, 2, 255};":      "an array of two bytes a word 0000:0335 0001:1377",
		"const R: [u8; 2] = [1, 2 as u8];":    "an array of two bytes a word 0000:0402",
		"char c; int rom[] = {221, 4, 0, 1}":  "an array of words 0000:0335 0001:0004 0002:0000 0003:0001",
	} {
		rom, err := read("named.obj", content)
		if err != nil {
			t.Errorf("%s: %v", content, err)
		} else if got := fmt.Sprint(rom.Form, " ", strings.Join(strings.Fields(rom.Image.String()), " ")); got != want {
			t.Errorf("%s: got %s, want %s", content, got, want)
		}
	}
}

func TestRefusalsAreOneLineWithThePlace(t *testing.T) {
	words, _ := ourWords(768)
	decimal, pairs := each("%d, ", words), each("%d, ", bytesOf(words))
	octal, hex := addressed("%04o:%04o\n", words), addressed("%05x:%03x\n", words)
	const few = "int few[] = {1, 700};\n"
	for _, c := range []struct{ content, want string }{
		{"a = [" + decimal + "1]\nb = [" + decimal + "2]", "f:1:5: the file has two readings: this array and the one on line 98"},
		{"int rom[] = {0, 221, 2, 255};", "f:1:13: this array has two readings: 4 words, or 2"},
		{"const ROM: [u16; 2] = [00335, 1];", `f:1:24: "00335" has two readings`},

		{few + "rom = {\n" + decimal, "f:2:7: this array never ends"},
		{few + "rom = {\n  1 2," + decimal + "}", `f:3:3: the array has "1 2" where one number should be`},
		{few + "rom = {1,," + decimal + "}", `f:2:10: the array has ","`},
		{few + "rom = {-1," + decimal + "}", `f:2:8: the array has "-1"`},
		{few + "rom = {START," + decimal + "}", `f:2:8: the array has "START"`},
		{few + "rom = {START 1," + decimal + "}", `f:2:8: the array has "START 1"`},
		{few + "rom = {f(1, 2)," + decimal + "}", `f:2:8: the array has "f(1, 2)"`},
		{few + "rom = {(1 + 2) 3," + decimal + "}", `f:2:8: the array has "(1 + 2) 3"`},
		{few + "rom = {{1, 2}," + decimal + "}", `f:2:8: the array has "{1, 2}"`},
		{few + "rom = {'a, b', 1 2," + decimal + "}", `f:2:8: the array has "'"`},
		{few + "s = \"é\"; rom = {x," + decimal + "}", `f:2:17: the array has "x"`},
		{few + "rom = {{}," + decimal + "}", `f:2:8: the array has "{}"`},
		{few + "rom = {0x1g," + decimal + "}", `f:2:8: "0x1g" is not a whole number`},
		{few + "rom = {0189," + decimal + "}", `f:2:8: "0189" starts with 0, so it is octal`},
		{few + "rom = {1024," + decimal + "}", `f:2:8: "1024" is more than a word's ten bits`},
		{"rom = {" + strings.Repeat(decimal, 3) + "}", "f:1:7: this array has 2304 words"},
		{"rom = {" + strings.Repeat(decimal, 6) + "}", "f:1:7: this array has 4608 numbers"},
		{"rom = {4, 0," + pairs + "}", "f:1:8: the array seems to have two bytes a word, the high one first, but this high byte"},
		{"rom = {0, 256," + pairs + "}", "f:1:11: the array seems to have two bytes a word, the high one first, but this low byte"},
		{"rom = {" + pairs + "1}", "the last byte is missing"},
		{"rom = {" + each("%d,", bytesOf(words)[1:]) + "0}", "this high byte is above 3"}, // the low one first

		{octal + "1400:00a0", `f:769:6: word "00a0" is not one to five octal digits`},
		{octal + "1400:00a0\n1401:00a0", `f:769:6: word "00a0" is not one to five octal digits`},
		{"0:8\n1:9", `f:1:3: word "8" is not one to five octal digits`},
		{"0:1\n1:a", `f:2:3: word "a" is not one to five octal digits`},
		{"My dump\n" + octal, `f:1:1: "My dump" is not address:word in octal`},
		{hex + "00300:400", `f:769: hexadecimal word "400" is past the highest, 3ff`},
		{hex + "00800:000", `f:769: hexadecimal address "00800" is past the highest, 7ff`},
		{hex + "00300", `f:769: "00300" is not address:word in hexadecimal`},
		{"0000f:3e2\n0000f:3e3", "f:2: hexadecimal address f already holds 3e2"},

		{" \n", "f: the file is empty"},
		{"\n" + strings.Repeat("These are my notes [1, 2].\n", 500), `f:2:1: unknown instruction "these are my notes [1, 2]."`},
		{"#include <a.h>\nint main() {\n" + strings.Repeat("  f(1, 2);\n", 9) + "  return;\n}", "may be no ROM at all: a ROM is a source,"},
		{"retrun\n\n; a comment\n\n", "may be no ROM"},
		{"retrun\nretrun\nreturn", `f:1:1: unknown instruction "retrun"; the nearest is "return". Most lines`},
		{roms.Builtin().Listing(), "may be no ROM"},
		{decimal + "1)", "may be no ROM"},
		{each("%d ", words), "may be no ROM"},
		{"[" + each("%d: 1,", words) + "]", "may be no ROM"},
		{"[" + each(`"%d",`, words) + "]", "may be no ROM"},
		{"; a comment", "f: the source holds no instructions"},
		{"\xdd\x02\xff\x00\x00\x01", "f:1: not plain text: save it as a text file; a ROM is"},
	} {
		_, err := read("f", c.content)
		if got := fmt.Sprint(err); !strings.Contains(got, c.want) || strings.Contains(got, "\n") {
			t.Errorf("%.50q:\ngot  %.300s\nwant %s", c.content, got, c.want)
		}
	}
}

func TestASourceWithMistakesGetsThemAll(t *testing.T) {
	for _, c := range []struct {
		name, content string
		mistakes      int
	}{
		{"f.asm", strings.Repeat("go to nowhere\n", 250), 200},
		{"f", strings.Repeat("retrun\nreturn\n", 50), 50},
		{"f", "retrun ; table = {221, 767}\nreturn", 1},
		{"f", strings.Repeat("return\n", 25) + strings.Repeat("retrun\n", 100), 100},
		{"f", "retrun\n\n; a comment\n\nreturn", 1},
		{"F.ASM", "retrun", 1},
	} {
		_, err := read(c.name, c.content)
		if mistakes, _ := err.(microcode.SourceErrors); len(mistakes) != c.mistakes {
			t.Errorf("%.30q: got %.200v, want %d mistakes", c.content, err, c.mistakes)
		}
	}
}

func FuzzRead(f *testing.F) {
	words, _ := ourWords(20)
	for _, s := range samples(words) {
		f.Add(s.content)
	}
	f.Fuzz(func(t *testing.T, content string) {
		rom, err := read("f", content)
		if err != nil {
			_, isSource := err.(microcode.SourceErrors)
			message := err.Error()
			if !strings.HasPrefix(message, "f:") || strings.ContainsAny(message, "\x1b\r") || !isSource && strings.Contains(message, "\n") {
				t.Errorf("the message is not clean, or has no place: %q", message)
			}
		} else if again, err := read("f", rom.Image.String()); err != nil || *again.Image != *rom.Image {
			t.Errorf("%s does not survive conversion: %v", rom.Form, err)
		}

		// No other form may take a file from the two that came first.
		if image, err := microcode.ParseImage("f", []byte(content)); err == nil && (rom.Form != dump.OctalImage || *rom.Image != *image) {
			t.Errorf("an octal image is read as %q", rom.Form)
		}
		if program, err := microcode.AssembleText("f", content); err == nil && (rom.Program == nil || *rom.Image != program.Image) {
			t.Errorf("a source is read as %q", rom.Form)
		}
	})
}
