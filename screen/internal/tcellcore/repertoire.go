package tcellcore

import (
	"bytes"
	"unicode"
	"unicode/utf8"

	"github.com/curses/curses/acs"
	"github.com/curses/curses/optimize"
	"github.com/curses/curses/terminfo"
	"github.com/curses/curses/window"
)

// A charset is an encoding, by the name that tcell gives it.
type charset struct {
	name string
	last rune // it has every character up to this one
}

var (
	charsetUTF8   = charset{"UTF-8", unicode.MaxRune}
	charsetLatin1 = charset{"ISO8859-1", unicode.MaxLatin1}
	charsetASCII  = charset{"US-ASCII", unicode.MaxASCII}
)

// A repertoire is the characters that the terminal has, and what stands in for others.
type repertoire struct {
	entry     *terminfo.Entry // nil before Init
	charset   charset
	fallbacks map[rune]string // "" for one that the program has unregistered
}

// learn finds the character set by watching how an engine spells "é". That way the rules for locales
// stand in one place, and the answer is the one by which the screen acts.
func (r *repertoire) learn(entry *terminfo.Entry, env []string) {
	r.entry, r.charset = entry, charsetASCII
	engine, err := optimize.New(terminfo.NewTerminal(entry, 0), optimize.Options{Env: env})
	if err != nil {
		return // cannot be, as the screen has an engine for the same entry
	}
	stack := window.NewStack(2, 4, window.Options{})
	stack.Root().Print("<é>")
	var out terminfo.Output
	engine.Update(&out, stack.Compose())
	switch {
	case bytes.Contains(out.Bytes, []byte("<é>")):
		r.charset = charsetUTF8
	case bytes.Contains(out.Bytes, []byte("<\xe9>")):
		r.charset = charsetLatin1
	}
}

// has reports whether the terminal has c in its character set, or among its line-drawing characters.
func (r *repertoire) has(c rune) bool {
	if r.entry == nil {
		return false
	}
	if c <= r.charset.last {
		return true
	}
	_, drawn := acs.Lookup(r.entry, c)
	return drawn
}

// substitute returns what to print for the text of one cell. What has no fallback is left to the engine,
// which finds a likeness or shows "?".
func (r *repertoire) substitute(text string) string {
	if r.charset == charsetUTF8 {
		return text
	}
	base, _ := utf8.DecodeRuneInString(text)
	fallback, listed := r.fallbacks[base]
	switch {
	case r.has(base):
		return string(base) // the other character sets have no marks
	case !listed:
		return text
	case fallback == "":
		return "?"
	}
	return fallback
}

func (s *Screen[S, E]) CharacterSet() string {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.repertoire.charset.name
}

func (s *Screen[S, E]) CanDisplay(r rune, checkFallbacks bool) bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.repertoire.has(r) || checkFallbacks && s.repertoire.fallbacks[r] != ""
}

func (s *Screen[S, E]) RegisterRuneFallback(r rune, substitute string) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.repertoire.fallbacks[r] = substitute
	for i := range s.grid.clusters.values {
		s.grid.clusters.values[i].form = form{}
	}
	s.grid.stale = true
}

func (s *Screen[S, E]) UnregisterRuneFallback(r rune) { s.RegisterRuneFallback(r, "") }
