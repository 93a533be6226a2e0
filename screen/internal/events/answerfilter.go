package events

import (
	"bytes"
	"slices"
	"time"

	"github.com/curses/curses/input"
	"github.com/curses/curses/internal/dialect"
	"github.com/curses/curses/screen/internal/query"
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

// An answerFilter stands before the decoder, and takes the terminal's answers out of the input.
//
// It holds bytes for as long as they could be the start of an answer that is owed. If they turn out to be
// keys, the decoder gets them with the silences that fell between them. So Esc, a pause and x are two keys,
// while ESC, the same pause and the rest of an answer are no event at all.
type answerFilter struct {
	ledger   *query.Ledger
	deliver  func([]input.Event)
	held     []byte
	silences []int // the lengths that held had when the Esc delay passed
}

// decode is the decoder's Decode for input that may hold answers. It delivers the events before each answer
// itself, since an answer can change the meaning of the mouse's later reports.
func (s *answerFilter) decode(d *input.Decoder, dst []input.Event, p []byte) []input.Event {
	for len(p) > 0 {
		if n := s.passable(d, p); n > 0 {
			dst, p = d.Decode(dst, p[:n]), p[n:]
			continue
		}
		wait, unfinished := d.Pending()
		candidate := append(s.held, p[0])
		switch fit, which, rest := s.ledger.Match(candidate, wait > 0); {
		case fit == dialect.Partial:
			s.held, p = candidate, p[1:]
		case fit == dialect.Whole:
			if unfinished && wait == 0 {
				dst = d.Flush(dst) // an Esc before the answer is not Alt for the key after it
			}
			s.deliver(dst)
			s.ledger.Record(which, candidate)
			s.held, s.silences = candidate[:0], nil
			dst, p = s.decode(d, dst[:0], slices.Clone(candidate[len(candidate)-rest:])), p[1:]
		case len(s.held) > 0:
			dst = s.release(d, dst) // and the byte is looked at afresh
		default:
			dst, p = d.Decode(dst, p[:1]), p[1:]
		}
	}
	return dst
}

// passable returns how many bytes at the start of p cannot belong to an answer.
func (s *answerFilter) passable(d *input.Decoder, p []byte) int {
	if len(s.held) > 0 {
		return 0
	}
	n := bytes.IndexByte(p, esc)
	if n < 0 || !s.ledger.Expecting() {
		return len(p)
	}
	if wait, _ := d.Pending(); n == 0 && wait > 0 && !s.ledger.Adaptive() {
		return 1 // the ESC is inside a paste or another sequence
	}
	return n
}

// release gives the held bytes to the decoder.
func (s *answerFilter) release(d *input.Decoder, dst []input.Event) []input.Event {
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

// extraWait takes note that the Esc delay has passed in silence, and returns how much longer the held bytes
// deserve to wait. It returns 0 when that time too has passed.
func (s *answerFilter) extraWait() time.Duration {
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
	case n > 0 && !again && s.ledger.Due(n > 1): // Esc is not slowed by questions that the program has not asked
		return keyLikePause
	}
	return 0
}

// catches reports whether an event is an answer, or the start of one, that stalled for so long that the
// decoder got it.
func (s *answerFilter) catches(ev input.Event) bool {
	if ev.Key != input.KEY_UNKNOWN || len(ev.Text) <= keyLike {
		return false
	}
	fit, which, _ := s.ledger.Match([]byte(ev.Text), false)
	if fit == dialect.Whole {
		s.ledger.Record(which, []byte(ev.Text))
	}
	return fit != dialect.NoFit
}
