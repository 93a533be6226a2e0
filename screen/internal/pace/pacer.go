// Package pace decides when the link to a terminal has room for another frame.
//
// ssh and TCP hold a megabyte or more on the way, and tell the program nothing. So the output is strewn with
// questions. Terminals answer in order, and each answer shows that all before its question has arrived. A frame
// may go while less than a window of bytes is unanswered.
//
// Answers carry no number. They get lost, and a terminal with two viewers gives each twice. So about once a second
// the question is of another kind, a checkpoint. Its answer puts the count right, and its copies count the viewers.
//
// The usual question is dialect.Status, as nothing else is waiting for its answer. A few terminals, such as st, ignore
// it. So every second question is the fallback, dialect.Attributes, until one of the two has been answered.
//
// The package has no clock: every call is told the time.
package pace

import (
	"sync"
	"time"

	"github.com/curses/curses/internal/dialect"
)

const (
	// slowLink is the slowest link that is allowed for, in bytes a second. An answer that comes later than it would
	// on such a link counts as lost.
	slowLink = 6400
	// firstAnswerWait is how long a terminal has for its first answer.
	firstAnswerWait = time.Second
	// assumedRoundTrip stands in for the round trip until one has been measured.
	assumedRoundTrip = 300 * time.Millisecond
	// lateness is the grace for an answer that is overdue. After it the terminal is asked again. If the answer to
	// that is overdue by as much, the terminal counts as silent.
	lateness = 150 * time.Millisecond
	// resendWait is added to that on a congested link, where a lost packet is likelier than a silent terminal,
	// and where sending every frame would do the most harm.
	resendWait = 1200 * time.Millisecond
	// maxAnswerWait limits the wait for one answer, however much output came before its question.
	maxAnswerWait = 30 * time.Second
	// quickAnswer is how soon a terminal close by answers. Until then, a full window does not show a slow link.
	quickAnswer = 10 * time.Millisecond

	checkpointInterval = time.Second
	// emptyingInterval is how often a link that is kept full is let run empty, to measure its round trip afresh.
	emptyingInterval = 4 * time.Second

	maxQuestions = 8192 // that may be unanswered
	maxViewers   = 8
)

// A question has been sent, and not yet answered.
type question struct {
	at           time.Time
	size         int // the bytes between it and the question before
	behind       int // those, and the others that were unanswered when it was sent
	isCheckpoint bool
	isFallback   bool
	onEmptyLink  bool
}

// A Pacer paces the output to one terminal.
type Pacer struct {
	asks bool

	mu       sync.Mutex
	link     estimate
	line     line
	owed     fifo
	inFlight int // the sum of their sizes
	asking   asking

	lastAnswer time.Time
	settledTo  time.Time // when the newest question that has been answered was sent
	askedAgain time.Time // when the terminal was asked again because it was late; zero since any answer
	miscounted bool      // answers may come that belong to none of the owed questions
	missed     bool      // the owed questions were given up once already, and nothing has been heard since
	silent     bool

	answersStatus   bool
	answersFallback bool
	askedFallback   bool // the last question was that

	checkpoint   dialect.Query // the kind of question; dialect.Status until one is known to be answered
	checkpoints  int           // how many answers to checkpoints are owed
	checkedAt    time.Time
	copies       int // how often the last checkpoint was answered
	viewers      int // how many terminals show the output, each of which answers every question
	partOfAnswer int // how many viewers have answered the oldest question

	waiting   bool // the last frame found no room
	skippedAt time.Time
	emptiedAt time.Time
}

// New returns a Pacer. asks says whether it may ask the terminal. baud is the line's speed in bits a second, or 0.
// The speed sets the pace while there are no answers.
func New(asks bool, baud int) *Pacer {
	return &Pacer{
		asks: asks, silent: !asks, link: estimate{window: firstWindow}, line: line{baud: baud},
		checkpoint: dialect.Status, askedFallback: true, copies: 1, viewers: 1,
	}
}

// UseCheckpoint names a question besides dialect.Status that the terminal has been seen to answer.
func (p *Pacer) UseCheckpoint(q dialect.Query) {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.checkpoints > 0 || p.checkpoint == q {
		return
	}
	if p.checkpoint = q; !p.miscounted {
		p.checkedAt = p.lastAnswer // the answer that has been seen does for a first checkpoint, and its copies may follow
	}
}

// A Verdict says what to do with a frame that is waiting.
type Verdict struct {
	Send bool
	// Soon says that the frame is not to be sent yet, but that room is expected in a moment.
	Soon bool
	// AskAgain says that AppendCheckpoint's question is to be sent, without the frame.
	AskAgain bool
	// Until is when to ask for another verdict, unless an answer comes first.
	Until time.Time
}

