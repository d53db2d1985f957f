package microcode

// An Op is what an instruction does, apart from its operand.
type Op uint8

// The operations. The 32 on a field come first, in the order of their codes.
const (
	IfBZero Op = iota
	ClearB
	IfAAtLeastC
	IfCNonzero
	CopyBToC
	NegateC
	ClearC
	ComplementC
	ShiftLeftA
	CopyAToB
	SubACToC
	DecrementC
	CopyCToA
	IfCZero
	AddACToC
	IncrementC
	IfAAtLeastB
	ExchangeBC
	ShiftRightC
	IfANonzero
	ShiftRightB
	DoubleC
	ShiftRightA
	ClearA
	SubABToA
	ExchangeAB
	SubACToA
	DecrementA
	AddABToA
	ExchangeAC
	AddACToA
	IncrementA

	Call
	GoTo
	SetFlag
	IfFlagClear
	ClearFlag
	SetP
	IfPNot
	LoadConstant
	SelectROM
	DelayedSelectROM
	NoOperation
	DecrementP
	IncrementP
	ClearStatus
	Return
	DispatchKey
	DisplayToggle
	DisplayOff
	ExchangeCM
	RecallM
	Push
	Pop
	RotateDown
	ClearRegisters
	SetDataAddress
	StoreData
	RecallData

	// Undefined is the Op of a word that is no instruction.
	Undefined
)

// An operand is the variable part of a word: what it is, how many values it has, and where it sits.
type operand struct {
	name  string
	count int
	shift int
}

var (
	noOperand = operand{"", 1, 0}
	aField    = operand{"field", 8, 2}
	aTarget   = operand{"label", PageSize, 2}
	aFlag     = operand{"flag", Flags, 6}
	aPosition = operand{"position", 16, 6}
	aDigit    = operand{"digit", 10, 6}
	aPage     = operand{"page", Pages, 7}
)

// A carryRule says what an instruction leaves in the carry.
type carryRule uint8

const (
	carryCleared        carryRule = iota
	carryFromArithmetic           // set by a carry or borrow out of the field
	carryFromTest                 // set when the test is false
)

// A definition is one row of the instruction table. In text and meaning, _ stands for the operand.
type definition struct {
	base    Word
	operand operand
	carry   carryRule
	text    string
	meaning string
}

