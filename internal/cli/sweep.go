package cli

import (
	"cmp"
	"context"
	"fmt"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"bcd35/internal/calc/function"
	"bcd35/internal/compare/method"
	"bcd35/internal/compare/plot"
	"bcd35/internal/compare/sweep"
	"bcd35/internal/host/files"
	"bcd35/internal/host/signals"
	"bcd35/internal/host/text"
)

type sweepOptions struct {
	sweep.Sweep
	from, to, y string
	csv, plot   string
	methods     []string
}

func (a *app) sweepCommand() *cobra.Command {
	var o sweepOptions
	c := &cobra.Command{
		Use:   "sweep FUNCTION --from A --to B [-n N]",
		Short: "Measure each method's error and cost over a range",
		Long: `Measure each method's error and cost at N evenly spaced values of X, both ends included.
Ctrl-C reports what is done so far. Functions and methods are those of compare.`,
		Example: `  bcd35 sweep sin --from 0 --to 90 -n 10000
  bcd35 sweep sin --from 0 --to 90 --method binary-int32 --plot drift.png
  bcd35 sweep ln --from 1e-9 --to 1e9 --log --csv ln.csv
  bcd35 sweep pow --from 0.1 --to 20 --y 2.5 --relative`,
		Args:              arguments(1, 1),
		ValidArgsFunction: completeFunction,
		RunE: func(c *cobra.Command, args []string) error {
			if err := cmp.Or(a.completeSweep(&o, args[0]), checkMethodOptions(c, o.Options)); err != nil {
				return err
			}
			return a.sweep(o)
		},
	}
	c.Flags().StringVar(&o.from, "from", "", "the first argument, `A`")
	c.Flags().StringVar(&o.to, "to", "", "the last argument, `B`")
	c.Flags().IntVarP(&o.Count, "count", "n", 1000, "`N` arguments")
	c.Flags().StringVar(&o.y, "y", "", "the Y register's `NUMBER`, for pow + - * /")
	c.Flags().BoolVar(&o.Geometric, "log", false, "space the arguments by equal ratios")
	c.Flags().BoolVar(&o.Relative, "relative", false, "divide each error by the true value")
	c.Flags().StringVar(&o.csv, "csv", "", "write every result to `FILE`; with -, to standard output, and the report to standard error")
	c.Flags().StringVar(&o.plot, "plot", "", "draw error and cost in a .png or .svg `FILE`")
	addMethodsFlag(c, &o.methods)
	addMethodOptions(c, &o.Options)
	a.addROMFlag(c)
	a.addJSONFlag(c)
	return c
}

// completeSweep turns the words of the command line into a Sweep that can run.
func (a *app) completeSweep(o *sweepOptions, name string) (err error) {
	if o.Function, err = function.Find(name); err != nil {
		return err
	}
	switch {
	case o.from == "" || o.to == "":
		return fmt.Errorf("give the range, as in: bcd35 sweep %s --from 0.1 --to 1", o.Function.Name)
	case o.Function.TakesY && o.y == "":
		return fmt.Errorf("%s takes two numbers: the sweep is over X, so give Y with --y", o.Function.Name)
	case !o.Function.TakesY && o.y != "":
		return fmt.Errorf("%s takes no --y", o.Function.Name)
	}
	if o.From, err = a.number("--from", o.from); err != nil {
		return err
	}
	if o.To, err = a.number("--to", o.to); err != nil {
		return err
	}
	if o.Y, err = a.number("--y", cmp.Or(o.y, "0")); err != nil {
		return err
	}
	if o.Methods, err = method.Choose(o.methods, o.Function); err != nil {
		return err
	}
	if o.Options.ROM, err = a.loadROM(); err != nil {
		return err
	}
	return o.Check()
}

// timeToReport is how long a sweep may take, after a signal, to write out what it has done.
const timeToReport = 2 * time.Second

func (a *app) sweep(o sweepOptions) error {
	if err := checkPlotName(o.plot); err != nil {
		return err
	}
	outputs, err := a.create(o.csv, o.plot)
	if err != nil {
		return err
	}
	defer outputs.discard()

	ctx, stop := signals.Watch(timeToReport)
	defer stop()
	forget := signals.BeforeExit(func() { fmt.Fprintln(a.errors, "bcd35: ended before the output was complete") })
	defer forget()
	err = a.sweepInto(ctx, o, outputs)
	if caught := signals.Caught(ctx); caught != nil {
		if err != nil && !files.IsClosedPipe(err) {
			a.warn(err)
		}
		return caught
	}
	return err
}

