package cli

import (
	"bcd35/internal/compare/plot"
	"bcd35/internal/host/files"
	"bcd35/internal/host/text"
)

// inTerminal is the value of a --plot that names no file.
const inTerminal = "-"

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
