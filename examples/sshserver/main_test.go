package main

import (
	"errors"
	"net"
	"os/exec"
	"strings"
	"testing"

	"github.com/curses/curses/internal/testing/testenv"
	"github.com/curses/curses/internal/testing/tmuxtest"
)

// An unreliable listener fails before each connection, as when the process has run out of descriptors.
type unreliable struct {
	net.Listener
	failed bool
}

func (l *unreliable) Accept() (net.Conn, error) {
	if l.failed = !l.failed; l.failed {
		return nil, errors.New("accept: too many open files")
	}
	return l.Listener.Accept()
}

// startServer returns the command with which OpenSSH's client reaches a new server, using none of the user's files.
func startServer(t *testing.T) []string {
	ssh := testenv.Tool(t, "ssh")
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = listener.Close() })
	go func() { _ = serve(&unreliable{Listener: listener}) }() // it ends with the listener
	host, port, _ := net.SplitHostPort(listener.Addr().String())
	return []string{
		ssh, "-F", "none", "-o", "NoHostAuthenticationForLocalhost=yes", "-o", "UserKnownHostsFile=none",
		"-o", "PubkeyAuthentication=no", "-o", "SendEnv=LANG", "-p", port, "ada@" + host,
	}
}

func TestEachClientHasItsOwnScreen(t *testing.T) {
	ssh := startServer(t)
	first := tmuxtest.Start(t, 10, 50, ssh...)
	first.WaitFor("┌─ Hello, ada ─")
	first.WaitFor("tmux-256color, 10 by 50")
	second := tmuxtest.Start(t, 12, 40, append([]string{"env", "TERM=vt220"}, ssh...)...)
	second.WaitFor("vt220, 12 by 40")
	first.WaitFor("clients   2")

	first.Press("C-Left")
	first.WaitFor("last key  Ctrl+KEY_LEFT")
	second.WaitFor("last key  none")
	first.Resize(9, 44)
	first.WaitFor("9 by 44")
	first.WaitFor("\n└" + strings.Repeat("─", 42) + "┘")

	second.Type("\r~.") // the client hangs up
	first.WaitFor("clients   1")
	first.Press("q")
	if status := first.WaitExit(); status != 0 {
		t.Errorf("status %d", status)
	}
	first.WaitQuery("#{alternate_on} #{keypad_cursor_flag}", "0 0")
}

func TestAClientThatCannotBeServedIsToldWhy(t *testing.T) {
	ssh := startServer(t)
	for flag, want := range map[string]string{"-T": "use ssh -t", "-tt": `"dumb" cannot run a full-screen program`} {
		cmd := exec.Command(ssh[0], append([]string{flag}, ssh[1:]...)...)
		cmd.Env = []string{"TERM=dumb"}
		if out, _ := cmd.CombinedOutput(); cmd.ProcessState.ExitCode() != 1 || !strings.Contains(string(out), want) {
			t.Errorf("ssh %s: %v, %q", flag, cmd.ProcessState, out)
		}
	}
}
