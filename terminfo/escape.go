package terminfo

import (
	"fmt"
	"strings"
)

// storedNUL stands for NUL in a string, since NUL ends it.
const storedNUL = 0x80

// A backslash before one of escapeLetters means the byte at the same place in escapedBytes.
const (
	escapeLetters = "Enrsetlbfa"
	escapedBytes  = "\x1b\n\r \x1b\t\n\b\f\a"
)

// readString reads a value, up to the comma that ends it or the end of the entry.
func (s *scanner) readString() (string, error) {
	var text strings.Builder
	var previous byte
	for s.rest != "" && s.rest[0] != ',' {
		c := s.rest[0]
		var err error
		switch {
		case c == '\n' && text.String() == "@" && startsKnownField(strings.TrimLeft(s.rest, blanks+"\n")):
			// OSF/1's manual leaves a cancel without its comma.
			return "@", nil
		case c == '\n' || strings.HasPrefix(s.rest, "\\\n"):
			if s.joinLines(); c == '\n' && startsKnownField(s.rest) {
				return "", s.errorf("a comma is missing at the end of the line, or else end it with a backslash")
			}
			continue
		case c == '\\':
			c, err = s.readBackslash()
			previous = 0
		case c == '^' && previous != '%': // %^ is an operator
			c, err = s.readCaret()
			previous = 0
		default:
			s.rest, previous = s.rest[1:], c
		}
		if err != nil {
			return "", err
		}
		text.WriteByte(c)
	}
	return text.String(), nil
}

// joinLines skips a line break, any blank and comment lines after it, and the next indent.
func (s *scanner) joinLines() {
	s.accept('\\')
	for s.accept('\n') {
		s.line++
		if strings.HasPrefix(s.rest, "#") {
			s.skipComment()
		}
		s.rest = strings.TrimLeft(s.rest, blanks)
	}
}

func (s *scanner) readCaret() (byte, error) {
	if len(s.rest) < 2 || s.rest[1] == '\n' {
		return 0, s.errorf("nothing follows ^")
	}
	c := s.rest[1]
	s.rest = s.rest[2:]
	return control(c), nil
}

// control returns the byte that is written as a caret and c.
func control(c byte) byte {
	if c == '?' {
		return 0x7f
	}
	return stored(c & 0x1f)
}

func (s *scanner) readBackslash() (byte, error) {
	if s.rest = s.rest[1:]; s.rest == "" {
		return 0, s.errorf(`nothing follows \`)
	}
	c := s.rest[0]
	if isOctal(c) {
		return s.readOctal('7'), nil
	}
	s.rest = s.rest[1:]
	if i := strings.IndexByte(escapeLetters, c); i >= 0 {
		return escapedBytes[i], nil
	}
	if word, _ := cutWord(string(c)); word != "" {
		return 0, s.errorf(`unknown escape \%c (a byte is written in octal, as in \033)`, c)
	}
	return c, nil
}

// readOctal reads up to three digits, of which the highest may be as given.
func (s *scanner) readOctal(highest byte) byte {
	var n byte
	for i := 0; i < 3 && s.rest != "" && '0' <= s.rest[0] && s.rest[0] <= highest; i++ {
		n, s.rest = n*8+s.rest[0]-'0', s.rest[1:]
	}
	return stored(n)
}

func isOctal(c byte) bool { return '0' <= c && c <= '7' }

func stored(c byte) byte {
	if c == 0 {
		return storedNUL
	}
	return c
}

// escape spells a value so that both Parse and tic read it back.
func escape(text string) string {
	if text == "@" {
		return `\100`
	}
	var b strings.Builder
	for i := range len(text) {
		afterPercent := i > 0 && text[i-1] == '%'
		switch c := text[i]; {
		case c == '\x1b', c == '\n', c == '\r', c == ' ' && (i == 0 || i == len(text)-1):
			b.WriteString(`\` + string(escapeLetters[strings.IndexByte(escapedBytes, c)]))
		case c == ',', c == '\\', c == '^' && !afterPercent:
			b.WriteString(`\` + string(c))
		case isControl(rune(c)) && c != '\x1c' && !afterPercent: // ^\ would look like an escape
			b.WriteString("^" + string(c^0x40))
		case c < ' ', c > '~':
			fmt.Fprintf(&b, `\%03o`, c)
		default:
			b.WriteByte(c)
		}
	}
	return b.String()
}
