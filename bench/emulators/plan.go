package main

import (
	"cmp"
	"errors"
	"fmt"
	"log"
	"slices"
	"strings"
)

// Pixels are slow to compare, so unless -full is given those emulators get one frame in so many of a few traces.
const sampleEvery = 5

var sampleTraces = []string{"dialog", "files", "wide"}

var (
	seedSizes = []size{{6, 20}, {24, 80}, {11, 37}}
	pixelSize = size{8, 40} // Konsole will not be much narrower
)

// plan returns a check for each emulator that the options ask for.
func plan(o *options) ([]*check, error) {
	if o.seeds < 0 || o.first < 0 || o.explain < 0 {
		return nil, errors.New("-seeds, -first and -explain cannot be negative")
	}
	if o.seeds == 0 && len(o.traces) == 0 {
		return nil, errors.New("there is nothing to play: name a trace, or ask for some seeds")
	}
	all := emulators()
	if o.images {
		all = imageEmulators()
	}
	chosen, err := chooseEmulators(all, o.only)
	if err != nil {
		return nil, err
	}
	traces, err := loadTraces(o.traces)
	if err != nil {
		return nil, err
	}
	kinds := strings.Split(o.text, ",")
	for _, kind := range kinds {
		if alphabets[kind] == nil && kind != rightToLeftKind {
			return nil, fmt.Errorf("no kind of text is called %q", kind)
		}
	}
	var checks []*check
	for _, e := range chosen {
		if o.probe && e.mute {
			log.Printf("%s is passed over: its adapter answers no queries", e.name)
			continue
		}
		if o.term != "" {
			e.setups = []setup{{term: o.term, env: e.setups[0].env}}
		}
		checks = append(checks, &check{emulator: e, options: o, work: workFor(e, o, traces, kinds)})
	}
	return checks, nil
}

// workFor returns one emulator's workloads, those of one size together.
func workFor(e emulator, o *options, traces []workload, kinds []string) []workload {
	var work []workload
	byPixels := e.dump == nil
	if e.reorders {
		traces, kinds = nil, []string{rightToLeftKind}
	}
	if byPixels && !o.full {
		for _, w := range traces {
			if slices.Contains(sampleTraces, w.name) {
				w.every = sampleEvery
				work = append(work, w)
			}
		}
	} else {
		work = slices.Clone(traces)
	}
	for seed := o.first; seed < o.first+o.seeds; seed++ {
		kind, size := kinds[seed%len(kinds)], seedSizes[seed%len(seedSizes)]
		if byPixels {
			size = pixelSize
		}
		switch {
		case kind == rightToLeftKind:
			work = append(work, fieldsWorkload(seed, size))
		case e.isWatched() && (kind == "disputed" || kind == "scripts"):
			work = append(work, randomWorkload(seed, "wide", size))
		default:
			work = append(work, randomWorkload(seed, kind, size))
		}
	}
	slices.SortStableFunc(work, func(a, b workload) int {
		return cmp.Or(cmp.Compare(a.cols, b.cols), cmp.Compare(a.lines, b.lines))
	})
	return work
}
