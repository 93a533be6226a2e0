//go:build unix

package screen_test

import (
	"context"
	"fmt"
	"log"
	"os/exec"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/curses/curses/input"
	"github.com/curses/curses/internal/testing/testenv"
	"github.com/curses/curses/internal/testing/tmuxtest"
	"github.com/curses/curses/screen"
)

func init() { scenes["inline"], scenes["flood"] = withScreen(progress), withScreen(flood) }

// flood logs faster than a terminal can follow, until a signal ends it.
func flood(scr *screen.Screen) (err error) {
	scr.SetInline(2)
	for n := 1; err == nil; n++ {
		fmt.Fprintln(scr.Scrollback(), n)
		scr.Root().At(0, 0).Printf("%s\nlive", strings.Repeat("=#"[n%2:][:1], 59))
		err = scr.Refresh()
	}
	return err
}

// progress shows three live lines, of which two fill the width, and obeys keys.
func progress(scr *screen.Screen) error {
	scr.SetInline(3)
	logger, logged, last := log.New(scr.Scrollback(), "", 0), 0, "none"
	for root := scr.Root(); ; {
		_, cols := root.Size()
		root.Erase()
		root.Print(strings.Repeat("=", cols) + strings.Repeat("-", cols))
		root.Printf("width %d, %s", cols, last)
		if last == "e" {
			root.Erase()
		}
		if err := scr.Refresh(); err != nil || last == "e" {
			return err
		}
		ev, err := scr.ReadEvent(context.Background())
		if err != nil {
			return err
		}
		switch ev.Key {
		case 'l', 'q':
			logged++
			if logger.Print(logLine(logged)); ev.Key == 'q' {
				return nil
			}
		case 'h':
			scr.SetCursor(screen.CursorHidden)
		case 'p':
			if _, err := scr.Probe(context.Background()); err != nil {
				return err
			}
		case 'm':
			scr.SetReports(screen.Mouse | screen.KittyKeys)
		case '0', '3', '6':
			scr.SetInline(int(ev.Key - '0'))
		}
		if ev.Key == input.KEY_MOUSE {
			last = fmt.Sprintf("row %d", ev.Mouse.Y)
		} else if ev.Key != input.KEY_RESIZE {
			last = ev.Key.String()
		}
	}
}

// logLine is wider than the terminal every other time.
func logLine(n int) string { return fmt.Sprint("log ", n, strings.Repeat("世界", n%2*20)) }

// A session is a shell in tmux, and what its whole history should be above the live lines.
type session struct {
	*tmuxtest.Pane
	t       *testing.T
	history []string
	cols    int
	logged  int
}

// startInline runs the progress scene below so many lines, the last of which has no newline.
func startInline(t *testing.T, before int) *session {
	t.Parallel()
	s := &session{Pane: tmuxtest.Shell(t, 20, 60), t: t, cols: 60}
	s.Type(fmt.Sprintf(`app() { printf '\033[H\033[2J\033[3J'; seq %d; printf last; %s; }; app`+"\r", before, appCommand(t, "inline")))
	for n := range before {
		s.history = append(s.history, fmt.Sprint(n+1))
	}
	s.history = append(s.history, "last")
	s.expect(s.live("none")...)
	return s
}

func (s *session) live(last string) []string {
	return []string{strings.Repeat("=", s.cols), strings.Repeat("-", s.cols), fmt.Sprintf("width %d, %s", s.cols, last)}
}

// lines returns the whole history, with wrapped lines joined.
func (s *session) lines() []string {
	lines := strings.Split(strings.TrimRight(s.Tmux("capture-pane", "-p", "-J", "-S-"), " \n"), "\n")
	for i := range lines {
		lines[i] = strings.TrimRight(lines[i], " ")
	}
	return lines
}

func (s *session) expect(below ...string) {
	s.t.Helper()
	want := slices.Concat(s.history, below)
	s.WaitUntil(fmt.Sprintf("the history to be %q", want), func(string) bool { return slices.Equal(s.lines(), want) })
}

func (s *session) log(key string) {
	s.logged++
	s.history = append(s.history, logLine(s.logged))
	s.Press(key)
}

func TestInlineKeepsHistoryThroughResizes(t *testing.T) {
	for _, before := range []int{9, 50} {
		for _, key := range []string{"x", "h"} {
			t.Run(fmt.Sprintf("below %d lines after %s", before, key), func(t *testing.T) {
				s := startInline(t, before)
				s.Press(key)
				for _, size := range [][2]int{{20, 60}, {20, 41}, {20, 77}, {12, 77}, {30, 25}, {14, 60}} {
					s.log("l")
					s.expect(s.live("l")...)
					s.Resize(size[0], size[1])
					s.cols = size[1]
					s.expect(s.live("l")...)
				}
				s.log("q")
				s.expect(append(s.live("l"), "$")...)
			})
		}
	}
}

