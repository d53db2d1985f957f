package notes_test

import (
	"errors"
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strings"
	"testing"

	"bcd35/internal/notes"
	"bcd35/internal/testkit/asmtest"
	"bcd35/microcode"
)

// ending follows each case. It gives the notes a word to describe, and defines some names.
const ending = `|return|.number angle digits=a|.text words ""|.flag sine s9|return`

var kindNames = strings.Fields("Phase Say Equation Number Text Series Why Work Picture Caption Tell Retitle Derive")

// describe writes a value without the fields that are zero.
func describe(v reflect.Value) string {
	switch value := v.Interface().(type) {
	case string:
		return fmt.Sprintf("%.60q", value)
	case notes.Part:
		return fmt.Sprintf("%s[%d to %d]", value.Register, value.First, value.Last)
	case notes.Note:
		kind := kindNames[value.Kind]
		value.Kind, value.Line = 0, 0
		return kind + describeFields(reflect.ValueOf(value))
	case func(left, right float64) bool:
		return fmt.Sprintf("(less %t, equal %t, more %t)", value(1, 2), value(2, 2), value(3, 2))
	}
	var items []string
	switch v.Kind() {
	case reflect.Pointer:
		return describe(v.Elem())
	case reflect.Struct:
		return describeFields(v)
	case reflect.Slice:
		for _, item := range v.Seq2() {
			items = append(items, describe(item))
		}
	case reflect.Map:
		for key, item := range v.Seq2() {
			items = append(items, fmt.Sprint(key, "=", describe(item)))
		}
		slices.Sort(items)
	default:
		return fmt.Sprint(v)
	}
	return "[" + strings.Join(items, " ") + "]"
}

func describeFields(v reflect.Value) string {
	var items []string
	for field, value := range v.Fields() {
		if !value.IsZero() {
			items = append(items, field.Name+":"+describe(value))
		}
	}
	return "{" + strings.Join(items, " ") + "}"
}

// result returns a case's mistakes, or else what it adds to the book.
func result(short string) string {
	var out strings.Builder
	program, err := microcode.AssembleText("f", asmtest.Source(short+ending))
	if mistakes, failed := errors.AsType[microcode.SourceErrors](err); failed {
		for _, m := range mistakes {
			fmt.Fprintln(&out, m.Error())
		}
		return out.String()
	}
	book := program.Notes
	for _, note := range book.At[0] {
		fmt.Fprintln(&out, describe(reflect.ValueOf(note)))
	}
	for _, name := range slices.Sorted(maps.Keys(book.Passages)) {
		fmt.Fprintln(&out, "passage", name, describe(reflect.ValueOf(book.Passages[name])))
	}
	for _, name := range slices.Sorted(maps.Keys(book.Tables)) {
		fmt.Fprintln(&out, "table", name, describe(reflect.ValueOf(book.Tables[name])))
	}
	if book.Base != 10 || book.HasPhases || book.HasReasons {
		fmt.Fprintf(&out, "base %d, has phases %t, has reasons %t\n", book.Base, book.HasPhases, book.HasReasons)
	}
	return out.String()
}

func TestWhatDirectivesMean(t *testing.T) { asmtest.Transcript(t, "testdata/meanings.txt", result) }

func TestMistakes(t *testing.T) { asmtest.Transcript(t, "testdata/mistakes.txt", result) }

func TestOnlyDirectivesThatDescribeAWordNeedOne(t *testing.T) {
	for source, want := range map[string]string{
		`return|.base 2|.table t "T"|.column j "j"|.row "x"`: "<nil>",
		`.tell p|return|.passage p|.say "x"|.end`:            "<nil>",
		`return|.say "x"`:   "f:2:1: .say describes the instruction after it, and there is none\n",
		`return|.passage p`: "f:2:1: the passage needs an .end before the next instruction or passage\n",
	} {
		if _, err := microcode.AssembleText("f", asmtest.Source(source)); !strings.HasPrefix(fmt.Sprint(err), want) {
			t.Errorf("%s: got %v", source, err)
		}
	}
}

func TestPartsOfALine(t *testing.T) {
	for _, c := range []struct{ code, comment, directive string }{
		{"return", "", ""},
		{"return ", ` a "quoted; remark"`, ""},
		{"", " .say: .why", ""},
		{"\t.SAY \"one; two: three\"", "", ".say"},
		{`here: .why “one; two” `, " three; four", ".why"},
		{`.say "never closed`, " so this is a comment", ".say"},
		{".end", ": a comment", ".end"},
		{`.include "a;b"`, "", ""},
	} {
		line := c.code
		if c.comment != "" {
			line += ";" + c.comment
		}
		code, comment, found := notes.CutComment(line)
		directive := notes.DirectiveOf(line)
		if code != c.code || comment != c.comment || found != (c.comment != "") || directive != c.directive {
			t.Errorf("%s: code %q, comment %q (%t), directive %q", line, code, comment, found, directive)
		}
	}
}

func TestCutWork(t *testing.T) {
	for equation, want := range map[string]notes.WorkStep{
		"1 + 2 * 3 = 7": {Before: "1", Sign: "+", Term: "2 * 3", After: "7"}, "5 - 1 = 4": {Before: "5", Sign: "-", Term: "1", After: "4"},
		"2 * 3 = 6": {}, "1 + = 1": {}, "1 + 2": {},
	} {
		if got, ok := notes.CutWork(equation); got != want || ok != (want != notes.WorkStep{}) {
			t.Errorf("%s: got %+v, %t", equation, got, ok)
		}
	}
}
