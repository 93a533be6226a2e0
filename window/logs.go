package window

// A subwindow's lines lie in its parent's cells, and are lost when the parent shrinks, which the root does
// before the program hears of it. So a layer knows its scrolling subwindows, here called logs, and scrolls
// them while their lines are still there.

import "slices"

// maxLogs is how many logs a layer knows. Subwindows need no Close, so it keeps those last used.
const maxLogs = 64

// noteLog makes w, if it is a log, the one last used.
func (w *Window) noteLog() {
	logs := w.layer.logs
	if !w.scrolling || w.parent == nil || len(logs) > 0 && logs[len(logs)-1] == w {
		return
	}
	if i := slices.Index(logs, w); i >= 0 {
		logs = slices.Delete(logs, i, i+1)
	} else if len(logs) == maxLogs {
		logs = slices.Delete(logs, 0, 1)
	}
	w.layer.logs = append(logs, w)
}

// rescueLogs is called before w shrinks to so many lines. It scrolls the logs within w whose cursor's line
// would be cut off. Of logs that overlap only the last used counts, as a program has most likely dropped the others.
func (w *Window) rescueLogs(lines int) {
	for i, log := range w.layer.logs {
		if top, inside := log.topIn(w); inside && !slices.ContainsFunc(w.layer.logs[i+1:], log.isOverlappedByLog) {
			log.scrollCursorUpTo(min(lines-top, log.area().rows.Hi) - 1)
		}
	}
}

// topIn returns the line of an ancestor on which w starts. It reports false if that is no ancestor.
func (w *Window) topIn(ancestor *Window) (top int, ok bool) {
	for ; w.parent != nil; w = w.parent {
		if top += w.top; w.parent == ancestor {
			return top, true
		}
	}
	return 0, false
}

func (w *Window) isOverlappedByLog(other *Window) bool {
	a, b := w.area(), other.area()
	return other.scrolling && !a.shift(a.top, a.left).intersect(b.shift(b.top, b.left)).empty()
}
