// Package bcd holds the calculator's two kinds of value: the 14-digit Word of a
// register, with its fields and arithmetic, and the ten-digit Number that a user sees.
package bcd

import "fmt"

// Digits is the length of a register.
const Digits = 14

// A Word is 14 decimal digits, four bits each. Digit 0 is the rightmost.
// Written in hexadecimal, a Word reads as its digits: 0x125 is 125.
type Word uint64

const (
	ones  Word = 0x11111111111111
	sixes Word = 0x66666666666666
	whole Word = 0xffffffffffffff
)

// FromInt packs the last 14 digits of n, which must not be negative.
func FromInt(n int64) Word {
	var w Word
	for i := range Digits {
		w |= Word(n%10) << (4 * i)
		n /= 10
	}
	return w
}

// Int returns the digits as one whole number.
func (w Word) Int() int64 {
	var n int64
	for i := Digits - 1; i >= 0; i-- {
		n = n*10 + int64(w.Digit(i))
	}
	return n
}

// Digit returns digit i. Digits 14 and 15 read as zero.
func (w Word) Digit(i int) int { return int(w >> (4 * i) & 0xf) }

// String returns all 14 digits, digit 13 first.
func (w Word) String() string { return fmt.Sprintf("%014x", uint64(w)) }

// With returns w with the digits under mask taken from v.
func (w Word) With(v, mask Word) Word { return w ^ (w^v)&mask }

// Add adds the digits of x and y under mask, which must be one run of digits.
// The sum is zero outside the mask; carry tells whether one left it.
func Add(x, y, mask Word) (sum Word, carry bool) {
	// With six added to each digit, a binary carry happens just where a decimal
	// one would. The digits that did not carry then give their six back.
	x, y = x&mask+sixes&mask, y&mask
	sum = x + y
	kept := ^(sum ^ x ^ y) >> 4 & ones & mask
	return (sum - kept*6) & mask, sum > mask
}

// Sub subtracts the digits of y from those of x under mask, as Add adds them.
func Sub(x, y, mask Word) (difference Word, borrow bool) {
	// A digit that borrowed got sixteen where it should have got ten.
	x, y = x&mask, y&mask
	difference = x - y
	borrowed := (difference ^ x ^ y) >> 4 & ones & mask
	return (difference - borrowed*6) & mask, x < y
}

// Increment adds one to the field under mask. An empty field passes it on as carry.
func Increment(x, mask Word) (sum Word, carry bool) {
	sum, _ = Add(x, mask&-mask, mask)
	return sum, sum == 0
}

// Decrement takes one from the field under mask. An empty field passes it on as borrow.
func Decrement(x, mask Word) (difference Word, borrow bool) {
	difference, _ = Sub(x, mask&-mask, mask)
	return difference, x&mask == 0
}
