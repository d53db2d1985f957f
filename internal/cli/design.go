package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"bcd35/bcd"
	"bcd35/internal/compare/cordic2"
	"bcd35/internal/compare/design"
	"bcd35/internal/compare/plot"
	"bcd35/internal/host/signals"
	"bcd35/internal/host/text"
)

type designOptions struct {
	target           string // as it was typed, so that any refusal can give the range
	c, vectors, plot string
}

func (a *app) designCommand() *cobra.Command {
	var o designOptions
	c := &cobra.Command{
		Use:   "design --error E [--c FILE] [--vectors FILE]",
		Short: "Find the bits and iterations that an error needs, and write the C code",
		Long: `Find the cheapest binary CORDIC whose sine and cosine are within E for every
angle: the narrowest word, and then the fewest iterations. E is an absolute
error, ` + design.Range + `.`,
		Example: `  bcd35 design --error 1e-4
  bcd35 design --error 1e-6 --c cordic.c --vectors cordic.hex
  bcd35 design --error 1e-6 --plot floors.png`,
		ValidArgsFunction: cobra.NoFileCompletions,
		RunE: func(c *cobra.Command, args []string) error {
			// The plot's file is optional, so it arrives as an argument unless written with =.
			if o.plot == inTerminal && len(args) == 1 {
				o.plot, args = args[0], nil
			}
			target, err := readTarget(o.target)
			if err := cmp.Or(arguments(0, 0)(c, args), err, a.checkDesignPlot(o)); err != nil {
				return err
			}
			return a.design(target, o)
		},
	}
	c.Flags().StringVar(&o.target, "error", "", "the largest error, `E`, that a sine or cosine may have")
	c.Flags().StringVar(&o.c, "c", "", "write the design as C99 to `FILE`")
	c.Flags().StringVar(&o.vectors, "vectors", "", "write test vectors for Verilog's $readmemh to `FILE`")
	c.Flags().StringVar(&o.plot, "plot", "", "draw error against iterations, here or in a .png or .svg `FILE`")
	c.Flags().Lookup("plot").NoOptDefVal = inTerminal
	a.addJSONFlag(c)
	return c
}

// picture returns the name of the plot's file, if it has one.
func (o designOptions) picture() string {
	if o.plot == inTerminal {
		return ""
	}
	return o.plot
}

// readTarget reads the error to meet, as other numeric flags are read.
func readTarget(word string) (float64, error) {
	if word == "" {
		return 0, fmt.Errorf("give the error to meet, %s, as in: bcd35 design --error 1e-6", design.Range)
	}
	refuse := func(why any) error {
		return fmt.Errorf("--error %s: %v; give one %s", text.Quote(word), why, design.Range)
	}
	plain, err := plainFlagNumber(word)
	if err != nil {
		return 0, refuse("it is not a number")
	}
	_, _, err = bcd.ParseNumber(plain)
	if errors.Is(err, bcd.ErrSyntax) {
		return 0, refuse("it is not a number")
	}
	target, _ := strconv.ParseFloat(plain, 64) // one too large is infinite, which Check refuses
	if errors.Is(err, bcd.ErrRange) && target == 0 && !math.Signbit(target) {
		target = math.SmallestNonzeroFloat64 // too fine, and not zero
	}
	if err := design.Check(target); err != nil {
		return 0, refuse(err)
	}
	return target, nil
}

func (a *app) checkDesignPlot(o designOptions) error {
	if a.json && o.plot == inTerminal {
		return errors.New("with --json, --plot needs a .png or .svg file")
	}
	return checkPlotName(o.picture())
}

func (a *app) design(target float64, o designOptions) error {
	files, err := a.create(o.c, o.vectors, o.picture())
	if err != nil {
		return err
	}
	defer files.discard()
	code, vectors, picture := files[0], files[1], files[2]

	ctx, stop := signals.Watch(time.Second)
	defer stop()
	d, charts, err := a.searchDesign(ctx, target, o.plot != "")
	if caught := signals.Caught(ctx); caught != nil {
		a.warn("interrupted before the search was done; no file was written")
		return caught
	}
	if err != nil {
		return err
	}

	if code != nil {
		_, _ = code.WriteString(d.C()) // a failure comes back from commit
	}
	if vectors != nil {
		_, _ = vectors.WriteString(d.Vectors())
	}
	if err := drawPlot(picture, charts); err != nil {
		return err
	}
	if err := files.commit(); err != nil {
		return cmp.Or(signals.Caught(ctx), err)
	}
	if a.json {
		err = a.printJSON(d)
	} else {
		a.printDesign(d)
	}
	if o.plot == inTerminal {
		a.printf("\n%s", charts[0].Text(chartWidth, chartHeight, false))
	}
	return cmp.Or(signals.Caught(ctx), err)
}

// searchDesign does the long work, and shows its progress.
func (a *app) searchDesign(ctx context.Context, target float64, withCharts bool) (*design.Design, []plot.Chart, error) {
	bar := a.newProgress(0)
	defer bar.clear()
	// A search does not know how much is left, so the bar is that of the datapath being tried.
	progress := func(d *cordic2.Datapath, share float64) {
		if bar.terminal == nil || time.Now().Before(bar.due) {
			return
		}
		bar.draw(fmt.Sprintf("[%-20s] trying %d bits, %d iterations", strings.Repeat("#", int(share*20)), d.Bits, len(d.Table)))
		bar.due = time.Now().Add(100 * time.Millisecond)
	}
	d, err := design.Search(ctx, target, progress)
	if err != nil || !withCharts {
		return d, nil, err
	}
	worst, rms, err := d.Charts(ctx, progress)
	return d, []plot.Chart{worst, rms}, err
}
