package terminfo

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"strings"
	"time"
)

const (
	defaultColumns = 80
	maxColumns     = 1<<16 - 1 // the most that a tty can report
	// standardTabs is the spacing that terminals start with, and so need not be given.
	standardTabs = 8
	// maxInitFile bounds the file that if or rf names. Those of ncurses are under 200 bytes.
	maxInitFile = 1 << 20
	// programGrace is how long the children of iprog may hold its output open after it ends.
	programGrace = time.Second
)

// Init does what "tput init" does to a terminal cols wide (0: as its entry says), but for the tty's
// modes. It runs the entry's iprog with sh, then writes is1, is2, the margins, the tab stops, the file
// named by if, and is3. Nothing else in this package runs a program or reads a file that an entry
// names, so call it only with an entry that you trust.
//
// If the program or the file fails, the rest is still sent and the error is returned at the end.
func (t *Terminal) Init(ctx context.Context, w io.Writer, cols int) error {
	return t.prepare(ctx, w, cols, "is")
}

// Reset is [Terminal.Init] for a terminal in an unknown state: rs1, rs2, rf and rs3 each take the
// place of their counterpart if they are present.
func (t *Terminal) Reset(ctx context.Context, w io.Writer, cols int) error {
	return t.prepare(ctx, w, cols, "rs")
}

// prepare prefers the capabilities whose names start as prefix does.
func (t *Terminal) prepare(ctx context.Context, w io.Writer, cols int, prefix string) error {
	if cols <= 0 {
		cols, _ = t.entry.Num("cols")
	}
	p := preparer{terminal: t, ctx: ctx, w: w, cols: min(cmp.Or(cols, defaultColumns), maxColumns)}
	programErr := p.runProgram()
	p.send(p.choose(prefix+"1", "is1"))
	p.send(p.choose(prefix+"2", "is2"))
	p.setMargins()
	p.setTabs()
	fileErr := p.sendFile(p.choose(prefix[:1]+"f", "if"))
	p.send(p.choose(prefix+"3", "is3"))
	if err := errors.Join(programErr, fileErr, p.err); err != nil {
		return fmt.Errorf("terminfo: %w", err)
	}
	return nil
}

// A preparer writes step by step, so that ctx can end a slow sequence, and stops at a write error.
type preparer struct {
	terminal *Terminal
	ctx      context.Context
	w        io.Writer
	cols     int
	out      Output
	err      error
}

func (p *preparer) has(name string) bool { return p.terminal.Sequence(name) != nil }

func (p *preparer) choose(preferred, otherwise string) string {
	if p.has(preferred) {
		return preferred
	}
	return otherwise
}

func (p *preparer) send(name string, args ...int) {
	if p.has(name) && p.err == nil {
		p.terminal.Sequence(name).Append(&p.out, 1, args...)
		p.write("")
	}
}

func (p *preparer) write(text string) {
	if p.err = cmp.Or(p.err, p.ctx.Err()); p.err == nil {
		p.out.Bytes = append(p.out.Bytes, text...)
		_, p.err = p.out.WriteTo(p.w)
	}
}

func (p *preparer) toLeftEdge() {
	if p.send("cr"); !p.has("cr") {
		p.write("\r")
	}
}

func (p *preparer) setMargins() {
	last := p.cols - 1
	switch {
	case p.has("mgc"):
		p.send("mgc")
	case p.has("smglr"):
		p.send("smglr", 0, last)
	case p.has("smglp") && p.has("smgrp"):
		p.send("smglp", 0)
		p.send("smgrp", last)
	case p.has("smgl") && p.has("smgr"):
		p.toLeftEdge()
		p.send("smgl")
		if p.send("cuf", last); !p.has("cuf") {
			p.write(strings.Repeat(" ", last))
		}
		p.send("smgr")
		p.toLeftEdge()
	}
}

func (p *preparer) setTabs() {
	spacing, ok := p.terminal.entry.Num("it")
	if !ok || spacing == standardTabs || !p.has("tbc") || !p.has("hts") {
		return
	}
	p.toLeftEdge()
	p.send("tbc")
	if spacing <= 1 {
		return
	}
	for range (p.cols - 1) / spacing {
		p.write(strings.Repeat(" ", spacing))
		p.send("hts")
	}
	p.toLeftEdge()
}

func (p *preparer) sendFile(name string) error {
	path, _ := p.terminal.entry.Str(name)
	if path == "" {
		return nil
	}
	data, err := readRegularFile(path, maxInitFile+1)
	if err != nil {
		return fmt.Errorf("%s: %w", name, err)
	}
	if len(data) > maxInitFile {
		return fmt.Errorf("%s: %s is larger than %d bytes", name, path, maxInitFile)
	}
	p.write(string(data))
	return nil
}

// runProgram uses the shell as ncurses does, since entries give iprog arguments.
func (p *preparer) runProgram() error {
	command, _ := p.terminal.entry.Str("iprog")
	if command == "" {
		return nil
	}
	cmd := exec.CommandContext(p.ctx, "/bin/sh", "-c", command)
	cmd.Stdout, cmd.WaitDelay = p.w, programGrace
	if tty, ok := p.w.(*os.File); ok {
		cmd.Stdin = tty // for stty, and for the terminal's replies
	}
	if err := cmd.Run(); err != nil {
		return fmt.Errorf("iprog %q: %w", excerpt(command), err)
	}
	return nil
}
