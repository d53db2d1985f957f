package cli

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"github.com/spf13/cobra"

	"bcd35/internal/calc"
	"bcd35/internal/text"
	"bcd35/microcode"
	"bcd35/roms"
)

func (a *app) asmCommand() *cobra.Command {
	var image, listing string
	c := &cobra.Command{
		Use:   "asm [SOURCE] -o IMAGE",
		Short: "Assemble microcode into a ROM image",
		Long: `Assemble microcode into a ROM image. With no SOURCE, assemble the built-in ROM.
All errors are reported together, and then nothing is written. A FILE of - is standard output.`,
		Example: `  bcd35 asm -o builtin.obj
  bcd35 asm my/main.asm -o my.obj --listing my.lst`,
		Args: arguments(0, 1),
		RunE: func(_ *cobra.Command, args []string) error { return a.assemble(args, image, listing) },
	}
	c.Flags().StringVarP(&image, "output", "o", "", "write the image to `FILE`")
	c.Flags().StringVar(&listing, "listing", "", "write the source with addresses, words and free space to `FILE`")
	return c
}

func (a *app) assemble(args []string, image, listing string) (err error) {
	if image == "" && listing == "" {
		return errors.New("give -o IMAGE, or -o - for standard output")
	}
	if image != "" && filepath.Clean(image) == filepath.Clean(listing) {
		return errors.New("the image and the listing need different files")
	}
	program := roms.Builtin()
	if len(args) > 0 && isBuiltin(args[0]) {
		program, _ = roms.Named(args[0])
	} else if len(args) > 0 {
		program, err = microcode.Assemble(args[0], func(path string) ([]byte, error) {
			if sameFile(path, image) || sameFile(path, listing) {
				return nil, errors.New("it is a source, and the output would replace it")
			}
			return text.ReadFile(path)
		})
		if err != nil {
			return err
		}
	}
	return a.writeAll(output{image, program.Image.String()}, output{listing, program.Listing()})
}

func isBuiltin(name string) bool {
	_, err := os.Stat(name)
	return err != nil && slices.Contains(roms.Names(), name)
}

func sameFile(a, b string) bool {
	infoA, errA := os.Stat(a)
	infoB, errB := os.Stat(b)
	return errA == nil && errB == nil && infoA.Mode().IsRegular() && os.SameFile(infoA, infoB)
}

type output struct{ path, content string }

// writeAll drafts every file before it replaces any.
func (a *app) writeAll(outputs ...output) error {
	var drafts []*text.Draft
	for _, o := range outputs {
		switch o.path {
		case "":
		case "-":
			a.printf("%s", o.content)
		default:
			draft, err := text.Create(o.path)
			if err != nil {
				return err
			}
			defer draft.Discard()
			_, _ = draft.WriteString(o.content) // a failure comes back from Flush
			if err := draft.Flush(); err != nil {
				return text.FileError(o.path, err)
			}
			drafts = append(drafts, draft)
		}
	}
	for _, draft := range drafts {
		if err := draft.Commit(); err != nil {
			return err
		}
	}
	return nil
}

func (a *app) disasmCommand() *cobra.Command {
	return &cobra.Command{
		Use:     "disasm IMAGE",
		Short:   "Print source that assembles to a ROM image",
		Example: "  bcd35 disasm dump.obj > dump.asm",
		Args:    arguments(1, 1),
		RunE: func(_ *cobra.Command, args []string) error {
			data, err := text.ReadFile(args[0])
			if err != nil {
				return text.FileError(args[0], err)
			}
			image, err := microcode.ParseImage(args[0], data)
			if err == nil {
				a.printf("%s", microcode.Disassemble(image))
			} else if _, asROM := calc.LoadROM(args[0]); asROM == nil {
				err = fmt.Errorf("%s is a source already, not an image", args[0])
			}
			return err
		},
	}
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
	var outputs []output
	err := fs.WalkDir(roms.AllSources(), ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		path := filepath.Join(folder, name)
		if _, err := os.Lstat(path); err == nil {
			return fmt.Errorf("%s exists, and may hold your changes: choose another folder", path)
		}
		content, err := fs.ReadFile(roms.AllSources(), name)
		outputs = append(outputs, output{path, string(content)})
		return err
	})
	if err != nil {
		return err
	}
	for _, o := range outputs {
		if err := os.MkdirAll(filepath.Dir(o.path), 0o777); err != nil {
			return text.FileError(filepath.Dir(o.path), err)
		}
	}
	if err := a.writeAll(outputs...); err != nil {
		return err
	}
	a.printf("Wrote the ROMs' source. Run the decimal one with: bcd35 --rom %s\n", text.Printable(filepath.Join(folder, roms.Main)))
	return nil
}
