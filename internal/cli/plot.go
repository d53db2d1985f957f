package cli

import (
	"errors"
	"slices"

	"github.com/spf13/cobra"

	"bcd35/internal/compare/plot"
	"bcd35/internal/host/files"
	"bcd35/internal/host/text"
)

// A plotFlag is the value of --plot: empty for no plot, inTerminal, or the name of a picture's file.
type plotFlag string

const inTerminal plotFlag = "-"

// add makes it a flag whose file may be left out.
func (p *plotFlag) add(c *cobra.Command, what string) {
	c.Flags().StringVar((*string)(p), "plot", "", "draw "+what+", here or in a .png or .svg `FILE`")
	c.Flags().Lookup("plot").NoOptDefVal = string(inTerminal)
}

var fileName = text.Pattern(`\.[A-Za-z]+$`)

// takeFile finds the flag's file among the arguments, where it arrives unless it is written with =. It returns the others.
func (p *plotFlag) takeFile(args []string) []string {
	i := slices.IndexFunc(args, fileName().MatchString)
	if i < 0 || *p != inTerminal {
		return args
	}
	*p = plotFlag(args[i])
	return slices.Delete(args, i, i+1)
}

// file returns the name of the picture's file, if there is one.
func (p plotFlag) file() string {
	if p == inTerminal {
		return ""
	}
	return string(p)
}

func (p plotFlag) check(json bool) error {
	switch {
	case p == inTerminal && json:
		return errors.New("with --json, --plot needs a .png or .svg file")
	case p.file() != "":
		return plot.CheckName(p.file())
	}
	return nil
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
