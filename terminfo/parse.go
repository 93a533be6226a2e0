package terminfo

import (
	"fmt"
	"slices"
	"strings"
)

const (
	// maxSourceSize is several times the source of ncurses' whole database.
	maxSourceSize = 16 << 20
	// maxUseDepth bounds a chain of use=.
	maxUseDepth = 100
	// maxCopied bounds the bytes that the use= fields of one source copy, since a short source
	// could otherwise name a large entry a million times.
	maxCopied = 128 << 20
)

// Parse reads terminfo or termcap source, as tic -x does, and returns its entries in order. A use= or tc=
// is resolved within the source, or else as by [Load]; so an entry that uses its own name extends the
// installed one. A fault in the source is a [*SyntaxError].
func Parse(source []byte) ([]*Entry, error) {
	text, err := sourceText(source)
	if err != nil {
		return nil, err
	}
	r := newResolver(text, findInstalled)
	if err := r.firstFault(); err != nil {
		return nil, err
	}
	entries := make([]*Entry, len(r.stanzas))
	for i := range entries {
		if entries[i], err = r.resolve(i); err != nil {
			return nil, err
		}
	}
	return entries, nil
}

// With returns a copy of the entry with capabilities added, replaced or cancelled. They are
// written as in source: "rep@, Tc, colors#8, el=\\E[K". A fault in them is a [*SyntaxError].
func (e *Entry) With(fields string) (*Entry, error) {
	text, err := sourceText([]byte(fields))
	if err != nil {
		return nil, err
	}
	return newResolver("", findInstalled).build(stanza{names: e.names, line: 1, body: text}, e)
}

// A resolver builds the entries of one source, each when it is first needed.
type resolver struct {
	stanzas []stanza
	built   []*Entry       // by stanza
	depths  []int          // by stanza: the longest chain of use= within the source that starts at a built entry
	index   map[string]int // of the stanza with each name: the last in terminfo, the first in termcap
	path    []int          // the stanzas being built, each used by the one before
	copied  int

	find  func(name string) (*Entry, error) // for a name that the source lacks
	found map[string]*Entry
}

func newResolver(source string, find func(name string) (*Entry, error)) *resolver {
	stanzas := splitStanzas(source)
	r := &resolver{
		stanzas: stanzas, built: make([]*Entry, len(stanzas)), depths: make([]int, len(stanzas)),
		index: make(map[string]int, len(stanzas)), find: find, found: make(map[string]*Entry),
	}
	for i, s := range stanzas {
		for _, name := range splitNames(s.names) {
			if _, repeated := r.index[name]; !repeated || !s.termcap {
				r.index[name] = i
			}
		}
	}
	return r
}

func (r *resolver) firstFault() error {
	for _, s := range r.stanzas {
		if s.fault != nil {
			return s.fault
		}
	}
	return nil
}

func (r *resolver) resolve(i int) (e *Entry, err error) {
	if r.built[i] == nil {
		r.path = append(r.path, i)
		r.built[i], err = r.build(r.stanzas[i], nil)
		r.path = r.path[:len(r.path)-1]
	}
	return r.built[i], err
}

// build merges a stanza's own fields, then each use= from the left, then base if there is one.
func (r *resolver) build(s stanza, base *Entry) (*Entry, error) {
	body, err := s.scan(base != nil)
	if err != nil {
		return nil, err
	}
	used := make([]*Entry, len(body.uses))
	for i, u := range body.uses {
		if used[i], err = r.follow(u); err != nil {
			return nil, err
		}
	}
	b := newBuilder(s.names, used)
	b.addOwn(body.fields)
	for _, e := range used {
		b.addAll(e, absent) // a cancel reaches only one level of use=
	}
	if base != nil {
		b.addAll(base, cancelled)
	}
	if b.size > maxCompiledSize {
		return nil, syntaxError(s.line, s.names, fmt.Sprintf("the entry is larger than %d bytes", maxCompiledSize))
	}
	return b.finish(), nil
}

// scan reads a stanza's fields. They are changes to another entry if derived is set.
func (s stanza) scan(derived bool) (body, error) {
	switch {
	case s.fault != nil:
		return body{}, s.fault
	case s.termcap:
		return scanTermcap(s)
	}
	return scanBody(s.body, s.line, derived)
}

func (r *resolver) follow(u use) (*Entry, error) {
	e, err := r.target(u)
	if err != nil {
		return nil, err
	}
	const valueSize, extensionSize = 4, 64 // an extension costs a map entry too
	if r.copied += slotCount*valueSize + len(e.extended)*extensionSize + len(e.text); r.copied > maxCopied {
		return nil, u.errorf("%s copies more than %d bytes in all", u.keyword, maxCopied)
	}
	return e, nil
}

func (r *resolver) target(u use) (*Entry, error) {
	i, inSource := r.index[u.name]
	switch {
	case !inSource:
		return r.outside(u, "the source has no such entry")
	case i == r.path[len(r.path)-1]: // as in tic, that is how to extend an installed entry
		return r.outside(u, r.describeLoop(u, i))
	case slices.Contains(r.path, i):
		return nil, u.errorf("%s", r.describeLoop(u, i))
	case len(r.path)+r.depths[i] > maxUseDepth: // the part of a chain that was built earlier counts too
		return nil, u.errorf("%s is nested more than %d deep", u.keyword, maxUseDepth)
	}
	e, err := r.resolve(i)
	user := r.path[len(r.path)-1]
	r.depths[user] = max(r.depths[user], r.depths[i]+1)
	return e, err
}

// outside finds a target that the source cannot supply, for the given reason.
func (r *resolver) outside(u use, reason string) (e *Entry, err error) {
	if r.found[u.name] == nil {
		if r.found[u.name], err = r.find(u.name); err != nil {
			return nil, fmt.Errorf("%w: %w", u.errorf("%s", reason), err)
		}
	}
	return r.found[u.name], nil
}

func (r *resolver) describeLoop(u use, first int) string {
	var names []string
	for _, i := range slices.Concat(r.path[slices.Index(r.path, first):], []int{first}) {
		names = append(names, splitNames(r.stanzas[i].names)[0])
	}
	return u.keyword + " makes a loop (" + strings.Join(names, " uses ") + ")"
}

func (u use) errorf(format string, args ...any) error {
	return syntaxError(u.line, u.keyword+u.name, fmt.Sprintf(format, args...))
}
