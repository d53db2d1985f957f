package microcode_test

import (
	"fmt"
	"math/rand/v2"
	"os"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"bcd35/microcode"
)

func checkRoundTrip(t *testing.T, image *microcode.Image) {
	program, err := microcode.AssembleText("again.asm", microcode.Disassemble(image))
	if err != nil || program.Image != *image {
		t.Fatalf("the image changes through the disassembler: %v", err)
	}
	if read, err := microcode.ParseImage("again.obj", []byte(image.String())); err != nil || *read != *image {
		t.Fatalf("the image changes through its file format: %v", err)
	}
}

func TestAnyImageSurvivesDisassembly(t *testing.T) {
	random := rand.New(rand.NewPCG(35, 1972))
	for round := range 10 {
		var image microcode.Image
		for a := range microcode.Address(microcode.Size) {
			if word := microcode.Word(random.IntN(1024)); round == 0 {
				image.Set(a, microcode.Word(a%1024))
			} else if random.IntN(10) < round {
				image.Set(a, word)
			}
		}
		checkRoundTrip(t, &image)
	}
}

func TestParseImage(t *testing.T) {
	for data, want := range map[string]string{
		"# dump\r\n\r\n17:42 # short\r00020 : 01742": "0017:0042\n0020:1742\n",
		"\xef\xbb\xbf1:2\n1:2\n":                     "0001:0002\n",
		"\xff\xfe1\x00:\x002\x00":                    "0001:0002\n",
		"hello":                                      `x.obj:1:1: "hello" is not address:word in octal, such as 0017:1742`,
		"0:2000":                                     "x.obj:1:3: word 2000 is past the highest, 1777",
		"000017:0":                                   `x.obj:1:1: address "000017" is not one to five octal digits`,
		"1:2\n  hello":                               `x.obj:2:3: "hello" is not address:word in octal, such as 0017:1742`,
		"0018:0000":                                  `x.obj:1:1: address "0018" is not one to five octal digits`,
		"4000:0000":                                  "x.obj:1:1: address 4000 is past the highest, 3777",
		"0000: 2000":                                 "x.obj:1:7: word 2000 is past the highest, 1777",
		"1:2\n1:3":                                   "x.obj:2:1: address 0001 already holds 0002",
		"# only this":                                "x.obj: the image holds no words",
		"1:2\n\x00\x01":                              "x.obj:2: not plain text: save it as a text file",
	} {
		image, err := microcode.ParseImage("x.obj", []byte(data))
		got := fmt.Sprint(err)
		if err == nil {
			got = image.String()
		}
		if got != want {
			t.Errorf("%q: got %q, want %q", data, got, want)
		}
	}
}

// The page's table is not made from the code, so each checks the other.
func TestDocumentedInstructionSet(t *testing.T) {
	page, err := os.ReadFile("../docs/machine.md")
	if err != nil {
		t.Fatal(err)
	}
	documented := map[microcode.Word]bool{}
	row := regexp.MustCompile("(?m)^\\| ([0-7]{4})(?: \\+ (\\d+)([fnap]))? \\| `([^`]+)` \\|")
	for _, m := range row.FindAllStringSubmatch(string(page), -1) {
		base, _ := strconv.ParseUint(m[1], 8, 16)
		stride, _ := strconv.ParseUint(m[2], 8, 16)
		for n, operand := range documentedOperands(m[3], m[4]) {
			word := microcode.Word(base + uint64(n)*stride)
			want := strings.NewReplacer("[f]", "["+operand+"]", "N", operand, "ADDRESS", operand).Replace(m[4])
			if got := microcode.Decode(word).String(); got != want {
				t.Errorf("%04o is %q, but documented as %q", word, got, want)
			}
			documented[word] = true
		}
	}
	for word := range microcode.Word(1025) { // the last has too many bits
		if defined := microcode.Decode(word).Op != microcode.Undefined; defined != documented[word] {
			t.Errorf("%04o: defined %t, documented %t", word, defined, documented[word])
		}
	}
}

func documentedOperands(kind, text string) (operands []string) {
	count, format := 16, "%d"
	switch {
	case kind == "":
		return []string{""}
	case kind == "f":
		return strings.Fields("p m x w wp ms xs s")
	case kind == "a":
		count, format = 256, "%03o"
	case strings.Contains(text, "sN"):
		count = 12
	case strings.Contains(text, "constant"):
		count = 10
	case strings.Contains(text, "rom"):
		count = 8
	}
	for n := range count {
		operands = append(operands, fmt.Sprintf(format, n))
	}
	return operands
}

func FuzzParseImage(f *testing.F) {
	f.Add([]byte("# c\n0017:1742\r\n377:164\n0:3"))
	f.Add([]byte("\xfe\xff\x001\x00:\x002"))
	f.Fuzz(func(t *testing.T, data []byte) {
		if image, err := microcode.ParseImage("x.obj", data); err == nil {
			checkRoundTrip(t, image)
		} else if !strings.HasPrefix(err.Error(), "x.obj") || strings.ContainsAny(err.Error(), "\x1b\r\n") {
			t.Errorf("the message is not one clean line with a place: %q", err)
		}
	})
}
