package page_test

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

type tracedStep struct {
	Address, Text, A, B, C, D, E, F, M string
	P                                  int
	Carry                              bool
}

func TestTheMachineIsAsTraceHasIt(t *testing.T) {
	random := rand.New(rand.NewPCG(35, 35))
	for _, c := range [][2]string{{"decimal", "1 2 3 150 cos"}, {"binary", "7.7 9.87654321 pow"}, {"small", "0.3 atan"}} {
		t.Run(c[0], func(t *testing.T) {
			steps := jsonLines[tracedStep](t, "trace", c[0], c[1])
			carries := 1 + slices.IndexFunc(steps, func(s tracedStep) bool { return s.Carry })
			cycles := []int{1 + random.IntN(len(steps)), len(steps), 1, carries}
			for range 6 {
				cycles = append(cycles, 1+random.IntN(len(steps)))
			}
			b := open(t, pageOf(t, c[0], c[1]), fmt.Sprint("#cycle=", cycles[0]))
			b.requireCycle(cycles[0])
			for _, cycle := range cycles {
				b.goTo(cycle)
				s := steps[cycle-1]
				b.requireSeen(".digits:not([data-register^=data])", s.A, s.B, s.C, s.D, s.E, s.F, s.M)
				b.requireSeen("[data-part=p], [data-part=carry]", fmt.Sprint(s.P), map[bool]string{false: "0", true: "1"}[s.Carry])
				if cycle < len(steps) {
					b.requireSeen("[aria-current] :is(span, code)", steps[cycle].Address, steps[cycle].Text)
				}
			}
		})
	}
}

// lesson is a key whose every cycle is known: the dispatch, and then the instructions below.
const lesson = `
	.phase load "Load"
	12 -> p
	load constant 7
	.number seven digits=c
	1 -> s4
	a + c -> a[m] ; add it
	.say "Added."
	no operation
	.phase turn "Turn"
	.picture fan x="1" y="0"
	no operation
	.picture fan x="1" y="0.001"
	.caption "the first"
	no operation
	.picture fan x="0.9999" y="0.101"
	.caption "the second"
	no operation
	.phase sum "Sum"
	no operation
	.work "1 + 2 = 3"
	no operation
	.work "3 + 4 = 7"
	no operation`

func TestEachPartFollowsTheCycle(t *testing.T) {
	b := open(t, pageOf(t, romWith(t, "lesson.asm", lesson), "sin"), "#cycle=4")
	b.requireSeen(".stage h3", "Load")
	b.requireSeen(".stage .to-come", "Added.")
	b.requireSeen("[aria-current] i", "add it")
	b.requireSeen("[data-part=flags]", "s0 s4")
	b.requireSeen(`[data-part^="in "]:not(:empty)`, "seven = 7")
	b.requireSeen("[data-register=c] .field", strings.Split("7000000000", "")...)
	b.requireSeen("[data-register=b] .field, .digits .changed")
	b.requireSeen("[data-register=c] :has(+ .pointer)", "7")
	b.goTo(5)
	b.requireSeen(".stage .to-come")
	b.requireSeen(".digits .changed", "7")

	for _, step := range []struct {
		cycle            int
		caption, closeUp string
	}{{7, "the first", "A turn of 0.0573°, magnified 100 times"}, {8, "the second", ""}, {6, "the second", ""}} {
		b.goTo(step.cycle)
		b.requireSeen(".stage figcaption", step.caption)
		b.requireSeen(".stage .close-up", step.closeUp)
		b.waitUntil(`document.querySelectorAll(".stage .phase:not(.away) svg > g").length === 1`) // the zoom has ended
		if labels := b.seen(".stage text.current"); slices.Contains(labels, "0.0573°") != (step.cycle == 7) {
			t.Errorf("at cycle %d the picture has the labels %q", step.cycle, labels)
		}
	}

	b.goTo(10)
	b.requireSeen(".stage .to-come td:first-child", "+ 4", "= 7")
	b.goTo(9) // a phase is whole at its first cycle
	b.requireSeen(".stage .to-come")
	for _, cycle := range []int{10, 11} {
		b.click(`#stepper [aria-label="Next turn"]`)
		b.requireCycle(cycle)
	}
}

