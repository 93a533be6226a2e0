package model

import "github.com/curses/curses/terminfo"

// A glyph is a row of the manual's table of line graphics.
type glyph struct {
	key   byte // its name in acsc
	ascii byte // what stands for it on a terminal without it
}

var lineGraphics = map[rune]glyph{
	'→': {'+', '>'}, '←': {',', '<'}, '↑': {'-', '^'}, '↓': {'.', 'v'},
	'█': {'0', '#'}, '◆': {'`', '+'}, '▒': {'a', ':'}, '°': {'f', '\\'},
	'±': {'g', '#'}, '░': {'h', '#'}, '☃': {'i', '#'}, '┘': {'j', '+'},
	'┐': {'k', '+'}, '┌': {'l', '+'}, '└': {'m', '+'}, '┼': {'n', '+'},
	'⎺': {'o', '~'}, '⎻': {'p', '-'}, '─': {'q', '-'}, '⎼': {'r', '-'},
	'⎽': {'s', '_'}, '├': {'t', '+'}, '┤': {'u', '+'}, '┴': {'v', '+'},
	'┬': {'w', '+'}, '│': {'x', '|'}, '≤': {'y', '<'}, '≥': {'z', '>'},
	'π': {'{', '*'}, '≠': {'|', '!'}, '£': {'}', 'f'}, '·': {'~', 'o'},
}

// plainLines takes the rounded, heavy and double lines to those of the table.
var plainLines = func() map[rune]rune {
	plain := []rune("┌┐└┘─│├┤┬┴┼")
	m := map[rune]rune{}
	for _, set := range []string{"╭╮╰╯", "┏┓┗┛━┃┣┫┳┻╋", "╔╗╚╝═║╠╣╦╩╬"} {
		for i, r := range []rune(set) {
			m[r] = plain[i]
		}
	}
	return m
}()

// glyphBytes returns the byte that acsc gives for each glyph.
func glyphBytes(e *terminfo.Entry) map[rune]byte {
	acsc, _ := e.Str("acsc")
	var byKey [256]byte
	for ; len(acsc) >= 2; acsc = acsc[2:] {
		byKey[acsc[0]] = acsc[1]
	}
	bytes := map[rune]byte{}
	for r, g := range lineGraphics {
		if b := byKey[g.key]; b != 0 {
			bytes[r] = b
		}
	}
	return bytes
}
