package terminfo

import (
	"fmt"
	"strings"
)

// The two compiled formats differ only in the size of a number.
const (
	magic16 = 0o432
	magic32 = 0o1036

	// The limits of term(5) for each. Like ncurses, Decode allows the larger for both.
	maxSize16       = 4096
	maxCompiledSize = 32768
)

// Decode reads a compiled entry in either format of term(5), with its user-defined capabilities.
// An error wraps [ErrCorrupt].
func Decode(compiled []byte) (*Entry, error) {
	e, err := decode(compiled)
	if err != nil {
		return nil, fmt.Errorf("terminfo: %w", err)
	}
	return e, nil
}

func decode(compiled []byte) (*Entry, error) {
	if len(compiled) > maxCompiledSize {
		return nil, fmt.Errorf("%w: it is larger than %d bytes", ErrCorrupt, maxCompiledSize)
	}
	e := &Entry{text: string(compiled)}
	d := decoder{data: e.text}
	d.readMagic()
	d.readPredefined(e)
	if d.pos+d.pos%2 < len(d.data) {
		d.readExtended(e)
	}
	// Strings may share bytes, but only a large file can unfold to a harmful size that way.
	if d.err == nil && len(compiled) > maxSize16 && e.textSize() > maxCompiledSize {
		d.fail("its strings overlap, and add up to more than %d bytes", maxCompiledSize)
	}
	if d.err != nil {
		return nil, d.err
	}
	return e, nil
}

// A decoder keeps its first error, and reads only empty parts after it.
type decoder struct {
	data       string
	pos        int
	numberSize int
	err        error
}

// A section is the stored values of each kind, and the table that its strings are in.
type section struct {
	values     [kindCount]string
	numberSize int
	tableStart int
	tableSize  int // up to the last NUL, so that every offset below it starts a whole string
}

func (d *decoder) fail(format string, args ...any) {
	if d.err == nil {
		d.err = fmt.Errorf("%w: %s", ErrCorrupt, fmt.Sprintf(format, args...))
	}
}

func (d *decoder) take(n int, part string) string {
	if n > len(d.data)-d.pos {
		d.fail("it ends within its %s", part)
	}
	if d.err != nil {
		return ""
	}
	d.pos += n
	return d.data[d.pos-n : d.pos]
}

func (d *decoder) align() { d.take(d.pos%2, "padding") }

func (d *decoder) readMagic() {
	switch magic := d.take(2, "header"); {
	case d.err != nil:
	case int16At(magic, 0) == magic16:
		d.numberSize = 2
	case int16At(magic, 0) == magic32:
		d.numberSize = 4
	default:
		d.fail("it starts with %q, which is not the magic number of compiled terminfo", magic)
	}
}

func (d *decoder) readCounts(part string) (counts [5]int) {
	header := d.take(2*len(counts), part)
	for i := range len(header) / 2 {
		if counts[i] = int16At(header, i); counts[i] < 0 {
			d.fail("its %s has a negative count", part)
		}
	}
	return counts
}

func (d *decoder) readValues(flags, numbers, offsets int) section {
	s := section{numberSize: d.numberSize}
	s.values[flagKind] = d.take(flags, "flags")
	d.align()
	s.values[numberKind] = d.take(numbers*d.numberSize, "numbers")
	s.values[stringKind] = d.take(offsets*2, "string offsets")
	return s
}

func (d *decoder) readTable(s *section, size int) {
	s.tableStart = d.pos
	s.tableSize = strings.LastIndexByte(d.take(size, "strings"), 0) + 1
}

func (d *decoder) readPredefined(e *Entry) {
	counts := d.readCounts("header")
	e.names = strings.ReplaceAll(untilNUL(d.take(counts[0], "names")), "\t", " ") // tic keeps a tab in a description
	if e.Name() == "" || strings.ContainsFunc(e.names, isControl) {
		d.fail("its names are unreadable: %q", excerpt(e.names))
	}
	s := d.readValues(counts[1], counts[2], counts[3])
	d.readTable(&s, counts[4])
	if d.err != nil {
		return
	}
	e.clear()
	for k := range kindCount {
		first, end := slotRange(k)
		values := e.values[first:min(end, first+counts[1+k])]
		for i := range values {
			values[i] = s.value(k, i)
		}
	}
}

// readExtended reads the user-defined capabilities, whose names follow their values in one table.
func (d *decoder) readExtended(e *Entry) {
	d.align()
	counts := d.readCounts("extended header")
	total := counts[flagKind] + counts[numberKind] + counts[stringKind]
	s := d.readValues(counts[flagKind], counts[numberKind], counts[stringKind])
	offsets := d.take(2*total, "name offsets")
	d.readTable(&s, counts[4])
	if d.err != nil {
		return
	}
	names := s.afterValues(d.data)
	e.extended = make([]extension, 0, total)
	for k := range kindCount {
		for i := range counts[k] {
			name := d.nameAt(names, int16At(offsets, 0))
			offsets = offsets[2:]
			if v := s.value(k, i); v != absent {
				e.extended = append(e.extended, extension{name, k, v})
			}
		}
	}
	e.sortExtended()
}

func (d *decoder) nameAt(names string, offset int) string {
	if offset < 0 || offset >= len(names) {
		d.fail("the name of a user-defined capability lies outside its table")
		return ""
	}
	name := untilNUL(names[offset:])
	if !validCapabilityName(name) {
		d.fail("a user-defined capability is named %q", excerpt(name))
	}
	return name
}

// afterValues returns the part of the table that follows the last string value.
func (s *section) afterValues(data string) string {
	last := absent
	for i := range len(s.values[stringKind]) / 2 {
		last = max(last, s.value(stringKind, i))
	}
	start := s.tableStart
	if last >= 0 {
		start = int(last) + len(untilNUL(data[last:])) + 1
	}
	return data[start : s.tableStart+s.tableSize]
}

// value reads the i'th value of a kind. Like ncurses, it takes one that makes no sense as absent.
func (s *section) value(k kind, i int) value {
	var n int
	switch stored := s.values[k]; {
	case k == flagKind:
		n = int(int8(stored[i]))
	case k == numberKind && s.numberSize == 4:
		n = int16At(stored, 2*i+1)<<16 | int16At(stored, 2*i)&0xffff
	default:
		n = int16At(stored, i)
	}
	switch {
	case value(n) == cancelled:
		return cancelled
	case n < 0, k == flagKind && value(n) != flagSet, k == stringKind && n >= s.tableSize:
		return absent
	case k == stringKind:
		return value(s.tableStart + n)
	}
	return value(n)
}

func int16At(s string, i int) int { return int(int16(uint16(s[2*i]) | uint16(s[2*i+1])<<8)) }
