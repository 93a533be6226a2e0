package screen_test

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"golang.org/x/sys/unix"
)

func TestASignalEndsAProgramOnAStalledTTY(t *testing.T) {
	t.Parallel()
	p := openPty(t)
	found := p.state()
	cmd := p.startApp("")
	p.clog()
	p.send("k")
	must(t, cmd.Process.Signal(syscall.SIGTERM))
	if err := inBackground(t, cmd.Wait)(); fmt.Sprint(err) != "signal: terminated" || p.state() != found {
		t.Errorf("ended with %v; state %s, want %s", err, p.state(), found)
	}
}

// The key makes the system discard output that the terminal has yet to take.
func TestACtrlZThatCannotStopUsRepaints(t *testing.T) {
	t.Parallel()
	p := openPty(t)
	p.startApp("")
	p.send("\x1a")
	expectInOrder(t, p.receive("corner"), "?1049h", "?1006h", "the app")
}

func TestHangUpUnderNohup(t *testing.T) {
	t.Parallel()
	p := openPty(t)
	cmd := p.startApp("trap '' HUP; ")
	must(t, p.master.Close())
	if err := inBackground(t, cmd.Wait)(); !strings.Contains(fmt.Sprint(cmd.Stdout), "error: EOF") {
		t.Errorf("ended with %v and said %q", err, cmd.Stdout)
	}
}

// The kernel counts each time that a thread has run. Any poll would keep the count from resting.
func TestAnIdleScreenNeverWakes(t *testing.T) {
	t.Parallel()
	p := openPty(t)
	cmd := p.startApp("")
	p.send("\x1b")
	p.receive("KEY_ESC")
	switches := func() (counts []string) {
		threads, _ := filepath.Glob(fmt.Sprintf("/proc/%d/task/*/status", cmd.Process.Pid))
		for _, path := range threads {
			status, _ := os.ReadFile(path)
			counts = append(counts, regexp.MustCompile(`ctxt_switches:.*`).FindAllString(string(status), -1)...)
		}
		return counts
	}
	if switches() == nil {
		t.Skip("this kernel does not count context switches")
	}
	eventually(t, "the program to rest", func() bool {
		before := fmt.Sprint(switches())
		time.Sleep(1500 * time.Millisecond)
		return fmt.Sprint(switches()) == before
	})
}

func TestAFailedStartGivesTheSignalsAndTheTTYBack(t *testing.T) {
	p, second := openPty(t), openPty(t)
	found := p.state()
	cmd := p.start("read go; exec "+appCommand(t, "failed-start"), second.slave, second.master)
	must(t, second.master.Close())
	p.send("\r")
	p.receive("the terminal's modes: input/output error.")
	if p.state() != found {
		t.Errorf("the state is %s, want %s", p.state(), found)
	}
	must(t, cmd.Process.Signal(syscall.SIGTERM))
	if err := inBackground(t, cmd.Wait)(); fmt.Sprint(err) != "signal: terminated" {
		t.Errorf("ended with %v", err)
	}
}

func TestTheControllingTerminalIsOpenedCloseOnExec(t *testing.T) {
	t.Parallel()
	process := fmt.Sprint("/proc/", openPty(t).startApp("").Process.Pid)
	links, _ := filepath.Glob(process + "/fd/*")
	opened := 0
	for _, link := range links {
		if target, _ := os.Readlink(link); target != "/dev/tty" {
			continue
		}
		opened++
		info, err := os.ReadFile(process + "/fdinfo/" + filepath.Base(link))
		must(t, err)
		var position, flags int
		if _, err := fmt.Sscanf(string(info), "pos: %d\nflags: %o", &position, &flags); err != nil || flags&unix.O_CLOEXEC == 0 {
			t.Errorf("%s: %v\n%s", link, err, info)
		}
	}
	if opened == 0 {
		t.Error("the program has not opened /dev/tty")
	}
}

func TestCloseWaitsForTheRestoreThatASignalBeganAndReportsItsError(t *testing.T) {
	t.Parallel()
	p := openPty(t)
	found := p.state()
	cmd := p.start("exec " + appCommand(t, "close-after-signal"))
	p.receive("corner")
	p.clog()
	must(t, cmd.Process.Signal(syscall.SIGTERM))
	err := inBackground(t, cmd.Wait)()
	if said := fmt.Sprint(cmd.Stdout); !strings.Contains(said, "stopped taking its output") || p.state() != found {
		t.Errorf("ended with %v and said %q; state %s, want %s", err, said, p.state(), found)
	}
}

