//go:build unix && !aix

package screen_test

import (
	"fmt"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"syscall"
	"testing"

	"github.com/curses/curses/internal/testing/testenv"
	"github.com/curses/curses/internal/testing/tmuxtest"
)

func guarded(t *testing.T, options string) string { return appCommand(t, "guard "+options) }

// history returns all the text of the pane, with what has scrolled off.
func (term *terminal) history() string { return term.Tmux("capture-pane", "-p", "-J", "-S", "-") }

func (term *terminal) saysOnce(text string) {
	term.t.Helper()
	if history := term.history(); strings.Count(history, text) != 1 {
		term.t.Errorf("%q does not stand once in\n%s", text, history)
	}
}

// pid waits for the program to show its process id and some text.
func (term *terminal) pid(text string) int {
	term.t.Helper()
	all := regexp.MustCompile(`pid (\d+) `).FindAllStringSubmatch(term.WaitFor(text), -1)
	pid, err := strconv.Atoi(all[len(all)-1][1])
	must(term.t, err)
	return pid
}

func (term *terminal) parentOf(pid int) int {
	out, err := exec.Command(testenv.Tool(term.t, "ps"), "-o", "ppid=", "-p", strconv.Itoa(pid)).Output()
	must(term.t, err)
	parent, err := strconv.Atoi(strings.TrimSpace(string(out)))
	must(term.t, err)
	return parent
}

func (term *terminal) gone(pid int) {
	term.t.Helper()
	term.WaitUntil("the app to end", func(string) bool { return strings.Trim(term.state(pid), "Z") == "" })
}

func TestTheGuardRestoresTheTerminalAfterEveryEnding(t *testing.T) {
	for name, test := range map[string]struct {
		key    string
		status int
		says   string // from the first column on, and so not in stairs
	}{
		"log.Fatal":               {"f", 1, "\nlast words\nin two lines\n"},
		"os.Exit":                 {"e", 7, ""},
		"a panic in a worker":     {"p", 2, "\npanic: last words\n\ngoroutine "},
		"a stack overflow":        {"o", 2, "\nfatal error: stack overflow\n"},
		"a fatal error":           {"m", 2, "\nfatal error: sync: unlock of unlocked mutex\n"},
		"log.Fatal to Scrollback": {"s", 1, "\nlast words\n"},
		"no Close":                {"n", 0, ""},
		"SIGKILL":                 {"", 128 + 9, ""},
	} {
		for _, scene := range []string{"crash", "crash-inline", "crash-adaptive"} {
			t.Run(name+" "+scene, func(t *testing.T) {
				term := script(t, guarded(t, scene))
				term.WaitFor("corner")
				term.Press("h", "l")
				if pid := term.pid("after 2 keys"); test.key == "" {
					must(t, syscall.Kill(pid, syscall.SIGKILL))
				} else {
					term.Press(test.key)
				}
				term.endedWith(test.status)
				term.Type("typed\r")
				term.WaitFor(".\ntyped\ntyped\n") // by the tty and by cat, with no answer before it
				term.saysOnce("\nhistory\n")
				term.saysOnce("\na stray line\n")
				if test.says != "" {
					term.saysOnce(test.says)
				}
				if scene == "crash-inline" {
					term.saysOnce("corner\n")
				} else if strings.Contains(term.history(), "corner") {
					t.Errorf("the frame is on the shell's screen:\n%s", term.history())
				}
			})
		}
	}
}

func TestWithoutAGuardACrashIsAsItWas(t *testing.T) {
	term := script(t, "CURSES_GUARD=0 "+guarded(t, "crash"))
	term.showsApp("")
	term.Press("e")
	term.WaitFor("status 7.")
	term.WaitQuery(stateFormat, appState)
}

func TestStandardErrorWaitsForTheScreenToBeLeft(t *testing.T) {
	term := script(t, guarded(t, "crash"))
	term.showsApp("")
	term.Press("l")
	term.showsApp("after 1 keys")
	if strings.Contains(term.Capture(), "stray") {
		t.Errorf("the line is in the frame:\n%s", term.Capture())
	}
	term.Press("r")
	term.WaitFor("a stray line\nchild\n")
	term.Press("Enter")
	term.showsApp("after 2 keys")
	term.Press("u")
	term.WaitFor("said while suspended")
	term.Press("Enter")
	term.showsApp("after 3 keys")
	term.Press("l", "q")
	term.endedWith(0)
	term.WaitFor("ready\n\na stray line\nchild\n\nsaid while suspended\n\na stray line\nstatus 0.")
}

func TestARedirectedStandardErrorIsLeftAlone(t *testing.T) {
	file := filepath.Join(t.TempDir(), "log")
	term := script(t, guarded(t, "crash")+" 2>'"+file+"'")
	term.showsApp("")
	term.Press("l")
	term.showsApp("after 1 keys")
	if logged, err := exec.Command("cat", file).Output(); string(logged) != "a stray line\n" {
		t.Errorf("the file holds %q (%v)", logged, err)
	}
	term.Press("f")
	term.endedWith(1)
	term.WaitFor("ready\n\nstatus 1.")
}

