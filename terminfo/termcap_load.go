package terminfo

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// maxTermcapFiles bounds $TERMPATH. It is the limit of BSD.
const maxTermcapFiles = 32

// A termcapPath is where termcap entries are looked for.
type termcapPath struct {
	entry string // the text of $TERMCAP, which comes before the files
	files []string
}

// termcapPath follows BSD: a file in $TERMCAP, or else the list in $TERMPATH, replaces the usual files.
func (env environment) termcapPath(goos string) termcapPath {
	path := termcapPath{entry: env("TERMCAP")}
	if strings.HasPrefix(path.entry, "/") || filepath.IsAbs(path.entry) {
		return termcapPath{files: []string{path.entry}}
	}
	path.files = strings.FieldsFunc(env("TERMPATH"), func(r rune) bool { return r == ' ' || r == os.PathListSeparator })
	if len(path.files) > 0 {
		path.files = path.files[:min(len(path.files), maxTermcapFiles)]
		return path
	}
	if home := env("HOME"); home != "" {
		path.files = append(path.files, filepath.Join(home, ".termcap"))
	}
	if goos != "windows" {
		path.files = append(path.files, "/etc/termcap", "/usr/share/misc/termcap")
	}
	return path
}

// A termcapSource is $TERMCAP's entry or a file. It is read when a search first reaches it.
type termcapSource struct {
	origin   string // for errors
	read     func() ([]byte, error)
	resolver *resolver
}

// lookInTermcap finds the wanted name in the path's termcap sources.
func (s *search) lookInTermcap(path searchPath) *Entry {
	var sources []termcapSource
	if entry := path.termcap.entry; entry != "" {
		sources = append(sources, termcapSource{origin: "$TERMCAP", read: func() ([]byte, error) { return []byte(entry + "\n"), nil }})
	}
	for _, file := range path.termcap.files {
		sources = append(sources, termcapSource{origin: file, read: func() ([]byte, error) { return readRegularFile(file, maxSourceSize+1) }})
	}
	path.termcap = termcapPath{}
	return s.lookInSources(sources, path)
}

// lookInSources takes the first entry with the wanted name. As in BSD, the target of a tc= is looked for
// in the same source and the later ones. Failing that, it is looked for along the terminfo path.
func (s *search) lookInSources(sources []termcapSource, terminfoPath searchPath) *Entry {
	for i := range sources {
		source := &sources[i]
		if source.resolver == nil {
			source.resolver = newResolver(s.readSource(source), func(name string) (*Entry, error) {
				target := search{name: name, unreadable: source.fault()}
				if e := target.lookInSources(sources[i+1:], terminfoPath); e != nil || target.corrupt != nil {
					return e, target.corrupt
				}
				return target.find(terminfoPath)
			})
		}
		if at, found := source.resolver.index[s.name]; found {
			e, err := source.resolver.resolve(at)
			if err != nil { // the entry itself was found, so the error must not wrap a target's ErrNotFound
				s.corrupt = cmp.Or(s.corrupt, fmt.Errorf("%s: %w: %s", source.origin, ErrCorrupt, reasonOf(err)))
			}
			return e
		}
		s.unreadable = cmp.Or(s.unreadable, source.fault())
	}
	return nil
}

// readSource returns no text for a source that cannot be read, and notes why unless it is simply not there.
func (s *search) readSource(source *termcapSource) string {
	data, err := source.read()
	if errors.Is(err, fs.ErrPermission) {
		s.unreadable = cmp.Or(s.unreadable, err)
	}
	if err != nil {
		return ""
	}
	text, err := sourceText(data)
	if err != nil {
		s.unreadable = cmp.Or(s.unreadable, source.describe(err))
	}
	return text
}

// fault returns the first fault in the source's layout, which may be why a name is missing from it.
func (source *termcapSource) fault() error { return source.describe(source.resolver.firstFault()) }

func (source *termcapSource) describe(err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("%s: %s", source.origin, reasonOf(err))
}

func reasonOf(err error) string { return strings.TrimPrefix(err.Error(), "terminfo: ") }
