package cli

import (
	"cmp"
	"errors"
	"io"
	"os"

	"github.com/spf13/cobra"

	"bcd35/internal/calc"
	"bcd35/internal/calc/keyboard"
	"bcd35/internal/host/text"
)

type evalOptions struct {
	file                    string
	literal, display, stack bool
}

func (a *app) evalCommand() *cobra.Command {
	var o evalOptions
	c := &cobra.Command{
		Use:   "eval [WORD...]",
		Short: "Press keys and print X",
		Long: `Press keys and print X. With no words, read a script from -f or standard input,
and print a result after each line. State carries from line to line.

Words are numbers and keys:
  enter chs eex clx clr + - * / sqrt 1/x pow log ln exp arc sin cos tan pi sto rcl swap roll
  add sub mul div asin acos atan y^x
pow raises X to the power Y, as on the HP-35: 9 2 pow is 512. Angles are in degrees.`,
		Example: `  bcd35 eval 30 sin
  bcd35 eval -4 -1.5e-7 mul
  bcd35 eval --keys --display 1 2 . 5 eex 3
  bcd35 eval --stack -f keys.txt`,
		ValidArgsFunction: cobra.FixedCompletions(keyboard.Vocabulary(), cobra.ShellCompDirectiveNoFileComp),
		RunE:              func(_ *cobra.Command, args []string) error { return a.eval(o, args) },
	}
	c.Flags().StringVarP(&o.file, "file", "f", "", "read the words from `FILE`")
	c.Flags().BoolVar(&o.display, "display", false, "print the 15 positions of the display")
	c.Flags().BoolVar(&o.stack, "stack", false, "print all the registers")
	addKeysFlag(c, &o.literal)
	a.addROMFlag(c)
	a.addJSONFlag(c)
	return c
}

func (a *app) eval(o evalOptions, args []string) error {
	switch {
	case len(args) > 0 && o.file != "":
		return errors.New("give words or -f FILE, not both")
	case len(args) > 0:
		return a.evalScript(o, argumentScript(args, o.literal))
	}
	if err := a.declareInputs(cmp.Or(o.file, "-")); err != nil {
		return err
	}
	name, input := "standard input", a.in
	if o.file != "" && o.file != "-" {
		file, err := os.Open(o.file)
		if err != nil {
			return text.FileError(o.file, err)
		}
		defer file.Close()
		name, input = o.file, file
	}
	return a.evalScript(o, keyboard.NewScriptReader(name, flushingReader{input, a}, o.literal))
}

func (a *app) evalScript(o evalOptions, script *keyboard.ScriptReader) error {
	s, err := a.newSession(script)
	if err != nil {
		return err
	}
	if err := s.calculator.Finish(); err != nil {
		return atPowerOn(err)
	}
	finish := func(bool) error { return s.calculator.Finish() }
	err = s.pressScript(finish, func(improper bool) error { return a.printResult(o, &s.calculator, improper) })
	return cmp.Or(err, s.status())
}

// A flushingReader sends the results so far before it waits for more input.
type flushingReader struct {
	io.Reader
	app *app
}

func (r flushingReader) Read(p []byte) (int, error) {
	if err := r.app.flush(); err != nil {
		return 0, err
	}
	return r.Reader.Read(p)
}

type evalResult struct {
	X       string `json:"x"`
	Y       string `json:"y"`
	Z       string `json:"z"`
	T       string `json:"t"`
	M       string `json:"m"`
	Display string `json:"display"`
	Error   bool   `json:"error"`
	Cycles  int    `json:"cycles"`
}

func (a *app) printResult(o evalOptions, c *calc.Calculator, improper bool) error {
	x, display := c.X().String(), ""
	if a.json || o.display {
		display = c.CPU.Display()
	}
	if a.json {
		s := c.Stack()
		return a.printJSON(evalResult{x, s.Y.String(), s.Z.String(), s.T.String(), s.M.String(), display, improper, c.Cycles})
	}
	if improper {
		x, display = "error", "error"
	}
	if o.display {
		a.printf("%s\n", display)
	}
	if o.stack {
		s := c.Stack()
		a.printf("X %s  Y %s  Z %s  T %s  M %s\n", x, s.Y, s.Z, s.T, s.M)
	}
	if !o.display && !o.stack {
		a.printf("%s\n", x)
	}
	return a.writeError()
}
