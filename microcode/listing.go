package microcode

import (
	"bufio"
	"bytes"
	"fmt"
	"io"
	"strconv"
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
	var row []byte
	p.eachLine(func(line Line) {
		if line.File != file {
			file = line.File
			fmt.Fprintf(out, "==== %s\n", text.Printable(file))
		}
		row = p.appendRow(row[:0], line)
		_, _ = out.Write(row)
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

// appendRow appends a line's first word, number and text. It does not use fmt, whose garbage
// would raise the peak memory for a source of a million lines from about 70 MB to nearly 100.
func (p *Program) appendRow(row []byte, line Line) []byte {
	firstWord := "         "
	if line.Words > 0 {
		firstWord = p.entry(line.Address)
	}
	const numberWidth = 5
	number := strconv.AppendInt(make([]byte, 0, 8), int64(line.Number), 10)
	row = append(row, firstWord+" "+strings.Repeat(" ", max(0, numberWidth-len(number)))...)
	row = append(row, number...)
	row = append(row, "  "+text.Printable(line.Text)...)
	return append(bytes.TrimRight(row, " "), '\n')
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
