package notes

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"bcd35/internal/host/text"
)

// A Sketch holds the formulas and texts from which one frame of a picture is made.
type Sketch struct {
	Formulas    map[string]Template // by setting
	Label, Unit Template
}

// PictureSettings are the formulas that a kind of picture takes.
type PictureSettings struct{ Required, Optional []string }

// PictureKinds lists the kinds of picture. Each also takes the texts label and unit.
var PictureKinds = map[string]PictureSettings{
	"circle":   {Required: []string{"angle"}},
	"line":     {Required: []string{"at"}, Optional: []string{"goal"}},
	"fan":      {Required: []string{"x", "y"}, Optional: []string{"goal"}},
	"triangle": {Required: []string{"x", "y"}, Optional: []string{"radius"}},
}

const maxSettings = 5

func (r *reader) picture() error {
	kind, known := PictureKinds[r.name]
	if !known {
		names := slices.Sorted(maps.Keys(PictureKinds))
		return fmt.Errorf("unknown picture %s: the kinds are %s", text.Quote(r.name), strings.Join(names, " "))
	}
	if len(r.settings) != len(r.texts) {
		return errUsage
	}
	allowed := slices.Concat(kind.Required, kind.Optional, []string{"label", "unit"})
	settings := map[string]Template{}
	for i, word := range r.settings {
		setting, hasSign := strings.CutSuffix(word, "=")
		if !hasSign || !slices.Contains(allowed, setting) {
			return fmt.Errorf("unknown setting %s: a %s takes %s=", text.Quote(word), r.name, strings.Join(allowed, "= "))
		}
		template, err := r.template(r.texts[i])
		if err != nil {
			return err
		}
		settings[setting] = template
	}
	for _, setting := range kind.Required {
		if settings[setting] == nil {
			return fmt.Errorf(`a %s needs %s="FORMULA"`, r.name, setting)
		}
	}
	sketch := &Sketch{Formulas: settings, Label: settings["label"], Unit: settings["unit"]}
	delete(settings, "label")
	delete(settings, "unit")
	r.add(Note{Kind: Picture, Sketch: sketch})
	return nil
}
