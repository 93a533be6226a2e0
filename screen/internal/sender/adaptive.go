package sender

import (
	"context"
	"fmt"
	"math"
	"sync"
	"time"

	"github.com/curses/curses/screen/internal/display"
	"github.com/curses/curses/screen/internal/pace"
	"github.com/curses/curses/screen/internal/query"
	"github.com/curses/curses/terminfo"
)

const (
	// patience is how long a Refresh waits for a write. One that takes longer shows that the link is behind.
	patience = 200 * time.Millisecond
	// A link is behind too if writes keep blocking: those that take over slowWrite count towards maxBlocked,
	// and the time between writes counts idleWeight times against that.
	slowWrite  = 10 * time.Millisecond
	maxBlocked = 100 * time.Millisecond
	idleWeight = 4
)

// Adaptation is what a Sender needs to pace its frames.
type Adaptation struct {
	Pacer     *pace.Pacer
	Learning  query.Learning
	Entry     *terminfo.Entry // the entry that the terminal's answers amend
	Listening func() bool     // reports whether an answer would be read now
}

// adaptive sends the frames of a paced screen. A goroutine does all the writing, so that no Refresh is caught in
// a write that blocks. Refresh commits a frame, wakes the goroutine, and waits for it only while the link keeps up.
type adaptive struct {
	Adaptation
	s      *Sender
	wake   chan struct{}
	failed bool // the last write failed, so nothing more is asked before a frame; it belongs to whoever has the turn

	mu        sync.Mutex
	progress  sync.Cond     // tells of a change in handled
	giveUp    *time.Timer   // wakes the Refreshes that have waited for as long as they may
	waiters   int           // how many Refreshes are waiting
	requested int           // how many times Refresh has been called
	handled   int           // how many of those frames have been written, or left waiting
	writing   time.Time     // when the write under way began; zero if there is none
	wroteAt   time.Time     // when the last one ended
	blocked   time.Duration // how long recent writes have blocked, as of wroteAt
	behind    bool          // a frame has been left waiting, and has yet to be written
}

// Adapt makes the Sender pace its frames. It must come before any other call.
func (s *Sender) Adapt(with Adaptation) {
	a := &adaptive{Adaptation: with, s: s, wake: make(chan struct{}, 1)}
	a.progress.L = &a.mu
	a.giveUp = time.AfterFunc(time.Hour, func() { a.finish(-1, true) })
	a.giveUp.Stop()
	s.adaptive = a
	s.cfg.Ledger.Adapt(with.Pacer, a.wakeUp, with.Learning)
}

func (a *adaptive) wakeUp() {
	select {
	case a.wake <- struct{}{}:
	default:
	}
}

func (a *adaptive) refresh() error {
	s := a.s
	if err := context.Cause(s.cfg.Closed); err != nil {
		return err
	}
	s.last.Store(0)
	s.cfg.Display.Commit(false)

	a.mu.Lock()
	defer a.mu.Unlock()
	if a.requested++; a.requested == 1 {
		go a.run()
	}
	a.wakeUp()
	isWriting := !a.writing.IsZero()
	if isWriting && (a.behind || time.Since(a.writing) > slowWrite) || a.blockedNow() > maxBlocked {
		return nil
	}
	if a.waiters++; a.waiters == 1 {
		a.giveUp.Reset(patience)
	}
	for mine := a.requested; a.handled < mine; {
		a.progress.Wait()
	}
	if a.waiters--; a.waiters == 0 {
		a.giveUp.Stop()
	} else {
		a.giveUp.Reset(patience)
	}
	return nil
}

// blockedNow returns how long recent writes have blocked, less idleWeight times the time since the last one ended.
func (a *adaptive) blockedNow() time.Duration {
	if a.blocked == 0 || !a.writing.IsZero() {
		return a.blocked
	}
	return max(a.blocked-idleWeight*min(time.Since(a.wroteAt), maxBlocked), 0)
}

