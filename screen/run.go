package screen

import (
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
)

// Run hands the terminal to a command, such as an editor or a shell, waits for it to end, and then takes the
// terminal again and repaints. It is [Screen.Suspend], cmd.Run and [Screen.Resume] in one call, except that
// a screen that was suspended already stays so.
//
// Those of the command's Stdin, Stdout and Stderr that are nil become the terminal, even if the process's own
// are pipes. If the terminal is a stream and not a tty, the command writes to it but gets no input from it.
//
// The error is that of cmd.Run, such as an *exec.ExitError, joined with any of the screen's own.
func (s *Screen) Run(cmd *exec.Cmd) error {
	if cmd == nil {
		return errors.New("screen: Run needs a command, and was given nil")
	}
	var wasSuspended bool
	if err := s.whileOpen(func() error { wasSuspended = s.life.suspended; return cmd.Err }); err != nil {
		return err // a program that was not found is not worth leaving the screen for
	}
	files, err := s.port.connect(cmd)
	defer closeAll(files)
	if err != nil {
		return fmt.Errorf("screen: opening the terminal for %s: %w", cmd.Path, err)
	}
	if err = s.Suspend(); err == nil {
		err = cmd.Run()
	}
	if wasSuspended {
		return err
	}
	if resumeErr := s.Resume(); resumeErr != nil {
		return errors.Join(err, resumeErr)
	}
	return err
}

// connect makes the terminal the standard files that cmd lacks. It returns those that it opened, even on an error.
func (p *port) connect(cmd *exec.Cmd) (opened []*os.File, err error) {
	if cmd.Stdin == nil && p.inTTY != nil {
		in, err := p.inTTY.ChildFile()
		if err != nil {
			return opened, err
		}
		cmd.Stdin, opened = in, append(opened, in)
	}
	// The wrapper keeps exec from passing a file's descriptor on, which would turn off the file's deadlines.
	// Being a pointer, it also lets exec see that Stdout and Stderr are one, and so write to them by turns.
	var out io.Writer = &struct{ io.Writer }{p.out}
	if p.outTTY != nil {
		file, err := p.outTTY.ChildFile()
		if err != nil {
			return opened, err
		}
		out, opened = file, append(opened, file)
	}
	if cmd.Stdout == nil {
		cmd.Stdout = out
	}
	if cmd.Stderr == nil {
		cmd.Stderr = out
	}
	return opened, nil
}

func closeAll(files []*os.File) {
	for _, f := range files {
		_ = f.Close() // this process has written nothing to it
	}
}
