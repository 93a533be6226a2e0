package acs

import (
	"strings"

	"github.com/curses/curses/terminfo"
)

// A glyph is one member of the set, with the runes that fall back to it.
type glyph struct {
	key   byte // its name in acsc
	ascii byte
	runes string
}

var glyphs = [...]glyph{
	{'q', '-', "─━═┄┅┈┉╌╍╴╶╸╺╼╾"},
	{'x', '|', "│┃║┆┇┊┋╎╏╵╷╹╻╽╿"},
	{'l', '+', "┌┍┎┏╒╓╔╭"},
	{'k', '+', "┐┑┒┓╕╖╗╮"},
	{'m', '+', "└┕┖┗╘╙╚╰"},
	{'j', '+', "┘┙┚┛╛╜╝╯"},
	{'t', '+', "├┝┞┟┠┡┢┣╞╟╠"},
	{'u', '+', "┤┥┦┧┨┩┪┫╡╢╣"},
	{'w', '+', "┬┭┮┯┰┱┲┳╤╥╦"},
	{'v', '+', "┴┵┶┷┸┹┺┻╧╨╩"},
	{'n', '+', "┼┽┾┿╀╁╂╃╄╅╆╇╈╉╊╋╪╫╬"},
	{'o', '~', "⎺"},
	{'p', '-', "⎻"},
	{'r', '-', "⎼"},
	{'s', '_', "⎽"},
	{',', '<', "←"},
	{'+', '>', "→"},
	{'-', '^', "↑"},
	{'.', 'v', "↓"},
	{'0', '#', "█▮"},
	{'h', '#', "░"},
	{'a', ':', "▒▓"},
	{'`', '+', "◆"},
	{'~', 'o', "·•"},
	{'i', '#', "☃"},
	{'f', '\\', "°"},
	{'g', '#', "±"},
	{'y', '<', "≤"},
	{'z', '>', "≥"},
	{'|', '!', "≠"},
	{'{', '*', "π"},
	{'}', 'f', "£"},
}

func find(r rune) (glyph, bool) {
	for _, g := range glyphs {
		if strings.ContainsRune(g.runes, r) {
			return g, true
		}
	}
	return glyph{}, false
}

// ASCII returns the likeness of r that terminfo(5) gives for terminals with no alternate set.
// Rounded, heavy, dashed and double lines count as the plain ones. For other runes ok is false.
func ASCII(r rune) (b byte, ok bool) {
	g, ok := find(r)
	return g.ascii, ok
}

// Lookup returns the byte that draws r between the entry's smacs and rmacs, if its acsc lists one.
// Rounded, heavy, dashed and double lines count as the plain ones.
func Lookup(e *terminfo.Entry, r rune) (b byte, ok bool) {
	g, known := find(r)
	pairs, _ := e.Str("acsc")
	for ; known && len(pairs) >= 2; pairs = pairs[2:] {
		if pairs[0] == g.key {
			b, ok = pairs[1], true // where a key is repeated, ncurses takes the last
		}
	}
	return b, ok
}
