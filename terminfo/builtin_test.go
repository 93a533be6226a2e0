package terminfo

import (
	"errors"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/curses/curses/internal/testing/testenv"
)

var (
	alsoInNcurses = strings.Fields(`xterm xterm-256color screen screen-256color tmux tmux-256color linux
		vt100 vt100-am vt220 vt200 ansi rxvt-unicode rxvt-unicode-256color kitty alacritty`)
	onlyBuiltIn = strings.Fields("xterm-kitty xterm-ghostty ghostty foot foot-extra wezterm")
)

func TestBuiltinsAreShared(t *testing.T) {
	var wg sync.WaitGroup
	entries := make([]*Entry, 8)
	for i := range entries {
		wg.Go(func() { entries[i] = must(builtin("tmux-256color")) })
	}
	if wg.Wait(); len(slices.Compact(entries)) != 1 {
		t.Error("an entry was built twice")
	}
}

func TestBuiltinsNeedNoDatabase(t *testing.T) {
	for _, name := range append(onlyBuiltIn, alsoInNcurses...) {
		e, err := find(name, searchPath{})
		if err != nil {
			t.Fatal(err)
		}
		if got := must(e.Expand("cup", 2, 3)); !strings.HasPrefix(got, "\x1b[3;4H") {
			t.Errorf("%s: cup gives %q", name, got)
		}
	}
	for _, name := range []string{"+motion", "xterm-foo", "XTERM"} {
		if _, err := find(name, searchPath{}); !errors.Is(err, ErrNotFound) {
			t.Errorf("%s: got %v", name, err)
		}
	}
}

func TestBuiltinsEqualTheInstalledEntries(t *testing.T) {
	testenv.Database(t)
	isolate(t)
	needNcurses64(t)
	for _, name := range alsoInNcurses {
		want := sortPairs(readInfocmp(infocmp(t, name)))
		for _, omitted := range strings.Fields("OTbs OTpt vt meml memu G0 E0 S0 if") {
			delete(want, omitted)
		}
		for _, d := range differences(sortPairs(valuesOf(t, must(builtin(name)))), want) {
			t.Errorf("%s: %s", name, d)
		}
	}
}

func TestTicReadsBuiltinsAsWeDo(t *testing.T) {
	isolate(t)
	dir := t.TempDir()
	source := strings.NewReplacer("\n+", "\npart+", "use=+", "use=part+").Replace(builtinSource) // tic wants a letter first
	witness(t, "tic", "-x", "-o", dir, writeFile(t, dir+"/builtin.ti", []byte(source)))
	for _, name := range append(onlyBuiltIn, alsoInNcurses...) {
		s := search{name: name}
		theirs := s.lookIn(dir)
		if theirs == nil {
			t.Fatalf("tic did not write %s", name)
		}
		for _, d := range differences(valuesOf(t, must(builtin(name))), valuesOf(t, theirs)) {
			t.Errorf("%s: %s", name, d)
		}
	}
}
