package page

import (
	"fmt"
	"html/template"
	"slices"
	"strings"

	"bcd35/cpu"
	"bcd35/internal/explain"
	"bcd35/internal/host/text"
)

// A sheet is all that the template sets.
type sheet struct {
	Title   string
	Facts   string
	Notices []string // what went wrong, or is left out
	Subject *lane
	Stepper clock
	Race    clock // it has no Lanes if there is no race
	Winner  string

	IsArithmetic bool // the race is over a key that needs no CORDIC

	Registers []string
	Data      data
	Style     template.CSS
	Script    template.JS

	limits
	shapes pool
	isCut  bool
}

// data is what the script reads. page.js has the same types.
type data struct {
	Recording recording `json:"recording"`
	Films     []film    `json:"films"`
	Hertz     int       `json:"hertz"`
}

// A lane is one ROM's run of the key.
type lane struct {
	Name, Time string
	Cycles     int
	Result     string
	Verdict    *explain.Verdict
	Judged     template.HTML // its sentence
	Phases     []*phase
	Main       *phase // its figure stands for the whole key

	turns []int
}

type phase struct {
	Number, From, To, Cycles int
	Name, Time               string
	Says, Why                template.HTML
	Lines                    []line
	Figure                   *figure
	Working                  []explain.WorkRow
}

type line struct {
	Text       template.HTML
	IsEquation bool
	Cycle      int
}

// A clock is the time that a set of controls moves through.
type clock struct {
	Lanes         []*lane
	Cycles        int
	Phases, Turns []int // the cycles that its buttons stop at
	IsRace        bool
}

func newSheet(subject *run, runners []*run, l limits) *sheet {
	s := &sheet{limits: l, Style: template.CSS(style), Script: template.JS(script), Data: data{Hertz: cpu.Hertz}}
	s.Title = strings.NewReplacer(" / ", " ÷ ", "sqrt ", "√").Replace(withSigns(subject.Title()))
	s.Data.Recording, s.Registers = s.record(subject), usedRegisters(subject.states)
	s.Subject = s.lane(subject)
	s.Stepper = newClock(s.Subject)
	s.Facts = fmt.Sprintf("The %s ROM takes %s, at the HP-35’s speed.", s.Subject.Name, s.Subject.Time)
	if subject.Fault != nil {
		s.Facts = fmt.Sprintf("The %s ROM ran for %s, at the HP-35’s speed.", s.Subject.Name, s.Subject.Time)
	}
	if runners != nil {
		lanes := []*lane{s.Subject, s.Subject}
		rival := 1 - slices.Index(runners, subject)
		lanes[rival] = s.lane(runners[rival])
		s.Race, s.IsArithmetic = newClock(lanes...), subject.Job.Function.IsArithmetic
		s.Winner = explain.Winner(lanes[0].finish(), lanes[1].finish())
	}
	s.addNotices(subject)
	return s
}

func (l *lane) finish() explain.Finish {
	return explain.Finish{Name: "The " + l.Name + " ROM", Cycles: l.Cycles}
}

func (s *sheet) addNotices(r *run) {
	add := func(applies bool, notice string) {
		if applies {
			s.Notices = append(s.Notices, text.Printable(notice))
		}
	}
	add(r.Fault != nil, fmt.Sprintf("There is no result. The processor was stopped: %v.", r.Fault))
	add(r.After.Improper, "There is no result, because "+r.Job.WhyImproper()+".")
	add(r.Altered, "The debugger’s set changed the machine during this key, so its lines may not add up.")
	add(r.story.Limit != "", r.story.Limit)
	recorded := s.Data.Recording.lastCycle()
	add(recorded < r.story.Cycles, fmt.Sprintf("This page is cut short: it has the registers for the first %s only.", cycles(recorded)))
	add(s.isCut, "This page is cut short: long texts are shortened, and pictures of many steps stand still.")
}

