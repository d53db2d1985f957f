package picture

import (
	"fmt"
	"strings"
	"testing"

	"bcd35/internal/testkit"
)

// Each scene is written in braille, and beside that with the first letter of each character's role:
// guide, ahead, done, Goal or Current. Below come the strokes that only the web page shows.
func TestTranscriptOfEachKind(t *testing.T) {
	swinging, _ := swing(20)
	swinging.Frames = swinging.Frames[:12]
	overshooting := pictureOf("line", values{"at": 0, "goal": 3}, values{"at": 4}, values{"at": 2}, values{"at": 3})
	labelled := pictureOf("triangle", values{"x": 4, "y": 3, "radius": 1})
	labelled.Frames[0].Label = "length\x1b5"

	var out strings.Builder
	for _, c := range []struct {
		name  string
		scene Scene
	}{
		{"a whole fan", turned(0.3, 0.1, 0.1).Draw(AllSteps, 45, 9)},
		{"a fan at its first turn", turned(0.3, 0.1, 0.1).Draw(1, 45, 9)},
		{"a fan that ends near the axis", turned(0.2, -0.20001).Draw(AllSteps, 45, 9)},
		{"a swing", swinging.Draw(2, 45, 9)},
		{"a close-up of a swing", swinging.Zoom(9, 45, 9)},
		{"a close-up between turns of other sizes", turned(0.001, 0.01, 0.01, 0.01, 0.1).Zoom(3, 45, 9)},
		{"a triangle and a small circle", labelled.Draw(AllSteps, 45, 9)},
		{"a triangle inside its circle", pictureOf("triangle", values{"x": 0.4, "y": 0.3, "radius": 1}).Draw(AllSteps, 45, 7)},
		{"half a circle", pictureOf("circle", values{"angle": 150}, values{"angle": 30}).Draw(AllSteps, 45, 7)},
		{"a whole circle", pictureOf("circle", values{"angle": 200}, values{"angle": 20}).Draw(0, 45, 9)},
		{"a line with room", closing().Draw(4, 45, 11)},
		{"a line with less", closing().Draw(AllSteps, 45, 8)},
		{"a line at its last hop, with the least room", closing().Draw(7, 45, 5)},
		{"hops that turn back", overshooting.Draw(AllSteps, 45, 7)},
	} {
		fmt.Fprintf(&out, "== %s\n%s\n%s\n", c.name, c.scene.Description, transcribe(c.scene))
	}
	testkit.Transcript(t, "testdata/pictures.txt", out.String())
}

func transcribe(s Scene) string {
	var out strings.Builder
	for row, cells := range s.Cells(true) {
		roles := ""
		for _, cell := range cells {
			roles += map[bool]string{true: " ", false: string("gadGC"[cell.Role])}[cell.Text == " "]
		}
		out.WriteString(strings.TrimRight(fmt.Sprintf("%-*s |%s", s.Columns, s.Text(true)[row], roles), " ") + "\n")
	}
	for _, stroke := range s.Strokes {
		if stroke.SVGOnly {
			fmt.Fprintf(&out, "fine %c: %.1f\n", "gadGC"[stroke.Role], stroke.Points)
		}
	}
	out.WriteString("labels align:")
	for _, l := range s.Labels {
		fmt.Fprint(&out, " ", l.Align)
	}
	return out.String() + "\n"
}
