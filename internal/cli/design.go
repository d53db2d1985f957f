package cli

import (
	"cmp"
	"context"
	"fmt"
	"time"

	"github.com/spf13/cobra"

	"bcd35/internal/compare/design"
	"bcd35/internal/compare/plot"
	"bcd35/internal/host/signals"
)

// designOptions are the flags as they were typed.
type designOptions struct {
	target, method, angle, name string
	bits                        int
	c, header, verilog, vectors string // files
	plot                        plotFlag
}

func (a *app) designCommand() *cobra.Command {
	var o designOptions
	c := &cobra.Command{
		Use:   "design --error E [--method cordic|table] [--c FILE] [--header FILE]",
		Short: "Write a sine and cosine that meet an error, in C or Verilog",
		Long: `Find the cheapest sine and cosine that are within E for every angle, by binary
CORDIC or from a table, and write them as C or Verilog. E is an absolute error,
such as 1e-4 or 2^-15: ` + design.ByCORDIC.Range() + `, or for a table ` + design.ByTable.Range() + `.`,
		Example: `  bcd35 design --error 1e-4 --method table --name trig --c trig.c --header trig.h
  bcd35 design --error 1e-4 --c cordic.c --header cordic.h
  bcd35 design --error 2^-15 --angle turns --verilog cordic.v --vectors cordic.hex`,
		ValidArgsFunction: cobra.NoFileCompletions,
		RunE: func(c *cobra.Command, args []string) error {
			args = o.plot.takeFile(args)
			request, err := o.request(c.Flags().Changed)
			if err := cmp.Or(arguments(0, 0)(c, args), err, o.checkOutputs(a.json)); err != nil {
				return err
			}
			return a.design(request, o)
		},
	}
	c.Flags().StringVar(&o.target, "error", "", "the largest error, `E`, that a sine or cosine may have")
	c.Flags().StringVar(&o.method, "method", string(design.ByCORDIC), "the `METHOD`: cordic, or table with interpolation")
	c.Flags().StringVar(&o.angle, "angle", "", "the `UNIT` of angles: radians, or turns, which a table always has")
	c.Flags().IntVar(&o.bits, "bits", 0, "use exactly `B` bits after the point, and not the fewest")
	c.Flags().StringVar(&o.name, "name", design.DefaultName, "begin every name in the code with `NAME`")
	c.Flags().StringVar(&o.c, "c", "", "write the design as C99 to `FILE`")
	c.Flags().StringVar(&o.header, "header", "", "write the C's interface to `FILE`, which the C then includes")
	c.Flags().StringVar(&o.verilog, "verilog", "", "write the design as a Verilog pipeline to `FILE`")
	c.Flags().StringVar(&o.vectors, "vectors", "", "write test vectors for Verilog's $readmemh to `FILE`")
	o.plot.add(c, "error against iterations")
	offer(c, "method", "cordic", "table")
	offer(c, "angle", "radians", "turns")
	a.addJSONFlag(c)
	return c
}

func (a *app) design(request design.Request, o designOptions) error {
	outputs, err := a.create(o.c, o.header, o.verilog, o.vectors, o.plot.file())
	if err != nil {
		return err
	}

	ctx, stop := signals.Watch(time.Second)
	defer stop()
	d, charts, err := a.searchDesign(ctx, request, o.plot != "")
	if caught := signals.Caught(ctx); caught != nil {
		a.warn("interrupted before the search was done; no file was written")
		return caught
	}
	if err != nil {
		return err
	}

	code := design.Code{Design: d, Name: o.name, Header: o.headerBase()}
	for i, content := range []func() string{code.C, code.H, code.Verilog, code.Vectors} {
		write(outputs[i], content)
	}
	if err := drawPlot(outputs[len(outputs)-1], charts); err != nil {
		return err
	}
	if err := a.commit(); err != nil {
		return cmp.Or(signals.Caught(ctx), err)
	}
	if a.json {
		err = a.printJSON(d)
	} else {
		a.printDesign(code, o.verilog != "")
	}
	if o.plot == inTerminal {
		a.printChart(charts[0])
	}
	return cmp.Or(signals.Caught(ctx), err)
}

// searchDesign does the long work, and shows its progress.
func (a *app) searchDesign(ctx context.Context, request design.Request, withCharts bool) (*design.Design, []plot.Chart, error) {
	bar := a.newProgress()
	defer bar.clear()
	// A search does not know how much is left, so the bar is that of the datapath being tried.
	progress := func(t design.Trial, share float64) {
		if bar.isDue() {
			bar.show(share, fmt.Sprintf("trying %d bits, %d table entries", t.Bits, t.TableEntries))
		}
	}
	d, err := design.Search(ctx, request, progress)
	if err != nil || !withCharts {
		return d, nil, err
	}
	worst, rms, err := d.Charts(ctx, progress)
	return d, []plot.Chart{worst, rms}, err
}
