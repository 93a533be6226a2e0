package main

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"strings"
)

// maxInput is the most bytes that are read, since all are kept.
const maxInput = 1 << 30

// A batch is the lines that one Read has completed. The last has an error, usually io.EOF.
type batch struct {
	lines []string
	err   error
}

// readLines reads in the background, so that a silent pipe never holds up the keys. It drops empty lines.
func readLines(ctx context.Context, src io.Reader) <-chan batch {
	batches := make(chan batch)
	go func() {
		var unfinished []byte
		buffer, total := make([]byte, 64<<10), 0
		for err := error(nil); err == nil; {
			var n int
			n, err = src.Read(buffer)
			if total += n; total > maxInput {
				err = fmt.Errorf("the input is longer than %d MB", maxInput>>20)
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
