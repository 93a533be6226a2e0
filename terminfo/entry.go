package terminfo

import (
	"cmp"
	"iter"
	"slices"
	"strings"
)

// An Entry describes one type of terminal. It is immutable, and safe for concurrent use.
//
// Capabilities go by their short names, as in tigetstr, whether predefined or user-defined.
type Entry struct {
	names    string // the whole names field, with its bars
	text     string // the values of the strings, each ended by a NUL
	extended []extension
	values   [slotCount]value
}

type kind uint8

const (
	flagKind kind = iota
	numberKind
	stringKind
	kindCount
)

// A value is a number, the offset of a string in Entry.text, flagSet, absent or cancelled.
// That is a compiled file's own form, so loading one builds no strings and no maps.
type value int32

const (
	flagSet value = 1
	absent  value = -1
	// A cancelled capability is absent, and also hides the same one in a later use=.
	cancelled value = -2
)

// An extension is a user-defined capability. An Entry keeps them in the order of compareExtensions.
type extension struct {
	name  string
	kind  kind
	value value
}

func compareExtensions(a, b extension) int {
	if a.kind != b.kind {
		return cmp.Compare(a.kind, b.kind)
	}
	return strings.Compare(a.name, b.name)
}

// Name returns the primary name.
func (e *Entry) Name() string {
	name, _, _ := strings.Cut(e.names, "|")
	return name
}

// Names returns the primary name and then its aliases, without the description that follows them.
func (e *Entry) Names() []string { return splitNames(e.names) }

// splitNames drops the last of several names if it cannot be a name, as a description seldom can.
func splitNames(field string) []string {
	names := strings.Split(field, "|")
	if last := len(names) - 1; last > 0 && !validName(names[last]) {
		return names[:last]
	}
	return names
}

// Flag reports whether a boolean capability is set.
func (e *Entry) Flag(name string) bool { return e.lookup(name, flagKind) == flagSet }

// Num returns a numeric capability, and whether it is present.
func (e *Entry) Num(name string) (int, bool) {
	v := e.lookup(name, numberKind)
	return int(max(v, 0)), v >= 0
}

// Str returns a string capability as stored, and whether it is present. An empty string is
// present; a cancelled one is not.
func (e *Entry) Str(name string) (string, bool) {
	v := e.lookup(name, stringKind)
	if v < 0 {
		return "", false
	}
	return untilNUL(e.text[v:]), true
}

func (e *Entry) lookup(name string, k kind) value {
	if slot, ok := slots()[name]; ok {
		if slotKind(slot) != k {
			return absent
		}
		return e.values[slot]
	}
	if i, ok := slices.BinarySearchFunc(e.extended, extension{name: name, kind: k}, compareExtensions); ok {
		return e.extended[i].value
	}
	return absent
}

func untilNUL(s string) string {
	if i := strings.IndexByte(s, 0); i >= 0 {
		return s[:i]
	}
	return s
}

// A Capability is one thing that an entry says about its terminal.
type Capability struct {
	Name     string // as in "cup"
	LongName string // as in "cursor_address"; empty if user-defined
	Termcap  string // as in "cm"; empty if user-defined
	Value    any    // its type is the capability's kind: bool (always true), int or string
}

// Capabilities lists those that are present: the predefined flags, numbers and strings in their
// standard order, then the user-defined ones.
func (e *Entry) Capabilities() []Capability {
	count := len(e.extended)
	for _, v := range e.values {
		if v >= 0 {
			count++
		}
	}
	list := make([]Capability, 0, count)
	for slot, f := range e.fields() {
		if f.cancelled {
			continue
		}
		c := Capability{Name: f.name, Value: f.value()}
		if slot != userDefined {
			c.LongName, c.Termcap = predefined[slot].long, predefined[slot].termcap
		}
		list = append(list, c)
	}
	return list
}

// A field is one capability, present or cancelled, as it stands in source and outside any Entry.
type field struct {
	name      string
	text      string
	number    int32
	kind      kind
	cancelled bool
}

func (f field) value() any {
	switch f.kind {
	case flagKind:
		return true
	case numberKind:
		return int(f.number)
	}
	return f.text
}

// userDefined stands for the slot of a capability that has none.
const userDefined = -1

// fields yields each field with its slot.
func (e *Entry) fields() iter.Seq2[int, field] {
	return func(yield func(int, field) bool) {
		for slot, v := range &e.values {
			if v != absent && !yield(slot, e.field(predefined[slot].name, slotKind(slot), v)) {
				return
			}
		}
		for _, x := range e.extended {
			if _, hidden := slots()[x.name]; !hidden && !yield(userDefined, e.field(x.name, x.kind, x.value)) {
				return
			}
		}
	}
}

func (e *Entry) field(name string, k kind, v value) field {
	f := field{name: name, kind: k, cancelled: v == cancelled}
	switch {
	case f.cancelled:
	case k == numberKind:
		f.number = int32(v)
	case k == stringKind:
		f.text = untilNUL(e.text[v:])
	}
	return f
}

func (e *Entry) sortExtended() {
	slices.SortStableFunc(e.extended, compareExtensions)
	e.extended = slices.CompactFunc(e.extended, func(a, b extension) bool {
		return a.kind == b.kind && a.name == b.name
	})
}

func (e *Entry) clear() {
	for slot := range e.values {
		e.values[slot] = absent
	}
}

// textSize is the length of all string values and user-defined names, with a NUL after each.
func (e *Entry) textSize() int {
	size := 0
	for slot, f := range e.fields() {
		size += f.textSize(slot)
	}
	return size
}

func (f field) textSize(slot int) int {
	size := 0
	if f.kind == stringKind && !f.cancelled {
		size += len(f.text) + 1
	}
	if slot == userDefined {
		size += len(f.name) + 1
	}
	return size
}
