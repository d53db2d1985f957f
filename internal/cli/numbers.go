package cli

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"bcd35/bcd"
	"bcd35/internal/calc/keyboard"
	"bcd35/internal/host/text"
)

// number reads a calculator number from the command line. Its role, such as --from, is for messages.
func (a *app) number(role, word string) (bcd.Number, error) {
	n, warning, err := keyboard.ParseNumber(word)
	if err != nil {
		return n, fmt.Errorf("%s: %w", role, err)
	}
	if warning != "" {
		a.warn(warning)
	}
	return n, nil
}

// readFlagsInDecimal makes each numeric flag of c and its subcommands read numbers as a script does.
// Left to itself, pflag reads them as Go does, where 010 is eight.
func readFlagsInDecimal(c *cobra.Command) {
	c.Flags().VisitAll(func(flag *pflag.Flag) {
		switch strings.TrimRight(flag.Value.Type(), "0123456789") {
		case "int", "uint":
			flag.Value = intFlag{flag.Value}
		case "float":
			flag.Value = floatFlag{flag.Value}
		}
	})
	for _, sub := range c.Commands() {
		readFlagsInDecimal(sub)
	}
}

var errFlagRange = errors.New("it is out of range")

type intFlag struct{ pflag.Value }

func (f intFlag) Set(word string) error {
	plain, err := plainFlagNumber(word)
	if err != nil {
		return err
	}
	n, err := strconv.ParseInt(plain, 10, 64)
	if errors.Is(err, strconv.ErrSyntax) {
		return errors.New("write a whole number in decimal digits")
	}
	if err != nil || f.Value.Set(strconv.FormatInt(n, 10)) != nil {
		return errFlagRange
	}
	return nil
}

type floatFlag struct{ pflag.Value }

func (f floatFlag) Set(word string) error {
	plain, err := plainFlagNumber(word)
	if err != nil {
		return err
	}
	if _, _, err := bcd.ParseNumber(plain); errors.Is(err, bcd.ErrSyntax) {
		return errors.New("write a decimal number, such as 2.5 or 1e-6")
	}
	if f.Value.Set(plain) != nil {
		return errFlagRange
	}
	return nil
}

var underscoreGrouping = text.Pattern(`(\d)_(\d)`)

// plainFlagNumber also takes a programmer's grouping, as in 1_000.
func plainFlagNumber(word string) (string, error) {
	return keyboard.PlainNumber(underscoreGrouping().ReplaceAllString(word, "$1$2"))
}

var negativeNumber = text.Pattern(`^-[\d.,\s]`)

// shieldNegativeNumbers replaces the hyphen of a negative number with U+2212, so that pflag does not take it for a flag.
func shieldNegativeNumbers(command *cobra.Command, args []string) []string {
	shielded := append([]string{}, args...) // never nil, which cobra would take for os.Args
	end := slices.Index(args, "--")
	if end < 0 {
		end = len(args)
	}
	for i, arg := range args[:end] {
		isFlagValue := i > 0 && takesValue(command, args[i-1])
		if negativeNumber().MatchString(arg) && !isFlagValue {
			shielded[i] = "−" + arg[1:]
		}
	}
	return shielded
}

// takesValue reports whether arg is a flag whose value is the next argument.
func takesValue(command *cobra.Command, arg string) bool {
	var flag *pflag.Flag
	if name, isLong := strings.CutPrefix(arg, "--"); isLong {
		flag = command.Flags().Lookup(name)
	} else if len(arg) == 2 && arg[0] == '-' {
		flag = command.Flags().ShorthandLookup(arg[1:])
	}
	return flag != nil && flag.NoOptDefVal == ""
}
