package design

import (
	"embed"
	"errors"
	"fmt"
	"hash/crc32"
	"slices"
	"strings"
	"text/template"
	"unicode"

	"bcd35/internal/compare/cordic2"
	"bcd35/internal/host/text"
	"bcd35/internal/truth/precise"
)

//go:embed templates
var templateFiles embed.FS

// DefaultName is the prefix of every name in the generated code, unless the user gives another.
const DefaultName = "cordic"

var (
	identifier = text.Pattern(`^[A-Za-z_][A-Za-z0-9_]*$`)
	// With _t after it, each of these is a type that the standard headers define.
	standardType = text.Pattern(`^(u?int(_least|_fast)?\d+|u?int(ptr|max|_farptr)|size|ssize|ptrdiff|wchar|float|double|time|clock|l?div)$`)
)

// CheckName says why the generated names cannot begin with a prefix, if they cannot.
func CheckName(name string) error {
	switch {
	case !identifier().MatchString(name):
		return errors.New("it is not a C identifier; use letters, digits and _, and no digit first")
	case standardType().MatchString(name):
		return fmt.Errorf("%s_t is a type of the C library; choose another name", name)
	}
	return nil
}

// CheckHeader says why a file's base name cannot stand in an #include, if it cannot.
func CheckHeader(base string) error {
	unprintable := strings.ContainsFunc(base, func(r rune) bool { return !unicode.IsPrint(r) })
	if unprintable || strings.ContainsAny(base, `"'\`) || strings.Contains(base, "??") {
		return errors.New(`C cannot include a name with a quote, a backslash, ?? or a control character`)
	}
	return nil
}

// Code writes a design out. Apart from C, H, Verilog and Vectors, its methods are for the templates.
type Code struct {
	*Design
	Name   string // which passed CheckName
	Header string // the base name of the header, which passed CheckHeader; empty if the C file is to stand alone
}

// C returns the C file.
func (c Code) C() string { return c.fill("c") }

// H returns the header.
func (c Code) H() string { return c.fill("header") }

// Verilog returns the module of a CORDIC design, with its test bench.
func (c Code) Verilog() string { return c.fill("cordic.v.tmpl") }

// fill runs a template. They are part of the program, so a failure is a bug.
func (c Code) fill(name string) string {
	prefixes := strings.NewReplacer("name_", c.Name+"_", "NAME_", strings.ToUpper(c.Name)+"_")
	all := template.New("").Funcs(templateFunctions())
	files, _ := templateFiles.ReadDir("templates")
	for _, file := range files {
		source, _ := templateFiles.ReadFile("templates/" + file.Name())
		template.Must(all.New(file.Name()).Parse(prefixes.Replace(string(source))))
	}
	var out strings.Builder
	if err := all.ExecuteTemplate(&out, name, c); err != nil {
		panic(err)
	}
	return out.String()
}

// CORDIC returns the datapath, or nil for a table.
func (c Code) CORDIC() *cordic2.Datapath {
	d, _ := c.path.(*cordic2.Datapath)
	return d
}

// Table returns the table, or nil for CORDIC.
func (c Code) Table() *Table {
	t, _ := c.path.(*Table)
	return t
}

// Fingerprint returns a checksum of what the header declares, by which the C file knows its own header.
func (c Code) Fingerprint() string {
	return fmt.Sprintf("0x%08xul", crc32.ChecksumIEEE(fmt.Append(nil, c.Name, c.Trial.String(), c.Width, c.AngleBits)))
}

// Numbers describes the format.
func (c Code) Numbers() string {
	angles := "Angles are radians, in the same form."
	if c.InTurns() {
		angles = fmt.Sprintf("An angle is unsigned and %d bits wide. ", c.AngleBits) +
			"Its whole range is one turn, so it wraps around by itself."
	}
	return fmt.Sprintf("two's complement fixed point, %d bits wide with %d after the point. "+
		"A value is held as value * 2^%d, so 1.0 is %d. %s",
		c.Width, c.Bits, c.Bits, c.One(), angles)
}

// SinCosErrors says how good the sine and cosine are.
func (c Code) SinCosErrors() string {
	return fmt.Sprintf("at most %s, and %s RMS. %s", c.FormatWorst(c.Bound), FormatError(c.RMS), c.Coverage())
}

// Gain returns how much CORDIC's iterations stretch a vector.
func (c Code) Gain() string { return text.Brief(cordic2.Gain(c.Iterations), 7) }

// Example returns the sine and cosine of 30°, each as a word and as what that stands for.
func (c Code) Example() (results [2]string) {
	sin, cos := c.path.SinCos(int64(c.HalfTurn / 6))
	decimals := len(fmt.Sprint(c.One()))
	for i, word := range []int64{sin, cos} {
		results[i] = fmt.Sprintf("%d, which is %.*f", word, decimals, precise.Ldexp(precise.Int(word), -c.Bits))
	}
	return results
}

func templateFunctions() template.FuncMap {
	return template.FuncMap{
		"asked":     FormatTarget,
		"counted":   text.Counted,
		"paragraph": paragraph,
		"rows":      rows,
		"minus":     func(a, b int) int { return a - b },
		"bit":       func(place int) int64 { return 1 << place },
		"bus":       func(width int) string { return fmt.Sprintf("[%d:0]", width-1) },
	}
}

const lineWidth = 79

// paragraph wraps part of a comment. The lead is the comment's two-character mark and a label, and later lines keep only the mark.
func paragraph(lead, words string) string {
	indent := fmt.Sprintf("\n%-*s", len(lead), lead[:2])
	return lead + strings.Join(text.Wrap(words, lineWidth-len(lead)), indent)
}

// rows lays out the entries of a C array in columns.
func rows(entries []int64) string {
	const indent = "   "
	digits := len(fmt.Sprint(slices.Max(entries)))
	var lines []string
	for row := range slices.Chunk(entries, (lineWidth-len(indent))/(digits+len(", "))) {
		line := indent
		for _, entry := range row {
			line += fmt.Sprintf(" %*d,", digits, entry)
		}
		lines = append(lines, line)
	}
	return strings.Join(lines, "\n")
}
