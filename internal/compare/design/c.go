package design

import (
	_ "embed"
	"fmt"
	"slices"
	"strings"

	"bcd35/internal/compare/cordic2"
	"bcd35/internal/host/text"
	"bcd35/internal/truth/precise"
)

//go:embed cordic.c.in
var cTemplate string

// C returns the design as a C99 file.
func (d *Design) C() string {
	p := d.datapath
	sin, cos := p.SinCos(p.Pi / 6)
	var blanks []string
	for name, content := range map[string]any{
		"command": d.command(), "errors": d.errorComment(), "type": d.CType,
		"bits": d.Bits, "width": d.Width, "iterations": d.Iterations, "turns": text.Counted(d.Iterations, "iteration"),
		"one": p.One(), "pi": p.Pi, "half pi": p.HalfPi,
		"table": tableLines(p), "table bytes": text.Counted(d.TableBytes, "byte"),
		"gain": text.Brief(cordic2.Gain(d.Iterations), 7), "inverse gain": p.InverseGain,
		"example sine": withValue(p, sin), "example cosine": withValue(p, cos),
	} {
		blanks = append(blanks, "{"+name+"}", fmt.Sprint(content))
	}
	return strings.NewReplacer(blanks...).Replace(cTemplate)
}

// command leaves out the names of files, so that the same error always gives the same text.
func (d *Design) command() string { return "bcd35 design --error " + Asked(d.Error) }

func (d *Design) errorComment() string {
	paragraphs := []string{
		fmt.Sprintf("cordic_sincos: %s at worst, and %s RMS. %s", d.WorstFigure(d.Worst), Figure(d.RMS), d.Coverage()),
		"cordic_polar: " + d.PolarErrors(),
	}
	const width = 66
	var lines []string
	for _, paragraph := range paragraphs {
		lines = append(lines, text.Wrap(paragraph, width)...)
	}
	return " * Error:    " + strings.Join(lines, "\n *           ")
}

func tableLines(p *cordic2.Datapath) string {
	const indent, lineWidth = "   ", 79
	digits := len(fmt.Sprint(p.Table[0]))
	var lines []string
	for row := range slices.Chunk(p.Table, (lineWidth-len(indent))/(digits+len(", "))) {
		line := indent
		for _, entry := range row {
			line += fmt.Sprintf(" %*d,", digits, entry)
		}
		lines = append(lines, line)
	}
	return strings.Join(lines, "\n")
}

// withValue writes a word and what it stands for.
func withValue(p *cordic2.Datapath, word int64) string {
	decimals := len(fmt.Sprint(p.One()))
	return fmt.Sprintf("%d, which is %.*f", word, decimals, precise.Ldexp(precise.Int(word), -p.Bits))
}
