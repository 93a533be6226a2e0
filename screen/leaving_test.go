package screen_test

import (
	"errors"
	"fmt"
	"io"
	"net"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/synctest"
	"time"
	"unicode/utf8"

	"github.com/curses/curses/attr"
	"github.com/curses/curses/color"
	"github.com/curses/curses/internal/testing/testenv"
	"github.com/curses/curses/internal/testing/tmuxtest"
	"github.com/curses/curses/screen"
	"github.com/curses/curses/window"
)

// The second frame here scrolls a region, turns modes off and on, and holds a title, a link and colours.
// tmux is shown it cut at every byte, each time followed by the farewell and a line such as a shell would print.
func TestTheFarewellMendsAFrameCutAtAnyByte(t *testing.T) {
	const lines, cols = 12, 40
	out := new(tape)
	scr := open(t, screen.Config{Term: "tmux-256color", Capabilities: "il@, il1@, dl@, dl1@", Lines: lines, Cols: cols, Out: out})
	draw := func(first int) {
		for y := 2; y < lines-2; y++ {
			scr.Root().At(y, 0).Print(strings.Repeat(string(rune('a'+first+y))+"-", cols/2-1))
		}
	}
	scr.Root().Print("top")
	scr.Root().At(lines-1, 0).Print("a bottom line that stays where it is")
	draw(0)
	scr.SetReports(screen.Mouse)
	scr.SetCursor(screen.CursorHidden)
	first := out.during(t, scr.Refresh)
	draw(1)
	scr.Root().SetStyle(window.Style{Attr: attr.Bold, Pair: color.NewPair(color.Red, color.Blue), Link: "https://example.com/"})
	scr.Root().At(0, 5).Print("世界")
	scr.SetReports(screen.Paste)
	scr.SetCursor(screen.CursorNormal)
	scr.SetTitle("title")
	second, farewell := out.during(t, scr.Refresh), out.during(t, scr.Close)
	expectInOrder(t, second, "title", "\x1b[3;10r", "https:")
	expectInOrder(t, farewell, "\x1b\\", "?2026l")

	var stream, want strings.Builder
	for cut := range len(second) + 1 {
		fmt.Fprintf(&stream, "%s%s%sline %d\r\n", first, second[:cut], farewell, cut)
		fmt.Fprintf(&want, "line %d\n", cut)
	}
	file := filepath.Join(t.TempDir(), "stream")
	must(t, os.WriteFile(file, []byte(stream.String()+first+farewell+"end"), 0o600))
	pane := tmuxtest.Start(t, lines, cols, testenv.Tool(t, "cat"), file, "-")
	pane.WaitFor("end")
	if got := pane.Tmux("capture-pane", "-p", "-e", "-S", "-"); got != want.String()+"end" {
		t.Errorf("the shell's screen holds %q", got)
	}
	pane.WaitQuery("#{alternate_on} #{cursor_flag} #{mouse_any_flag} #{scroll_region_upper}", "0 1 0 0")
}

// The frame that turned the mode off may have been discarded.
func TestCloseUndoesEveryModeThatWasEverSetButPopsNoStackTwice(t *testing.T) {
	scr, out := started(t, "xterm-256color", "")
	setEverything(scr)
	must(t, scr.Refresh())
	scr.SetReports(0)
	scr.SetCursor(screen.CursorNormal)
	scr.SetTitle("")
	must(t, scr.Refresh())
	sent := out.during(t, scr.Close)
	expectInOrder(t, sent, "[0 q", "[>4m", "?1004l", "?2004l", "?1003l")
	expectNone(t, sent, "[<u", "[23;0t")
}

func TestAStatusLineThatWasCutShortIsLeft(t *testing.T) {
	scr, out := started(t, "vt100", "hs, tsl=<to>, fsl=<from>, dsl=<dsl>")
	scr.SetTitle("title")
	out.fails(t, scr.Refresh)
	expectInOrder(t, out.during(t, scr.Close), "<from>", "<dsl>")
}

func TestCloseUndoesAModeThatMayNotHaveBeenUndone(t *testing.T) {
	scr, out := started(t, "xterm-256color", "")
	scr.SetReports(screen.KittyKeys)
	must(t, scr.Refresh())
	scr.SetReports(0)
	out.fails(t, scr.Refresh)
	expectInOrder(t, out.during(t, scr.Close), "\x1b[<u")
}

func TestCloseSendsAllThatAFailedSuspendMissed(t *testing.T) {
	leave := func(suspendFirst bool) string {
		scr, out := started(t, "xterm-256color", "pln=<label %p1%d>")
		setEverything(scr)
		scr.Root().SetStyle(window.Style{Pair: color.NewPair(color.Red, color.Default)})
		scr.Root().Print("red")
		must(t, scr.Refresh())
		must(t, scr.Send("pln", 1))
		if suspendFirst {
			out.fails(t, scr.Suspend)
		}
		return out.during(t, scr.Close)
	}
	sent := leave(true)
	expectInOrder(t, sent, "[<u", "<label 1>", "?1049l")
	if want := leave(false); sent != want {
		t.Errorf("sent %q, want %q", sent, want)
	}
}

