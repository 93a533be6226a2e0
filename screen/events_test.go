package screen_test

import (
	"context"
	"errors"
	"io"
	"net"
	"strings"
	"sync/atomic"
	"testing"
	"testing/iotest"
	"testing/synctest"
	"time"

	"github.com/curses/curses/input"
	"github.com/curses/curses/screen"
)

// typist returns a screen and a way to type at it. Under synctest, time passes only while all is blocked.
func typist(t *testing.T, cfg screen.Config) (*screen.Screen, func(string)) {
	in, keys := io.Pipe()
	t.Cleanup(func() { _ = keys.Close() })
	cfg.In = in
	return open(t, cfg), func(text string) { _, _ = io.WriteString(keys, text) }
}

func TestEscDelay(t *testing.T) {
	for configured, delay := range map[time.Duration]time.Duration{0: 50 * time.Millisecond, time.Second: time.Second} {
		synctest.Test(t, func(t *testing.T) {
			scr, send := typist(t, screen.Config{EscDelay: configured})
			for _, piece := range []string{"\x1b", "[", "A"} {
				time.Sleep(delay - 1)
				send(piece)
			}
			expectKeys(t, scr, input.KEY_UP)

			start := time.Now()
			send("\x1b")
			expectKeys(t, scr, input.KEY_ESC)
			if waited := time.Since(start); waited != delay {
				t.Errorf("Esc took %v, want %v", waited, delay)
			}
		})
	}
}

func TestASlowPasteStaysWhole(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		scr, send := typist(t, screen.Config{})
		send("\x1b[200~one")
		time.Sleep(200 * time.Millisecond)
		send(" two\x1b[201~")
		if ev, err := read(scr); err != nil || ev.Text != "one two" {
			t.Errorf("read %+v, %v", ev, err)
		}
	})
}

func TestABusyProgramSplitsNoSequence(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		const keys = 5000
		scr := open(t, screen.Config{In: iotest.OneByteReader(strings.NewReader(strings.Repeat("x\x1b[A", keys)))})
		whole := open(t, screen.Config{In: strings.NewReader("x" + strings.Repeat("\x1b[A", keys))})
		expectKeys(t, whole, 'x')
		for range keys {
			time.Sleep(time.Second)
			expectKeys(t, scr, 'x', input.KEY_UP)
			expectKeys(t, whole, input.KEY_UP)
		}
	})
}

func TestEventsComeBeforeTheEndOfInput(t *testing.T) {
	for _, end := range []error{io.EOF, io.ErrUnexpectedEOF} {
		in := iotest.DataErrReader(io.MultiReader(strings.NewReader(strings.Repeat("a", 500)+"\x1b"), iotest.ErrReader(end)))
		scr := open(t, screen.Config{In: in, EscDelay: time.Hour})
		for range 500 {
			expectKeys(t, scr, 'a')
		}
		expectKeys(t, scr, input.KEY_ESC)
		for range 2 {
			if _, err := read(scr); !errors.Is(err, end) {
				t.Errorf("error %v, want %v", err, end)
			}
		}
		if err := scr.Post(t.Context(), input.Event{}); !errors.Is(err, end) {
			t.Errorf("Post: %v, want %v", err, end)
		}
		must(t, errors.Join(scr.Suspend(), scr.Resume()))
	}
}

func TestNoEventIsLostToAContextOrBetweenReadEventAndTheChannel(t *testing.T) {
	const first, count = 0x4e00, 20000
	var text strings.Builder
	for r := range rune(count) {
		text.WriteRune(first + r)
	}
	scr := open(t, screen.Config{In: strings.NewReader(text.String())})
	for try, next := 0, input.Key(first); next < first+count; try++ {
		ctx, cancel := context.WithTimeout(t.Context(), time.Duration(try%8)*time.Microsecond)
		ev, err := scr.ReadEvent(ctx)
		cancel()
		if errors.Is(err, context.DeadlineExceeded) {
			ev, err = <-scr.Events(), nil
		}
		if err != nil || ev.Key != next {
			t.Fatalf("read %v, %v; want %v", ev.Key, err, next)
		}
		next++
	}
}

// An endless reader repeats its text, and counts the bytes or, if there is no text, the calls.
type endless struct {
	text  string
	count atomic.Int64
}

func (e *endless) Read(p []byte) (n int, err error) {
	if e.text != "" {
		n = copy(p, e.text[e.count.Load()%int64(len(e.text)):])
	}
	e.count.Add(int64(max(n, 1)))
	return n, nil
}

func TestAFloodIsHeldBackNotDropped(t *testing.T) {
	for _, test := range []struct {
		text  string
		key   input.Key
		limit int64
	}{
		{"k", 'k', 1 << 12},
		{"\x1b[200~" + strings.Repeat("p", 1<<18) + "\x1b[201~", input.KEY_PASTE, 1 << 21},
	} {
		synctest.Test(t, func(t *testing.T) {
			in := &endless{text: test.text}
			scr := open(t, screen.Config{In: in})
			time.Sleep(time.Second)
			taken := in.count.Load()
			if taken > test.limit {
				t.Errorf("%d bytes of %v were read ahead", taken, test.key)
			}
			for in.count.Load() < 2*taken {
				expectKeys(t, scr, test.key)
			}
			must(t, scr.Close())
		})
	}
}

