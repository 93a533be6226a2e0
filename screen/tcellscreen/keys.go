package tcellscreen

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"unicode"

	"github.com/gdamore/tcell/v2"

	"github.com/curses/curses/input"
)

// asciiKeyNames tells which of its two ways the tcell in this build has of naming keys. Up to 2.9, a control key
// is its ASCII code, so Ctrl-H is Backspace, and no keyboard protocol is asked for. In 2.13, control keys have codes
// of their own, and the terminal is asked to tell keys apart.
const asciiKeyNames = tcell.KeyCtrlA == tcell.KeySOH

const del = 0x7f

// tcell names some keystrokes by how they were spelt: the byte DEL, the byte BS and kitty's sequence for Backspace
// can be three events, where the decoder makes one. So each control byte that shares its key with another
// spelling is bound to a key that tcell lacks, and is known by that.
var controlBytes = [...]struct {
	b          byte
	capability string
	key        input.Key
}{
	{0, "kcmd", input.KEY_COMMAND},
	{'\b', "kcrt", input.KEY_CREATE},
	{'\t', "kmrk", input.KEY_MARK},
	{'\r', "kmsg", input.KEY_MESSAGE},
	{0x1c, "kmov", input.KEY_MOVE},
	{0x1d, "kopt", input.KEY_OPTIONS},
	{0x1e, "kref", input.KEY_REFERENCE},
	{0x1f, "krpl", input.KEY_REPLACE},
	{del, "krst", input.KEY_RESTART},
}

// inputCapabilities returns the bindings in terminfo's source syntax.
func inputCapabilities() string {
	var source strings.Builder
	source.WriteString("kbs@," + clipboardCapability)
	for _, c := range controlBytes {
		fmt.Fprintf(&source, `%s=\%03o,`, c.capability, c.b)
	}
	return source.String()
}

var namedKeys = map[input.Key]tcell.Key{
	input.KEY_ENTER: tcell.KeyEnter, input.KEY_BACKSPACE: tcell.KeyBackspace, input.KEY_TAB: tcell.KeyTab, input.KEY_ESC: tcell.KeyEsc,
	input.KEY_UP: tcell.KeyUp, input.KEY_DOWN: tcell.KeyDown, input.KEY_LEFT: tcell.KeyLeft, input.KEY_RIGHT: tcell.KeyRight,
	input.KEY_HOME: tcell.KeyHome, input.KEY_END: tcell.KeyEnd, input.KEY_PPAGE: tcell.KeyPgUp, input.KEY_NPAGE: tcell.KeyPgDn,
	input.KEY_DC: tcell.KeyDelete, input.KEY_IC: tcell.KeyInsert,

	input.KEY_A1: tcell.KeyUpLeft, input.KEY_A3: tcell.KeyUpRight, input.KEY_C1: tcell.KeyDownLeft, input.KEY_C3: tcell.KeyDownRight,
	input.KEY_B2: tcell.KeyCenter, input.KEY_BEG: tcell.KeyCenter,

	input.KEY_HELP: tcell.KeyHelp, input.KEY_EXIT: tcell.KeyExit, input.KEY_CLEAR: tcell.KeyClear,
	input.KEY_CANCEL: tcell.KeyCancel, input.KEY_PRINT: tcell.KeyPrint, input.KEY_BREAK: tcell.KeyPause,
}

// aliases holds the names that some entries give to the sequences of commoner keys.
var aliases = map[input.Key]input.Key{
	input.KEY_FIND: input.KEY_HOME, input.KEY_SELECT: input.KEY_END, input.KEY_REDO: input.KEY_F16, // the VT220
	input.KEY_SR: input.Shift | input.KEY_UP, input.KEY_SF: input.Shift | input.KEY_DOWN, input.KEY_EOL: input.Ctrl | input.KEY_END, // rxvt
}

func modifiers(k input.Key) (mod tcell.ModMask) {
	if k&input.Shift != 0 {
		mod |= tcell.ModShift
	}
	if k&input.Alt != 0 {
		mod |= tcell.ModAlt
	}
	if k&input.Ctrl != 0 {
		mod |= tcell.ModCtrl
	}
	return mod
}

