package microcode

import (
	"bufio"
	"fmt"
	"io"
	"strings"

	"bcd35/internal/host/text"
)

// Listing returns the source beside its addresses and words, then the free words of each page.
func (p *Program) Listing() string {
	var out strings.Builder
	_ = p.WriteListing(&out) // a Builder never fails
	return out.String()
}

// WriteListing writes what Listing returns, without holding it all in memory.
func (p *Program) WriteListing(w io.Writer) error {
	out := bufio.NewWriter(w) // it keeps the first failure for Flush
	var file string
	p.eachLine(func(line Line) {
		if line.File != file {
			file = line.File
			fmt.Fprintf(out, "==== %s\n", text.Printable(file))
		}
		firstWord := ""
		if line.Words > 0 {
			firstWord = p.entry(line.Address)
		}
		row := fmt.Sprintf("%9s %5d  %s", firstWord, line.Number, text.Printable(line.Text))
		fmt.Fprintln(out, strings.TrimRight(row, " "))
		for i := 1; i < line.Words; i++ {
			fmt.Fprintln(out, p.entry(line.Address+Address(i)))
		}
	})
	p.writeFreeWords(out)
	return out.Flush()
}

func (p *Program) entry(a Address) string {
	word, _ := p.Image.At(a)
	return fmt.Sprintf("%s:%04o", a, word)
}

func (p *Program) writeFreeWords(out io.Writer) {
	var used [Pages]int
	for a := range p.Image.All() {
		used[a.Page()]++
	}
	fmt.Fprint(out, "\npage  used  free\n")
	for page, n := range used {
		fmt.Fprintf(out, "%4d  %4d  %4d\n", page, n, PageSize-n)
	}
	fmt.Fprintf(out, " all  %4d  %4d\n", p.Image.Len(), Size-p.Image.Len())
}
