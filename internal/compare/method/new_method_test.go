package method_test

import (
	"fmt"
	"os"
	"regexp"
	"strings"
	"testing"

	"bcd35/internal/cli"
	"bcd35/internal/compare/method"
)

func TestANewMethodWorksInEveryCommand(t *testing.T) {
	method.AddNearest(t, "nearest")
	t.Chdir(t.TempDir())
	for command, want := range map[string]string{
		"compare sin 30.04":                              `\nnearest +0\.[45]\d+ +-6\.0e-4 +2 +1 +1 +0 +1 +1\n`,
		"compare sin 30 --steps --plot":                  `== nearest\n\nlook it up\n`,
		"compare ln 2 --method nearest":                  `nearest does only sin`,
		"compare --help":                                 `Methods: .* nearest\n`,
		"trace --view nearest 30 sin":                    `\n *300 `,
		"sweep sin --from 0 --to 9 --csv -":              `,nearest,nearest_error,nearest_cost\n`,
		"sweep sin --from 0 --to 9 -n 99 --plot all.svg": `(?s)\nnearest +8\.\de-4 .*n nearest\n`,
	} {
		var out strings.Builder
		cli.Main(strings.Fields(command), strings.NewReader(""), &out, &out)
		if !regexp.MustCompile(want).MatchString(out.String()) {
			t.Errorf("%s printed\n%s\nwhich does not match %s", command, &out, want)
		}
	}
	colour := fmt.Sprintf("stroke:#%06X", method.All[len(method.All)-1].Colour().RGB())
	if svg, _ := os.ReadFile("all.svg"); !strings.Contains(string(svg), ">nearest<") || !strings.Contains(string(svg), colour) {
		t.Errorf("the picture has no line named nearest with %s", colour)
	}
}

func TestEveryMethodHasItsOwnColourAndMark(t *testing.T) {
	for n := range 20 {
		method.AddNearest(t, fmt.Sprint("nearest", n))
	}
	colours, marks := map[int32]bool{}, map[rune]bool{}
	for _, m := range method.All {
		s := m.Series(m.Name)
		colours[s.Colour.RGB()], marks[s.Mark] = true, true
	}
	if len(colours) != len(method.All) || len(marks) != len(method.All) || colours[0] {
		t.Errorf("%d methods have %d colours and %d marks", len(method.All), len(colours), len(marks))
	}
}
