package terminfo

import (
	"errors"
	"fmt"
	"strings"
)

var (
	// ErrNotFound is wrapped by the error for an entry or a capability that does not exist.
	ErrNotFound = errors.New("not found")
	// ErrCorrupt is wrapped by the error for bytes that are not a whole compiled entry, and by that of
	// [Load] for a termcap entry that has a fault.
	ErrCorrupt = errors.New("corrupt entry")
)

// maxQuoted is how many bytes of the input an error repeats.
const maxQuoted = 60

// A SyntaxError is a fault in terminfo or termcap source.
type SyntaxError struct {
	Line   int    // from 1
	Text   string // the offending text; only its start, if it is long
	reason string
}

func (e *SyntaxError) Error() string {
	return fmt.Sprintf("terminfo: line %d: %s: %q", e.Line, e.reason, e.Text)
}

func syntaxError(line int, text, reason string) error {
	text, _, _ = strings.Cut(text, "\n")
	return &SyntaxError{Line: line, Text: excerpt(strings.TrimSpace(text)), reason: reason}
}

func excerpt(s string) string { return s[:min(len(s), maxQuoted)] }
