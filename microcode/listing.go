package microcode

import (
	"fmt"
	"strings"

	"bcd35/internal/text"
)

// Listing returns the source beside its addresses and words, then the free words of each page.
func (p *Program) Listing() string {
	var out strings.Builder
	file := ""
	for _, line := range p.Lines {
		if line.File != file {
			file = line.File
			fmt.Fprintf(&out, "==== %s\n", text.Printable(file))
		}
		for i := range max(1, line.Words) {
			code := ""
			if line.Words > 0 {
				word, _ := p.Image.At(line.Address.Plus(i))
				code = fmt.Sprintf("%s:%04o", line.Address.Plus(i), word)
			}
			if i == 0 {
				code = fmt.Sprintf("%-9s %5d  %s", code, line.Number, text.Printable(line.Text))
			}
			fmt.Fprintln(&out, strings.TrimRight(code, " "))
		}
	}
	var used [Pages]int
	for a := range p.Image.All() {
		used[a.Page()]++
	}
	out.WriteString("\npage  used  free\n")
	for page, n := range used {
		fmt.Fprintf(&out, "%4d  %4d  %4d\n", page, n, PageSize-n)
	}
	fmt.Fprintf(&out, " all  %4d  %4d\n", p.Image.Len(), Size-p.Image.Len())
	return out.String()
}
