package screen_test

import (
	"fmt"
	"io"
	"os"
	"os/exec"
	"regexp"
	"runtime"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"golang.org/x/sys/unix"
)

// childOf returns the one child of a process.
func childOf(t *testing.T, pid int) int {
	entries, err := os.ReadDir("/proc")
	must(t, err)
	for _, entry := range entries {
		if status, _ := os.ReadFile("/proc/" + entry.Name() + "/status"); strings.Contains(string(status), fmt.Sprintf("\nPPid:\t%d\n", pid)) {
			child, err := strconv.Atoi(entry.Name())
			must(t, err)
			return child
		}
	}
	t.Fatalf("process %d has no child", pid)
	return 0
}

func TestTheGuardEndsAsTheChildDid(t *testing.T) {
	for sig, want := range map[syscall.Signal]string{
		syscall.SIGINT: "signal: interrupt", syscall.SIGTERM: "signal: terminated", syscall.SIGHUP: "signal: hangup",
		syscall.SIGKILL: "signal: killed", syscall.SIGQUIT: "exit status 2",
	} {
		p := openPty(t)
		found := p.state()
		cmd := p.start("exec " + guarded(t, "linger"))
		p.receive("corner")
		must(t, syscall.Kill(childOf(t, cmd.Process.Pid), sig))
		if err := inBackground(t, cmd.Wait)(); fmt.Sprint(err) != want || p.state() != found {
			t.Errorf("after %v: %v, and the state %s, want %s and %s", sig, err, p.state(), want, found)
		}
	}
}

func TestAHangUpEndsBothProcesses(t *testing.T) {
	p := openPty(t)
	cmd := p.start("exec " + guarded(t, "count"))
	p.receive("signals:")
	must(t, p.master.Close())
	if err := inBackground(t, cmd.Wait)(); err == nil {
		t.Error("the program did not notice")
	}
}

func TestTheGuardKeepsNoPipeOpen(t *testing.T) {
	p, more := openPty(t), make([]*os.File, 298)
	var readers [4]*os.File
	var writers [4]*os.File
	for i := range readers {
		var err error
		readers[i], writers[i], err = os.Pipe()
		must(t, err)
	}
	more[0], more[297] = writers[2], writers[3]
	self, err := os.Executable()
	must(t, err)
	cmd := exec.Command(self, appFlag, "guard", "close-files")
	cmd.Stdin, cmd.Stdout, cmd.Stderr, cmd.ExtraFiles = p.slave, writers[0], writers[1], more
	cmd.SysProcAttr = &syscall.SysProcAttr{Setsid: true, Setctty: true}
	must(t, cmd.Start())
	defer func() { _, _ = cmd.Process.Kill(), cmd.Wait() }()
	for i, r := range readers {
		must(t, writers[i].Close())
		must(t, r.SetReadDeadline(time.Now().Add(patience)))
		if text, err := io.ReadAll(r); string(text) != "written" || err != nil {
			t.Errorf("pipe %d gave %q and %v", i, text, err)
		}
		must(t, r.Close())
	}
	childOf(t, cmd.Process.Pid)
}

func TestWhenThereIsAGuard(t *testing.T) {
	self, err := os.Executable()
	must(t, err)
	for name, test := range map[string]struct {
		attributes syscall.SysProcAttr
		env        string
		guarded    bool
	}{
		"on a terminal":         {syscall.SysProcAttr{Setsid: true, Setctty: true}, "", true},
		"with a foreign marker": {syscall.SysProcAttr{Setsid: true, Setctty: true}, "CURSES_GUARDED_BY=1 0 1 2 0 1/1", true},
		"turned off":            {syscall.SysProcAttr{Setsid: true, Setctty: true}, "CURSES_GUARD=0", false},
		"with no terminal":      {syscall.SysProcAttr{Setsid: true}, "", false},
		"under a debugger":      {syscall.SysProcAttr{Setsid: true, Setctty: true, Ptrace: true}, "", false},
	} {
		t.Run(name, func(t *testing.T) {
			runtime.LockOSThread() // a traced process obeys only the thread that started it
			defer runtime.UnlockOSThread()
			var out strings.Builder
			cmd := exec.Command(self, appFlag, "guard", "identify")
			cmd.Stdin, cmd.Stdout, cmd.SysProcAttr = openPty(t).slave, &out, &test.attributes
			cmd.Env = append(os.Environ(), "GORACE=atexit_sleep_ms=0", test.env)
			if err := cmd.Start(); err != nil && test.attributes.Ptrace {
				t.Skip("this system allows no debugger:", err)
			} else {
				must(t, err)
			}
			for status := syscall.WaitStatus(0); test.attributes.Ptrace; {
				if _, err := syscall.Wait4(cmd.Process.Pid, &status, 0, nil); err != nil || !status.Stopped() {
					break
				}
				must(t, syscall.PtraceCont(cmd.Process.Pid, 0))
			}
			_ = cmd.Wait() // it fails for the process that has been waited for above
			want := fmt.Sprintf("pid %d parent %d", cmd.Process.Pid, os.Getpid())
			if test.guarded {
				want = fmt.Sprintf("parent %d", cmd.Process.Pid)
			}
			if want += ` ["app" "guard" "identify"] "".`; !strings.Contains(out.String(), want) {
				t.Errorf("the program said %q, want %q", &out, want)
			}
		})
	}
}

