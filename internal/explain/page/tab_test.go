package page_test

import (
	"context"
	"encoding/json"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/log"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"

	"bcd35/internal/testkit"
)

type action = chromedp.Action[chromedp.Void]

// patience is how long a tab may stay open on a busy machine.
const patience = 3 * time.Minute

// browser is started by the first test that needs it, and shared.
var browser context.Context

func TestMain(m *testing.M) {
	m.Run()
	if browser != nil {
		_ = chromedp.Cancel(browser) // the tests are over either way
	}
}

func startBrowser(t *testing.T) {
	path := testkit.Need(t, "chromium")
	if browser != nil {
		return
	}
	browser, _ = chromedp.NewContext(context.Background(), chromedp.WithAllocatorOptions(
		chromedp.ExecPath(path), chromedp.DisableGPU, chromedp.WSURLReadTimeout(patience),
		chromedp.Flag("no-sandbox", os.Geteuid() == 0), // it does not start as root with its sandbox
		chromedp.Flag("disable-component-update", true), chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND"),
	))
	if err := chromedp.Do(browser); err != nil {
		t.Fatal(err)
	}
}

// A tab has a page open. Its test fails on any message in the console, and on any request for another file.
type tab struct {
	*testing.T
	context context.Context
	address string
}

// open shows a page from a file, at a place such as #cycle=5. The steps come before that.
func open(t *testing.T, source, place string, steps ...action) *tab {
	t.Helper()
	startBrowser(t)
	file := url.URL{Scheme: "file", Path: filepath.ToSlash(writeFile(t, "page.html", source))}
	ctx, closeTab := chromedp.NewContext(browser, chromedp.WithListener(func(event any) {
		switch e := event.(type) {
		case *runtime.EventConsoleAPICalled, *runtime.EventExceptionThrown, *log.EventEntryAdded:
			t.Errorf("the console has %s", toJSON(e))
		case *network.EventRequestWillBeSent:
			if e.Request.URL != file.String() && !strings.HasPrefix(e.Request.URL, "data:") {
				t.Errorf("the page asks for %s", e.Request.URL)
			}
		}
	}))
	t.Cleanup(closeTab)
	ctx, cancel := context.WithTimeout(ctx, patience)
	t.Cleanup(cancel)
	b := &tab{t, ctx, file.String()}
	b.do(chromedp.EmulateViewport(1280, 800), chromedp.Steps(steps...), chromedp.Navigate(b.address+place))
	return b
}

func (b *tab) do(steps ...action) {
	b.Helper()
	if err := chromedp.Do(b.context, steps...); err != nil {
		b.Fatal(err)
	}
}

func evaluate[T any](b *tab, format string, args ...any) T {
	b.Helper()
	value, err := chromedp.Run(b.context, chromedp.Evaluate[T](fmt.Sprintf(format, args...)))
	if err != nil {
		b.Fatal(err)
	}
	return value
}

// waitUntil waits for an expression to be true.
func (b *tab) waitUntil(format string, args ...any) {
	b.Helper()
	for !evaluate[bool](b, format, args...) {
		time.Sleep(10 * time.Millisecond)
	}
}

// seen returns the text of each element that fits the selector and can be seen.
func (b *tab) seen(selector string) []string {
	b.Helper()
	return evaluate[[]string](b, `[...document.querySelectorAll(%q)]
		.filter(e => e.checkVisibility({visibilityProperty: true})).map(e => e.textContent)`, selector)
}

func (b *tab) requireSeen(selector string, want ...string) {
	b.Helper()
	if got := b.seen(selector); !slices.Equal(got, want) {
		b.Fatalf("%s shows %q, not %q", selector, got, want)
	}
}

func (b *tab) click(selector string) {
	b.Helper()
	b.do(chromedp.Click(chromedp.CSS(selector)))
}

// cycle returns the place of the slider in #stepper or #race.
func (b *tab) cycle(player string) int {
	b.Helper()
	return evaluate[int](b, `document.querySelector("%s input").valueAsNumber`, player)
}

// goTo changes the address, as a link or the user would.
func (b *tab) goTo(cycle int) {
	b.Helper()
	evaluate[string](b, `location.hash = "#cycle=%d"`, cycle)
	b.waitUntil(`document.querySelector("#stepper input").valueAsNumber === %d`, cycle)
}

func (b *tab) requireCycle(want int) {
	b.Helper()
	if got, place := b.cycle("#stepper"), evaluate[string](b, "location.hash"); got != want || place != fmt.Sprint("#cycle=", want) {
		b.Fatalf("the stepper is at cycle %d and the address at %s, not at %d", got, place, want)
	}
}

func toJSON(v any) []byte {
	text, _ := json.Marshal(v)
	return text
}
