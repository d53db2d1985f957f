package ui

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"bcd35/internal/compare/method"
	"bcd35/internal/debug"
	"bcd35/internal/explain/page"
	"bcd35/internal/host/text"
)

// otherMethods are those that can be compared with decimal: the binary ROM, and then the models in Go.
var otherMethods = func() []*method.Method {
	methods := []*method.Method{method.BinaryBCD}
	for _, m := range method.All {
		if !m.OnMachine() {
			methods = append(methods, m)
		}
	}
	return methods
}()

// screenCommands are those that only make sense with a screen.
func (w *window) screenCommands() []debug.Command {
	command := func(name, args, help string, run func(args string) error, choices ...string) debug.Command {
		return debug.Command{
			Name: name, Args: args, Help: help, Choices: debug.Choices(choices...),
			Run: func(args string) error { return run(strings.ToLower(args)) },
		}
	}
	return []debug.Command{
		command("view", "NAME", strings.Join(viewWords(), " "), w.chooseView, viewWords()...),
		command("why", "", "page through the latest calculation", w.showWhy),
		command("code", "", "step through its microcode", w.showCode),
		command("race", "", "run it again, decimal against binary", w.showRace),
		command("wide", "", "give the pane the whole screen, or not", func(string) error { w.wide = !w.wide; return nil }),
		command("method", "[NAME]", "the method to set against decimal", w.chooseMethod, method.Names(otherMethods)...),
		command("iterations", "N|+|-", "of the binary methods", w.chooseIterations),
		command("bits", "N", "after the point, in fixed point", w.chooseBits),
		command("copy", "", "put X on the clipboard", w.copyX),
		command("mouse", "[on|off]", "off lets you select text", w.switchMouse, "on", "off"),
		{Name: "html", Args: "FILE", Help: "write this calculation as a web page", Run: w.writePage},
		command("help", "[WORD]", "this page, from the line with that word", w.openHelp),
		command("quit", "", "leave", func(string) error { w.host.Quit(); return nil }),
	}
}

func (w *window) writePage(path string) error {
	run, calculated := w.debugger.LatestCalculation()
	if !calculated {
		return errors.New("nothing is calculated yet; type 1 5 0 c for cos 150")
	}
	done := func(name string) string { return "Wrote " + name + ": open it in a browser." }
	return w.debugger.WriteFile(path, page.Render(run.KeyRun), done)
}

// copyX asks the terminal to put X on the clipboard. It cannot tell whether it has worked, since the terminal sends no answer.
func (w *window) copyX(string) error {
	x := w.debugger.Now().StackAtRest.X.String()
	w.host.Screen().SetClipboard([]byte(x))
	w.debugger.Message = "Copied " + x + ", if the terminal lets programs set the clipboard."
	return nil
}

// switchMouse with no argument changes to the other state.
func (w *window) switchMouse(state string) error {
	if state != "" && state != "on" && state != "off" {
		return errors.New("mouse takes on or off")
	}
	w.mouseOff = state == "off" || state == "" && !w.mouseOff
	if w.mouseOff {
		w.host.Screen().DisableMouse()
		w.debugger.Message = "The mouse now selects text. F2 gives it back to the calculator."
	} else {
		w.host.Screen().EnableMouse()
		w.debugger.Message = "The mouse now presses keys."
	}
	return nil
}

func viewWords() (words []string) {
	for _, v := range views {
		words = append(words, strings.ToLower(v.name))
	}
	return words
}

func (w *window) chooseView(name string) error {
	i := slices.Index(viewWords(), name)
	if i < 0 {
		return fmt.Errorf("unknown view %s; the views are %s", text.Quote(name), strings.Join(viewWords(), " "))
	}
	w.showView(views[i])
	return nil
}

// chooseMethod with no name takes the next one.
func (w *window) chooseMethod(name string) error {
	i := slices.Index(method.Names(otherMethods), name)
	if name == "" {
		i = (slices.Index(otherMethods, w.otherMethod) + 1) % len(otherMethods)
	}
	if i < 0 {
		return fmt.Errorf("%s is not one of %s", text.Quote(name), strings.Join(method.Names(otherMethods), " "))
	}
	w.otherMethod = otherMethods[i]
	w.showOtherMethod()
	return nil
}

func (w *window) chooseIterations(count string) error {
	options := w.options
	switch now := w.otherMethod.With(options).Iterations; {
	case now == 0:
		return fmt.Errorf("%s has no iterations to choose; m picks another method", w.otherMethod.Name)
	case count == "+":
		options.Iterations = now + 1
	case count == "-":
		options.Iterations = now - 1
	default:
		options.Iterations, _ = strconv.Atoi(count)
	}
	if options.Iterations < 1 {
		return errors.New("iterations takes a count from 1 up")
	}
	return w.setOptions(options)
}

func (w *window) chooseBits(count string) (err error) {
	options := w.options
	if options.Bits, err = strconv.Atoi(count); err != nil || options.Bits == 0 {
		return errors.New("bits takes a count, such as 16")
	}
	return w.setOptions(options)
}

func (w *window) setOptions(options method.Options) error {
	err := options.Check()
	if err == nil {
		w.options = options
		w.showOtherMethod()
	}
	return err
}

// showOtherMethod shows a view in which a change of method can be seen.
func (w *window) showOtherMethod() {
	if w.view.showsOther {
		w.showView(w.view) // the race may now be shorter
	} else {
		w.showView(binaryView)
	}
}