func TestButtonsAndKeysStepBothWays(t *testing.T) {
	phases := jsonLines[toldPhase](t, "explain", "decimal", "150 cos")
	end := phases[len(phases)-1].To
	b := open(t, pageOf(t, "decimal", "150 cos"), "")
	b.requireSeen(".stage h3")
	for _, p := range slices.Backward(phases) {
		b.do(chromedp.KeyEvent(kb.ArrowUp))
		b.requireCycle(p.From)
		b.requireSeen(".stage h3", p.Says)
	}
	press := func(key string, modifiers ...kb.Modifier) action {
		return chromedp.KeyEvent(key, chromedp.KeyModifiers(modifiers...))
	}
	button := func(name string) action {
		return chromedp.Click(chromedp.CSS(`#stepper [aria-label="` + name + `"]`))
	}
	for _, move := range []struct {
		action action
		cycle  int
	}{
		{press(kb.ArrowLeft), 0}, {press(kb.ArrowRight), 1}, {button("Next instruction"), 2}, {button("Previous instruction"), 1},
		{press(kb.ArrowRight, kb.ModifierCtrl), 1}, {press(kb.ArrowLeft), 0},
		{press(kb.ArrowDown), phases[1].From}, {button("Next phase"), phases[2].From}, {button("Previous phase"), phases[1].From},
		{chromedp.Click(chromedp.CSS("#stepper .start")), 0},
		{press(kb.Tab), 0}, {press(kb.Tab, kb.ModifierShift), 0}, {press(kb.Tab, kb.ModifierShift), 0}, // to the slider
		{press(kb.ArrowRight), 1}, {press(kb.End), end}, {press(kb.ArrowRight), end}, {press(kb.ArrowDown), end},
	} {
		b.do(move.action)
		b.requireCycle(move.cycle)
	}
	b.requireSeen("#stepper [aria-disabled=true]", "›", "›", "›")
	b.click(".overview li:nth-child(3) a")
	b.waitUntil(`document.querySelector("#stepper input").valueAsNumber === %d`, phases[2].From)

	// From the start of the fan, each turn has a picture of its own, and going back shows the same ones.
	b.goTo(evaluate[int](b, `Number(document.querySelector("#handout .phase:has(figcaption:not(:empty))").dataset.from)`))
	const picture = `document.querySelector(".stage .phase:not(.away) svg").lastElementChild.innerHTML`
	var pictures []string
	for _, forward := range []action{button("Next turn"), press(kb.ArrowRight, kb.ModifierShift), button("Next turn")} {
		b.do(forward)
		pictures = append(pictures, evaluate[string](b, picture))
	}
	for i, back := range []action{button("Previous turn"), press(kb.ArrowLeft, kb.ModifierShift)} {
		if b.do(back); evaluate[string](b, picture) != pictures[1-i] || pictures[1-i] == pictures[2-i] {
			t.Errorf("%d turns back, the picture is not as it was, or is that of the next turn", i+1)
		}
	}
}

func TestTheRaceRunsOnOneClock(t *testing.T) {
	decimal, binary := jsonLines[toldPhase](t, "explain", "decimal", "41 sin"), jsonLines[toldPhase](t, "explain", "binary", "41 sin")
	first, last := decimal[len(decimal)-1].To, binary[len(binary)-1].To
	b := open(t, pageOf(t, "decimal", "41 sin"), "#cycle=5")
	b.click("#race .start")
	b.requireSeen(".status [data-from]", decimal[0].Says, binary[0].Says)
	b.requireSeen("#race .display, .winner")

	evaluate[bool](b, `Object.assign(document.querySelector("#race input"), {value: %d}).dispatchEvent(new Event("input"))`, first-1)
	b.requireSeen("#race .display, .winner")
	b.do(chromedp.KeyEvent(kb.ArrowRight))
	b.requireSeen("#race .display, .winner", "0.656059029")
	b.requireSeen(".status [data-from]", binary[slices.IndexFunc(binary, func(p toldPhase) bool { return p.To > first })].Says)
	if slides := b.seen(".lane .slide"); len(slides) != 2 || slides[0] != b.seen(".lane .main")[0] {
		t.Errorf("when decimal has finished, the lanes show %q", slides)
	}
	b.requireCycle(5) // the keys went to the race alone

	// The page's clock is replaced, so that the test does not depend on the speed of this machine.
	evaluate[int](b, `performance.now = () => window.now; window.now = 0`)
	b.click("#race .play")
	evaluate[int](b, `window.now = 200`)
	b.waitUntil(`document.querySelector("#race input").valueAsNumber > %d`, first)
	if got := b.cycle("#race") - first; got != 700 {
		t.Errorf("in 0.2 s at 1972's speed, the race goes %d cycles", got)
	}
	b.requireSeen("#race .play", "Pause")
	b.click("#race .play")
	b.requireSeen("#race .play", "Play")
	b.click("#race .play")
	evaluate[int](b, `window.now = 5000`)
	b.waitUntil(`document.querySelector("#race input").valueAsNumber === %d`, last)
	if ending := b.seen("#race .display, .winner"); len(ending) != 3 || !strings.HasPrefix(ending[2], "The decimal ROM wins") {
		t.Errorf("the race ends with %q", ending)
	}
}

