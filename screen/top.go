package screen

// This file finds the terminal's row at which an inline screen begins, which only the mouse needs. A frame that
// may have moved the screen ends by asking where the cursor is. Nothing waits for the answer: it comes in
// line with the reports of the mouse, and so applies to just those that were made after the move.

import (
	"time"

	"github.com/curses/curses/input"
	"github.com/curses/curses/internal/dialect"
)

// maxUnanswered is how many frames may be waiting to hear where their cursor was. Later ones do not ask.
const maxUnanswered = 1024

// A top is the part of an inquiry that knows where the root is on the terminal.
type top struct {
	row    int
	inline bool  // otherwise the row is 0, whatever answers may still come
	asked  []int // for each question that is owed an answer, the cursor's row in the root
}

// oweTop records that a question is about to be sent with the cursor in row y of the root, and reports whether it may be.
func (q *inquiry) oweTop(y int) bool {
	q.mu.Lock()
	defer q.mu.Unlock()
	if len(q.top.asked) == maxUnanswered {
		return false
	}
	q.top.asked, q.top.inline, q.active = append(q.top.asked, y), true, time.Now()
	q.owed[dialect.CursorPosition]++
	return true
}

// cancelTop records that the last question was not sent after all.
func (q *inquiry) cancelTop() {
	q.mu.Lock()
	defer q.mu.Unlock()
	if n := len(q.top.asked); n > 0 {
		q.top.asked = q.top.asked[:n-1]
		q.owed[dialect.CursorPosition]--
		q.announce()
	}
}

// forgetTop records that the root is the whole screen.
func (q *inquiry) forgetTop() {
	q.mu.Lock()
	defer q.mu.Unlock()
	q.top.row, q.top.inline = 0, false
}

// answer takes the answer to the oldest question.
func (t *top) answer(answers dialect.Answers) {
	if len(t.asked) == 0 {
		return
	}
	if y, _, ok := answers.Cursor(); ok && t.inline {
		t.row = y - t.asked[0]
	}
	t.asked = t.asked[:copy(t.asked, t.asked[1:])]
}

// toRoot puts the reports of the mouse in the root's coordinates.
func (q *inquiry) toRoot(events []input.Event) {
	q.mu.Lock()
	defer q.mu.Unlock()
	for i := range events {
		if events[i].Key == input.KEY_MOUSE {
			events[i].Mouse.Y -= q.top.row
		}
	}
}
