package ui

import "fmt"

// invitationLines stand in the Explain view until the first key.
func invitationLines(c canvas) []line {
	lines := styled(c.plain, "", " How does a machine that can only add and shift", " find a cosine? This one shows its work.")
	for _, try := range [][3]string{
		{"1 5 0 c", "Calculate cos 150, and read", "here how it was found."},
		{"Tab ↑ ←", "Then step back into the", "microcode that did it."},
		{"Shift-Tab z 4 1 s", "Or race decimal against", "binary, at 1972's speed."},
	} {
		lines = append(lines, line{}, line{{fmt.Sprintf(" %-18s", try[0]), c.title}, {try[1], c.plain}}, line{{fmt.Sprintf("%19s%s", "", try[2]), c.plain}})
	}
	return append(lines, styled(c.dim, "", " Numbers come first: 2 Enter 3 + is 5.", " Click a key, or type the letter under it.")...)
}
