package microcode_test

import (
	"errors"
	"fmt"
	"io/fs"
	"strings"
	"testing"

	"bcd35/microcode"
)

func TestIncludesNestSixteenDeep(t *testing.T) {
	for depth, want := range map[int]string{16: "<nil>", 17: "16:1:1: includes nest more than 16 deep"} {
		files := map[string]string{fmt.Sprint(depth): "return"}
		for i := 1; i < depth; i++ {
			files[fmt.Sprint(i)] = fmt.Sprintf(`.include "%d"`, i+1)
		}
		if _, err := assembleWith(`.include "1"`, files); !strings.HasPrefix(fmt.Sprint(err), want) {
			t.Errorf("%d deep: %v", depth, err)
		}
	}
}

func TestAnIncludeIsFoundByItsNameAsWrittenOrElseInPlainCharacters(t *testing.T) {
	files := map[string]string{
		"a–b": ".word 1", "a-b": ".word 2", "c-d": ".word 3", "My File;1": ".word 4", "sub/e": ".word 5",
	}
	for source, want := range map[string]microcode.Word{
		`.include "a–b"`: 1, `é: .include “a–b” ; both`: 1, `.include "a-b"`: 2, `.include "c–d"`: 3, `.include c-d`: 3,
		`.INCLUDE "My File;1"`: 4, `.include "sub\e"`: 5, `.include "sub/../sub/e"`: 5,
	} {
		program, err := assembleWith(source, files)
		if err != nil {
			t.Errorf("%s: %v", source, err)
		} else if got, _ := program.Image.At(0); got != want {
			t.Errorf("%s: got file %d, want %d", source, got, want)
		}
	}
}

func TestAnIncludeThatCannotBeReadIsNotReplacedByAnother(t *testing.T) {
	_, err := microcode.Assemble("main.asm", func(path string) ([]byte, error) {
		if path == "a–b" {
			return nil, fs.ErrPermission
		}
		return []byte(map[string]string{"main.asm": `.include "a–b"`, "a-b": "return"}[path]), nil
	})
	if want := "main.asm:1:1: a–b: permission denied\n"; !strings.HasPrefix(fmt.Sprint(err), want) {
		t.Errorf("got %v", err)
	}
}

func TestEachInclusionCountsTowardsTheLimitOf4MiB(t *testing.T) {
	const main = "return\n.include a\n.include a\n.include a\n.include a\n.include b\n" // 62 bytes
	for size, want := range map[int]string{2: "<nil>", 3: "main.asm:6:1: b: the source and its includes pass the limit of 4 MiB"} {
		files := map[string]string{"main.asm": main, "a": strings.Repeat(";", 1<<20-16), "b": strings.Repeat(";", size)}
		_, err := microcode.Assemble("main.asm", func(path string) ([]byte, error) { return []byte(files[path]), nil })
		if !strings.HasPrefix(fmt.Sprint(err), want) {
			t.Errorf("with %d bytes in b: %v", size, err)
		}
	}
}

func TestAssembleTextReadsNoOtherFile(t *testing.T) {
	_, err := microcode.AssembleText("f", `.include "g"`)
	if want := "f:1:1: g: " + errors.ErrUnsupported.Error() + "\n"; !strings.HasPrefix(fmt.Sprint(err), want) {
		t.Errorf("got %v", err)
	}
}
