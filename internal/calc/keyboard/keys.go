// Package keyboard names the 35 keys, and turns the words of a script into keystrokes and back.
package keyboard

import (
	"fmt"
	"slices"
)

// A Key is the code that the keyboard sends.
type Key uint8

// The keys other than the digits.
const (
	Power      Key = 0o06
	Log        Key = 0o04
	Ln         Key = 0o03
	Exp        Key = 0o02
	Clr        Key = 0o00
	Sqrt       Key = 0o56
	Arc        Key = 0o54
	Sin        Key = 0o53
	Cos        Key = 0o52
	Tan        Key = 0o50
	Reciprocal Key = 0o16
	Swap       Key = 0o14
	Roll       Key = 0o13
	Sto        Key = 0o12
	Rcl        Key = 0o10
	Enter      Key = 0o76
	Chs        Key = 0o73
	Eex        Key = 0o72
	Clx        Key = 0o70
	Subtract   Key = 0o66
	Add        Key = 0o26
	Multiply   Key = 0o36
	Divide     Key = 0o46
	Point      Key = 0o43
	Pi         Key = 0o42

	maxCode = 0o77
)

// Digits are the keys 0 to 9.
var Digits = [10]Key{0o44, 0o34, 0o33, 0o32, 0o24, 0o23, 0o22, 0o64, 0o63, 0o62}

// keyNames gives each key's word, then its other spellings.
var keyNames = map[Key][]string{
	Power: {"pow", "x^y", "xʸ"}, Log: {"log"}, Ln: {"ln"}, Exp: {"exp", "e^x", "eˣ"}, Clr: {"clr"},
	Sqrt: {"sqrt", "√", "√x"}, Arc: {"arc"}, Sin: {"sin"}, Cos: {"cos"}, Tan: {"tan"},
	Reciprocal: {"1/x"}, Swap: {"swap", "x<>y", "x⇄y", "x↔y"}, Roll: {"roll", "rdn", "r↓"}, Sto: {"sto"}, Rcl: {"rcl"},
	Enter: {"enter", "enter↑"}, Chs: {"chs"}, Eex: {"eex"}, Clx: {"clx"},
	Subtract: {"-", "sub"}, Add: {"+", "add"}, Multiply: {"*", "mul", "×"}, Divide: {"/", "div", "÷"},
	Point: {"."}, Pi: {"pi", "π"},
}

// String returns the word that presses the key.
func (k Key) String() string {
	if names, ok := keyNames[k]; ok {
		return names[0]
	}
	if digit := slices.Index(Digits[:], k); digit >= 0 {
		return fmt.Sprint(digit)
	}
	return k.code()
}

func (k Key) code() string { return fmt.Sprintf("@%02o", uint8(k)) }

// IsDigit reports whether k is one of the Digits.
func (k Key) IsDigit() bool { return slices.Contains(Digits[:], k) }
