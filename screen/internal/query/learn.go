package query

// This file lets an adaptive screen learn what Probe learns. Nothing waits: each stage goes out with whatever is
// written next, once the stage before has been answered.

import (
	"slices"
	"time"

	"github.com/curses/curses/internal/dialect"
	"github.com/curses/curses/terminfo"
)

// Learning is how much an adaptive screen may ask.
type Learning uint8

// The degrees of learning.
const (
	LearnNothing    Learning = iota
	LearnAttributes          // only Attributes, which is safe to ask of any terminal that answers questions
	LearnAll
)

type learning struct {
	goal    Learning
	answers dialect.Answers // unlike the ledger's, they are kept while Probe asks again
	asked   []dialect.Query // in the stages that have been answered
	stage   []dialect.Query // the one under way
	done    bool            // no stage is left, until another answer comes
}

func (g *learning) roundEnded(by asker) {
	if by == byLearning {
		g.asked = append(append(slices.Clip(g.asked), g.stage...), dialect.Attributes)
	}
}

// learnLocked takes an answer, whoever has asked for it.
func (l *Ledger) learnLocked(query dialect.Query, body string) {
	g := &l.learning
	if g.goal == LearnNothing {
		return
	}
	if g.answers == nil {
		g.answers = dialect.Answers{}
	}
	g.answers[query], g.done = body, false
	// Probe ends its rounds with Attributes, so the pacer uses that only where there is no other choice.
	if _, hasModel := g.answers[dialect.Model]; hasModel {
		l.pacer.UseCheckpoint(dialect.Model)
	} else if query == dialect.Attributes {
		l.pacer.UseCheckpoint(dialect.Attributes)
	}
}

// nextStageLocked returns the questions that are to be asked now, and whether there is a round to send.
func (l *Ledger) nextStageLocked() (stage []dialect.Query, ok bool) {
	g := &l.learning
	if g.goal == LearnNothing || g.done || len(l.turn) > 0 {
		return nil, false
	}
	if n := len(l.open); n > 0 {
		if !l.pacer.AnsweredPast(l.open[n-1].sent) || l.pacer.Debt().Miscounted || time.Since(l.active) < answersDue {
			return nil, false
		}
		// The terminal answers later questions, so these were lost.
		l.dropRoundsLocked(n)
		l.owed = [dialect.QueryCount]int{dialect.CursorPosition: len(l.top.asked)}
	}
	if g.goal == LearnAttributes {
		return nil, len(g.asked) == 0
	}
	stage = slices.DeleteFunc(g.answers.NextStage(g.asked), func(q dialect.Query) bool { return q == dialect.KittyReleases })
	return stage, len(stage) > 0
}

// HasStage reports whether OweStage would append anything.
func (l *Ledger) HasStage() bool {
	l.mu.Lock()
	defer l.mu.Unlock()
	_, ok := l.nextStageLocked()
	return ok
}

// OweStage appends the next stage of learning, if that is to be asked now.
func (l *Ledger) OweStage(dst []byte) (out []byte, asked bool) {
	l.mu.Lock()
	defer l.mu.Unlock()
	stage, ok := l.nextStageLocked()
	if !ok {
		return dst, false
	}
	l.learning.stage = stage
	return l.oweLocked(dst, stage, byLearning), true
}

// Learnt returns the changes to an entry, once after the last stage has been answered.
func (l *Ledger) Learnt(entry *terminfo.Entry) (amendments string, ok bool) {
	l.mu.Lock()
	defer l.mu.Unlock()
	g := &l.learning
	if _, more := l.nextStageLocked(); more || g.done || len(g.asked) == 0 || len(l.open) > 0 || len(l.turn) > 0 {
		return "", false
	}
	g.done = true
	return g.answers.Amendments(entry), g.goal == LearnAll
}

// LearnAgain has an adaptive screen ask a query once more, with whatever it writes next.
func (l *Ledger) LearnAgain(query dialect.Query) {
	l.mu.Lock()
	defer l.mu.Unlock()
	g := &l.learning
	g.asked, g.done = slices.DeleteFunc(slices.Clone(g.asked), func(q dialect.Query) bool { return q == query }), false
}