// finish lets the calls of Refresh up to the given number return, or all of them if that is -1. behind says whether
// their frame is still waiting for the link.
func (a *adaptive) finish(calls int, behind bool) {
	a.mu.Lock()
	defer a.mu.Unlock()
	if calls < 0 {
		calls = a.requested
	}
	a.handled, a.behind = max(a.handled, calls), behind
	a.progress.Broadcast()
}

// run sends whatever there is room for, and sleeps until a Refresh, an answer or the pacer's time.
func (a *adaptive) run() {
	defer a.finish(math.MaxInt, false)
	timer := time.NewTimer(time.Hour)
	defer timer.Stop()
	for timer.Stop(); ; timer.Stop() {
		if !a.s.takeTurn(nil) {
			return
		}
		until := a.step()
		a.s.endTurn()
		if !until.IsZero() {
			timer.Reset(time.Until(until))
		}
		select {
		case <-a.wake:
		case <-timer.C:
		case <-a.s.cfg.Closed.Done():
			return
		}
	}
}

// step writes at most once, and returns when to step again, or the zero time. The caller has the turn.
func (a *adaptive) step() (again time.Time) {
	s := a.s
	a.mu.Lock()
	calls := a.requested // each of them has committed its frame
	a.mu.Unlock()
	if amendments, ok := s.cfg.Ledger.Learnt(a.Entry); ok {
		if err := s.cfg.Display.Amend(amendments, true); err != nil {
			s.KeepError(fmt.Errorf("screen: using the terminal's answers: %w", err))
		}
	}

	var verdict pace.Verdict
	waiting := s.cfg.Display.Waiting()
	if waiting {
		verdict = a.Pacer.Judge(time.Now())
	}
	if waiting && !verdict.Send && !verdict.Soon {
		a.finish(calls, true)
	}
	switch {
	case verdict.Send:
		s.KeepError(s.writeFrame(s.cfg.Display.AppendFrame(&s.buffer)))
	case !s.cfg.Display.Live(), !waiting && s.cfg.Display.AfterForeign():
		verdict.Until = time.Time{}
	case verdict.AskAgain:
		a.Pacer.AppendCheckpoint(&s.buffer, time.Now())
		s.KeepError(s.writeFrame(display.Frame{}))
	case !a.failed && s.cfg.Ledger.HasStage():
		s.KeepError(s.writeFrame(display.Frame{}))
	}
	if waiting && !verdict.Send {
		return verdict.Until
	}
	a.finish(calls, false)
	return time.Time{}
}

// writeWithQuestions writes the buffer. It returns how many bytes went out, and how many of those were the buffer's own.
// The caller has the turn.
func (a *adaptive) writeWithQuestions(frame display.Frame) (sent, own int, err error) {
	s, askedStage := a.s, false
	size := len(s.buffer.Bytes)
	if frame.Made {
		a.Pacer.AddQuestions(&s.buffer, frame.DrawingEnd, a.Listening(), time.Now())
	}
	if before := len(s.buffer.Bytes); s.cfg.Display.Live() {
		s.buffer.Bytes, askedStage = s.cfg.Ledger.OweStage(s.buffer.Bytes)
		size += len(s.buffer.Bytes) - before
	}
	a.beginWrite()
	sent, err = s.writeBuffer(s.out)
	a.endWrite()
	own, a.failed = a.Pacer.Wrote(sent, err != nil), err != nil
	if askedStage && own < size {
		s.cfg.Ledger.Withdraw(nil, false)
	}
	return sent, own, err
}

func (a *adaptive) beginWrite() {
	a.mu.Lock()
	defer a.mu.Unlock()
	a.blocked = a.blockedNow()
	a.writing = time.Now()
}

func (a *adaptive) endWrite() {
	a.mu.Lock()
	defer a.mu.Unlock()
	a.wroteAt = time.Now()
	if took := a.wroteAt.Sub(a.writing); took > slowWrite {
		a.blocked = min(a.blocked+took, 2*maxBlocked)
	}
	a.writing = time.Time{}
}
