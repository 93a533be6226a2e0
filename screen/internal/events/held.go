package events

import (
	"bytes"
	"slices"
	"time"

	"github.com/curses/curses/input"
)

const (
	// movingTime is how long after its last report the mouse counts as moving.
	movingTime = 500 * time.Millisecond
	// maxHeldKeys is how many keys are remembered as down. Beyond that the oldest is forgotten.
	maxHeldKeys = 32
	// maxKeySequence is the most bytes between the CSI of a key and its last letter.
	maxKeySequence = 64
)

// held follows what the user is holding down, since the terminal will report its release.
type held struct {
	keys    heldKeys
	buttons uint16 // a bit for each
	movedAt time.Time
}

func (h *held) anyDown() bool {
	return h.buttons != 0 || h.keys.reportsReleases && len(h.keys.down) > 0
}

func (h *held) moving() bool { return time.Since(h.movedAt) < movingTime }

func (h *held) note(ev *input.Event) {
	switch m := &ev.Mouse; {
	case ev.Key == input.KEY_FOCUS_OUT:
		h.keys.down = h.keys.down[:0] // their releases go to another window
	case m.Action == input.Press:
		h.buttons |= 1 << m.Button
	case m.Action == input.Release:
		h.buttons &^= 1 << m.Button
	case ev.Key == input.KEY_MOUSE:
		h.movedAt = time.Now()
	}
}

// heldKeys follows the keys of kitty's protocol. It reads the bytes and not the events, since Ctrl and Shift
// are reported too and make no event, and since the same event can come from a terminal that reports no releases.
//
//	CSI number:others ; modifiers:phase ; text letter
type heldKeys struct {
	down            []heldKey
	reportsReleases bool // a sequence has come that only such a terminal sends

	state      byte // the last byte of CSI that has been seen, or 0 outside a sequence
	parameters []byte
}

type heldKey struct {
	number int
	letter byte
}

func (h *heldKeys) scan(p []byte) {
	for _, b := range p {
		switch {
		case b == esc, b == '[' && h.state == esc:
			h.state, h.parameters = b, h.parameters[:0]
		case h.state == '[' && '0' <= b && b <= ';' && len(h.parameters) < maxKeySequence:
			h.parameters = append(h.parameters, b)
		case h.state == '[' && bytes.IndexByte([]byte("u~ABCDEFHPQS"), b) >= 0:
			h.add(b)
			fallthrough
		default:
			h.state = 0
		}
	}
}

func (h *heldKeys) add(letter byte) {
	const pasteStart, pasteEnd = 200, 201
	key := heldKey{letter: letter}
	for _, digit := range h.parameters {
		if digit > '9' {
			break
		}
		key.number = 10*key.number + int(digit-'0')
	}
	if key.number = max(key.number, 1); letter == '~' && (key.number == pasteStart || key.number == pasteEnd) {
		return
	}
	_, rest, _ := bytes.Cut(h.parameters, []byte(";"))
	modifiers, _, _ := bytes.Cut(rest, []byte(";"))
	released := bytes.HasSuffix(modifiers, []byte(":3"))
	h.reportsReleases = h.reportsReleases || released || letter == 'u'
	if h.down = slices.DeleteFunc(h.down, func(k heldKey) bool { return k == key }); !released {
		h.down = append(slices.Delete(h.down, 0, max(len(h.down)+1-maxHeldKeys, 0)), key)
	}
}
