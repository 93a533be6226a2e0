package window

import "strings"

// A shape is the four arms of a line-drawing character: up, right, down and left from the cell's centre.
type shape [4]weight

type direction int

const (
	up direction = iota
	right
	down
	left
)

func (d direction) opposite() direction { return (d + 2) % 4 }

// A weight is the kind of line that an arm is drawn with.
type weight uint8

const (
	absent weight = iota
	light
	heavy
	double
)

// lineCharacters spells out each character's arms in their order, as l, h, d, or a dot for none.
// Dashed and rounded ones come last, so that a shape leads back to the plain character.
const lineCharacters = `
─.l.l ━.h.h │l.l. ┃h.h. ┌.ll. ┍.hl. ┎.lh. ┏.hh. ┐..ll ┑..lh ┒..hl ┓..hh └ll.. ┕lh.. ┖hl.. ┗hh..
┘l..l ┙l..h ┚h..l ┛h..h ├lll. ┝lhl. ┞hll. ┟llh. ┠hlh. ┡hhl. ┢lhh. ┣hhh. ┤l.ll ┥l.lh ┦h.ll ┧l.hl
┨h.hl ┩h.lh ┪l.hh ┫h.hh ┬.lll ┭.llh ┮.hll ┯.hlh ┰.lhl ┱.lhh ┲.hhl ┳.hhh ┴ll.l ┵ll.h ┶lh.l ┷lh.h
┸hl.l ┹hl.h ┺hh.l ┻hh.h ┼llll ┽lllh ┾lhll ┿lhlh ╀hlll ╁llhl ╂hlhl ╃hllh ╄hhll ╅llhh ╆lhhl ╇hhlh
╈lhhh ╉hlhh ╊hhhl ╋hhhh ═.d.d ║d.d. ╒.dl. ╓.ld. ╔.dd. ╕..ld ╖..dl ╗..dd ╘ld.. ╙dl.. ╚dd.. ╛l..d
╜d..l ╝d..d ╞ldl. ╟dld. ╠ddd. ╡l.ld ╢d.dl ╣d.dd ╤.dld ╥.ldl ╦.ddd ╧ld.d ╨dl.l ╩dd.d ╪ldld ╫dldl
╬dddd ╴...l ╵l... ╶.l.. ╷..l. ╸...h ╹h... ╺.h.. ╻..h. ╼.h.l ╽l.h. ╾.l.h ╿h.l.
┄.l.l ┅.h.h ┆l.l. ┇h.h. ┈.l.l ┉.h.h ┊l.l. ┋h.h. ╌.l.l ╍.h.h ╎l.l. ╏h.h. ╭.ll. ╮..ll ╯l..l ╰ll..`

var shapeOf, runeOf = readShapes()

func readShapes() (map[rune]shape, map[shape]rune) {
	shapes, runes := map[rune]shape{}, map[shape]rune{}
	for entry := range strings.FieldsSeq(lineCharacters) {
		var s shape
		letters := []rune(entry)
		for d := range s {
			s[d] = weight(strings.IndexRune(".lhd", letters[1+d]))
		}
		if shapes[letters[0]] = s; runes[s] == 0 {
			runes[s] = letters[0]
		}
	}
	return shapes, runes
}

// isStraight reports whether s has just the two arms along d.
func (s shape) isStraight(d direction) bool {
	across := (d + 1) % 4
	return s[d] != absent && s[d.opposite()] != absent && s[across] == absent && s[across.opposite()] == absent
}

// over returns the shape with the arms of both. Unicode lacks many mixtures of weights; the weights of s
// then take over the arms opposite to its own, and if need be all.
func (s shape) over(beneath shape) shape {
	heaviest := max(s[up], s[right], s[down], s[left])
	mixed, alongAxes, uniform := s, s, s
	for d, w := range beneath {
		if s[d] != absent || w == absent {
			continue
		}
		mixed[d], alongAxes[d], uniform[d] = w, w, heaviest
		if facing := s[direction(d).opposite()]; facing != absent {
			alongAxes[d] = facing
		}
	}
	for _, each := range [...]shape{mixed, alongAxes} {
		if runeOf[each] != 0 {
			return each
		}
	}
	return uniform
}
