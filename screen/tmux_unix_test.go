//go:build unix

package screen_test

import (
	"fmt"
	"os"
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

// What tmux knows of its pane's state: with the app on it, and with a shell.
const (
	stateFormat = "alt=#{alternate_on} cursor=#{cursor_flag} keypad=#{keypad_cursor_flag} mouse=#{mouse_any_flag}#{mouse_sgr_flag} title=#{==:#{pane_title},the app}"
	appState    = "alt=1 cursor=0 keypad=1 mouse=11 title=1"
	shellState  = "alt=0 cursor=1 keypad=0 mouse=00 title=0"
)

// A terminal is a pane whose modes were noted before the app ran.
type terminal struct {
	*tmuxtest.Pane
	t     *testing.T
	found string
}

// modes asks stty.
func (term *terminal) modes() string {
	term.t.Helper()
	tty, err := os.OpenFile(term.Query("#{pane_tty}"), os.O_RDONLY|syscall.O_NOCTTY, 0)
	must(term.t, err)
	defer tty.Close()
	stty := exec.Command(testenv.Tool(term.t, "stty"), "-g")
	stty.Stdin = tty
	modes, err := stty.Output()
	must(term.t, err)
	return string(modes)
}

// script runs a command from a shell that has no job control and, unlike an interactive one, mends no modes.
func script(t *testing.T, command string) *terminal {
	t.Helper()
	t.Parallel()
	lines := "trap : INT QUIT; stty erase ^H; echo ready; read go; " + command + `; echo "status $?."; exec cat`
	term := &terminal{Pane: tmuxtest.Start(t, 24, 100, "sh", "-c", lines), t: t}
	term.WaitFor("ready")
	term.found = term.modes()
	term.Press("Enter")
	return term
}

// job runs a command from an interactive shell.
func job(t *testing.T, shell, command string) *terminal {
	t.Helper()
	t.Parallel()
	term := &terminal{Pane: tmuxtest.Shell(t, 24, 100), t: t}
	if shell != "bash" {
		term.Type("PS1='new$ ' " + testenv.Tool(t, shell) + " -i\r")
		term.WaitFor("\nnew$")
	}
	term.found = term.modes()
	term.Type(command + "\r")
	return term
}

// showsApp waits for a whole frame with text in it, and returns the app's process id.
func (term *terminal) showsApp(text string) int {
	term.t.Helper()
	whole := regexp.MustCompile(`^pid (\d+) (?s:.*)corner$`)
	screen := term.WaitUntil("the app with "+text, func(s string) bool { return whole.MatchString(s) && strings.Contains(s, text) })
	term.WaitQuery(stateFormat, appState)
	pid, err := strconv.Atoi(whole.FindStringSubmatch(screen)[1])
	must(term.t, err)
	return pid
}

func (term *terminal) isAsFound() {
	term.t.Helper()
	term.WaitQuery(stateFormat, shellState)
	term.WaitUntil("the modes "+term.found, func(string) bool { return term.modes() == term.found })
}

func (term *terminal) endedWith(status int) {
	term.t.Helper()
	term.WaitFor(fmt.Sprintf("status %d.", status))
	term.isAsFound()
}

// answers checks that the app reads keys again, without echo or waiting for a line.
func (term *terminal) answers() {
	term.t.Helper()
	term.showsApp("")
	term.Press("F5")
	term.showsApp("KEY_F5.")
}

func TestEveryWayOfEndingRestoresTheTerminal(t *testing.T) {
	for name, test := range map[string]struct {
		options string
		keys    []string
		signal  syscall.Signal
		status  int
		says    string
	}{
		"Close":             {keys: []string{"q"}},
		"Close of stdout":   {options: "stdout", keys: []string{"q"}},
		"Close after ^S":    {keys: []string{"C-s", "q"}},
		"panic":             {keys: []string{"p"}, status: 2, says: "\npanic: on purpose"},
		"^C":                {keys: []string{"C-c"}, status: 128 + 2},
		"^C under kitty":    {options: "kitty", keys: []string{"\x1b[99;5u"}, status: 128 + 2},
		`^\`:                {keys: []string{`C-\`}, status: 2},
		`^\ under kitty`:    {options: "kitty", keys: []string{"\x1b[92;5u"}, status: 2},
		"SIGTERM":           {signal: syscall.SIGTERM, status: 128 + 15},
		"SIGTERM of stdout": {options: "stdout", signal: syscall.SIGTERM, status: 128 + 15},
		"SIGHUP":            {signal: syscall.SIGHUP, status: 128 + 1},
		"SIGTERM survived":  {options: "survive", signal: syscall.SIGTERM, status: 1, says: "closed by a signal: terminated"},
		"OwnSignals":        {options: "own", signal: syscall.SIGTERM, status: 1, says: "context canceled"},
	} {
		t.Run(name, func(t *testing.T) {
			term := script(t, appCommand(t, test.options))
			pid := term.showsApp("events:.")
			if term.modes() == term.found {
				t.Error("the modes have not changed")
			}
			if test.signal != 0 {
				must(t, syscall.Kill(pid, test.signal))
			} else {
				term.Press(test.keys...)
			}
			term.endedWith(test.status)
			term.WaitFor(test.says)
		})
	}
}

func TestKeysMouseAndPasteArrive(t *testing.T) {
	term := script(t, appCommand(t, "raw"))
	term.showsApp("on tmux-256color at 24x100")
	term.Press("Up", "Enter", "C-c", "C-z", "C-s", "C-v", "Escape")
	term.showsApp("events: KEY_UP KEY_ENTER Ctrl+c Ctrl+z Ctrl+s Ctrl+v KEY_ESC.")
	term.Paste("q")
	term.Type("\x1b[<0;3;4M")
	term.showsApp("KEY_PASTEq KEY_MOUSE.")
}

func TestUnknownAndUnsetTERM(t *testing.T) {
	for _, env := range []string{"TERM=no-such-thing", "-u TERM"} {
		t.Run(env, func(t *testing.T) {
			term := script(t, "env "+env+" "+appCommand(t, ""))
			term.WaitFor("on cautious-ansi at 24x100\nevents:.")
			term.Press("Up")
			term.WaitFor("events: KEY_UP.")
			term.Press("q")
			term.endedWith(0)
		})
	}
}

func TestAnUnsuitableTerminalIsUntouched(t *testing.T) {
	term := script(t, "env TERM=dumb "+appCommand(t, ""))
	term.endedWith(1)
	term.WaitFor("ready\n\nerror: screen: ")
}

func TestNoTerminal(t *testing.T) {
	cmd := exec.Command("sh", "-c", appCommand(t, ""))
	cmd.SysProcAttr = &syscall.SysProcAttr{Setsid: true}
	if out, _ := cmd.CombinedOutput(); !strings.Contains(string(out), "need -t), or set Config.In and Config.Out (no terminal: true)") {
		t.Errorf("the app said %q", out)
	}
}

func TestATerminalThatDoesNotControlTheProcess(t *testing.T) {
	term := script(t, testenv.Tool(t, "setsid")+" "+appCommand(t, ""))
	term.answers()
	must(t, syscall.Kill(term.showsApp("tmux-256color"), syscall.SIGTERM))
	term.endedWith(128 + 15)
}

func TestPipesAreLeftToTheProgram(t *testing.T) {
	term := script(t, "echo piped | "+appCommand(t, "linger")+" | tr a-z A-Z")
	term.answers()
	term.Press("q")
	term.WaitFor("LINGERING\nSTDIN HELD \"PIPED\\N\"")
	term.endedWith(0)
}

func TestASecondScreenOnTheSameTerminalIsRefused(t *testing.T) {
	term := script(t, appCommand(t, ""))
	term.showsApp("")
	term.Press("n")
	term.showsApp("already has a screen")
	term.Press("C-c")
	term.endedWith(128 + 2)
}

func TestIgnoredSignalsStayIgnored(t *testing.T) {
	term := script(t, "trap '' HUP INT; "+appCommand(t, ""))
	must(t, syscall.Kill(term.showsApp(""), syscall.SIGHUP))
	term.Press("C-c")
	term.answers()
	term.Press("q")
	term.endedWith(0)
}

func TestResize(t *testing.T) {
	term := script(t, appCommand(t, ""))
	term.showsApp("at 24x100\nevents:.")
	term.Resize(10, 60)
	term.showsApp("at 10x60\nevents: KEY_RESIZE.")
}

func TestNothingOfAWidenedScreenIsLeftAmongTheShellsLines(t *testing.T) {
	text := filepath.Join(t.TempDir(), "text")
	must(t, os.WriteFile(text, []byte(strings.Repeat(strings.Repeat("wide ", 40)+"\n", 50)), 0o600))
	pane := tmuxtest.Shell(t, 20, 60)
	pane.Type(tmuxtest.Build(t, "../examples/view") + " " + text + "; echo ended $?\r")
	pane.WaitFor("wide")
	pane.Resize(20, 100)
	pane.WaitFor(strings.Repeat("wide ", 18))
	pane.Press("q")
	pane.WaitFor("ended 0")
	if all := pane.Tmux("capture-pane", "-p", "-S", "-"); strings.Contains(all, "wide ") {
		t.Errorf("the shell has\n%s", all)
	}
}

func TestSuspendForAChild(t *testing.T) {
	term := script(t, appCommand(t, ""))
	term.showsApp("")
	term.Press("s")
	term.WaitFor("child asks")
	term.isAsFound()
	term.Resize(20, 90)
	term.Type("quips\r")
	term.showsApp("at 20x90\nevents: exit status 5 KEY_RESIZE.")

	for i := 1; i <= 3; i++ {
		term.Press("s")
		term.isAsFound()
		term.WaitUntil("another child", func(s string) bool { return strings.Count(s, "child asks") == 1+i })
		term.Press("C-c")
		term.showsApp(strings.Repeat(" signal: interrupt", i) + ".")
	}
	term.Press("C-c")
	term.endedWith(128 + 2)
}

func TestResumeAfterAShellHasDiedWithTheTerminal(t *testing.T) {
	term := job(t, "bash", appCommand(t, ""))
	term.showsApp("")
	term.Press("j")
	term.showsApp("signal: killed.")
	term.answers()
}

func TestCtrlZAndFg(t *testing.T) {
	// Unlike bash, dash does not mend the modes of a stopped job. A wrapper stops before the app has run a line.
	for _, test := range []struct{ name, shell, format string }{
		{"bash", "bash", "%s"},
		{"dash", "dash", "%s"},
		{"bash and a wrapper", "bash", `sh -c "%s; :"`},
		{"dash and a wrapper", "dash", `sh -c "%s; :"`},
	} {
		t.Run(test.name, func(t *testing.T) {
			term := job(t, test.shell, fmt.Sprintf(test.format, appCommand(t, "")))
			pid := term.showsApp("at 24x100")
			for _, lines := range []int{20, 22} {
				term.Press("C-z")
				term.stopped(pid)
				term.isAsFound()
				term.Resize(lines, 90)
				term.Type("fg\r")
				term.showsApp(fmt.Sprintf("at %dx90", lines))
			}
			term.answers()
			term.Press("q")
			term.isAsFound()
		})
	}
}

// state asks ps for the first letter of a process's state: T if it is stopped, and none once it is gone.
func (term *terminal) state(pid int) string {
	out, _ := exec.Command(testenv.Tool(term.t, "ps"), "-o", "stat=", "-p", strconv.Itoa(pid)).Output()
	return fmt.Sprintf("%.1s", strings.TrimSpace(string(out)))
}

func (term *terminal) stopped(pid int) {
	term.t.Helper()
	term.WaitUntil("the app to stop", func(string) bool { return term.state(pid) == "T" })
}

// ctrlZ returns once bash has reported the stop.
func (term *terminal) ctrlZ() {
	term.t.Helper()
	term.Press("C-z")
	term.WaitFor("Stopped")
}

// fg returns once bash has handed the terminal over.
func (term *terminal) fg() {
	term.t.Helper()
	term.Type("fg\r")
	term.WaitQuery("#{==:#{pane_current_command},bash}", "0")
}

func TestBgLeavesTheTerminalToTheShellUntilFg(t *testing.T) {
	term := job(t, "bash", appCommand(t, ""))
	pid := term.showsApp("")
	term.ctrlZ()
	term.Type("bg\r")
	term.WaitUntil("the app to run", func(string) bool { return term.state(pid) != "T" })
	term.Type("echo $((6*7))nd\r")
	term.WaitFor("42nd")
	term.isAsFound()
	term.Type("fg\r")
	term.answers()
}

func TestKillingAStoppedJob(t *testing.T) {
	term := job(t, "bash", appCommand(t, ""))
	pid := term.showsApp("")
	term.ctrlZ()
	term.Type("kill %1\r")
	term.WaitUntil("the app to end", func(string) bool { return strings.Trim(term.state(pid), "Z") == "" })
	term.isAsFound()
}

func TestSIGSTOP(t *testing.T) {
	for _, command := range []string{"fg", "bg"} {
		t.Run(command, func(t *testing.T) {
			term := job(t, "bash", appCommand(t, ""))
			must(t, syscall.Kill(term.showsApp(""), syscall.SIGSTOP))
			term.WaitFor("Stopped")
			if command == "bg" {
				term.Type("bg\r")
				term.isAsFound()
			}
			term.Type("fg\r")
			term.WaitUntil("a repaint", func(s string) bool { return !strings.Contains(s, "Stopped") })
			term.answers()
		})
	}
}

// readsLines checks that the lingering app has the modes of a command, not those of the shell's line editor.
func (term *terminal) readsLines() {
	term.t.Helper()
	term.Type("typed\r\x04")
	term.WaitFor(`stdin held "typed\n"`)
}

func TestStartingInTheBackground(t *testing.T) {
	term := job(t, "bash", "set -b; "+appCommand(t, "linger")+" &")
	term.WaitFor("Stopped")
	term.isAsFound()
	term.fg()
	term.answers()
	term.Press("q")
	term.WaitFor("\nlingering")
	term.readsLines()
}

func TestCtrlZAfterClose(t *testing.T) {
	term := job(t, "bash", appCommand(t, "linger"))
	term.showsApp("")
	term.Press("q")
	term.WaitFor("\nlingering")
	term.ctrlZ()
	term.fg()
	term.readsLines()
}

func TestCtrlZInAChild(t *testing.T) {
	term := job(t, "bash", appCommand(t, ""))
	term.showsApp("")
	term.Press("s")
	term.WaitFor("child asks")
	term.ctrlZ()
	term.fg()
	term.Type("four\r")
	term.showsApp("exit status 4.")
}

func TestCtrlZWhereNoShellCouldContinueUs(t *testing.T) {
	t.Run("orphaned", func(t *testing.T) {
		term := script(t, appCommand(t, ""))
		term.showsApp("")
		term.Press("C-z")
		term.answers()
	})
	t.Run("substitution", func(t *testing.T) {
		term := job(t, "bash", "bash --norc -ic 'x=$("+strings.ReplaceAll(appCommand(t, ""), "'", `"`)+")'")
		term.showsApp("")
		term.Press("C-z")
		term.WaitUntil("the app to read on", func(s string) bool {
			term.Press("F5")
			return strings.Contains(s, "KEY_F5")
		})
	})
}

