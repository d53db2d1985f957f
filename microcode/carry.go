package microcode

// MaySetCarry reports whether the instruction is a test, or arithmetic that can carry or borrow.
// A go to after any other instruction always jumps.
func (in Instruction) MaySetCarry() bool { return in.definition().carry != clears }
