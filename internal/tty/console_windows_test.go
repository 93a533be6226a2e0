package tty

import (
	"fmt"
	"os"
	"os/exec"
	"os/signal"
	"strings"
	"syscall"
	"testing"
	"time"

	"golang.org/x/sys/windows"
)

// roleVariable makes the test binary play a part instead of running the tests.
const roleVariable = "TTY_TEST_ROLE"

func TestMain(m *testing.M) {
	switch os.Getenv(roleVariable) {
	case "":
		m.Run()
	case "open":
		d, err := OpenOutput()
		fmt.Fprintln(os.Stderr, d != nil, err, Remedy())
	case "raise":
		Raise(os.Interrupt)
		fmt.Print("survived")
	case "raise and handle":
		handled := make(chan os.Signal, 1)
		signal.Notify(handled, os.Interrupt)
		Raise(os.Interrupt)
		fmt.Println(<-handled)
	case "raise in a child":
		heard := make(chan os.Signal, 1)
		signal.Notify(heard, os.Interrupt)
		said, _ := playing("raise").Output() // the status of an interrupted process differs under wine
		time.Sleep(200 * time.Millisecond)   // for a Ctrl-C that should not come
		fmt.Printf("the child said %q, and the parent heard %d", said, len(heard))
	}
}

func playing(role string) *exec.Cmd {
	self, _ := os.Executable() // running the command reports a failure
	cmd := exec.Command(self)
	cmd.Env = append(os.Environ(), roleVariable+"="+role)
	return cmd
}

// inOwnConsole gives a role a hidden console, as Cygwin does. It also keeps a stray Ctrl-C from the tests.
func inOwnConsole(role string) *exec.Cmd {
	cmd := playing(role)
	cmd.SysProcAttr = &syscall.SysProcAttr{CreationFlags: windows.CREATE_NO_WINDOW}
	return cmd
}

func TestRaiseReachesThisProcessAlone(t *testing.T) {
	for role, want := range map[string]string{
		"raise and handle": "interrupt\n",
		"raise in a child": `the child said "", and the parent heard 0`,
	} {
		if out, err := inOwnConsole(role).Output(); err != nil || string(out) != want {
			t.Errorf("%s: got %q, %v; want %q", role, out, err, want)
		}
	}
}

func TestHiddenConsoleUnderGitBashIsNoTerminal(t *testing.T) {
	for pipe, want := range map[string]string{
		"msys-%016x-pty0-to-master":        "false <nil> Git Bash",
		"cygwin-%016x-pty12-to-master-nat": "false <nil> Git Bash",
		"msys-%016x-pipe-0x1":              "true <nil>", // a pipeline, which says nothing about the console
	} {
		name := `\\.\pipe\` + fmt.Sprintf(pipe, os.Getpid())
		handle, err := windows.CreateNamedPipe(windows.StringToUTF16Ptr(name), windows.PIPE_ACCESS_DUPLEX, 0, 1, 0, 0, 0, nil)
		if err != nil {
			t.Fatal(err)
		}
		terminal := os.NewFile(uintptr(handle), name)
		var report strings.Builder
		cmd := inOwnConsole("open")
		cmd.Stdout, cmd.Stderr = terminal, &report
		if err := cmd.Run(); err != nil || !strings.HasPrefix(report.String(), want) {
			t.Errorf("%s: got %q, %v; want %q", name, report.String(), err, want)
		}
		terminal.Close()
	}
}
