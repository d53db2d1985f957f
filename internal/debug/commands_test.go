package debug

import (
	"strings"
	"testing"

	"bcd35/internal/calc"
	"bcd35/internal/host/text"
)

func FuzzCommands(f *testing.F) {
	for _, transcript := range transcripts(f) {
		for line := range strings.Lines(transcript) {
			if commands, found := strings.CutPrefix(line, "> "); found {
				f.Add(commands)
			}
		}
	}
	f.Add("rom two\nlines")
	f.Fuzz(func(t *testing.T, commands string) {
		d := New(calc.Builtin())
		for command := range strings.SplitSeq(commands, ";") {
			if c, _ := d.command(strings.ToLower(strings.Split(strings.TrimSpace(text.Plain(command)), " ")[0])); c.Name == "save" {
				continue // it would write wherever the fuzzer says
			}
			before := d.Now().Calculator
			if err := d.Do(command); err != nil && (d.Now().Calculator != before || strings.ContainsAny(err.Error(), "\n\x1b")) {
				t.Fatalf("%q failed with %q, or changed the machine", command, err)
			}
			d.Advance(5000)
			d.Complete(command)
			state(d)
		}
	})
}
