package cell

// History is lines of styled text, of any length.
type History struct {
	Text []byte // valid UTF-8 without controls
	Runs []Run  // which cut all of Text into pieces
}

// A Run is a piece of one line that has one style.
type Run struct {
	Size     int // in bytes
	Look     Look
	Extra    Extra
	EndsLine bool
}
