package pace

import "time"

// AddForeign takes note of bytes that have been written with no question among them. The next question counts them.
func (p *Pacer) AddForeign(size int, now time.Time) {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.silent {
		p.line.add(size, now)
	}
	p.asking.unasked, p.asking.lastWrite = p.asking.unasked+size, now
}
