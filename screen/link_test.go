package screen_test

import (
	"bytes"
	"fmt"
	"io"
	"math/rand/v2"
	"slices"
	"strings"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/curses/curses/color"
	"github.com/curses/curses/screen"
	"github.com/curses/curses/window"
)

const askStatus, status = "\x1b[5n", "\x1b[0n"

// A route is what lies between a screen and its terminal.
type route struct {
	rate        int // bytes a second
	rtt, jitter time.Duration
	buffer      int // bytes that are taken ahead of the link before a Write blocks
	// copies says how long after the first each copy of an answer comes; it is nil for one answer and no copy.
	// It is given the number of the answer, and returns no delays for one that is lost.
	copies func(n int) []time.Duration
	// answers reports whether the terminal answers a question. If it is nil, the terminal is an xterm.
	answers func(question string) bool
}

// A link is a terminal at the far end of a route. It needs the clock of a synctest bubble.
type link struct {
	*screen.Screen
	down, up chan packet
	keys     *io.PipeWriter

	mu       sync.Mutex
	route    route
	random   *rand.Rand
	freeAt   time.Time // when the link will have passed on all that was written
	fault    error     // of every Write
	written  []byte
	shown    []byte // what has reached the terminal
	scanned  int
	asked    int // bytes of questions
	answered int
	unread   int // answers and keys on their way
	stamps   []stamp
}

type packet struct {
	data []byte
	due  time.Time
}

// A stamp is the end of a frame that has reached the terminal. It tells what the program knew when it drew that.
type stamp struct {
	at          time.Time
	frame, keys int
}

func newLink(t *testing.T, cfg screen.Config, r route) *link {
	in, keys := io.Pipe()
	l := &link{route: r, keys: keys, down: make(chan packet, 1<<16), up: make(chan packet, 1<<14), random: rand.New(rand.NewPCG(1, 2))}
	ended := make(chan struct{})
	carry := func(packets chan packet, arrive func([]byte)) {
		for {
			select {
			case p := <-packets:
				select {
				case <-time.After(time.Until(p.due)):
					arrive(p.data)
				case <-ended:
				}
			case <-ended:
				return
			}
		}
	}
	go carry(l.down, l.show)
	go carry(l.up, func(data []byte) {
		if _, err := keys.Write(data); err == nil {
			l.with(func() { l.unread-- })
		}
	})
	t.Cleanup(func() { close(ended); _ = keys.Close() })
	cfg.In, cfg.Out, cfg.Verbatim = in, l, true
	l.Screen = open(t, cfg)
	return l
}

func (l *link) with(do func()) {
	l.mu.Lock()
	defer l.mu.Unlock()
	do()
}

func (l *link) timeFor(bytes int) time.Duration {
	return time.Duration(bytes) * time.Second / time.Duration(l.route.rate)
}

func (l *link) Write(p []byte) (int, error) {
	l.mu.Lock()
	if l.fault != nil {
		defer l.mu.Unlock()
		return 0, l.fault
	}
	l.written = append(l.written, p...)
	if now := time.Now(); l.freeAt.Before(now) {
		l.freeAt = now
	}
	for data := range slices.Chunk(slices.Clone(p), max(l.route.rate/200, 64)) {
		l.freeAt = l.freeAt.Add(l.timeFor(len(data)))
		l.down <- packet{data, l.freeAt.Add(l.route.rtt / 2)}
	}
	room := l.freeAt.Add(-l.timeFor(l.route.buffer))
	l.mu.Unlock()
	time.Sleep(time.Until(room))
	return len(p), nil
}

// show takes bytes that have reached the terminal.
func (l *link) show(data []byte) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.shown = append(l.shown, data...)
	for {
		start, size := nextSequence(l.shown[l.scanned:])
		if l.scanned += start + size; size == 0 {
			return
		}
		l.obey(l.shown[l.scanned-size : l.scanned])
	}
}

// nextSequence finds a control sequence or string. The size is 0 if there is none, or it is unfinished.
func nextSequence(p []byte) (start, size int) {
	if start = bytes.IndexByte(p, 0x1b); start < 0 {
		return len(p), 0
	}
	for i := start + 1; i < len(p); i++ {
		switch kind := p[start+1]; {
		case kind == '[' && i > start+1 && p[i] >= '@', kind == ']' && i > start+1 && (p[i] == '\a' || p[i-1] == 0x1b), kind != '[' && kind != ']':
			return start, i + 1 - start
		}
	}
	return start, 0
}

func (l *link) obey(sequence []byte) {
	if sequence[len(sequence)-1] == 'm' {
		return // most are colours
	}
	if text, ok := bytes.CutPrefix(sequence, []byte("\x1b]8;;stamp:")); ok {
		s := stamp{at: time.Now()}
		_, _ = fmt.Sscanf(string(text), "%d:%d", &s.frame, &s.keys)
		l.stamps = append(l.stamps, s)
	}
	answer := xtermReplies[string(sequence)]
	if string(sequence) == askStatus {
		answer = status
	}
	if answer == "" || l.route.answers != nil && !l.route.answers(string(sequence)) {
		return
	}
	l.asked, l.answered = l.asked+len(sequence), l.answered+1
	delays := []time.Duration{0}
	if l.route.copies != nil {
		delays = l.route.copies(l.answered)
	}
	for _, delay := range delays {
		if delay == 0 {
			l.sendLocked(answer)
		} else {
			time.AfterFunc(delay, func() { l.send(answer) })
		}
	}
}

