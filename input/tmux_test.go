package input

import (
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/curses/curses/internal/testing/tmuxtest"
)

// tmuxKeys holds keys by the names that tmux gives them.
func tmuxKeys() map[string]Key {
	all := map[string]Key{
		"a": 'a', "A": 'A', "é": 'é', "Space": ' ', "Enter": KEY_ENTER, "Tab": KEY_TAB, "BTab": KEY_BTAB,
		"BSpace": KEY_BACKSPACE, "Escape": KEY_ESC, "C-a": Ctrl | 'a', "C-j": Ctrl | 'j', "C-Space": Ctrl | ' ',
		"C-]": Ctrl | ']', "M-a": Alt | 'a', "M-é": Alt | 'é', "M-[": Alt | '[', "M-]": Alt | ']', "M-O": Alt | 'O',
		"M-P": Alt | 'P', "M-C-w": Alt | Ctrl | 'w', "M-Enter": Alt | KEY_ENTER, "M-Escape": Alt | KEY_ESC,
		"M-BSpace": Alt | KEY_BACKSPACE, "KP0": '0', "KP7": '7', "KP+": '+', "KP/": '/', "KP.": '.',
	}
	special := map[string]Key{
		"Up": KEY_UP, "Down": KEY_DOWN, "Left": KEY_LEFT, "Right": KEY_RIGHT, "Home": KEY_HOME, "End": KEY_END,
		"PPage": KEY_PPAGE, "NPage": KEY_NPAGE, "IC": KEY_IC, "DC": KEY_DC,
	}
	for n := range Key(12) {
		special[fmt.Sprintf("F%d", n+1)] = KEY_F1 + n
	}
	for name, key := range special {
		for i, prefix := range []string{"S-", "M-", "S-M-", "C-", "S-C-", "M-C-", "S-M-C-"} {
			all[name], all[prefix+name] = key, xtermOrder[i]|key
		}
	}
	return all
}

// record returns the bytes that tmux sends while use runs, to a program that has printed modes.
func record(t *testing.T, modes string, use func(*tmuxtest.Pane)) string {
	t.Helper()
	const end = "THE END"
	file := filepath.Join(t.TempDir(), "bytes")
	pane := tmuxtest.Start(t, 24, 80, "sh", "-c", `read go; stty raw -echo; printf "$1ready"; exec cat >"$0"`, file, modes)
	pane.Tmux("set", "-sq", "extended-keys", "on")
	pane.Press("Enter")
	pane.WaitFor("ready")
	use(pane)
	pane.Type(end)
	var sent string
	pane.WaitUntil("the bytes to be recorded", func(string) (done bool) {
		data, _ := os.ReadFile(file) // it may not exist yet
		sent, done = strings.CutSuffix(string(data), end)
		return done
	})
	return sent
}

func TestKeysFromTmux(t *testing.T) {
	const separator = "§"
	extended := tmuxKeys()
	maps.Copy(extended, map[string]Key{"C-Enter": Ctrl | KEY_ENTER, "S-Enter": Shift | KEY_ENTER, "C-Tab": Ctrl | KEY_TAB, "C-1": Ctrl | '1'})
	for modes, want := range map[string]map[string]Key{"": tmuxKeys(), `\033[?1h\033=`: tmuxKeys(), `\033[>4;1m`: extended} {
		names := slices.Sorted(maps.Keys(want))
		sent := strings.Split(record(t, modes, func(pane *tmuxtest.Pane) {
			pane.Press(strings.Fields(strings.Join(names, " "+separator+" "))...)
		}), separator)
		if len(sent) != len(names) {
			t.Fatalf("pressed %d keys and recorded %d", len(names), len(sent))
		}
		c := cases{}
		for i, name := range names {
			if got := decode(NewDecoder(load(t, "tmux-256color"), Options{}), sent[i]); !slices.Equal(got, keys(want[name])) {
				t.Errorf("after %s, %s sends %q: got %v", modes, name, sent[i], show(got))
			}
			c[sent[i]] = keys(want[name])
		}
		c.checkBeneath(t)
	}
}

func TestPasteFromTmux(t *testing.T) {
	text := strings.Repeat("one\n\ttwo 世界\n\n", 500)
	sent := record(t, `\033[?2004h`, func(pane *tmuxtest.Pane) { pane.Paste(text) })
	if got := decode(NewDecoder(load(t, "tmux-256color"), Options{}), sent); !slices.Equal(got, pasted(text)) {
		t.Errorf("got %.5v", show(got))
	}
}
