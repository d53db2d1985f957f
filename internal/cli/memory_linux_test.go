package cli_test

import (
	"bufio"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"testing"
)

// paddings are short lines to fill a source with. A # stands for a short name that is new each time.
var paddings = []struct{ name, lines string }{
	{"comments", ";\n"},
	{"blanks", " \n\n"},
	{"labels", "z#:\n"},
	{"locals", "z#:\n.a:\n.b:\n.c:\n.d:\n.e:\n.f:\n.g:\n.h:\n"},
	{"equ", ".equ z# 1\n"},
	{"flag", ".flag z# s1\n"},
	{"probe", ".probe a x=a\n"},
	{"include", ".include e\n"},
}

// BenchmarkLongSource reports the program's peak memory for the built-in source, padded to a size.
func BenchmarkLongSource(b *testing.B) {
	program := filepath.Join(b.TempDir(), "bcd35")
	mustRun(b, "go", "build", "-o", program, "bcd35")
	b.Chdir(b.TempDir())
	mustRun(b, program, "source", "rom")
	if err := os.WriteFile("e", nil, 0o666); err != nil {
		b.Fatal(err)
	}
	for _, padding := range paddings {
		for _, size := range []int{1_000_000, 2_000_000, 4_000_000} {
			b.Run(fmt.Sprintf("%s/%dMB", padding.name, size/1_000_000), func(b *testing.B) {
				writePadded(b, "long.asm", padding.lines, size)
				var assembling, running float64
				for b.Loop() {
					assembling = max(assembling, mustRun(b, program, "asm", "long.asm", "-o", "long.obj", "--listing", os.DevNull))
					running = max(running, mustRun(b, program, "eval", "--rom", "long.asm", "41", "sin"))
				}
				b.ReportMetric(assembling, "asm-peak-MB")
				b.ReportMetric(running, "eval-peak-MB")
			})
		}
	}
}

// mustRun returns the command's peak resident memory in MB.
func mustRun(b *testing.B, name string, args ...string) float64 {
	command := exec.Command(name, args...)
	if output, err := command.CombinedOutput(); err != nil {
		b.Fatalf("%v: %s", err, output)
	}
	return float64(command.ProcessState.SysUsage().(*syscall.Rusage).Maxrss) * 1024 / 1e6
}

func writePadded(b *testing.B, path, lines string, size int) {
	file, err := os.Create(path)
	if err != nil {
		b.Fatal(err)
	}
	defer file.Close()
	out := bufio.NewWriter(file)
	fmt.Fprintln(out, `.include "rom/main.asm"`)
	for n, written := int64(0), 0; written < size; n++ {
		next := strings.Replace(lines, "#", "_"+strconv.FormatInt(n, 36), 1)
		fmt.Fprint(out, next)
		written += len(next)
	}
	if err := out.Flush(); err != nil {
		b.Fatal(err)
	}
}
