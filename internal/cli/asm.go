package cli

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"bcd35/internal/calc"
	"bcd35/internal/calc/dump"
	"bcd35/internal/host/text"
	"bcd35/microcode"
	"bcd35/roms"
)

func (a *app) asmCommand() *cobra.Command {
	var image, listing string
	c := &cobra.Command{
		Use:   "asm [ROM] -o IMAGE",
		Short: "Assemble microcode, or convert a dump, into a ROM image",
		Long: `Assemble microcode into a ROM image, or convert a dump to one. ROM is a source, a dump in any
form, or one of ` + strings.Join(roms.Names(), ", ") + `; with none, it is the default ROM.
All errors are reported together, and then nothing is written. What other emulators
would run differently gets a warning. A FILE of - is standard output.`,
		Example: `  bcd35 asm -o builtin.obj
  bcd35 asm my/main.asm -o my.obj --listing my.lst
  bcd35 asm dump.c -o dump.obj`,
		Args: arguments(0, 1),
		RunE: func(_ *cobra.Command, args []string) error { return a.assemble(args, image, listing) },
	}
	c.Flags().StringVarP(&image, "output", "o", "", "write the image to `FILE`")
	c.Flags().StringVar(&listing, "listing", "", "write the source with addresses, words and free space to `FILE`")
	return c
}

func (a *app) assemble(args []string, imageName, listingName string) error {
	if imageName == "" && listingName == "" {
		return errors.New("give -o IMAGE, or -o - for standard output")
	}
	rom, err := a.romArgument(args)
	if err != nil {
		return err
	}
	outputs, err := a.create(imageName, listingName)
	if err != nil {
		return err
	}
	a.tellForm(rom)
	a.printWarnings(rom)
	write(outputs[0], rom.Image.String)
	if listing := outputs[1]; listing != nil {
		_ = rom.Program().WriteListing(listing) // a failure comes back from commit
	}
	return a.commit()
}

// romArgument loads the ROM that a command's argument names, or else the default one.
func (a *app) romArgument(args []string) (*calc.ROM, error) {
	if len(args) == 0 {
		return calc.Builtin(), nil
	}
	if args[0] == "" {
		return nil, errors.New("the ROM's name is empty")
	}
	return a.loadROM(args[0])
}

// tellForm says how a file was read, unless it is a source of the usual kind.
func (a *app) tellForm(rom *calc.ROM) {
	if rom.Form != dump.Source {
		a.warn(fmt.Sprintf("%s is %s: %d word(s)", rom.Name, rom.Form, rom.Image.Len()))
	}
}

// printWarnings gives the assembler's own warnings, and then the breaches of the rules for other emulators.
func (a *app) printWarnings(rom *calc.ROM) {
	var warnings []string
	if rom.HasSource() {
		for _, w := range rom.Program().Warnings {
			warnings = append(warnings, fmt.Sprintf("%s:%d: warning: %s", w.File, w.Line, w.Cause))
		}
	}
	for _, breach := range rom.Breaches() {
		warnings = append(warnings, placeOfWord(rom, breach.Address)+": warning: "+breach.Cause)
	}
	const mostShown = 20
	for _, warning := range warnings[:min(len(warnings), mostShown)] {
		fmt.Fprintln(a.stderr, text.Printable(warning))
	}
	if len(warnings) > mostShown {
		a.warn(fmt.Sprintf("%d more warning(s) are not shown", len(warnings)-mostShown))
	}
}

func placeOfWord(rom *calc.ROM, address microcode.Address) string {
	if !rom.HasSource() {
		return fmt.Sprintf("%s: address %s", rom.Name, address)
	}
	index, _ := rom.Program().LineAt(address)
	line := rom.Program().Lines[index]
	return fmt.Sprintf("%s:%d", line.File, line.Number)
}

func (a *app) disasmCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "disasm ROM",
		Short: "Print source that assembles to a ROM image",
		Long: `Print source that assembles to a ROM image. ROM is a dump in any form,
or one of ` + strings.Join(roms.Names(), ", ") + `.`,
		Example: "  bcd35 disasm dump.obj > dump.asm",
		Args:    arguments(1, 1),
		RunE:    func(_ *cobra.Command, args []string) error { return a.disassemble(args) },
	}
}

func (a *app) disassemble(args []string) error {
	rom, err := a.romArgument(args)
	if err != nil {
		return err
	}
	if rom.Form == dump.Source && rom.Path != "" {
		return fmt.Errorf("%s is a source already, not an image", rom.Path)
	}
	a.tellForm(rom)
	a.printf("%s", microcode.Disassemble(rom.Image))
	return nil
}

func (a *app) sourceCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "source FOLDER",
		Short: "Write the built-in ROMs' source into a folder, to change it",
		Example: `  bcd35 source my
  bcd35 --rom my/main.asm`,
		Args: arguments(1, 1),
		RunE: func(_ *cobra.Command, args []string) error { return a.writeSource(args[0]) },
	}
}

func (a *app) writeSource(folder string) error {
	var paths, contents []string
	err := fs.WalkDir(roms.AllSources(), ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		path := text.JoinPath(folder, name)
		if _, err := os.Lstat(path); err == nil {
			return fmt.Errorf("%s exists, and may hold your changes: choose another folder", path)
		}
		content, err := fs.ReadFile(roms.AllSources(), name)
		paths, contents = append(paths, path), append(contents, string(content))
		return err
	})
	if err != nil {
		return err
	}
	for _, path := range paths {
		parent, _ := filepath.Split(path)
		if err := os.MkdirAll(parent+".", 0o777); err != nil {
			return text.FileError(text.CleanPath(parent), err)
		}
	}
	outputs, err := a.create(paths...)
	if err != nil {
		return err
	}
	for i, output := range outputs {
		_, _ = output.WriteString(contents[i]) // a failure comes back from commit
	}
	if err := a.commit(); err != nil {
		return err
	}
	a.printf("Wrote the ROMs' source. Run the decimal one with: bcd35 --rom %s\n", text.Printable(text.JoinPath(folder, roms.Main)))
	return nil
}