// Judge says whether a frame may be sent now.
func (p *Pacer) Judge(now time.Time) (v Verdict) {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.owed.len() > 0 && !now.Before(p.giveUpAt()) {
		p.giveUp()
	}
	switch {
	case p.silent:
		v.Until = p.line.roomAt()
		v.Send = !now.Before(v.Until)
	case p.owed.len() == 0 || p.inFlight < p.link.window && p.owed.len() < maxQuestions && !p.emptying(now):
		v.Send = true
	default:
		v = p.wait(now)
	}
	if p.waiting = !v.Send; p.waiting && !v.Soon {
		p.skippedAt = now
	}
	return v
}

// wait is the verdict when too much is unanswered.
func (p *Pacer) wait(now time.Time) Verdict {
	if soon := p.owed.first().at.Add(quickAnswer); now.Before(soon) && p.link.least < quickAnswer {
		return Verdict{Soon: true, Until: soon}
	}
	if !p.askedAgain.IsZero() || p.checkpoint == dialect.Status || !p.link.answered || !p.answersStatus {
		return Verdict{Until: p.giveUpAt()}
	}
	late := p.answerDue().Add(lateness)
	return Verdict{AskAgain: !now.Before(late), Until: late}
}

// emptying reports whether the link is to run empty before the next frame.
func (p *Pacer) emptying(now time.Time) bool {
	return now.Sub(p.skippedAt) < memory && now.Sub(p.emptiedAt) > emptyingInterval && p.link.congested(now)
}

// answerDue returns by when the next answer should have come, even if the link has just become slow.
func (p *Pacer) answerDue() time.Time {
	first := p.owed.first()
	size := first.size
	if p.miscounted {
		size = max(size, mostSpacing)
	}
	passing := time.Duration(float64(size) / min(slowLink, p.link.rate()/2) * float64(time.Second))
	return later(first.at.Add(p.link.roundTrip()), p.lastAnswer).Add(min(passing, maxAnswerWait))
}

// giveUpAt returns when the owed answers are taken to be lost.
func (p *Pacer) giveUpAt() time.Time {
	if !p.link.answered {
		first := p.owed.first()
		at := later(first.at, p.lastAnswer).Add(firstAnswerWait)
		if p.knownToAnswer() {
			return at.Add(timeOnSlowLink(first.size - mostSpacing))
		}
		return at
	}
	at := later(p.answerDue().Add(lateness), p.askedAgain).Add(p.link.roundTrip() + lateness)
	if p.link.congested(p.lastAnswer) {
		return at.Add(resendWait)
	}
	return at
}

// knownToAnswer reports whether the terminal has answered anything, even a question that was not the Pacer's.
func (p *Pacer) knownToAnswer() bool { return p.link.answered || p.checkpoint != dialect.Status }

// timeOnSlowLink returns how long it is worth waiting for so many bytes to pass.
func timeOnSlowLink(size int) time.Duration {
	return min(time.Duration(max(size, 0))*time.Second/slowLink, maxAnswerWait)
}

// giveUp forgets the owed questions. If that has held up no frame, and has not happened just before, the answers
// were probably lost, and the next frames are paced as usual.
func (p *Pacer) giveUp() {
	p.silent = p.waiting || p.missed || !p.link.answered
	p.missed, p.miscounted = true, true
	p.forget()
}

func (p *Pacer) forget() {
	p.owed.clear()
	p.inFlight, p.checkpoints, p.partOfAnswer, p.askedAgain, p.checkedAt = 0, 0, 0, time.Time{}, time.Time{}
}

// Reset takes note that the screen has left the terminal, so that no answer is owed any more.
func (p *Pacer) Reset() {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.forget()
	p.miscounted, p.waiting = false, false
}

// Answer takes an answer to a question of the given kind that nobody else was waiting for. It reports whether that
// is a kind which the Pacer is asking.
func (p *Pacer) Answer(kind dialect.Query, now time.Time) (isOwn bool) {
	p.mu.Lock()
	defer p.mu.Unlock()
	answersFallback := kind == dialect.Attributes && (!p.answersStatus || p.owed.index(isFallback) >= 0)
	if !p.asks || kind != dialect.Status && kind != p.checkpoint && !answersFallback {
		return false
	}
	endsSilence := !p.askedAgain.IsZero()
	p.lastAnswer, p.askedAgain, p.silent, p.missed = now, time.Time{}, false, false
	switch {
	case answersFallback:
		p.answersFallback, p.miscounted = true, p.miscounted && p.answersStatus
		p.settleAt(p.owed.index(isFallback), now)
	case kind == dialect.Status:
		p.answersStatus = true
		p.countAnswer(now)
	default:
		p.countCheckpoint(now, endsSilence)
	}
	return true
}

// settleAt takes the answer to the owed question at index i, and drops the earlier ones, whose answers were lost.
// It does nothing if i is -1.
func (p *Pacer) settleAt(i int, now time.Time) {
	if i < 0 {
		return
	}
	for range i {
		p.inFlight -= p.owed.pop().size
	}
	p.settleFirst(now)
}