// Each program is caught in Close. After a SIGCONT its watcher of signals waits for Close too, and
// then chooses at random between the fatal signal and the end of the screen, so there are several of those.
func TestAFatalSignalDuringCloseIsRaisedAgain(t *testing.T) {
	t.Parallel()
	ptys := make([]*pty, 8)
	processes, waits := make([]*os.Process, len(ptys)), make([]func() error, len(ptys))
	for i := range ptys {
		ptys[i] = openPty(t)
		cmd := ptys[i].startApp("")
		processes[i], waits[i] = cmd.Process, inBackground(t, cmd.Wait)
	}
	for _, p := range ptys {
		p.clog()
		p.send("q")
	}
	for i, p := range ptys {
		eventually(t, "Close to try lifting a Ctrl-S", func() bool { return p.modes().Iflag&unix.IXON == 0 })
		if i > 0 {
			must(t, processes[i].Signal(syscall.SIGCONT))
			time.Sleep(10 * time.Millisecond)
		}
		must(t, processes[i].Signal(syscall.SIGTERM))
	}
	for i, wait := range waits {
		if err := wait(); fmt.Sprint(err) != "signal: terminated" {
			t.Errorf("program %d ended with %v", i, err)
		}
	}
}

func TestAHangUpWhileStoppedEndsTheInput(t *testing.T) {
	t.Parallel()
	p, said := openPty(t), filepath.Join(t.TempDir(), "said")
	p.start(fmt.Sprintf("exec 2>&0; set -m; trap '' HUP; %s >'%s'; echo stopped >&2; exec sleep 99 >&2", appCommand(t, ""), said))
	pid, err := strconv.Atoi(regexp.MustCompile(`pid (\d+)`).FindStringSubmatch(p.receive("corner"))[1])
	must(t, err)
	app, err := os.FindProcess(pid)
	must(t, err)
	t.Cleanup(func() { _ = app.Kill() })
	p.send("\x1a")
	p.receive("stopped")
	must(t, p.master.Close())
	must(t, app.Signal(syscall.SIGCONT))
	eventually(t, "the program to see the end of its input", func() bool {
		text, _ := os.ReadFile(said)
		return strings.Contains(string(text), "error: EOF")
	})
}

// A loaded machine can delay the signal beyond the time that Resume allows, so one success is enough.
func TestResumeIgnoresALateInterrupt(t *testing.T) {
	t.Parallel()
	var err error
	for range 10 {
		if err = inBackground(t, openPty(t).start("exec "+appCommand(t, "late-interrupt")).Wait)(); err == nil {
			return
		}
	}
	t.Errorf("ended with %v", err)
}

func TestSignalsWriteNothingBeforeTheFirstRefresh(t *testing.T) {
	t.Parallel()
	p := openPty(t)
	p.start(appCommand(t, "resize-before-refresh") + `; printf "status $?." >&0`)
	if sent := p.receive("."); sent != "status 0." {
		t.Errorf("sent %q", sent)
	}
}

// Close is held up by an answer that is due. If the signal did not wait for it, the answer would go to the shell.
func TestAFatalSignalWaitsForAChangeOfHandsThatIsUnderWay(t *testing.T) {
	t.Parallel()
	p := openPty(t)
	cmd := p.start("exec " + appCommand(t, "close-on-click"))
	p.receive("?1006h")
	p.send("\x1b[<0;1;1M")
	p.receive(da1)
	must(t, cmd.Process.Signal(syscall.SIGTERM))
	time.Sleep(100 * time.Millisecond) // for the signal to do harm, if it is going to
	p.send("\x1b[<0;1;1m\x1b[?6c")
	sent := p.receive("?1049l")
	if err := inBackground(t, cmd.Wait)(); fmt.Sprint(err) != "signal: terminated" || strings.Contains(sent, "?6c") {
		t.Errorf("ended with %v, and sent %q", err, sent)
	}
	if p.send("next\n"); p.readLine() != "next\n" {
		t.Error("the report was left for the shell")
	}
}