// table is the instruction set. The encoder, decoder, assembler, disassembler and
// explanations all read it.
var table = [Undefined]definition{
	IfBZero:     {0o0002, aField, carryFromTest, "if b[_] = 0", "Test whether B is zero in _"},
	ClearB:      {0o0042, aField, carryCleared, "0 -> b[_]", "Clear B in _"},
	IfAAtLeastC: {0o0102, aField, carryFromTest, "if a >= c[_]", "Test whether A is at least C in _"},
	IfCNonzero:  {0o0142, aField, carryFromTest, "if c[_] >= 1", "Test whether C is not zero in _"},
	CopyBToC:    {0o0202, aField, carryCleared, "b -> c[_]", "Copy B to C in _"},
	NegateC:     {0o0242, aField, carryFromArithmetic, "0 - c -> c[_]", "Negate C (ten's complement) in _"},
	ClearC:      {0o0302, aField, carryCleared, "0 -> c[_]", "Clear C in _"},
	ComplementC: {0o0342, aField, carryFromArithmetic, "0 - c - 1 -> c[_]", "Take each digit of C from 9 in _"},
	ShiftLeftA:  {0o0402, aField, carryCleared, "shift left a[_]", "Shift A left (times ten) in _"},
	CopyAToB:    {0o0442, aField, carryCleared, "a -> b[_]", "Copy A to B in _"},
	SubACToC:    {0o0502, aField, carryFromArithmetic, "a - c -> c[_]", "Put A minus C into C in _"},
	DecrementC:  {0o0542, aField, carryFromArithmetic, "c - 1 -> c[_]", "Take 1 from C in _"},
	CopyCToA:    {0o0602, aField, carryCleared, "c -> a[_]", "Copy C to A in _"},
	IfCZero:     {0o0642, aField, carryFromTest, "if c[_] = 0", "Test whether C is zero in _"},
	AddACToC:    {0o0702, aField, carryFromArithmetic, "a + c -> c[_]", "Add A to C in _"},
	IncrementC:  {0o0742, aField, carryFromArithmetic, "c + 1 -> c[_]", "Add 1 to C in _"},
	IfAAtLeastB: {0o1002, aField, carryFromTest, "if a >= b[_]", "Test whether A is at least B in _"},
	ExchangeBC:  {0o1042, aField, carryCleared, "b exchange c[_]", "Swap B and C in _"},
	ShiftRightC: {0o1102, aField, carryCleared, "shift right c[_]", "Shift C right (a tenth) in _"},
	IfANonzero:  {0o1142, aField, carryFromTest, "if a[_] >= 1", "Test whether A is not zero in _"},
	ShiftRightB: {0o1202, aField, carryCleared, "shift right b[_]", "Shift B right (a tenth) in _"},
	DoubleC:     {0o1242, aField, carryFromArithmetic, "c + c -> c[_]", "Double C in _"},
	ShiftRightA: {0o1302, aField, carryCleared, "shift right a[_]", "Shift A right (a tenth) in _"},
	ClearA:      {0o1342, aField, carryCleared, "0 -> a[_]", "Clear A in _"},
	SubABToA:    {0o1402, aField, carryFromArithmetic, "a - b -> a[_]", "Subtract B from A in _"},
	ExchangeAB:  {0o1442, aField, carryCleared, "a exchange b[_]", "Swap A and B in _"},
	SubACToA:    {0o1502, aField, carryFromArithmetic, "a - c -> a[_]", "Subtract C from A in _"},
	DecrementA:  {0o1542, aField, carryFromArithmetic, "a - 1 -> a[_]", "Take 1 from A in _"},
	AddABToA:    {0o1602, aField, carryFromArithmetic, "a + b -> a[_]", "Add B to A in _"},
	ExchangeAC:  {0o1642, aField, carryCleared, "a exchange c[_]", "Swap A and C in _"},
	AddACToA:    {0o1702, aField, carryFromArithmetic, "a + c -> a[_]", "Add C to A in _"},
	IncrementA:  {0o1742, aField, carryFromArithmetic, "a + 1 -> a[_]", "Add 1 to A in _"},

	Call:             {0o0001, aTarget, carryCleared, "jsb _", "Call _, keeping the return address"},
	GoTo:             {0o0003, aTarget, carryCleared, "go to _", "Jump to _, unless carry is set"},
	SetFlag:          {0o0004, aFlag, carryCleared, "1 -> _", "Set flag _"},
	IfFlagClear:      {0o0024, aFlag, carryFromTest, "if _ = 0", "Test whether flag _ is clear"},
	ClearFlag:        {0o0044, aFlag, carryCleared, "0 -> _", "Clear flag _"},
	SetP:             {0o0014, aPosition, carryCleared, "_ -> p", "Point P at digit _"},
	IfPNot:           {0o0054, aPosition, carryFromTest, "if p # _", "Test whether P differs from _"},
	LoadConstant:     {0o0030, aDigit, carryCleared, "load constant _", "Put _ into C at P, and move P right"},
	SelectROM:        {0o0020, aPage, carryCleared, "select rom _", "Go on in page _"},
	DelayedSelectROM: {0o0164, aPage, carryCleared, "delayed select rom _", "Change to page _ after the next instruction"},
	NoOperation:      {0o0000, noOperand, carryCleared, "no operation", "Do nothing"},
	DecrementP:       {0o0034, noOperand, carryCleared, "p - 1 -> p", "Move P one digit right"},
	IncrementP:       {0o0074, noOperand, carryCleared, "p + 1 -> p", "Move P one digit left"},
	ClearStatus:      {0o0064, noOperand, carryCleared, "clear status", "Clear all flags"},
	Return:           {0o0060, noOperand, carryCleared, "return", "Go back to the word after the last jsb"},
	DispatchKey:      {0o0320, noOperand, carryCleared, "keys -> rom address", "Jump to the address that is the key's code"},
	DisplayToggle:    {0o0050, noOperand, carryCleared, "display toggle", "Turn the display on if off, off if on"},
	DisplayOff:       {0o1050, noOperand, carryCleared, "display off", "Turn the display off"},
	ExchangeCM:       {0o0250, noOperand, carryCleared, "c exchange m", "Swap C and M"},
	RecallM:          {0o1250, noOperand, carryCleared, "m -> c", "Copy M to C"},
	Push:             {0o0450, noOperand, carryCleared, "c -> stack", "Push C: E to F, D to E, C to D"},
	Pop:              {0o0650, noOperand, carryCleared, "stack -> a", "Pop into A: D to A, E to D, F to E"},
	RotateDown:       {0o1450, noOperand, carryCleared, "down rotate", "Roll the stack: D to C, E to D, F to E, C to F"},
	ClearRegisters:   {0o1650, noOperand, carryCleared, "clear registers", "Clear A to F and M"},
	SetDataAddress:   {0o1160, noOperand, carryCleared, "c -> data address", "Pick the data register named by digit 12 of C"},
	StoreData:        {0o1360, noOperand, carryCleared, "c -> data", "Copy C to the picked data register"},
	RecallData:       {0o1370, noOperand, carryCleared, "data -> c", "Copy the picked data register to C"},
}
