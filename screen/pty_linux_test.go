package screen_test

import (
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"strings"
	"syscall"
	"testing"
	"time"

	"golang.org/x/sys/unix"

	"github.com/curses/curses/input"
	"github.com/curses/curses/internal/testing/testenv"
	"github.com/curses/curses/screen"
)

// A pty is a real pseudo-terminal. Its slave is in blocking mode, as one from a shell is.
type pty struct {
	t             testing.TB
	master, slave *os.File
}

func openPty(t testing.TB) *pty {
	fd, err := unix.Open("/dev/ptmx", unix.O_RDWR|unix.O_NOCTTY|unix.O_NONBLOCK|unix.O_CLOEXEC, 0)
	if err != nil {
		testenv.Missing(t, "/dev/ptmx")
	}
	must(t, unix.IoctlSetPointerInt(fd, unix.TIOCSPTLCK, 0))
	n, err := unix.IoctlGetUint32(fd, unix.TIOCGPTN)
	must(t, err)
	slave, err := unix.Open(fmt.Sprint("/dev/pts/", n), unix.O_RDWR|unix.O_NOCTTY|unix.O_CLOEXEC, 0)
	must(t, err)
	p := &pty{t, os.NewFile(uintptr(fd), "master"), os.NewFile(uintptr(slave), "slave")}
	t.Cleanup(func() { _, _ = p.master.Close(), p.slave.Close() })
	return p
}

func (p *pty) screen(cfg screen.Config) *screen.Screen {
	cfg.In, cfg.Out = p.slave, p.slave
	return open(p.t, cfg)
}

// state is the terminal's modes and the flags of the caller's descriptor.
func (p *pty) state() string {
	flags, err := unix.FcntlInt(p.slave.Fd(), unix.F_GETFL, 0)
	must(p.t, err)
	return fmt.Sprintf("%+v nonblocking:%v", *p.modes(), flags&unix.O_NONBLOCK != 0)
}

func (p *pty) send(text string) {
	_, err := p.master.WriteString(text)
	must(p.t, err)
}

// receive reads what the terminal is sent until that holds text.
func (p *pty) receive(text string) (sent string) {
	p.t.Helper()
	must(p.t, p.master.SetReadDeadline(time.Now().Add(patience)))
	for buffer := make([]byte, 4096); !strings.Contains(sent, text); {
		n, err := p.master.Read(buffer)
		if sent += string(buffer[:n]); err != nil {
			p.t.Fatalf("%v before %q came in %q", err, text, sent)
		}
	}
	return sent
}

// readLine reads as the next owner of the terminal.
func (p *pty) readLine() string {
	buffer := make([]byte, 100)
	must(p.t, inBackground(p.t, func() error {
		n, err := p.slave.Read(buffer)
		buffer = buffer[:n]
		return err
	})())
	return string(buffer)
}

// start runs a shell command with the pty as its controlling terminal, and with more descriptors from 3 on.
func (p *pty) start(command string, more ...*os.File) *exec.Cmd {
	cmd := exec.Command("sh", "-c", "export TERM=xterm; "+command)
	cmd.Stdin, cmd.Stdout, cmd.ExtraFiles = p.slave, new(strings.Builder), more
	cmd.SysProcAttr = &syscall.SysProcAttr{Setsid: true, Setctty: true}
	must(p.t, cmd.Start())
	p.t.Cleanup(func() { _, _ = cmd.Process.Kill(), cmd.Wait() })
	return cmd
}

// startApp runs the program after a prefix of shell commands, and waits for its first frame.
func (p *pty) startApp(prefix string) *exec.Cmd {
	cmd := p.start(prefix + "exec " + appCommand(p.t, ""))
	p.receive("corner")
	return cmd
}

func (p *pty) modes() *unix.Termios {
	modes, err := unix.IoctlGetTermios(int(p.slave.Fd()), unix.TCGETS)
	must(p.t, err)
	return modes
}

// clog stops the terminal's output in a way that, unlike Ctrl-S, a screen does not lift.
func (p *pty) clog() { must(p.t, unix.IoctlSetInt(int(p.slave.Fd()), unix.TCXONC, unix.TCOOFF)) }

func descriptors(t *testing.T) int {
	entries, err := os.ReadDir("/proc/self/fd")
	must(t, err)
	return len(entries)
}

func TestCloseLeavesNothingBehind(t *testing.T) {
	p := openPty(t)
	found, before := p.state(), descriptors(t)
	if _, err := screen.New(screen.Config{Term: "vt100", Capabilities: "hc", In: p.slave, Out: p.slave}); err == nil || p.state() != found {
		t.Errorf("error %v, state %s", err, p.state())
	}
	scr := p.screen(screen.Config{})
	if state := p.state(); state == found || !strings.HasSuffix(state, "nonblocking:false") {
		t.Errorf("while open the state is %s", state)
	}
	pending := inBackground(t, func() error { _, err := read(scr); return err })
	must(t, errors.Join(scr.Refresh(), scr.Close()))
	if err := pending(); !errors.Is(err, screen.ErrClosed) || p.state() != found {
		t.Errorf("error %v; state %s, want %s", err, p.state(), found)
	}
	expectNoGoroutines(t)
	if after := descriptors(t); after > before {
		t.Errorf("%d descriptors, and %d before", after, before)
	}
}

