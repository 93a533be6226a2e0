package screen

import (
	"bytes"
	"slices"
	"time"

	"github.com/curses/curses/input"
	"github.com/curses/curses/internal/dialect"
)

const (
	esc = 0x1b
	// keyLike is how many of an answer's first bytes could also be a key: Esc, or Alt and a character.
	keyLike = 2
	// keyLikePause is the silence allowed after those bytes while answers are due, and answerPause the silence
	// allowed further into an answer.
	keyLikePause = 500 * time.Millisecond
	answerPause  = 5 * time.Second
)

// A sieve stands before the decoder, and takes the terminal's answers out of the input.
//
// It holds bytes for as long as they could be the start of an answer that is owed. If they turn out to be
// keys, the decoder gets them with the silences that fell between them. So Esc, a pause and x are two keys,
// while ESC, the same pause and the rest of an answer are no event at all.
type sieve struct {
	inquiry  *inquiry
	held     []byte
	silences []int // the lengths that held had when the Esc delay passed
}

// decode is the decoder's Decode for input that may hold answers.
func (s *sieve) decode(d *input.Decoder, dst []input.Event, p []byte) []input.Event {
	for len(p) > 0 {
		if n := s.passable(d, p); n > 0 {
			dst, p = d.Decode(dst, p[:n]), p[n:]
			continue
		}
		switch fit, rest := s.inquiry.offer(string(s.held) + string(p[:1])); {
		case fit == dialect.Partial:
			s.held, p = append(s.held, p[0]), p[1:]
		case fit == dialect.Whole:
			s.held, s.silences = s.held[:0], nil
			dst, p = s.decode(d, d.Flush(dst), []byte(rest)), p[1:] // an Esc before the answer is not Alt for the key after it
		case len(s.held) > 0:
			dst = s.release(d, dst) // and the byte is looked at afresh
		default:
			dst, p = d.Decode(dst, p[:1]), p[1:]
		}
	}
	return dst
}

// passable returns how many bytes at the start of p cannot belong to an answer.
func (s *sieve) passable(d *input.Decoder, p []byte) int {
	if len(s.held) > 0 {
		return 0
	}
	n := bytes.IndexByte(p, esc)
	if n < 0 || s.inquiry.idle() {
		return len(p)
	}
	if wait, _ := d.Pending(); n == 0 && wait > 0 {
		return 1 // the ESC is inside a paste or another sequence
	}
	return n
}

// release gives the held bytes to the decoder.
func (s *sieve) release(d *input.Decoder, dst []input.Event) []input.Event {
	from := 0
	for _, to := range s.silences {
		dst, from = d.Decode(dst, s.held[from:to]), to
		if wait, _ := d.Pending(); wait == 0 {
			dst = d.Flush(dst)
		}
	}
	dst = d.Decode(dst, s.held[from:])
	s.held, s.silences = s.held[:0], nil
	return dst
}

// outlast takes note that the Esc delay has passed in silence, and returns how much longer the held bytes
// deserve to wait. It returns 0 when that time too has passed.
func (s *sieve) outlast() time.Duration {
	n := len(s.held)
	again := slices.Contains(s.silences, n)
	if n > 0 && !again {
		s.silences = append(s.silences, n)
	}
	switch {
	case n > keyLike && !again:
		return answerPause
	case n > keyLike && s.silences[0] > keyLike && !bytes.ContainsAny(s.held, ";|"):
		// These bytes came too fast to have been typed. But they are only the start of a control string,
		// which the decoder would take for keys, so they go on waiting.
		return answerPause
	case n > 0 && !again && s.inquiry.due():
		return keyLikePause
	}
	return 0
}

// catches reports whether an event is an answer, or the start of one, that stalled for so long that the
// decoder got it.
func (s *sieve) catches(ev input.Event) bool {
	if ev.Key != input.KEY_UNKNOWN || len(ev.Text) <= keyLike {
		return false
	}
	fit, _ := s.inquiry.offer(ev.Text)
	return fit != dialect.NoFit
}
