// Command bcd35 is an HP-35-style calculator for the terminal, whose microcode can be stepped both ways.
package main

import (
	"os"

	"bcd35/internal/cli"
)

func main() { os.Exit(cli.Main(os.Args[1:], os.Stdin, os.Stdout, os.Stderr)) }