func TestNotOneKeyIsStolenOrFlushed(t *testing.T) {
	p := openPty(t)
	p.send("a\rb")
	p.receive("b") // the echo shows that the keys are in the terminal's queue
	scr := p.screen(screen.Config{})
	expectKeys(t, scr, 'a', input.KEY_ENTER, 'b')
	for range 100 {
		must(t, scr.Suspend())
		p.send("child\r")
		if line := p.readLine(); line != "child\n" {
			t.Fatalf("the child read %q", line)
		}
		must(t, scr.Resume())
		p.receive("\x1b[?1049h")
		p.send("\n")
		expectKeys(t, scr, input.Ctrl|'j')
	}
	must(t, scr.Suspend())
	p.send("shell\r")
	p.receive("shell")
	must(t, scr.Close())
	if line := p.readLine(); line != "shell\n" {
		t.Errorf("the shell read %q", line)
	}
}

func TestSignalKeysAreKeysOnAnotherTTY(t *testing.T) {
	p := openPty(t)
	scr := p.screen(screen.Config{})
	p.send("\x03\x1a\x1cq")
	expectKeys(t, scr, input.Ctrl|'c', input.Ctrl|'z', input.Ctrl|'\\', 'q')
}

func TestSizeAndSpeedComeFromTheTTY(t *testing.T) {
	p := openPty(t)
	p.stty("9600")
	scr := p.screen(screen.Config{Env: []string{"TERM=vt100", "LINES=5", "COLUMNS=7"}, Capabilities: `smkx=<$<15/>\n>`})
	expectSize(t, scr, 5, 7)
	must(t, scr.Refresh())
	p.receive("<" + strings.Repeat("\x00", 16) + "\n>")

	p.stty("rows", "30", "cols", "90")
	scr.Resize(0, 0)
	expectKeys(t, scr, input.KEY_RESIZE)
	expectSize(t, scr, 30, 90)
}

func TestALargeFrameArrivesWhole(t *testing.T) {
	p := openPty(t)
	scr := p.screen(screen.Config{Lines: 300, Cols: 400})
	scr.Root().Print(strings.Repeat("0123456789~", 10000) + "end")
	refreshed := inBackground(t, scr.Refresh)
	if n := strings.Count(p.receive("end"), "~"); n != 10000 {
		t.Errorf("%d of 10000 marks arrived", n)
	}
	must(t, refreshed())
}

// The frame is so much more than the pty holds that Close must wait longer than it would for a stalled one.
func TestCloseWaitsForASlowTTY(t *testing.T) {
	t.Parallel()
	const bytesASecond = 2400
	p := openPty(t)
	scr := p.screen(screen.Config{Lines: 120, Cols: 400})
	scr.Root().Print(strings.Repeat("0123456789", 4400) + "end")
	refreshed := inBackground(t, scr.Refresh)
	sent, closed := p.receive("0123"), make(chan error, 1)
	go func() { closed <- scr.Close() }()
	began, buffer := time.Now(), make([]byte, bytesASecond/10)
	for taken := 0; len(closed) == 0 && !strings.Contains(sent, "?1049l"); {
		time.Sleep(time.Duration(taken)*time.Second/bytesASecond - time.Since(began))
		n, err := p.master.Read(buffer)
		must(t, err)
		sent, taken = sent+string(buffer[:n]), taken+n
	}
	must(t, errors.Join(<-closed, refreshed()))
	if !strings.Contains(sent, "?1049l") {
		sent += p.receive("49l")
	}
	if n := strings.Count(sent, "5"); n < 4400 || !strings.Contains(sent, "end") {
		t.Errorf("%d of 4400 marks arrived", n)
	}
}

func (p *pty) stty(args ...string) {
	cmd := exec.Command(testenv.Tool(p.t, "stty"), args...)
	cmd.Stdin = p.slave
	must(p.t, cmd.Run())
}

func TestRefreshSetsTheModesThatAnotherProcessHasReset(t *testing.T) {
	for _, change := range []string{"sane", "icanon", "echo", "icrnl", "opost"} {
		p := openPty(t)
		found := p.state()
		scr := p.screen(screen.Config{})
		set := p.state()
		scr.Root().Print("text")
		must(t, scr.Refresh())
		p.receive("text")
		p.stty(change)
		must(t, scr.Refresh())
		if p.state() != set {
			t.Errorf("after stty %s the state is %s, want %s", change, p.state(), set)
		}
		p.receive("text") // over any echo
		p.send("k")
		expectKeys(t, scr, 'k')
		if allocs := testing.AllocsPerRun(10, func() { must(t, scr.Refresh()) }); allocs != 0 {
			t.Errorf("%v allocations a frame", allocs)
		}
		if must(t, scr.Close()); p.state() != found {
			t.Errorf("after Close the state is %s, want %s", p.state(), found)
		}
	}
}

