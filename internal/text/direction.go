package text

import "unicode"

// Fence is U+200E, the left-to-right mark. It shows nothing. A terminal that reorders text takes it for
// a Latin letter, so it ends a run of right-to-left text.
const Fence = '\u200e'

// IsRightToLeft reports whether r lies in the blocks that Unicode keeps for right-to-left scripts. Their
// digits count too, since two numbers in Arabic digits change places as two words do.
func IsRightToLeft(r rune) bool {
	return r >= 0x590 && (r <= 0x8ff || r >= 0xfb1d && r <= 0xfdff || r >= 0xfe70 && r <= 0xfefc ||
		r >= 0x10800 && r <= 0x10fff || r >= 0x1e800 && r <= 0x1efff)
}

// IsLeftToRight reports whether r surely ends a run of right-to-left text, as the letters of other scripts do.
func IsLeftToRight(r rune) bool {
	return unicode.In(r, unicode.Ll, unicode.Lu, unicode.Lo) && !IsRightToLeft(r)
}
