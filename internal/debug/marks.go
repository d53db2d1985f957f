package debug

import (
	"cmp"
	"slices"
)

// This file moves the cursor by the marks in a key's story: its phases, and its CORDIC steps or loops.

// maxKeysSearched keeps one move quick, since the story of each key on the way has to be worked out.
const maxKeysSearched = 300

func (d *Debugger) stepPhases(n int) {
	d.stepMarks(n, "phase", func(key int) (cycles []int) {
		for _, phase := range d.replayOf(key).story.Phases {
			cycles = append(cycles, phase.From)
		}
		return cycles
	})
}

func (d *Debugger) stepCORDIC(n int) {
	if d.rom.HasProbes() {
		d.stepMarks(n, "CORDIC step", d.stepCycles)
		return
	}
	d.stepMarks(n, "turn of a loop", d.stepCycles)
	for _, lap := range d.Story().Loops {
		if lap.Cycle == d.cursor.cycle && d.Message == "" {
			d.say("Once more round the loop at %s. With no probes, a step is a turn of any loop.", lap.Top)
		}
	}
}

func (d *Debugger) stepCycles(key int) (cycles []int) {
	if d.timeline.record(key).job.Function == nil {
		return nil
	}
	if d.raceOf != nil {
		return d.raceOf(d.calculationOf(key)).Steps
	}
	story := d.replayOf(key).story
	for _, row := range story.Steps.Rows {
		cycles = append(cycles, row.Cycle)
	}
	for _, lap := range story.Loops {
		cycles = append(cycles, lap.Cycle)
	}
	return cycles
}

// stepMarks moves over n of the cycles that marks gives for each key. Past the last one is the present.
func (d *Debugger) stepMarks(n int, what string, marks func(key int) []int) {
	direction, left := cmp.Compare(n, 0), max(n, -n)
	start := point{d.cursor.key, d.raceCycle()}
	target := start
	for key := start.key; key >= d.timeline.oldestKey() && key <= d.timeline.last(); key += direction {
		if (key-start.key)*direction == maxKeysSearched {
			d.say("Moved %d keys, which is the most at a time.", maxKeysSearched)
			d.jump(d.timeline.endOf(key))
			return
		}
		cycles := slices.Compact(slices.Clone(marks(key)))
		if direction < 0 {
			slices.Reverse(cycles)
		}
		for _, cycle := range cycles {
			if key == start.key && (cycle-start.cycle)*direction <= 0 {
				continue
			}
			target = point{key, cycle}
			left--
			if left == 0 {
				d.jumpInRace(target)
				return
			}
		}
	}
	if direction > 0 {
		d.jump(d.timeline.present())
		return
	}
	d.say("There is no earlier %s.", what)
	d.jumpInRace(target)
}
