package terminfo

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"
	"sync"
)

// maxFields bounds the fields of one entry. The largest in ncurses' database has about 300.
const maxFields = 8192

// A body is the fields of one entry, in the order written.
type body struct {
	fields []field
	uses   []use
}

// A use names an entry to take fields from.
type use struct {
	keyword string // "use=", or termcap's "tc="
	name    string
	line    int
}

// A scanner reads the fields of one entry.
type scanner struct {
	rest string
	line int

	// Where the current field starts, for errors.
	fieldText string
	fieldLine int
}

// scanBody reads fields. They are changes to another entry if derived is set or they have a use=.
func scanBody(text string, line int, derived bool) (body, error) {
	s := scanner{rest: strings.TrimRight(text, blanks+"\n"), line: line} // in case the last comma is missing
	b := body{fields: make([]field, 0, min(strings.Count(text, ",")+1, maxFields))}
	var atSigns []int
	for s.startField() {
		f, err := s.readField()
		switch {
		case err != nil:
			return b, err
		case len(b.fields)+len(b.uses) == maxFields:
			return b, s.errorf("more than %d fields in one entry", maxFields)
		case f.name == "":
		case f.name == "use":
			b.uses = append(b.uses, use{"use=", strings.Trim(f.text, blanks), s.fieldLine})
		default:
			if f.text == "@" && strings.Contains(s.fieldText[:len(s.fieldText)-len(s.rest)], "=@") {
				atSigns = append(atSigns, len(b.fields))
			}
			b.fields = append(b.fields, f)
		}
	}
	// OSF/1 cancels a string with name=@. With nothing to cancel, it is the string "@", as in tic.
	for _, i := range atSigns {
		b.fields[i].cancelled = derived || b.uses != nil
	}
	return b, nil
}

// startField skips to the next field, and reports whether there is one.
func (s *scanner) startField() bool {
	for {
		s.rest = strings.TrimLeft(s.rest, blanks+",")
		switch {
		case s.rest == "":
			return false
		case s.rest[0] == '\n':
			s.rest, s.line = s.rest[1:], s.line+1
		case s.rest[0] == '#':
			s.skipComment()
		default:
			s.fieldText, s.fieldLine = s.rest, s.line
			return true
		}
	}
}

func (s *scanner) skipComment() {
	comment, _, _ := strings.Cut(s.rest, "\n")
	s.rest = s.rest[len(comment):]
}

// readField returns a field without a name if it is dotted out.
func (s *scanner) readField() (field, error) {
	if s.rest[0] == '.' {
		s.skipField()
		return field{}, nil
	}
	name := s.readUntil("=#@,\n")
	if !validCapabilityName(name) && name != "use" {
		return field{}, s.errorf("not a capability's name (is a comma missing?)")
	}
	f, err := s.readValue()
	if err != nil {
		return f, err
	}
	f.name = name
	return s.identify(f)
}

// skipField skips to the next comma that is not escaped.
func (s *scanner) skipField() {
	i := 0
	for ; i < len(s.rest) && s.rest[i] != ','; i++ {
		if s.rest[i] == '\\' || s.rest[i] == '^' && s.rest[i-1] != '%' {
			i++
		}
	}
	i = min(i, len(s.rest))
	s.rest, s.line = s.rest[i:], s.line+strings.Count(s.rest[:i], "\n")
}

func (s *scanner) readUntil(stops string) string {
	end := strings.IndexAny(s.rest, stops)
	if end < 0 {
		end = len(s.rest)
	}
	word := s.rest[:end]
	s.rest = s.rest[end:]
	return strings.Trim(word, blanks)
}

func (s *scanner) readValue() (f field, err error) {
	switch {
	case s.accept('='):
		f.kind = stringKind
		f.text, err = s.readString()
	case s.accept('#'):
		f.kind = numberKind
		f.number, err = s.readNumber()
	case s.accept('@'):
		f.kind, f.cancelled = stringKind, true
		if s.readUntil(",\n") != "" {
			err = s.errorf("text after @ (is a comma missing?)")
		}
	}
	return f, err
}

func (s *scanner) accept(c byte) bool {
	found := s.rest != "" && s.rest[0] == c
	if found {
		s.rest = s.rest[1:]
	}
	return found
}

// readNumber reads a number as in C. Like tic, it clamps one that is too large.
func (s *scanner) readNumber() (int32, error) {
	digits, base := strings.ToLower(s.readUntil(",\n")), 10
	if hex, found := strings.CutPrefix(digits, "0x"); found {
		digits, base = hex, 16
	} else if strings.HasPrefix(digits, "0") {
		base = 8
	}
	n, err := strconv.ParseUint(digits, base, 31)
	if errors.Is(err, strconv.ErrRange) && strings.Trim(digits, "0123456789abcdef"[:base]) == "" {
		return math.MaxInt32, nil
	}
	if err != nil {
		return 0, s.errorf("not an unsigned number in base %d", base)
	}
	return int32(n), nil
}

// identify gives a predefined capability its short name, and checks its kind.
func (s *scanner) identify(f field) (field, error) {
	if f.name == "use" && (f.kind != stringKind || f.cancelled) {
		return f, s.errorf("use must be written use=name")
	}
	slot, ok := sourceSlot(f.name)
	if !ok {
		return f, nil
	}
	want := slotKind(slot)
	// tic takes the bare name of a string for an empty one.
	if bare := f.kind == flagKind && want == stringKind; f.kind != want && !f.cancelled && !bare {
		return f, s.errorf("%s is %s", f.name, [...]string{"a flag, with no value", "a number, written with #", "a string, written with ="}[want])
	}
	f.name, f.kind = predefined[slot].name, want
	return f, nil
}

func (s *scanner) errorf(format string, args ...any) error {
	text, _, _ := strings.Cut(s.fieldText, ",")
	return syntaxError(s.fieldLine, text, fmt.Sprintf(format, args...))
}

// sourceSlot finds a predefined capability by any name that source may give it.
func sourceSlot(name string) (slot int, ok bool) {
	if slot, ok = slots()[name]; !ok {
		slot, ok = synonyms()[name]
	}
	return slot, ok
}

// synonyms are the long names, and the names of AIX and OSF/1.
var synonyms = sync.OnceValue(func() map[string]int {
	m := make(map[string]int, slotCount+10)
	for slot := range predefined {
		m[predefined[slot].long] = slot
	}
	for vendor, name := range map[string]string{
		"font0": "s0ds", "font1": "s1ds", "font2": "s2ds", "font3": "s3ds", "kbtab": "kcbt", "ksel": "kslt",
	} {
		m[vendor] = slots()[name]
	}
	return m
})

// startsKnownField reports whether s starts with use= or a predefined capability of the right kind.
func startsKnownField(s string) bool {
	word, rest := cutWord(s)
	rest = strings.TrimLeft(rest, blanks)
	mark := byte(',')
	if rest != "" && rest[0] != '\n' {
		mark = rest[0]
	}
	if slot, ok := sourceSlot(word); ok {
		return mark == '@' || mark == ",#="[slotKind(slot)]
	}
	return word == "use" && mark == '='
}

func cutWord(s string) (word, rest string) {
	rest = strings.TrimLeftFunc(s, func(r rune) bool {
		return r == '_' || '0' <= r && r <= '9' || 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z'
	})
	return s[:len(s)-len(rest)], rest
}
