package settings

import (
	"github.com/curses/curses/internal/dialect"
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
	ownPalette // its value is the palette's serial number, so that a new colour is a change of mode
	savedTitle
	titleText // its value is the title's serial number, likewise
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

// AppendModes appends what takes the terminal to the committed settings.
func (s *State) AppendModes(w Writer) { s.changeModes(w, &s.wanted.modes) }

// AppendUndo appends what turns every mode off, or with keepScreen every mode but the whole screen.
func (s *State) AppendUndo(w Writer, keepScreen bool) {
	s.changeModes(w, &modeValues{fullScreen: onIf(keepScreen) * s.sent[fullScreen]})
}

// AppendReportsOff appends what stops the reports of the mouse, the focus and the keys.
func (s *State) AppendReportsOff(w Writer) {
	target := s.sent
	target[mouseReports], target[focusReports], target[kittyKeys] = off, off, off
	s.changeModes(w, &target)
}

// AppendStackedOff pops the modes that are kept on stacks, as it must before a switch of screens. kitty has a stack
// of keyboard modes for each screen, and many entries push and pop the title in the switch itself.
func (s *State) AppendStackedOff(w Writer) {
	for m := modeCount - 1; m >= 0; m-- {
		if m.stacked() && s.sent[m] != off {
			s.switchMode(w, m, off)
		}
	}
}

// AppendKeyboardAgain sets kitty's keyboard mode anew, after a question that pushed and popped it. On a terminal
// that keeps no stack, such as zellij, the pop has turned it off.
func (s *State) AppendKeyboardAgain(w Writer) {
	if value := s.sent[kittyKeys]; value > off {
		s.switchMode(w, kittyKeys, off)
		s.switchMode(w, kittyKeys, value)
	}
}

// AppendShellScreen brings the shell's screen back, and leaves the other modes as they are.
func (s *State) AppendShellScreen(w Writer) { s.switchMode(w, fullScreen, off) }

// changeModes appends what takes the terminal's modes to target. It sends nothing for a mode that
// was never set, since undoing one would also undo the user's own cursor, palette or title.
func (s *State) changeModes(w Writer, target *modeValues) {
	sent := &s.sent
	if *sent == *target {
		return
	}
	if sent[cursorVisibility] != target[cursorVisibility] && target[cursorVisibility] == off && sent[cursorShape] != off {
		sent[cursorShape] = unknown // cnorm can stop the blinking
	}
	if sent[fullScreen] != target[fullScreen] && target[fullScreen] != off {
		s.AppendStackedOff(w)
	}
	for m := modeCount - 1; m >= 0; m-- {
		overwritten := target[m] != off && (m == titleText || m == cursorShape || m == ownPalette)
		if sent[m] != target[m] && sent[m] != off && !overwritten {
			s.switchMode(w, m, off)
		}
	}
	for m := range modeCount {
		if sent[m] != target[m] {
			s.switchMode(w, m, target[m])
		}
	}
}

func (s *State) switchMode(w Writer, m mode, value int) {
	start := len(w.Out.Bytes)
	c := change{mode: m, before: s.sent[m], wasUsed: s.used[m], needs: start + 1}
	switch m {
	case fullScreen:
		w.Put(either(value, "smcup", "rmcup"))
	case keypad:
		w.Put(either(value, "smkx", "rmkx"))
	case metaKey:
		w.Put(either(value, "smm", "rmm"))
	case cursorVisibility:
		if s.has("cnorm") { // nothing else can undo the other two
			w.Put([...]string{off: "cnorm", invisible: "civis", veryVisible: "cvvis"}[value])
		}
	case ownPalette:
		s.appendPalette(w, value != off)
	case titleText:
		s.appendTitle(w, value != off)
	default:
		sequences := s.unlisted(m, value)
		if end := s.appendUnlisted(w, either(value, sequences.On, sequences.Off)); m.stacked() {
			c.needs = end // it is a single sequence, so a part of it does nothing
		}
	}
	c.end = len(w.Out.Bytes)
	s.sent[m], s.used[m], s.changes = value, true, append(s.changes, c)
	if m.misread() && len(w.Out.Bytes) > start {
		w.Painter.Invalidate()
	}
}

// appendUnlisted appends a sequence that the terminal may not know, and returns the length of the output at its end.
func (s *State) appendUnlisted(w Writer, sequence string) (end int) {
	if sequence != "" && s.saveCursor(w) {
		defer w.Put("rc")
	}
	w.Out.Bytes = append(w.Out.Bytes, sequence...)
	return len(w.Out.Bytes)
}

// unlisted returns the sequences of a mode that most entries do not list.
func (s *State) unlisted(m mode, value int) dialect.Mode {
	switch m {
	case altSendsEscape:
		return dialect.AltSendsEscape(s.Entry, s.Env)
	case mouseReports:
		return dialect.Mouse(s.Entry, value == withMotion)
	case pasteReports:
		return dialect.Paste(s.Entry)
	case focusReports:
		return dialect.Focus(s.Entry)
	case otherKeys:
		return dialect.OtherKeys(s.Entry)
	case kittyKeys:
		if value == withReleases {
			return dialect.KeyReleases(s.Entry)
		}
		return dialect.KittyKeys(s.Entry)
	case savedTitle:
		return dialect.SavedTitle(s.Entry)
	case savedBlink:
		return dialect.SavedBlink(s.Entry)
	default:
		return dialect.CursorShape(s.Entry, value)
	}
}

func either(value int, whenOn, whenOff string) string {
	if value == off {
		return whenOff
	}
	return whenOn
}