// countCheckpoint takes the answer to a checkpoint. endsSilence says that it is the first answer since the terminal
// was asked again.
func (p *Pacer) countCheckpoint(now time.Time, endsSilence bool) {
	if p.checkpoints == 0 {
		p.copies = min(p.copies+1, maxViewers)
		p.viewers = max(p.viewers, p.copies)
		return
	}
	p.checkpoints--
	p.checkedAt, p.partOfAnswer = now, 0
	i := p.owed.index(isCheckpoint)
	if last := p.owed.len() - 1; endsSilence && i >= 0 && i < last {
		// An earlier checkpoint may be among the lost, or only late. Frames go on, but the count is in doubt.
		p.miscounted = true
		p.settleAt(last, now)
	} else if i >= 0 {
		p.settleAt(i, now)
		p.miscounted = false
	}
}

// countAnswer takes the answer to an ordinary question.
func (p *Pacer) countAnswer(now time.Time) {
	for p.owed.len() > 0 && p.owed.first().isFallback && !p.answersFallback {
		p.inFlight -= p.owed.pop().size // the terminal ignores those
	}
	if p.owed.len() == 0 || p.owed.first().isCheckpoint || p.owed.first().isFallback {
		p.miscounted = p.miscounted || p.viewers == 1 && p.checkpoint != dialect.Status
		return
	}
	if p.partOfAnswer++; p.partOfAnswer >= p.viewers {
		p.partOfAnswer = 0
		p.settleFirst(now)
		p.miscounted = p.miscounted && p.checkpoint != dialect.Status
	}
}

func (p *Pacer) settleFirst(now time.Time) {
	q := p.owed.pop()
	p.inFlight, p.settledTo = p.inFlight-q.size, q.at
	if q.size == 0 {
		return // a question that was asked again shows nothing of the link
	}
	took := max(now.Sub(q.at), time.Microsecond)
	// While the count is in doubt, an answer may belong to an earlier question, and so seem quicker than it was.
	if q.isCheckpoint || !p.link.answered || p.viewers == 1 && !p.miscounted {
		p.link.addRoundTrip(took, q.onEmptyLink)
	}
	p.link.shared = p.viewers > 1
	p.link.addLoad(q.behind, max(took, p.link.least), now, now.Sub(p.skippedAt) < memory)
}

// A Debt describes the answers that a Pacer is still waiting for.
type Debt struct {
	Silent     bool // the terminal is asked, and has stopped answering
	Answers    bool // some may be on their way
	Checkpoint dialect.Query
	Doubled    bool // each answer comes more than once
	Miscounted bool // answers may come to questions that were given up
}

// Debt returns what is owed now.
func (p *Pacer) Debt() Debt {
	p.mu.Lock()
	defer p.mu.Unlock()
	return Debt{
		Silent: p.asks && p.silent, Answers: !p.silent && (p.owed.len() > 0 || p.miscounted || p.viewers > 1),
		Checkpoint: p.checkpoint, Doubled: p.viewers > 1, Miscounted: p.miscounted,
	}
}

// AnsweredPast reports whether the terminal has answered a question that was sent after the given time.
func (p *Pacer) AnsweredPast(sent time.Time) bool {
	p.mu.Lock()
	defer p.mu.Unlock()
	return p.settledTo.After(sent)
}

// AttributesOwed returns how many of the unanswered questions are dialect.Attributes.
func (p *Pacer) AttributesOwed() (n int) {
	p.mu.Lock()
	defer p.mu.Unlock()
	for _, q := range p.owed.all[p.owed.head:] {
		if q.isFallback {
			n++
		}
	}
	if p.checkpoint == dialect.Attributes {
		n += p.checkpoints
	}
	return n
}

// AnswerBy returns until when it is worth waiting for the answer to a question that was sent after all the others,
// at the given time. The result grows while answers come. It is zero if the terminal has never answered.
func (p *Pacer) AnswerBy(asked time.Time) time.Time {
	p.mu.Lock()
	defer p.mu.Unlock()
	if !p.knownToAnswer() {
		return time.Time{}
	}
	roundTrip := assumedRoundTrip
	if p.link.answered {
		roundTrip = p.link.roundTrip()
	}
	by := later(asked.Add(roundTrip), p.lastAnswer).Add(timeOnSlowLink(mostSpacing+p.asking.unasked+p.longOwed()) + 2*lateness)
	if p.owed.len() > 0 {
		by = later(by, p.giveUpAt())
	}
	return by
}

// LongOutputTime returns how long a slow link may still need for output that had no room for questions, such as an
// image or a text for the clipboard. No answer comes while that passes.
func (p *Pacer) LongOutputTime() time.Duration {
	p.mu.Lock()
	defer p.mu.Unlock()
	return timeOnSlowLink(p.asking.unasked + p.longOwed())
}

// longOwed returns how many unanswered bytes lie in stretches that had no room for a question.
func (p *Pacer) longOwed() (size int) {
	for _, q := range p.owed.all[p.owed.head:] {
		if q.size > 2*mostSpacing {
			size += q.size
		}
	}
	return size
}

func later(a, b time.Time) time.Time {
	if a.After(b) {
		return a
	}
	return b
}
