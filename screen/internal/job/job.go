// Package job answers signals and job control for a screen on the process's own terminal.
package job

import (
	"os"
	"time"

	"github.com/curses/curses/internal/tty"
	"github.com/curses/curses/screen/internal/guard"
)

// foregroundPoll is how often a screen in the background looks whether it still is.
// A shell's fg sends no signal to a job that is already running.
const foregroundPoll = 100 * time.Millisecond

// A Screen is what a Job acts on. The Job makes one call at a time, except that Refresh may run beside the others.
// The Screen keeps the errors, as no call of the program's is waiting for them.
type Screen interface {
	// Change makes a change of hands while no other is made, unless the screen is closed.
	Change(func())
	// GiveBack and Retake are called within Change. Retake reports whether the screen needs a repaint.
	GiveBack()
	Retake() bool
	// Die gives the terminal back, calls raise, and closes the screen if the process lives on.
	Die(sig os.Signal, raise func())

	Inline() bool
	Remeasure() (changed bool)
	Invalidate()
	OutputDiscarded()
	CursorMoved()
	Refresh()
}

// A Job watches the signals of one screen. A screen on any other terminal has a nil Job, whose methods do nothing.
type Job struct {
	screen  Screen
	device  *tty.Device
	signals *tty.Signals
	guard   *guard.Link // is told of each signal, as the guard may have had it too
	retry   *time.Timer
	stale   chan struct{} // asks for a refresh
	done    chan struct{} // closed when the signals have been given back
}

// New takes the signals, and with fatal those that end the process too. It returns nil if device is nil.
// It must come before the terminal is touched, so that no signal finds that unguarded. The caller then calls Start or Abandon.
func New(screen Screen, device *tty.Device, fatal bool) (*Job, error) {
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
	j := &Job{screen: screen, device: device, signals: signals, guard: guard.Current(), retry: time.NewTimer(foregroundPoll)}
	j.retry.Stop()
	j.guard.Listen(signals.All(), true)
	j.stale, j.done = make(chan struct{}, 1), make(chan struct{})
	return j, nil
}

// Start answers signals until closed is.
func (j *Job) Start(closed <-chan struct{}) {
	if j != nil {
		go j.watch(closed)
		go j.paint(closed)
	}
}

// Abandon stops receiving signals, and raises again any fatal one that came too late to be answered.
func (j *Job) Abandon() {
	if j == nil {
		return
	}
	if sig := j.release(); sig != nil {
		j.guard.Heard(sig)
		tty.Raise(sig)
	}
}

func (j *Job) release() (unanswered os.Signal) {
	j.guard.Listen(j.signals.All(), false)
	return j.signals.Release()
}

// Wait returns when a Job whose screen is closed has given the signals back.
func (j *Job) Wait() {
	if j != nil {
		<-j.done
	}
}

// Lend discards Ctrl-C and Ctrl-\ until TakeBack, as they are meant for a child.
func (j *Job) Lend() {
	if j != nil {
		j.guard.Listen(j.signals.Shielded(), false)
		j.signals.Shield(true)
	}
}

// TakeBack ends Lend. It also takes the terminal from a child that died while it was the foreground job.
func (j *Job) TakeBack() {
	if j != nil {
		j.device.Reclaim()
		j.signals.Shield(false)
		j.guard.Heard(tty.KeyboardSignals()...) // the guard may be late with a Ctrl-C that was meant for the child
		j.guard.Listen(j.signals.Shielded(), true)
	}
}

// NoticeStops lets the Job tell a SIGCONT that follows a stop from one that does not. An inline screen needs that.
func (j *Job) NoticeStops() {
	if j != nil {
		j.signals.NoticeStops()
	}
}

// Displaced reports whether the shell has taken the terminal already, as it does when Ctrl-Z stops a parent such as go run.
func (j *Job) Displaced() bool { return j != nil && !j.device.Foreground() }

// InBackground reports whether another job has the terminal, and if so arranges another try at it.
func (j *Job) InBackground() bool {
	if !j.Displaced() {
		return false
	}
	j.retry.Reset(foregroundPoll)
	return true
}

func (j *Job) watch(closed <-chan struct{}) {
	defer close(j.done)
	defer j.retry.Stop()
	for {
		select {
		case sig := <-j.signals.Resized:
			j.guard.Heard(sig)
			j.resized()
		case sig := <-j.signals.Stopping:
			j.guard.Heard(sig)
			j.screen.Change(j.stop)
		case <-j.signals.Continued:
			j.screen.Change(j.continued)
		case <-j.retry.C:
			j.screen.Change(j.comeBack)
		case sig := <-j.signals.Keyboard:
			j.screen.OutputDiscarded()
			j.die(sig)
			return
		case sig := <-j.signals.Ending:
			j.die(sig)
			return
		case <-closed:
			j.Abandon()
			return
		}
	}
}

// paint refreshes on behalf of watch, which must never wait for a stalled terminal.
func (j *Job) paint(closed <-chan struct{}) {
	for {
		select {
		case <-j.stale:
			j.screen.Refresh()
		case <-closed:
			return
		}
	}
}

func (j *Job) refreshSoon() {
	select {
	case j.stale <- struct{}{}:
	default:
	}
}

// resized answers SIGWINCH. If the size is the same, the program gets no event and will not refresh, so resized
// repaints: the terminal may have shrunk and grown back, and lost text on the way.
func (j *Job) resized() {
	if !j.screen.Remeasure() {
		j.screen.Invalidate()
		j.refreshSoon()
	}
}

// stop answers Ctrl-Z: it gives the terminal back and stops the process, if a shell could continue it.
func (j *Job) stop() {
	j.screen.OutputDiscarded()
	if !tty.CanStop() {
		j.refreshSoon()
		return
	}
	j.screen.GiveBack()
	if len(j.signals.Continued) == 0 { // otherwise the shell has already said fg, and stopping now would undo that
		tty.Stop()
	}
	select {
	case <-j.signals.Stopping: // an impatient second Ctrl-Z
	default:
	}
	j.retry.Reset(foregroundPoll) // SIGCONT comes sooner, unless the system declined to stop us
}

// continued answers SIGCONT. SIGSTOP gives no warning, so the screen may still believe that it holds a terminal
// which the shell has used since. It therefore gives the terminal back before it takes it again.
func (j *Job) continued() {
	if shellHadIt := j.signals.MayHaveStopped() && tty.CanStop() || j.Displaced(); shellHadIt || !j.screen.Inline() {
		j.screen.CursorMoved()
		j.screen.GiveBack()
	} else {
		j.screen.Invalidate() // the inline screen is still where it was, and is drawn again there
		j.refreshSoon()
	}
	j.comeBack()
}

// comeBack takes the terminal again and repaints, unless the screen is suspended or in the background.
func (j *Job) comeBack() {
	if j.screen.Retake() {
		j.refreshSoon()
	}
}

func (j *Job) die(sig os.Signal) {
	j.guard.Heard(sig)
	j.screen.Die(sig, func() {
		j.release()
		tty.Raise(sig)
	})
}
