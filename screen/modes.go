package screen

import (
	"github.com/curses/curses/internal/dialect"
	"github.com/curses/curses/terminfo"
)

// A mode is a part of the terminal's state that outlasts a frame, and so must be undone on leaving.
type mode int

// Modes are set in this order and undone in the opposite one, except that fullScreen is undone last of all.
const (
	altSendsEscape mode = iota // before fullScreen; dialect.AltSendsEscape says why
	fullScreen                 // before kittyKeys, as kitty keeps a keyboard mode for each of its two screens
	keypad
	metaKey
	mouseReports
	pasteReports
	focusReports
	otherKeys
	kittyKeys
	ownPalette
	savedTitle
	titleText // its value is the title's serial number, so that a new title is a change of mode
	savedBlink
	cursorVisibility
	cursorShape // its value is the parameter of DECSCUSR
	modeCount
)

// stacked reports whether undoing the mode pops a stack in the terminal, or needs such a pop after it.
// Undoing one of these twice can take away what another program pushed.
func (m mode) stacked() bool { return m == kittyKeys || m == savedTitle || m == titleText }

// misread reports whether some terminals print the mode's sequences, or obey them as something else that
// spoils more than the cursor's place.
func (m mode) misread() bool { return m == kittyKeys || m == otherKeys }

// The values of modes.
const (
	unknown = -1 // the sequence that changed it may not have arrived
	off     = 0  // as the terminal was found
	on      = 1

	withMotion   = 2 // of mouseReports
	withReleases = 2 // of kittyKeys

	invisible   = 1 // of cursorVisibility
	veryVisible = 2
)

func onIf(condition bool) int {
	if condition {
		return on
	}
	return off
}

type modeValues [modeCount]int

type modes struct {
	wanted, sent modeValues
	inFlight     [modeCount]bool // changed by the write under way
	used         [modeCount]bool // changed since the terminal was last given back
}

// settle ends a write.
func (m *modes) settle(arrived bool) {
	for i, changed := range m.inFlight {
		if changed && !arrived {
			m.sent[i] = unknown
		}
	}
	m.inFlight = [modeCount]bool{}
}

// doubt allows for output that was written and then discarded, which may have held any earlier change of mode.
// The stacked modes are included only on request.
func (m *modes) doubt(stackedToo bool) {
	for i, used := range m.used {
		if used && (stackedToo || !mode(i).stacked()) {
			m.sent[i] = unknown
		}
	}
}

// changeModes appends what takes the terminal's modes to target. It sends nothing for a mode that
// was never set, since undoing one would also undo the user's own cursor, palette or title.
func (d *display) changeModes(out *terminfo.Output, target *modeValues) {
	sent := &d.modes.sent
	if *sent == *target {
		return
	}
	if sent[cursorVisibility] != target[cursorVisibility] && target[cursorVisibility] == off && sent[cursorShape] != off {
		sent[cursorShape] = unknown // cnorm can stop the blinking
	}
	for m := modeCount - 1; m >= 0; m-- {
		overwritten := target[m] != off && (m == titleText || m == cursorShape)
		if sent[m] != target[m] && sent[m] != off && !overwritten {
			d.switchMode(out, m, off)
		}
	}
	for m := range modeCount {
		if sent[m] != target[m] {
			d.switchMode(out, m, target[m])
		}
	}
}

func (d *display) switchMode(out *terminfo.Output, m mode, value int) {
	d.modes.sent[m], d.modes.inFlight[m], d.modes.used[m] = value, true, true
	start := len(out.Bytes)
	switch m {
	case fullScreen:
		d.put(out, either(value, "smcup", "rmcup"))
	case keypad:
		d.put(out, either(value, "smkx", "rmkx"))
	case metaKey:
		d.put(out, either(value, "smm", "rmm"))
	case cursorVisibility:
		if d.has("cnorm") { // nothing else can undo the other two
			d.put(out, [...]string{off: "cnorm", invisible: "civis", veryVisible: "cvvis"}[value])
		}
	case ownPalette:
		d.appendPalette(out, value != off)
	case titleText:
		d.appendTitle(out, value != off)
	default:
		sequences := d.unlisted(m, value)
		d.putUnlisted(out, either(value, sequences.On, sequences.Off))
	}
	if m.misread() && len(out.Bytes) > start {
		d.forgetScreen()
	}
}

func (d *display) putUnlisted(out *terminfo.Output, sequence string) {
	kept := sequence != "" && d.keepCursor(out)
	if out.Bytes = append(out.Bytes, sequence...); kept {
		d.put(out, "rc")
	}
}

// unlisted returns the sequences of a mode that most entries do not list.
func (d *display) unlisted(m mode, value int) dialect.Mode {
	switch m {
	case altSendsEscape:
		return dialect.AltSendsEscape(d.entry, d.env)
	case mouseReports:
		return dialect.Mouse(d.entry, value == withMotion)
	case pasteReports:
		return dialect.Paste(d.entry)
	case focusReports:
		return dialect.Focus(d.entry)
	case otherKeys:
		return dialect.OtherKeys(d.entry)
	case kittyKeys:
		if value == withReleases {
			return dialect.KeyReleases(d.entry)
		}
		return dialect.KittyKeys(d.entry)
	case savedTitle:
		return dialect.SavedTitle(d.entry)
	case savedBlink:
		return dialect.SavedBlink(d.entry)
	default:
		return dialect.CursorShape(d.entry, value)
	}
}

func either(value int, whenOn, whenOff string) string {
	if value == off {
		return whenOff
	}
	return whenOn
}
