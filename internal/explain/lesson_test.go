package explain_test

import (
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"bcd35/internal/calc"
	"bcd35/internal/explain"
	"bcd35/internal/explain/picture"
	"bcd35/internal/testkit/calctest"
)

func TestTheLessonsPicturesAreTheMachines(t *testing.T) {
	page, _ := os.ReadFile("../../docs/lesson.md")
	blocks := regexp.MustCompile("(?s)<!-- picture: (\\S+ \\S+) (\\S+) -->\n```text\n(.*?)```").FindAllStringSubmatch(string(page), -1)
	if len(blocks) == 0 {
		t.Fatal("the lesson has no pictures")
	}
	for _, block := range blocks {
		story, _ := calctest.Tell(t, calc.Builtin(), calctest.Parse(block[1]))
		i := slices.IndexFunc(story.Phases, func(p explain.Phase) bool { return p.Name == block[2] && p.Picture != nil })
		if i < 0 {
			t.Fatalf("%s has no picture in a phase %s", block[1], block[2])
		}
		scene := story.Phases[i].Picture.Draw(picture.AllSteps, 64, 9)
		if want := strings.Join(scene.Text(true), "\n") + "\n"; block[3] != want {
			t.Errorf("%s %s should show\n%s", block[1], block[2], want)
		}
	}
}
