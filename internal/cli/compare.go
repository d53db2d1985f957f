package cli

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"bcd35/internal/calc/function"
	"bcd35/internal/compare/method"
	"bcd35/internal/compare/plot"
	"bcd35/internal/host/files"
	"bcd35/internal/host/text"
	"bcd35/internal/truth"
)

// inTerminal is the value of a --plot that names no file.
const inTerminal = "-"

var fileName = text.Pattern(`\.[A-Za-z]+$`)

type compareOptions struct {
	method.Options
	methods []string
	steps   bool
	plot    string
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
			// The flag's file is optional, so it arrives as an argument unless written with =.
			if i := slices.IndexFunc(args, fileName().MatchString); i >= 0 && o.plot == inTerminal {
				o.plot = args[i]
				args = slices.Delete(args, i, i+1)
			}
			if err := cmp.Or(arguments(1, 3)(c, args), checkMethodOptions(c, o.Options)); err != nil {
				return err
			}
			return a.compare(o, args)
		},
	}
	c.Flags().BoolVar(&o.steps, "steps", false, "add each method's table of steps")
	c.Flags().StringVar(&o.plot, "plot", "", "draw the vector and the remaining angle, here or in a .png or .svg `FILE`")
	c.Flags().Lookup("plot").NoOptDefVal = inTerminal
	addMethodsFlag(c, &o.methods)
	addMethodOptions(c, &o.Options)
	a.addROMFlag(c)
	a.addJSONFlag(c)
	return c
}

func completeFunction(_ *cobra.Command, args []string, _ string) ([]string, cobra.ShellCompDirective) {
	if len(args) > 0 {
		return nil, cobra.ShellCompDirectiveNoFileComp
	}
	return function.Names(function.All), cobra.ShellCompDirectiveNoFileComp
}

func addMethodsFlag(c *cobra.Command, methods *[]string) {
	c.Flags().StringSliceVar(methods, "method", nil, "use only these `METHODS`, parted by commas")
	offer(c, "method", method.Names(method.All)...)
}

func addMethodOptions(c *cobra.Command, o *method.Options) {
	c.Flags().IntVar(&o.Iterations, "iterations", 0, "`N` iterations for the binary methods (default 40; int32 30 at most; float32 23)")
	c.Flags().IntVar(&o.Bits, "bits", 0, "`N` bits after the point in fixed point (default 60; int32 30 at most)")
	c.Flags().Float64Var(&o.Trim, "trim", 0, "change binary-int32's last rescaling by `PPB` parts per billion")
}

func checkMethodOptions(c *cobra.Command, o method.Options) error {
	// In Options, 0 asks for the default.
	switch {
	case o.Iterations == 0 && c.Flags().Changed("iterations"):
		return errors.New("--iterations must not be 0")
	case o.Bits == 0 && c.Flags().Changed("bits"):
		return errors.New("--bits must not be 0")
	}
	return o.Check()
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

// checkPlotName refuses a picture's name that tells no format. An empty one asks for no picture.
func checkPlotName(name string) error {
	if name == "" {
		return nil
	}
	return plot.CheckName(name)
}

// drawPlot draws into picture, unless that is nil.
func drawPlot(picture *files.Draft, charts []plot.Chart) error {
	if picture == nil {
		return nil
	}
	err := plot.Picture(picture, picture.Name(), charts...)
	if err != nil && !files.IsClosedPipe(err) {
		return text.FileError(picture.Name(), err)
	}
	return nil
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
	if a.json && o.plot == inTerminal {
		return errors.New("with --json, --plot needs a .png or .svg file")
	}
	if o.ROM, err = a.loadROM(); err != nil {
		return err
	}
	pictureName := o.plot
	if o.plot == inTerminal {
		pictureName = ""
	}
	if err := checkPlotName(pictureName); err != nil {
		return err
	}
	outputs, err := a.create(pictureName)
	if err != nil {
		return err
	}
	defer outputs.discard()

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
	if err := outputs.commit(); err != nil {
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

// plottedMethods leaves out the twins, unless the user chose them.
func plottedMethods(report method.Report, chosen bool) (methods []method.Progress) {
	for _, m := range report.Methods {
		if chosen || !m.Method.Twin {
			methods = append(methods, m.Whole())
		}
	}
	return methods
}

// progressChart shows the remaining angle or, where there is no angle, the error.
func progressChart(methods []method.Progress) plot.Chart {
	for _, chart := range []plot.Chart{method.AngleLeft(methods...), method.ErrorByStep(methods...)} {
		if !chart.IsEmpty() {
			return chart
		}
	}
	return plot.Chart{Title: "there are no steps to plot"}
}

// printFans draws each vector apart, since characters are too coarse to tell several from one another.
func (a *app) printFans(job function.Calculation, methods []method.Progress) {
	const rows = 12
	for _, m := range methods {
		if m.HasFan() {
			lines := m.Fan(chartWidth, rows).Text(true)
			a.printf("\n%s by %s: the vector (x, y) at each row of its table\n%s\n", job, m.Label, strings.Join(lines, "\n"))
		}
	}
}

func (a *app) printReportJSON(report method.Report, withSteps bool) error {
	type withTable struct {
		method.Outcome
		Table []map[string]any `json:"table,omitempty"`
	}
	methods := make([]withTable, len(report.Methods))
	for i, outcome := range report.Methods {
		methods[i].Outcome = outcome
		if withSteps {
			methods[i].Table = jsonSteps(outcome)
		}
	}
	return a.printJSON(struct {
		method.Report
		Methods []withTable `json:"methods"`
	}{report, methods})
}

func (a *app) printReport(job function.Calculation, report method.Report, withSteps bool) {
	if report.True != "" {
		a.printf("%s = %s, to %d digits\n", job, report.True, truth.TextDigits)
	} else {
		a.printf("%s: %s\n", job, report.Note)
	}
	// Cycles and a model's operations do not compare, so each kind has its own table.
	onMachine := methodTable{heading: "on the machine\tvalue\terror\tdigits\tsteps\tcycles\tat 3500 a second"}
	inGo := methodTable{heading: "model in Go\tvalue\terror\tdigits\tsteps\tadd\tshift\tmul\ttable"}
	for _, m := range report.Methods {
		err, digits := m.Verdict()
		steps, notes := strconv.Itoa(m.Steps), m.Unheeded
		if m.Modelled {
			steps, notes = "-", append(notes, "it has no probes, so its steps cannot be counted")
		}
		table, cost := &inGo, fmt.Sprintf("%d\t%d\t%d\t%d", m.Additions, m.Shifts, m.Multiplications, m.TableEntries)
		if m.Method.OnMachine() {
			table, cost = &onMachine, fmt.Sprintf("%d\t%.2f s", m.Cycles, m.Seconds)
		}
		if m.Cannot != "" {
			table.add(m.Label+"\t-\t\t", append([]string{"no value: " + m.Cannot}, m.Unheeded...))
			continue
		}
		table.add(strings.Join([]string{m.Label, m.Value, err, digits, steps, cost}, "\t"), notes)
	}
	a.printMethodTables(onMachine, inGo)
	for _, m := range report.Methods {
		if withSteps && m.Table.Rows != nil {
			a.printf("\n== %s\n", m.Label)
			a.printSteps(m, len(m.Table.Rows))
		}
	}
}
