package cli

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"bcd35/internal/calc/function"
	"bcd35/internal/compare/method"
	"bcd35/internal/compare/plot"
)

type compareOptions struct {
	method.Options
	methods []string
	steps   bool
	plot    plotFlag
}

func (a *app) compareCommand() *cobra.Command {
	var o compareOptions
	c := &cobra.Command{
		Use:   "compare FUNCTION X [Y]",
		Short: "Calculate one value by every method, beside the true value",
		Long: `Calculate one value by every method, and print its error and cost beside the true value.
X and Y are the registers: pow 2 9 is 2 to the 9th, and div 3 1 is Y/X, a third.

Functions: ` + strings.Join(function.Names(function.All), " ") + `
Methods:   ` + strings.Join(method.Names(method.All), " "),
		Example: `  bcd35 compare sin 30
  bcd35 compare atan 2 --method decimal,binary --steps
  bcd35 compare sin 41 --iterations 12 --plot
  bcd35 compare sin 41 --plot vector.svg`,
		ValidArgsFunction: completeFunction,
		RunE: func(c *cobra.Command, args []string) error {
			args = o.plot.takeFile(args)
			if err := cmp.Or(arguments(1, 3)(c, args), checkMethodOptions(c, o.Options)); err != nil {
				return err
			}
			return a.compare(o, args)
		},
	}
	c.Flags().BoolVar(&o.steps, "steps", false, "add each method's table of steps")
	o.plot.add(c, "the vector and the remaining angle")
	addMethodsFlag(c, &o.methods)
	addMethodOptions(c, &o.Options)
	a.addROMFlag(c)
	a.addJSONFlag(c)
	return c
}

func (a *app) calculation(args []string) (job function.Calculation, err error) {
	if job.Function, err = function.Find(args[0]); err != nil {
		if _, lastErr := function.Find(args[len(args)-1]); lastErr == nil {
			err = errors.New("here the function comes first: bcd35 compare sin 30")
		}
		return job, err
	}
	switch {
	case job.Function.TakesY && len(args) != 3:
		return job, fmt.Errorf("%s takes two numbers, X and Y", job.Function.Name)
	case job.Function.TakesY:
		if job.Y, err = a.number("Y", args[2]); err != nil {
			return job, err
		}
	case len(args) != 2:
		return job, fmt.Errorf("%s takes one number, X", job.Function.Name)
	}
	job.X, err = a.number("X", args[1])
	return job, err
}

func (a *app) compare(o compareOptions, args []string) error {
	job, err := a.calculation(args)
	if err != nil {
		return err
	}
	methods, err := method.Choose(o.methods, job.Function)
	if err != nil {
		return err
	}
	if err := o.plot.check(a.json); err != nil {
		return err
	}
	if o.ROM, err = a.loadROM(a.romPath); err != nil {
		return err
	}
	outputs, err := a.create(o.plot.file())
	if err != nil {
		return err
	}

	report, err := method.Compare(job, methods, o.Options)
	if err != nil {
		return failed(err)
	}
	plotted := plottedMethods(report, len(o.methods) > 0)
	vector, progress := method.Vector(plotted...), progressChart(plotted)
	vector.Title, progress.Title = job.String()+": "+vector.Title, job.String()+": "+progress.Title
	charts := []plot.Chart{vector, progress}
	if vector.IsEmpty() {
		charts = charts[1:]
	}
	if err := drawPlot(outputs[0], charts); err != nil {
		return err
	}
	if err := a.commit(); err != nil {
		return err
	}
	if a.json {
		return a.printReportJSON(report, o.steps)
	}
	a.printReport(job, report, o.steps)
	if o.plot == inTerminal {
		a.printFans(job, plotted)
		a.printChart(progress)
	}
	return nil
}

// plottedMethods leaves out those that take the same steps as another, unless the user chose them.
func plottedMethods(report method.Report, chosen bool) (methods []method.PartialOutcome) {
	for _, m := range report.Methods {
		if chosen || !m.Method.Twin {
			methods = append(methods, m.AllRows())
		}
	}
	return methods
}

// progressChart shows the remaining angle or, where there is no angle, the error.
func progressChart(methods []method.PartialOutcome) plot.Chart {
	for _, chart := range []plot.Chart{method.AngleLeft(methods...), method.ErrorByStep(methods...)} {
		if !chart.IsEmpty() {
			return chart
		}
	}
	return plot.Chart{Title: "there are no steps to plot"}
}