func TestMarkupFromASourceStaysText(t *testing.T) {
	const markup = `</script></svg></template><!--<img src=x onerror=console.error(1)>&amp;'`
	rom := romWith(t, "<img src=y>.asm", strings.ReplaceAll(`
		.phase p "MARKUP"
		.why "MARKUP"
		.say "MARKUP"
		.equation "1 = MARKUP"
		.picture line at="0" unit="'><b>"
		no operation
		.picture line at="1" label="</text><img src=z>"
		.caption "MARKUP"
		no operation ; MARKUP`, "MARKUP", markup))
	b := open(t, pageOf(t, rom, "sin"), "#cycle=2")
	b.requireSeen(".stage :is(h3, h3 + p, .remark, figcaption), [aria-current] i", slices.Repeat([]string{markup}, 5)...)
	b.requireSeen(".stage text.done", "</text><img src=z>")
	b.requireSeen(".timeline b", "<img src=y>.asm", "binary")
	if n := evaluate[int](b, `document.querySelectorAll("img").length`); n != 0 {
		t.Errorf("the page has %d images", n)
	}
}

func TestARunawayStepsAsFarAsItIsRecorded(t *testing.T) {
	b := open(t, pageOf(t, romWith(t, "loop.asm", "loop: a + 1 -> a[w]\nif no carry go to loop"), "sin"), "#cycle=99999999")
	b.requireCycle(1_000_000)
	b.requireSeen(".machine .notice, .digits", "The recording is cut short before this cycle.")
	b.goTo(2001)
	b.requireSeen(".machine .notice, [data-register=a]", "00000000001000")
	b.click(`#stepper [aria-label="Next turn"]`)
	b.requireCycle(2003)
}

func TestThePageFitsAPhoneWithAndWithoutScripts(t *testing.T) {
	noScripts := chromedp.Func(func(ctx context.Context, _ *chromedp.Target) error {
		_, err := chromedp.Call(ctx, emulation.SetScriptExecutionDisabled, emulation.SetScriptExecutionDisabledParams{Value: true})
		return err
	})
	for _, words := range []string{"150 cos", "-1.234567891e-33 9.876543219e55 mul", "1 0 div"} {
		source, says := pageOf(t, "decimal", words), []string{}
		for _, p := range jsonLines[toldPhase](t, "explain", "decimal", words) {
			says = append(says, p.Says)
		}
		for _, scripts := range []action{chromedp.Steps(), noScripts} {
			b := open(t, source, "", scripts, chromedp.EmulateViewport(360, 740))
			b.requireSeen("#handout h3", says...)
			if width := evaluate[int](b, "document.documentElement.scrollWidth"); width > 360 {
				t.Errorf("%s is %d pixels wide", words, width)
			}
			if hasButtons := len(b.seen("button, input")) > 0; hasButtons != evaluate[bool](b, `typeof Player === "function"`) {
				t.Errorf("%s has buttons without scripts, or scripts without buttons", words)
			}
			b.requireSeen(`svg:not([role=img][aria-label]), svg[aria-label=""]`)
		}
	}
}
