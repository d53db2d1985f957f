package design

import (
	"fmt"
	"strconv"
	"strings"
	"testing"

	"bcd35/internal/host/text"
)

const (
	avrGCC = "avr-gcc -mmcu=atmega328p -std=c99 -Os -ffunction-sections -fdata-sections -Wl,--gc-sections"
	simavr = "simavr -m atmega328p -f 16000000"
	armGCC = "arm-none-eabi-gcc -mcpu=cortex-m0 -mthumb -std=c99 -Os -ffreestanding -ffunction-sections -fdata-sections"
)

// An AVR has a 16-bit int, and code of its own for shifts and tables.
func TestAnAVRGivesTheSameBits(t *testing.T) {
	eachEdge(t, edgeTrials(), func(t *testing.T, c Code) {
		files, want := driverFiles(c, 64) // as many as its RAM holds
		w := newWorkshop(t, files...)
		w.run(avrGCC, strictFlags, "-o driver.elf driver.c")
		checkDriver(t, c, w.run(simavr, "driver.elf"), want)
	})
}

// A footprint is what one sine and one cosine take on a chip.
type footprint struct{ cycles, flash, ram int }

func workshopFor(t testing.TB, r Request) workshop {
	c := codeOf(cheapestFor(t, r), "trig", "trig.h")
	return newWorkshop(t, "trig.c", c.C(), "trig.h", c.H())
}

// sizes reads the output of a size program.
func (w workshop) sizes(output string) (flash, ram int) {
	var code, data, zeroed int
	_, row, _ := strings.Cut(output, "\n")
	if _, err := fmt.Sscan(row, &code, &data, &zeroed); err != nil {
		w.Fatalf("%v in %q", err, output)
	}
	return code + data, data + zeroed
}

var cycleCount = text.Pattern(`[0-9a-f]{16}`)

// onAVR returns what a subject of testdata/stopwatch.c adds to a program that does nothing.
func (w workshop) onAVR(subject string) footprint {
	measure := func(subject string) footprint {
		w.run(avrGCC, "-DSUBJECT="+subject, "-o stopwatch.elf stopwatch.c trig.c -lm")
		cycles, err := strconv.ParseInt(cycleCount().FindString(w.run(simavr, "stopwatch.elf")), 16, 0)
		if err != nil {
			w.Fatal(err)
		}
		flash, ram := w.sizes(w.run("avr-size stopwatch.elf"))
		return footprint{int(cycles) / 256, flash, ram}
	}
	with, without := measure(subject), measure("NOTHING")
	return footprint{with.cycles - without.cycles, with.flash - without.flash, with.ram - without.ram}
}

// Simulated cycles are the same on every run, so they can be tested.
func TestTheCodeIsFastAndSmallOnAnAVR(t *testing.T) {
	for r, most := range map[Request]footprint{
		radians(1e-4): {2000, 700, 0}, radians(1e-7): {3200, 800, 0}, table(1e-4): {220, 450, 0}, table(1e-7): {850, 1400, 0},
	} {
		got := workshopFor(t, r).onAVR("DESIGN")
		t.Logf("%+v: %+v", r, got)
		if got.cycles < 50 || got.cycles > most.cycles || got.flash > most.flash || got.ram > most.ram {
			t.Errorf("%+v takes %+v, where the most is %+v", r, got, most)
		}
	}
}

// BenchmarkChips gives the cycles and bytes in docs/design.md.
func BenchmarkChips(b *testing.B) {
	report := func(b *testing.B, f footprint) {
		b.ReportMetric(0, "ns/op")
		b.ReportMetric(float64(f.cycles), "AVR-cycles")
		b.ReportMetric(float64(f.flash), "AVR-bytes")
	}
	for _, target := range []float64{1e-2, 1e-4, 1e-7, 1e-9} {
		for _, r := range []Request{radians(target), table(target)} {
			b.Run(fmt.Sprint(r.Method, "/", FormatTarget(target)), func(b *testing.B) {
				w := workshopFor(b, r)
				report(b, w.onAVR("DESIGN"))
				w.run(armGCC, strictFlags, "-nostdlib -Wl,--gc-sections,--entry=trig_sincos -o m0.elf trig.c -lgcc")
				flash, _ := w.sizes(w.run("arm-none-eabi-size m0.elf"))
				b.ReportMetric(float64(flash), "M0-bytes")
			})
		}
	}
	b.Run("sinf and cosf", func(b *testing.B) { report(b, workshopFor(b, table(1e-2)).onAVR("LIBRARY")) })
}
