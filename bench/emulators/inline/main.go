// Inline logs above an inline screen on real emulators, resizes them at random, and checks their whole history.
// The script beside it runs it.
//
// An adapter reads a request in JSON from each line of its input: Text to write, or Lines and Cols to take.
// It answers with a list of all its rows, from the oldest in its history to the last on its screen.
// Lost or doubled history is always wrong. Stale live rows are, except where docs/inline.md allows them.
package main

import (
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
)

// A setup is an emulator, and what a program knows of it.
type setup struct {
	emulator string
	env      []string
	// disguised is set if the environment does not show that it reflows. A visible cursor may then leave stale rows.
	disguised bool
	// slips is set if its cursor moves down the text when lines below it are rewrapped, which leaves stale rows too.
	slips bool
	// pads is set if it fills a line with blanks up to the cursor, and rewraps those too, which can leave a stale row.
	pads bool
	// joins is set if a resize joins an unfinished line, which the screen started below, to the next. It is given none.
	joins bool
}

var setups = []setup{
	{emulator: "tmux", env: []string{"TERM=tmux-256color"}},
	{emulator: "tmux", env: []string{"TERM=xterm-256color", "TMUX=/tmp/tmux-1000/default,4242,0"}},
	{emulator: "tmux", env: []string{"TERM=vt100"}, disguised: true},
	{emulator: "tmux-3.6", env: []string{"TERM=tmux-256color"}},
	{emulator: "zellij", env: []string{"TERM=xterm-256color", "ZELLIJ=0"}, pads: true},
	{emulator: "zellij", env: []string{"TERM=xterm-kitty", "ZELLIJ=0", "KITTY_WINDOW_ID=1"}, pads: true},
	{emulator: "nvim", env: []string{"TERM=xterm-256color", "NVIM=/run/nvim"}, disguised: true},
	{emulator: "foot", env: []string{"TERM=foot"}, pads: true, joins: true},
	{emulator: "st", env: []string{"TERM=st-256color"}},
	{emulator: "screen", env: []string{"TERM=screen-256color", "STY=4242.pts-0.host"}},
	{emulator: "xterm", env: []string{"TERM=xterm-256color", "XTERM_VERSION=XTerm(379)", "VTE_VERSION=7006"}},
	{emulator: "xterm", env: []string{"TERM=ansi"}},
	{emulator: "libvterm", env: []string{"TERM=xterm-256color"}},
	{emulator: "libvterm", env: []string{"TERM=linux"}},
	{emulator: "xterm.js", env: []string{"TERM=xterm-256color", "TERM_PROGRAM=vscode"}, slips: true},
	{emulator: "xterm.js", env: []string{"TERM=xterm-256color"}, disguised: true, slips: true},
	{emulator: "kitty", env: []string{"TERM=xterm-kitty"}, slips: true},
	{emulator: "vte", env: []string{"TERM=xterm-256color", "VTE_VERSION=7006"}},
	{emulator: "ghostty", env: []string{"TERM=xterm-ghostty"}},
}

func main() {
	adapters := flag.String("adapters", ".", "the folder of the adapters")
	only := flag.String("only", "", "emulators, with commas between")
	first := flag.Int("first", 0, "the first seed")
	seeds := flag.Int("seeds", 12, "how many seeds")
	flag.Parse()
	var total tally
	for _, s := range setups {
		if *only != "" && !slices.Contains(strings.Split(*only, ","), s.emulator) {
			continue
		}
		var t tally
		for seed := *first; seed < *first+*seeds; seed++ {
			if err := play(*adapters, s, seed, &t); err != nil {
				t.wrong++
				fmt.Fprintf(os.Stderr, "%s %v, seed %d: %v\n", s.emulator, s.env, seed, err)
			}
		}
		fmt.Printf("%s %v frames=%d resizes=%d out-of-reach=%d wrong=%d\n", s.emulator, s.env, t.frames, t.resizes, t.outOfReach, t.wrong)
		total.frames, total.wrong = total.frames+t.frames, total.wrong+t.wrong
	}
	if total.wrong > 0 || total.frames == 0 {
		os.Exit(1)
	}
}

// A terminal is a running adapter. As an io.Writer it is a screen's output.
type terminal struct {
	cmd     *exec.Cmd
	input   io.WriteCloser
	answers *json.Decoder
	rows    []string // after the last request
}

type request struct {
	Text        string
	Lines, Cols int
}

func startTerminal(adapters, name string, lines, cols int) (*terminal, error) {
	command := []string{"/usr/bin/python3", filepath.Join(adapters, "adapter.py")}
	switch name {
	case "xterm.js", "ghostty":
		command = []string{"node", filepath.Join(adapters, "adapter.js")}
	case "kitty":
		command = []string{"kitty", "+launch", command[1]}
	}
	cmd := exec.Command(command[0], append(command[1:], name, strconv.Itoa(lines), strconv.Itoa(cols))...)
	cmd.Stderr = os.Stderr
	input, inErr := cmd.StdinPipe()
	output, outErr := cmd.StdoutPipe()
	if err := errors.Join(inErr, outErr); err != nil {
		return nil, err
	}
	return &terminal{cmd: cmd, input: input, answers: json.NewDecoder(output)}, cmd.Start()
}

func (t *terminal) do(r request) error {
	if err := json.NewEncoder(t.input).Encode(r); err != nil {
		return err
	}
	t.rows = nil
	return t.answers.Decode(&t.rows)
}

func (t *terminal) Write(p []byte) (int, error) { return len(p), t.do(request{Text: string(p)}) }

func (t *terminal) stop() {
	t.input.Close()
	_ = t.cmd.Wait() // its rows have been judged, so its status does not matter
}
