package terminfo

import (
	"fmt"
	"slices"
	"sort"
	"strings"
	"sync"

	"github.com/curses/curses/internal/tparm"
)

// A record is a termcap entry with its lines joined.
type record struct {
	text   string
	line   int   // the number of its first line
	starts []int // where in text each further line starts
}

// joinRecord drops the continuations, comment lines and indents of an entry. A line that is not
// continued ends its last field, with or without a colon.
func joinRecord(source string, line int) record {
	r := record{line: line}
	var text strings.Builder
	for physical := range strings.Lines(source) {
		content, continued := strings.CutSuffix(strings.Trim(physical, blanks+"\n"), `\`)
		if physical[0] != '#' {
			text.WriteString(content)
			if !continued {
				text.WriteByte(':')
			}
		}
		r.starts = append(r.starts, text.Len())
	}
	r.text = text.String()
	return r
}

func (r *record) lineAt(offset int) int { return r.line + sort.SearchInts(r.starts, offset+1) }

// scanTermcap reads the fields of a termcap entry as terminfo's, and adds those that termcap implies.
//
// The systems' own files have fields that are malformed or of the wrong kind. No program ever saw them,
// since each asks for one code of one kind. So they are passed over here too.
func scanTermcap(s stanza) (body, error) {
	r := joinRecord(s.body, s.line)
	var b body
	_, rest, _ := strings.Cut(r.text, ":")
	for rest != "" {
		at := scanner{fieldLine: r.lineAt(len(r.text) - len(rest))}
		at.fieldText, rest = cutTermcapField(rest)
		f, err := at.termcapField()
		switch {
		case err != nil:
			return b, err
		case f.name == "":
		case len(b.fields)+len(b.uses) == maxFields:
			return b, at.errorf("more than %d fields in one entry", maxFields)
		case f.name == "tc":
			b.uses = append(b.uses, use{"tc=", strings.Trim(f.text, blanks), at.fieldLine})
		default:
			b.fields = append(b.fields, f)
		}
	}
	b.fields = withImplied(b.fields, needsDefaults(s.names, b.uses))
	return b, nil
}

// cutTermcapField cuts at the first colon that is not escaped. A backslash before a field is what is left of a
// continuation whose lines were joined, and escapes nothing.
func cutTermcapField(s string) (text, rest string) {
	s = strings.TrimLeft(s, blanks+`\`)
	for i := 0; i < len(s); i++ {
		switch {
		case s[i] == ':':
			return s[:i], s[i+1:]
		case s[i] == '\\', s[i] == '^' && (i == 0 || s[i-1] != '%'):
			i++
		}
	}
	return s, ""
}

// termcapField reads fieldText. The field has no name if it is dotted out or is to be passed over.
func (s *scanner) termcapField() (f field, err error) {
	if s.fieldText == "" || s.fieldText[0] == '.' {
		return field{}, nil
	}
	s.rest = s.fieldText[1:] // a code may start with a mark, as @7 and #1 do
	code := s.fieldText[:1] + s.readUntil("=#@")
	switch {
	case s.accept('='):
		f.kind, f.text = stringKind, s.readTermcapString()
	case s.accept('#'):
		f.kind = numberKind
		f.number, err = s.readNumber()
	case s.accept('@'):
		f.kind, f.cancelled = stringKind, true
	}
	if f = identifyCode(code, f); err == nil && f.name != "tc" {
		if f.text, err = translateString(f.name, f.text); err != nil {
			err = s.errorf("%v", err)
		}
	}
	return f, err
}

// readTermcapString reads the rest of a field. An unknown escape stands for its own letter, as in tic and BSD.
func (s *scanner) readTermcapString() string {
	var text []byte
	for s.rest != "" {
		c := s.rest[0]
		s.rest = s.rest[1:]
		switch {
		case s.rest == "":
		case c == '\\' && isOctal(s.rest[0]):
			c = s.readOctal('9') // BSD's own file spells the character 8 as \068
		case c == '\\':
			c, s.rest = s.rest[0], s.rest[1:]
			if i := strings.IndexByte(escapeLetters, c); i >= 0 {
				c = escapedBytes[i]
			}
		case c == '^' && (text == nil || text[len(text)-1] != '%'):
			c, s.rest = control(s.rest[0]), s.rest[1:]
		}
		text = append(text, c)
	}
	return string(text)
}

// identifyCode gives a field the terminfo name for its code, or no name if the code is not of its kind.
func identifyCode(code string, f field) field {
	candidates := termcapSlots()[code]
	if candidates == nil {
		if code == "tc" && f.text != "" || isUserCode(code) {
			f.name = code
		}
		return f
	}
	// MT and ma each have two meanings, which differ in kind. A cancel does not show its kind, and takes the first.
	slot := candidates[0]
	for _, other := range candidates {
		if slotKind(other) == f.kind && !f.cancelled {
			slot = other
		}
	}
	want := slotKind(slot)
	if bare := f.kind == flagKind && want == stringKind; f.kind == want || f.cancelled || bare {
		f.name, f.kind = predefined[slot].name, want
	}
	return f
}

// isUserCode reports whether a code that is not predefined is kept as a user-defined capability.
func isUserCode(code string) bool {
	_, rest := cutWord(strings.TrimLeft(code[:1], "%&*!") + code[1:])
	_, taken := sourceSlot(code)
	return rest == "" && !taken && code != "tc" && validCapabilityName(code) && !slices.Contains(strings.Fields(doubleLineCodes), code)
}

// doubleLineCodes are XENIX's characters for double lines, which tic drops.
const doubleLineCodes = "G5 G6 G7 G8 GG Gc Gd Gh Gr Gu Gv"

// termcapSlots maps a code to the slots that have it, in order. The vendors' codes are among them.
var termcapSlots = sync.OnceValue(func() map[string][]int {
	m := make(map[string][]int, slotCount)
	for slot := range predefined {
		m[predefined[slot].termcap] = append(m[predefined[slot].termcap], slot)
	}
	const vendorCodes = "sb=ri kq=khlp HS=dim" + // BSD, IBM, IRIS
		" BO=rev CI=civis CV=cnorm DS=dim XS=invis" + // AT&T
		" CF=civis CO=cnorm EE=sgr0 EN=kend GE=rmacs GS=smacs HM=khome LD=kdl1 PD=knp PN=mc5 PS=mc4 RT=kent" + // XENIX
		" BC=setb KA=kf10 KB=kf11 KC=kf12 KD=kf13 KE=kf14 KF=kf15" // Tektronix
	for pair := range strings.FieldsSeq(vendorCodes) {
		code, name, _ := strings.Cut(pair, "=")
		m[code] = []int{slots()[name]}
	}
	return m
})

// takesArguments lists the strings in which a percent sign starts a code. In the others it is text.
const takesArguments = " birep chr colornm cpi csnm csr cub cud cuf cup cuu cvr cwin dch defc dial dispc dl ech getm hpa" +
	" ich il indn initc initp lpi mc5p mrcup mvpa pfkey pfloc pfx pfxl pln qdial rcsd rep rin sclk scp scs scsd setab" +
	" setaf setb setcolor setf sgr sgr1 slength slines smgbp smglp smglr smgrp smgtb smgtp tsl" +
	" u0 u1 u2 u3 u4 u5 u6 u7 u8 u9 vpa wind wingo "

// translateString moves a string's leading delay to its end, and translates its % codes.
func translateString(name, text string) (string, error) {
	if text == "" || name == "acsc" || name == "fln" || strings.HasPrefix(name, "OTG") {
		return text, nil // these hold characters to draw or a format, in which a digit is no delay
	}
	delay := ""
	if digits := strings.TrimPrefix(text, "."); digits != "" && '0' <= digits[0] && digits[0] <= '9' {
		rest := strings.TrimLeft(text, "0123456789.*")
		text, delay = rest, fmt.Sprintf("$<%s/>", text[:len(text)-len(rest)])
	}
	if !strings.Contains(takesArguments, " "+name+" ") {
		return text + delay, nil
	}
	text, err := tparm.FromTermcap(text)
	return text + delay, err
}