func TestAKeyArrivesOnceAndAKillIsPassedOn(t *testing.T) {
	term := job(t, "bash", guarded(t, "count"))
	guard, want := term.parentOf(term.pid("signals:")), "signals:"
	for range 5 {
		term.Press("C-c")
		want += " 2."
		term.WaitFor(want)
		term.Press(`C-\`)
		want += " 3."
		term.WaitFor(want)
		// The guard takes its signals in order, so a second copy of those would come before this one.
		for _, sig := range []syscall.Signal{syscall.SIGTERM, syscall.SIGHUP} {
			must(t, syscall.Kill(guard, sig))
			want += fmt.Sprintf(" %d.", sig)
			term.WaitFor(want)
		}
	}
}

func TestInRawModeAnInterruptIsPassedOn(t *testing.T) {
	term := job(t, "bash", guarded(t, "count-raw"))
	must(t, syscall.Kill(term.parentOf(term.pid("signals:")), syscall.SIGINT))
	term.WaitFor("signals: 2.")
}

func TestSignalsToTheGuardAlone(t *testing.T) {
	for sig, status := range map[syscall.Signal]int{syscall.SIGINT: 130, syscall.SIGTERM: 143, syscall.SIGHUP: 129, syscall.SIGQUIT: 2, syscall.SIGABRT: 2} {
		t.Run(sig.String(), func(t *testing.T) {
			term := script(t, guarded(t, ""))
			must(t, syscall.Kill(term.parentOf(term.showsApp("")), sig))
			term.endedWith(status)
		})
	}
}

func TestEitherProcessCanBeStoppedAndContinued(t *testing.T) {
	term := job(t, "bash", guarded(t, ""))
	child := term.showsApp("")
	guard := term.parentOf(child)
	for _, pair := range [][2]int{{guard, guard}, {guard, child}, {child, guard}} {
		must(t, syscall.Kill(pair[0], syscall.SIGTSTP))
		term.stopped(guard)
		term.isAsFound()
		must(t, syscall.Kill(pair[1], syscall.SIGCONT))
		term.WaitUntil("both to run", func(string) bool { return term.state(guard) != "T" && term.state(child) != "T" })
		term.Type("fg\r")
		term.answers()
	}
}

func TestTheChildDoesNotOutliveAKilledGuard(t *testing.T) {
	for _, scene := range []string{"crash", "count"} { // the second carries on after SIGTERM
		t.Run(scene, func(t *testing.T) {
			term := script(t, guarded(t, scene))
			child := term.pid("pid ")
			must(t, syscall.Kill(term.parentOf(child), syscall.SIGKILL))
			term.gone(child)
			term.isAsFound()
		})
	}
}

func TestAGuardedProgramCanRunItself(t *testing.T) {
	term := script(t, guarded(t, "crash"))
	outer := term.showsApp("")
	term.Press("x")
	term.showsApp("after 1 keys")
	term.Press("i")
	if inner := term.showsApp("after 0 keys"); term.parentOf(term.parentOf(inner)) != outer {
		t.Error("the inner program has no guard of its own")
	}
	term.Press("n")
	term.showsApp("after 2 keys")
	term.Press("f")
	term.endedWith(1)
	term.saysOnce("last words")
}

func TestTheGuardUnderInteractiveShells(t *testing.T) {
	for name, shell := range map[string]struct {
		arguments       []string
		stopped, status string
	}{
		"bash": {[]string{"--norc", "--noprofile", "-i"}, "Stopped", "$?"},
		"dash": {[]string{"-i"}, "Stopped", "$?"},
		"zsh":  {[]string{"-f", "-i"}, "suspended", "$?"},
		"fish": {[]string{"--no-config", "--private", "-i"}, "has stopped", "$status"},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			command := append([]string{"HISTFILE=", testenv.Tool(t, name)}, shell.arguments...)
			term := &terminal{Pane: tmuxtest.Start(t, 60, 200, command...), t: t}
			// What a command finds is compared, since each shell has modes of its own at the prompt.
			modes := func(label string) string {
				term.Type(fmt.Sprintf("echo %s%s; stty -g; echo %s%s\r", label, shell.status, label, "''end"))
				return regexp.MustCompile(label + `(\d+\n.*)\n`).FindStringSubmatch(term.WaitFor(label + "end"))[1]
			}
			term.WaitUntil("a prompt", func(s string) bool { return strings.TrimSpace(s) != "" })
			found := strings.TrimPrefix(modes("before"), "0")

			term.Type(guarded(t, "crash") + "\r")
			for stops := 1; stops <= 5; stops++ {
				term.showsApp("")
				term.Press("C-z")
				term.WaitUntil("the shell to tell of the stop", func(s string) bool { return strings.Count(s, shell.stopped) >= stops })
				term.WaitQuery("#{alternate_on} #{mouse_any_flag}", "0 0")
				if stops%2 == 0 {
					term.Type("bg\r")
					modes(fmt.Sprint("bg", stops, "x"))
				}
				term.Type("fg\r")
			}
			term.showsApp("")
			term.Press("p")
			term.WaitFor("\npanic: last words\n\ngoroutine ")
			term.WaitQuery("#{alternate_on} #{cursor_flag} #{mouse_any_flag} #{pane_current_command}", "0 1 0 "+name)
			if after := modes("after"); after[strings.Index(after, "\n"):] != found {
				t.Errorf("the modes are %s, and were %s", after, found)
			}

			term.Type(guarded(t, "crash") + "\r")
			term.showsApp("")
			term.Press("C-c")
			term.WaitQuery("#{alternate_on} #{pane_current_command}", "0 "+name)
			if after := modes("interrupted"); after != "130"+found {
				t.Errorf("the status and the modes are %s, want 130 and %s", after, found)
			}
		})
	}
}

func TestAGuardedProgramStartedInTheBackground(t *testing.T) {
	term := job(t, "bash", "set -b; "+guarded(t, "crash")+" &")
	term.WaitFor("Stopped")
	term.Type("fg\r")
	term.showsApp("")
	term.Press("f")
	term.WaitFor("last words")
	term.isAsFound()
}
