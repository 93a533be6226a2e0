// Widgets plays tview programs on tcell's own screen and on package tcellscreen, checks on libvterm that every
// frame looks the same, and prints bytes and time per frame.
package main

import (
	"bytes"
	"flag"
	"fmt"
	"io"
	"log"
	"os"
	"runtime"
	"strings"
	"syscall"
	"text/tabwriter"
	"time"

	"github.com/curses/curses/bench/vterm"
	"github.com/curses/curses/internal/testing/trace"
)

// A result is for the frames after the first, which carries the set-up.
type result struct {
	bytes  int
	cpu    time.Duration // in user mode, tview's own drawing included
	frames []string      // what libvterm showed, the first frame too
}

func main() {
	log.SetFlags(0)
	rounds := flag.Int("rounds", 5, "timed rounds, of which the fastest counts; 0 skips timing")
	flag.Parse()

	w := tabwriter.NewWriter(os.Stdout, 0, 0, 2, ' ', tabwriter.AlignRight)
	fmt.Fprintln(w, "tview program\tplayer\tbytes/frame\ttcell's bytes ÷ these\tµs/frame\twrong frames\t")
	allWrong := 0
	for _, prog := range programs {
		results, err := measure(&prog, *rounds)
		if err != nil {
			log.Fatalf("%s: %v", prog.name, err)
		}
		n := float64(len(prog.keys))
		for i, r := range results {
			wrong := differences(r.frames, results[0].frames)
			allWrong += wrong
			fmt.Fprintf(w, "%s\t%s\t%.1f\t%.1f\t%.0f\t%d/%d\t\n", prog.name, players[i].name,
				float64(r.bytes)/n, float64(results[0].bytes)/float64(r.bytes), r.cpu.Seconds()*1e6/n, wrong, len(r.frames))
		}
	}
	w.Flush()
	if allWrong > 0 {
		log.Fatal("some frames differ from tcell's")
	}
}

// measure interleaves the players' timed rounds, so that a noisy machine slows them alike.
func measure(prog *program, rounds int) (results []result, err error) {
	results = make([]result, len(players))
	for i, p := range players {
		if results[i], err = record(&p, prog); err != nil {
			return nil, err
		}
	}
	for round := range rounds {
		for i, p := range players {
			cpu, err := clock(&p, prog)
			if err != nil {
				return nil, err
			}
			if round == 0 || cpu < results[i].cpu {
				results[i].cpu = cpu
			}
		}
	}
	return results, nil
}

func record(p *player, prog *program) (r result, err error) {
	vt := vterm.New(lines, cols)
	defer vt.Close()
	var sent bytes.Buffer
	err = p.play(prog, &sent, func(n int) {
		if n > 0 {
			r.bytes += sent.Len()
		}
		vt.Feed(sent.Next(sent.Len()))
		r.frames = append(r.frames, picture(vt))
	})
	return r, err
}

func clock(p *player, prog *program) (cpu time.Duration, err error) {
	var start time.Duration
	err = p.play(prog, io.Discard, func(n int) {
		switch n {
		case 0:
			runtime.GC()
			start = userTime()
		case len(prog.keys):
			cpu = userTime() - start
		}
	})
	return cpu, err
}

func userTime() time.Duration {
	var usage syscall.Rusage
	_ = syscall.Getrusage(syscall.RUSAGE_SELF, &usage) // it fails only on bad arguments
	return time.Duration(usage.Utime.Nano())
}

// picture spells out what an eye can tell apart: a plain space has only a background.
func picture(vt *vterm.Terminal) string {
	var text strings.Builder
	for _, row := range vt.Rows() {
		var last trace.Style
		for _, run := range row {
			for _, r := range run.Text {
				style := run.Style
				if r == ' ' && style.Attr&(trace.Reverse|trace.Underline) == 0 {
					style = trace.Style{FG: trace.Default, BG: style.BG}
				} else if r == ' ' {
					style.Attr &^= trace.Bold | trace.Italic
				}
				if style != last {
					fmt.Fprint(&text, style)
				}
				last = style
				text.WriteRune(r)
			}
		}
		text.WriteByte('\n')
	}
	return text.String()
}

func differences(got, want []string) (n int) {
	for i := range got {
		if got[i] != want[i] {
			n++
		}
	}
	return n
}
