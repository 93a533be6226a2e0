package tcellscreen_test

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/gdamore/tcell/v2"
	"github.com/mattn/go-runewidth"

	"github.com/curses/curses/internal/testing/adaptertest"
)

// compareInTmux makes the same calls on both screens. They start from a screen of dots, because tmux tells apart
// blanks that look alike.
func compareInTmux(t *testing.T, draw func(tcell.Screen), env ...string) {
	t.Helper()
	var shown [2]string
	for i, term := range []*terminal{startOurs(t, env...), startTcell(t, env...)} {
		term.Fill('.', tcell.StyleDefault)
		draw(term)
		term.Show()
		pane := term.line.InTmux()
		shown[i] = pane.CaptureStyled() + pane.Query("#{?cursor_flag,#{cursor_y} #{cursor_x},hidden}")
	}
	if shown[0] != shown[1] {
		t.Errorf("got\n%q\nand tcell\n%q", shown[0], shown[1])
	}
}

func TestStylesLookAsInTcell(t *testing.T) {
	plain := tcell.StyleDefault
	styles := []tcell.Style{
		plain.Bold(true), plain.Dim(true), plain.Italic(true), plain.Blink(true), plain.Reverse(true), plain.StrikeThrough(true),
		plain.Underline(true), plain.Attributes(tcell.AttrUnderline | tcell.AttrBold),
		plain.Underline(tcell.UnderlineStyleDouble), plain.Underline(tcell.UnderlineStyleCurly, tcell.NewHexColor(0x123456)),
		plain.Underline(tcell.UnderlineStyleDotted, tcell.Color100), plain.Underline(tcell.UnderlineStyleDashed),
		plain.Foreground(tcell.ColorMaroon).Background(tcell.ColorYellow), plain.Foreground(tcell.Color200).Background(tcell.ColorReset),
		plain.Foreground(tcell.ColorOrange).Background(tcell.NewRGBColor(1, 2, 3)),
	}
	compareInTmux(t, func(s tcell.Screen) {
		s.SetStyle(plain.Foreground(tcell.ColorGreen))
		for i, style := range styles {
			write(s, i%4*10, i/4, fmt.Sprint("style", i), style)
		}
		write(s, 0, 3, "none", plain.Foreground(tcell.ColorNone).Background(tcell.ColorNavy))
		s.ShowCursor(7, 5)
	}, "TERM=alacritty", "COLORTERM=truecolor")
}

func TestDarkTextIsReversedWithoutColours(t *testing.T) {
	compareInTmux(t, func(s tcell.Screen) {
		write(s, 0, 0, "dark", tcell.StyleDefault.Foreground(tcell.ColorBlack).Background(tcell.ColorWhite))
		write(s, 0, 1, "light", tcell.StyleDefault.Foreground(tcell.ColorYellow).Background(tcell.ColorBlack))
		s.ShowCursor(0, 0)
	}, "TERM=vt100")
}

func TestWideCharactersLookAsInTcell(t *testing.T) {
	compareInTmux(t, func(s tcell.Screen) {
		plain := tcell.StyleDefault
		for y := range 4 {
			write(s, 0, y, "世a界b😀c", plain) // the letters are hidden
		}
		s.SetContent(cols-1, 0, '世', nil, plain)
		s.SetContent(cols-2, 1, '世', nil, plain)
		s.SetContent(10, 0, 'e', []rune{0x301, 0x323}, plain)
		s.Show()
		s.SetContent(0, 1, 'x', nil, plain) // which brings out the a
		s.SetContent(3, 2, 'y', nil, plain) // which stays hidden
		s.SetContent(7, 3, '界', nil, plain)
		s.ShowCursor(cols, 0)
	})
}

// layOut draws text as a program does that goes by tcell's widths, as lf does.
func layOut(s tcell.Screen, y int, text string) {
	if newer, ok := s.(putter); ok && !oldTcell {
		newer.PutStr(0, y, text)
		return
	}
	for x, runes := 0, []rune(text); len(runes) > 0; {
		n := 1
		for n < len(runes) && runewidth.RuneWidth(runes[n]) == 0 || n < len(runes) && runes[n] == 0xfe0f {
			n++
		}
		s.SetContent(x, y, runes[0], runes[1:n], tcell.StyleDefault)
		x, runes = x+runewidth.RuneWidth(runes[0]), runes[n:]
	}
}

func TestNoLetterIsLost(t *testing.T) {
	term := startOurs(t, "TERM=tmux-256color")
	for y, word := range adaptertest.Words {
		layOut(term, y, word)
		write(term, 30, y, "end", tcell.StyleDefault)
	}
	term.Show()
	adaptertest.ExpectWords(t, term.line.InTmux(), 30, "end")
}

// tcell reads the variable when the process starts.
func TestAmbiguousCharactersAreAsWideAsTcellHasThem(t *testing.T) {
	if os.Getenv("RUNEWIDTH_EASTASIAN") != "1" {
		adaptertest.Run(t, ".", []string{"RUNEWIDTH_EASTASIAN=1"}, os.Args[0], "-test.run", t.Name())
		return
	}
	term := startOurs(t)
	layOut(term, 0, "○○x")
	term.ShowCursor(5, 0)
	term.Show()
	// The cursor is in its place after the x only if each circle has taken two columns.
	if sent := term.line.Take(); !strings.Contains(sent, "○○x") || strings.Contains(sent[strings.Index(sent, "x"):], "\x1b[") {
		t.Errorf("sent %q", sent)
	}
}

// Where tcell and the window disagree on a width, lines stay in their columns.
func TestColumnsStandAfterDisputedWidths(t *testing.T) {
	term := startOurs(t, "TERM=tmux-256color")
	texts := []string{"1\ufe0f\u20e3", "☰", "🇩", "⸻", "\u0301x", "कि", "❤️", "🫩", "e" + strings.Repeat("\u0301", 500)}
	for y, text := range texts {
		runes := []rune(text)
		write(term, 0, y, "|||||||", tcell.StyleDefault)
		term.SetContent(1, y, runes[0], runes[1:], tcell.StyleDefault)
		write(term, 7, y, "end", tcell.StyleDefault)
	}
	term.Show()
	rows := strings.Split(term.line.InTmux().Capture(), "\n")
	for y, text := range texts {
		_, _, _, width := term.GetContent(1, y)
		if !strings.HasSuffix(rows[y], strings.Repeat("|", 6-width)+"end") || strings.Count(rows[y], "|") != 7-width {
			t.Errorf("%.10q, of width %d, shows as %q", text, width, rows[y])
		}
	}
}
