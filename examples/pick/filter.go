package main

import (
	"slices"
	"strings"
)

// linesPerStep is how many lines are searched between two looks at the keyboard.
const linesPerStep = 10_000

// A filter finds the lines that hold some words, a few at a time.
type filter struct {
	lines    []string
	words    []string // in small letters
	matches  []int    // among the first lines, those that have been searched
	searched int
}

// setQuery starts the search again if the words have changed, and reports whether they have.
func (f *filter) setQuery(query string) bool {
	words := strings.Fields(strings.ToLower(query))
	if slices.Equal(words, f.words) {
		return false
	}
	f.words, f.matches, f.searched = words, f.matches[:0], 0
	return true
}

func (f *filter) done() bool { return f.searched == len(f.lines) }

func (f *filter) step() {
	for end := min(f.searched+linesPerStep, len(f.lines)); f.searched < end; f.searched++ {
		line := strings.ToLower(f.lines[f.searched])
		if !slices.ContainsFunc(f.words, func(word string) bool { return !strings.Contains(line, word) }) {
			f.matches = append(f.matches, f.searched)
		}
	}
}
