package terminfo

import (
	"encoding/binary"
	"fmt"
	"math"
)

// Encode returns the entry in the compiled form of term(5), with its user-defined capabilities.
// It uses the 32-bit format only if a number or the size needs it, since ncurses before 6.1
// cannot read that.
func (e *Entry) Encode() ([]byte, error) {
	out := e.encode(magic16)
	if len(out) > maxSize16 || e.hasLargeNumber() {
		out = e.encode(magic32)
	}
	if len(out) > maxCompiledSize {
		return nil, fmt.Errorf("terminfo: %s compiles to %d bytes, but the limit is %d", e.Name(), len(out), maxCompiledSize)
	}
	return out, nil
}

func (e *Entry) hasLargeNumber() bool {
	for _, f := range e.fields() {
		if f.number > math.MaxInt16 {
			return true
		}
	}
	return false
}

func (e *Entry) encode(magic int) []byte {
	var standard, extended draft
	for slot, f := range e.fields() {
		if slot == userDefined {
			extended.add(f)
			extended.names[f.kind] = append(extended.names[f.kind], f.name)
		} else {
			standard.addAt(slot, f)
		}
	}
	counts := standard.counts()
	out := appendInt16s(nil, magic, len(e.names)+1, counts[0], counts[1], counts[2], len(standard.table))
	out = append(append(out, e.names...), 0)
	out = append(standard.appendValues(out, magic), standard.table...)
	if extended.counts() != [kindCount]int{} {
		out = extended.appendExtended(out, magic)
	}
	return out
}

// A draft is one section of a compiled entry, before it is laid out.
type draft struct {
	values  [kindCount][]int
	names   [kindCount][]string
	table   []byte
	strings int // how many are in table
}

func (d *draft) counts() (counts [kindCount]int) {
	for k, values := range d.values {
		counts[k] = len(values)
	}
	return counts
}

// addAt fills the slots before this one with absent values.
func (d *draft) addAt(slot int, f field) {
	if f.kind == flagKind && f.cancelled {
		return
	}
	for first, _ := slotRange(f.kind); first+len(d.values[f.kind]) < slot; {
		d.values[f.kind] = append(d.values[f.kind], int(absent))
	}
	d.add(f)
}

func (d *draft) add(f field) {
	v := int(flagSet)
	switch {
	case f.cancelled:
		v = int(cancelled)
	case f.kind == numberKind:
		v = int(f.number)
	case f.kind == stringKind:
		v = len(d.table)
		d.addString(f.text)
	}
	d.values[f.kind] = append(d.values[f.kind], v)
}

func (d *draft) addString(text string) {
	d.table = append(append(d.table, text...), 0)
	d.strings++
}

func (d *draft) appendValues(out []byte, magic int) []byte {
	for _, v := range d.values[flagKind] {
		out = append(out, byte(max(v, 0))) // older readers take any other byte for true
	}
	out = aligned(out)
	for _, v := range d.values[numberKind] {
		if out = appendInt16s(out, v); magic == magic32 {
			out = appendInt16s(out, v>>16)
		}
	}
	return appendInt16s(out, d.values[stringKind]...)
}

func (d *draft) appendExtended(out []byte, magic int) []byte {
	var nameOffsets []int
	namesStart := len(d.table)
	for _, names := range d.names {
		for _, name := range names {
			nameOffsets = append(nameOffsets, len(d.table)-namesStart)
			d.addString(name)
		}
	}
	counts := d.counts()
	out = appendInt16s(aligned(out), counts[0], counts[1], counts[2], d.strings, len(d.table))
	out = appendInt16s(d.appendValues(out, magic), nameOffsets...)
	return append(out, d.table...)
}

func appendInt16s(out []byte, values ...int) []byte {
	for _, v := range values {
		out = binary.LittleEndian.AppendUint16(out, uint16(v))
	}
	return out
}

func aligned(out []byte) []byte { return append(out, make([]byte, len(out)%2)...) }
