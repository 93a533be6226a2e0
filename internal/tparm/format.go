package tparm

import "strconv"

const (
	// maxWidth bounds a width or precision. As in ncurses, a larger one voids the whole format.
	maxWidth = 10_000
	// maxTotalWidth bounds the widths of one capability taken together; later formats are void.
	maxTotalWidth = 1 << 16
)

// A format is the flags, width and precision between a % and its verb, which mean what they do in C.
type format struct {
	width, precision                 int16
	dot, left, zero, space, prefixed bool
}

func (f format) size() int { return int(max(f.width, f.precision)) }

func readFormat(s string) (f format, rest string) {
	colon, void := false, false
	number := &f.width
	for ; s != ""; s = s[1:] {
		switch c := s[0]; {
		case c == ':':
			colon = true
		case c == '-' && colon: // otherwise it is subtraction
			f.left = true
		case c == '#':
			f.prefixed = true
		case c == ' ':
			f.space = true
		case c == '.':
			void, f.dot, number = void || f.dot, true, &f.precision
		case c == '0' && !f.dot && f.width == 0:
			f.zero = true
		case isDigit(c):
			n := int(*number)*10 + int(c-'0')
			void, *number = void || n > maxWidth, int16(min(n, maxWidth))
		case void:
			return format{}, s
		default:
			return f, s
		}
	}
	return format{}, ""
}

// A sink collects an expansion, or only counts its bytes.
type sink struct {
	bytes    []byte
	counting bool
	count    int
}

func (s *sink) text(text string) {
	if s.counting {
		s.count += len(text)
		return
	}
	s.bytes = append(s.bytes, text...)
}

func (s *sink) byte(c byte) {
	if s.counting {
		s.count++
		return
	}
	s.bytes = append(s.bytes, c)
}

func (s *sink) repeat(c byte, n int) {
	for range n {
		s.byte(c)
	}
}

// decimal is a plain %d, which nearly every motion and colour uses.
func (s *sink) decimal(n uint32) {
	if n >= 10 {
		s.decimal(n / 10)
	}
	s.byte('0' + byte(n%10))
}

func (s *sink) string(f format, text string) {
	if f.dot {
		text = text[:min(len(text), int(f.precision))]
	}
	s.field(f, "", 0, text)
}

func (s *sink) number(f format, verb byte, n int32) {
	if verb == 'd' && n >= 0 && f == (format{}) {
		s.decimal(uint32(n))
		return
	}
	var buf [len("37777777777")]byte
	digits := appendDigits(buf[:0], verb, n)
	if n == 0 && f.dot && f.precision == 0 {
		digits = nil
	}
	prefix := f.prefix(verb, n)
	zeros := max(int(f.precision)-len(digits), 0)
	if verb == 'o' && f.prefixed && (n != 0 || digits == nil) {
		zeros = max(zeros, 1)
	}
	if f.zero && !f.left && !f.dot {
		zeros = max(zeros, int(f.width)-len(prefix)-len(digits))
	}
	s.field(f, prefix, zeros, string(digits))
}

func (s *sink) field(f format, prefix string, zeros int, body string) {
	blanks := int(f.width) - len(prefix) - zeros - len(body)
	if !f.left {
		s.repeat(' ', blanks)
	}
	s.text(prefix)
	s.repeat('0', zeros)
	s.text(body)
	if f.left {
		s.repeat(' ', blanks)
	}
}

func (f format) prefix(verb byte, n int32) string {
	switch {
	case verb == 'd' && n < 0:
		return "-"
	case verb == 'd' && f.space:
		return " "
	case verb == 'x' && f.prefixed && n != 0:
		return "0x"
	case verb == 'X' && f.prefixed && n != 0:
		return "0X"
	}
	return ""
}

func appendDigits(dst []byte, verb byte, n int32) []byte {
	switch verb {
	case 'd':
		return strconv.AppendInt(dst, max(int64(n), -int64(n)), 10)
	case 'o':
		return strconv.AppendUint(dst, uint64(uint32(n)), 8)
	}
	dst = strconv.AppendUint(dst, uint64(uint32(n)), 16)
	for i, c := range dst {
		if verb == 'X' && c >= 'a' {
			dst[i] = c - 'a' + 'A'
		}
	}
	return dst
}