// send has the terminal send text.
func (l *link) send(text string) { l.with(func() { l.sendLocked(text) }) }

func (l *link) sendLocked(text string) {
	l.unread++
	l.up <- packet{[]byte(text), time.Now().Add(l.route.rtt/2 + time.Duration(l.random.Int64N(int64(l.route.jitter)+1)))}
}

func (l *link) sent() (text string) {
	l.with(func() { text = string(l.written) })
	return text
}

// A load draws a picture for each frame number. It takes about so many bytes.
type load struct {
	name string
	size int
	draw func(root *window.Window, frame int)
}

var (
	waves = load{"waves", 9500, func(root *window.Window, frame int) {
		for y := range 23 {
			for x := 0; x < 80; x += 2 {
				shade := color.Index(16 + (x*x/4+y*y*7+frame*(1+(x+y)%5))%216)
				root.PrintAt(y, x, window.Style{Pair: color.NewPair(color.Default, shade)}, "a.b.c.d.e.f.g."[(x*y+frame)%7*2:][:2])
			}
		}
	}}
	scrolling = load{"a log", 1900, func(root *window.Window, frame int) {
		for y := range 23 {
			random := rand.New(rand.NewPCG(uint64(frame*10+y), 0))
			root.PrintAt(y, 0, window.Style{}, fmt.Sprintf("%016x %016x %016x %016x", random.Uint64(), random.Uint64(), random.Uint64(), random.Uint64()))
		}
	}}
)

const frameTime = time.Second / 60

// A typing is what a typist has seen of a program that draws 60 frames a second.
type typing struct {
	began          time.Time
	pressed        []time.Time
	frames, keys   int
	longestRefresh time.Duration
}

// play runs the program for a while, and presses a key three times a second.
func (l *link) play(t *testing.T, s *typing, what load, length time.Duration) {
	t.Helper()
	if s.began.IsZero() {
		s.began = time.Now()
	}
	for end := time.Now().Add(length); time.Now().Before(end); time.Sleep(frameTime) {
		for len(l.Events()) > 0 {
			if ev := <-l.Events(); ev.Key != 'x' {
				t.Fatalf("nobody pressed %v %q", ev.Key, ev.Text)
			}
			s.keys++
		}
		if s.frames++; s.frames%20 == 0 {
			s.pressed = append(s.pressed, time.Now())
			l.send("x")
		}
		what.draw(l.Root(), s.frames)
		l.stamp(s.frames, s.keys)
		before := time.Now()
		must(t, l.Refresh())
		s.longestRefresh = max(s.longestRefresh, time.Since(before))
	}
}

func (l *link) stamp(frame, keys int) {
	lines, _ := l.Root().Size()
	l.Root().PrintAt(lines-1, 0, window.Style{Link: fmt.Sprintf("stamp:%d:%d", frame, keys)}, "#")
}

// worstKey returns the longest that a key has taken to show, of those pressed between two times after the start.
func (l *link) worstKey(s *typing, from, to time.Duration) (worst time.Duration) {
	l.with(func() {
		for n, at := range s.pressed {
			shown := time.Now()
			if i := slices.IndexFunc(l.stamps, func(s stamp) bool { return s.keys > n }); i >= 0 {
				shown = l.stamps[i].at
			}
			if since := at.Sub(s.began); from <= since && since <= to {
				worst = max(worst, shown.Sub(at))
			}
		}
	})
	return worst
}

// skipped returns how many frames after the given one never reached the terminal, and the longest run of them.
func (l *link) skipped(after int) (count, longest int) {
	l.with(func() {
		for i, s := range l.stamps[1:] {
			if gap := s.frame - max(l.stamps[i].frame, after) - 1; gap > 0 {
				count, longest = count+gap, max(longest, gap)
			}
		}
	})
	return count, longest
}

// bound is how long a key may take: two round trips, two whole frames and 0.4 s.
func (r route) bound(what load) time.Duration {
	return 2*r.rtt + r.jitter + 2*time.Duration(what.size)*time.Second/time.Duration(r.rate) + 400*time.Millisecond
}

// expectNothingLeft closes the screen, and expects that the shell has nothing to read.
func (l *link) expectNothingLeft(t *testing.T) {
	t.Helper()
	must(t, l.Close())
	synctest.Wait()
	l.with(func() {
		unseen := string(l.written[l.scanned:])
		if l.unread > 0 || strings.Contains(unseen, askStatus) || strings.Contains(unseen, da1) || strings.Contains(unseen, da2) {
			t.Errorf("after Close, %d answers are on their way, and the terminal has yet to get %d bytes", l.unread, len(unseen))
		}
	})
}
