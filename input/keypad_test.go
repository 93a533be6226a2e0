package input

import (
	"regexp"
	"slices"
	"testing"

	"github.com/curses/curses/internal/testing/testenv"
)

// fromKeypad matches what the VT100's and the VT52's manuals give for the keypad's digits and point.
var fromKeypad = regexp.MustCompile(`^(?:\x1bO|\x{fffd}|\x1b\?)([np-y])$`)

const keypadDigits = "\x1bOp\x1bOq\x1bOr\x1bOs\x1bOt\x1bOu\x1bOv\x1bOw\x1bOx\x1bOy\x1bOn"

func TestKeypadOfInstalledEntries(t *testing.T) {
	testenv.Database(t)
	for _, name := range []string{
		"xterm", "xterm-256color", "xterm-direct", "xterm-8bit", "xterm-sun", "putty", "putty-256color", "screen.putty",
		"screen.xterm-256color", "tmux-256color", "mosh", "nsterm", "iTerm.app", "mlterm", "teraterm", "st-256color",
		"vte-256color", "konsole", "alacritty", "ms-terminal", "linux",
	} {
		cases{keypadDigits: typed("0123456789.")}.check(t, load(t, name), Options{})
	}
	// With Num Lock on, rxvt sends plain digits.
	for _, name := range []string{"rxvt", "rxvt-unicode-256color"} {
		cases{"\x1bOw\x1bOy\x1bOu\x1bOq\x1bOs": keys(KEY_A1, KEY_A3, KEY_B2, KEY_C1, KEY_C3)}.check(t, load(t, name), Options{})
	}
	cases{"\x1bOq\x1bOt\x1bOy": keys('1', KEY_F5, KEY_F0)}.check(t, load(t, "vt100"), Options{})
	cases{"\x1b?p\x1b?q": keys('0', '1')}.check(t, load(t, "vt52"), Options{})
}

func TestKeypad(t *testing.T) {
	const pad = `ka1=\EOw, ka3=\EOy, kb2=\EOu, kc1=\EOq, kc3=\EOs, ka2=\EOx, `
	for fields, want := range map[string][]Key{
		pad:                             {KEY_C1, KEY_UP},
		pad + `kpZRO=\EOp,`:             {'1', '8'},
		pad + `kp5=\EOu,`:               {'1', '8'},
		`ka1=\EOq, ka3=\EOs, ka2=\EOx,`: {'1', '8'},
		`kend=\EOq, kcuu1=\EOx,`:        {KEY_END, KEY_UP},
	} {
		cases{"\x1bOq\x1bOx": keys(want...)}.check(t, entryOf(t, fields), Options{})
	}
}

func TestAnUnknownNameHidesNothing(t *testing.T) {
	beneath := NewDecoder(entryOf(t, ""), Options{})
	const in = "\x1b[A\x1b[15~\x1b[15;5~\x1bOq\x1b[13u\x1b[I\r\x7fé\x1b[M !!\x1b[<0;1;1M\x1b[200~a\x1b[201~\x1bx\x1b"
	want := decode(beneath, in)
	if slices.ContainsFunc(want, func(ev Event) bool { return ev.Key == KEY_UNKNOWN }) {
		t.Fatalf("got %v", show(want))
	}
	for _, s := range []string{`\E[A`, `\E[15~`, `\EOq`, `\E[13u`, `\E[I`, `\r`, `^?`, `\303\251`, `\E[M`, `\E[200~`, `\E[1`, `\E[`, `\E`} {
		cases{in: want}.check(t, entryOf(t, "kodd="+s+","), Options{})
	}
}
