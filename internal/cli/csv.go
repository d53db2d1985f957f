package cli

import (
	"encoding/csv"
	"strconv"

	"bcd35/internal/compare/method"
	"bcd35/internal/compare/sweep"
	"bcd35/internal/host/files"
	"bcd35/internal/host/text"
)

// A row has x and the true value, and then each method's value, error and cost.
const commonColumns, columnsPerMethod = 2, 3

// A sampleTable is a sweep's CSV file: a row an argument. The zero value writes nothing.
type sampleTable struct {
	file    *files.Draft
	rows    *csv.Writer
	columns int
}

// newSampleTable writes the header to file, which may be nil.
func newSampleTable(file *files.Draft, s sweep.Sweep) sampleTable {
	if file == nil {
		return sampleTable{}
	}
	header := []string{"x", "true"}
	for _, name := range method.Names(s.Methods) {
		header = append(header, name, name+"_error", name+"_cost")
	}
	t := sampleTable{file, csv.NewWriter(file), len(header)}
	_ = t.rows.Write(header) // a failure stays in the writer
	return t
}

func (t sampleTable) write(s sweep.Sample) error {
	if t.file == nil {
		return nil
	}
	row := make([]string, t.columns) // cells with no value stay empty
	row[0] = s.X.String()
	if s.Outside == nil {
		row[1] = text.Brief(s.Reference.Value, 15)
	}
	for m, r := range s.Results {
		if r.Failed {
			continue
		}
		cells := row[commonColumns+m*columnsPerMethod:]
		cells[0], cells[2] = text.Brief(r.Value, -1), strconv.Itoa(r.Cost)
		if !r.Unmeasured {
			cells[1] = text.Brief(r.Error, 4)
		}
	}
	if err := t.rows.Write(row); err != nil {
		return text.FileError(t.file.Name(), err)
	}
	return nil
}

func (t sampleTable) flush() {
	if t.file != nil {
		t.rows.Flush() // a failure stays in the file's writer
	}
}
