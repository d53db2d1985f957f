package cli

import (
	"fmt"
	"slices"

	"bcd35/internal/compare/design"
	"bcd35/internal/host/text"
)

func (a *app) printDesign(d design.Code, withVerilog bool) {
	a.printf("For an error of %s: %s.\n", design.FormatTarget(d.Error), d.Trial)
	if d.Method == design.ByCORDIC {
		a.printTrials(d.Design)
	}
	a.printParagraph(d.Coverage())
	if d.Wider != nil {
		a.printParagraph(fmt.Sprintf("A wider word in the same %s needs only %s: add --bits %d.",
			d.CType, text.Counted(d.Wider.Iterations, "iteration"), d.Wider.Bits))
	}
	if d.Narrower != nil {
		a.printParagraph(fmt.Sprintf("A slightly larger error, %s, would fit in an %s.",
			design.FormatTarget(d.Narrower.Error), d.Narrower.CType))
	}
	a.printContenders(d.Design)
	if d.Method == design.ByCORDIC {
		a.printParagraph(d.Name + "_polar: " + d.PolarErrors())
		a.printDecimalDesign(d.Design)
	}
	if withVerilog {
		a.printParagraph(fmt.Sprintf("The Verilog takes an angle on every clock, with a latency of %d clocks.", d.Latency()))
	}
}

// printTrials sets a CORDIC design above its cheaper neighbours.
func (a *app) printTrials(d *design.Design) {
	trials := textTable{heading: "binary CORDIC\tbits\titerations\tworst error\tat the angle\trms error"}
	if !d.Exhaustive {
		trials.heading = "binary CORDIC\tbits\titerations\tproved bound\tworst in sample\trms error"
	}
	for _, t := range slices.Concat([]design.Trial{d.Trial}, d.Neighbours) {
		verdict := "not proved"
		if t.Bound <= d.Error {
			verdict = "meets it"
		} else if t.Worst > d.Error {
			verdict = "fails"
		}
		errorCells := d.FormatWorst(t.Bound) + "\t" + d.FormatWorst(t.Worst)
		if d.Exhaustive {
			errorCells = d.FormatWorst(t.Worst) + "\t" + worstAngle(t)
		}
		trials.add(fmt.Sprintf("%s\t%d\t%d\t%s\t%s", verdict, t.Bits, t.Iterations, errorCells, design.FormatError(t.RMS)), nil)
	}
	a.printTables(trials)
}

func worstAngle(t design.Trial) string {
	if t.InTurns() {
		return fmt.Sprintf("%d/2^%d turn", t.WorstAt, t.AngleBits)
	}
	return fmt.Sprintf("%d/2^%d", t.WorstAt, t.Bits)
}

// printContenders sets the design beside the other method's.
func (a *app) printContenders(d *design.Design) {
	rows := []string{"sine and cosine by", "values", "angles", "table entries", "additions", "shifts", "multiplications", "error at most"}
	for _, t := range []*design.Trial{&d.Trial, d.Contender} {
		if t == nil {
			continue
		}
		for i, cell := range costCells(d, t) {
			rows[i] += fmt.Sprint("\t", cell)
		}
	}
	costs := textTable{heading: rows[0]}
	for _, row := range rows[1:] {
		costs.add(row, nil)
	}
	a.printTables(costs)
	if d.Contender == nil {
		a.printParagraph("No table is set beside it: --method table takes errors " + design.ByTable.Range() + ".")
		return
	}
	a.printParagraph("On a processor the table (--method table) is usually the faster. " +
		"CORDIC needs no multiplier, also gives length and angle, and can be written as Verilog.")
}

func costCells(d *design.Design, t *design.Trial) []any {
	method, angles := "CORDIC", "radians"
	if t.Degree != 0 {
		method = "table, " + t.Interpolation()
	}
	if t.InTurns() {
		angles = fmt.Sprintf("turns, in a uint%d_t", t.AngleBits)
	}
	return []any{
		method, fmt.Sprintf("%d bits, in an %s", t.Width, t.CType), angles,
		fmt.Sprintf("%d, in %s", t.TableEntries, text.Counted(t.TableBytes, "byte")),
		t.Additions, t.Shifts, t.Multiplications, d.FormatWorst(t.Bound),
	}
}

func (a *app) printDecimalDesign(d *design.Design) {
	decimal := d.Decimal
	a.printParagraph(fmt.Sprintf("The calculator's decimal CORDIC would take %d digits and a table of %d. "+
		"On average it makes %.0f additions and %.0f shifts in the turns, and %.0f additions for the gain. "+
		"In a sample of %d angles it was off by up to %s.",
		decimal.Digits+1, decimal.TableEntries, decimal.Additions.Mean, decimal.Shifts.Mean, decimal.LengthAdditions.Mean,
		decimal.Angles, d.FormatWorst(decimal.Worst)))
}
