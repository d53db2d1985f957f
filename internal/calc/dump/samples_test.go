package dump_test

import (
	"fmt"
	"strings"
	"unicode/utf16"

	"bcd35/internal/calc/dump"
	"bcd35/microcode"
	"bcd35/roms"
)

// ourWords returns the first words of the built-in ROM, with 0 in its gaps.
func ourWords(count int) (words []int, image *microcode.Image) {
	image = new(microcode.Image)
	for address := range microcode.Address(count) {
		word, _ := roms.Builtin().Image.At(address)
		image.Set(address, word)
		words = append(words, int(word))
	}
	return words, image
}

// each writes every number in a format, eight to a line.
func each(format string, numbers []int) string {
	var out strings.Builder
	for i, n := range numbers {
		fmt.Fprintf(&out, format, n)
		if i%8 == 7 {
			out.WriteByte('\n')
		}
	}
	return out.String()
}

func addressed(format string, words []int) string {
	var out strings.Builder
	for address, word := range words {
		fmt.Fprintf(&out, format, address, word)
	}
	return out.String()
}

func bytesOf(words []int) (pairs []int) {
	for _, word := range words {
		pairs = append(pairs, word>>8, word&0xff)
	}
	return pairs
}

// nonpareil writes a source with no .rom, and with numbers for labels.
func nonpareil(words []int) string {
	source := "\t.arch classic\n"
	for _, word := range words {
		switch in := microcode.Decode(microcode.Word(word)); in.Op {
		case microcode.GoTo:
			source += fmt.Sprintf("\tgo to @%03o\n", in.Operand)
		case microcode.SetP:
			source += fmt.Sprintf("\t@%o -> p\n", in.Operand)
		default:
			source += "\t" + in.String() + "\n"
		}
	}
	return source + "\t.symtab\n"
}

type sample struct {
	form    dump.Form
	content string
}

func samples(words []int) map[string]sample {
	decimal, pairs := each("%d, ", words), each("%d, ", bytesOf(words))
	oneLine := strings.TrimRight(strings.ReplaceAll(decimal, "\n", ""), ", ")
	var pages string
	for from := 0; from < len(words); from += microcode.PageSize {
		pages += "{" + each("%d,", words[from:min(len(words), from+microcode.PageSize)]) + "},\n"
	}
	inWords := func(content string) sample { return sample{dump.WordArray, content} }
	return map[string]sample{
		"octal":                {dump.OctalImage, "# mine\n" + addressed("%04o:%04o\n", words)},
		"octal, hex's widths":  {dump.OctalImage, addressed("%05o:%03o\n", words)},
		"hex":                  {dump.HexImage, addressed("%05x:%03x\n", words)},
		"hex, short, capitals": {dump.HexImage, "# mine\n\n" + addressed("%X : %X # word\n", words)},
		"Nonpareil":            {dump.NonpareilSource, nonpareil(words)},

		"C, octal": inWords("/* 1, 2 */\n#include <a.h>\nint few[] = {1, 2};\nint rom[768] =\n{\n" +
			each(" %05o,", words) + "};\nint main() { return 0; }"),
		"C, casts and suffixes": inWords("std::array<int, 768> rom {" + each("(unsigned short)0X%XU, /* 7, */ ", words) + "};"),
		"C, by pages":           inWords("int rom[][256] = {\n" + pages + "};"),
		"C, older in a comment": inWords("/* int old[] = {" + decimal + "9};\n*/ int rom[] = {" + decimal + "};"),
		"JavaScript":            inWords("var url = 'http://a/*', s = \"\\\"[\"; var rom = [" + oneLine + "];"),
		"JavaScript, a pattern": inWords(`p = /a\//; rom = [` + decimal + "];"),
		"JavaScript, Array":     inWords("function f() {\n  this.rom = new Array(" + oneLine + ");\n  return;\n}"),
		"JSON":                  inWords(`{"name": "x", "rom": [` + decimal + "]}"),
		"web page":              inWords("<html><p>It's [1, 2] :)</p><script>rom = [ // that's it\n" + decimal + "]</script>"),
		"open brackets before":  inWords(strings.Repeat(":( ", 100) + "rom = [" + decimal + "]"),
		"copied from a page":    inWords("rom\u00a0=\u00a0[" + each("%d,\u00a0", words) + "]"),
		"after many labels":     inWords("a:\nb:\nc:\nrom = [" + oneLine + "]"),
		"twice the same":        inWords("a = [" + decimal + "]; b = [" + decimal + "]"),
		"bare":                  inWords(decimal),
		"bare, no last comma":   inWords(oneLine),
		"Rust":                  inWords("pub const ROM: [u10; 768] = [\n" + each("u10::new(0o%04o), ", words) + "];"),
		"Rust, binary":          inWords("static ROM: &'static [u16] = &[" + each("0b%b_u16, ", words) + "]; // it's all"),

		"Arduino":             {dump.ByteArray, "//byte rom[768];\nconst unsigned char rom[] PROGMEM = { // 2 a word\n" + pairs + "};"},
		"bytes, not declared": {dump.ByteArray, "var rom = [" + pairs + "]"},
	}
}

func inUTF16(s string) string {
	var out []byte
	for _, unit := range utf16.Encode([]rune("\ufeff" + s)) {
		out = append(out, byte(unit), byte(unit>>8))
	}
	return string(out)
}
