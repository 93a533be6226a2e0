package pace

import (
	"bytes"
	"time"

	"github.com/curses/curses/internal/dialect"
	"github.com/curses/curses/terminfo"
)

const (
	// leastSpacing is the fewest bytes between two questions. A question has four, so they cost at most 1.25%.
	leastSpacing = 320
	// mostSpacing is how far apart questions are on a fast link. Should the link become slow, they are still close
	// enough for that to be told from silence.
	mostSpacing = 1536
	// spacingTime is how far apart they are on the links between.
	spacingTime = 100 * time.Millisecond
	// maxQuestionsInWrite spaces them further in a write of megabytes.
	maxQuestionsInWrite = 1024

	// A program is quiet, and nothing is asked, while it stays within quietBurst bytes of quietRate bytes a second.
	quietRate  = 960
	quietBurst = 1024
	// busyTime is how long after its last question a program counts as busy.
	busyTime = time.Second
)

// asking is where questions stand in the output.
type asking struct {
	unasked   int // bytes since the last question, less those that a link of quietRate would have carried by now
	lastWrite time.Time
	lastAsked time.Time
	inserted  []insertion // in the write under way
}

// An insertion is a question, and its offset in the output as it was without any.
type insertion struct {
	at    int
	query dialect.Query
}

// AddQuestions puts questions into output that is about to be written. Only the first splittable bytes are known to
// be plain drawing, so after those a question can only come at the end. listening is false while answers would not
// be read. The caller writes the bytes and then calls Wrote.
func (p *Pacer) AddQuestions(out *terminfo.Output, splittable int, listening bool, now time.Time) {
	p.mu.Lock()
	defer p.mu.Unlock()
	a, size := &p.asking, len(out.Bytes)
	a.inserted = a.inserted[:0]
	if p.silent {
		p.line.add(size, now)
	}
	if !p.asks || size == 0 || p.silent && !listening {
		return
	}
	a.unasked = max(a.unasked-int(min(now.Sub(a.lastWrite), time.Hour).Seconds()*quietRate), 0)
	a.lastWrite = now
	if now.Sub(a.lastAsked) > busyTime && a.unasked+size < quietBurst {
		a.unasked += size
		return
	}
	if len(out.Pauses) > 0 {
		splittable = 0
	}
	for done := 0; done < size; {
		next := done + max(p.spacing(size)-a.unasked, 0)
		if next > size {
			a.unasked += size - done
			break
		}
		wanted := next
		if next = boundary(out.Bytes[:splittable], next); next < 0 {
			next = size
		}
		// An image has no room for a question. If none went before it, a slow link would pass for a silent terminal.
		if next-wanted > mostSpacing && p.owed.len() == 0 && !p.silent {
			if early := boundary(out.Bytes[:min(wanted, splittable)], done+1); early >= 0 {
				next = early
			}
		}
		a.inserted = append(a.inserted, insertion{next, p.ask(a.unasked+next-done, now)})
		a.unasked, a.lastAsked, done = 0, now, next
	}
	out.Bytes = insert(out.Bytes, a.inserted)
}

// spacing returns how many bytes go before the next question, in a write of the given size.
func (p *Pacer) spacing(size int) int {
	spacing := mostSpacing
	switch {
	case p.silent:
	case p.owed.len() == 0:
		return leastSpacing // so that the answer shows the round trip on the empty link
	case p.link.answered:
		spacing = min(max(int(p.link.rate()*spacingTime.Seconds()), leastSpacing), mostSpacing)
	case p.inFlight < firstWindow:
		spacing = leastSpacing
	}
	return max(spacing, size/maxQuestionsInWrite)
}

// ask records a question that follows so many bytes, and returns its kind.
func (p *Pacer) ask(size int, now time.Time) dialect.Query {
	kind := dialect.Status
	if p.askedFallback = !p.answersStatus && (p.answersFallback || !p.askedFallback); p.askedFallback {
		kind = dialect.Attributes
	}
	if p.silent {
		return kind // any answer will do to end the silence
	}
	p.inFlight += size
	q := question{at: now, size: size, behind: p.inFlight, isFallback: p.askedFallback}
	if p.owed.len() == 0 && !p.miscounted {
		p.emptiedAt, q.onEmptyLink = now, size <= 2*leastSpacing
	}
	q.isCheckpoint = p.checkpoint != dialect.Status && p.answersStatus && p.owed.index(isCheckpoint) < 0 && now.Sub(p.checkedAt) >= checkpointInterval
	p.owed.push(q)
	if !q.isCheckpoint {
		return kind
	}
	p.checkpoints, p.viewers, p.copies = 1, p.copies, 1
	return p.checkpoint
}

// AppendCheckpoint appends the question of a verdict that says AskAgain. If the owed answers were only lost, its
// answer lets the frames go on. The caller writes the bytes and then calls Wrote.
func (p *Pacer) AppendCheckpoint(out *terminfo.Output, now time.Time) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.owed.push(question{at: now, isCheckpoint: true})
	p.checkpoints, p.viewers, p.copies = p.checkpoints+1, p.copies, 1
	p.askedAgain, p.asking.inserted = now, p.asking.inserted[:0]
	out.Bytes = append(out.Bytes, p.checkpoint.Sequence()...)
}

// Wrote ends a write of which n bytes went out, and returns how many of those were not questions of AddQuestions'.
func (p *Pacer) Wrote(n int, failed bool) int {
	p.mu.Lock()
	defer p.mu.Unlock()
	if failed && p.owed.len() > 0 {
		p.forget()
		p.miscounted = true
	}
	for _, q := range p.asking.inserted {
		n -= min(max(n-q.at, 0), len(q.query.Sequence()))
	}
	p.asking.inserted = p.asking.inserted[:0]
	return n
}

// boundary returns the first offset from the given one on at which a question can stand in drawing, or -1. That is
// after a line feed, or before a control sequence that does not repeat the character before it.
func boundary(drawing []byte, from int) int {
	for i := max(from, 1); i < len(drawing); i++ {
		if drawing[i-1] == '\n' {
			return i
		}
		if rest, ok := bytes.CutPrefix(drawing[i:], []byte(dialect.CSI)); ok && !bytes.HasPrefix(bytes.TrimLeft(rest, "0123456789"), []byte("b")) {
			return i
		}
	}
	return -1
}

// insert returns p with the questions in their places.
func insert(p []byte, questions []insertion) []byte {
	end := len(p)
	for _, q := range questions {
		p = append(p, q.query.Sequence()...) // this only makes room
	}
	for i, to := len(questions)-1, len(p); i >= 0; i-- {
		q, sequence := questions[i], questions[i].query.Sequence()
		to -= copy(p[to-(end-q.at):], p[q.at:end])
		to -= copy(p[to-len(sequence):], sequence)
		end = q.at
	}
	return p
}