func TestTmuxTellsModifiedEntersApartUnderKittyKeys(t *testing.T) {
	term := script(t, "tmux set -s extended-keys on; "+appCommand(t, "kitty"))
	term.showsApp("")
	term.Press("Enter", "C-Enter", "S-Enter")
	term.showsApp("events: KEY_ENTER Ctrl+KEY_ENTER Shift+KEY_ENTER.")
	term.Press("C-c")
	term.endedWith(128 + 2)
}

func TestTheClipboardReachesTmux(t *testing.T) {
	for name, prefix := range map[string]string{
		"as itself":           "",
		"as screen, over ssh": "env -u TMUX TERM=screen-256color ",
		"through GNU screen":  "env -u TMUX SCREENDIR=$HOME/screens screen -c /dev/null ",
	} {
		t.Run(name, func(t *testing.T) {
			if strings.Contains(prefix, "SCREENDIR") {
				testenv.Tool(t, "screen")
			}
			term := script(t, "tmux set -g set-clipboard on; "+prefix+appCommand(t, ""))
			term.WaitFor("events:.")
			t.Cleanup(func() { term.Press("q") }) // GNU screen would outlive tmux
			term.Press("c")
			term.WaitFor("events: copied:<nil>.")
			term.WaitQuery("#{buffer_size}", strconv.Itoa(len(copiedText)))
			if got := term.Tmux("show-buffer"); got != strings.TrimSuffix(copiedText, "\n") {
				t.Errorf("the clipboard holds %.80q", got)
			}
			term.Press("q")
			term.WaitFor("status 0.")
		})
	}
}
