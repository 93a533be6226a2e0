package screen

import (
	"maps"
	"sync"
	"time"

	"github.com/curses/curses/internal/dialect"
)

// answersDue is how long after the last question or answer the rest is still expected soon.
// After that an answer is recognised if it comes, but nothing waits for it.
const answersDue = 5 * time.Second

// An inquiry keeps account of the questions put to the terminal, and of its answers.
//
// Questions go out in rounds. Each round ends with dialect.Attributes, which every terminal answers, and
// terminals answer in order. So when that answer comes, any other that is missing will not come.
type inquiry struct {
	turn chan struct{} // holds a token while a goroutine is asking

	mu      sync.Mutex
	owed    [dialect.QueryCount]int // how often each query was sent and not answered
	answers dialect.Answers         // the latest answer to each query
	ends    int                     // how many rounds the terminal has ended
	active  time.Time               // when a question or an answer last passed
	changed chan struct{}           // closed and replaced by announce
	top     top
}

func newInquiry() *inquiry {
	return &inquiry{turn: make(chan struct{}, 1), answers: dialect.Answers{}, changed: make(chan struct{})}
}

// owe records that questions are about to be sent, or with a count of -1 that they were not after all.
func (q *inquiry) owe(queries []dialect.Query, count int) {
	q.mu.Lock()
	defer q.mu.Unlock()
	for _, query := range queries {
		q.owed[query] = max(q.owed[query]+count, 0)
		delete(q.answers, query)
	}
	q.active = time.Now()
	q.announce()
}

// announce wakes whoever waits for a change in the tally. The caller holds mu.
func (q *inquiry) announce() {
	close(q.changed)
	q.changed = make(chan struct{})
}

// idle reports whether no answer is owed.
func (q *inquiry) idle() bool {
	q.mu.Lock()
	defer q.mu.Unlock()
	return q.owed == [dialect.QueryCount]int{}
}

// due reports whether a round is open, and its answers are likely to be on their way.
func (q *inquiry) due() bool {
	q.mu.Lock()
	defer q.mu.Unlock()
	return q.open() > 0 && (len(q.turn) > 0 || time.Since(q.active) < answersDue)
}

// open returns how many rounds the terminal has yet to end. A frame's question for the cursor is a round of its own.
func (q *inquiry) open() int { return q.owed[dialect.Attributes] + len(q.top.asked) }

// offer reports how well input fits the answers that are owed. If it begins with a whole answer, offer records
// that and returns the rest.
func (q *inquiry) offer(s string) (best dialect.Fit, rest string) {
	q.mu.Lock()
	defer q.mu.Unlock()
	for query := range dialect.QueryCount {
		debt := query
		if query == dialect.Attributes && q.owed[query] == 0 {
			debt = dialect.Model // a terminal that overlooks the > of that query answers it as this one
		}
		if q.owed[debt] == 0 {
			continue
		}
		fit, body, rest := query.Match(s)
		if fit == dialect.Whole {
			q.owed[debt]--
			q.record(query, body)
			return fit, rest
		}
		best = max(best, fit)
	}
	return best, ""
}

func (q *inquiry) record(query dialect.Query, body string) {
	q.answers[query], q.active = body, time.Now()
	if query == dialect.CursorPosition {
		q.top.answer(q.answers)
	}
	if query == dialect.Attributes {
		q.ends++
		if q.owed[query] == 0 {
			q.owed[dialect.CursorPosition] = len(q.top.asked) // a key can look like this answer, so it is not awaited for ever
		}
	}
	q.announce()
}

// A tally is the state of an inquiry at one moment.
type tally struct {
	answers dialect.Answers
	open    int // rounds that the terminal has yet to end
	ends    int
	changed <-chan struct{}
}

func (q *inquiry) tally() tally {
	q.mu.Lock()
	defer q.mu.Unlock()
	return tally{maps.Clone(q.answers), q.open(), q.ends, q.changed}
}
