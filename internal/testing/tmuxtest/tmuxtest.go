// Package tmuxtest runs a program in a private tmux server, types at it and reads the screen back,
// so that a test is judged by a terminal that we did not write. Without tmux the test skips.
//
//	pane := tmuxtest.Start(t, 24, 80, tmuxtest.Build(t, "."), "file.txt")
//	pane.WaitFor("line 1")
//	pane.Press("Down", "q")
//	if status := pane.WaitExit(); status != 0 { ... }
package tmuxtest

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/curses/curses/internal/testing/testenv"
)

const (
	// patience is long enough for a loaded machine. Only a failing test waits it out.
	patience     = 30 * time.Second
	pollInterval = 10 * time.Millisecond
)

// The pane outlives its program so that the last screen and the exit status can be read.
const config = `set -g status off
set -g escape-time 0
set -g default-terminal tmux-256color
set -g remain-on-exit on
set -gq remain-on-exit-format ""
`

// Build compiles a main package, named as for go build, and returns the path of the program.
func Build(t testing.TB, pkg string) string {
	t.Helper()
	testenv.Tool(t, "tmux") // skip before the slow part
	program := filepath.Join(t.TempDir(), "program")
	if out, err := exec.Command(testenv.Tool(t, "go"), "build", "-o", program, pkg).CombinedOutput(); err != nil {
		t.Fatalf("go build %s: %v\n%s", pkg, err, out)
	}
	return program
}

// A Pane is the only pane of a tmux server that ends with the test.
type Pane struct {
	t    testing.TB
	tmux string
	dir  string // holds the server's socket and is its HOME
}

// Start runs a command under TERM=tmux-256color and LANG=C.UTF-8, in the test's directory.
// To change those, begin the command with "env", "LANG=C".
func Start(t testing.TB, lines, cols int, command ...string) *Pane {
	t.Helper()
	p := &Pane{t: t, tmux: testenv.Tool(t, "tmux")}
	var err error
	if p.dir, err = os.MkdirTemp("", "tmux"); err != nil { // t.TempDir can be too long for a socket
		t.Fatal(err)
	}
	t.Cleanup(func() {
		_ = p.command("kill-server").Run() // the test may have ended it already
		_ = os.RemoveAll(p.dir)
	})
	conf := filepath.Join(p.dir, "conf")
	if err := os.WriteFile(conf, []byte(config), 0o600); err != nil {
		t.Fatal(err)
	}
	// Without env, tmux would hand a command of one word to a shell.
	start := []string{"-f", conf, "new-session", "-d", "-y", strconv.Itoa(lines), "-x", strconv.Itoa(cols), "env"}
	p.Tmux(append(start, command...)...)
	return p
}

// Shell starts an interactive bash, which has job control, and waits for its prompt, "$".
func Shell(t testing.TB, lines, cols int) *Pane {
	t.Helper()
	p := Start(t, lines, cols, "PS1=$ ", "HISTFILE=", testenv.Tool(t, "bash"), "--norc", "--noprofile", "-i")
	p.WaitFor("$")
	return p
}

func (p *Pane) command(args ...string) *exec.Cmd {
	cmd := exec.Command(p.tmux, append([]string{"-u", "-S", filepath.Join(p.dir, "socket")}, args...)...)
	cmd.Env = []string{"PATH=" + os.Getenv("PATH"), "HOME=" + p.dir, "LANG=C.UTF-8", "SHELL=/bin/sh"}
	return cmd
}

// Tmux runs any tmux command and returns its output without the last newline.
func (p *Pane) Tmux(args ...string) string {
	p.t.Helper()
	out, err := p.command(args...).CombinedOutput()
	if err != nil {
		p.t.Fatalf("tmux %q: %v\n%s", args, err, out)
	}
	return strings.TrimSuffix(string(out), "\n")
}

// Press sends keys by their tmux names: "q", "Up", "Enter", "C-z", "Escape".
func (p *Pane) Press(keys ...string) {
	p.t.Helper()
	p.Tmux(append([]string{"send-keys", "--"}, keys...)...)
}

// Type sends text as it is, escape sequences included. Enter is "\r".
func (p *Pane) Type(text string) {
	p.t.Helper()
	p.send(text, "-r")
}

// Paste pastes text, in brackets if the program asked for them.
func (p *Pane) Paste(text string) {
	p.t.Helper()
	p.send(text, "-p")
}

// send goes through a file, since tmux limits the length of a command and splits it at semicolons.
func (p *Pane) send(text, pasteFlag string) {
	p.t.Helper()
	file := filepath.Join(p.dir, "text")
	if err := os.WriteFile(file, []byte(text), 0o600); err != nil {
		p.t.Fatal(err)
	}
	p.Tmux("load-buffer", file, ";", "paste-buffer", "-d", pasteFlag)
}

// Resize changes the terminal's size.
func (p *Pane) Resize(lines, cols int) {
	p.t.Helper()
	p.Tmux("resize-window", "-y", strconv.Itoa(lines), "-x", strconv.Itoa(cols))
}

// Capture returns the screen: its lines without trailing blanks, joined by newlines.
func (p *Pane) Capture() string {
	p.t.Helper()
	return p.Tmux("capture-pane", "-p")
}

// CaptureStyled is Capture with tmux's own SGR sequences for attributes and colours.
func (p *Pane) CaptureStyled() string {
	p.t.Helper()
	return p.Tmux("capture-pane", "-p", "-e")
}

// Query expands a tmux format, such as "#{cursor_y},#{cursor_x}".
func (p *Pane) Query(format string) string {
	p.t.Helper()
	return p.Tmux("display-message", "-p", format)
}

// WaitUntil waits for a condition and returns the screen that met it.
// If it is never met, the test fails and prints what it waited for and the screen.
func (p *Pane) WaitUntil(what string, met func(screen string) bool) string {
	p.t.Helper()
	for deadline := time.Now().Add(patience); ; time.Sleep(pollInterval) {
		screen := p.Capture()
		if met(screen) {
			return screen
		}
		if time.Now().After(deadline) {
			p.t.Fatalf("waited in vain for %s; the screen is:\n%s", what, screen)
		}
	}
}

// WaitFor waits until the screen shows text, and returns that screen.
func (p *Pane) WaitFor(text string) string {
	p.t.Helper()
	return p.WaitUntil(strconv.Quote(text), func(screen string) bool { return strings.Contains(screen, text) })
}

// WaitQuery waits until a tmux format expands to want.
func (p *Pane) WaitQuery(format, want string) {
	p.t.Helper()
	p.WaitUntil(fmt.Sprintf("%s to be %q", format, want), func(string) bool { return p.Query(format) == want })
}

// WaitExit waits for the command to end and returns its status, or 128 plus the signal that killed it.
func (p *Pane) WaitExit() int {
	p.t.Helper()
	var status string
	p.WaitUntil("the program to end", func(string) bool {
		p.Tmux("run-shell", "-b", "true") // tmux 3.3 can miss a SIGCHLD, and another makes it look again
		status = p.Query("#{?pane_dead_signal,#{e|+:128,#{pane_dead_signal}},#{pane_dead_status}}")
		return status != ""
	})
	n, err := strconv.Atoi(status)
	if err != nil {
		p.t.Fatalf("exit status: %v", err)
	}
	return n
}
