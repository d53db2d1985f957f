package roms_test

import (
	"pgregory.net/rapid"

	"bcd35/bcd"
	"bcd35/internal/calc"
	"bcd35/internal/calc/function"
	"bcd35/internal/calc/keyboard"
	_ "bcd35/internal/testkit"
)

func romNamed(name string) *calc.ROM {
	rom, _ := calc.Named(name)
	return rom
}

func switchedOn(t rapid.TB) calc.Calculator { return switchedOnWith(t, calc.Builtin()) }

func switchedOnWith(t rapid.TB, rom *calc.ROM) calc.Calculator {
	c := calc.New(rom)
	if err := c.Finish(); err != nil {
		t.Fatal(err)
	}
	return c
}

func press(t rapid.TB, c *calc.Calculator, line string, literal bool) {
	words, err := keyboard.ParseLine(line, literal)
	if err != nil {
		t.Fatal(err)
	}
	for _, word := range words {
		for _, key := range c.KeysFor(word) {
			if err := c.Press(key); err != nil {
				t.Fatal(err)
			}
		}
	}
}

func evaluate(t rapid.TB, job function.Calculation) calc.Calculator {
	return evaluateOn(t, calc.Builtin(), job)
}

func evaluateOn(t rapid.TB, rom *calc.ROM, job function.Calculation) calc.Calculator {
	c := switchedOnWith(t, rom)
	if err := c.Begin(job); err != nil {
		t.Fatal(err)
	}
	if err := c.Finish(); err != nil {
		t.Fatal(err)
	}
	return c
}

func number(text string) bcd.Number {
	n, _, err := bcd.ParseNumber(text)
	if err != nil {
		panic(err)
	}
	return n
}

func functionNamed(name string) *function.Function {
	f, err := function.Find(name)
	if err != nil {
		panic(err)
	}
	return f
}
