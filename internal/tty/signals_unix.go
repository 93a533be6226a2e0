//go:build unix

package tty

import (
	"os"
	"os/signal"
	"sync"

	"golang.org/x/sys/unix"
)

var (
	keyboardSignals = []os.Signal{unix.SIGINT, unix.SIGQUIT}
	endingSignals   = []os.Signal{unix.SIGTERM, unix.SIGHUP}
	jobSignals      = []os.Signal{unix.SIGTSTP, unix.SIGWINCH}
)

// defaultStop receives SIGTSTP between screens and after the last. Once a Go program has asked for
// that signal it is dropped unless somebody receives it, and Ctrl-Z would do nothing.
var defaultStop = sync.OnceValue(func() chan os.Signal {
	c := make(chan os.Signal, 1)
	go func() {
		for range c {
			Stop()
		}
	}()
	return c
})

func (s *Signals) watchJob() {
	signal.Notify(s.Resized, unix.SIGWINCH)
	signal.Notify(s.Continued, unix.SIGCONT)
	notify(s.Stopping, heeded(unix.SIGTSTP))
	signal.Stop(defaultStop())
}

func (s *Signals) releaseJob() { notify(defaultStop(), heeded(unix.SIGTSTP)) }
