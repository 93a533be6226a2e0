package ansi

import (
	"fmt"
	"strings"
)

// MaxLink is the longest link, in bytes once escaped.
const MaxLink = 8192

// EscapeLink percent-encodes all but printable ASCII, so that a link cannot end the sequence that holds it.
// It returns "" for one that is too long.
func EscapeLink(link string) string {
	unsafe := func(r rune) bool { return r <= ' ' || r > '~' }
	if len(link) <= MaxLink && strings.ContainsFunc(link, unsafe) {
		var escaped []byte
		for _, b := range []byte(link) {
			if unsafe(rune(b)) {
				escaped = fmt.Appendf(escaped, "%%%02X", b)
			} else {
				escaped = append(escaped, b)
			}
		}
		link = string(escaped)
	}
	if len(link) > MaxLink {
		return ""
	}
	return link
}
