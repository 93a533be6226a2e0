package terminfo

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
)

// Source returns the entry as source that [Parse] and tic -x read back: one capability a line, with
// the flags, numbers and strings each in order of name, the user-defined after the predefined.
func (e *Entry) Source() string {
	var groups [kindCount][2][]field
	for slot, f := range e.fields() {
		group := &groups[f.kind][0]
		if slot == userDefined {
			group = &groups[f.kind][1]
		}
		*group = append(*group, f)
	}
	var b strings.Builder
	b.WriteString(escapeNames(e.names) + ",\n")
	for _, ofKind := range groups {
		for _, group := range ofKind {
			slices.SortFunc(group, func(a, b field) int { return cmp.Compare(a.name, b.name) })
			for _, f := range group {
				b.WriteString("\t" + f.source() + ",\n")
			}
		}
	}
	return b.String()
}

func (f field) source() string {
	switch {
	case f.cancelled:
		return f.name + "@"
	case f.kind == numberKind:
		return f.name + "#" + strconv.Itoa(int(f.number))
	case f.kind == stringKind:
		return f.name + "=" + escape(f.text)
	}
	return f.name
}

// escapeNames leaves the names alone if they read back, since tic keeps backslashes in them.
func escapeNames(names string) string {
	if again, _, _ := readNames(names + ",\n"); again == names {
		return names
	}
	return strings.NewReplacer(`\`, `\\`, ",", `\,`).Replace(names)
}
