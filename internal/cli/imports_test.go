package cli_test

import (
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"path"
	"slices"
	"strings"
	"testing"
)

// layers are those of docs/architecture.md, from the top. A folder may import itself, and those of later layers.
var layers = [][]string{
	{"."}, {"cli"}, {"ui"}, {"debug", "compare"}, {"explain"}, {"calc"},
	{"truth", "cpu", "roms", "cordic10"}, {"microcode"}, {"notes"}, {"bcd", "host"},
}

func layerOf(folder string) (top string, layer int) {
	top, _, _ = strings.Cut(strings.TrimPrefix(folder, "internal/"), "/")
	return top, slices.IndexFunc(layers, func(folders []string) bool { return slices.Contains(folders, top) })
}

func TestImportsPointOneWay(t *testing.T) {
	err := fs.WalkDir(os.DirFS("../.."), ".", func(name string, _ fs.DirEntry, err error) error {
		if name == "internal/testkit" || name == "cpu/calculator" {
			return fs.SkipDir
		}
		if err != nil || path.Ext(name) != ".go" || strings.HasSuffix(name, "_test.go") {
			return err
		}
		file, err := parser.ParseFile(token.NewFileSet(), "../../"+name, nil, parser.ImportsOnly)
		if err != nil {
			return err
		}
		from, fromLayer := layerOf(path.Dir(name))
		for _, spec := range file.Imports {
			folder, isOurs := strings.CutPrefix(strings.Trim(spec.Path.Value, `"`), "bcd35/")
			if to, toLayer := layerOf(folder); isOurs && to != from && (fromLayer < 0 || toLayer <= fromLayer) {
				t.Errorf("%s imports %s", name, folder)
			}
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
}
