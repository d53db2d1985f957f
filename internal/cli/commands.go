package cli

import (
	"fmt"

	"github.com/spf13/cobra"
)

func (a *app) rootCommand() *cobra.Command {
	root := a.screenCommand()
	root.Version, root.SilenceErrors, root.SilenceUsage = fullVersion(), true, true
	root.SetFlagErrorFunc(func(c *cobra.Command, err error) error { return fmt.Errorf("%w; see %s --help", err, c.CommandPath()) })
	root.AddCommand(
		a.evalCommand(),
		a.explainCommand(),
		a.traceCommand(),
		a.compareCommand(),
		a.sweepCommand(),
		a.designCommand(),
		a.asmCommand(),
		a.disasmCommand(),
		a.sourceCommand(),
	)
	return root
}
