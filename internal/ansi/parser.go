// Package ansi turns what a program writes to a terminal into styled text.
//
// It obeys colours and attributes (SGR), links (OSC 8), and the moves and erasures with which a program
// rewrites its last lines. It knows the shape of every other sequence of ECMA-48, and drops it whole.
// Nothing that it yields can be part of a sequence.
package ansi

import (
	"bytes"
	"iter"
	"unicode/utf8"

	"github.com/curses/curses/internal/ecma48"
)

// A Token is one thing to do at the cursor.
type Token struct {
	Kind Kind
	Text []byte // of Text and Control; valid until the next token, and not to be changed
	N    int    // of a move, and of EraseColumns
}

// Kind tells what a Token asks for.
type Kind uint8

// The kinds of token.
const (
	nothing    Kind = iota
	Text            // valid UTF-8 without controls; a bad byte or a C1 control has become U+FFFD
	Control         // one of \n, \r, \t and \b; other controls are dropped
	EraseRight      // from the cursor to the end of the line
	EraseLeft       // from the start of the line up to and including the cursor
	EraseLine
	EraseColumns // N of them, from the cursor on
	EraseBelow   // EraseRight, and all lines below
	Down         // by N lines, or up if N is negative
	DownToStart  // Down, and to the start of that line
	Right        // by N columns, or left if N is negative
	ToColumn     // N, counted from 0
	Save         // the cursor's place
	Restore
)

// A Parser reads one stream, which may be cut at any byte. The zero Parser is at its start.
type Parser struct {
	Style Style // in force for the token last yielded

	state    state
	held     []byte // the start of a rune, or the body of a sequence, up to maxBody
	overflow bool   // the body was longer

	excursion  excursion
	savedStyle Style
}

type state uint8

const (
	inText state = iota
	inRune       // after some bytes of a character
	afterESC
	inEscape // after ESC and bytes such as "(", before the last byte
	inCSI    // after ESC [
	inOSC    // after ESC ], until BEL or ESC \
	inOSCAfterESC
	inDroppedString // after ESC P, X, ^ or _, until ESC
)

// maxBody is the most bytes kept of one sequence: the longest link, and room for its parameters.
// A longer sequence is still read to its end.
const maxBody = MaxLink + 512

var replacement = []byte(string(utf8.RuneError))

// Tokens reads the next bytes of the stream, and yields the tokens that they complete.
func (p *Parser) Tokens(data []byte) iter.Seq[Token] {
	return func(yield func(Token) bool) {
		for rest := data; len(rest) > 0; {
			token, size := p.next(rest)
			if rest = rest[size:]; p.passes(token) && !yield(token) {
				return
			}
		}
	}
}

// next takes one step. It takes no byte if the first one belongs to the state that it changes to.
func (p *Parser) next(data []byte) (token Token, size int) {
	switch b := data[0]; {
	case p.state == inRune:
		return p.continueRune(b)
	case p.state == inOSCAfterESC:
		if b == '\\' {
			p.obeyOSC()
		}
		p.state = afterESC
		return Token{}, 0
	case b == ecma48.ESC && p.state == inOSC:
		p.state = inOSCAfterESC
	case b == ecma48.ESC:
		p.state = afterESC
	case b == ecma48.CAN, b == ecma48.SUB:
		p.state, p.excursion = inText, notSaved
	case p.state == inDroppedString:
	case p.state == inOSC && b == ecma48.BEL:
		p.obeyOSC()
		p.state = inText
	case b < ' ', b == ecma48.DEL:
		// A terminal obeys these even in the middle of a sequence, unless that is a string.
		if p.state != inOSC && (b == '\n' || b == '\r' || b == '\t' || b == '\b') {
			return Token{Kind: Control, Text: data[:1]}, 1
		}
	case p.state == inOSC:
		p.keep(b)
	case p.state == inText, b >= utf8.RuneSelf: // no other sequence has such a byte, so it was cut short
		return p.text(data)
	case p.state == inCSI:
		return p.continueCSI(data)
	default:
		return p.continueEscape(b), 1
	}
	return Token{}, 1
}

func (p *Parser) text(data []byte) (token Token, size int) {
	p.state = inText
	for size < len(data) && data[size] >= ' ' && data[size] != ecma48.DEL {
		r, n := utf8.DecodeRune(data[size:])
		if isBad(r, n) {
			break
		}
		size += n
	}
	if size > 0 {
		return Token{Kind: Text, Text: data[:size]}, size
	}
	if !utf8.FullRune(data) {
		p.state, p.held = inRune, append(p.held[:0], data...)
		return Token{}, len(data)
	}
	_, size = utf8.DecodeRune(data)
	return Token{Kind: Text, Text: replacement}, size
}

// isBad reports whether what DecodeRune returned is an invalid byte or a C1 control.
func isBad(r rune, size int) bool { return r == utf8.RuneError && size == 1 || r >= 0x80 && r < 0xa0 }

func (p *Parser) continueRune(b byte) (token Token, size int) {
	if p.held = append(p.held, b); !utf8.FullRune(p.held) {
		return Token{}, 1
	}
	p.state = inText
	switch r, n := utf8.DecodeRune(p.held); {
	case n == 1: // b does not belong, and each byte before it is a bad one
		return Token{Kind: Text, Text: bytes.Repeat(replacement, len(p.held)-1)}, 0
	case isBad(r, n):
		return Token{Kind: Text, Text: replacement}, 1
	}
	return Token{Kind: Text, Text: p.held}, 1
}

// continueCSI takes as much of a control sequence as there is, up to any control within it.
func (p *Parser) continueCSI(data []byte) (token Token, size int) {
	size, end := ecma48.ControlEnd(data)
	if end != ecma48.Complete {
		p.keep(data[:size]...)
		return Token{}, size
	}
	p.keep(data[:size-1]...)
	p.state = inText
	return p.obeyCSI(data[size-1]), size
}

// continueEscape takes a printable ASCII byte after ESC.
func (p *Parser) continueEscape(b byte) Token {
	switch {
	case b < '0':
		p.state = inEscape
	case p.state == inEscape:
		p.state = inText
	case b == '[':
		p.begin(inCSI)
	case b == ']':
		p.begin(inOSC)
	case ecma48.OpensString(b):
		p.state = inDroppedString
	default:
		p.state = inText
		return p.obeyEscape(b)
	}
	return Token{}
}

func (p *Parser) begin(s state) { p.state, p.held, p.overflow = s, p.held[:0], false }

func (p *Parser) keep(body ...byte) {
	if p.overflow = p.overflow || len(p.held)+len(body) > maxBody; !p.overflow {
		p.held = append(p.held, body...)
	}
}

func (p *Parser) obeyCSI(final byte) Token {
	// Any other byte makes it another function: CSI > 4 ; 2 m, for one, is about the keyboard.
	if p.overflow || bytes.ContainsFunc(p.held, func(r rune) bool { return r < '0' || r > ';' }) {
		return Token{}
	}
	if final == 'm' {
		p.Style.obeySGR(p.held)
	}
	return p.obeyCursorCSI(final)
}

// obeyOSC takes "8;parameters;URL". An empty URL ends the link, and so does one that is too long.
func (p *Parser) obeyOSC() {
	rest, isLink := bytes.CutPrefix(p.held, []byte("8;"))
	_, url, complete := bytes.Cut(rest, []byte(";"))
	switch {
	case isLink && p.overflow:
		p.Style.Link = ""
	case isLink && complete:
		p.Style.Link = EscapeLink(string(url))
	}
}
