//go:build unix && !aix

package guard

import (
	"errors"
	"os"
	"os/signal"
	"slices"
	"time"

	"golang.org/x/sys/unix"

	"github.com/curses/curses/internal/tty"
)

const (
	// hearingTime is how long the child has to note a signal that the guard has had, before it is sent a copy.
	hearingTime = 100 * time.Millisecond
	// sameSignal is by how much the child may have noted a signal before the guard, for the two to count as one.
	sameSignal = 250 * time.Millisecond

	// The guard frees what will never be shown at intervals between these two, which lengthen while nothing is written.
	leastTrimInterval, mostTrimInterval = time.Second, 16 * time.Second

	// bySignal plus its number is the status that shells give to a death by a signal.
	bySignal = 128
)

var (
	// fromTerminal are the signals that a terminal sends to both processes.
	fromTerminal = []os.Signal{unix.SIGINT, unix.SIGQUIT, unix.SIGTSTP, unix.SIGWINCH}
	passedOn     = slices.Concat(fromTerminal, []os.Signal{unix.SIGTERM, unix.SIGHUP, unix.SIGCONT, unix.SIGUSR1, unix.SIGUSR2, unix.SIGALRM, unix.SIGABRT})
)

// A guard is the first process, once it has started the child.
type guard struct {
	child, parent int
	files         files
	in, out       *tty.Device // in may be nil

	signals   chan os.Signal
	held      []heldSignal // oldest first
	stoppedAt time.Time    // when the child last stopped; no signal that it noted before then counts as a copy of a later one
}

// A heldSignal waits to see whether the child has had it too.
type heldSignal struct {
	sig unix.Signal
	at  time.Time
}

// run stands in for the child until that ends, gives the terminal back, and ends in the same way.
func (g *guard) run() {
	// This comes after the child was started, so that it inherits the signals that were ignored.
	g.signals = make(chan os.Signal, 4*len(passedOn))
	signal.Notify(g.signals, slices.DeleteFunc(slices.Clone(passedOn), signal.Ignored)...)
	signal.Ignore(unix.SIGTTIN, unix.SIGTTOU) // the guard stops only when the child has
	releaseInherited()

	status := g.await()
	restore(&g.files, g.in, g.out)
	signal.Reset(unix.SIGINT, unix.SIGQUIT, unix.SIGTERM, unix.SIGHUP) // a long text can be interrupted
	showText(&g.files, g.out)

	if !status.Signaled() {
		os.Exit(status.ExitStatus())
	}
	// Go would answer any other signal with a trace of the guard's own, or not at all.
	if sig := status.Signal(); sig == unix.SIGINT || sig == unix.SIGTERM || sig == unix.SIGHUP || sig == unix.SIGKILL {
		tty.Raise(sig)
	}
	os.Exit(bySignal + int(status.Signal()))
}

// await passes signals on, and stops whenever the child does, until the child ends.
func (g *guard) await() unix.WaitStatus {
	changes := make(chan unix.WaitStatus)
	go watchChild(g.child, changes)
	trimmer := newTrimmer(&g.files)
	for {
		var due <-chan time.Time
		if len(g.held) > 0 {
			due = time.After(time.Until(g.held[0].at.Add(hearingTime)))
		}
		select {
		case status := <-changes:
			if status.Exited() || status.Signaled() {
				return status
			}
			g.stop()
		case sig := <-g.signals:
			g.receive(sig.(unix.Signal))
		case <-due:
			g.passOn(g.held[0])
			g.held = g.held[1:]
		case <-trimmer.timer.C:
			trimmer.trim()
		}
	}
}

// watchChild reports each stop of the child, and its end.
func watchChild(pid int, changes chan<- unix.WaitStatus) {
	const failure = 1 << 8 // the status of exit(1)
	for {
		var status unix.WaitStatus
		_, err := unix.Wait4(pid, &status, unix.WUNTRACED, nil)
		if errors.Is(err, unix.EINTR) {
			continue
		}
		if err != nil {
			status = failure // an initialiser has had the child reaped, so its status is lost
		}
		if changes <- status; status.Exited() || status.Signaled() {
			return
		}
	}
}

// stop lets the shell see that the job has stopped. By now the child has given the terminal back.
func (g *guard) stop() {
	g.stoppedAt = time.Now()
	tty.Raise(unix.SIGSTOP)
	// Any Ctrl-Z that is still on its way through the guard has had its effect, and must not stop the child again.
	tty.AwaitSignalDelivery(unix.SIGCONT)
	for len(g.signals) > 0 {
		if sig := (<-g.signals).(unix.Signal); sig != unix.SIGTSTP {
			g.receive(sig)
		}
	}
	g.held = slices.DeleteFunc(g.held, func(h heldSignal) bool { return h.sig == unix.SIGTSTP })
}

// receive takes a signal that may have gone to the whole process group, or to the guard alone. Go does not say which.
func (g *guard) receive(sig unix.Signal) {
	h := heldSignal{sig, time.Now()}
	if r := g.files.readRecord(); sig < signalCount && r.listens[sig] {
		g.held = append(g.held, h)
	} else {
		g.passOn(h)
	}
}

// passOn sends the child a signal, unless it has had that already. Where there is no telling, a signal that a key can
// send is dropped, since a key must arrive once, and any other is sent.
func (g *guard) passOn(h heldSignal) {
	r := g.files.readRecord()
	if r.heardSince(h.sig, h.at.Add(-sameSignal)) && r.heardSince(h.sig, g.stoppedAt) {
		return
	}
	if slices.Contains(fromTerminal, os.Signal(h.sig)) && !r.listens[h.sig] && g.terminalMaySend(h.sig) {
		return
	}
	_ = unix.Kill(g.child, h.sig) // if the child has just ended, await will hear of it
}

func (g *guard) terminalMaySend(sig unix.Signal) bool {
	// If the same key has ended the guard's own parent, the shell may have taken the terminal back since.
	parentEnded := os.Getppid() != g.parent
	return parentEnded || g.out.Foreground() && (sig == unix.SIGWINCH || g.out.HasSignalKeys())
}

// A trimmer frees the parts of the shared files that will never be shown.
type trimmer struct {
	files    *files
	timer    *time.Timer
	interval time.Duration
	written  int64
}

func newTrimmer(f *files) *trimmer {
	return &trimmer{files: f, timer: time.NewTimer(leastTrimInterval), interval: leastTrimInterval}
}

func (t *trimmer) trim() {
	size := sizeOf(t.files.stderr)
	freeStart(t.files.stderr, size-maxStderr)
	if t.interval = min(2*t.interval, mostTrimInterval); size != t.written {
		t.written, t.interval = size, leastTrimInterval
	}
	t.timer.Reset(t.interval)
}
