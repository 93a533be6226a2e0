package tty

import (
	"errors"
	"os"
	"os/signal"
	"slices"
	"sync/atomic"
	"time"
)

// stragglerTime is how long a Ctrl-C that ended a child may take to reach this process too. It is several turns
// of a busy scheduler, and too short to feel.
const stragglerTime = 60 * time.Millisecond

// watched is set while the process's signals are taken.
var watched atomic.Bool

// Signals are what the system tells a process about its own terminal.
// Each channel holds one signal, so that a storm of them coalesces.
type Signals struct {
	Resized   chan os.Signal
	Stopping  chan os.Signal // the receiver puts the terminal right, then calls Stop
	Continued chan os.Signal
	Keyboard  chan os.Signal // Ctrl-C and Ctrl-\, which end the process
	Ending    chan os.Signal // the others that do

	keyboard []os.Signal    // those that Keyboard receives
	ending   []os.Signal    // those that Ending receives
	shield   chan os.Signal // receives Keyboard's instead, and is never read
	shielded bool
	stops    *stopWatch // nil until NoticeStops, and where the system has no way
}

// Watch starts to receive signals, without Keyboard and Ending unless fatal is set.
// One that the process ignores, as under nohup, stays ignored.
func Watch(fatal bool) (*Signals, error) {
	if watched.Swap(true) {
		return nil, errors.New("the process's terminal already has a screen; close that one first")
	}
	one := func() chan os.Signal { return make(chan os.Signal, 1) }
	s := &Signals{Resized: one(), Stopping: one(), Continued: one(), Keyboard: one(), Ending: one(), shield: one()}
	if fatal {
		s.keyboard, s.ending = heeded(keyboardSignals...), heeded(endingSignals...)
		notify(s.Keyboard, s.keyboard)
		notify(s.Ending, s.ending)
	}
	s.watchJob()
	return s, nil
}

// Watched reports whether the process's signals are taken, as they are while its terminal has a screen.
func Watched() bool { return watched.Load() }

// All returns the signals that s receives, apart from SIGCONT.
func (s *Signals) All() []os.Signal { return slices.Concat(s.keyboard, s.ending, jobSignals) }

// Shielded returns the signals that Shield discards.
func (s *Signals) Shielded() []os.Signal { return s.keyboard }

// KeyboardSignals returns those of Ctrl-C and Ctrl-\.
func KeyboardSignals() []os.Signal { return keyboardSignals }

func heeded(signals ...os.Signal) []os.Signal {
	return slices.DeleteFunc(slices.Clone(signals), signal.Ignored)
}

// notify is signal.Notify, except that an empty list means none rather than all.
func notify(c chan os.Signal, signals []os.Signal) {
	if len(signals) > 0 {
		signal.Notify(c, signals...)
	}
}

// Shield discards the keyboard's signals while it is on, since they are then meant for a child.
func (s *Signals) Shield(on bool) {
	if on == s.shielded || len(s.keyboard) == 0 {
		return
	}
	s.shielded = on
	from, to := s.Keyboard, s.shield
	if !on {
		from, to = to, from
		s.awaitStragglers()
	}
	signal.Notify(to, s.keyboard...)
	signal.Stop(from)
}

// awaitStragglers lets the Ctrl-C that ended a child reach us too. The child can be dead and reaped before
// the thread that took our copy has run, and Go has no way to wait for that thread but time.
func (s *Signals) awaitStragglers() {
	time.Sleep(stragglerTime)
	AwaitSignalDelivery(s.keyboard[0])
}

// AwaitSignalDelivery returns when the runtime has handed out every signal that it holds. It is to be given any
// signal that the process is receiving.
func AwaitSignalDelivery(received os.Signal) {
	flush := make(chan os.Signal, 1)
	signal.Notify(flush, received)
	signal.Stop(flush)
}

// NoticeStops begins to watch for the process being stopped, where the system allows that.
func (s *Signals) NoticeStops() {
	if s.stops == nil {
		s.stops = newStopWatch()
	}
}

// MayHaveStopped reports false if the process has surely not been stopped since NoticeStops or the last call.
func (s *Signals) MayHaveStopped() bool { return s.stops == nil || s.stops.stopped() }

// Release gives the signals back, leaving the program's own handlers as they are.
// It returns a fatal signal that arrived and was not received, or nil.
func (s *Signals) Release() os.Signal {
	s.releaseJob()
	s.stops.close()
	s.stops = nil
	for _, c := range []chan os.Signal{s.Resized, s.Stopping, s.Continued, s.Keyboard, s.Ending, s.shield} {
		signal.Stop(c)
	}
	watched.Store(false)
	select {
	case sig := <-s.Keyboard:
		return sig
	case sig := <-s.Ending:
		return sig
	default:
		return nil
	}
}
