package cli

import (
	"errors"
	"fmt"
	"math"
	"strings"

	"github.com/spf13/cobra"

	"bcd35/cpu"
	"bcd35/internal/calc"
	"bcd35/internal/calc/keyboard"
	"bcd35/internal/explain"
	"bcd35/internal/host/text"
)

func (a *app) explainCommand() *cobra.Command {
	var literal bool
	c := &cobra.Command{
		Use:   "explain WORD...",
		Short: "Tell how the last key got its result",
		Long: `Tell how the last key got its result: each phase of its work, with the cycles that it took
and the numbers that were in the registers. The words are those of eval.`,
		Example: `  bcd35 explain 150 cos
  bcd35 explain --json 35 ln
  bcd35 explain --rom binary 41 sin`,
		Args:              arguments(1, math.MaxInt),
		ValidArgsFunction: cobra.FixedCompletions(keyboard.Vocabulary(), cobra.ShellCompDirectiveNoFileComp),
		RunE:              func(_ *cobra.Command, args []string) error { return a.explain(args, literal) },
	}
	addKeysFlag(c, &literal)
	a.addROMFlag(c)
	a.addJSONFlag(c)
	return c
}

func (a *app) explain(args []string, literal bool) error {
	rom, err := a.loadROM()
	if err != nil {
		return err
	}
	s := session{app: a, script: argumentScript(args, literal), calculator: calc.New(rom)}
	if err := s.calculator.Finish(); err != nil {
		return failed(fmt.Errorf("at power-on: %w", err))
	}
	var told *explain.Story
	finish := func(isLast bool) (err error) {
		if !isLast {
			return s.calculator.Finish()
		}
		told, err = explain.Tell(&s.calculator)
		return err
	}
	for {
		words, err := s.script.Next()
		if err != nil {
			return err
		}
		if words == nil {
			break
		}
		if _, err := s.pressLine(words, finish); err != nil {
			return err
		}
	}
	switch {
	case told == nil:
		return errors.New("there is no key to explain; try bcd35 explain 150 cos")
	case a.json:
		s.printStoryJSON(told)
	default:
		s.printStory(told)
	}
	return s.status()
}

type explainedPhase struct {
	Phase     string   `json:"phase"`
	From      int      `json:"from"`
	To        int      `json:"to"`
	Says      string   `json:"says"`
	Equations []string `json:"equations"`
	Remarks   []string `json:"remarks"`
}

func (s *session) printStoryJSON(told *explain.Story) {
	for _, phase := range told.Phases {
		out := explainedPhase{phase.Name, phase.From, phase.To, phase.Says, []string{}, []string{}}
		for _, line := range phase.Lines {
			if line.IsEquation {
				out.Equations = append(out.Equations, line.Text)
			} else {
				out.Remarks = append(out.Remarks, line.Text)
			}
		}
		_ = s.printJSON(out) // a failure stays in the writer
	}
	if told.Limit != "" {
		s.warn(told.Limit)
	}
}

func (s *session) printStory(told *explain.Story) {
	const width = terminalWidth - 1
	title := "The key " + keyboard.Key(s.calculator.CPU.Key).String()
	switch {
	case s.job.Function != nil && s.calculator.ROM.Path == "":
		title = s.job.String()
	case s.job.Function != nil: // a user's ROM may have given the key another meaning
		title = "The key " + s.job.Function.Name
	}
	s.printf("%s takes %d cycles: %.2f s at the HP-35's speed.\n", title, told.Cycles, float64(told.Cycles)/cpu.Hertz)

	nameWidth := len("phase")
	for _, phase := range told.Phases {
		nameWidth = max(nameWidth, min(20, len(phase.Name)))
	}
	s.printf("\n%-*s cycles\n", nameWidth, "phase")
	for _, phase := range told.Phases {
		margin := fmt.Sprintf("%-*s %6d  ", nameWidth, text.Printable(phase.Name), phase.To-phase.From)
		paragraph := func(lines []string) {
			for _, line := range lines {
				s.printf("%s%s\n", margin, line)
				margin = strings.Repeat(" ", nameWidth+len(" cycles  "))
			}
		}
		room := width - nameWidth - len(" cycles  ")
		paragraph(text.Wrap(phase.Says+".", room))
		for _, line := range phase.Lines {
			paragraph(line.Wrapped(room))
		}
	}
	if told.Limit != "" {
		s.printf("\n%s\n", strings.Join(text.Wrap(told.Limit, width), "\n"))
	}
}
