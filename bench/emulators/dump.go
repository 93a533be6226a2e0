package main

import (
	"regexp"
	"unicode"
	"unicode/utf8"
)

// rightHalf stands in a dump for the second column of a wide character.
const rightHalf = '\uffff'

// dumpSequence matches SGR, the move to a column, and the line sizes that xterm prints.
var dumpSequence = regexp.MustCompile(`^\x1b(?:\[([0-9;:]*)([Gm])|#.)`)

// parseDump reads a screen as xterm prints it: lines of text with SGR, a character to a column, and
// rightHalf after a wide one. An adapter may also name the next column, with CSI G.
func parseDump(page string, s size) grid {
	rows := newGrid(s, cell{text: " ", unprinted: true})
	var next cell // what the next character will be stored with
	for y, x := 0, 0; y < s.lines && page != ""; {
		r, length := utf8.DecodeRuneInString(page)
		var sequence []string
		if r == '\x1b' {
			sequence = dumpSequence.FindStringSubmatch(page)
		}
		switch {
		case sequence != nil:
			length = len(sequence[0])
			switch parameters, final := sequence[1], sequence[2]; final {
			case "m":
				next.apply(parameters)
				next.afterSGR = parameters != "0"
			case "G":
				x = max(number(parameters)-1, 0)
			}
		case r == '\n':
			y, x = y+1, 0
		case r == '\r' || r == '\f':
		case unicode.In(r, unicode.Mn, unicode.Me, unicode.Cf) && x > 0:
			rows[y][min(x, s.cols)-1].text += string(r)
		default:
			next.text = string(r)
			if r == rightHalf {
				next.text = ""
			}
			if x < s.cols {
				rows[y][x] = next
			}
			x, next.afterSGR = x+1, false
		}
		page = page[length:]
	}
	return rows
}
