package screen

import (
	"context"
	"errors"
	"fmt"
	"os/exec"
	"sync"

	"github.com/curses/curses/internal/dialect"
	"github.com/curses/curses/screen/internal/job"
	"github.com/curses/curses/screen/internal/sender"
)

// life is whether the screen has the terminal, and if not why.
type life struct {
	closed context.Context // its cause is what calls return from then on
	close  context.CancelCauseFunc

	// mu covers the fields below. It is held throughout a change of hands, so that Close does not return while a
	// signal is half-way through restoring the terminal. Every wait under it has a limit.
	mu        sync.Mutex
	holding   bool // the modes are set, input is read and frames are sent
	suspended bool // by Suspend
	commands  int  // how many calls of Run are under way
}

func (l *life) err() error { return context.Cause(l.closed) }

// lent reports whether the program has handed the terminal to others.
func (l *life) lent() bool { return l.suspended || l.commands > 0 }

// begin takes the terminal for the first time.
func (s *Screen) begin(cfg *Config) (err error) {
	if s.job, err = job.New(signalTarget{s}, s.conn.Own(), !cfg.OwnSignals); err != nil {
		return err
	}
	if s.guard.NewScreen(); s.adaptive {
		s.expectAnswers()
	}
	if err := s.takeLocked(); err != nil {
		s.job.Abandon()
		return err
	}
	s.job.Start(s.life.closed.Done())
	return nil
}

// takeLocked takes the terminal. It writes nothing: the next frame sends the settings and repaints.
func (s *Screen) takeLocked() error {
	if err := s.conn.Enter(); err != nil {
		return err
	}
	s.life.holding = true
	s.guard.Took(s.conn.Own(), s.conn.OwnOutput())
	s.protectInlineLocked()
	s.remeasure()
	s.display.Start()
	s.reader.Start()
	return nil
}

// giveBackLocked gives the terminal back as it was found. If the output fails, the next call sends what was missed.
func (s *Screen) giveBackLocked() error {
	var err error
	if s.life.holding {
		s.life.holding = false
		s.display.Stop()
		if s.job.Displaced() {
			s.display.CursorMoved()
		}
		// Answers and reports that are on their way would be typed at the shell's prompt, so they are taken in.
		err = s.sender.Finish(s.mustAskOnLeaving)
		s.answers.Collect(s.events)
		// Reading stops before the shell's screen comes back, so that what is typed at the sight of it goes to the shell.
		s.reader.Stop()
		s.keyboard.ForgetHeld()
		s.size.Remeasure() // the output ends on the last line, and SIGWINCH may still be on its way
	} else if !s.display.NeedsEnding() {
		return nil
	}
	if !errors.Is(err, sender.ErrStalled) {
		err = errors.Join(err, s.sender.SendEnding())
	}
	s.display.Released()
	err = errors.Join(err, s.conn.Restore())
	showStderr := s.sender.SendText
	if err != nil || !s.conn.OwnOutput() {
		showStderr = nil
	}
	if err = errors.Join(err, s.guard.GaveBack(showStderr)); err != nil {
		return fmt.Errorf("screen: giving the terminal back: %w", err)
	}
	return nil
}

// mustAskOnLeaving reports whether answers or reports may still be on their way. Leaving then asks one more question,
// and reads until that is answered. At other times it does not wait, as that would eat what the user types ahead.
func (s *Screen) mustAskOnLeaving() bool {
	if s.job.Displaced() || s.events.Err() != nil {
		return false // this process could not read the answer
	}
	return s.answers.NeedsLastQuestion(s.events.Stalled()) ||
		s.keyboard.ReportMayCome() && s.display.HasReports() && dialect.AnswersQueries(s.entry)
}

// retakeLocked takes the terminal again, now or as soon as the process is in the foreground.
func (s *Screen) retakeLocked() error {
	if s.life.holding || s.life.lent() || s.job.InBackground() {
		return nil
	}
	if err := s.takeLocked(); err != nil {
		return fmt.Errorf("screen: taking the terminal again: %w", err)
	}
	return nil
}

// closeLocked ends a screen that has given its terminal back.
func (s *Screen) closeLocked(cause error) {
	s.life.close(cause)
	s.events.Close(cause)
	s.conn.Close()
}

// whileOpen calls change with life.mu held. If the screen is closed, it returns the error for that instead.
func (s *Screen) whileOpen(change func() error) error {
	s.life.mu.Lock()
	defer s.life.mu.Unlock()
	if err := s.life.err(); err != nil {
		return err
	}
	return change()
}

