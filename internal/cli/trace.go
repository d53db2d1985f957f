package cli

import (
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"bcd35/internal/calc/keyboard"
	"bcd35/internal/compare/method"
	"bcd35/internal/debug"
	"bcd35/internal/explain"
	"bcd35/internal/host/text"
)

// errStopTrace ends a trace early, at its limit or after a failed write. It is not itself reported:
// Main finds a failed write when it flushes.
var errStopTrace = exit{status: 0}

const microcodeView = "microcode"

type tracer struct {
	session
	all, literal, profiling bool
	limit, printed          int
	view                    string
	method                  *method.Method // of the view, unless that is microcode
	options                 method.Options
	profile                 debug.Profile
}

func (a *app) traceCommand() *cobra.Command {
	t := &tracer{session: session{app: a}}
	c := &cobra.Command{
		Use:   "trace [WORD...]",
		Short: "Print each instruction of a key, or its CORDIC steps",
		Long: `Print each instruction of the last key, with what it changed.
With no words, trace power-on. The words are those of eval.`,
		Example: `  bcd35 trace 2 3 +
  bcd35 trace --view decimal 41 sin
  bcd35 trace --view binary --iterations 12 41 sin
  bcd35 trace --profile 2 ln`,
		ValidArgsFunction: cobra.FixedCompletions(keyboard.Vocabulary(), cobra.ShellCompDirectiveNoFileComp),
		RunE: func(c *cobra.Command, args []string) error {
			if err := t.check(c); err != nil {
				return err
			}
			return t.run(args)
		},
	}
	c.Flags().BoolVar(&t.all, "all", false, "trace every key, not only the last")
	c.Flags().IntVar(&t.limit, "limit", 0, "stop after `N` instructions or steps")
	c.Flags().StringVar(&t.view, "view", microcodeView, "`VIEW`: microcode, decimal, binary, or another method of compare")
	c.Flags().BoolVar(&t.profiling, "profile", false, "print cycles by routine instead")
	offer(c, "view", append([]string{microcodeView}, method.Names(method.All)...)...)
	addMethodOptions(c, &t.options)
	addKeysFlag(c, &t.literal)
	a.addROMFlag(c)
	a.addJSONFlag(c)
	return c
}

func (t *tracer) check(c *cobra.Command) error {
	t.method, _ = method.Find(t.view)
	switch {
	case t.limit < 0:
		return fmt.Errorf("--limit must not be negative, but is %d", t.limit)
	case t.view != microcodeView && t.method == nil:
		return fmt.Errorf("unknown view %s; the views are microcode %s", text.Quote(t.view), strings.Join(method.Names(method.All), " "))
	case t.profiling && (t.view != microcodeView || c.Flags().Changed("limit")):
		return errors.New("--profile takes no --view or --limit")
	case !c.Flags().Changed("limit"):
		t.limit = -1
	}
	if t.method == nil && t.options != (method.Options{}) {
		t.warn("--iterations, --bits and --trim do not apply to the microcode; they need --view and a method")
	}
	return checkMethodOptions(c, t.options)
}

func (t *tracer) run(args []string) (err error) {
	if t.session, err = t.newSession(argumentScript(args, t.literal)); err != nil {
		return err
	}
	firstLine, err := argumentScript(args, t.literal).Next()
	if err != nil {
		return err
	}
	switch err := t.finishKey(firstLine == nil); { // with no words, power-on is traced
	case errors.Is(err, errStopTrace):
		return err
	case err != nil:
		return atPowerOn(err)
	}
	if err := t.pressScript(func(isLast bool) error { return t.finishKey(isLast || t.all) }, nil); err != nil {
		return err
	}
	if t.profiling {
		t.printProfile()
	}
	return t.status()
}

func (t *tracer) finishKey(shown bool) error {
	switch {
	case !shown:
		return t.calculator.Finish()
	case t.profiling:
		return t.calculator.FinishWatched(t.profile.Watch)
	case t.view == microcodeView:
		return t.traceInstructions()
	}
	return t.traceSteps()
}

// countLine counts one more line, and reports whether it may be printed.
func (t *tracer) countLine() bool {
	t.printed++
	return (t.limit < 0 || t.printed <= t.limit) && t.writeError() == nil
}

func (t *tracer) traceInstructions() error {
	c := &t.calculator
	for c.Working() {
		if !t.countLine() {
			return errStopTrace
		}
		before, cycles := c.CPU, c.Cycles
		err := c.Work(1)
		if c.Cycles > cycles {
			t.printInstruction(c.ROM.Program(), &before, &c.CPU)
		}
		if err != nil {
			return err
		}
	}
	return c.Settle()
}

func (t *tracer) traceSteps() error {
	key := explain.RunKey(&t.calculator, t.job)
	if key.Fault != nil {
		return key.Fault
	}
	if t.job.Function == nil {
		if !t.all {
			t.warn("the last key calculates nothing, so it has no steps")
		}
		return nil
	}
	if err := t.method.Check(t.job.Function); err != nil && !t.all {
		return exit{statusUsage, err}
	}
	runner := t.method.With(t.options)
	for _, unheeded := range runner.Unheeded {
		t.warn(runner.Label + ": " + unheeded)
	}
	if t.method == method.ForROM(t.calculator.ROM) {
		return t.printOutcome(method.Measure(key))
	}
	outcome, err := runner.Trace(t.job)
	if err != nil {
		return err
	}
	return t.printOutcome(outcome)
}

func (t *tracer) printOutcome(o method.Outcome) error {
	if o.NoValueReason != "" {
		if !t.calculator.Improper { // that is reported with its place
			t.warn(o.NoValueReason)
		}
		return nil
	}
	shown := 0
	for shown < len(o.Table.Rows) && t.countLine() {
		shown++
	}
	if t.json {
		for _, step := range jsonSteps(o)[:shown] {
			_ = t.printJSON(step) // a failure stays in the writer
		}
	} else {
		t.printf("%s by %s\n", t.job, o.Label)
		t.printSteps(o, shown)
	}
	switch {
	case shown < len(o.Table.Rows):
		return errStopTrace
	case t.json: // it has no closing line
	case o.StepsBorrowed:
		t.printf("\nresult: %s\n", o.Value)
	case o.Steps == 0:
		t.printf("\nresult: %s, with no steps\n", o.Value)
	default:
		t.printf("\nresult: %s, after %s\n", o.Value, text.Counted(o.Steps, "step"))
	}
	return nil
}

func (t *tracer) printProfile() {
	program := t.calculator.ROM.Program()
	if !t.json {
		t.printf("%s\n", strings.Join(t.profile.Lines(program), "\n"))
		return
	}
	for _, routine := range t.profile.ByRoutine(program) {
		_ = t.printJSON(routine) // a failure stays in the writer
	}
}
