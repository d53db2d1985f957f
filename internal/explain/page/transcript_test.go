package page_test

import (
	"encoding/json"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"bcd35/internal/testkit"
)

// sampler has one of each thing that a page shows. It is the key swap, which calculates nothing and so has no race.
const sampler = `
idle:	0 -> s0
		if s0 = 0
		then go to idle
		keys -> rom address
		.org 14
work:	.phase load "Load a seven"
		.why "It is needed."
		12 -> p
		load constant 7
		.number seven digits=c sign=c[12]
		c -> data
		.say "It is stored."
		.equation "1/3 = 0.3"
		c + c -> c[wp] ; a comment
		.table t "Steps"
		.row "A step."
		.probe t
		0 - c -> c[w]
		.phase turn "Turn"
		.picture triangle x="4" y="3"
		no operation
		.picture triangle x="4" y="1"
		.caption "Lower"
		no operation
		.phase sum "Sum"
		no operation
		.work "1 - 2*0.25 = 0.5"
		go to idle`

var notContent = regexp.MustCompile(`(?s)<(script|style|template)\b.*?</(script|style|template)>`)

// The transcript has the page's markup, and then what its script is given to show at each cycle and address.
func TestTranscriptOfAPage(t *testing.T) {
	source := pageOf(t, writeFile(t, "sampler.asm", sampler), "swap")
	var data struct {
		Recording struct {
			Texts  []string
			Cycles [][]int
			Words  map[int][]int
			Fields map[string][]string
		}
		Films []struct{ Cycles []int }
	}
	_, rest, _ := strings.Cut(source, `<script id="data" type="application/json">`)
	if err := json.NewDecoder(strings.NewReader(rest)).Decode(&data); err != nil {
		t.Fatal(err)
	}
	recording := data.Recording
	parts := func(indices []int) (s string) {
		for pair := range slices.Chunk(indices, 2) {
			s += fmt.Sprintf(" %s=%q", recording.Texts[pair[0]], recording.Texts[pair[1]])
		}
		return s
	}
	got := notContent.ReplaceAllString(source, "")
	for cycle, changes := range recording.Cycles {
		got += fmt.Sprintf("cycle %d:%s\n  next:%s\n", cycle, parts(changes[1:]), parts(recording.Words[changes[0]]))
	}
	got += fmt.Sprintf("films: %v\nthe field wp, with P at 3: %s\n", data.Films, recording.Fields["wp"][3])
	testkit.Transcript(t, "testdata/sampler.txt", got)
}
