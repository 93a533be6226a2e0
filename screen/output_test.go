package screen_test

import (
	"errors"
	"io"
	"net"
	"os"
	"strings"
	"testing"

	"github.com/curses/curses/screen"
)

func TestOneWriteARefreshAndNoneForNothing(t *testing.T) {
	out := new(tape)
	scr := open(t, screen.Config{Out: out})
	total := 0
	for _, text := range []string{"first", "", "second", ""} {
		scr.Root().Print(text)
		scr.SetCursor(screen.CursorBar)
		scr.SetReports(screen.Mouse)
		scr.SetTitle("title")
		must(t, scr.Refresh())
		writes := out.take()
		sent := strings.Join(writes, "")
		if len(writes) != min(len(text), 1) || !strings.Contains(sent, text) {
			t.Errorf("%q went as %q", text, writes)
		}
		total += len(sent)
		if last, all := scr.Sent(); last != len(sent) || all != int64(total) {
			t.Errorf("after %q: sent %d of %d, want %d of %d", text, last, all, len(sent), total)
		}
	}
	scr.Repaint()
	expectInOrder(t, out.during(t, scr.Refresh), "firstsecond")
}

func TestAScreenThatNeverRefreshedSendsNothing(t *testing.T) {
	out := new(tape)
	scr := open(t, screen.Config{Out: out})
	scr.SetCursor(screen.CursorHidden)
	must(t, scr.Close())
	if writes := out.take(); writes != nil {
		t.Errorf("sent %q", writes)
	}
}

func TestAFailedWriteIsReportedAndMadeGood(t *testing.T) {
	for _, test := range []struct{ fault, want error }{{io.ErrClosedPipe, io.ErrClosedPipe}, {nil, io.ErrShortWrite}} {
		out := new(tape)
		scr := open(t, screen.Config{Out: out})
		scr.Root().Print("old")
		must(t, scr.Refresh())

		out.fault = func() error { return test.fault }
		scr.Root().Print("new")
		scr.SetReports(screen.Paste)
		if err := scr.Refresh(); !errors.Is(err, test.want) {
			t.Errorf("Refresh: %v, want %v", err, test.want)
		}
		out.fault = nil
		expectInOrder(t, out.during(t, scr.Refresh), "\x1b[?2004h", "oldnew")

		out.fault = func() error { return test.fault }
		if err := scr.Close(); !errors.Is(err, test.want) {
			t.Errorf("Close: %v, want %v", err, test.want)
		}
	}
}

func TestASizeThatComesBackStillRepaints(t *testing.T) {
	out := new(tape)
	scr := open(t, screen.Config{Out: out})
	scr.Root().Print("kept")
	must(t, scr.Refresh())
	scr.Resize(10, 10)
	scr.Resize(24, 80)
	expectInOrder(t, out.during(t, scr.Refresh), "kept")
}

func TestSuspendedScreenIsSilent(t *testing.T) {
	out := new(tape)
	scr := open(t, screen.Config{Out: out})
	scr.Root().Print("before")
	must(t, scr.Refresh())
	expectInOrder(t, out.during(t, scr.Suspend), "\x1b[?1049l")
	scr.Root().Print("during")
	if sent := out.during(t, scr.Refresh) + out.during(t, scr.Suspend); sent != "" {
		t.Errorf("sent %q", sent)
	}
	expectInOrder(t, out.during(t, scr.Resume), "\x1b[?1049h", "beforeduring")
	if sent := out.during(t, scr.Resume); sent != "" {
		t.Errorf("a second Resume sent %q", sent)
	}
}

func TestSteadyRefreshDoesNotAllocate(t *testing.T) {
	scr := open(t, screen.Config{})
	scr.SetReports(screen.Mouse)
	words, cursors, n := []string{"one word", "another"}, []screen.Cursor{screen.CursorHidden, screen.CursorNormal}, 0
	frame := func() {
		n++
		scr.Root().At(n%24, n%7).Print(words[n%2])
		scr.SetCursor(cursors[n%2])
		scr.Beep()
		must(t, scr.Refresh())
	}
	for range 200 {
		frame()
	}
	if allocs := testing.AllocsPerRun(200, frame); allocs != 0 {
		t.Errorf("%v allocations a frame", allocs)
	}
}

func TestAStalledWriterHoldsUpNothingElse(t *testing.T) {
	t.Parallel()
	out := newStall(t)
	in, keys := io.Pipe()
	defer keys.Close()
	scr := open(t, screen.Config{In: in, Out: out})
	go func() { _ = scr.Refresh() }()
	<-out.entered
	queued := inBackground(t, scr.Refresh)

	must(t, inBackground(t, func() error {
		scr.NewWindow(3, 3, 0, 0).Box()
		scr.SetTitle("title")
		scr.Beep()
		scr.Sent()
		_, err := io.WriteString(keys, "k")
		return errors.Join(err, scr.Send("el"))
	})())
	expectKeys(t, scr, 'k')
	must(t, inBackground(t, func() error { scr.Resize(10, 10); return nil })())

	if err := inBackground(t, scr.Close)(); !errors.Is(err, os.ErrDeadlineExceeded) {
		t.Errorf("Close: %v", err)
	}
	if err := queued(); !errors.Is(err, screen.ErrClosed) {
		t.Errorf("the Refresh that waited: %v", err)
	}
}

func TestCloseInterruptsAStalledConnectionAndLeavesItUsable(t *testing.T) {
	t.Parallel()
	ours, theirs := net.Pipe()
	defer ours.Close()
	scr := open(t, screen.Config{In: ours, Out: ours})
	stalled := inBackground(t, scr.Refresh)
	_, err := theirs.Read(make([]byte, 1))
	must(t, err)
	if err := scr.Close(); !errors.Is(err, os.ErrDeadlineExceeded) {
		t.Errorf("Close: %v", err)
	}
	if stalled() == nil {
		t.Error("the stalled Refresh reported nothing")
	}

	go func() { _, _ = io.CopyN(theirs, theirs, 4) }()
	echo := []byte("ping")
	_, err = ours.Write(echo)
	must(t, err)
	_, err = io.ReadFull(ours, echo)
	must(t, err)
}
