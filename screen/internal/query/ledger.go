// Package query keeps account of the questions that are put to a terminal, and of its answers.
//
// Questions go out in rounds. Each round ends with dialect.Attributes, which every terminal answers, and
// terminals answer in order. So when that answer comes, any other that is missing will not come.
package query

import (
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"github.com/curses/curses/internal/dialect"
	"github.com/curses/curses/screen/internal/pace"
)

const (
	// answersDue is how long after the last question or answer the rest is still expected soon.
	// After that an answer is recognised if it comes, but nothing waits for it.
	answersDue = 5 * time.Second
	// maxOpenRounds is how many rounds are remembered as unanswered. Older ones count as ended.
	maxOpenRounds = 1024
)

// A round is a group of questions whose end has yet to be answered.
type round struct {
	sent  time.Time
	asker asker
	ahead int           // how many answers to Attributes the pacer is owed before the one that ends this round
	delay time.Duration // how long it may be held up by earlier output that has no questions in it
}

// An asker is on whose behalf a round is asked.
type asker uint8

const (
	byProbe asker = iota
	byLearning
	byLeaving
)

// A Ledger is the account of one terminal.
type Ledger struct {
	pacer        *pace.Pacer // nil unless the screen is adaptive
	changed      func()      // tells an adaptive screen's sender of each answer
	cellAnswered func(width, height int)
	turn         chan struct{} // holds a token while a goroutine is probing
	topRow       atomic.Int32  // see Top

	mu           sync.Mutex
	owed         [dialect.QueryCount]int  // how often each query was sent and not answered
	known        [dialect.QueryCount]bool // on an adaptive screen, the queries whose answers are never events
	answers      dialect.Answers          // the latest answer to each query
	open         []round
	ended        int // how many rounds came before those
	lastEnd      struct{ sent, answered time.Time }
	endedAtProbe int           // how many had ended when Probe sent its latest
	active       time.Time     // when a question or an answer of a round last passed
	heard        time.Time     // when any answer last came
	doubled      bool          // the end of a round was answered twice
	moved        chan struct{} // if anybody waits, closed at the next change

	top      top
	learning learning
}

// NewLedger returns the ledger of a screen that asks only when it is told to. cellAnswered gets each answer
// about the size of a cell, whoever has asked.
func NewLedger(cellAnswered func(width, height int)) *Ledger {
	return &Ledger{cellAnswered: cellAnswered, turn: make(chan struct{}, 1), answers: dialect.Answers{}}
}

// Adapt hands the answers that no round is owed to a pacer, and calls changed after every answer.
// It must come before any other call.
func (l *Ledger) Adapt(pacer *pace.Pacer, changed func(), learning Learning) {
	l.pacer, l.changed, l.learning.goal = pacer, changed, learning
	l.known[dialect.Status], l.known[dialect.Attributes] = learning != LearnNothing, learning != LearnNothing
}

// Owe records that a round of Probe's is about to be sent, and appends it to dst.
func (l *Ledger) Owe(dst []byte, queries []dialect.Query) []byte {
	l.mu.Lock()
	defer l.mu.Unlock()
	for _, query := range queries {
		delete(l.answers, query)
	}
	l.endedAtProbe = l.ended
	return l.oweLocked(dst, queries, byProbe)
}

func (l *Ledger) oweLocked(dst []byte, queries []dialect.Query, by asker) []byte {
	for _, query := range append(slices.Clip(queries), dialect.Attributes) {
		l.owed[query]++
		l.known[query] = l.pacer != nil
		dst = append(dst, query.Sequence()...)
	}
	l.active = time.Now()
	r := round{sent: l.active, asker: by}
	if l.pacer != nil {
		r.ahead, r.delay = l.pacer.AttributesOwed(), l.pacer.LongOutputTime()
	}
	l.open = append(l.open, r)
	l.dropRoundsLocked(len(l.open) - maxOpenRounds)
	return dst
}

// Withdraw records that the question which ends the last round was not sent after all, so that nothing waits for it.
// whole says that none of the round's queries was sent either.
func (l *Ledger) Withdraw(queries []dialect.Query, whole bool) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if !whole {
		queries = nil
	}
	for _, query := range append(slices.Clip(queries), dialect.Attributes) {
		l.owed[query] = max(l.owed[query]-1, 0)
	}
	l.open = l.open[:max(len(l.open)-1, 0)]
	l.announceLocked()
}

// dropRoundsLocked stops waiting for so many of the oldest rounds. Their answers are still recognised.
func (l *Ledger) dropRoundsLocked(n int) {
	if n > 0 {
		l.open, l.ended = slices.Delete(l.open, 0, n), l.ended+n
	}
}

// announceLocked wakes whoever is in await.
func (l *Ledger) announceLocked() {
	if l.moved != nil {
		close(l.moved)
		l.moved = nil
	}
}

// Expecting reports whether any input could be an answer.
func (l *Ledger) Expecting() bool {
	l.mu.Lock()
	defer l.mu.Unlock()
	return l.owed != [dialect.QueryCount]int{} || l.known != [dialect.QueryCount]bool{}
}

// Adaptive reports whether answers can come at any time, even in the middle of a paste.
func (l *Ledger) Adaptive() bool { return l.pacer != nil }

