package main

import (
	"fmt"
	"math"
	"slices"
	"strings"
)

// isOurs reports whether a player is this library, and not a peer.
func isOurs(name string) bool { return strings.HasPrefix(name, "curses") }

// summarize compares each of our players with each peer, and with the best peer for each trace.
func summarize(title string, names []string, results map[string][]result) {
	peers := slices.DeleteFunc(slices.Clone(names), isOurs)
	for _, name := range names {
		ours := results[name]
		if !isOurs(name) || len(peers) == 0 || len(ours) == 0 {
			continue
		}
		best := slices.Repeat([]result{{bytes: math.Inf(1), micros: math.Inf(1)}}, len(ours))
		for _, peer := range peers {
			compare(title+name, peer, ours, results[peer])
			for i, r := range results[peer] {
				best[i].bytes, best[i].micros = min(best[i].bytes, r.bytes), min(best[i].micros, r.micros)
			}
		}
		compare(title+name, "best", ours, best)
	}
}

func compare(base, peer string, ours, theirs []result) {
	var logBytes, logTime, worstBytes, worstTime, allocs float64
	wrong := 0
	for i, r := range ours {
		b, t := r.bytes/theirs[i].bytes, r.micros/theirs[i].micros
		logBytes, logTime = logBytes+math.Log(b), logTime+math.Log(t)
		worstBytes, worstTime, allocs = max(worstBytes, b), max(worstTime, t), max(allocs, r.allocs)
		wrong += r.wrong
	}
	n := float64(len(ours))
	fmt.Printf("%s/%s: bytes=%.3f worst-bytes=%.3f", base, peer, math.Exp(logBytes/n), worstBytes)
	if *rounds > 0 {
		fmt.Printf(" time=%.3f worst-time=%.3f allocs=%.2f", math.Exp(logTime/n), worstTime, allocs)
	}
	fmt.Printf(" wrong=%d\n", wrong)
}
