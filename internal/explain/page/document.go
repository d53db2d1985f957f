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

// A document is the data of the template.
type document struct {
	Title   string
	Facts   string
	Notices []string // what went wrong, or is left out
	Subject *lane
	Stepper timeline
	Race    timeline // it has no Lanes if there is no race
	Winner  string

	IsArithmetic bool // the race is over a key that needs no CORDIC

	Registers []string
	Data      data
	Style     template.CSS
	Script    template.JS

	limits
	shapes stringTable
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

// A timeline is the cycles that one set of buttons and its slider move through.
type timeline struct {
	Lanes         []*lane
	Cycles        int
	Phases, Turns []int // the cycles that its buttons stop at
	IsRace        bool
}

func newDocument(subject *run, runners []*run, l limits) *document {
	d := &document{limits: l, Style: template.CSS(style), Script: template.JS(script), Data: data{Hertz: cpu.Hertz}}
	d.Title = strings.NewReplacer(" / ", " ÷ ", "sqrt ", "√").Replace(withSigns(subject.Title()))
	d.Data.Recording, d.Registers = d.record(subject), usedRegisters(subject.states)
	d.Subject = d.lane(subject)
	d.Stepper = newTimeline(d.Subject)
	d.Facts = fmt.Sprintf("The %s ROM takes %s, at the HP-35’s speed.", d.Subject.Name, d.Subject.Time)
	if subject.Fault != nil {
		d.Facts = fmt.Sprintf("The %s ROM ran for %s, at the HP-35’s speed.", d.Subject.Name, d.Subject.Time)
	}
	if runners != nil {
		var lanes []*lane
		for _, r := range runners {
			if r == subject {
				lanes = append(lanes, d.Subject)
			} else {
				lanes = append(lanes, d.lane(r))
			}
		}
		d.Race, d.IsArithmetic = newTimeline(lanes...), subject.Job.Function.IsArithmetic
		d.Winner = explain.Winner(lanes[0].finish(), lanes[1].finish())
	}
	d.addNotices(subject)
	return d
}

func (l *lane) finish() explain.RaceTime {
	return explain.RaceTime{Name: "The " + l.Name + " ROM", Cycles: l.Cycles}
}

func (d *document) addNotices(r *run) {
	add := func(applies bool, notice string) {
		if applies {
			d.Notices = append(d.Notices, text.Printable(notice))
		}
	}
	add(r.Fault != nil, fmt.Sprintf("There is no result. The processor was stopped: %v.", r.Fault))
	add(r.After.Improper, "There is no result, because "+r.Job.WhyImproper()+".")
	add(r.Altered, "The debugger’s set changed the machine during this key, so its lines may not add up.")
	add(r.story.LimitNotice != "", r.story.LimitNotice)
	recorded := d.Data.Recording.lastCycle()
	add(recorded < r.story.Cycles, fmt.Sprintf("This page is cut short: it has the registers for the first %s only.", cycles(recorded)))
	add(d.isCut, "This page is cut short: long texts are shortened, and pictures of many steps stand still.")
}

func (d *document) lane(r *run) *lane {
	story := r.story
	l := &lane{Name: r.After.ROM.ShortName(), Time: timeOf(story.Cycles), Cycles: story.Cycles}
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
	main := story.MainPhase()
	for i := range story.Phases {
		source := &story.Phases[i]
		p := d.phase(source)
		p.Number, l.turns = i+1, append(l.turns, d.turnsOf(source, story)...)
		if source == main {
			l.Main = p
		}
		l.Phases = append(l.Phases, p)
	}
	return l
}

func (d *document) phase(source *explain.Phase) *phase {
	p := &phase{From: source.From, To: source.To, Cycles: source.To - source.From, Time: cycles(source.To - source.From)}
	p.Name, p.Says, p.Why = d.text(source.Name), typeset(d.text(source.Says)), typeset(d.text(source.Why))
	for i := range source.Lines {
		switch l := &source.Lines[i]; {
		case l.IsWork:
		case l.IsEquation:
			p.Lines = append(p.Lines, line{typesetEquation(d.text(l.Shown())), true, l.Cycle})
		default:
			p.Lines = append(p.Lines, line{typeset(d.text(l.Text)), false, l.Cycle})
		}
	}
	for _, row := range source.Working() {
		row.Digits, row.Note = d.text(row.Digits), withSigns(d.text(row.Note))
		p.Working = append(p.Working, row)
	}
	if source.Picture != nil {
		p.Figure = d.figure(source.Picture)
	}
	return p
}

// turnsOf returns the cycles inside a phase that the buttons for turns stop at. Those are the steps of its
// picture and its working or, if it has none, the rows of its table or the laps of its loops.
func (d *document) turnsOf(p *explain.Phase, story *explain.Story) []int {
	isOutside := func(cycle int) bool { return cycle <= p.From || cycle >= p.To }
	isStill := p.Picture != nil && len(p.Picture.Frames) == 1 && p.Working() == nil
	if steps := slices.DeleteFunc(p.StepCycles(), isOutside); len(steps) > 0 && !isStill {
		return steps
	}
	var turns []int
	for _, row := range story.Steps.Rows {
		turns = append(turns, row.Cycle)
	}
	for _, lap := range story.Loops {
		if lap.Cycle > d.Data.Recording.lastCycle() {
			break
		}
		turns = append(turns, lap.Cycle)
	}
	return slices.DeleteFunc(turns, isOutside)
}

func newTimeline(lanes ...*lane) timeline {
	c := timeline{Lanes: lanes, IsRace: len(lanes) > 1}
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
func (d *document) text(raw string) string {
	const shortest = 20 // a register's digits are never cut
	short := text.Shorten(raw, max(d.maxCharacters, shortest))
	d.isCut = d.isCut || short != raw
	return text.Printable(short)
}

func cycles(n int) string { return text.Counted(n, "cycle") }

func timeOf(n int) string { return fmt.Sprintf("%s, or %.2f\u00a0s", cycles(n), float64(n)/cpu.Hertz) }