func TestInlineOnTheTopRowAddsNothingToHistory(t *testing.T) {
	t.Parallel()
	s := &session{Pane: tmuxtest.Start(t, 20, 60, "sh", "-c", appCommand(t, "inline")), t: t, cols: 60}
	s.expect(s.live("none")...)
	s.cols = 70
	s.Resize(20, s.cols)
	s.expect(s.live("none")...)
	s.log("l")
	s.expect(s.live("l")...)
}

func TestInlineGoesToTheWholeScreenAndBack(t *testing.T) {
	s := startInline(t, 30)
	s.Press("p") // which makes a new engine
	s.expect(s.live("p")...)
	s.Press("6")
	s.expect(s.live("6")...)
	s.Press("0")
	s.WaitQuery("#{alternate_on}", "1")
	s.log("l")
	s.Press("3")
	s.expect(s.live("3")...)
	s.Press("e")
	s.expect("$")
}

func TestInlineLeavesItsFrameOnSignals(t *testing.T) {
	s := startInline(t, 30)
	s.Press("h")
	s.expect(s.live("h")...)
	s.Press("C-z")
	s.WaitFor("Stopped")
	s.history = append(s.history, s.live("h")...)
	if got := s.lines(); !slices.Equal(got[:len(s.history)], s.history) {
		t.Fatalf("after Ctrl-Z the history is %q", got)
	}
	s.Type("fg\r")
	s.WaitUntil("a second frame", func(screen string) bool { return strings.Count(screen, "width 60") == 2 })
	got := s.lines()
	s.history = got[:len(got)-3]
	s.log("l")
	s.expect(s.live("l")...)
	s.Press("C-c")
	s.WaitUntil("the prompt", func(screen string) bool { return strings.HasSuffix(strings.TrimSpace(screen), "$") })
	if got := slices.DeleteFunc(s.lines(), func(line string) bool { return line == "" }); !slices.Equal(got[len(got)-5:], slices.Concat([]string{logLine(1)}, s.live("l"), []string{"$"})) {
		t.Errorf("after Ctrl-C the history is %q", got)
	}
	s.WaitQuery("#{cursor_flag}", "1")
}

func TestInlineMouseIsInTheRootsCoordinates(t *testing.T) {
	s := startInline(t, 4)
	for _, step := range []struct{ key, want string }{{"m", "row 2"}, {"l", "row 0"}, {"l", "row -1"}} {
		if step.key == "l" {
			s.log("l")
		} else {
			s.Press(step.key)
		}
		s.expect(s.live(step.key)...)
		s.Type("\x1b[<0;1;8M")
		s.expect(s.live(step.want)...)
	}
}

func TestCtrlCLosesNoLineOfAFlood(t *testing.T) {
	t.Parallel()
	s := &session{Pane: tmuxtest.Start(t, 20, 60, "sh", "-c", "trap : INT; "+appCommand(t, "flood")+"; echo ended; exec cat"), t: t}
	s.WaitQuery("#{e|>:#{history_size},1000}", "1")
	s.Press("C-c")
	s.WaitFor("live\nended")
	lines := s.lines()
	numbers := lines[:len(lines)-3]
	first, err := strconv.Atoi(numbers[0]) // tmux has dropped the oldest
	must(t, err)
	for i, line := range numbers {
		if line != strconv.Itoa(first+i) {
			t.Fatalf("after %d comes %q", first+i-1, line)
		}
	}
}

func TestInlineStaysInPlaceAfterSIGCONTUnlessTheShellHadTheTerminal(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("only on Linux can a process tell that it was stopped")
	}
	s := startInline(t, 3)
	signal := func(name string) {
		must(t, exec.Command(testenv.Tool(t, "pkill"), "-"+name, "-P", s.Query("#{pane_pid}")).Run())
	}
	for range 3 {
		signal("CONT")
		s.log("l")
		s.expect(s.live("l")...)
	}
	signal("STOP")
	s.WaitFor("Stopped")
	s.Type("fg\r")
	s.WaitUntil("a second frame", func(screen string) bool { return strings.Count(screen, "width 60") == 2 })
	expectInOrder(t, s.Capture(), "Stopped", "$ fg", "====")
}
