package input

import (
	"bytes"
	"time"

	"github.com/curses/curses/internal/dialect"
	"github.com/curses/curses/terminfo"
)

const (
	// maxSequence is how much of one sequence is held. Keys and mouse reports are a few dozen bytes
	// at most; of a longer reply the start is reported and the rest discarded.
	maxSequence = 1024

	// sequenceWait is the silence allowed inside what no one would type, and covers a lost packet.
	sequenceWait = 500 * time.Millisecond

	// pasteWait is the silence allowed inside a paste. Giving up early turns the rest of the text into
	// commands; never giving up leaves the keyboard dead.
	pasteWait = 2 * time.Second
)

// Options says how to read a terminal. By default, bytes above 127 are UTF-8.
type Options struct {
	Meta   bool // bytes above 127 are Alt and an ASCII character (km, smm); for keys this overrides Latin1
	Latin1 bool // bytes above 127 are Latin-1
	// Releases reports the releases and repeats of kitty's protocol, as [Released] and Event.Repeat.
	// Without it a release is KEY_UNKNOWN, and a repeat is another press.
	Releases bool
	// Super reports the [Super] modifier of kitty's protocol. Without it a character with Super is
	// KEY_UNKNOWN, and a cursor or function key with Super has Alt instead.
	Super bool
	// Exact keeps what is otherwise evened out or cut short. Each key has the bytes that spelt it in Event.Text,
	// a paste keeps its line ends, and the terminal's clipboard (OSC 52) comes whole, as KEY_CLIPBOARD.
	Exact bool
}

// A Decoder turns one terminal's bytes into events. The events do not depend on how the bytes are
// split among calls of Decode, only on where Flush is called. It is not safe for concurrent use.
type Decoder struct {
	options      Options
	keys         trie // the entry's
	eightBit     bool // the terminal sends CSI and SS3 as single bytes
	altHasNoText bool // see dialect.AltHasNoText

	held      []byte        // the start of an event
	wait      time.Duration // how long a silence may last before held is taken as it stands
	tail      tail          // of an overlong sequence, being discarded
	stall     stall
	paste     paste
	clipboard clipboardAnswer // collects the tail in place of discarding it; only under Options.Exact
	down      []keyDown       // oldest first; only under Options.Releases
	pressed   int             // the last button pressed, since X10 reports do not say which one is released
}

// NewDecoder returns a decoder for the terminal that e describes.
func NewDecoder(e *terminfo.Entry, o Options) *Decoder {
	up, _ := e.Str("kcuu1")
	eightBit := up != "" && (up[0] == csiByte || up[0] == ss3Byte)
	return &Decoder{options: o, keys: entryKeys(e, eightBit), eightBit: eightBit, altHasNoText: dialect.AltHasNoText(e)}
}

// Decode appends to dst the events that p completes, and holds on to the start of the next.
// It does not keep p.
func (d *Decoder) Decode(dst []Event, p []byte) []Event {
	for len(p) > 0 {
		n := min(len(p), maxSequence) // so that held stays small, however long p is
		d.held = append(d.held, p[:n]...)
		dst, p = d.drain(dst, false), p[n:]
	}
	return dst
}

// Pending reports whether an event is unfinished. If so the caller should call Flush once input has
// been silent for its Esc delay and for at least wait. That is zero for bytes that are also a
// keystroke, such as a lone Esc, and longer inside a paste or an unmistakable sequence.
func (d *Decoder) Pending() (wait time.Duration, ok bool) {
	switch {
	case d.paste.open(), d.clipboard != nil:
		return pasteWait, true
	case d.tail != noTail:
		return sequenceWait, true
	case len(d.held) > 0:
		return d.wait, true
	}
	return 0, false
}

// Flush appends to dst what the held bytes mean if no more follow. Call it after the silence that
// Pending asks for, and at the end of input. Afterwards nothing is pending.
// If the rest of an unfinished sequence comes after all, Decode still recognises it.
func (d *Decoder) Flush(dst []Event) []Event {
	given := d.stall
	switch {
	case d.paste.open():
		dst = d.paste.finish(dst)
	case d.clipboard != nil:
		dst = d.clipboard.finish(dst)
	case len(d.held) > 0 && given.start != nil:
		given = stall{} // a second silence: the held bytes are being typed
	case len(d.held) > 0:
		given = newStall(d.held, d.wait)
	}
	d.tail = noTail
	dst = d.drain(dst, true)
	d.stall = given
	return dst
}

// drain decodes as much of held as it can. If final is set, no more bytes follow, and it decodes all of held.
func (d *Decoder) drain(dst []Event, final bool) []Event {
	p := d.held
	for len(p) > 0 {
		var n int
		dst, p = d.passTail(dst, p)
		switch {
		case d.paste.open():
			dst, n = d.paste.read(dst, p)
		case d.stall.start != nil:
			dst, n = d.resume(dst, p, final)
		case d.tail == noTail && len(p) > 0:
			dst, n = d.next(dst, p, final)
		}
		if n == 0 {
			break
		}
		p = p[n:]
	}
	d.held = append(d.held[:0], p...)
	return dst
}

// passTail returns p without what it holds of an overlong sequence.
func (d *Decoder) passTail(dst []Event, p []byte) ([]Event, []byte) {
	var rest []byte
	if rest, d.tail = d.tail.discard(p); d.clipboard != nil {
		if d.clipboard.add(p[:len(p)-len(rest)]); d.tail == noTail {
			dst = d.clipboard.finish(dst)
		}
	}
	return dst, rest
}

// next decodes the event that starts p and returns its size, or 0 if it is unfinished.
func (d *Decoder) next(dst []Event, p []byte, final bool) ([]Event, int) {
	t := d.scan(p, final)
	if t.size == 0 {
		d.wait = t.wait
		return dst, 0
	}
	return d.emit(dst, t, p[:t.size]), t.size
}

// emit acts on a token, which was scanned from raw.
func (d *Decoder) emit(dst []Event, t token, raw []byte) []Event {
	if d.options.Releases {
		if c, ok := d.parseKeystroke(t, raw); ok && t.tail == noTail {
			first := len(dst)
			dst = d.emitKeystroke(dst, t.key, c, raw)
			for i := first; i < len(dst) && d.options.Exact; i++ {
				dst[i].Text = string(raw)
			}
			return dst
		}
	}
	ev := Event{Key: t.key}
	switch t.key {
	case KEY_PASTE:
		d.paste = newPaste(raw, d.options)
		return dst
	case KEY_MOUSE:
		ev.Mouse = d.trackButton(t.mouse)
	case KEY_UNKNOWN:
		if d.tail = t.tail; d.options.Exact && bytes.HasPrefix(raw, []byte(clipboardStart)) {
			if d.clipboard.add(raw); d.tail == noTail {
				dst = d.clipboard.finish(dst)
			}
			return dst
		}
		ev.Text = string(raw)
	}
	if d.options.Exact && t.key.isKeystroke() {
		ev.Text = string(raw)
	}
	return append(dst, ev)
}
