package screen_test

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"testing"

	"github.com/curses/curses/screen"
	"github.com/curses/curses/terminfo"
)

// entryName returns the name of the entry that a screen takes for a terminal.
func entryName(env ...string) (string, error) {
	scr, err := screen.New(screen.Config{Env: env, Out: io.Discard})
	if err != nil {
		return "", err
	}
	return scr.Entry().Name(), scr.Close()
}

func TestTermcapComesJustBeforeTheCautiousEntry(t *testing.T) {
	const fields = `:am:co#80:li#24:cl=\E[H\E[J:cm=\E[%i%d;%dH:` + "\n"
	file := filepath.Join(t.TempDir(), "termcap")
	source := "homebrew" + fields + "xterm-homebrew" + fields + "dumb-homebrew" + fields + "vague:gn:\nloop:tc=pool:\npool:tc=loop:\n"
	if err := os.WriteFile(file, []byte(source), 0o600); err != nil {
		t.Fatal(err)
	}
	t.Setenv("TERMPATH", file)
	t.Setenv("TERMCAP", "SC|screen.homebrew|as GNU screen exports it"+fields)
	for name, want := range map[string]string{
		"homebrew": "homebrew", "homebrew-wide": "homebrew",
		"screen.homebrew": "screen", "xterm-homebrew": "xterm",
		"vague": "cautious-ansi", "no-such-terminal": "cautious-ansi",
	} {
		if got, err := entryName("TERM=" + name); got != want {
			t.Errorf("TERM=%s uses %q (%v), want %s", name, got, err, want)
		}
	}
	if got, err := entryName("TERM=dumb-homebrew"); err == nil {
		t.Errorf("a dumb terminal uses %s", got)
	}
	if _, err := entryName("TERM=loop"); !errors.Is(err, terminfo.ErrCorrupt) {
		t.Errorf("a loop of tc= gives %v", err)
	}
	if got, err := entryName("TERM=planted", "TERMCAP=planted"+fields); got != "cautious-ansi" {
		t.Errorf("with the terminal's own TERMCAP, the entry is %q (%v)", got, err)
	}
}
