package input

import (
	"fmt"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/curses/curses/internal/testing/testenv"
	"github.com/curses/curses/terminfo"
)

func held(k Key) []Event { return []Event{{Key: k}, {Key: k, Repeat: true}, {Key: Released | k}} }

func TestReleases(t *testing.T) {
	c := cases{
		"\x1b[A\x1b[1;1:2A\x1b[1;1:3A":        held(KEY_UP),
		"\x1b[3~\x1b[3;1:2~\x1b[3;5:3~":       held(KEY_DC),
		"\x1b[13;1:3u":                        keys(Released | KEY_ENTER), // it started the program
		"\x1b[0;;20320:22909u":                keys('你', '好'),
		"\x1b[101;;233u\x1b[101;1:3u":         keys('é', Released|'é'),
		"\x1b[97;;27:16777215u":               keys('a'),
		"\x1b[99;9u\x1b[99;9:3u":              slices.Concat(unknown("\x1b[99;9u"), unknown("\x1b[99;9:3u")),
		"a\x1bOA\x1b[I\x1b[<0;1;1M\x1b[?1;2c": slices.Concat(keys('a', KEY_UP, KEY_FOCUS_IN), mouse(Mouse{Action: Press, Button: 1}), unknown("\x1b[?1;2c")),
		// Shift goes down, then a and w; Shift comes up first.
		"\x1b[57441;2u\x1b[97:65;2;65u\x1b[119:87;2;87u\x1b[57441;1:3u\x1b[97;1:3u\x1b[119;1:3u": keys('A', 'W', Released|'A', Released|'W'),
	}
	c.check(t, load(t, "xterm-256color"), Options{Releases: true})
	if name := (Released | Ctrl | 'w').String(); name != "Released+Ctrl+w" {
		t.Errorf("a release prints as %s", name)
	}
}

// The sequences follow Ghostty's key_encode.zig for Option, and Alacritty's keyboard.rs for Alt with text.
func TestOptionTypesAndAltStaysAShortcut(t *testing.T) {
	everywhere := cases{
		"\x1b[108;3;64u\x1b[108;3:2;64u\x1b[108;3:3u": held('@'),
		"\x1b[53;67;91u":         keys('['), // with Caps Lock
		"\x1b[108;3u":            keys(Alt | 'l'),
		"\x1b[108;3;108u":        keys(Alt | 'l'),
		"\x1b[108;67;76u":        keys(Alt | 'l'),
		"\x1b[108:76;4;76u":      keys(Alt | 'L'),
		"\x1b[1076::108;3;1076u": keys(Alt | 'д'),
		"\x1b[57406;131;55u":     keys(Alt | '7'),
		"\x1b[108;7;64u":         keys(Ctrl | Alt | 'l'),
		"\x1b[108;33;64u":        keys(Alt | 'l'), // Meta
	}
	ghostty := load(t, "xterm-ghostty")
	for _, e := range []*terminfo.Entry{load(t, "xterm-256color"), ghostty} {
		everywhere.check(t, e, Options{Releases: true})
	}
	cases{"\x1b[55:92;4;92u": keys('\\'), "\x1b[108:172;4;172u": keys('¬')}.check(t, ghostty, Options{Releases: true})
	cases{"\x1b[55:47;4;47u": keys(Alt | '/'), "\x1b[105:304;4;304u": keys(Alt | 'İ')}.check(t, load(t, "xterm-256color"), Options{Releases: true})
}

func TestKeysThatAreNeverReleasedCostBoundedMemory(t *testing.T) {
	d := NewDecoder(entryOf(t, ""), Options{Releases: true})
	for code := range 1000 {
		decode(d, fmt.Sprintf("\x1b[%du", 0x4e00+code))
	}
	if len(d.down) != maxKeysDown {
		t.Errorf("%d keys are remembered", len(d.down))
	}
}

// kittyScript prints what kitty's own encoder sends when a key is pressed, repeats and is released.
const kittyScript = `
from kitty import fast_data_types as k
def stroke(key, shifted=0, mods=0, text='', k=k):
    for action in k.GLFW_PRESS, k.GLFW_REPEAT, k.GLFW_RELEASE:
        print(end=k.encode_key_for_tty(key=key, shifted_key=shifted, mods=mods, action=action, key_encoding_flags=31,
            text='' if action == k.GLFW_RELEASE else text))
`

func TestReleasesFromKitty(t *testing.T) {
	script, want := kittyScript, []Event{}
	for arguments, key := range map[string]Key{
		"119, text='w'": 'w', "32, text=' '": ' ', "49, 33, k.GLFW_MOD_SHIFT, '!'": '!', "97, 65, k.GLFW_MOD_CAPS_LOCK, 'A'": 'A',
		"233, text=chr(233)": 'é', "99, mods=k.GLFW_MOD_CONTROL": Ctrl | 'c', "120, mods=k.GLFW_MOD_ALT": Alt | 'x',
		"k.GLFW_FKEY_ENTER": KEY_ENTER, "k.GLFW_FKEY_ESCAPE": KEY_ESC, "k.GLFW_FKEY_BACKSPACE": KEY_BACKSPACE,
		"k.GLFW_FKEY_TAB, mods=k.GLFW_MOD_SHIFT": KEY_BTAB, "k.GLFW_FKEY_LEFT, mods=k.GLFW_MOD_CONTROL": Ctrl | KEY_LEFT,
		"k.GLFW_FKEY_F1": KEY_F1, "k.GLFW_FKEY_F3": KEY_F3, "k.GLFW_FKEY_F12": KEY_F12, "k.GLFW_FKEY_PAGE_UP": KEY_PPAGE,
		"k.GLFW_FKEY_KP_7, mods=k.GLFW_MOD_NUM_LOCK, text='7'": '7',
		"99, mods=k.GLFW_MOD_SUPER":                            Super | 'c', "k.GLFW_FKEY_UP, mods=k.GLFW_MOD_SUPER": Super | KEY_UP,
	} {
		script, want = script+"stroke("+arguments+")\nstroke(k.GLFW_FKEY_LEFT_SHIFT)\n", append(want, held(key)...)
	}
	sent, err := exec.Command(testenv.Tool(t, "kitty"), "+runpy", script).CombinedOutput()
	if err != nil {
		t.Fatalf("kitty: %v\n%s", err, sent)
	}
	cases{strings.TrimSpace(string(sent)): want}.check(t, load(t, "xterm-256color"), Options{Releases: true, Super: true})
}
