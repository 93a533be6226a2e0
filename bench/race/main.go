// Race plays traces through this library and its peers, checks every frame on libvterm,
// and prints bytes and time per frame side by side.
package main

import (
	"flag"
	"fmt"
	"log"
	"maps"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"text/tabwriter"
	"time"

	"github.com/curses/curses/bench/player"
	"github.com/curses/curses/internal/testing/trace"
)

var (
	term    = flag.String("term", "xterm-256color", "terminal type")
	only    = flag.String("players", "", "comma-separated players (default all)")
	changed = flag.Bool("changed", false, "draw only the rows that changed, not the whole frame")
	rounds  = flag.Int("rounds", 5, "timed rounds, of which the fastest counts; 0 skips timing")
	traces  = flag.String("traces", "", "the directory of traces to play if none is named")
	verbose = flag.Bool("v", false, "describe the first wrong frame of each player")
)

type result struct {
	bytes, micros, allocs float64 // per frame
	start                 float64 // microseconds from opening the terminal to the end of the first frame
	wrong                 int     // frames
}

func main() {
	log.SetFlags(0)
	flag.Parse()
	names := slices.Sorted(maps.Keys(player.All))
	if *only != "" {
		names = strings.Split(*only, ",")
	}
	for _, name := range names {
		if player.All[name] == nil {
			log.Fatalf("no player %q", name)
		}
	}
	paths := flag.Args()
	if len(paths) == 0 {
		paths = must(filepath.Glob(filepath.Join(*traces, "*.jsonl.gz")))
	}
	if len(paths) == 0 {
		log.Fatal("usage: race [flags] TRACE...")
	}
	w := tabwriter.NewWriter(os.Stdout, 0, 0, 2, ' ', tabwriter.AlignRight)
	fmt.Fprintln(w, "trace\tplayer\tbytes/frame\tµs/frame\tallocs/frame\tµs to start\twrong frames\t")
	recorded, dense, right := map[string][]result{}, map[string][]result{}, true
	play := func(t *trace.Trace, names []string, results map[string][]result) {
		for i, r := range measure(t, names) {
			results[names[i]] = append(results[names[i]], r)
			right = right && (r.wrong == 0 || !isOurs(names[i]))
			fmt.Fprintf(w, "%s\t%s\t%.1f\t%.1f\t%.1f\t%.0f\t%d/%d\t\n", t.Name, names[i], r.bytes, r.micros, r.allocs, r.start, r.wrong, len(t.Frames))
		}
	}
	for _, path := range paths {
		play(must(trace.Load(path)), names, recorded)
	}
	// ncurses has no 24-bit colour under these entries.
	withRGB := slices.DeleteFunc(slices.Clone(names), func(name string) bool { return name == "ncurses" })
	if flag.NArg() == 0 && strings.HasSuffix(*term, "256color") {
		play(trace.Plasma(), withRGB, dense)
	}
	w.Flush()
	summarize("", names, recorded)
	summarize("plasma: ", withRGB, dense)
	if !right {
		log.Fatal("this library drew wrong frames")
	}
}

// measure interleaves the players' timed rounds, so that a noisy machine slows them alike.
func measure(t *trace.Trace, names []string) []result {
	results := make([]result, len(names))
	for i, name := range names {
		results[i].bytes, results[i].wrong = check(name, t)
	}
	for round := range *rounds {
		for i, name := range names {
			startup, micros, allocs := clock(player.All[name], t)
			if round == 0 || startup < results[i].start {
				results[i].start = startup
			}
			if round == 0 || micros < results[i].micros {
				results[i].micros, results[i].allocs = micros, allocs
			}
		}
	}
	return results
}

func clock(open player.Opener, t *trace.Trace) (startup, micros, allocs float64) {
	out := must(os.OpenFile(os.DevNull, os.O_WRONLY, 0))
	defer out.Close()
	runtime.GC()
	opened := time.Now()
	p := must(open(*term, t, out))
	defer p.Close()
	p.Show(&t.Frames[0], rowsOf(t, 0))
	startup = time.Since(opened).Seconds() * 1e6
	var before, after runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&before)
	start := time.Now()
	for i := 1; i < len(t.Frames); i++ {
		p.Show(&t.Frames[i], rowsOf(t, i))
	}
	elapsed := time.Since(start)
	runtime.ReadMemStats(&after)
	n := float64(len(t.Frames) - 1)
	return startup, elapsed.Seconds() * 1e6 / n, float64(after.Mallocs-before.Mallocs) / n
}

func rowsOf(t *trace.Trace, frame int) []int {
	if *changed {
		return t.Frames[frame].Changed
	}
	return t.Frames[0].Changed
}

func must[T any](v T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return v
}
