package ansi

import "bytes"

// An excursion is how far a stream has got with drawing somewhere else on the screen. That is how apt keeps
// a bar on the last line: it saves the cursor, goes to a numbered line, draws, and restores the cursor.
// A window has no such line, and drawn at the cursor the bar would spoil the text, so it is dropped.
type excursion uint8

const (
	notSaved excursion = iota
	saved
	away
)

// passes reports whether a token is to be yielded. A newline ends an excursion, so that none can swallow a stream.
func (p *Parser) passes(token Token) bool {
	if token.Kind == Control && token.Text[0] == '\n' {
		p.excursion = notSaved
	}
	return token.Kind != nothing && p.excursion != away
}

// obeyEscape takes the byte that follows ESC in a sequence of two.
func (p *Parser) obeyEscape(final byte) Token {
	switch final {
	case 'M':
		return Token{Kind: Down, N: -1}
	case '7':
		p.savedStyle, p.excursion = p.Style, saved
		return Token{Kind: Save}
	case '8':
		p.savedStyle.Link = p.Style.Link // terminals do not save a link with the cursor
		p.Style, p.excursion = p.savedStyle, notSaved
		return Token{Kind: Restore}
	}
	return Token{}
}

// obeyCursorCSI takes the last byte of a control sequence whose parameters are held.
func (p *Parser) obeyCursorCSI(final byte) Token {
	if (final == 'H' || final == 'f' || final == 'd') && p.excursion == saved {
		p.excursion = away
	}
	if bytes.ContainsAny(p.held, ":;") {
		return Token{}
	}
	n := number(p.held)
	count := max(n, 1)
	switch {
	case final == 'A':
		return Token{Kind: Down, N: -count}
	case final == 'B', final == 'e':
		return Token{Kind: Down, N: count}
	case final == 'C', final == 'a':
		return Token{Kind: Right, N: count}
	case final == 'D':
		return Token{Kind: Right, N: -count}
	case final == 'E':
		return Token{Kind: DownToStart, N: count}
	case final == 'F':
		return Token{Kind: DownToStart, N: -count}
	case final == 'G', final == '`':
		return Token{Kind: ToColumn, N: count - 1}
	case final == 'X':
		return Token{Kind: EraseColumns, N: count}
	case final == 'J' && n == 0:
		return Token{Kind: EraseBelow}
	case final == 'K' && n <= 2:
		return Token{Kind: [...]Kind{EraseRight, EraseLeft, EraseLine}[n]}
	case final == 's' && n == 0:
		return p.obeyEscape('7')
	case final == 'u' && n == 0:
		return p.obeyEscape('8')
	}
	return Token{}
}
