package microcode

import (
	"hash/maphash"
	"iter"
)

// A symbolID numbers the symbols from 1, in source order. 0 is no symbol.
type symbolID int32

// A symbol is what the assembler remembers of every label, listed in Program.Labels or not.
type symbol struct {
	routine  symbolID // that a local label belongs to
	line     int32    // index into Program.Lines: its own line, or the next if that is left out
	address  Address
	isListed bool

	nameEnd  int32    // in symbolTable.names. The name starts where that of the symbol before ends
	previous symbolID // in the same bucket
}

// A symbolTable is a hash table that takes 20 bytes and a name for each label. A source of 4 MiB can hold
// a million, and with a map by name in its place, assembling one takes over 100 MB.
type symbolTable struct {
	blocks []*[blockSize]symbol // by ID. A single slice would be copied each time that it grew
	last   symbolID
	names  []byte
	latest map[uint32]symbolID // by bucket
}

const blockSize = 512

func newSymbolTable() symbolTable {
	return symbolTable{blocks: []*[blockSize]symbol{{}}, latest: map[uint32]symbolID{}}
}

var hashSeed = maphash.MakeSeed()

func bucketOf(name string, routine symbolID) uint32 {
	const buckets = 1 << 17
	return (uint32(maphash.String(hashSeed, name)) + uint32(routine)) % buckets
}

func (t *symbolTable) at(id symbolID) *symbol { return &t.blocks[id/blockSize][id%blockSize] }

// find returns the symbol with a name in a routine, or 0.
func (t *symbolTable) find(name string, routine symbolID) symbolID {
	for id := t.latest[bucketOf(name, routine)]; id != 0; id = t.at(id).previous {
		if s := t.at(id); s.routine == routine && string(t.names[t.at(id-1).nameEnd:s.nameEnd]) == name {
			return id
		}
	}
	return 0
}

func (t *symbolTable) add(name string, s symbol) symbolID {
	t.last++
	if t.last%blockSize == 0 {
		t.blocks = append(t.blocks, new([blockSize]symbol))
	}
	t.names = append(t.names, name...)
	bucket := bucketOf(name, s.routine)
	s.nameEnd, s.previous = int32(len(t.names)), t.latest[bucket]
	*t.at(t.last), t.latest[bucket] = s, t.last
	return t.last
}

// all yields the symbols in source order.
func (t *symbolTable) all() iter.Seq[*symbol] {
	return func(yield func(*symbol) bool) {
		for id := symbolID(1); id <= t.last; id++ {
			if !yield(t.at(id)) {
				return
			}
		}
	}
}
