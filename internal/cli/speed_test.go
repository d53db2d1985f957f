package cli_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"bcd35/internal/calc"
	"bcd35/internal/calc/keyboard"
)

// buildToTime builds the program as the README installs it. The bcd35 on the PATH of the tests starts more slowly.
func buildToTime(b *testing.B) (program string) {
	b.Setenv("CGO_ENABLED", "0")
	program = filepath.Join(b.TempDir(), "bcd35.exe")
	if output, err := exec.Command("go", "build", "-o", program, "bcd35").CombinedOutput(); err != nil {
		b.Fatalf("%v\n%s", err, output)
	}
	return program
}

func timeProcess(b *testing.B, input, program string, args ...string) time.Duration {
	command := exec.Command(program, args...)
	command.Stdin = strings.NewReader(input)
	start := time.Now()
	if output, err := command.CombinedOutput(); err != nil {
		b.Fatalf("%v\n%s", err, output)
	}
	return time.Since(start)
}

// cyclesOfScript adds up the cycles of every key, from its dispatch to the next poll.
// The few instructions that wait for a key are left out.
func cyclesOfScript(b *testing.B, script string) (cycles int) {
	words, err := keyboard.ReadWords("script", strings.NewReader(script))
	if err != nil {
		b.Fatal(err)
	}
	c := calc.New(calc.Builtin())
	if err := c.Finish(); err != nil {
		b.Fatal(err)
	}
	for _, word := range words {
		for _, key := range c.KeysFor(word) {
			if err := c.Press(key); err != nil {
				b.Fatal(err)
			}
			cycles += c.Cycles
		}
	}
	return cycles
}

// The time includes starting, assembling the ROM, reading the words and printing the results.
func BenchmarkInstructionsOfAWholeProcess(b *testing.B) {
	const line, lines = "clr 9 sin cos tan arc tan arc cos arc sin ln exp sqrt enter * 7 /\n", 10_000
	program, script := buildToTime(b), strings.Repeat(line, lines)
	cycles := cyclesOfScript(b, script)
	for b.Loop() {
		timeProcess(b, script, program, "eval")
	}
	b.ReportMetric(float64(b.N*cycles)/b.Elapsed().Seconds()/1e6, "Minstructions/s")
}

// The two commands take turns, so that any other load on the machine falls on both.
func BenchmarkExplainAgainstEval(b *testing.B) {
	program := buildToTime(b)
	for name, words := range map[string][]string{"sin": {"30", "sin"}, "acos": {"0.3", "acos"}, "pow": {"2.5", "7", "pow"}} {
		b.Run(name, func(b *testing.B) {
			var eval, explain time.Duration
			for b.Loop() {
				eval += timeProcess(b, "", program, append([]string{"eval"}, words...)...)
				explain += timeProcess(b, "", program, append([]string{"explain"}, words...)...)
			}
			milliseconds := func(total time.Duration) float64 { return total.Seconds() * 1e3 / float64(b.N) }
			b.ReportMetric(milliseconds(eval), "eval-ms")
			b.ReportMetric(milliseconds(explain), "explain-ms")
			b.ReportMetric(milliseconds(explain-eval), "extra-ms")
		})
	}
}

func BenchmarkEvalProcess(b *testing.B) {
	program := buildToTime(b)
	for b.Loop() {
		timeProcess(b, "", program, "eval", "30", "sin")
	}
}

// BenchmarkStartAgainstAnotherBuild compares the start of eval 30 sin with that of the program that BCD35_OTHER names,
// such as a release. The two take turns, so that any other load on the machine falls on both. A ratio below 1 is faster.
func BenchmarkStartAgainstAnotherBuild(b *testing.B) {
	other := os.Getenv("BCD35_OTHER")
	if other == "" {
		b.Skip("set BCD35_OTHER to the full path of another bcd35, built with CGO_ENABLED=0")
	}
	programs := [2]string{buildToTime(b), other}
	var elapsed, busy [2][]time.Duration
	for round := 0; b.Loop(); round++ {
		for _, i := range []int{round % 2, 1 - round%2} {
			command, start := exec.Command(programs[i], "eval", "30", "sin"), time.Now()
			if output, err := command.Output(); string(output) != "0.5\n" {
				b.Fatalf("%s printed %q: %v", programs[i], output, err)
			}
			elapsed[i] = append(elapsed[i], time.Since(start))
			busy[i] = append(busy[i], command.ProcessState.UserTime()+command.ProcessState.SystemTime())
		}
	}
	for name, times := range map[string][2][]time.Duration{"wall": elapsed, "cpu": busy} {
		ours, theirs := medianMilliseconds(times[0]), medianMilliseconds(times[1])
		b.ReportMetric(ours, name+"-ms")
		b.ReportMetric(theirs, name+"-other-ms")
		b.ReportMetric(ours/theirs, name+"-ratio")
	}
}

func medianMilliseconds(times []time.Duration) float64 {
	slices.Sort(times)
	return times[len(times)/2].Seconds() * 1e3
}