func TestEmptyReadsDoNotSpinOrHoldUpEsc(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		in := new(endless)
		scr := open(t, screen.Config{In: io.MultiReader(strings.NewReader("\x1b"), in)})
		expectKeys(t, scr, input.KEY_ESC)
		time.Sleep(time.Second)
		if reads := in.count.Load(); reads > 100 {
			t.Errorf("%d reads in a second", reads)
		}
		must(t, scr.Close())
		time.Sleep(time.Second)
	})
}

func TestResizesCoalesceUntilOneIsRead(t *testing.T) {
	for _, ahead := range []int{0, 1000} {
		scr := open(t, screen.Config{})
		for range ahead {
			must(t, scr.Post(t.Context(), input.Event{Key: 'k'}))
		}
		for n := 1; n <= 50; n++ {
			scr.Resize(n, 2*n)
		}
		for range ahead {
			expectKeys(t, scr, 'k')
		}
		expectKeys(t, scr, input.KEY_RESIZE)
		expectSize(t, scr, 50, 100)
		scr.Resize(50, 100)
		expectNoEvent(t, scr)
		scr.Resize(0, -1)
		expectKeys(t, scr, input.KEY_RESIZE)
		expectSize(t, scr, 24, 80)
	}
}

func TestPostWaitsForRoomAndStarvesNoKey(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		scr, send := typist(t, screen.Config{})
		ctx, cancel := context.WithTimeout(t.Context(), time.Second)
		defer cancel()
		posted := 0
		for scr.Post(ctx, input.Event{Key: input.KEY_USER, Value: posted}) == nil {
			posted++
		}
		flood := inBackground(t, func() (err error) {
			for n := posted; err == nil; n++ {
				err = scr.Post(t.Context(), input.Event{Key: input.KEY_USER, Value: n})
			}
			return err
		})
		go func() { send("a"); send("b") }()
		for n, ev := 0, <-scr.Events(); ev.Key != 'b'; ev = <-scr.Events() {
			if ev.Key == 'a' {
				continue
			}
			if ev.Value != n || n > 20*posted {
				t.Fatalf("event %d is %+v", n, ev)
			}
			n++
		}
		must(t, scr.Close())
		if err := flood(); !errors.Is(err, screen.ErrClosed) {
			t.Errorf("Post: %v", err)
		}
	})
}

func TestSuspendLeavesAConnectionToItsOwner(t *testing.T) {
	ours, theirs := net.Pipe()
	defer ours.Close()
	scr := open(t, screen.Config{In: ours})
	for range 50 {
		must(t, scr.Suspend())
		go func() { _, _ = theirs.Write([]byte("1")); _, _ = theirs.Write([]byte("2")) }()
		got := make([]byte, 1)
		if _, err := ours.Read(got); err != nil || got[0] != '1' {
			t.Fatalf("the owner read %q, %v", got, err)
		}
		must(t, scr.Resume())
		expectKeys(t, scr, '2')
	}
}

func TestAPendingReadKeepsItsKeyOverASuspension(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		scr, send := typist(t, screen.Config{})
		synctest.Wait()
		must(t, scr.Suspend())
		send("a")
		must(t, scr.Resume())
		send("b")
		expectKeys(t, scr, 'a', 'b')
	})
}

func TestAStalledMouseReportIsNotTyped(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		scr, send := typist(t, screen.Config{})
		send("\x1b")
		time.Sleep(3 * time.Second)
		send("[<35;20;5Mq")
		expectKeys(t, scr, input.KEY_ESC, input.KEY_MOUSE, 'q')
	})
}

func TestAWaitingEventWinsOverADeadlineButNotOverCancelling(t *testing.T) {
	scr := open(t, screen.Config{})
	expired, cancel := context.WithTimeout(t.Context(), 0)
	defer cancel()
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	const count = 1000 // more than the channel holds
	for range count {
		must(t, scr.Post(t.Context(), input.Event{Key: 'k'}))
	}
	if _, err := scr.ReadEvent(cancelled); !errors.Is(err, context.Canceled) {
		t.Errorf("with a cancelled context: %v", err)
	}
	for n := range count {
		if ev, err := scr.ReadEvent(expired); err != nil || ev.Key != 'k' {
			t.Fatalf("event %d is %v, %v", n, ev.Key, err)
		}
	}
	if _, err := scr.ReadEvent(expired); !errors.Is(err, context.DeadlineExceeded) {
		t.Errorf("with no event: %v", err)
	}
}

func TestDiscardInputKeepsWhatTheProgramMustFollow(t *testing.T) {
	for _, count := range []int{1, 127, 128, 129, 1000} {
		scr := open(t, screen.Config{})
		for _, kept := range []input.Key{input.KEY_USER, input.Released | 'a', input.KEY_FOCUS_OUT} {
			for range count {
				must(t, scr.Post(t.Context(), input.Event{Key: 'k'}))
			}
			must(t, scr.Post(t.Context(), input.Event{Key: kept}))
		}
		scr.Resize(10, 10)
		scr.DiscardInput()
		scr.Resize(11, 11)
		expectKeys(t, scr, input.KEY_USER, input.Released|'a', input.KEY_FOCUS_OUT, input.KEY_RESIZE)
		expectNoEvent(t, scr)
	}
}

func TestSuperComesOnlyWhenAskedFor(t *testing.T) {
	for reports, want := range map[screen.Reports]input.Key{screen.KittyKeys: input.KEY_UNKNOWN, screen.SuperKey: input.Super | 'c'} {
		term := newRemote(t, screen.Config{}, nil, nil)
		term.SetReports(reports)
		expectInOrder(t, term.during(t, term.Refresh), "\x1b[>5u")
		term.send("\x1b[99;9u")
		expectKeys(t, term.Screen, want)
	}
}