func (s *sheet) lane(r *run) *lane {
	told := r.story
	l := &lane{Name: r.After.ROM.ShortName(), Time: timeOf(told.Cycles), Cycles: told.Cycles}
	switch {
	case r.Fault != nil, r.After.Improper:
		l.Result = "no result"
	case r.Job.Function == nil:
		l.Result = strings.TrimSpace(r.After.CPU.Display())
	default:
		l.Result = withSigns(r.After.X().String())
	}
	if r.HasResult() {
		l.Verdict = explain.Judge(r.Job, r.After.X())
	}
	if l.Verdict != nil {
		l.Judged = typeset(l.Verdict.Sentence)
	}
	main := told.MainPhase()
	for i := range told.Phases {
		source := &told.Phases[i]
		p := s.phase(source)
		p.Number, l.turns = i+1, append(l.turns, s.turnsOf(source, told)...)
		if source == main {
			l.Main = p
		}
		l.Phases = append(l.Phases, p)
	}
	return l
}

func (s *sheet) phase(source *explain.Phase) *phase {
	p := &phase{From: source.From, To: source.To, Cycles: source.To - source.From, Time: cycles(source.To - source.From)}
	p.Name, p.Says, p.Why = s.text(source.Name), typeset(s.text(source.Says)), typeset(s.text(source.Why))
	for i := range source.Lines {
		switch l := &source.Lines[i]; {
		case l.IsWork:
		case l.IsEquation:
			p.Lines = append(p.Lines, line{typesetEquation(s.text(l.Shown())), true, l.Cycle})
		default:
			p.Lines = append(p.Lines, line{typeset(s.text(l.Text)), false, l.Cycle})
		}
	}
	for _, row := range source.Working() {
		row.Digits, row.Note = s.text(row.Digits), withSigns(s.text(row.Note))
		p.Working = append(p.Working, row)
	}
	if source.Picture != nil {
		p.Figure = s.figure(source.Picture)
	}
	return p
}

// turnsOf returns the cycles at which a phase has made a step. Where it has something to show, those are the steps that can be seen.
func (s *sheet) turnsOf(p *explain.Phase, told *explain.Story) (turns []int) {
	add := func(cycle int) {
		if cycle > p.From && cycle < p.To {
			turns = append(turns, cycle)
		}
	}
	if p.Picture != nil && len(p.Picture.Frames) > 1 {
		for _, frame := range p.Picture.Frames {
			add(frame.Cycle)
		}
	}
	for _, l := range p.Lines {
		if l.IsWork {
			add(l.Cycle)
		}
	}
	if turns != nil {
		return turns
	}
	for _, row := range told.Steps.Rows {
		add(row.Cycle)
	}
	for _, lap := range told.Loops {
		if lap.Cycle > s.Data.Recording.lastCycle() {
			break
		}
		add(lap.Cycle)
	}
	return turns
}

func newClock(lanes ...*lane) clock {
	c := clock{Lanes: lanes, IsRace: len(lanes) > 1}
	for _, l := range lanes {
		c.Cycles, c.Turns = max(c.Cycles, l.Cycles), append(c.Turns, l.turns...)
		for _, p := range l.Phases {
			c.Phases = append(c.Phases, p.From, p.To)
		}
	}
	c.Phases = slices.Compact(slices.Sorted(slices.Values(c.Phases)))
	c.Turns = slices.Compact(slices.Sorted(slices.Values(append(c.Turns, c.Phases...))))
	return c
}

// text makes a text from the ROM's source printable, and keeps it within the limit.
func (s *sheet) text(raw string) string {
	const shortest = 20 // a register's digits are never cut
	short := text.Shorten(raw, max(s.characters, shortest))
	s.isCut = s.isCut || short != raw
	return text.Printable(short)
}

func cycles(n int) string { return text.Counted(n, "cycle") }

func timeOf(n int) string { return fmt.Sprintf("%s, or %.2f\u00a0s", cycles(n), float64(n)/cpu.Hertz) }