func TestCloseEndsOnTheLastLineOfANewSize(t *testing.T) {
	for _, lines := range []int{10, 40} {
		scr, out := started(t, "vt100", "cup=<%p1%d %p2%d>, csr=<region %p1%d %p2%d>, cud@")
		scr.Root().Print("never refreshed")
		scr.Resize(lines, 80)
		sent := out.during(t, scr.Close)
		expectInOrder(t, sent, fmt.Sprintf("<region 0 %d>", lines-1), fmt.Sprintf("<%d 0>", lines-1))
		expectNone(t, sent, "never")
	}
}

// A modem takes 960 bytes a second, and cannot be interrupted.
type modem struct{ tape }

func (m *modem) Write(p []byte) (int, error) {
	time.Sleep(time.Duration(len(p)) * time.Second / 960)
	return m.tape.Write(p)
}

func TestCloseWaitsForASlowStream(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		out := new(modem)
		scr := open(t, screen.Config{Out: out, Lines: 100, Cols: 200})
		scr.Root().Print(strings.Repeat("0123456789", 1999))
		refreshed := inBackground(t, scr.Refresh)
		synctest.Wait()
		must(t, errors.Join(scr.Close(), refreshed()))
		expectInOrder(t, strings.Join(out.take(), ""), "789", "?1049l")
	})
}

func TestCloseGivesUpOnAStreamThatHasStopped(t *testing.T) {
	for letters, limit := range map[int]time.Duration{10: 5 * time.Second, 400000: 31 * time.Second} {
		synctest.Test(t, func(t *testing.T) {
			out := newStall(t)
			scr := open(t, screen.Config{Out: out, Lines: 500, Cols: 1000})
			scr.Root().Print(strings.Repeat("ab", letters/2))
			go func() { _ = scr.Refresh() }()
			<-out.entered
			began := time.Now() // on the test's own clock, which moves only while all goroutines wait
			if err := scr.Close(); !errors.Is(err, os.ErrDeadlineExceeded) || time.Since(began) > limit {
				t.Errorf("%d letters: %v after %v", letters, err, time.Since(began))
			}
		})
	}
}

// readSlowly takes 960 bytes a second, until the stream ends or it has taken the limit.
func readSlowly(r io.Reader, limit int) <-chan string {
	result := make(chan string, 1)
	go func() {
		var all []byte
		buffer := make([]byte, 96)
		for err := error(nil); err == nil && len(all) < limit; time.Sleep(100 * time.Millisecond) {
			var n int
			n, err = r.Read(buffer)
			all = append(all, buffer[:n]...)
		}
		result <- string(all)
	}()
	return result
}

// The lines of scrollback take 75 seconds, which is more than any one Write is given.
func TestCloseFollowsTheProgressOfALongOutput(t *testing.T) {
	ioPipe := func() (io.Reader, io.WriteCloser) { return io.Pipe() }
	netPipe := func() (io.Reader, io.WriteCloser) { return net.Pipe() }
	for name, c := range map[string]struct {
		pipe    func() (io.Reader, io.WriteCloser)
		inFrame bool
	}{"io.Pipe": {ioPipe, false}, "net.Pipe": {netPipe, false}, "net.Pipe during a frame": {netPipe, true}} {
		for _, stops := range []bool{false, true} {
			synctest.Test(t, func(t *testing.T) {
				r, w := c.pipe()
				limit := 1 << 20
				if stops {
					limit = 1000
				}
				taken := readSlowly(r, limit)
				scr := open(t, screen.Config{Out: w})
				scr.SetInline(1)
				scr.SetCursor(screen.CursorHidden)
				must(t, scr.Refresh())
				logText(t, scr, strings.Repeat(strings.Repeat("x", 70)+"\n", 1000))
				if c.inFrame {
					go func() { _ = scr.Refresh() }()
					synctest.Wait()
				}
				began := time.Now()
				err := scr.Close()
				took := time.Since(began)
				must(t, w.Close())
				sent := <-taken
				if stops && (!errors.Is(err, os.ErrDeadlineExceeded) || took > 10*time.Second) {
					t.Errorf("%s that has stopped: %v after %v", name, err, took)
				}
				if lines := strings.Count(sent, "x\r\n"); !stops && (err != nil || lines != 1000 || !strings.Contains(sent, "?25h")) {
					t.Errorf("%s that is slow: %v after %d lines", name, err, lines)
				}
			})
		}
	}
}

// The delays stand for any time in which the line has nothing to take, as while a large output is being made.
func TestCloseDoesNotBlameTheLineForItsOwnDelays(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		scr, out := started(t, "xterm-256color", "flash="+strings.Repeat("$<1000/>", 6)+"<flash>")
		scr.Flash()
		began := time.Now()
		expectInOrder(t, out.during(t, scr.Close), "<flash>", "?1049l")
		if took := time.Since(began); took < 5*time.Second {
			t.Errorf("the delays took only %v", took)
		}
	})
}

func TestCloseCutsNoCharacterOfALongOutput(t *testing.T) {
	out := new(tape)
	scr := open(t, screen.Config{Out: out})
	long := strings.Repeat("世界🚀", 3000)
	logText(t, scr, long)
	must(t, scr.Close())
	writes := out.take()
	for _, write := range writes {
		if len(write) > 4096 || !utf8.ValidString(write) {
			t.Errorf("a write of %d bytes ends in %q", len(write), write[len(write)-4:])
		}
	}
	expectInOrder(t, strings.Join(writes, ""), long)
}