func TestTheGuardTakesInTheAnswersThatAreOnTheirWay(t *testing.T) {
	p := openPty(t)
	cmd := p.start("exec " + guarded(t, "crash-adaptive"))
	p.receive("corner")
	p.send("e")
	const cursor, attributes = "\x1b[3;1R", "\x1b[?64;1c"
	questions := regexp.MustCompile(`(\x1b\[(6n|c))+$`).FindString(p.receive("\x1b[c\x1b[6n\x1b[c"))
	p.send("\x1b[>41;379;0c\x1b]11;rgb:0/0/0\x1b\\\x1b[?64;1c\x1b[0n\x1b[<0;5;5m")
	p.send(strings.Repeat(cursor+attributes, 3)) // an inline screen with the mouse can be owed these
	p.send(strings.NewReplacer("\x1b[6n", cursor, da1, attributes).Replace(questions) + "typed ahead")
	if err := inBackground(t, cmd.Wait)(); fmt.Sprint(err) != "exit status 7" {
		t.Error(err)
	}
	modes := p.modes()
	modes.Lflag &^= unix.ICANON
	must(t, unix.IoctlSetTermios(int(p.slave.Fd()), unix.TCSETS, modes))
	if left := p.readLine(); left != "typed ahead" {
		t.Errorf("the shell reads %q", left)
	}
}

func TestTheGuardSendsNothingAfterClose(t *testing.T) {
	var sent [2]string
	for i, options := range []string{"crash", "guard crash"} {
		p := openPty(t)
		p.start(appCommand(t, options) + "; echo prompt >/dev/tty; exec cat")
		p.receive("corner")
		p.send("q")
		_, sent[i], _ = strings.Cut(p.receive("prompt"), "\x1b\\") // where the ending begins
	}
	if sent[0] == "" || strings.TrimSpace(sent[0]) != strings.TrimSpace(sent[1]) {
		t.Errorf("without a guard the ending is %q, and with one %q", sent[0], sent[1])
	}
}

func TestOnlyTheEndOfAFloodOnStandardErrorIsShown(t *testing.T) {
	p := openPty(t)
	p.start("exec " + guarded(t, "crash") + " 2>/dev/tty")
	p.receive("corner")
	p.send("Fq")
	const written, kept = 20_000 * 1000, 16 << 20
	start := p.receive(fmt.Sprintf("[%d earlier bytes of standard error were dropped]\r\n", written-kept))
	must(t, p.slave.Close())
	must(t, p.master.SetReadDeadline(time.Now().Add(6*patience)))
	rest, _ := io.ReadAll(p.master) // it ends with an error when the program has closed the terminal
	_, text, _ := strings.Cut(strings.ReplaceAll(start+string(rest), "\r", ""), "dropped]\n")
	if len(text) != kept || !strings.HasSuffix(text, "\n19999 "+strings.Repeat("x", 993)+"\n") {
		t.Errorf("%d bytes were shown, and they end in %q", len(text), text[max(len(text)-20, 0):])
	}
}

// BenchmarkStart runs a program that does nothing, with a guard and without.
func BenchmarkStart(b *testing.B) {
	self, err := os.Executable()
	must(b, err)
	for _, arguments := range [][]string{{appFlag, "nothing"}, {appFlag, "guard", "nothing"}} {
		b.Run(arguments[1], func(b *testing.B) {
			p := openPty(b)
			for b.Loop() {
				cmd := exec.Command(self, arguments...)
				cmd.Stdin, cmd.SysProcAttr = p.slave, &syscall.SysProcAttr{Setsid: true, Setctty: true}
				must(b, cmd.Run())
			}
		})
	}
}
