package terminfo

import (
	"slices"
	"strings"
)

// A builder makes an entry from fields in order of precedence: the first field for each capability wins.
type builder struct {
	entry   *Entry
	text    strings.Builder
	size    int // the size of the entry so far, as Entry.textSize counts it
	decided [slotCount]bool
	// extended has the index in entry.extended of each user-defined name that is decided.
	extended map[string]int
}

// newBuilder makes room for the entries that will be added, since growing is most of the cost.
func newBuilder(names string, used []*Entry) *builder {
	textSize, extensions := 0, 0
	for _, e := range used {
		textSize = min(textSize+len(e.text), maxCompiledSize)
		extensions = min(extensions+len(e.extended), maxFields)
	}
	b := &builder{
		entry:    &Entry{names: names, extended: make([]extension, 0, extensions)},
		extended: make(map[string]int, extensions),
	}
	b.text.Grow(textSize)
	b.entry.clear()
	return b
}

// addOwn adds an entry's own fields, of which the last wins if one is repeated.
func (b *builder) addOwn(fields []field) {
	for _, f := range slices.Backward(withoutBox(fields)) {
		slot, ok := slots()[f.name]
		if !ok {
			slot = userDefined
		}
		b.add(slot, f, cancelled)
	}
}

// addAll adds the fields of another entry, and stores its cancelled ones as ifCancelled.
func (b *builder) addAll(other *Entry, ifCancelled value) {
	for slot, f := range other.fields() {
		b.add(slot, f, ifCancelled)
	}
}

func (b *builder) add(slot int, f field, ifCancelled value) {
	e := b.entry
	if slot != userDefined {
		if !b.decided[slot] {
			b.decided[slot], e.values[slot] = true, b.store(slot, f, ifCancelled)
		}
		return
	}
	if i, ok := b.extended[f.name]; !ok {
		b.extended[f.name] = len(e.extended)
		e.extended = append(e.extended, extension{f.name, f.kind, b.store(slot, f, ifCancelled)})
	} else if e.extended[i].value == cancelled {
		e.extended[i].kind = f.kind // name@ does not say what kind it cancels
	}
}

func (b *builder) store(slot int, f field, ifCancelled value) value {
	b.size += f.textSize(slot)
	switch {
	case f.cancelled:
		return ifCancelled
	case f.kind == flagKind:
		return flagSet
	case f.kind == numberKind:
		return value(f.number)
	}
	offset := b.text.Len()
	b.text.WriteString(f.text)
	b.text.WriteByte(0)
	return value(offset)
}

func (b *builder) finish() *Entry {
	e := b.entry
	e.text = b.text.String()
	e.extended = slices.DeleteFunc(e.extended, func(x extension) bool { return x.value == absent })
	e.sortExtended()
	return e
}

// withoutBox turns box1, the line-drawing characters of AIX and OSF/1, into pairs at the end of acsc.
func withoutBox(fields []field) []field {
	const boxOrder = "lqkxjmwuvtn"
	var box, acsc field
	for _, f := range fields {
		switch f.name {
		case "box1":
			box = f
		case "acsc":
			acsc = f
		}
	}
	if box.text == "" || box.cancelled || acsc.cancelled {
		return fields
	}
	for i := range min(len(box.text), len(boxOrder)) {
		acsc.text += boxOrder[i:i+1] + box.text[i:i+1]
	}
	fields = slices.DeleteFunc(fields, func(f field) bool { return f.name == "box1" })
	return append(fields, field{name: "acsc", kind: stringKind, text: acsc.text})
}
