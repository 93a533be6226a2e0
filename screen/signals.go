package screen

import (
	"errors"
	"fmt"
	"io"
	"os"
	"time"

	"github.com/curses/curses/internal/tty"
)

// foregroundPoll is how often a screen in the background looks whether it still is.
// A shell's fg sends no signal to a job that is already running.
const foregroundPoll = 100 * time.Millisecond

// A job answers signals and job control for a screen on the process's own terminal. Other screens have none.
// The methods that the rest of the screen calls do nothing on a nil job.
type job struct {
	screen  *Screen
	device  *tty.Device
	signals *tty.Signals
	retry   *time.Timer
	stale   chan struct{} // asks for a refresh
	done    chan struct{} // closed when the signals have been given back
}

// newJob takes the signals before the terminal is touched, so that none finds it unguarded.
func newJob(s *Screen, fatal bool) (*job, error) {
	device := s.port.own()
	if device == nil {
		return nil, nil
	}
	if err := device.AwaitForeground(); err != nil {
		return nil, err
	}
	signals, err := tty.Watch(fatal)
	if err != nil {
		return nil, err
	}
	j := &job{screen: s, device: device, signals: signals, retry: time.NewTimer(foregroundPoll)}
	j.retry.Stop()
	j.stale, j.done = make(chan struct{}, 1), make(chan struct{})
	return j, nil
}

func (j *job) start() {
	if j != nil {
		go j.watch()
		go j.paint()
	}
}

// abandon stops receiving signals, and raises again any fatal one that came too late to be answered.
func (j *job) abandon() {
	if j == nil {
		return
	}
	if sig := j.signals.Release(); sig != nil {
		tty.Raise(sig)
	}
}

func (j *job) wait() {
	if j != nil {
		<-j.done
	}
}

func (j *job) shield(on bool) {
	if j != nil {
		j.signals.Shield(on)
	}
}

func (j *job) reclaim() {
	if j != nil {
		j.device.Reclaim()
	}
}

// displaced reports whether the shell has taken the terminal already, as it does when Ctrl-Z stops a parent such as go run.
func (j *job) displaced() bool { return j != nil && !j.device.Foreground() }

// inBackground reports whether another job has the terminal, and if so arranges another try at it.
func (j *job) inBackground() bool {
	if !j.displaced() {
		return false
	}
	j.retry.Reset(foregroundPoll)
	return true
}

func (j *job) watch() {
	defer close(j.done)
	defer j.retry.Stop()
	for {
		select {
		case <-j.signals.Resized:
			j.resized()
		case <-j.signals.Stopping:
			j.change(j.stop)
		case <-j.signals.Continued:
			j.change(j.continued)
		case <-j.retry.C:
			j.change(j.comeBack)
		case sig := <-j.signals.Keyboard:
			j.screen.display.discarded()
			j.die(sig)
			return
		case sig := <-j.signals.Ending:
			j.die(sig)
			return
		case <-j.screen.life.closed.Done():
			j.abandon()
			return
		}
	}
}

// paint refreshes on behalf of watch, which must never wait for a stalled terminal.
func (j *job) paint() {
	for {
		select {
		case <-j.stale:
			j.report(j.screen.refresh())
		case <-j.screen.life.closed.Done():
			return
		}
	}
}

// refreshSoon asks paint for a refresh, unless the program has yet to make its first.
func (j *job) refreshSoon() {
	if !j.screen.writer.begun.Load() {
		return
	}
	select {
	case j.stale <- struct{}{}:
	default:
	}
}

func (j *job) change(do func() error) { j.report(j.screen.whileOpen(do)) }

func (j *job) report(err error) {
	if !errors.Is(err, ErrClosed) {
		j.screen.life.keepLateError(err)
	}
}

// resized answers SIGWINCH. If the size is the same, the program gets no event and will not refresh, so resized
// repaints: the terminal may have shrunk and grown back, and lost text on the way.
func (j *job) resized() {
	if !j.screen.remeasure() {
		j.screen.display.invalidate()
		j.refreshSoon()
	}
}

// stop answers Ctrl-Z: it gives the terminal back and stops the process, if a shell could continue it.
func (j *job) stop() error {
	j.screen.display.discarded()
	if !tty.CanStop() {
		j.refreshSoon()
		return nil
	}
	err := j.screen.release()
	if len(j.signals.Continued) == 0 { // otherwise the shell has already said fg, and stopping now would undo that
		tty.Stop()
	}
	select {
	case <-j.signals.Stopping: // an impatient second Ctrl-Z
	default:
	}
	j.retry.Reset(foregroundPoll) // SIGCONT comes sooner, unless the system declined to stop us
	return err
}

// continued answers SIGCONT. SIGSTOP gives no warning, so the screen may still believe that it holds a terminal
// which the shell has used since. It therefore releases the terminal before it takes it again.
func (j *job) continued() error {
	j.screen.display.abandonBand()
	return errors.Join(j.screen.release(), j.comeBack())
}

// comeBack takes the terminal again and repaints, unless the screen is suspended or in the background.
func (j *job) comeBack() error {
	s := j.screen
	if s.life.holding {
		return nil
	}
	if err := s.retake(); err != nil {
		s.events.end(io.EOF) // the terminal hung up while the process was stopped; the system then sends SIGCONT
		return err
	}
	if s.life.holding {
		j.refreshSoon()
	}
	return nil
}

// die restores the terminal and raises the signal again. Only then do the program's calls fail, or it
// might exit with a status of its own before the signal could end it.
func (j *job) die(sig os.Signal) {
	s := j.screen
	s.life.mu.Lock()
	defer s.life.mu.Unlock()
	s.display.closeScrollback()
	j.report(s.release())
	j.signals.Release()
	tty.Raise(sig)
	if s.life.err() == nil {
		s.finish(fmt.Errorf("%w by a signal: %v", ErrClosed, sig))
	}
}