// sweepInto writes the files, which are the CSV and the picture, and then the report.
func (a *app) sweepInto(ctx context.Context, o sweepOptions, outputs drafts) error {
	table, picture := outputs[0], outputs[1]
	summary, err := a.runSweep(ctx, o, newSampleTable(table, o.Sweep))
	if err != nil {
		return err
	}
	charts := append([]plot.Chart{summary.ErrorChart()}, summary.CostCharts()...)
	if err := drawPlot(picture, charts); err != nil {
		return err
	}
	// The files come first, so that they are safe even if nobody reads the report.
	if err := outputs.commit(); err != nil {
		return err
	}
	if a.json {
		err = a.printJSON(summary)
	} else {
		a.printSummary(summary)
	}
	if summary.Interrupted {
		a.warn(fmt.Sprintf("interrupted after %d of %d arguments", summary.Count, o.Count))
	}
	return err
}

// runSweep fills the table, and shows its progress.
func (a *app) runSweep(ctx context.Context, o sweepOptions, table sampleTable) (*sweep.Summary, error) {
	defer table.flush()
	progress := a.newProgress(o.Count)
	defer progress.clear()
	// When the reader of the CSV goes, the sweep goes on only for the sake of another output.
	csvIsAll := o.plot == "" && table.file != nil && table.file.IsStandardOutput()
	var writeErr error
	summary, err := o.Run(ctx, func(s sweep.Sample) error {
		progress.count()
		err := table.write(s)
		if csvIsAll || !files.IsClosedPipe(err) {
			writeErr = err
		}
		return writeErr
	})
	if err != nil && writeErr == nil {
		return nil, failed(err)
	}
	return summary, writeErr
}

func (a *app) printSummary(s *sweep.Summary) {
	withY := ""
	if s.Sweep.Function.TakesY {
		withY = ", with Y = " + s.Sweep.Y.String()
	}
	a.printf("%s from %s to %s%s: %s\n", s.Function, s.From, s.To, withY, text.Counted(s.Count, "argument"))
	if s.Outside > 0 {
		a.printf("left out, as outside the domain or with a result out of range: %d\n", s.Outside)
	}
	measure := "absolute error"
	if s.Relative {
		measure = "relative error"
	}
	if s.Relative && s.TrueZero > 0 {
		a.printf("left out of the errors, since a true value of 0 has no relative error: %d\n", s.TrueZero)
	}
	errors := methodTable{heading: measure + "\tworst\tat\trms\tmean\texactly rounded"}
	onMachine := methodTable{heading: "on the machine\tleast cycles\tmean\tmost\tns a call, emulated"}
	inGo := methodTable{heading: "model in Go\tleast steps\tmean\tmost\toperations\tns a call"}
	for _, t := range s.Methods {
		notes := t.Unheeded
		if t.Failed > 0 {
			notes = append(notes, fmt.Sprintf("no value for %d of the arguments", t.Failed))
		}
		if t.Measured() || notes != nil {
			errors.add(t.Label+"\t"+errorCells(t), notes)
		}
		cost := fmt.Sprintf("%s\t%.0f\t%.1f\t%.0f", t.Label, t.Cost.Min, t.Cost.Mean, t.Cost.Max)
		switch {
		case t.Count == 0:
		case t.Method.OnMachine():
			onMachine.add(fmt.Sprintf("%s\t%.0f", cost, t.Nanoseconds), nil)
		default:
			inGo.add(fmt.Sprintf("%s\t%.0f to %.0f\t%.0f", cost, t.Arithmetic.Min, t.Arithmetic.Max, t.Nanoseconds), nil)
		}
	}
	a.printMethodTables(errors, onMachine, inGo)
	if chart := s.ErrorChart(); !chart.IsEmpty() {
		a.printChart(chart)
	}
}

func errorCells(t *sweep.Tally) string {
	if !t.Measured() {
		return "-\t\t\t\t"
	}
	unsigned := func(v float64) string { return strings.TrimPrefix(text.Signed(v), "+") }
	at := t.WorstAt
	if t.WorstError == 0 {
		at = "-"
	}
	// Neither all nor none may be claimed by rounding.
	percent := fmt.Sprintf("%.2f%%", 100*t.ExactShare)
	if t.ExactShare > 0 && t.ExactShare < 1 {
		percent = fmt.Sprintf("%.2f%%", min(max(100*t.ExactShare, 0.01), 99.99))
	}
	return strings.Join([]string{unsigned(t.WorstError), at, unsigned(t.RMSError), text.Signed(t.MeanError), percent}, "\t")
}
