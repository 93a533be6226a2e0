package screen

import (
	"errors"
	"fmt"
	"iter"
	"strings"

	"github.com/curses/curses/internal/lookup"
	"github.com/curses/curses/terminfo"
)

// maxSuffixes bounds the search for a name, which may come from a remote client.
const maxSuffixes = 16

// cautiousSource has only what every descendant of the VT100 agrees on. With am but neither xenl nor
// a way to insert, the engine makes no guess about wrapping and leaves the last cell of the screen alone.
const cautiousSource = `cautious-ansi|any ANSI terminal,
	am, msgr, xon, cols#80, lines#24, colors#8, pairs#64,
	bel=^G, cr=\r, clear=\E[H\E[J, ed=\E[J, el=\E[K,
	cup=\E[%i%p1%d;%p2%dH, home=\E[H,
	cuu=\E[%p1%dA, cud=\E[%p1%dB, cuf=\E[%p1%dC, cub=\E[%p1%dD,
	cuu1=\E[A, cud1=\E[B, cuf1=\E[C, cub1=^H,
	sgr0=\E[m, bold=\E[1m, smul=\E[4m, rmul=\E[m, blink=\E[5m, rev=\E[7m, smso=\E[7m, rmso=\E[m,
	setaf=\E[3%p1%dm, setab=\E[4%p1%dm, op=\E[m,
	kcuu1=\E[A, kcud1=\E[B, kcuf1=\E[C, kcub1=\E[D,
`

// dumbSource describes TERM=dumb, with which editors and build servers say that they are no terminal. On a machine
// with no database, that name would otherwise be unknown, and be taken for an ANSI terminal.
const dumbSource = `dumb|a terminal that only prints lines, am, cr=\r, cud1=\n, ind=\n,`

// findEntry returns the entry for a terminal's name, with the program's changes.
func findEntry(name, changes string) (*terminfo.Entry, error) {
	entry, err := nearestEntry(name)
	if err != nil {
		return nil, fmt.Errorf("%w, or set TERM to another entry", err)
	}
	if changes == "" {
		return entry, nil
	}
	if entry, err = entry.With(changes); err != nil {
		return nil, fmt.Errorf("Config.Capabilities: %w", err)
	}
	return entry, nil
}

// nearestEntry falls back for a name that is unknown. A corrupt entry is an error, since its owner
// would rather mend it than wonder why the screen is plain.
//
// A terminfo entry for a shorter name beats a termcap entry for the whole name. Termcap says less,
// and GNU screen exports a poor one under a name such as screen.xterm-256color.
func nearestEntry(name string) (*terminfo.Entry, error) {
	for candidate := range shortenings(name) {
		found, err := lookup.WithoutTermcap(candidate)
		entry, _ := found.(*terminfo.Entry)
		generic := err == nil && candidate != name && entry.Flag("gn") // "unknown-foo" is no kind of "unknown"
		if !generic && !errors.Is(err, terminfo.ErrNotFound) {
			return entry, err
		}
	}
	if family, _, _ := strings.Cut(name, "-"); family == "dumb" {
		return parseEntry(dumbSource)
	}
	for candidate := range shortenings(name) {
		entry, err := terminfo.Load(candidate)
		generic := err == nil && entry.Flag("gn")
		if !generic && !errors.Is(err, terminfo.ErrNotFound) {
			return entry, err
		}
	}
	return parseEntry(cautiousSource)
}

// shortenings yields a name, and then what is left as each of its suffixes is dropped.
func shortenings(name string) iter.Seq[string] {
	return func(yield func(string) bool) {
		for dropped := 0; name != "" && dropped <= maxSuffixes && yield(name); dropped++ {
			name = name[:max(strings.LastIndexAny(name, "-."), 0)]
		}
	}
}

func parseEntry(source string) (*terminfo.Entry, error) {
	entries, err := terminfo.Parse([]byte(source))
	if err != nil {
		return nil, err
	}
	return entries[0], nil
}
