package optimize

// A device is the terminal as the stages see it: what it can do, and the state that the bytes sent so
// far have left it in. Its methods send bytes and keep that state true. They know nothing of the grids.

import (
	"slices"

	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/internal/dialect"
	"github.com/curses/curses/internal/locale"
	"github.com/curses/curses/terminfo"
)

type device struct {
	traits
	editing
	motions motions
	styles  styles
	inks    inks
	pairs   pairs

	out         *terminfo.Output // of the call under way
	frame       *cell.Frame
	lines, cols int

	at           position
	pen          pen
	penKnown     bool
	modesInDoubt bool // a frame may have been cut short
	acsReady     bool // enacs has been sent
	linked       bool // a link has been sent, so an unknown pen may be inside one
}

// traits are the terminal's flags, in the engine's words.
type traits struct {
	ecma, xterm bool
	charset     locale.Charset
	limits      dialect.Limits

	wraps       bool // am
	wrapsLate   bool // xenl
	movesStyled bool // msgr
	erasesInBG  bool // bce
	keepsAbove  bool // da or ndscr: scrolling down may bring old text back
	keepsBelow  bool // db or ndscr
	overstrikes bool // os, which comes here only with eo
	underscores bool // ul: an underscore and a character in one cell both show
	// fussy is set if each character needs attention: it may overstrike, or need uc or rmp after it.
	fussy bool
}

// editing is the capabilities that change text.
type editing struct {
	clear, ed, el, ech, rep       capability
	elCost                        int
	csr                           capability
	index, reverseIndex           repeater
	insertLines, deleteLines      repeater
	ich, ich1, smir, rmir, ip     capability
	deleteChars                   repeater
	smdc, rmdc                    capability
	rmam, smam, rmp, uc, syncMode capability
}

func (d *device) init(t *terminfo.Terminal, o Options) {
	e := t.Entry()
	d.traits = traits{
		ecma: dialect.ECMA(e), xterm: dialect.Xterm(e),
		wraps: e.Flag("am"), wrapsLate: e.Flag("am") && e.Flag("xenl"),
		movesStyled: e.Flag("msgr"), erasesInBG: e.Flag("bce"),
		keepsAbove: e.Flag("da") || e.Flag("ndscr"), keepsBelow: e.Flag("db") || e.Flag("ndscr"),
		overstrikes: e.Flag("os"), underscores: e.Flag("ul"),
	}
	d.charset = locale.Of(o.Env, d.xterm)
	c := catalog{t, d.ecma, d.xterm, o.Verbatim, dialect.LimitsOf(e, o.Env, o.FullXterm)}
	d.erasesInBG = d.erasesInBG && !c.limits.NoColoredErase
	d.limits = c.limits
	d.editing.init(c)
	d.motions.init(c, o.HardTabs, !c.limits.NoBackTab)
	d.inks.init(c, o.Env)
	d.pairs.init(c, &d.inks)
	d.styles.init(c, &d.inks)
	if d.pairs.present() {
		// A blank has a whole pair too, and changes with it.
		d.styles.onBlank, d.erasesInBG = d.styles.onBlank|cell.ForegroundBits, false
	}
	if !d.styles.needsUC {
		d.uc = capability{}
	}
	if d.motions.retypesOnly() {
		d.charset = locale.ASCII // so that every cell can be passed by typing it again
	}
	d.fussy = d.overstrikes || d.underscores || d.uc.present() || d.rmp.present()
	d.forget()
}

func (ed *editing) init(c catalog) {
	*ed = editing{
		clear: c.find("clear"), ed: c.find("ed"), el: c.find("el"), ech: c.numeric("ech", 1),
		csr:   c.numeric("csr", 2),
		index: c.repeater("ind", "indn"), reverseIndex: c.repeater("ri", "rin"),
		insertLines: c.repeater("il1", "il"), deleteLines: c.repeater("dl1", "dl"),
		smdc: c.find("smdc"), rmdc: c.find("rmdc"), ip: c.find("ip"),
		rmp: c.find("rmp"), uc: c.find("uc"), syncMode: c.find("Sync"),
	}
	ed.elCost = ed.el.cost(1)
	if c.limits.NoCountedScroll {
		ed.index.counted, ed.reverseIndex.counted = capability{}, capability{}
	}
	if !c.limits.NoRepeat {
		ed.rep = c.numeric("rep", 2)
	}
	if rmam, smam := c.find("rmam"), c.find("smam"); rmam.present() && smam.present() {
		ed.rmam, ed.smam = rmam, smam
	}
	// Under "in" the terminal tells typed blanks from untyped ones and shifts across lines, which no grid can follow.
	if c.term.Entry().Flag("in") {
		return
	}
	ed.ich, ed.ich1, ed.deleteChars = c.numeric("ich", 1), c.find("ich1"), c.repeater("dch1", "dch")
	if smir, rmir := c.find("smir"), c.find("rmir"); smir.present() && rmir.present() {
		ed.smir, ed.rmir = smir, rmir
	}
}

func (d *device) resize(lines, cols int) {
	d.lines, d.cols = lines, cols
	d.motions.resize(lines, cols)
}

// forget gives up all knowledge of the terminal's state.
func (d *device) forget() {
	d.at, d.penKnown, d.acsReady = nowhere, false, false
	d.pairs.forget()
}

// leaveModes ends the modes that a frame cut short may have left on.
func (d *device) leaveModes() {
	if !d.modesInDoubt {
		return
	}
	d.modesInDoubt = false
	d.rmir.send(d.out, 1)
	d.rmdc.send(d.out, 1)
	if d.wraps && (d.smam.present() || d.xterm) {
		d.setWrap(true)
	}
	d.setSync(true) // JediTerm takes an end that has no beginning for a beginning
	d.setSync(false)
}

// recover brings the pen and the scrolling region from any state to the usual one.
func (d *device) recover() {
	d.leaveModes()
	d.forget()
	d.plainPen()
	d.wholeRegion()
}

// clearScreen erases everything with the current pen, and reports whether the terminal can.
func (d *device) clearScreen() bool {
	switch {
	case d.clear.present():
		d.clear.send(d.out, d.lines)
		d.at, d.acsReady = position{}, false // some clears are a full reset
	case d.ed.present():
		d.move(position{})
		d.ed.send(d.out, d.lines)
	default:
		return false
	}
	return true
}

// tearSize is the length from which a frame may reach the terminal in several reads: a pty holds 4 KB.
const tearSize = 4000

// synchronize makes a long frame, which starts at the given byte of the output, appear all at once.
func (d *device) synchronize(start int) {
	if end := len(d.out.Bytes); end-start >= tearSize {
		d.setSync(true)
		d.moveToStart(start, end)
		d.setSync(false)
	}
}

// setSync begins or ends synchronized output, if the terminal has that.
func (d *device) setSync(on bool) {
	argument, spelt := 2, dialect.EndSync
	if on {
		argument, spelt = 1, dialect.BeginSync
	}
	if d.syncMode.present() {
		d.syncMode.send1(d.out, 1, argument)
	} else if d.xterm {
		d.out.Bytes = append(d.out.Bytes, spelt...)
	}
}

// moveToStart moves the output's bytes from end on, which are few, back to start.
func (d *device) moveToStart(start, end int) {
	var room [32]byte
	moved := append(room[:0], d.out.Bytes[end:]...)
	d.out.Bytes = slices.Insert(d.out.Bytes[:end], start, moved...)
	for i, pause := range d.out.Pauses {
		if pause.At > start {
			d.out.Pauses[i].At = min(pause.At+len(moved), len(d.out.Bytes))
		}
	}
}
