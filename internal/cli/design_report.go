package cli

import (
	"fmt"
	"slices"
	"strings"

	"bcd35/internal/compare/design"
	"bcd35/internal/host/text"
)

func (a *app) printDesign(d *design.Design) {
	a.printf("For an error of %s: %d bits after the point, and %s.\n", design.Asked(d.Error), d.Bits, text.Counted(d.Iterations, "iteration"))

	trials := methodTable{heading: "binary CORDIC\tbits\titerations\tworst error\tat the angle\trms error"}
	for _, t := range slices.Concat([]design.Trial{d.Trial}, d.Neighbours) {
		verdict := "fails"
		if t.Worst <= d.Error {
			verdict = "meets it"
		}
		trials.add(fmt.Sprintf("%s\t%d\t%d\t%s\t%d/2^%d\t%s",
			verdict, t.Bits, t.Iterations, d.WorstFigure(t.Worst), t.WorstAt, t.Bits, design.Figure(t.RMS)), nil)
	}
	a.printMethodTables(trials)
	a.printParagraph(d.Coverage())
	a.printCosts(d)
	a.printParagraph("With the same words and table, cordic_polar gives " + d.PolarErrors())
}

func (a *app) printCosts(d *design.Design) {
	decimal := d.Decimal
	count := func(c design.Count) string { return fmt.Sprintf("%.0f on average, up to %d", c.Mean, c.Most) }
	costs := methodTable{heading: "what a call takes\tbinary\tdecimal"}
	for _, row := range []string{
		fmt.Sprintf("word\t%d bits, in an %s\t%d digits, %d after the point", d.Width, d.CType, decimal.Digits+1, decimal.Digits),
		fmt.Sprintf("table entries\t%d, in %s\t%d", d.Iterations, text.Counted(d.TableBytes, "byte"), decimal.TableEntries),
		fmt.Sprintf("additions in the turns\t%d\t%s", d.Additions, count(decimal.Additions)),
		fmt.Sprintf("shifts in the turns\t%d\t%s", d.Shifts, count(decimal.Shifts)),
		fmt.Sprintf("additions for the gain\t0\t%s", count(decimal.Division)),
		fmt.Sprintf("worst error\t%s\t%s, at %d angles tried", d.WorstFigure(d.Worst), d.WorstFigure(decimal.Worst), decimal.Angles),
	} {
		costs.add(row, nil)
	}
	a.printMethodTables(costs)
}

func (a *app) printParagraph(s string) {
	a.printf("\n%s\n", strings.Join(text.Wrap(s, terminalWidth-1), "\n"))
}
