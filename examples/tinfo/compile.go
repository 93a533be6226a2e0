package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime"

	"github.com/curses/curses/terminfo"
)

// maxRead is beyond what Parse accepts, so that an endless file ends in its error.
const maxRead = 32 << 20

func parseFile(path string) (entries []*terminfo.Entry, err error) {
	f := os.Stdin
	if path != "-" {
		if f, err = os.Open(path); err != nil {
			return nil, err
		}
		defer f.Close()
	}
	source, err := io.ReadAll(io.LimitReader(f, maxRead))
	if err != nil {
		return nil, err
	}
	if entries, err = terminfo.Parse(source); err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	if len(entries) == 0 {
		return nil, fmt.Errorf("%s holds no entries", path)
	}
	return entries, nil
}

func resolve(out io.Writer, path string) error {
	entries, err := parseFile(path)
	if err != nil {
		return err
	}
	for _, e := range entries {
		if _, err := io.WriteString(out, e.Source()); err != nil {
			return err
		}
	}
	return nil
}

func compile(path, dir string) error {
	entries, err := parseFile(path)
	if err != nil {
		return err
	}
	for _, e := range entries {
		compiled, err := e.Encode()
		if err != nil {
			return err
		}
		for _, name := range e.Names() {
			if err := install(filepath.Join(dir, subdirectory(name)), name, compiled); err != nil {
				return err
			}
		}
	}
	return nil
}

// subdirectory follows the system's own ncurses, which knows only one of the two layouts.
func subdirectory(name string) string {
	if runtime.GOOS == "darwin" {
		return fmt.Sprintf("%02x", name[0])
	}
	return name[:1]
}

// install renames a new file into place: the old one may be a link to another entry, or in use.
func install(dir, name string, compiled []byte) error {
	if err := os.MkdirAll(dir, 0o755); err != nil {
		return err
	}
	f, err := os.CreateTemp(dir, ".tinfo")
	if err != nil {
		return err
	}
	defer os.Remove(f.Name())
	_, err = f.Write(compiled)
	if err := errors.Join(err, f.Chmod(0o644), f.Close()); err != nil {
		return err
	}
	return os.Rename(f.Name(), filepath.Join(dir, name))
}
