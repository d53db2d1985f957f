package ui_test

import (
	"log"
	"strings"

	"bcd35/ui"
)

// This opens the calculator with a sine already keyed in, at the speed of the real machine.
func ExampleRun() {
	if err := ui.Run(ui.Options{Speed: 3500, Script: strings.NewReader("41 sin"), ScriptName: "example"}); err != nil {
		log.Fatal(err)
	}
}
