package tcellscreen_test

import (
	"errors"
	"fmt"
	"io"
	"strings"
	"sync"
	"testing"

	"github.com/gdamore/tcell/v2"
	"github.com/rivo/tview"

	"github.com/curses/curses/internal/testing/adaptertest"
	"github.com/curses/curses/screen"
	"github.com/curses/curses/screen/tcellscreen"
)

func TestFiniEndsEveryWait(t *testing.T) {
	term := startOurs(t)
	var waits sync.WaitGroup
	waits.Go(func() {
		if ev := term.PollEvent(); ev != nil {
			t.Errorf("PollEvent gave %s", describe(ev))
		}
	})
	channel := make(chan tcell.Event)
	waits.Go(func() { term.ChannelEvents(channel, nil) })
	term.Fini()
	adaptertest.Within(t, func() bool { waits.Wait(); return true })
	if _, open := <-channel; open {
		t.Error("the channel is open")
	}
	term.line.ExpectSent("\x1b[?1049l")
}

func TestPosting(t *testing.T) {
	term := startOurs(t)
	if term.HasPendingEvent() {
		t.Error("an event is pending")
	}
	posted := 0
	for ; term.PostEvent(tcell.NewEventInterrupt(posted)) == nil; posted++ {
	}
	if err := term.PostEvent(tcell.NewEventInterrupt(nil)); !errors.Is(err, tcell.ErrEventQFull) || !term.HasPendingEvent() {
		t.Fatalf("a full queue gave %v", err)
	}
	term.line.Send("k") // input waits for room
	for i := range posted {
		term.expect(fmt.Sprint("interrupt ", i))
	}
	term.expect(letter('k'))

	channel, quit := make(chan tcell.Event), make(chan struct{})
	go term.ChannelEvents(channel, quit)
	term.PostEventWait(tcell.NewEventInterrupt("last")) //nolint:staticcheck // it is still part of the interface
	if got := describe(<-channel); got != "interrupt last" {
		t.Errorf("got %s", got)
	}
	close(quit)
	if _, open := <-channel; open {
		t.Error("the channel is open")
	}
}

// callEverything is for the times when most calls have nothing to act on.
func callEverything(s tcell.Screen) {
	s.Clear()
	s.SetContent(0, 0, '世', nil, tcell.StyleDefault.Bold(true))
	s.SetStyle(tcell.StyleDefault.Dim(true))
	s.LockRegion(-1, -1, 3, 3, true)
	s.ShowCursor(0, 0)
	s.SetCursorStyle(tcell.CursorStyleSteadyBar, tcell.ColorRed)
	s.Show()
	s.LockRegion(-1, -1, 3, 3, false)
	s.Sync()
	tty, _ := s.Tty()
	_, _ = tty.Write([]byte("\x1b[H"))
	_, _ = tty.WindowSize()
	s.EnableMouse()
	s.SetTitle("title")
	s.SetClipboard([]byte("x"))
	s.GetClipboard()
	s.SetSize(cols+1, lines)
	s.RegisterRuneFallback('x', "y")
	_, _, _ = s.Colors(), s.HasMouse(), s.CharacterSet()
	_, _, _ = s.Beep(), s.Suspend(), s.Resume()
}

func TestNothingIsSentBeforeInitOrAfterFini(t *testing.T) {
	out := adaptertest.NewLine(t)
	s := tcellscreen.New(screen.Config{Term: "xterm", Out: out.Recorder})
	for range 2 {
		callEverything(s)
		if sent := out.Take(); sent != "" {
			t.Errorf("sent %q", sent)
		}
		if err := s.Init(); err != nil {
			t.Fatal(err)
		}
		if s.Init() == nil {
			t.Error("a second Init succeeded")
		}
		term := &terminal{Screen: s, t: t, line: out}
		term.expect("resize 80x24")
		term.line.ExpectSent("\x1b[?1049h", "\x1b[?1003h", "title")
		s.Fini()
		s.Fini()
		term.expect("nil")
		term.line.ExpectSent("\x1b[?1049l", "\x1b[?1003l")
	}
}

func TestCallsFromManyGoroutines(t *testing.T) {
	term := startOurs(t)
	var callers sync.WaitGroup
	for i := range 4 {
		callers.Go(func() {
			for range 20 + 20*i {
				callEverything(term)
			}
			term.Fini()
		})
	}
	adaptertest.Within(t, func() bool { callers.Wait(); return true })
	if sent := term.line.Take(); strings.LastIndex(sent, "\x1b[?1049l") < strings.LastIndex(sent, "\x1b[?1049h") {
		t.Error("the terminal was left on the alternate screen")
	}
}

