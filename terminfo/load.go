package terminfo

import (
	"cmp"
	"encoding/base64"
	"encoding/hex"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"runtime"
	"slices"
	"strings"

	"github.com/curses/curses/internal/lookup"
)

// Load returns the entry with exactly this name or alias. It looks in $TERMINFO, $HOME/.terminfo,
// $TERMINFO_DIRS and the system's directories, and then among the built-in entries. On macOS,
// Apple's old entries come after those. Last comes termcap: $TERMCAP, and then the files of
// $TERMPATH, or else $HOME/.termcap and the system's file.
//
// A corrupt file is passed over. If nothing else is found the error names it and wraps [ErrCorrupt],
// as does that for a termcap entry with a fault. Any other error wraps [ErrNotFound].
func Load(name string) (*Entry, error) { return load(name, installedPath()) }

func init() {
	lookup.WithoutTermcap = func(name string) (any, error) {
		return load(name, processEnvironment().searchPath(runtime.GOOS))
	}
}

func load(name string, path searchPath) (*Entry, error) {
	e, err := find(name, path)
	if err != nil {
		return nil, fmt.Errorf("terminfo: %w", err)
	}
	return e.withCommandCharacter(processEnvironment()("CC")), nil
}

func installedPath() searchPath {
	env := processEnvironment()
	path := env.searchPath(runtime.GOOS)
	path.termcap = env.termcapPath(runtime.GOOS)
	return path
}

func findInstalled(name string) (*Entry, error) { return find(name, installedPath()) }

func find(name string, path searchPath) (*Entry, error) {
	s := search{name: name}
	return s.find(path)
}

// A search remembers the first trouble of each sort, to report if it finds nothing.
type search struct {
	name       string
	corrupt    error // in an entry of this name
	unreadable error // in a place that may have such an entry
}

func (s *search) find(path searchPath) (*Entry, error) {
	if !validName(s.name) {
		return nil, fmt.Errorf("entry %q %w: that cannot be a terminal's name", excerpt(s.name), ErrNotFound)
	}
	for _, place := range path.places {
		if e := s.lookIn(place); e != nil {
			return e, nil
		}
	}
	if e, err := builtin(s.name); e != nil || err != nil {
		return e, err
	}
	if path.outdated != "" {
		if e := s.lookIn(path.outdated); e != nil {
			return e, nil
		}
	}
	if e := s.lookInTermcap(path); e != nil {
		return e, nil
	}
	return nil, s.failure(path)
}

func (s *search) failure(path searchPath) error {
	switch {
	case s.corrupt != nil:
		return s.corrupt
	case s.unreadable != nil:
		return fmt.Errorf("entry %q %w: %w", s.name, ErrNotFound, s.unreadable)
	}
	if file := path.hashedDatabase(runtime.GOOS); file != "" {
		return fmt.Errorf("entry %q %w: %s is a hashed database, which is not read; "+
			`to get an entry out of it, run "infocmp -x NAME >> ~/.termcap"`, s.name, ErrNotFound, file)
	}
	return fmt.Errorf("entry %q %w: install it, or set TERMINFO to its directory", s.name, ErrNotFound)
}

func (s *search) lookIn(place string) *Entry {
	if isInline(place) {
		return s.openInline(place)
	}
	if e := s.open(place + "/" + s.name[:1] + "/" + s.name); e != nil {
		return e
	}
	return s.open(place + "/" + hex.EncodeToString([]byte(s.name[:1])) + "/" + s.name)
}

func (s *search) open(path string) *Entry {
	data, err := readRegularFile(path, maxCompiledSize+1)
	if err != nil {
		if errors.Is(err, fs.ErrPermission) {
			s.unreadable = cmp.Or(s.unreadable, err)
		}
		return nil
	}
	e, err := decode(data)
	s.noteCorrupt(path, err)
	return e
}

func (s *search) openInline(place string) *Entry {
	e, err := decodeInline(place)
	s.noteCorrupt(excerpt(place)+" in the environment", err)
	if err != nil || !slices.Contains(e.Names(), s.name) {
		return nil
	}
	return e
}

func (s *search) noteCorrupt(origin string, err error) {
	if err != nil && s.corrupt == nil {
		s.corrupt = fmt.Errorf("%s: %w; remove it or install it again", origin, err)
	}
}

// readRegularFile returns at most limit bytes. It refuses a pipe or a device, which might never end.
func readRegularFile(path string, limit int64) ([]byte, error) {
	f, err := os.OpenFile(path, openFlags, 0)
	if err != nil {
		return nil, err
	}
	defer f.Close()
	info, err := f.Stat()
	if err != nil {
		return nil, err
	}
	if !info.Mode().IsRegular() {
		return nil, fmt.Errorf("%s is not a regular file", path)
	}
	data := make([]byte, min(info.Size(), limit))
	_, err = io.ReadFull(f, data)
	return data, err
}

// decodeInline reads "hex:" or "b64:" and a compiled entry, as infocmp -Q prints them.
func decodeInline(place string) (*Entry, error) {
	encoding, text, _ := strings.Cut(place, ":")
	text = strings.Join(strings.Fields(text), "")
	decodeText := hex.DecodeString
	if encoding == "b64" {
		text = strings.NewReplacer("-", "+", "_", "/", "=", "").Replace(text)
		decodeText = base64.RawStdEncoding.DecodeString
	}
	data, err := decodeText(text)
	if err != nil {
		return nil, fmt.Errorf("%w: %w", ErrCorrupt, err)
	}
	return decode(data)
}

// withCommandCharacter replaces cmdch in every string. A longer $CC names a C compiler.
func (e *Entry) withCommandCharacter(cc string) *Entry {
	if len(cc) != 1 {
		return e
	}
	prototype, _ := e.Str("cmdch")
	if prototype == "" {
		return e
	}
	changed := *e
	changed.text = strings.ReplaceAll(e.text, prototype[:1], cc) // the same length, so offsets hold
	return &changed
}