func TestCloseOnAStalledTTY(t *testing.T) {
	p := openPty(t)
	found := p.state()
	scr := p.screen(screen.Config{Lines: 500, Cols: 1000})
	scr.Root().Print(strings.Repeat("0123456789", 50000)) // more than the pty holds
	stalled := inBackground(t, scr.Refresh)
	p.receive("0123")
	began := time.Now()
	if err := scr.Close(); !errors.Is(err, os.ErrDeadlineExceeded) || p.state() != found {
		t.Errorf("error %v; state %s, want %s", err, p.state(), found)
	}
	if waited := time.Since(began); waited > 25*time.Second {
		t.Errorf("waited %v, as for a stream whose progress cannot be seen", waited)
	}
	if stalled() == nil {
		t.Error("the stalled Refresh reported nothing")
	}
	expectNoGoroutines(t)
}

func TestHangUp(t *testing.T) {
	p := openPty(t)
	scr := p.screen(screen.Config{})
	must(t, p.master.Close())
	if _, err := read(scr); !errors.Is(err, io.EOF) {
		t.Errorf("ReadEvent: %v", err)
	}
	expectNoGoroutines(t)
	if err := scr.Refresh(); !errors.Is(err, syscall.EIO) {
		t.Errorf("Refresh: %v", err)
	}
}

func TestReadsWaitForOneByteAndTheSystemKeepsNoKey(t *testing.T) {
	p := openPty(t)
	p.stty("iexten", "min", "5", "time", "7")
	p.screen(screen.Config{})
	if modes := p.modes(); modes.Cc[unix.VMIN] != 1 || modes.Cc[unix.VTIME] != 0 || modes.Lflag&unix.IEXTEN != 0 {
		t.Errorf("the modes are %+v", modes)
	}
}

// A screen opens a pty's slave afresh, and duplicates the descriptor of any other tty, such as the master.
func TestAChildInheritsNoDescriptor(t *testing.T) {
	p := openPty(t)
	inherited := func() string {
		list, err := exec.Command(testenv.Tool(t, "ls"), "/proc/self/fd").Output()
		must(t, err)
		return string(list)
	}
	before := inherited()
	p.screen(screen.Config{})
	open(t, screen.Config{Out: p.master})
	if after := inherited(); after != before {
		t.Errorf("a child has descriptors %q, and had %q", after, before)
	}
}

func TestRunOnAnotherTTY(t *testing.T) {
	p := openPty(t)
	scr := p.screen(screen.Config{})
	before := descriptors(t)
	ran := inBackground(t, func() error { return scr.Run(exec.Command("sh", "-c", "echo asks; head -n 1 | tr a-z A-Z")) })
	p.receive("asks")
	p.send("answer\r")
	p.receive("ANSWER")
	must(t, ran())
	if after := descriptors(t); after > before {
		t.Errorf("%d descriptors, and %d before", after, before)
	}
}

func TestImagesFollowTheSizeOfACellOnTheTTY(t *testing.T) {
	p := openPty(t)
	setCell := func(width, height uint16) {
		must(t, unix.IoctlSetWinsize(int(p.slave.Fd()), unix.TIOCSWINSZ, &unix.Winsize{Row: 10, Col: 40, Xpixel: 40*width + 3, Ypixel: 10 * height}))
	}
	for env, want := range map[string][2]string{"TERM=foot": {`"1;1;48;48`, `"1;1;72;72`}, "TERM=foot ZELLIJ=0": {"▀", "▀"}} {
		setCell(6, 12)
		out := new(tape)
		scr := open(t, screen.Config{In: p.slave, Out: out, Term: "foot", Env: strings.Fields(env)})
		scr.NewWindow(4, 8, 0, 0).DrawImage(noisyImage(1, 8))
		expectInOrder(t, out.during(t, scr.Refresh), want[0])
		setCell(9, 18)
		scr.Resize(0, 0)
		expectInOrder(t, out.during(t, scr.Refresh), want[1])
		expectNoEvent(t, scr)
		must(t, scr.Close())
	}
}

// A program that passes os.Stdin as its input may be run with that redirected.
func TestAnAdaptiveScreenDoesNotAskATTYWhileItReadsAnotherFile(t *testing.T) {
	in, pipe, err := os.Pipe()
	must(t, err)
	defer in.Close()
	defer pipe.Close()
	p := openPty(t)
	scr := open(t, screen.Config{In: in, Out: p.slave, Adaptive: true})
	scrolling.draw(scr.Root(), 1)
	must(t, scr.Refresh())
	must(t, scr.Close())
	expectNone(t, p.receive("\x1b[?1049l"), askStatus, da1, da2)
}
