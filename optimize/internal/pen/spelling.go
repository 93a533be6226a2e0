package pen

// This file spells colours as parameters of SGR.

import (
	"encoding/binary"
	"slices"
	"strconv"
	"strings"

	"github.com/curses/curses/color"
	"github.com/curses/curses/internal/dialect"
	"github.com/curses/curses/optimize/internal/capability"
)

// A spelling is the SGR parameters of a palette index, made when first needed.
type spelling struct {
	size  uint8
	bytes [11]byte
}

// An rgbForm is how an entry spells a 24-bit colour, such as "38:2::" and then the three levels with
// colons between them. It spares a run of the entry's program for each colour of a picture.
type rgbForm struct {
	prefix    string // empty if the entry has another way
	separator byte
}

// learnRGBForm reads the form from what the entry makes of one colour.
func (k *colors) learnRGBForm(p plane) rgbForm {
	if !k.rgb || !k.mergeable {
		return rgbForm{}
	}
	sample := string(k.parameters(p, color.RGB(101, 2, 33)))
	for _, separator := range [...]byte{';', ':'} {
		if prefix, ok := strings.CutSuffix(sample, strings.ReplaceAll("101;2;33", ";", string(separator))); ok {
			return rgbForm{prefix, separator}
		}
	}
	return rgbForm{}
}

// decimals holds the digits of each byte, in the order in which they are sent, with their count in the top byte.
var decimals = func() (all [256]uint32) {
	for n := range all {
		var digits [4]byte
		digits[3] = byte(copy(digits[:], strconv.Itoa(n)))
		all[n] = binary.LittleEndian.Uint32(digits[:])
	}
	return all
}()

// appendRGB stores four bytes for each level and keeps as many as it has digits, so that it does not
// branch on their number, which no processor could foresee.
func appendRGB(dst []byte, c color.Color, separator byte) []byte {
	const room = len("255;255;255;")
	r, g, b, _ := c.RGB()
	end := len(dst)
	dst = slices.Grow(dst, room)[:end+room]
	for _, level := range [...]uint8{r, g, b} {
		binary.LittleEndian.PutUint32(dst[end:], decimals[level])
		end += int(decimals[level]>>24) + 1
		dst[end-1] = separator
	}
	return dst[:end-1]
}

// appendColor appends the parameters of a fitted colour, and a semicolon.
func (m *merger) appendColor(dst []byte, p plane, c color.Color) []byte {
	// A direct entry would take the darkest blues for indexes, and spells them in another way.
	if form := &m.rgb[p]; c > color.RGB(0, 0, 0xff) && form.prefix != "" {
		return append(appendRGB(append(dst, form.prefix...), c, form.separator), ';')
	}
	return append(append(dst, m.colors.parameters(p, c)...), ';')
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
