package model

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/curses/curses/internal/dialect"
)

// An ecmaCapability gives the ECMA-48 spellings of a capability, as sent with sampleArguments.
type ecmaCapability struct {
	name      capability
	spellings string // separated by spaces, with E for ESC
}

var sampleArguments = []any{14, 16}

var ecmaCapabilities = []ecmaCapability{
	{"cup", "E[15;17H E[15;17f"}, {"home", "E[H E[f \x01 \x1d \x1e"}, {"hpa", "E[15G E[15`"}, {"vpa", "E[15d"},
	{"cr", "\r"}, {"cud1", "\n \v E[B ED"}, {"cuu1", "E[A EM"}, {"cub1", "\b E[D"}, {"cuf1", "E[C"},
	{"cud", "E[14B"}, {"cuu", "E[14A"}, {"cub", "E[14D"}, {"cuf", "E[14C"},
	{"ht", "\t E[I"}, {"cbt", "E[Z"}, {"sc", "E7 E[s"}, {"rc", "E8 E[u"},
	{"csr", "E[15;17r"}, {"ind", "\n \v ED E[S"}, {"ri", "EM E[T"}, {"indn", "E[14S"}, {"rin", "E[14T"},
	{"il1", "E[L"}, {"il", "E[14L"}, {"dl1", "E[M"}, {"dl", "E[14M"},
	{"ed", "E[J"}, {"el", "E[K"}, {"el1", "E[1K"}, {"ech", "E[14X"},
	{"ich1", "E[@"}, {"ich", "E[14@"}, {"dch1", "E[P"}, {"dch", "E[14P"},
	{"smir", "E[4h"}, {"rmir", "E[4l"}, {"smam", "E[?7h"}, {"rmam", "E[?7l"}, {"smdc", ""}, {"uc", ""}, {"scp", ""},
}

// newECMAReader lists the functions of an entry, and fails if one that draws is not as ECMA-48 has it.
func newECMAReader(tr *traits) (*ecmaReader, error) {
	tr.ecma, tr.xterm = true, dialect.Xterm(tr.entry)
	r := &ecmaReader{meanings: map[functionKey][]capability{}}
	if !tr.has("cup") {
		return nil, errors.New("no cup")
	}
	for _, c := range ecmaCapabilities {
		if tr.has(c.name) && !r.list(tr, c) {
			return nil, unlike(tr, c.name)
		}
	}
	// Any other nel is read as the functions that it is made of.
	r.list(tr, ecmaCapability{"nel", "\x1b\x45 \x1b[\x45"})
	if tr.has("rep") {
		if expansion(tr.entry, "rep", int('x'), 5) != "x\x1b[4b" {
			return nil, unlike(tr, "rep")
		}
		r.repeats = true
	}
	if tr.has("clear") && !r.listClear(expansion(tr.entry, "clear")) {
		return nil, unlike(tr, "clear")
	}
	r.listExtensions(tr)
	return r, r.listPen(tr)
}

func unlike(tr *traits, name capability) error {
	return fmt.Errorf("%s is %q", name, spelling(tr.entry, name))
}

// list adds a capability to the meanings of its function, if it is spelt in one of the expected ways.
func (r *ecmaReader) list(tr *traits, c ecmaCapability) bool {
	sent := readFunctions(expansion(tr.entry, c.name, sampleArguments...))
	if len(sent) != 1 || strings.Contains(expansion(tr.entry, c.name), " ") { // %2d pads with a space
		return false
	}
	for s := range strings.SplitSeq(c.spellings, " ") {
		if rest, ok := strings.CutPrefix(s, "E"); ok {
			s = string(esc) + rest
		}
		if slices.EqualFunc(sent, readFunctions(s), function.same) {
			r.meanings[sent[0].functionKey] = append(r.meanings[sent[0].functionKey], c.name)
			return true
		}
	}
	return false
}

func (f function) same(g function) bool {
	f1, f2 := f.numbers(1)
	g1, g2 := g.numbers(1)
	return f.functionKey == g.functionKey && f1 == g1 && f2 == g2
}

// clearings are the ways to clear the screen, with what each of their functions means.
var clearings = map[string][]capability{
	"\x1b[H\x1b[J":  {"home", "ed"},
	"\x1b[H\x1b[2J": {"home", eraseAll},
	"\x1b[2J\x1b[H": {eraseAll, "home"},
	"\x1b[2J":       {"clear"},
	"\f":            {"clear"},
	risReset:        {fullReset},
}

func (r *ecmaReader) listClear(clear string) bool {
	sent := readFunctions(clear)
	for s, meanings := range clearings {
		if !slices.EqualFunc(sent, readFunctions(s), function.same) {
			continue
		}
		for i, f := range sent {
			if r.meanings[f.functionKey] == nil {
				r.meanings[f.functionKey] = meanings[i : i+1]
			}
		}
		return true
	}
	return false
}
