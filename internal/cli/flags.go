package cli

import (
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"bcd35/internal/calc/function"
	"bcd35/internal/compare/method"
	"bcd35/roms"
)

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

// arguments is cobra's check of their number, with a message that shows the usage.
func arguments(least, most int) cobra.PositionalArgs {
	return func(c *cobra.Command, args []string) error {
		if len(args) < least || len(args) > most {
			return fmt.Errorf("write bcd35 %s; see %s --help", c.Use, c.CommandPath())
		}
		return nil
	}
}

// offer gives the shell's completion the values of a flag.
func offer(c *cobra.Command, flag string, choices ...string) {
	completions := cobra.FixedCompletions(choices, cobra.ShellCompDirectiveNoFileComp)
	_ = c.RegisterFlagCompletionFunc(flag, completions) // fails only for an unknown flag
}

func (a *app) addROMFlag(c *cobra.Command) {
	c.Flags().StringVar(&a.romPath, "rom", "", "run this `ROM`: an image, a source, or one of "+strings.Join(roms.Names(), ", "))
}

func (a *app) addJSONFlag(c *cobra.Command) {
	c.Flags().BoolVar(&a.json, "json", false, "print JSON, one object a line")
}

func addKeysFlag(c *cobra.Command, literal *bool) {
	c.Flags().BoolVar(literal, "keys", false, "press every word as it stands, so that 2 3 types 23")
}
