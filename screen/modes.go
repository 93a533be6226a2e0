package screen

import (
	"github.com/curses/curses/internal/dialect"
	"github.com/curses/curses/terminfo"
)

// A mode is a part of the terminal's state that outlasts a frame, and so must be undone on leaving.
type mode int

// Modes are set in this order and undone in the opposite one.
const (
	fullScreen mode = iota // first, as kitty keeps a keyboard mode for each of its two screens
	keypad
	metaKey
	mouseReports
	pasteReports
	focusReports
	kittyKeys
	ownPalette
	savedTitle
	titleText // its value counts the titles that were set
	cursorVisibility
	cursorShape // its value is DECSCUSR's
	modeCount
)

// The values of modes.
const (
	unknown = -1 // a write that changed it failed
	off     = 0  // as the terminal was found
	on      = 1

	withMotion = 2 // of mouseReports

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
	d.modes.sent[m], d.modes.inFlight[m] = value, true
	switch m {
	case fullScreen:
		d.put(out, either(value, "smcup", "rmcup"))
	case keypad:
		d.put(out, either(value, "smkx", "rmkx"))
	case metaKey:
		d.put(out, either(value, "smm", "rmm"))
	case cursorVisibility:
		d.put(out, [...]string{off: "cnorm", invisible: "civis", veryVisible: "cvvis"}[value])
	case ownPalette:
		d.appendPalette(out, value != off)
	case titleText:
		d.appendTitle(out, value != off)
	default:
		sequences := d.unlisted(m, value)
		out.Bytes = append(out.Bytes, either(value, sequences.On, sequences.Off)...)
	}
}

// unlisted returns the sequences of a mode that most entries do not list.
func (d *display) unlisted(m mode, value int) dialect.Mode {
	switch m {
	case mouseReports:
		return dialect.Mouse(d.entry, value == withMotion)
	case pasteReports:
		return dialect.Paste(d.entry)
	case focusReports:
		return dialect.Focus(d.entry)
	case kittyKeys:
		return dialect.KittyKeys(d.entry)
	case savedTitle:
		return dialect.SavedTitle(d.entry)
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
