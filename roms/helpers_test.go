package roms_test

import (
	"pgregory.net/rapid"

	"bcd35/bcd"
	"bcd35/internal/calc"
	"bcd35/internal/function"
	"bcd35/internal/keyboard"
	_ "bcd35/internal/seeded"
)

func switchedOn(t rapid.TB) calc.Calculator {
	c := calc.New(calc.Builtin())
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
	c := switchedOn(t)
	if err := job.Begin(&c); err != nil {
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
