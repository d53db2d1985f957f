package roms_test

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"bcd35/roms"
)

func TestTheDocsGiveEachROMsSize(t *testing.T) {
	words := func(name string) int {
		program, _ := roms.Named(name)
		return program.Image.Len()
	}
	decimal, small, binary := words("decimal"), words("small"), words("binary")
	for page, wanted := range map[string][]string{
		"rom.md":    {fmt.Sprintf("| %d | %d | %d |", decimal, small, binary), fmt.Sprintf("%d more words", decimal-small)},
		"lesson.md": {fmt.Sprintf("decimal ROM has %d words", decimal), fmt.Sprintf("binary one has %d ", binary)},
		"small.md":  {fmt.Sprintf("ROM has %d words", small)},
	} {
		content, err := os.ReadFile("../docs/" + page)
		if err != nil {
			t.Fatal(err)
		}
		for _, want := range wanted {
			if !strings.Contains(strings.ReplaceAll(string(content), ",", ""), want) {
				t.Errorf("%s should say %q", page, want)
			}
		}
	}
}
