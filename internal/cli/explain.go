package cli

import (
	"errors"
	"math"

	"github.com/spf13/cobra"

	"bcd35/cpu"
	"bcd35/internal/calc/keyboard"
	"bcd35/internal/explain"
	"bcd35/internal/explain/page"
	"bcd35/internal/host/text"
)

type explainOptions struct {
	literal, why bool
	html         string
}

func (a *app) explainCommand() *cobra.Command {
	var o explainOptions
	c := &cobra.Command{
		Use:   "explain WORD...",
		Short: "Tell how the last key got its result",
		Long: `Tell how the last key got its result: each phase of its work, with the cycles that it took
and the numbers that were in the registers. It ends with the true value, and how many digits
are right. The words are those of eval.`,
		Example: `  bcd35 explain 150 cos
  bcd35 explain --why 20 sin
  bcd35 explain --html cos.html 150 cos
  bcd35 explain --json 35 ln
  bcd35 explain --rom binary 41 sin`,
		Args:              arguments(1, math.MaxInt),
		ValidArgsFunction: cobra.FixedCompletions(keyboard.Vocabulary(), cobra.ShellCompDirectiveNoFileComp),
		RunE:              func(_ *cobra.Command, args []string) error { return a.explain(args, o) },
	}
	c.Flags().BoolVar(&o.why, "why", false, "add the reason that each phase works, and its picture")
	c.Flags().StringVar(&o.html, "html", "", "write a web page that steps through the key to `FILE`, in place of the text")
	addKeysFlag(c, &o.literal)
	a.addROMFlag(c)
	a.addJSONFlag(c)
	return c
}

func (a *app) explain(args []string, o explainOptions) error {
	s, err := a.newSession(argumentScript(args, o.literal))
	if err != nil {
		return err
	}
	outputs, err := a.create(o.html)
	if err != nil {
		return err
	}

	key, fault := s.pressToExplain()
	if key != nil {
		write(outputs[0], func() string { return page.Render(*key) })
		if err := a.commit(); err != nil {
			return err
		}
	}
	if fault != nil {
		return fault
	}
	switch {
	case a.json:
		s.printStoryJSON(key.Story(), explain.Judge(s.job, s.calculator.X()))
	case o.html == "":
		s.printStory(key.Title(), key.Story(), explain.Judge(s.job, s.calculator.X()), o.why)
	case !outputs[0].IsStandardOutput():
		s.printf("Wrote %s: open it in a browser.\n", text.Printable(o.html))
	}
	return s.status()
}

// pressToExplain presses the script's words, and returns the last key. If the ROM fails to finish a key,
// it returns that one along with the error.
func (s *session) pressToExplain() (*explain.KeyRun, error) {
	key := explain.RunKey(&s.calculator, s.job)
	key.IsPowerOn = true
	if key.Fault != nil {
		return &key, atPowerOn(key.Fault)
	}
	err := s.pressScript(func(bool) error {
		key = explain.RunKey(&s.calculator, s.job)
		return key.Fault
	}, nil)
	switch {
	case err != nil && key.Fault == nil:
		return nil, err
	case key.IsPowerOn:
		return nil, errors.New("there is no key to explain; try bcd35 explain 150 cos")
	}
	return &key, err
}

type explainedPhase struct {
	Phase     string        `json:"phase"`
	From      int           `json:"from"`
	To        int           `json:"to"`
	Says      string        `json:"says"`
	Equations []string      `json:"equations"`
	Remarks   []string      `json:"remarks"`
	Why       string        `json:"why"`
	Verdict   *judgedResult `json:"verdict,omitempty"`
}

type judgedResult struct {
	True          string `json:"true"`
	CorrectDigits int    `json:"correct_digits"`
}

func (s *session) printStoryJSON(story *explain.Story, verdict *explain.Verdict) {
	for i, phase := range story.Phases {
		out := explainedPhase{phase.Name, phase.From, phase.To, phase.Says, []string{}, []string{}, phase.Why, nil}
		if i == len(story.Phases)-1 && verdict != nil && verdict.True != "" {
			out.Verdict = &judgedResult{verdict.True, verdict.CorrectDigits}
		}
		for _, line := range phase.Lines {
			if line.IsEquation {
				out.Equations = append(out.Equations, line.Text)
			} else {
				out.Remarks = append(out.Remarks, line.Text)
			}
		}
		_ = s.printJSON(out) // a failure stays in the writer
	}
	if story.LimitNotice != "" {
		s.warn(story.LimitNotice)
	}
}

func (s *session) printStory(title string, story *explain.Story, verdict *explain.Verdict, why bool) {
	s.printf("%s takes %d cycles: %.2f s at the HP-35's speed.\n", title, story.Cycles, float64(story.Cycles)/cpu.Hertz)
	s.printf("\n%s", story.Transcript(lineWidth, why))
	if story.LimitNotice != "" {
		s.printParagraph(story.LimitNotice)
	}
	if verdict != nil {
		s.printParagraph(verdict.Sentence)
	}
}
