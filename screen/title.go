package screen

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/curses/curses/internal/dialect"
	"github.com/curses/curses/internal/locale"
	"github.com/curses/curses/terminfo"
)

// maxTitle is the most characters of a title that are kept.
const maxTitle = 1024

type title struct {
	text     string
	count    int // of the titles set so far; the value of the mode titleText
	covered  int // columns of a real status line that hold earlier text
	charset  locale.Charset
	maxBytes int  // of a window title; a terminal may print one that is longer
	noTilde  bool // hz: a tilde starts a command to the terminal
}

// SetTitle shows text on the status line from the next Refresh on; on today's terminals that is the
// window's title. Control characters are left out, and what does not fit is cut. An empty text takes the
// line away or brings back the user's title, as Close does.
func (s *Screen) SetTitle(text string) {
	text = printable(text)
	d := s.display
	d.mu.Lock()
	defer d.mu.Unlock()
	if text == d.title.text {
		return
	}
	d.title.text = text
	d.title.count++
	d.modes.wanted[savedTitle] = onIf(text != "")
	d.modes.wanted[titleText] = onIf(text != "") * d.title.count
}

func printable(text string) string {
	var kept []rune
	for _, r := range text {
		if len(kept) == maxTitle {
			break
		}
		if !unicode.IsControl(r) {
			kept = append(kept, r)
		}
	}
	return string(kept)
}

// appendTitle shows the title, or takes it away.
func (d *display) appendTitle(out *terminfo.Output, shown bool) {
	text := ""
	if shown {
		text = d.title.text
	}
	switch xterm := dialect.Title(d.entry); {
	case d.title.maxBytes == 0: // the terminal would print it
	case !shown && d.has("dsl"):
		d.put(out, "dsl")
		d.title.covered = 0
	case d.has("tsl") && d.has("fsl"):
		d.appendStatusLine(out, text)
	case xterm.On != "":
		out.Bytes = append(d.title.encode(append(out.Bytes, xterm.On...), text), xterm.Off...)
	}
}

func (d *display) appendStatusLine(out *terminfo.Output, text string) {
	if !dialect.StatusIsTitle(d.entry) {
		d.engine.Yield(out) // or the line would be drawn in the attributes and colours of the last text
		text = d.fitStatusLine(text)
	}
	d.put(out, "tsl", 0)
	out.Bytes = d.title.encode(out.Bytes, text)
	d.put(out, "fsl")
}

// fitStatusLine cuts text to the line, and adds blanks to cover what was there.
func (d *display) fitStatusLine(text string) string {
	root := d.stack.Root()
	width, ok := d.entry.Num("wsl")
	if !ok {
		_, width = root.Size()
	}
	text = root.Truncate(text, width)
	used := root.TextWidth(text)
	blanks := max(d.title.covered-used, 0)
	d.title.covered = used
	return text + strings.Repeat(" ", blanks)
}

// encode appends as much of text as the terminal takes, in its character set.
func (t *title) encode(dst []byte, text string) []byte {
	start := len(dst)
	for _, r := range text {
		if len(dst)-start+utf8.RuneLen(r) > t.maxBytes {
			break
		}
		switch {
		case r == '~' && t.noTilde:
			dst = append(dst, '`') // as on the rest of the screen
		case t.charset == locale.UTF8:
			dst = utf8.AppendRune(dst, r)
		case r <= unicode.MaxASCII, t.charset == locale.Latin1 && r <= unicode.MaxLatin1:
			dst = append(dst, byte(r))
		default:
			dst = append(dst, '?')
		}
	}
	return dst
}