// keyEvent returns nil for a key that tcell has no name for.
func keyEvent(ev input.Event) *tcell.EventKey {
	k := ev.Key
	if alias, ok := aliases[k&input.KEY_MAX]; ok {
		k = k&^input.KEY_MAX | alias
	}
	key, mod := k&input.KEY_MAX, modifiers(k)
	for _, c := range controlBytes {
		if key == c.key {
			return controlEvent(rune(c.b), mod&tcell.ModAlt)
		}
	}
	switch named, ok := namedKeys[key]; {
	case key == input.KEY_UNKNOWN:
		return superEvent(ev.Text)
	case key == input.KEY_TAB && mod&tcell.ModShift != 0:
		return tcell.NewEventKey(tcell.KeyBacktab, 0, mod&^tcell.ModShift)
	case ok:
		return tcell.NewEventKey(named, 0, mod)
	case key >= input.KEY_F1 && key <= input.KEY_F63:
		return tcell.NewEventKey(tcell.KeyF1+tcell.Key(key-input.KEY_F1), 0, mod)
	case key >= input.KEY_MIN:
		return nil
	case key >= 'a' && key <= 'z' && mod&^tcell.ModAlt == tcell.ModCtrl && asciiKeyNames:
		return controlEvent(rune(key-'a'+1), mod&tcell.ModAlt)
	}
	return tcell.NewEventKey(tcell.KeyRune, rune(key), mod)
}

func characterEvent(r rune) *tcell.EventKey {
	if r < ' ' || r == del {
		return controlEvent(r, tcell.ModNone)
	}
	return tcell.NewEventKey(tcell.KeyRune, r, tcell.ModNone)
}

// controlEvent names a control byte. alt is ModAlt if ESC came before it.
func controlEvent(b rune, alt tcell.ModMask) *tcell.EventKey {
	hasOwnKey := b == '\b' || b == '\t' || b == '\r' || b == '\x1b' || b == del
	switch {
	case asciiKeyNames && hasOwnKey:
		return tcell.NewEventKey(tcell.Key(b), b, alt)
	case asciiKeyNames:
		return tcell.NewEventKey(tcell.Key(b), b, alt|tcell.ModCtrl)
	case alt == 0 && hasOwnKey:
		return tcell.NewEventKey(tcell.Key(b), 0, tcell.ModNone)
	case alt == 0:
		return tcell.NewEventKey(tcell.KeyCtrlSpace+tcell.Key(b), 0, tcell.ModCtrl)
	case b == '\t':
		return tcell.NewEventKey(tcell.KeyBacktab, 0, tcell.ModNone) // the Linux console's Shift-Tab
	case b == del:
		return tcell.NewEventKey(tcell.KeyRune, del, alt)
	}
	return tcell.NewEventKey(tcell.KeyRune, b+'`', alt|tcell.ModCtrl)
}

// kittyKey matches a key of kitty's protocol: its code, perhaps other codes for it, and one more than its modifiers.
var kittyKey = regexp.MustCompile(`^\x1b\[(\d+)[:\d]*;(\d+)u$`)

// superEvent names a character typed with the Super or Command key, which is Meta to tcell. The decoder has no such
// modifier, and passes the sequence on as it came.
func superEvent(sequence string) *tcell.EventKey {
	const shift, alt, ctrl, super = 1, 2, 4, 8
	parts := kittyKey.FindStringSubmatch(sequence)
	if parts == nil {
		return nil
	}
	code, codeErr := strconv.ParseInt(parts[1], 10, 32)
	param, paramErr := strconv.ParseUint(parts[2], 10, 8)
	if codeErr != nil || paramErr != nil || param == 0 || (param-1)&super == 0 {
		return nil
	}
	mod := tcell.ModMeta
	for bit, m := range map[uint64]tcell.ModMask{shift: tcell.ModShift, alt: tcell.ModAlt, ctrl: tcell.ModCtrl} {
		if (param-1)&bit != 0 {
			mod |= m
		}
	}
	switch r := rune(code); {
	case r == '\t' || r == '\r' || r == '\x1b' || r == del:
		return tcell.NewEventKey(tcell.Key(r), 0, mod)
	case unicode.IsPrint(r):
		return tcell.NewEventKey(tcell.KeyRune, r, mod)
	}
	return nil
}
