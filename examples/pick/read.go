package main

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"strings"
)

const (
	// maxMemory is how much memory the lines may take, since all are kept.
	maxMemory = 1 << 30
	// lineOverhead is what a line takes besides its text: a string's header, and a place among the matches.
	lineOverhead = 24
)

// A batch is the lines that one Read has completed. The last has an error, usually io.EOF.
type batch struct {
	lines []string
	err   error
}

// readLines reads in the background, so that a silent pipe never holds up the keys. It drops empty lines,
// and fails when the others take more than limit bytes of memory.
func readLines(ctx context.Context, src io.Reader, limit int) <-chan batch {
	batches := make(chan batch)
	go func() {
		var unfinished []byte
		buffer, total := make([]byte, 64<<10), 0
		for err := error(nil); err == nil; {
			var n int
			n, err = src.Read(buffer)
			if total += n + lineOverhead*bytes.Count(buffer[:n], []byte("\n")); total > limit {
				err = fmt.Errorf("the input needs more than %d MB of memory", limit>>20)
			}
			end := bytes.LastIndexByte(buffer[:n], '\n') + 1
			if err != nil {
				end = n
			}
			next := batch{err: err}
			if end > 0 || err != nil {
				next.lines, unfinished = splitLines(string(append(unfinished, buffer[:end]...))), nil
			}
			unfinished = append(unfinished, buffer[end:n]...)
			select {
			case batches <- next:
			case <-ctx.Done():
				return
			}
		}
	}()
	return batches
}

func splitLines(text string) (lines []string) {
	for line := range strings.Lines(text) {
		if line = strings.TrimRight(line, "\r\n"); line != "" {
			lines = append(lines, line)
		}
	}
	return lines
}
