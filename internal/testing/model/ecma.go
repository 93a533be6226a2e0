package model

import (
	"bytes"
	"slices"
	"strings"
)

// An ecmaReader reads the control functions that an entry lists, in any spelling that ECMA-48 allows.
type ecmaReader struct {
	meanings   map[functionKey][]capability
	margins    bool
	repeats    bool
	omitsFirst bool      // the entry's own strings leave a first parameter empty
	ll         []byte    // unless it is an address, which is right for one size of screen only
	sync       [2]string // what begins and what ends synchronized output
	renditions
}

const (
	autoWrapMode  = 7
	maxParameters = 16
	// maxScreenString is what the oldest GNU screen in use holds of a control string. It prints the rest.
	maxScreenString = 256
)

var (
	repeatKey    = functionKey{intro: '[', final: 'b'}
	renditionKey = functionKey{intro: '[', final: 'm'}
	commandKey   = functionKey{intro: ']'}
)

func (r *ecmaReader) listExtensions(tr *traits) {
	if ll := spelling(tr.entry, "ll"); !strings.ContainsAny(ll, "123456789") {
		r.ll = []byte(ll)
	}
	if tr.xterm && !tr.has("rmam", "smam") {
		r.meanings[functionKey{'[', '?', 'h', autoWrapMode}] = []capability{"smam"}
		r.meanings[functionKey{'[', '?', 'l', autoWrapMode}] = []capability{"rmam"}
	}
	own := spelling(tr.entry, "clear") + spelling(tr.entry, "home")
	for i := range sgrHighlights {
		own += sgrWith(tr.entry, i)
	}
	r.omitsFirst = strings.Contains(own, "\x1b[;")
	r.listMargins(tr)
	if tr.has("Sync") {
		r.sync = [2]string{expansion(tr.entry, "Sync", 1), expansion(tr.entry, "Sync", 2)}
	}
}

func (r *ecmaReader) control(t *Terminal, p []byte) int {
	if p[0] >= ' ' {
		t.checkMargins("text")
		return 0
	}
	if len(r.ll) > 0 && bytes.HasPrefix(p, r.ll) {
		t.perform([]capability{"ll"}, once)
		return len(r.ll)
	}
	f, size := readFunction(p)
	meanings := r.meanings[f.functionKey]
	switch {
	case size == 0:
		return t.cut(p)
	case f.intro == '[' && bytes.HasPrefix(f.text, []byte(";")) && !r.omitsFirst:
		t.undefined("an empty first parameter, which JediTerm drops")
	case f.intro == '[' && bytes.Count(f.text, []byte(";")) >= maxParameters:
		t.undefined("more than %d parameters, which iTerm2 and the Linux console do not read", maxParameters)
	case r.setMargins(t, f):
	case p[0] == '\n':
		t.lineFeed(meanings)
	case meanings != nil:
		performFunction(t, f, meanings)
	case f.functionKey == repeatKey && r.repeats:
		repeatPrevious(t, f)
	case r.setPen(t, f) || r.setLink(t, f) || r.synchronize(t, p[:size]):
		t.previous = event{}
	case f.intro == 0 && t.glyphs[f.final] != 0:
		return 0
	default:
		t.undefined("a control function that the entry does not list")
	}
	return size
}

// takesParameters holds the capabilities that a function can stand for when its parameters are not 1.
var takesParameters = []capability{
	"cup", "hpa", "vpa", "csr", "cud", "cuu", "cub", "cuf", "indn", "rin", "il", "dl", "ech", "ich", "dch",
}

func performFunction(t *Terminal, f function, meanings []capability) {
	name, secondByDefault := meanings[0], 1
	if name == "csr" {
		secondByDefault = t.lines
	}
	first, second := f.numbers(secondByDefault)
	a := arguments{first}
	if name == "cup" || name == "csr" || name == "hpa" || name == "vpa" {
		a = arguments{first - 1, second - 1}
	}
	if first != 1 || second != 1 {
		i := slices.IndexFunc(meanings, func(m capability) bool { return slices.Contains(takesParameters, m) })
		if i < 0 {
			t.undefined("%s with a parameter, which the entry does not give it", name)
			return
		}
		meanings = meanings[i : i+1]
	}
	switch {
	case first < 1 || second < 1:
		t.undefined("%s with a parameter of zero, or one that is no number", meanings[0])
	case second != 1 && name != "cup" && name != "csr":
		t.undefined("%s with two parameters", meanings[0])
	default:
		t.perform(meanings, a)
	}
}

// repeatPrevious performs REP. tmux ignores it after anything but ASCII, and stops it at the margin.
func repeatPrevious(t *Terminal, f function) {
	n, b := parameter(f.text, 1), t.previous.printed
	if t.options.GNUScreen {
		t.undefined("REP, which GNU screen lacks")
	} else if b == 0 {
		t.undefined("REP after something other than a single-byte character")
	} else if t.mayCount("rep", n) && t.fits("rep", t.x+n) {
		t.repeat("rep", arguments{int(b), n})
	}
	t.previous = event{}
}

func (r *ecmaReader) setLink(t *Terminal, f function) bool {
	rest, ok := bytes.CutPrefix(f.text, []byte("8;"))
	if !ok || f.functionKey != commandKey || !t.xterm {
		return false
	}
	if t.options.GNUScreen && len(f.text) >= maxScreenString {
		t.undefined("a link that is too long for GNU screen")
	}
	_, link, ok := strings.Cut(string(rest), ";")
	t.pen.Link = link
	return ok
}

func (r *ecmaReader) synchronize(t *Terminal, sent []byte) bool {
	begins := string(sent) == r.sync[0] || t.xterm && string(sent) == "\x1b[?2026h"
	ends := string(sent) == r.sync[1] || t.xterm && string(sent) == "\x1b[?2026l"
	if ends && !t.synchronized {
		t.undefined("an end of synchronized output without a beginning, which JediTerm takes for one")
	}
	if begins || ends {
		t.synchronized = begins
	}
	return begins || ends
}
