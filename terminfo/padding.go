package terminfo

import (
	"math"
	"time"

	"github.com/curses/curses/internal/tparm"
)

const (
	// bitsPerCharacter is what ncurses assumes, and so what entries' delays were tried with.
	bitsPerCharacter = 9
	// maxPadding bounds the pad characters of one expansion. A delay that needs more is a pause.
	maxPadding = 1 << 16
)

// A line is what decides how delays are sent.
type line struct {
	baud     int64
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
	l.ordinary = !e.Flag("xon") && baud >= slowest
	return l
}

// charactersDuring rounds up.
func (l *line) charactersDuring(tenths int) int {
	const divisor = bitsPerCharacter * 10_000
	return int(min((int64(tenths)*l.baud+divisor-1)/divisor, math.MaxInt32/2))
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
	if wanted := p.alert || l.baud > 0 && (d.Mandatory || l.ordinary); !wanted {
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
