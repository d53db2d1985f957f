package cli

import (
	"errors"
	"fmt"
	"math"
	"path/filepath"
	"strconv"
	"strings"

	"bcd35/bcd"
	"bcd35/internal/compare/cordic2"
	"bcd35/internal/compare/design"
	"bcd35/internal/host/text"
)

// request reads the flags that say what is to be designed. given reports whether a flag was typed.
func (o designOptions) request(given func(flag string) bool) (design.Request, error) {
	r := design.Request{Method: design.Method(o.method), Turns: o.angle == "turns", ExactBits: o.bits}
	switch {
	case r.Method != design.ByCORDIC && r.Method != design.ByTable:
		return r, fmt.Errorf("--method %s: give cordic or table", text.Quote(o.method))
	case given("angle") && o.angle != "radians" && o.angle != "turns":
		return r, fmt.Errorf("--angle %s: give radians or turns", text.Quote(o.angle))
	case r.Method == design.ByTable && o.angle == "radians":
		return r, errors.New("--angle radians does not go with --method table, whose angles are turns")
	case given("bits") && (o.bits < design.LeastBits || o.bits > cordic2.WidestBits):
		return r, fmt.Errorf("--bits must be from %d to %d, not %d", design.LeastBits, cordic2.WidestBits, o.bits)
	case o.target == "":
		return r, fmt.Errorf("give the error to meet, %s, as in: bcd35 design --error 1e-6", r.Method.Range())
	}
	var isNumber bool
	if r.Error, isNumber = readTarget(o.target); !isNumber {
		return r, fmt.Errorf("--error %s: it is not a number; give one %s", text.Quote(o.target), r.Method.Range())
	}
	if err := r.Method.CheckError(r.Error); err != nil {
		return r, fmt.Errorf("--error %s: %w", text.Quote(o.target), err)
	}
	return r, nil
}

// readTarget reads an error as other numeric flags are read, or as a whole power of two.
// One too large for a float64 becomes infinite, and one too small stays above zero, so that each gets the right refusal.
func readTarget(word string) (target float64, isNumber bool) {
	if power, isPower := strings.CutPrefix(word, "2^"); isPower {
		n, err := strconv.ParseInt(strings.Replace(power, "−", "-", 1), 10, 16)
		return max(math.Ldexp(1, int(n)), math.SmallestNonzeroFloat64), !errors.Is(err, strconv.ErrSyntax)
	}
	plain, err := plainFlagNumber(word)
	if err != nil {
		return 0, false
	}
	_, _, err = bcd.ParseNumber(plain)
	target, _ = strconv.ParseFloat(plain, 64)
	if errors.Is(err, bcd.ErrRange) && target == 0 && !math.Signbit(target) {
		target = math.SmallestNonzeroFloat64
	}
	return target, !errors.Is(err, bcd.ErrSyntax)
}

// checkOutputs refuses files and names that cannot be written, or that do not go together.
func (o designOptions) checkOutputs(json bool) error {
	if err := design.CheckName(o.name); err != nil {
		return fmt.Errorf("--name %s: %w", text.Quote(o.name), err)
	}
	if err := design.CheckHeader(o.headerBase()); err != nil && o.c != "" {
		return fmt.Errorf("--header %s: %w", text.Quote(o.header), err)
	}
	table := design.Method(o.method) == design.ByTable
	switch {
	case o.header == "-" && o.c != "":
		return errors.New("--header - does not go with --c, which includes the header by its name; give the header a file")
	case table && o.verilog != "":
		return errors.New("--verilog does not go with --method table; only CORDIC is written as Verilog")
	case table && o.plot != "":
		return errors.New("--plot does not go with --method table, which has no iterations to draw")
	}
	return o.plot.check(json)
}

// headerBase returns the name by which the C file includes its header, if it has one.
func (o designOptions) headerBase() string {
	if o.header == "" {
		return ""
	}
	return filepath.Base(o.header)
}
