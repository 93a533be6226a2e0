package query

// This file finds the terminal's row at which an inline screen begins, which only the mouse needs. A frame that
// may have moved the screen ends by asking where the cursor is. Nothing waits for the answer: it comes in
// line with the reports of the mouse, and so applies to just those that were made after the move.

import (
	"slices"
	"time"

	"github.com/curses/curses/internal/dialect"
)

// maxUnansweredTops is how many frames may be waiting to hear where their cursor was. Later ones do not ask.
const maxUnansweredTops = 1024

type top struct {
	inline bool  // otherwise the row is 0, whatever answers may still come
	asked  []int // for each question that is owed an answer, the cursor's row in the root
}

// Top returns the terminal's row at which the root begins.
func (l *Ledger) Top() int { return int(l.topRow.Load()) }

// OweTop appends the question for the cursor, which is in row y of the root, unless too many are unanswered.
func (l *Ledger) OweTop(dst []byte, y int) (out []byte, asked bool) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if len(l.top.asked) == maxUnansweredTops {
		return dst, false
	}
	l.top.asked, l.top.inline, l.active = append(l.top.asked, y), true, time.Now()
	l.owed[dialect.CursorPosition]++
	return append(dst, dialect.CursorPosition.Sequence()...), true
}

// WithdrawTop records that the last of those questions was not sent after all.
func (l *Ledger) WithdrawTop() {
	l.mu.Lock()
	defer l.mu.Unlock()
	if n := len(l.top.asked); n > 0 {
		l.top.asked = l.top.asked[:n-1]
		l.owed[dialect.CursorPosition]--
		l.announceLocked()
	}
}

// ForgetTop records that the root is the whole screen.
func (l *Ledger) ForgetTop() {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.top.inline = false
	l.topRow.Store(0)
}

// placeTopLocked takes the answer to the oldest question for the cursor.
func (l *Ledger) placeTopLocked() {
	if len(l.top.asked) == 0 {
		return
	}
	if y, _, ok := l.answers.Cursor(); ok && l.top.inline {
		l.topRow.Store(int32(min(y, maxRow) - l.top.asked[0]))
	}
	l.top.asked = slices.Delete(l.top.asked, 0, 1)
}

// maxRow is more rows than any terminal has.
const maxRow = 1 << 20
