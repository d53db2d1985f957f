package cli

import (
	"cmp"
	"context"
	"fmt"
	"os"
	"os/signal"
	"strings"
	"syscall"

	"github.com/spf13/cobra"

	"bcd35/internal/function"
	"bcd35/internal/method"
	"bcd35/internal/sweep"
	"bcd35/internal/text"
)

type sweepOptions struct {
	sweep.Sweep
	from, to, y string
	csv, plot   string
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
	c.Flags().StringVar(&o.csv, "csv", "", "write every result to `FILE`")
	c.Flags().StringVar(&o.plot, "plot", "", "draw error and cost in a .png or .svg `FILE`")
	addMethodsFlag(c, &o.Methods)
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
	var errs [5]error
	o.From, errs[0] = a.number("--from", o.from)
	o.To, errs[1] = a.number("--to", o.to)
	o.Y, errs[2] = a.number("--y", cmp.Or(o.y, "0"))
	o.Methods, errs[3] = method.ChooseMethods(o.Methods, o.Function)
	o.ROM, errs[4] = a.loadROM()
	return cmp.Or(cmp.Or(errs[:]...), o.Check())
}

func (a *app) sweep(o sweepOptions) error {
	// From here on a signal ends the sweep, so that no draft is left behind.
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
	defer stop()
	picture, err := createPlot(o.plot)
	if err != nil {
		return err
	}
	defer picture.Discard()
	table, err := createSampleTable(o.csv, o.Sweep)
	if err != nil {
		return err
	}
	defer table.file.Discard()

	progress := a.newProgress(o.Count)
	summary, err := o.Run(ctx, func(s sweep.Sample) error {
		progress.count()
		return table.write(s)
	})
	progress.clear()
	if _, isFile := err.(*text.Error); isFile {
		return err
	} else if err != nil {
		return failed(err)
	}
	if a.json {
		err = a.printJSON(summary)
	} else {
		a.printSummary(summary)
	}
	err = cmp.Or(err, table.commit(), commitPlot(picture, o.plot, sweep.ErrorChart(summary), sweep.CostChart(summary)))
	if err == nil && summary.Interrupted {
		return exit{statusInterrupted, fmt.Errorf("interrupted after %d of %d arguments", summary.Count, o.Count)}
	}
	return err
}

func (a *app) printSummary(s *sweep.Summary) {
	a.printf("%s from %s to %s: %d arguments\n", s.Function, s.From, s.To, s.Count)
	if s.Outside > 0 {
		a.printf("%d are outside the domain, or their result is out of range; they are left out\n", s.Outside)
	}
	errors := []string{"method\tworst error\tat\trms error\tmean error\texact"}
	costs := []string{"method\tleast\tmean\tmost\tunit\toperations\tns a call"}
	var notes []string
	for _, t := range s.Methods {
		if t.Failed > 0 {
			notes = append(notes, fmt.Sprintf("%s has no value for %d of them", t.Name, t.Failed))
		}
		if t.Count == 0 {
			continue
		}
		operations := "-"
		if t.Arithmetic.N > 0 {
			operations = fmt.Sprintf("%.0f to %.0f", t.Arithmetic.Min, t.Arithmetic.Max)
		}
		unsigned := func(v float64) string { return strings.TrimPrefix(text.Signed(v), "+") }
		errors = append(errors, fmt.Sprintf("%s\t%s\t%s\t%s\t%s\t%.2f%%",
			t.Name, unsigned(t.WorstError), t.WorstAt, unsigned(t.RMSError), text.Signed(t.MeanError), 100*t.ExactShare))
		costs = append(costs, fmt.Sprintf("%s\t%.0f\t%.1f\t%.0f\t%s\t%s\t%.0f",
			t.Name, t.Cost.Min, t.Cost.Mean, t.Cost.Max, t.CostUnit, operations, t.Nanoseconds))
	}
	for _, note := range notes {
		a.printf("%s\n", note)
	}
	if len(errors) == 1 {
		return
	}
	for _, rows := range [][]string{errors, costs} {
		a.printf("\n")
		a.printColumns(rows)
	}
	a.printf("\n%s", sweep.ErrorChart(s).Text(chartWidth, chartHeight, false))
}
