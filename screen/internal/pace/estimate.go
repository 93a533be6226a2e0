package pace

import (
	"slices"
	"time"
)

const (
	// firstWindow is how much may be unanswered before anything is known of the link.
	firstWindow = 4096
	// maxWindow is far more than any link holds.
	maxWindow = 1 << 30

	// leastQueue is how long a frame may have to wait behind others, besides a quarter of the round trip.
	// Without some queue, the link would stand idle whenever an answer is late.
	leastQueue = 60 * time.Millisecond
	// hiccup is how much longer than that an answer may take on a link that has kept up so far.
	hiccup = 100 * time.Millisecond
	// maxJitter is the most by which round trips on an empty link are believed to vary.
	maxJitter = 300 * time.Millisecond
	// viewerLag is how much later than the first viewer of a terminal a second may answer.
	viewerLag = 150 * time.Millisecond
	// memory is for how long a link counts as congested after a late answer.
	memory = time.Second
)

// An estimate is what the answers have shown of a link.
//
// An answer that took the time T, to a question that had B bytes unanswered before it, shows that the link
// carries at least B/T bytes a second, and just that if it was never idle. The window is what it carries at that
// rate in the target time, which is a round trip on the empty link and a short queue.
type estimate struct {
	window int // how many bytes may be unanswered

	answered    bool
	shared      bool            // the terminal has several viewers
	least       time.Duration   // the shortest round trip lately
	empty       []time.Duration // the last few round trips on the empty link, whose spread is the jitter
	emptyRoom   [6]time.Duration
	congestedAt time.Time // when an answer last came after the target time
}

// roundTrip returns how long an answer may take on the empty link.
func (e *estimate) roundTrip() time.Duration {
	most := e.least
	if e.shared {
		most += viewerLag
	}
	for _, took := range e.empty {
		most = max(most, took)
	}
	return min(most, e.least+maxJitter)
}

func (e *estimate) queue() time.Duration { return leastQueue + e.least/4 }

func (e *estimate) target() time.Duration { return e.roundTrip() + e.queue() }

// rate returns how many bytes a second the link is known to carry.
func (e *estimate) rate() float64 { return float64(e.window) / e.target().Seconds() }

func (e *estimate) congested(now time.Time) bool { return now.Sub(e.congestedAt) < memory }

// addRoundTrip takes the time that an answer took.
func (e *estimate) addRoundTrip(took time.Duration, onEmptyLink bool) {
	if !e.answered || took < e.least {
		e.answered, e.least = true, took
	}
	if onEmptyLink {
		e.empty = append(append(e.emptyRoom[:0], e.empty[max(len(e.empty)+1-len(e.emptyRoom), 0):]...), took)
		e.least = slices.Min(e.empty) // this lets it rise, as it must when the route changes
	}
}

// addLoad takes the time that an answer took behind so many bytes. skipping says that frames are being skipped.
func (e *estimate) addLoad(behind int, took time.Duration, now time.Time, skipping bool) {
	target := e.target()
	fitting := int(min(float64(behind)*float64(target)/float64(took), maxWindow))
	switch {
	case took > target+hiccup, took > target && skipping:
		e.window, e.congestedAt = max(fitting, leastSpacing), now
	case took < target-e.queue()/2 && !e.congested(now):
		e.window = min(max(e.window, fitting, 2*behind), maxWindow) // there is no queue, so try for much more
	default:
		e.window = max(e.window, fitting)
	}
}
