package terminfo

import (
	"encoding/binary"
	"fmt"
	"strings"
	"unicode/utf16"
)

// sourceText undoes what editors add to a file: UTF-16, a byte-order mark, CR in line ends, and
// DOS's closing ^Z. Other bytes stay as they are, since capabilities are bytes and not text.
func sourceText(source []byte) (string, error) {
	if len(source) > maxSourceSize {
		return "", fmt.Errorf("terminfo: the source is larger than %d bytes", maxSourceSize)
	}
	text := string(source)
	if order := utf16Order(text); order != nil {
		units := make([]uint16, len(source)/2)
		for i := range units {
			units[i] = order.Uint16(source[2*i:])
		}
		text = string(utf16.Decode(units))
	}
	text = strings.TrimSuffix(strings.TrimPrefix(text, byteOrderMark), "\x1a")
	for _, lineEnd := range []string{"\r\r\n", "\r\n", "\r"} {
		text = strings.ReplaceAll(text, lineEnd, "\n")
	}
	if strings.Contains(text, byteOrderMark) { // files were joined; a mark is far quicker to look for than a newline
		text = strings.ReplaceAll(text, "\n"+byteOrderMark, "\n")
	}
	if before, _, found := strings.Cut(text, "\x00"); found {
		line := text[strings.LastIndexByte(before, '\n')+1:]
		return "", syntaxError(1+strings.Count(before, "\n"), line, "a NUL byte, so this is not source in UTF-8 or UTF-16 (is it compiled?)")
	}
	return text, nil
}

const byteOrderMark = "\ufeff"

// utf16Order returns nil for anything but UTF-16. Without a mark, that shows in its first two
// characters, since source starts in ASCII and never holds NUL.
func utf16Order(s string) binary.ByteOrder {
	zeros := func(first int) bool { return len(s) >= 4 && s[first] == 0 && s[first+2] == 0 }
	switch {
	case len(s)%2 != 0:
		return nil
	case strings.HasPrefix(s, "\xff\xfe"), zeros(1):
		return binary.LittleEndian
	case strings.HasPrefix(s, "\xfe\xff"), zeros(0):
		return binary.BigEndian
	}
	return nil
}
