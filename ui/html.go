package ui

import (
	"errors"

	"bcd35/internal/debug"
	"bcd35/internal/explain"
	"bcd35/internal/explain/page"
)

// writePage is :html.
func writePage(d *debug.Debugger, path string) error {
	run, calculated := d.LatestRun()
	if !calculated {
		return errors.New("nothing is calculated yet; type 1 5 0 c for cos 150")
	}
	key := explain.Key{Job: run.Job, After: run.After, Replay: run.Replay, Altered: run.Altered}
	if run.Failed {
		key.Fault = errors.New("the ROM did not come to rest")
	}
	return d.WriteFile(path, page.Render(key), func(name string) string { return "Wrote " + name + ": open it in a browser." })
}
