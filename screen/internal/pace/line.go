package pace

import "time"

// bitsPerByte is what a byte takes on a serial line, with its start and stop bits.
const bitsPerByte = 10

// A line is a link whose speed is known, so that no question is needed.
type line struct {
	baud   int       // 0 if the speed is not known
	freeAt time.Time // when all that was written will have gone
}

func (l *line) add(bytes int, now time.Time) {
	if l.baud > 0 {
		l.freeAt = later(l.freeAt, now).Add(time.Duration(bytes) * bitsPerByte * time.Second / time.Duration(l.baud))
	}
}

// roomAt returns when the next frame may be written.
func (l *line) roomAt() time.Time { return l.freeAt.Add(-leastQueue) }
