package terminfo

import (
	"io"
	"time"
)

// Output is bytes for a terminal, and the places where the sender must wait. The zero value is empty.
type Output struct {
	Bytes  []byte
	Pauses []Pause // in order
}

// A Pause is a delay that pad characters cannot provide.
type Pause struct {
	At  int // how many of the bytes go before it
	For time.Duration
}

// maxKeptOutput is the storage that an Output keeps however little is used.
const maxKeptOutput = 4 << 20

// WriteTo sends the bytes in one Write, or one for each stretch between pauses, and none if there
// are no bytes. It empties o, even on an error, and keeps its storage, unless that is
// megabytes of which little was used.
func (o *Output) WriteTo(w io.Writer) (int64, error) {
	bytes, pauses := o.Bytes, o.Pauses
	o.Bytes, o.Pauses = bytes[:0], pauses[:0]
	if cap(bytes) > maxKeptOutput && len(bytes) < cap(bytes)/8 {
		o.Bytes = nil
	}
	sent := 0
	for _, p := range pauses {
		n, err := writeAll(w, bytes[sent:min(max(p.At, sent), len(bytes))])
		if sent += n; err != nil {
			return int64(sent), err
		}
		time.Sleep(p.For)
	}
	n, err := writeAll(w, bytes[sent:])
	return int64(sent + n), err
}

func writeAll(w io.Writer, p []byte) (int, error) {
	if len(p) == 0 {
		return 0, nil
	}
	n, err := w.Write(p)
	if err == nil && n < len(p) {
		err = io.ErrShortWrite
	}
	return n, err
}
