package cli

import (
	"cmp"
	"context"
	"fmt"
	"time"

	"github.com/spf13/cobra"

	"bcd35/internal/calc/function"
	"bcd35/internal/compare/method"
	"bcd35/internal/compare/plot"
	"bcd35/internal/compare/sweep"
	"bcd35/internal/host/files"
	"bcd35/internal/host/signals"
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
	if o.Options.ROM, err = a.loadROM(a.romPath); err != nil {
		return err
	}
	return o.Check()
}

// timeToReport is how long a sweep may take, after a signal, to write out what it has done.
const timeToReport = 2 * time.Second

func (a *app) sweep(o sweepOptions) error {
	if err := plot.CheckName(o.plot); err != nil && o.plot != "" {
		return err
	}
	outputs, err := a.create(o.csv, o.plot)
	if err != nil {
		return err
	}

	ctx, stop := signals.Watch(timeToReport)
	defer stop()
	forget := signals.BeforeExit(func() { fmt.Fprintln(a.stderr, "bcd35: ended before the output was complete") })
	defer forget()
	err = a.sweepInto(ctx, o, outputs[0], outputs[1])
	if caught := signals.Caught(ctx); caught != nil {
		if err != nil && !files.IsClosedPipe(err) {
			a.warn(err)
		}
		return caught
	}
	return err
}

// sweepInto writes the files, which are the CSV and the picture, and then the report.
func (a *app) sweepInto(ctx context.Context, o sweepOptions, table, picture *files.Draft) error {
	summary, err := a.runSweep(ctx, o, newSampleTable(table, o.Sweep))
	if err != nil {
		return err
	}
	charts := append([]plot.Chart{summary.ErrorChart()}, summary.CostCharts()...)
	if err := drawPlot(picture, charts); err != nil {
		return err
	}
	// The files come first, so that they are safe even if nobody reads the report.
	if err := a.commit(); err != nil {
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
	bar, start, done := a.newProgress(), time.Now(), 0
	defer bar.clear()
	// If the CSV's pipe closes, the sweep stops, unless there is other output to write.
	csvIsOnlyOutput := o.plot == "" && table.file != nil && table.file.IsStandardOutput()
	var writeErr error
	summary, err := o.Run(ctx, func(s sweep.Sample) error {
		if done++; bar.isDue() {
			bar.showCount(done, o.Count, time.Since(start))
		}
		err := table.write(s)
		if csvIsOnlyOutput || !files.IsClosedPipe(err) {
			writeErr = err
		}
		return writeErr
	})
	if err != nil && writeErr == nil {
		return nil, failed(err)
	}
	return summary, writeErr
}
