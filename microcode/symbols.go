package microcode

import "hash/maphash"

// none is the index of no symbol and of no Label.
const none = -1

// A symbol is a label as the assembler keeps it.
type symbol struct {
	nameEnd  int32 // in symbolTable.names; the name starts where the one before ends
	routine  int32 // the symbol that a local label belongs to, or none
	previous int32 // in its bucket, or none
	line     int32 // index into Program.Lines: its own line, or the next if that is left out
	address  Address
}

const blockSize = 512

// A symbolTable is a hash table of labels. A source of 4 MiB can hold a million, and a map
// by their full names would take several times the memory, or any amount under a long routine name.
type symbolTable struct {
	blocks []*[blockSize]symbol // in source order. One slice would leave its size in garbage each time that it grew
	count  int32
	names  []byte
	latest map[uint32]int32 // by bucket
}

var hashSeed = maphash.MakeSeed()

func bucketOf(name string, routine int32) uint32 {
	const buckets = 1 << 17
	return (uint32(maphash.String(hashSeed, name)) + uint32(routine)) % buckets
}

func (t *symbolTable) at(index int32) *symbol { return &t.blocks[index/blockSize][index%blockSize] }

func (t *symbolTable) latestIn(bucket uint32) int32 {
	if index, ok := t.latest[bucket]; ok {
		return index
	}
	return none
}

func (t *symbolTable) name(index int32) []byte {
	if index == none {
		return nil
	}
	var start int32
	if index > 0 {
		start = t.at(index - 1).nameEnd
	}
	return t.names[start:t.at(index).nameEnd]
}

// find returns the index of a symbol, or none.
func (t *symbolTable) find(name string, routine int32) int32 {
	index := t.latestIn(bucketOf(name, routine))
	for index != none && (t.at(index).routine != routine || string(t.name(index)) != name) {
		index = t.at(index).previous
	}
	return index
}

// add returns the index of the new symbol.
func (t *symbolTable) add(name string, s symbol) int32 {
	bucket, index := bucketOf(name, s.routine), t.count
	t.names = append(t.names, name...)
	s.nameEnd, s.previous = int32(len(t.names)), t.latestIn(bucket)
	if index%blockSize == 0 {
		t.blocks = append(t.blocks, new([blockSize]symbol))
	}
	*t.at(index) = s
	t.count++
	t.latest[bucket] = index
	return index
}
