package explain

import (
	"fmt"
	"strings"

	"bcd35/bcd"
	"bcd35/internal/explain/picture"
	"bcd35/internal/host/text"
)

// Transcript writes the story as plain text: a table of phases, with the lines of each.
// A lesson also has each phase's reason and picture.
func (s *Story) Transcript(width int, lesson bool) string {
	nameWidth := len("phase")
	for _, phase := range s.Phases {
		nameWidth = max(nameWidth, min(20, len(phase.Name)))
	}
	var out strings.Builder
	fmt.Fprintf(&out, "%-*s cycles\n", nameWidth, "phase")
	indent := nameWidth + len(" cycles  ")
	for i, phase := range s.Phases {
		if lesson && i > 0 {
			out.WriteString("\n")
		}
		margin := fmt.Sprintf("%-*s %6d  ", nameWidth, text.Printable(phase.Name), phase.To-phase.From)
		for _, line := range phase.transcript(width-indent, lesson) {
			out.WriteString(strings.TrimRight(margin+line, " ") + "\n")
			margin = strings.Repeat(" ", indent)
		}
	}
	return out.String()
}

func (p *Phase) transcript(width int, lesson bool) []string {
	const pictureRows = 11
	lines := text.Wrap(p.Says+".", width)
	if lesson && p.Why != "" {
		lines = append(lines, text.Wrap("Why: "+p.Why, width)...)
	}
	if lesson && p.Picture != nil {
		scene := p.Picture.Draw(picture.AllSteps, width, pictureRows)
		lines = append(lines, scene.Text(true)...)
		for _, caption := range scene.Caption {
			lines = append(lines, text.Wrap(caption, width)...)
		}
	}
	working := p.Working()
	for i := range p.Lines {
		if !p.Lines[i].IsWork {
			lines = append(lines, p.Lines[i].Wrapped(bcd.Digits, width)...)
			continue
		}
		for _, row := range working { // all of it stands where its first line does
			lines = append(lines, "  "+text.Printable(row.String()))
		}
		working = nil
	}
	return lines
}