// keepModes sets the tty's modes again if another process has changed them, as node does when it exits
// at the head of a pipeline.
func (s *Screen) keepModes() {
	if !s.conn.HasTTY() || !s.life.mu.TryLock() {
		return // if the lock is taken, the terminal is changing hands, or another Refresh is here
	}
	defer s.life.mu.Unlock()
	if !s.life.holding {
		return
	}
	if changed, err := s.conn.MendModes(); changed {
		s.sender.KeepError(err)
		s.display.Invalidate() // keys may have been echoed meanwhile
	}
	s.protectInlineLocked()
}

// protectInlineLocked protects an inline screen's count of the cursor's row. Ctrl-C and Ctrl-Z must not discard
// output, which would also lose lines of history, and a stop must not pass unseen.
func (s *Screen) protectInlineLocked() {
	inline := s.display.Inline()
	if s.sender.KeepError(s.conn.KeepOutput(inline)); inline {
		s.job.NoticeStops()
	}
}

// lend gives the terminal back for Suspend or Run. record is called under the lock, and notes which of them wants that.
func (s *Screen) lend(record func()) error {
	return s.whileOpen(func() error {
		record()
		s.job.Lend()
		return s.giveBackLocked()
	})
}

// reclaim undoes one lend, which record notes under the lock. If no other is left, it takes the terminal and repaints.
func (s *Screen) reclaim(record func()) error {
	err := s.whileOpen(func() error {
		wasLent := s.life.lent()
		if record(); wasLent && !s.life.lent() {
			s.job.TakeBack()
		}
		return s.retakeLocked()
	})
	if err != nil {
		return err
	}
	return s.Refresh()
}

// Suspend hands the terminal, as it was found, to an editor or a shell. Until Resume the screen reads
// nothing and sends nothing, and Ctrl-C and Ctrl-\ do not end the process, unless it has OwnSignals.
// Drawing may go on. Errors are as for Close. To run one command, [Screen.Run] is simpler.
func (s *Screen) Suspend() error {
	err := s.lend(func() { s.life.suspended = true })
	if s.adaptive && err == nil {
		return s.sender.TakeError()
	}
	return err
}

// Resume takes the terminal again and repaints it. If its size has changed, a KEY_RESIZE follows.
func (s *Screen) Resume() error { return s.reclaim(func() { s.life.suspended = false }) }

// Run hands the terminal to a command, such as an editor or a shell, waits for it to end, and then takes the
// terminal again and repaints. It is [Screen.Suspend], cmd.Run and [Screen.Resume] in one call, except that
// a screen stays suspended while Suspend or another Run wants it so.
//
// Those of the command's Stdin, Stdout and Stderr that are nil become the terminal, even if the process's own
// are pipes. If the terminal is a stream and not a tty, the command writes to it but gets no input from it.
//
// The error is that of cmd.Run, such as an *exec.ExitError, joined with any of the screen's own.
func (s *Screen) Run(cmd *exec.Cmd) error {
	if cmd == nil {
		return errors.New("screen: Run needs a command, and was given nil")
	}
	if err := s.whileOpen(func() error { return cmd.Err }); err != nil {
		return err // a program that was not found is not worth leaving the screen for
	}
	files, err := s.conn.Attach(cmd)
	if err != nil {
		return fmt.Errorf("screen: opening the terminal for %s: %w", cmd.Path, err)
	}
	defer files.Close()
	if err = s.lend(func() { s.life.commands++ }); err == nil {
		err = cmd.Run()
	}
	if reclaimErr := s.reclaim(func() { s.life.commands-- }); reclaimErr != nil {
		return errors.Join(err, reclaimErr)
	}
	return err
}

// Close leaves the terminal as it was found. It may be called again, and during any other call.
//
// Close waits for a slow terminal. If the terminal stops taking output for some seconds, Close restores a tty's modes
// all the same and returns an error that wraps os.ErrDeadlineExceeded. A Read or Write on a stream that is no tty
// and has no deadlines cannot be interrupted, and remains until the stream's owner closes it.
func (s *Screen) Close() error {
	var err error
	_ = s.whileOpen(func() error { // to be closed already is no error
		s.scrollback.lines.Close()
		err = s.giveBackLocked()
		s.closeLocked(ErrClosed)
		return nil
	})
	s.job.Wait()
	return errors.Join(err, s.sender.TakeError())
}
