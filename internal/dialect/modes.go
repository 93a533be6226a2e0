package dialect

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/curses/curses/internal/locale"
	"github.com/curses/curses/terminfo"
)

// A Mode is the pair of sequences that turn something on and off. Both are empty if the terminal lacks it.
type Mode struct{ On, Off string }

// Mouse asks for presses, releases, drags and the wheel, and with motion for every move. The modes go
// from old to new, so that a terminal ends up in the best one it knows.
func Mouse(e *terminfo.Entry, motion bool) Mode {
	report, _ := e.Str("kmous")
	if !Xterm(e) && report != CSI+"M" && report != CSI+"<" {
		return Mode{}
	}
	mode := Mode{CSI + "?1000h" + CSI + "?1002h", CSI + "?1006l" + CSI + "?1003l" + CSI + "?1002l" + CSI + "?1000l"}
	if motion {
		mode.On += CSI + "?1003h"
	}
	mode.On += CSI + "?1006h"
	return mode
}

// Paste asks for pasted text to come in brackets.
func Paste(e *terminfo.Entry) Mode {
	return listed(e, "BE", "BD", Mode{CSI + "?2004h", CSI + "?2004l"})
}

// Focus asks for reports of the terminal gaining and losing the keyboard.
func Focus(e *terminfo.Entry) Mode {
	return listed(e, "fe", "fd", Mode{CSI + "?1004h", CSI + "?1004l"})
}

// KittyKeys pushes and pops the flags of kitty's keyboard protocol that tell keys apart (1) and name
// the shifted key (4). Without the second, Alt-! would arrive as Alt-Shift-1.
func KittyKeys(e *terminfo.Entry) Mode { return onXterm(e, Mode{CSI + ">5u", CSI + "<u"}) }

// KeyReleases is KittyKeys with three more flags. Releases and repeats (2) are reported only for keys that
// are sent as sequences, so all keys must be (8), and those then have to bring their text along (16).
func KeyReleases(e *terminfo.Entry) Mode { return onXterm(e, Mode{CSI + ">31u", CSI + "<u"}) }

// AltHasNoText reports whether the terminal, under KeyReleases, sends no text with a real Alt. Text that comes
// with the bit for Alt was then typed with the Option key of a Mac. That is so in Ghostty.
func AltHasNoText(e *terminfo.Entry) bool { return emulatorOf(e, nil) == "ghostty" }

// OtherKeys is xterm's modifyOtherKeys, which tmux and xterm have in place of kitty's protocol. Level 1 leaves
// Ctrl-C and the other control characters as they are. With no level, the sequence brings back the user's.
// Some emulators overlook the ">" and take both sequences for SGR, so the pen is unknown after them.
func OtherKeys(e *terminfo.Entry) Mode { return onXterm(e, Mode{CSI + ">4;1m", CSI + ">4m"}) }

// AltSendsEscape makes xterm send Alt-x as ESC x, as other emulators do unasked, rather than as "ø". It saves
// the user's setting and restores it. The mode is reset before it is restored, for emulators that cannot save it.
//
// Some emulators take the saving for "save cursor", so it must come before the switch to the alternate screen.
// iTerm2 is left alone where env shows it, since there the mode stops the Option key from typing characters.
func AltSendsEscape(e *terminfo.Entry, env []string) Mode {
	optionTypes := locale.Getenv(env, "TERM_PROGRAM") == "iTerm.app" || locale.Getenv(env, "LC_TERMINAL") == "iTerm2"
	if !Borrowed(e) || optionTypes {
		return Mode{}
	}
	return onXterm(e, Mode{CSI + "?1036s" + CSI + "?1036h", CSI + "?1036l" + CSI + "?1036r"})
}

// SavedBlink saves and restores whether the cursor blinks. xterm needs that, because it takes the sequence
// that brings back the user's cursor elsewhere for "blinking block".
func SavedBlink(e *terminfo.Entry) Mode {
	if !Borrowed(e) {
		return Mode{}
	}
	return onXterm(e, Mode{CSI + "?12s", CSI + "?12r"})
}

// EndCutString returns what ends a title or a link whose own end was lost, and is ignored otherwise. Until then,
// some emulators take all that they are sent for more of the string.
func EndCutString(e *terminfo.Entry) string {
	if Xterm(e) || StatusIsTitle(e) {
		return EndString
	}
	return ""
}

// SavedTitle pushes and pops the user's window title.
func SavedTitle(e *terminfo.Entry) Mode { return onXterm(e, Mode{CSI + "22;0t", CSI + "23;0t"}) }

// Title goes round the text of a window title, for an entry that lists no status line.
func Title(e *terminfo.Entry) Mode { return onXterm(e, Mode{"\x1b]2;", "\a"}) }

// StatusIsTitle reports whether the entry's status line is a window title, which new text replaces whole.
func StatusIsTitle(e *terminfo.Entry) bool {
	open, _ := e.Str("tsl")
	return ECMA(e) && (strings.HasPrefix(open, "\x1b]") || strings.HasPrefix(open, "\x1b_"))
}

// CursorShape sets one of DECSCUSR's shapes, 1 to 6, and brings back the user's. On an xterm-like terminal
// Se will not do for that, as it usually names a steady block.
func CursorShape(e *terminfo.Entry, shape int) Mode {
	mode := onXterm(e, Mode{CSI + strconv.Itoa(shape) + " q", CSI + "0 q"})
	mode.On = cmp.Or(bytesOf(e, "Ss", shape), mode.On)
	if mode.On != "" && mode.Off == "" {
		mode.Off = bytesOf(e, "Se")
	}
	return mode
}

// listed prefers the entry's own pair of capabilities to xterm's sequences.
func listed(e *terminfo.Entry, on, off string, xterm Mode) Mode {
	mode := Mode{bytesOf(e, on), bytesOf(e, off)}
	if mode.On == "" || mode.Off == "" {
		return onXterm(e, xterm)
	}
	return mode
}

// bytesOf returns a capability without its delays, or "". The emulators that have these modes need no padding.
func bytesOf(e *terminfo.Entry, name string, args ...int) string {
	var out terminfo.Output
	if sequence := terminfo.NewTerminal(e, 0).Sequence(name); sequence != nil {
		sequence.Append(&out, 1, args...)
	}
	return string(out.Bytes)
}

func onXterm(e *terminfo.Entry, mode Mode) Mode {
	if !Xterm(e) {
		return Mode{}
	}
	return mode
}
