package method

import (
	"errors"
	"strconv"

	"bcd35/internal/calc/function"
	"bcd35/internal/compare"
	"bcd35/internal/explain"
	"bcd35/internal/host/text"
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
	Name          string   `json:"name"`
	Value         string   `json:"value,omitempty"`
	NoValueReason string   `json:"cannot,omitempty"` // why there is no Value
	Error         *float64 `json:"error,omitempty"`  // the method's own result less the true value
	Digits        *int     `json:"correct_digits,omitempty"`
	compare.Cost
	Cycles        int      `json:"cycles,omitempty"`
	Seconds       float64  `json:"hp35_seconds,omitempty"`
	Unheeded      []string `json:"unheeded,omitempty"`
	StepsBorrowed bool     `json:"modelled,omitempty"` // the ROM has no probes, so Steps, TableEntries and Table are the built-in ROM's

	Method *Method        `json:"-"`
	Label  string         `json:"-"` // see Runner
	Table  explain.Table  `json:"-"`
	Story  *explain.Story `json:"-"` // if it ran on the machine

	numeral      string // the result with all its digits, which Value may round
	digitsHeld   int    // how many significant digits the method's arithmetic gives a result
	stepsUpToRow []int  // the steps taken up to each row of Table
	ofZero       bool   // the true value is 0, which has no significant digits to get right
}

// Compare runs a calculation by each method. It fails if the calculation is improper, or a ROM does.
func Compare(job function.Calculation, methods []*Method, o Options) (Report, error) {
	var outcomes []Outcome
	for _, m := range methods {
		outcome, err := m.With(o).Trace(job)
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
	for i := range outcomes {
		if o := &outcomes[i]; o.Value != "" {
			o.Error, o.ofZero = new(truth.Difference(o.numeral, trueValue)), trueValue.IsZero()
			o.Digits = new(truth.RightDigits(o.numeral, trueValue, o.digitsHeld))
		}
	}
	return report, nil
}

// Verdict writes the error and the correct digits, or a dash for either that has no meaning.
func (o Outcome) FormatAccuracy() (errorText, digits string) {
	switch {
	case o.Error == nil:
		return "-", "-"
	case *o.Error == 0:
		return "0", "all"
	case o.ofZero:
		return text.Signed(*o.Error), "-"
	}
	return text.Signed(*o.Error), strconv.Itoa(*o.Digits)
}

// HasWrongDigits reports whether fewer digits are right than the result has.
func (o Outcome) HasWrongDigits() bool { return o.Digits != nil && *o.Digits < o.digitsHeld }
