package main

import (
	"bytes"
	"context"
	"io"
)

// A chunk is the result of one Read. The last has an error, usually io.EOF.
type chunk struct {
	data []byte
	err  error
}

// readChunks reads in the background, so that a silent pipe never holds up the keys.
func readChunks(ctx context.Context, src io.Reader) <-chan chunk {
	chunks := make(chan chunk)
	go func() {
		buf := make([]byte, 256<<10)
		for err := error(nil); err == nil; {
			var n int
			n, err = src.Read(buf)
			select {
			case chunks <- chunk{bytes.Clone(buf[:n]), err}:
			case <-ctx.Done():
				return
			}
		}
	}()
	return chunks
}
