package input

import (
	"bytes"
	"encoding/base64"

	"github.com/curses/curses/internal/ecma48"
)

// This file reads a terminal's answer to a request for its clipboard:
//
//	OSC 52 ; which clipboard ; the contents in base64, and BEL or ESC \

const (
	clipboardStart = "\x1b]52;"
	// maxClipboardAnswer is the most bytes of one answer. A longer one is KEY_UNKNOWN.
	maxClipboardAnswer = 16 << 20
)

// A clipboardAnswer collects an answer that is longer than maxSequence. It is nil while none is under way.
type clipboardAnswer []byte

func (a *clipboardAnswer) add(p []byte) {
	if len(*a) <= maxClipboardAnswer {
		*a = append(*a, p...)
	}
}

// finish appends the answer's event, and lets go of its storage.
func (a *clipboardAnswer) finish(dst []Event) []Event {
	answer := *a
	*a = nil
	if contents, ok := clipboardContents(answer); ok {
		return append(dst, Event{Key: KEY_CLIPBOARD, Text: string(contents)})
	}
	return append(dst, Event{Key: KEY_UNKNOWN, Text: string(answer[:min(len(answer), maxSequence)])})
}

// clipboardContents reports false for an answer that is cut short, too long or not base64.
func clipboardContents(answer []byte) (contents []byte, ok bool) {
	body := answer[len(clipboardStart):]
	if _, end := ecma48.StringEnd(body); end != ecma48.Complete || len(answer) > maxClipboardAnswer {
		return nil, false
	}
	_, encoded, found := bytes.Cut(bytes.TrimSuffix(bytes.TrimSuffix(body, []byte{ecma48.BEL}), []byte{esc, '\\'}), []byte(";"))
	contents, err := base64.StdEncoding.AppendDecode(nil, encoded)
	return contents, found && err == nil
}
