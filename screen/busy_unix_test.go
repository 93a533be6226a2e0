//go:build unix

package screen_test

import (
	"os"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/curses/curses/input"
	"github.com/curses/curses/internal/testing/tmuxtest"
	"github.com/curses/curses/screen"
)

// busyVariable makes the test below act as its own program, which reads no events.
const busyVariable = "CURSES_TEST_BUSY"

func TestSignalKeysReachABusyProgram(t *testing.T) {
	if os.Getenv(busyVariable) != "" {
		scr, err := screen.Init()
		must(t, err)
		scr.SetReports(screen.KittyKeys | screen.Motion | screen.Paste)
		for n := 0; ; n++ {
			scr.Root().At(0, 0).Printf("busy %d", n)
			must(t, scr.Refresh())
			must(t, scr.Post(t.Context(), input.Event{Key: input.KEY_USER})) // unread input must not make this wait
			time.Sleep(20 * time.Millisecond)
		}
	}
	program, err := os.Executable()
	must(t, err)
	flood := strings.Repeat("x\x1b[<35;20;5M", 10_000) + "\x1b[200~" + strings.Repeat("p", 1<<21) + "\x1b[201~"
	for key, want := range map[string]syscall.Signal{"99": syscall.SIGINT, "92": syscall.SIGQUIT, "122": syscall.SIGTSTP} {
		t.Run(want.String(), func(t *testing.T) {
			pane := tmuxtest.Shell(t, 24, 100)
			pane.Type(busyVariable + "=1 '" + program + "' -test.run SignalKeysReach\r")
			pane.WaitFor("busy 1")
			pane.Type(flood)
			before := pane.Capture()
			pane.WaitUntil("the program to go on", func(now string) bool { return now != before })
			pane.Type("\x1b[" + key + ";5u")
			pane.WaitQuery("#{alternate_on} #{pane_current_command}", "0 bash")
			pane.Type("echo status $?.; kill -KILL %1\r")
			pane.WaitFor(map[syscall.Signal]string{syscall.SIGINT: "status 130.", syscall.SIGQUIT: "status 2.", syscall.SIGTSTP: "Stopped"}[want])
		})
	}
}
