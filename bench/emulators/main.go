// Command emulators plays traces and seeded random edits through the library to real terminal
// emulators, and compares what each shows with what was drawn. Start it with the script named run,
// which installs the emulators; README.md describes both.
package main

import (
	"flag"
	"fmt"
	"io"
	"log"
	"os"
	"slices"
	"sync"
)

// options are the command line.
type options struct {
	adapters string // the folder that holds them
	only     string

	term, caps    string
	tabs          bool
	inline, probe bool
	images        bool

	traces       []string
	seeds, first int
	text         string
	full         bool

	corrupt bool
	save    string
	explain int
}

func parseOptions() *options {
	o := new(options)
	flag.StringVar(&o.adapters, "adapters", "adapters", "the `folder` of adapters")
	flag.StringVar(&o.only, "only", "", "the emulators to run, with commas between (default all)")
	flag.StringVar(&o.term, "term", "", "this TERM alone, instead of each emulator's usual ones")
	flag.StringVar(&o.caps, "caps", "", "Config.Capabilities")
	flag.BoolVar(&o.tabs, "tabs", false, "set Config.HardTabs and Config.FullXterm")
	flag.BoolVar(&o.inline, "inline", false, "draw on an inline screen, below a prompt")
	flag.BoolVar(&o.probe, "probe", false, "call Probe first")
	flag.BoolVar(&o.images, "images", false, "play scenes with images, on the emulators that show pixels")
	flag.IntVar(&o.seeds, "seeds", 24, "the number of runs of random edits")
	flag.IntVar(&o.first, "first", 0, "the first seed")
	flag.StringVar(&o.text, "text", "ascii,narrow,wide,disputed,scripts", "the kinds of text that the seeds take in turn; there is rtl too")
	flag.BoolVar(&o.full, "full", false, "give the emulators that are compared by pixels every frame of every trace, and do not stop at 20 wrong ones")
	flag.BoolVar(&o.corrupt, "corrupt", false, "spoil one byte of each workload, to show that this is noticed")
	flag.StringVar(&o.save, "save", "", "a `folder` for the bytes that lead to each wrong frame, and its picture")
	flag.IntVar(&o.explain, "explain", 3, "how many wrong frames to describe for each emulator, shortest first")
	flag.Parse()
	o.traces = flag.Args()
	return o
}

// The exit statuses.
const (
	allRight   = 0
	someWrong  = 1 // a frame was wrong, or an emulator did not answer
	badRequest = 2
)

func main() {
	log.SetFlags(0)
	checks, err := plan(parseOptions())
	if err != nil {
		log.Print(err)
		os.Exit(badRequest)
	}
	var running sync.WaitGroup
	for _, c := range checks {
		running.Go(c.run)
	}
	running.Wait()
	status := allRight
	for _, c := range checks {
		c.report(os.Stdout, os.Stderr)
		if c.failure != nil || len(c.wrong) > 0 {
			status = someWrong
		}
	}
	os.Exit(status)
}

// report writes the counts to out, and describes the shortest wrong frames to details.
func (c *check) report(out, details io.Writer) {
	fmt.Fprintf(out, "%s frames=%d wrong=%d\n", c.emulator.name, c.frames, len(c.wrong))
	if c.failure != nil {
		fmt.Fprintf(out, "%s was cut short: %v\n", c.emulator.name, c.failure)
	}
	slices.SortStableFunc(c.wrong, func(a, b string) int { return len(a) - len(b) })
	for _, description := range c.wrong[:min(len(c.wrong), c.options.explain)] {
		fmt.Fprintln(details, description)
	}
}
