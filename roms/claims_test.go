package roms_test

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"unicode/utf8"

	"pgregory.net/rapid"

	"bcd35/bcd"
	"bcd35/internal/calc/function"
	"bcd35/internal/explain"
	"bcd35/internal/testkit/calctest"
	"bcd35/internal/truth"
	"bcd35/internal/truth/formula"
	"bcd35/roms"
)

// An occasion is one calculation, and what a ROM made of it.
type occasion struct {
	job    function.Calculation
	result bcd.Number
	told   *explain.Story
}

// claims lists words that are true of some calculations only, and how to tell. Their groups are passed to holds.
var claims = []struct {
	words *regexp.Regexp
	holds func(o occasion, groups []string) bool
}{
	{regexp.MustCompile(`The minus was kept aside`), func(o occasion, _ []string) bool { return truth.Float(o.result) < 0 }},
	{regexp.MustCompile(`(Drop|Leave) the minus|negative number has no`), func(o occasion, _ []string) bool { return o.job.X.Negative }},
	{regexp.MustCompile(`Below 1, the logarithm`), func(o occasion, _ []string) bool { return truth.Float(o.job.X) < 1 }},
	{regexp.MustCompile(`Whole turns of 360`), func(o occasion, _ []string) bool { return math.Abs(truth.Float(o.job.X)) >= 360 }},
	{regexp.MustCompile(`Each turn stretched|the stretch cancels|those turns`), func(o occasion, _ []string) bool { return o.hasTurns() }},
	{regexp.MustCompile(`No turn was made|too small for any turn`), func(o occasion, _ []string) bool { return !o.hasTurns() }},
	{regexp.MustCompile(`in line already`), func(o occasion, _ []string) bool { return o.job.X.Exponent == o.job.Y.Exponent }},
	{regexp.MustCompile(`One number is 0`), func(o occasion, _ []string) bool { return o.job.X.Mantissa == 0 || o.job.Y.Mantissa == 0 }},
	{regexp.MustCompile(`shifts right by (\d+) places`), func(o occasion, groups []string) bool {
		gap := o.job.X.Exponent - o.job.Y.Exponent
		return groups[1] == strconv.Itoa(max(gap, -gap))
	}},
	{regexp.MustCompile(`Mirror (\S+)° to (\S+)°: (\w+) stays the same`), func(_ occasion, g []string) bool {
		return formula.Equal(g[3]+"("+g[1]+")", g[3]+"("+g[2]+")")
	}},
	{regexp.MustCompile(`Mirror (\S+)° to (\S+)°: (sin|cos) changes sign`), func(_ occasion, g []string) bool {
		return formula.Equal(g[3]+"("+g[1]+")", "-"+g[3]+"("+g[2]+")")
	}},
	{regexp.MustCompile(`Mirror (\S+)° to (\S+)°: sin and cos swap`), func(_ occasion, g []string) bool {
		return formula.Equal(g[1]+"+"+g[2], "90")
	}},
	{regexp.MustCompile(`Back 90° to (\S+)°: (\S+) becomes (\S+)\.`), func(_ occasion, g []string) bool {
		isPole := strings.Contains(g[2], "tan") && math.Mod(formula.Quick(g[1]), 90) == 0
		return isPole || formula.Equal(g[2]+"("+g[1]+"+90)", g[3]+"("+g[1]+")")
	}},
	{regexp.MustCompile(`The (power|cos) has a minus`), func(o occasion, _ []string) bool {
		return o.job.X.Negative || o.job.Function == function.Pow && o.job.Y.Negative != (truth.Float(o.job.X) < 1)
	}},
	{regexp.MustCompile(`(\S+) is not whole`), func(o occasion, _ []string) bool { return math.Mod(truth.Float(o.job.Y), 1) != 0 }},
}

func (o occasion) hasTurns() bool {
	return slices.ContainsFunc(o.told.Phases, func(p explain.Phase) bool {
		return p.Picture != nil && p.Picture.Kind == "fan" && len(p.Picture.Frames) > 1
	})
}

func TestWordsFitWhatHappened(t *testing.T) {
	for _, name := range roms.Names() {
		t.Run(name, func(t *testing.T) {
			calctest.ForAny(t, func(t *rapid.T, job function.Calculation) {
				told, after := calctest.Tell(t, romNamed(name), job)
				for _, phase := range told.Phases {
					checkForm(t, job, phase)
					checkClaims(t, occasion{job, after.X(), told}, phase)
					checkCaptions(t, job, phase)
				}
				if name != roms.Default {
					checkLostDigits(t, occasion{job, after.X(), told})
				}
			})
		})
	}
}

func checkForm(t *rapid.T, job function.Calculation, phase explain.Phase) {
	const longPhase, fewestWords, longestTitle = 150, 10, 42
	words := len(strings.Fields(phase.Why))
	if words == 0 || phase.To-phase.From > longPhase && words < fewestWords {
		t.Fatalf("%s: the reason of %q is %q", job, phase.Says, phase.Why)
	}
	if utf8.RuneCountInString(phase.Says) > longestTitle {
		t.Fatalf("%s: %q does not fit a small screen", job, phase.Says)
	}
}

func checkClaims(t *rapid.T, o occasion, phase explain.Phase) {
	said := phase.Says + " " + phase.Why
	for _, line := range phase.Lines {
		said += " " + line.Text
	}
	for _, claim := range claims {
		for _, groups := range claim.words.FindAllStringSubmatch(said, -1) {
			if !claim.holds(o, groups) {
				t.Fatalf("%s: %q is untrue", o.job, groups[0])
			}
		}
	}
}

var admission = regexp.MustCompile(`can be trusted|mostly their error|(cost|loses) digits|digits are lost|angle is cut|its error counts`)

// The binary and small ROMs work in fixed point, and can be wrong in every digit. Then they must say why.
func checkLostDigits(t *rapid.T, o occasion) {
	admits := func(phase explain.Phase) bool {
		return slices.ContainsFunc(phase.Lines, func(l explain.Line) bool { return admission.MatchString(l.Text) })
	}
	verdict := explain.Judge(o.job, o.result)
	if verdict != nil && verdict.Wrong && verdict.CorrectDigits < 8 && !slices.ContainsFunc(o.told.Phases, admits) {
		t.Fatalf("%s: %s\n%s", o.job, verdict.Sentence, o.told.Transcript(100, false))
	}
}

// A caption that ends in a sum such as 5.6 - 1.4/10 ≈ 5.46 must come out so on paper.
var captionSum = regexp.MustCompile(`(?:^|[≈:] )(([\d.e-]+) [-+] [\d.e/-]+) ([=≈]) ([\d.e-]+)$`)

func checkCaptions(t *rapid.T, job function.Calculation, phase explain.Phase) {
	if phase.Picture == nil {
		return
	}
	for _, frame := range phase.Picture.Frames {
		for _, caption := range frame.Caption {
			groups := captionSum.FindStringSubmatch(caption)
			if groups == nil {
				continue
			}
			sum, first, sign, result := groups[1], formula.Quick(groups[2]), groups[3], groups[4]
			const fourDigits = 2e-3
			allowed := fourDigits * max(math.Abs(first), math.Abs(formula.Quick(result)))
			if !(math.Abs(formula.Quick(sum+"-("+result+")")) <= allowed) || sign == "=" && !formula.Equal(sum, result) {
				t.Fatalf("%s: %q is untrue", job, caption)
			}
		}
	}
}