func TestTviewReturnsTheErrorOfInit(t *testing.T) {
	broken := new(adaptertest.Recorder)
	broken.Fail(errors.New("no carrier"))
	for want, cfg := range map[string]screen.Config{
		"cannot run a full-screen program": {Term: "dumb", Out: io.Discard},
		"Config.Capabilities":              {Term: "xterm", Out: io.Discard, Capabilities: "colors#x"},
		"no carrier":                       {Term: "xterm", Out: broken},
	} {
		app := tview.NewApplication().SetScreen(tcellscreen.New(cfg)).SetRoot(tview.NewBox().SetBorder(true), true)
		if err := adaptertest.Within(t, app.Run); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestFailuresBecomeEvents(t *testing.T) {
	term := startOurs(t)
	term.line.Fail(errors.New("no carrier"))
	term.Sync()
	term.Sync()
	if got := term.next(); !strings.Contains(got, "no carrier") || term.HasPendingEvent() {
		t.Errorf("got %s, and wanted one error", got)
	}
	term.line.Keys.Close()
	term.expect("error EOF")
}

func TestAFailureThatFindsTheQueueFullIsToldLater(t *testing.T) {
	term := startOurs(t)
	for term.PostEvent(tcell.NewEventInterrupt(nil)) == nil {
	}
	term.line.Fail(errors.New("no carrier"))
	for term.Sync(); term.HasPendingEvent(); {
		term.next()
	}
	if term.Sync(); !term.HasPendingEvent() || !strings.Contains(term.next(), "no carrier") {
		t.Error("the failure was never told")
	}
}

func TestAFailureIsToldAgainAfterAWriteHasSucceeded(t *testing.T) {
	term := startOurs(t)
	for i, succeed := range []func() error{term.Beep, func() error { return errors.Join(term.Suspend(), term.Resume()) }, term.Beep} {
		term.line.Fail(errors.New("no carrier"))
		if term.Sync(); !term.HasPendingEvent() || !strings.Contains(term.next(), "no carrier") {
			t.Fatalf("failure %d was not told", i)
		}
		term.line.Fail(nil)
		if err := succeed(); err != nil {
			t.Fatal(err)
		}
	}
}

func TestSuspendAndResumeAtOnceLeaveAScreenThatCanResume(t *testing.T) {
	term := startOurs(t)
	for round := range 20_000 {
		var calls sync.WaitGroup
		for range 2 {
			calls.Go(func() { _ = term.Suspend() })
			calls.Go(func() { _ = term.Resume() }) // it fails if it comes first
		}
		calls.Wait()
		_ = term.Resume()
		term.line.Take()
		if err := term.Beep(); err != nil || !strings.Contains(term.line.Take(), "\a") {
			t.Fatalf("after round %d the screen is silent: %v", round, err)
		}
	}
}

func TestSetSizeResizesAStream(t *testing.T) {
	term := startOurs(t)
	write(term, 0, 0, "kept", tcell.StyleDefault)
	term.SetSize(100, 30)
	if width, height := term.Size(); width != 100 || height != 30 {
		t.Errorf("the size is %dx%d", width, height)
	}
	term.expect("resize 100x30")
	write(term, 94, 29, "corner", tcell.StyleDefault)
	term.Show()
	term.line.ExpectSent("kept", "corne")
	term.Fini()
	if err := term.Init(); err != nil {
		t.Fatal(err)
	}
	term.expect("resize 100x30")
}

func TestSuspend(t *testing.T) {
	term := startOurs(t)
	if term.Resume() == nil {
		t.Error("Resume succeeded without Suspend")
	}
	if err := term.Suspend(); err != nil {
		t.Fatal(err)
	}
	term.line.ExpectSent("\x1b[?1049l")
	write(term, 0, 0, "meanwhile", tcell.StyleDefault)
	term.Show()
	if sent := term.line.Take(); sent != "" {
		t.Errorf("sent %q while suspended", sent)
	}
	if err := term.Resume(); err != nil {
		t.Fatal(err)
	}
	term.line.ExpectSent("\x1b[?1049h", "meanwhile")
}

func TestRequestsNeedNoShowAndShowNoCells(t *testing.T) {
	term := startOurs(t)
	write(term, 0, 0, "unshown", tcell.StyleDefault)
	for _, step := range []struct {
		call func()
		want string
	}{
		{func() { term.EnableMouse(tcell.MouseDragEvents) }, "\x1b[?1002h"},
		{func() { term.EnableMouse() }, "\x1b[?1003h"},
		{term.DisableMouse, "\x1b[?1000l"},
		{term.EnablePaste, "\x1b[?2004h"},
		{term.DisablePaste, "\x1b[?2004l"},
		{term.EnableFocus, "\x1b[?1004h"},
		{term.DisableFocus, "\x1b[?1004l"},
		{func() { term.SetTitle("a title") }, "a title"},
		{func() { _ = term.Beep() }, "\a"},
		{func() { term.SetClipboard([]byte("\x00\xff")) }, "\x1b]52;c;AP8="},
		{term.GetClipboard, "\x1b]52;c;?"},
	} {
		term.line.Take()
		step.call()
		if sent := term.line.Take(); !strings.Contains(sent, step.want) || strings.Contains(sent, "unshown") {
			t.Errorf("sent %q, want %q", sent, step.want)
		}
	}
}

func TestCursorStyles(t *testing.T) {
	term := startOurs(t)
	term.ShowCursor(1, 1)
	for style := tcell.CursorStyleSteadyBar; style >= tcell.CursorStyleDefault; style-- {
		term.SetCursorStyle(style)
		term.Show()
		term.line.ExpectSent(fmt.Sprintf("\x1b[%d q", style))
	}
	const set, undo = "\x1b]12;#ff8000", "\x1b]112"
	term.SetCursorStyle(tcell.CursorStyleDefault, tcell.NewHexColor(0xff8000))
	for range 2 {
		term.Show()
		if sent := term.line.Take(); strings.LastIndex(sent, set) <= strings.LastIndex(sent, undo) {
			t.Errorf("%q leaves the cursor without its colour", sent)
		}
	}
	term.Fini()
	term.line.ExpectSent(undo)
}
