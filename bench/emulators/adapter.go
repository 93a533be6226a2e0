package main

import (
	"bufio"
	"fmt"
	"os"
	"os/exec"
	"regexp"
	"strconv"
	"strings"
	"syscall"
	"time"
)

const (
	patience  = 60 * time.Second // for any one answer, on a machine that may be starting ten emulators
	graceTime = 3 * time.Second  // for an adapter to end by itself
)

// An adapter is a running emulator, behind one of the programs in the folder named adapters.
type adapter struct {
	size
	cmd     *exec.Cmd
	input   *os.File // its standard input: what a program writes to the terminal
	answers replies  // its standard output: what the terminal answers
	printer replies  // its descriptor 3: the screens that it prints
}

// replies is the end of a pipe that an adapter writes to.
type replies struct {
	file   *os.File
	buffer *bufio.Reader
}

func newReplies(f *os.File) replies { return replies{f, bufio.NewReader(f)} }

func (r replies) until(end byte) (string, error) {
	if err := r.file.SetReadDeadline(time.Now().Add(patience)); err != nil {
		return "", err
	}
	return r.buffer.ReadString(end)
}

// startAdapter runs a program, with env added to this process's environment.
func startAdapter(program string, s size, env ...string) (*adapter, error) {
	var read, write [3]*os.File // the ends of the pipes for input, answers and the printer
	for i := range read {
		var err error
		if read[i], write[i], err = os.Pipe(); err != nil {
			closeAll(append(read[:i], write[:i]...)...)
			return nil, err
		}
	}
	defer closeAll(read[0], write[1], write[2]) // the adapter has its own copies
	cmd := exec.Command(program, strconv.Itoa(s.lines), strconv.Itoa(s.cols))
	cmd.Stdin, cmd.Stdout, cmd.Stderr, cmd.ExtraFiles = read[0], write[1], os.Stderr, write[2:]
	cmd.Env = append(os.Environ(), env...)
	cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	if err := cmd.Start(); err != nil {
		closeAll(write[0], read[1], read[2])
		return nil, err
	}
	return &adapter{size: s, cmd: cmd, input: write[0], answers: newReplies(read[1]), printer: newReplies(read[2])}, nil
}

func closeAll(files ...*os.File) {
	for _, f := range files {
		f.Close()
	}
}

// stop ends the adapter's input, which should end it, and failing that kills its process group.
func (a *adapter) stop() {
	a.input.Close()
	timer := time.AfterFunc(graceTime, func() { _ = syscall.Kill(-a.cmd.Process.Pid, syscall.SIGKILL) })
	_ = a.cmd.Wait() // its screens have been judged, so its status does not matter
	timer.Stop()
	closeAll(a.answers.file, a.printer.file)
}

func (a *adapter) write(s string) error {
	if err := a.input.SetWriteDeadline(time.Now().Add(patience)); err != nil {
		return err
	}
	_, err := a.input.WriteString(s)
	return err
}

// send writes to the terminal, and returns where its cursor is once it has read all of that.
func (a *adapter) send(s string) (position, error) {
	answers, cursor, err := a.exchange(s)
	if err == nil && answers != "" {
		err = fmt.Errorf("the terminal answered %q, though it was asked nothing", answers)
	}
	return cursor, err
}

var cursorReport = regexp.MustCompile(`\x1b\[(\d+);(\d+)R$`)

// exchange is send for bytes that may hold queries. It returns their answers too.
func (a *adapter) exchange(s string) (answers string, cursor position, err error) {
	if err := a.write(s + "\x1b[6n"); err != nil {
		return "", cursor, err
	}
	for {
		more, err := a.answers.until('R')
		if answers += more; err != nil {
			return "", cursor, fmt.Errorf("waiting for the cursor's position, after %q: %w", answers, err)
		}
		if report := cursorReport.FindStringSubmatch(answers); report != nil {
			return strings.TrimSuffix(answers, report[0]), position{number(report[1]) - 1, number(report[2]) - 1}, nil
		}
	}
}

// dump asks for the screen.
func (a *adapter) dump(request string) (grid, error) {
	if err := a.write(request); err != nil {
		return nil, err
	}
	page, err := a.printer.until('\f')
	if err != nil {
		return nil, fmt.Errorf("waiting for the screen: %w", err)
	}
	return parseDump(page, a.size), nil
}