// Due reports whether an answer is likely to be on its way. Unless ofAnyKind is set, only those count that the
// program has asked for, by Probe or by wanting the mouse on an inline screen.
func (l *Ledger) Due(ofAnyKind bool) bool {
	l.mu.Lock()
	defer l.mu.Unlock()
	if ofAnyKind {
		return l.dueLocked() || l.pacer != nil && l.pacer.Debt().Answers
	}
	probing := slices.ContainsFunc(l.open, func(r round) bool { return r.asker == byProbe })
	return l.dueLocked() && (probing || len(l.top.asked) > 0 && l.pacer == nil)
}

// dueLocked reports whether a round is open that is likely to be answered. A frame's question for the cursor
// counts as a round.
func (l *Ledger) dueLocked() bool {
	return len(l.open)+len(l.top.asked) > 0 && (len(l.turn) > 0 || time.Since(l.active) < answersDue)
}

// Match reports how well input fits the answers that may come. For a whole answer it returns which that is, and
// what follows it. With onlyOwed, an answer counts only if its question is unanswered.
func (l *Ledger) Match(input []byte, onlyOwed bool) (best dialect.Fit, which dialect.Query, rest int) {
	l.mu.Lock()
	defer l.mu.Unlock()
	s := string(input)
	// Two queries can have answers of one form. The later one, and one that is owed, is preferred.
	for _, unowedToo := range [...]bool{false, true} {
		for query := dialect.QueryCount - 1; query < dialect.QueryCount; query-- {
			if l.debtFor(query) == nil && (!unowedToo || !l.mayComeUnowed(query, onlyOwed)) {
				continue
			}
			fit, _, after := query.Match(s)
			if fit == dialect.Whole {
				return fit, query, len(after)
			}
			best = max(best, fit)
		}
	}
	return best, 0, 0
}

// debtFor returns the count that an answer to a query is taken from, or nil if none is owed.
func (l *Ledger) debtFor(query dialect.Query) *int {
	if query == dialect.Attributes && l.owed[query] == 0 && l.pacer == nil {
		query = dialect.Model // a terminal that overlooks the > of that query answers it as this one
	}
	if l.owed[query] == 0 {
		return nil
	}
	return &l.owed[query]
}

// mayComeUnowed reports whether an answer that no round is owed may be the pacer's, or a second viewer's.
func (l *Ledger) mayComeUnowed(query dialect.Query, onlyOwed bool) bool {
	if !l.known[query] || !onlyOwed {
		return l.known[query]
	}
	debt := l.pacer.Debt()
	return l.doubled || debt.Doubled || (debt.Answers || debt.Silent) && (query == dialect.Status || query == dialect.Attributes || query == debt.Checkpoint)
}

// Record takes input in which Match has found a whole answer.
func (l *Ledger) Record(query dialect.Query, input []byte) {
	if query == dialect.CellPixels {
		_, body, _ := query.Match(string(input))
		l.cellAnswered(dialect.Answers{query: body}.CellPixels())
	}
	l.mu.Lock()
	l.heard = time.Now()
	if debt := l.debtFor(query); debt != nil && !l.passesPacersLocked(query) {
		*debt--
		_, body, _ := query.Match(string(input))
		l.recordLocked(query, strings.Clone(body))
	} else if l.pacer != nil {
		isPacers := l.pacer.Answer(query, l.heard)
		l.doubled = l.doubled || query == dialect.Attributes && !isPacers && l.answers[dialect.Model] != ""
	}
	l.announceLocked()
	l.mu.Unlock()
	if l.changed != nil {
		l.changed()
	}
}

// passesPacersLocked reports whether an answer that looks like the end of a round is the pacer's, and counts it if so.
func (l *Ledger) passesPacersLocked(query dialect.Query) bool {
	if query != dialect.Attributes || len(l.open) == 0 || l.open[0].ahead == 0 || l.pacer.AttributesOwed() == 0 {
		return false
	}
	for i := range l.open {
		l.open[i].ahead = max(l.open[i].ahead-1, 0)
	}
	return true
}

func (l *Ledger) recordLocked(query dialect.Query, body string) {
	l.answers[query], l.active = body, l.heard
	switch query {
	case dialect.CursorPosition:
		l.placeTopLocked()
		return
	case dialect.Attributes:
		if len(l.open) > 0 {
			l.lastEnd.sent, l.lastEnd.answered = l.open[0].sent, l.heard
			l.learning.roundEnded(l.open[0].asker)
			l.dropRoundsLocked(1)
		}
		if len(l.open) == 0 {
			l.owed[dialect.CursorPosition] = len(l.top.asked) // a key can look like this answer, so it is not awaited for ever
		}
	}
	l.learnLocked(query, body)
}

// await releases the lock until the ledger changes, a time passes, or one of two channels is closed. It reports
// false in the last two cases. The zero time never passes.
func (l *Ledger) await(until time.Time, stop, alsoStop <-chan struct{}) bool {
	if l.moved == nil {
		l.moved = make(chan struct{})
	}
	moved := l.moved
	l.mu.Unlock()
	defer l.mu.Lock()
	var timeout <-chan time.Time
	if !until.IsZero() {
		timeout = time.After(time.Until(until))
	}
	select {
	case <-moved:
		return true
	case <-timeout:
	case <-stop:
	case <-alsoStop:
	}
	return false
}
