package tcellcore

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/curses/curses/window"
)

// maxCellText is the most bytes that a window keeps of one cluster.
const maxCellText = 128

// A form is how a cluster is printed. The program has laid its text out by tcell's widths, and the window's
// differ for some characters.
type form struct {
	fitted string // fills exactly the columns that the program counts on; "" until it is worked out

	whole      string // with nothing cut off
	wholeWidth int
	lossless   bool // fitted lacks only the selector that asks for an emoji in colour
}

// formOf fits text to a width, by adding spaces or else by dropping characters from its end.
func formOf(text string, width int, ruler *window.Window) form {
	text = strings.Map(dropControl, text)
	// What starts with no width would join the cell before it.
	text = strings.TrimLeftFunc(text, func(r rune) bool { return ruler.TextWidth(string(r)) == 0 })
	if len(text) > maxCellText {
		text = strings.ToValidUTF8(text[:maxCellText], "")
	}
	f := form{whole: text, wholeWidth: ruler.TextWidth(text)}
	for ruler.TextWidth(text) > width {
		_, size := utf8.DecodeLastRuneInString(text)
		if text = text[:len(text)-size]; text == "" {
			text = "?"
		}
	}
	f.lossless = text == strings.TrimSuffix(f.whole, "\ufe0f")
	f.fitted = text + strings.Repeat(" ", width-ruler.TextWidth(text))
	return f
}

func dropControl(r rune) rune {
	if unicode.IsControl(r) {
		return -1
	}
	return r
}
