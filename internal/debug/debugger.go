// Package debug is the debugger without its screen: a timeline of every key pressed, a cursor that moves
// both ways through it, stops (breakpoints and watchpoints), a profile, and typed commands.
package debug

import (
	"fmt"
	"math"

	"bcd35/cpu"
	"bcd35/internal/calc"
	"bcd35/internal/calc/function"
	"bcd35/internal/calc/keyboard"
	"bcd35/internal/explain"
)

// A Debugger is a calculator with its history. It is not safe for concurrent use.
type Debugger struct {
	// Speed is in instructions a second, or 0 for full. The host calls Advance at that pace.
	Speed int
	// Message is one line about the latest action, and Report is a longer answer.
	Message string
	Report  []string
	// Focus is the index of the source line that the user has moved to, or -1 for the next instruction's.
	Focus int

	rom        *calc.ROM
	timeline   timeline
	cursor     point
	queue      queue
	direction  int  // of the run in progress: 1, -1 or 0
	paused     bool // by :pause, so a new key stops at its first instruction
	everEdited bool // :set has changed the machine since the ROM was loaded

	raceOf   func(Calculation) Race
	overtime int // cycles that the race has run on past the end of the key at the cursor, or noOvertime

	stops          []*stop
	lastStopNumber int // the number given to the latest one
	commands       []Command
	replaceFile    func() error // writes over a file, if the next command is yes
	search         string       // the text that find last found
	replayed       replayed
}

// New switches a calculator on.
func New(rom *calc.ROM) *Debugger {
	d := &Debugger{rom: rom}
	d.commands = d.builtinCommands()
	d.timeline.powerOn(rom)
	d.moveTo(d.timeline.present())
	return d
}

// ROM returns the ROM that is running.
func (d *Debugger) ROM() *calc.ROM { return d.rom }

// A Moment is what there is to show at the cursor. It depends on the point in time alone.
type Moment struct {
	calc.Calculator
	ID          KeyID      // of the key
	Previous    cpu.State  // an instruction earlier
	StackAtRest calc.Stack // the latest values at rest
	KeyName     string
	Key         keyboard.Key
	PowerOn     bool
	Length      int    // of the key, in cycles
	AtRest      bool   // the key has finished
	InPast      bool   // more has been recorded
	Altered     bool   // :set has changed the machine inside this key
	Notice      string // what the finished key did that may surprise
	NoKeyYet    bool   // there is no key to show: the calculator has just been switched on, or resumed
	Fault       error  // the machine stopped here
	Job         function.Calculation
}

// Now returns the moment at the cursor.
func (d *Debugger) Now() Moment {
	r := d.timeline.record(d.cursor.key)
	m := Moment{
		Calculator:  r.at(d.cursor.cycle),
		ID:          d.idOf(d.cursor.key),
		Previous:    d.stateBefore(d.cursor),
		StackAtRest: r.before,
		KeyName:     d.keyName(d.cursor.key),
		Key:         r.key,
		PowerOn:     d.cursor.key == 0,
		Length:      r.length(),
		InPast:      !d.atPresent(),
		Altered:     r.isAltered(),
		Job:         r.job,
	}
	if d.cursor.cycle == r.length() {
		m.Fault, m.AtRest = r.fault, r.fault == nil
		if m.AtRest {
			m.StackAtRest, m.Notice = m.Stack(), r.notice.Text
			m.NoKeyYet = d.isResumed(d.cursor.key) || m.PowerOn && !m.InPast && !d.everEdited
			if m.Improper && m.Notice == "" {
				m.Notice = r.job.WhyImproper()
			}
		}
	}
	return m
}

func (d *Debugger) keyName(key int) string {
	switch r := d.timeline.record(key); {
	case key == 0:
		return "power-on"
	case d.isResumed(key):
		return "resumed"
	case r.job.Function != nil:
		return r.job.Function.Name
	default:
		return r.key.String()
	}
}

func (d *Debugger) isResumed(key int) bool {
	return key > 0 && key <= d.timeline.resumed && d.timeline.record(key).fault == nil
}

// A Calculation is a recorded key that calculated something.
type Calculation struct {
	explain.KeyRun
	ID    KeyID
	Cycle int // on the clock of the race; it is math.MaxInt once the key and any race have finished
}

// A KeyID is equal for two keys only if they are the same press, unchanged since.
type KeyID struct{ key, revision int }

// LatestCalculation returns the latest one at or before the cursor, if there has been one.
func (d *Debugger) LatestCalculation() (Calculation, bool) {
	key := d.timeline.record(d.cursor.key).latestJob
	if key == 0 || key < d.timeline.first {
		return Calculation{}, false
	}
	run := d.calculationOf(key)
	if key == d.cursor.key && (d.inOvertime() || d.cursor != d.timeline.endOf(key)) {
		run.Cycle = d.raceCycle()
	}
	return run, true
}

func (d *Debugger) calculationOf(key int) Calculation {
	r := d.timeline.record(key)
	pressed := explain.KeyRun{Job: r.job, After: r.result(), Replay: r.replay, Fault: r.fault, Altered: r.isAltered()}
	return Calculation{pressed, d.idOf(key), math.MaxInt}
}

func (d *Debugger) idOf(key int) KeyID { return KeyID{key, d.timeline.revision} }

// replayed holds what has been found by replaying one key, which can take a million cycles and is needed for every frame.
type replayed struct {
	id      KeyID
	story   *explain.Story
	profile *Profile
}

func (d *Debugger) replayOf(key int) replayed {
	if id := d.idOf(key); id != d.replayed.id {
		d.replayed = replayed{id, d.calculationOf(key).Story(), new(Profile)}
		d.timeline.record(key).replay(d.replayed.profile.Watch)
	}
	return d.replayed
}

// Story returns the story of the whole key at the cursor.
func (d *Debugger) Story() *explain.Story { return d.replayOf(d.cursor.key).story }

// Profile returns the profile of the whole key at the cursor.
func (d *Debugger) Profile() *Profile { return d.replayOf(d.cursor.key).profile }

// stateBefore returns the machine one instruction before p.
func (d *Debugger) stateBefore(p point) cpu.State { return d.timeline.at(d.timeline.moved(p, -1)).CPU }

func (d *Debugger) moveTo(p point) { d.cursor, d.Focus, d.overtime = p, -1, noOvertime }

func (d *Debugger) say(format string, args ...any) { d.Message = fmt.Sprintf(format, args...) }

// Dismiss clears what the latest action said.
func (d *Debugger) Dismiss() { d.Message, d.Report, d.replaceFile = "", nil, nil }
