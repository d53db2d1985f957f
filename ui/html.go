package ui

import (
	"errors"

	"bcd35/internal/debug"
	"bcd35/internal/explain/page"
)

// writePage is :html.
func writePage(d *debug.Debugger, path string) error {
	run, calculated := d.LatestRun()
	if !calculated {
		return errors.New("nothing is calculated yet; type 1 5 0 c for cos 150")
	}
	return d.WriteFile(path, page.Render(run.Key), func(name string) string { return "Wrote " + name + ": open it in a browser." })
}
