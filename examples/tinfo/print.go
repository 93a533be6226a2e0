package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"slices"

	"github.com/curses/curses/optimize"
	"github.com/curses/curses/screen"
	"github.com/curses/curses/terminfo"
)

// printEntry does not fall back on another name, as that would hide a mistake in typing this one.
func printEntry(out io.Writer, name string) error {
	e, err := load(name)
	if errors.Is(err, terminfo.ErrNotFound) {
		if substitute, failure := entryInUse(name); failure == nil {
			return fmt.Errorf("%w; until then a screen uses %s", err, substitute.Name())
		}
	}
	if err != nil {
		return err
	}
	_, err = io.WriteString(out, e.Source())
	return err
}

// printInUse prints the entry that a screen takes for a name, with a comment if it is another's.
func printInUse(out io.Writer, name string) error {
	e, err := entryInUse(name)
	if errors.Is(err, optimize.ErrUnsuitable) { // no screen would start, but the entry may show why
		if e, failure := terminfo.Load(name); failure == nil {
			_, err = fmt.Fprintf(out, "# %v\n%s", err, e.Source())
		}
		return err
	}
	if err != nil {
		return err
	}
	comment := ""
	if !slices.Contains(e.Names(), name) {
		comment = fmt.Sprintf("# TERM is %q, for which a screen uses this entry.\n", name)
	}
	_, err = io.WriteString(out, comment+e.Source())
	return err
}

// entryInUse asks a screen, which is joined to no terminal.
func entryInUse(name string) (*terminfo.Entry, error) {
	scr, err := screen.New(screen.Config{Term: name, Env: append(os.Environ(), "TERM="+name), Out: io.Discard})
	if err != nil {
		return nil, err
	}
	return scr.Entry(), scr.Close()
}
