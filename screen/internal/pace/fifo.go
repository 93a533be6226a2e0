package pace

import "slices"

// A fifo holds questions, oldest first. Once it has grown, it allocates nothing.
type fifo struct {
	all  []question
	head int // those before it have been popped
}

func (f *fifo) len() int { return len(f.all) - f.head }

func (f *fifo) first() *question { return &f.all[f.head] }

func (f *fifo) push(q question) {
	if f.head >= f.len() {
		f.all, f.head = f.all[:copy(f.all, f.all[f.head:])], 0
	}
	f.all = append(f.all, q)
}

func (f *fifo) pop() question {
	f.head++
	return f.all[f.head-1]
}

func (f *fifo) clear() { f.all, f.head = f.all[:0], 0 }

// index returns how many questions come before the first of a kind, or -1 if there is none.
func (f *fifo) index(isKind func(question) bool) int { return slices.IndexFunc(f.all[f.head:], isKind) }

func isCheckpoint(q question) bool { return q.isCheckpoint }
func isFallback(q question) bool   { return q.isFallback }
