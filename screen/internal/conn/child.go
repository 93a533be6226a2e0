package conn

import (
	"io"
	"os"
	"os/exec"
)

// Attach makes the terminal the standard files that cmd lacks. It returns those that it opened.
func (c *Conn) Attach(cmd *exec.Cmd) (opened Files, err error) {
	if cmd.Stdin == nil && c.inTTY != nil {
		in, err := c.inTTY.ChildFile()
		if err != nil {
			return nil, err
		}
		cmd.Stdin, opened = in, append(opened, in)
	}
	// The wrapper keeps exec from passing a file's descriptor on, which would turn off the file's deadlines.
	// Being a pointer, it also lets exec see that Stdout and Stderr are one, and so write to them by turns.
	var out io.Writer = &struct{ io.Writer }{c.out}
	if c.outTTY != nil {
		file, err := c.outTTY.ChildFile()
		if err != nil {
			opened.Close()
			return nil, err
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

// Files are the terminal as a child process has it.
type Files []*os.File

// Close closes this process's copies.
func (files Files) Close() {
	for _, f := range files {
		_ = f.Close() // this process has written nothing to it
	}
}
