package tcellscreen

import (
	"encoding/base64"
	"time"

	"github.com/gdamore/tcell/v2"

	"github.com/curses/curses/input"
)

// The terminal answers GetClipboard with OSC 52: an opening, the data in base64, and BEL or ESC \. The decoder
// keeps only the start of a long reply. So the opening is bound to a key that tcell lacks, and the rest arrives
// as characters.
const (
	clipboardStart      = input.KEY_OPEN
	clipboardCapability = `kopn=\E]52;c;,`

	// maxClipboardReply is the most base64 in one reply. A longer one is read and dropped.
	maxClipboardReply = 16 << 20
	// clipboardWait is the silence after which a reply counts as cut off, and letters are the user's again.
	clipboardWait = 2 * time.Second
)

// clipboard reads the rest of a reply.
func (t *translator) clipboard() {
	var encoded []byte
	silence := time.NewTimer(clipboardWait)
	defer silence.Stop()
	for {
		var ev input.Event
		var open bool
		select {
		case ev, open = <-t.scr.Events():
			silence.Reset(clipboardWait)
		case <-silence.C:
		}
		switch {
		case !open:
			return
		case isBase64(ev.Key):
			if len(encoded) <= maxClipboardReply {
				encoded = append(encoded, byte(ev.Key))
			}
		case ev.Key == input.KEY_RESIZE: // it does not come from the terminal's bytes, so the reply goes on
			t.resize()
		case ev.Key == input.Ctrl|'g' || ev.Key == input.Alt|'\\':
			if data, err := base64.StdEncoding.AppendDecode(nil, encoded); err == nil && len(encoded) <= maxClipboardReply {
				t.queue.push(tcell.NewEventClipboard(data))
			}
			return
		case ev.Key == clipboardStart:
			encoded = encoded[:0]
		default:
			t.translate(ev)
			return
		}
	}
}

func isBase64(k input.Key) bool {
	return k >= 'A' && k <= 'Z' || k >= 'a' && k <= 'z' || k >= '0' && k <= '9' || k == '+' || k == '/' || k == '='
}
