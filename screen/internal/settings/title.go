package settings

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/curses/curses/internal/dialect"
	"github.com/curses/curses/internal/locale"
)

// maxTitle is the most characters of a title that are kept.
const maxTitle = 1024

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
func (s *State) appendTitle(w Writer, shown bool) {
	text := ""
	if shown {
		text = s.wanted.title
	}
	switch xterm := dialect.Title(s.Entry); {
	case w.Painter.MaxString() == 0: // the terminal would print it
	case !shown && s.has("dsl"):
		w.Put("dsl")
		s.statusColumns = 0
	case s.has("tsl") && s.has("fsl"):
		s.appendStatusLine(w, text)
	case xterm.On != "":
		w.Out.Bytes = append(w.Out.Bytes, xterm.On...)
		s.appendText(w, text)
		w.Out.Bytes = append(w.Out.Bytes, xterm.Off...)
	}
}

func (s *State) appendStatusLine(w Writer, text string) {
	if !dialect.StatusIsTitle(s.Entry) {
		w.Painter.Yield(w.Out) // or the line would be drawn in the attributes and colours of the last text
		text = s.fitStatusLine(text)
	}
	w.Put("tsl", 0)
	s.appendText(w, text)
	w.Put("fsl")
}

// fitStatusLine cuts text to the line, and adds blanks to cover what was there.
func (s *State) fitStatusLine(text string) string {
	root := s.Root
	width, ok := s.Entry.Num("wsl")
	if !ok {
		_, width = root.Size()
	}
	text = root.Truncate(text, width)
	used := root.TextWidth(text)
	blanks := max(s.statusColumns-used, 0)
	s.statusColumns = used
	return text + strings.Repeat(" ", blanks)
}

// appendText appends as much of text as the terminal takes, in its character set.
func (s *State) appendText(w Writer, text string) {
	dst := w.Out.Bytes
	start := len(dst)
	for _, r := range text {
		if len(dst)-start+utf8.RuneLen(r) > w.Painter.MaxString() {
			break
		}
		switch {
		case r == '~' && s.Entry.Flag("hz"): // a tilde starts a command to such a terminal
			dst = append(dst, '`') // as on the rest of the screen
		case s.Charset == locale.UTF8:
			dst = utf8.AppendRune(dst, r)
		case r <= unicode.MaxASCII, s.Charset == locale.Latin1 && r <= unicode.MaxLatin1:
			dst = append(dst, byte(r))
		default:
			dst = append(dst, '?')
		}
	}
	w.Out.Bytes = dst
}

// AppendStatusLineEnd brings the terminal out of its status line, if output was cut while a title may have been sent.
func (s *State) AppendStatusLineEnd(w Writer) {
	if s.used[titleText] && !dialect.StatusIsTitle(s.Entry) {
		w.Put("fsl")
	}
}
