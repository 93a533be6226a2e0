package query

import (
	"time"

	"github.com/curses/curses/internal/dialect"
)

const (
	// lateAnswerWait is how long a screen that leaves its terminal waits for answers that are still owed.
	lateAnswerWait = 750 * time.Millisecond
	// maxLeavingWait is how long an adaptive screen goes on waiting while its answers keep coming.
	maxLeavingWait = time.Minute
	// secondViewerWait is how long it then waits for the copies, if answers have been coming twice.
	secondViewerWait = 250 * time.Millisecond
)

// NeedsLastQuestion reports whether an unknown number of the pacer's answers may be on their way. Only the answer to
// one more question can then show that all have come.
// unread says that the reader is waiting for the program, so that a terminal may only seem to be silent.
func (l *Ledger) NeedsLastQuestion(unread bool) bool {
	if l.pacer == nil {
		return false
	}
	debt := l.pacer.Debt()
	return debt.Answers || debt.Silent && unread
}

// OweLastQuestion appends a round that asks only for Attributes. That answer comes after every earlier answer and report.
func (l *Ledger) OweLastQuestion(dst []byte) []byte {
	l.mu.Lock()
	defer l.mu.Unlock()
	if !l.dueLocked() && !l.stillOnLinkLocked() {
		l.dropRoundsLocked(len(l.open))
		l.top.asked = l.top.asked[:0]
	}
	return l.oweLocked(dst, nil, byLeaving)
}

// stillOnLinkLocked reports whether the newest round, however old, may be waiting behind output on a slow link.
func (l *Ledger) stillOnLinkLocked() bool {
	n := len(l.open)
	return n > 0 && l.pacer != nil && l.pacer.Debt().Answers && !l.pacer.AnsweredPast(l.open[n-1].sent)
}

// Collect waits briefly for the answers that are due, which would otherwise be typed at the shell's prompt.
func (l *Ledger) Collect(in Input) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.pacer != nil {
		defer l.resetLocked()
	}
	if !l.dueLocked() || l.pacer != nil && l.pacer.Debt().Silent && len(l.open) > 0 && l.open[len(l.open)-1].asker == byLearning {
		return
	}
	defer in.ReadAhead()()
	for began := time.Now(); len(l.open)+len(l.top.asked) > 0; {
		if !l.await(l.collectUntilLocked(began), in.Ended(), nil) {
			return
		}
	}
	if l.pacer != nil && (l.doubled || l.pacer.Debt().Doubled) {
		for until := time.Now().Add(secondViewerWait); l.await(until, in.Ended(), nil); {
		}
	}
}

func (l *Ledger) collectUntilLocked(began time.Time) time.Time {
	if l.pacer != nil {
		if by := l.pacer.AnswerBy(began); !by.IsZero() {
			return began.Add(min(by.Sub(began), maxLeavingWait))
		}
	}
	return began.Add(lateAnswerWait)
}

// resetLocked ends the account of an adaptive screen, as whatever is still owed will go to the terminal's next owner.
func (l *Ledger) resetLocked() {
	l.dropRoundsLocked(len(l.open))
	l.top.asked, l.owed = l.top.asked[:0], [dialect.QueryCount]int{}
	l.pacer.Reset()
}
