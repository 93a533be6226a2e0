package terminfo

import (
	"cmp"
	"math"
	"time"

	"github.com/curses/curses/internal/tparm"
)

const (
	// bitsPerCharacter is what ncurses assumes, and so what entries' delays were tried with.
	bitsPerCharacter = 9
	// maxPadding bounds the pad characters of one expansion. A delay that needs more is a pause.
	maxPadding = 1 << 16
	// usualBaud prices a pause on a line of unknown speed. It is what terminals that need pauses mostly ran at.
	usualBaud = 9600
)

// A line is what decides how delays are sent.
type line struct {
	baud     int64 // 0 if unknown
	pad      byte
	noPad    bool // npc
	ordinary bool // whether delays that are not mandatory are sent
}

func newLine(e *Entry, baud int) line {
	l := line{baud: int64(min(max(baud, 0), math.MaxInt32)), noPad: e.Flag("npc")}
	if pad, _ := e.Str("pad"); pad != "" {
		l.pad = pad[0]
	}
	slowest, _ := e.Num("pb")
	l.ordinary = !e.Flag("xon") && baud > 0 && baud >= slowest
	return l
}

// charactersDuring returns how many characters the line carries in so many tenths of a millisecond, rounded up.
func (l *line) charactersDuring(tenths int) int {
	const divisor = bitsPerCharacter * 10_000
	return int(min((int64(tenths)*cmp.Or(l.baud, usualBaud)+divisor-1)/divisor, math.MaxInt32/2))
}

// A padder sends the delays of one expansion.
type padder struct {
	line  *line
	out   *Output
	lines int
	alert bool

	tenthsSent, padSent int
}

func (p *padder) append(dst []byte, d tparm.Delay) []byte {
	l := p.line
	if wanted := p.alert || d.Mandatory || l.ordinary; !wanted {
		return dst
	}
	tenths := min(d.Tenths(p.lines), tparm.MaxDelay-p.tenthsSent)
	p.tenthsSent += tenths
	ms := int64(tenths / 10)
	count := ms * l.baud / (bitsPerCharacter * 1000)
	switch {
	case ms == 0:
	case l.noPad || l.baud == 0 || count > int64(maxPadding-p.padSent):
		p.out.Pauses = append(p.out.Pauses, Pause{At: len(dst), For: time.Duration(ms) * time.Millisecond})
	default:
		p.padSent += int(count)
		for range count {
			dst = append(dst, l.pad)
		}
	}
	return dst
}
