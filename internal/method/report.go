package method

import (
	"errors"
	"strconv"

	"bcd35/internal/calc"
	"bcd35/internal/cordic2"
	"bcd35/internal/function"
	"bcd35/internal/steps"
	"bcd35/internal/text"
	"bcd35/internal/truth"
)

// A Report is one calculation by several methods.
type Report struct {
	Function string    `json:"function"`
	X        string    `json:"x"`
	Y        string    `json:"y,omitempty"`
	True     string    `json:"true"`
	Note     string    `json:"note,omitempty"` // why True is empty
	Methods  []Outcome `json:"methods"`
}

// An Outcome is what one method made of a calculation.
type Outcome struct {
	Name   string   `json:"name"`
	Value  string   `json:"value,omitempty"`
	Cannot string   `json:"cannot,omitempty"` // why there is no Value
	Error  *float64 `json:"error,omitempty"`  // Value less the true value
	Digits *int     `json:"correct_digits,omitempty"`
	cordic2.Cost
	Cycles  int     `json:"cycles,omitempty"`
	Seconds float64 `json:"hp35_seconds,omitempty"`

	Table steps.Table `json:"-"`
}

// reportDigits caps the correct digits of a result that is exact.
const reportDigits = 20

// Compare runs a calculation by each method. It fails if the calculation is improper, or the ROM does.
func Compare(rom *calc.ROM, job function.Calculation, methods []string, o Options) (Report, error) {
	var outcomes []Outcome
	for _, name := range methods {
		if name != Decimal {
			outcomes = append(outcomes, NewMethod(name, o).Outcome(job))
			continue
		}
		outcome, err := decimalOutcome(rom, job)
		if err != nil {
			return Report{}, err
		}
		outcomes = append(outcomes, outcome)
	}
	return Judge(job, outcomes...)
}

// Judge sets the outcomes beside the true value.
func Judge(job function.Calculation, outcomes ...Outcome) (Report, error) {
	report := Report{Function: job.Function.Name, X: job.X.String(), Methods: outcomes}
	if job.Function.TakesY {
		report.Y = job.Y.String()
	}
	trueValue, err := job.TrueValue()
	if errors.Is(err, function.ErrImproper) {
		return report, errors.New(job.WhyImproper())
	}
	if err != nil {
		report.Note = err.Error()
		return report, nil
	}
	report.True = truth.Text(trueValue)
	size, _ := trueValue.Float64()
	for i := range outcomes {
		if o := &outcomes[i]; o.Value != "" {
			difference := truth.Difference(o.Value, trueValue)
			o.Error, o.Digits = &difference, new(truth.CorrectDigits(difference, size, reportDigits))
		}
	}
	return report, nil
}

// Outcome runs the method once. Its Error and Digits are left for Judge.
func (m Method) Outcome(job function.Calculation) Outcome {
	var meter cordic2.Meter
	v, err := m.Evaluate(&meter, job)
	if err != nil {
		return Outcome{Name: m.Name, Cannot: err.Error()}
	}
	table, _ := m.Table(job)
	return Outcome{Name: m.Name, Value: text.Brief(v, floatDigits), Cost: meter.Cost(), Table: table}
}

// Verdict writes the error and the correct digits, or dashes if there is no true value.
func (o Outcome) Verdict() (err, digits string) {
	if o.Error == nil {
		return "-", "-"
	}
	if *o.Error == 0 {
		return "0", "all"
	}
	return text.Signed(*o.Error), strconv.Itoa(*o.Digits)
}
