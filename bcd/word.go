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
	// Neighbours are joined, all at once: digits into pairs, pairs into fours, fours into eights.
	const lowDigits, lowPairs, lowFours = 0x0f0f0f0f0f0f0f, 0xff00ff00ff00ff, 0xffff0000ffff
	w &= whole
	w = w>>4&lowDigits*10 + w&lowDigits
	w = w>>8&lowPairs*100 + w&lowPairs
	w = w>>16&lowFours*10_000 + w&lowFours
	return int64(w>>32*100_000_000 + w&0xffffffff)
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
	// one would. The digits that did not carry then give their six back. A bit of
	// x ^ y ^ sum is set where a carry came in.
	x, y = x&mask, y&mask+sixes&mask
	sum = x + y
	notCarried := carryBits(mask) &^ (x ^ y ^ sum)
	return sum&mask - sixesFor(notCarried), sum > mask
}

// Sub subtracts the digits of y from those of x under mask, as Add adds them.
func Sub(x, y, mask Word) (difference Word, borrow bool) {
	// A digit that borrowed got sixteen where it should have got ten.
	x, y = x&mask, y&mask
	difference = x - y
	borrowed := carryBits(mask) & (x ^ y ^ difference)
	return difference&mask - sixesFor(borrowed), x < y
}

// carryBits has the bit just above each digit under mask, which is where that digit's carry goes.
func carryBits(mask Word) Word { return (ones & mask) << 4 }

// sixesFor has a 6 in each digit whose carry bit is set. That bit is worth 16, so its quarter and eighth make 6.
func sixesFor(carries Word) Word { return carries>>2 | carries>>3 }

// Increment adds one to the field under mask. An empty field passes it on as carry.
func Increment(x, mask Word) (sum Word, carry bool) {
	sum, _ = Add(x, lowestBit(mask), mask)
	return sum, sum == 0
}

// Decrement takes one from the field under mask. An empty field passes it on as borrow.
func Decrement(x, mask Word) (difference Word, borrow bool) {
	difference, _ = Sub(x, lowestBit(mask), mask)
	return difference, x&mask == 0
}

func lowestBit(w Word) Word { return w & -w }
