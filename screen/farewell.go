package screen

import "github.com/curses/curses/terminfo"

// farewell appends all that undoes what frames have done. A call of wrote must follow.
//
// It assumes that any part of any frame may be missing. Ctrl-C makes a tty discard the output that it holds,
// no write fails for that, and the screen of a program that handles SIGINT itself never hears of it.
func (d *display) farewell(out *terminfo.Output) {
	d.mu.Lock()
	defer d.mu.Unlock()
	d.modes.doubt(false)
	if d.modes.sent[fullScreen] != off {
		d.cutShort = true
		d.endCutSequence(out)
		// The modes go first, so that the engine puts right what a terminal that misreads one does to the cursor or pen.
		d.changeModes(out, &modeValues{fullScreen: d.modes.sent[fullScreen]})
		d.finishEngine(out)
		d.put(out, "el") // without an alternate screen, the shell's prompt comes on this line
	} else if d.inline.band.Place.Rows > 0 {
		d.cutShort = true
		d.endCutSequence(out)
		d.leaveBand(out)
	}
	d.appendCommands(out)
	d.changeModes(out, &modeValues{})
	d.printScrollback(out)
}

// finishEngine resets the pen, the scrolling region and the engine's own modes, and goes to the last line.
func (d *display) finishEngine(out *terminfo.Output) {
	if lines, cols := d.stack.Root().Size(); d.inline.lines == 0 && (extent{lines, cols}) != d.frameSize {
		// The engine learns of a new size only from a frame, so it makes one that is not sent.
		d.update(new(terminfo.Output), d.stack.Compose())
		d.forgetScreen()
	}
	if d.has("cup") || d.has("home") { // a terminal that moves only by steps could not find the last line again
		d.forgetScreen()
	}
	d.engine.Finish(out)
}

// owesFarewell reports whether any mode is set, or may be, or the last lines of scrollback are waiting.
func (d *display) owesFarewell() bool {
	d.mu.Lock()
	defer d.mu.Unlock()
	return d.modes.used != [modeCount]bool{} || d.scrollback.closed && d.scrollback.hasLines()
}
