package calculator_test

import (
	"errors"
	"fmt"
	"io/fs"
	"log"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"bcd35/cpu/calculator"
)

func ExampleEval() {
	x, err := calculator.Eval("41 sin")
	fmt.Println(x, err)
	// Output: 0.656059029 <nil>
}

func ExampleCalculator() {
	c, err := calculator.New("decimal")
	if err != nil {
		log.Fatal(err)
	}
	for _, words := range []string{"7 sto clx 2 3", "+ rcl *", "chs sqrt"} {
		err := c.Press(words)
		fmt.Printf("%q, Y = %s, %v\n", c.Display(), c.Stack().Y, err)
	}
	// Output:
	// " 3.            ", Y = 2, <nil>
	// " 35.           ", Y = 0, <nil>
	// " 0.            ", Y = 0, word 2, sqrt: improper operation
}

func TestAFailedPressChangesNothing(t *testing.T) {
	c, _ := calculator.New("decimal")
	if err := c.Press("0 1/x 12"); !errors.Is(err, calculator.ErrImproper) {
		t.Errorf("1/0 gives %v", err)
	}
	for words, want := range map[string]string{"5 sni": `words:1:3: unknown word "sni"`, "5 @01": "word 2, @01: ran into address 0001"} {
		if err := c.Press(words); !strings.HasPrefix(fmt.Sprint(err), want) || c.Stack().X.String() != "12" {
			t.Errorf("%s: %v, and X is %s", words, err, c.Stack().X)
		}
	}
	if _, err := calculator.New("nonesuch"); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("a missing ROM gives %v", err)
	}
}

func TestAROMThatFailsAtPowerOnIsRefused(t *testing.T) {
	path := filepath.Join(t.TempDir(), "short.obj")
	if err := os.WriteFile(path, []byte("0000:0000\n"), 0o666); err != nil {
		t.Fatal(err)
	}
	if _, err := calculator.New(path); !strings.HasPrefix(fmt.Sprint(err), "at power-on: ran into address 0001") {
		t.Errorf("got %v", err)
	}
}
