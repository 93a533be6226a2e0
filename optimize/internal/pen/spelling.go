package pen

// This file spells colours as parameters of SGR.

import (
	"strconv"

	"github.com/curses/curses/color"
	"github.com/curses/curses/internal/dialect"
	"github.com/curses/curses/optimize/internal/capability"
)

// A spelling is the SGR parameters of a palette index, made when first needed.
type spelling struct {
	size  uint8
	bytes [11]byte
}

func appendRGB(dst []byte, c color.Color, separator byte) []byte {
	r, g, b, _ := c.RGB()
	dst = append(strconv.AppendUint(dst, uint64(r), 10), separator)
	dst = append(strconv.AppendUint(dst, uint64(g), 10), separator)
	return strconv.AppendUint(dst, uint64(b), 10)
}

// parameters returns a mergeable colour's part of an SGR sequence. It is valid until the next call.
func (k *colors) parameters(p plane, c color.Color) []byte {
	n, indexed := c.Index()
	s := &k.spellings[p][n]
	if indexed && s.size > 0 {
		return s.bytes[:s.size]
	}
	k.scratch.Bytes = k.scratch.Bytes[:0]
	if c == color.Default {
		k.scratch.Bytes = append(k.scratch.Bytes, [...]string{dialect.DefaultForeground, dialect.DefaultBackground}[p]...)
		return k.scratch.Bytes
	}
	k.send(&k.scratch, p, c)
	parameters := k.scratch.Bytes[min(len(dialect.CSI), len(k.scratch.Bytes)):]
	parameters = parameters[:max(len(parameters)-1, 0)]
	if indexed && len(parameters) <= len(s.bytes) {
		s.size = uint8(copy(s.bytes[:], parameters))
	}
	return parameters
}

// weight estimates what a colour adds to an SGR sequence, its separator included.
func weight(c color.Color) int {
	n, indexed := c.Index()
	switch {
	case c == color.Default, indexed && n < 16:
		return len("31;")
	case indexed:
		return len("38;5;;") + capability.Digits(n)
	}
	return len("38;2;128;128;64;")
}
