package tcellscreen_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/gdamore/tcell/v2"

	"github.com/curses/curses/internal/testing/tmuxtest"
)

// inTmux plays all that a terminal has been sent into tmux.
func inTmux(t *testing.T, term *terminal) *tmuxtest.Pane {
	file := filepath.Join(t.TempDir(), "output")
	if err := os.WriteFile(file, []byte(term.out.take()+"\x1b]2;played\a"), 0o600); err != nil {
		t.Fatal(err)
	}
	pane := tmuxtest.Start(t, lines, cols, "sh", "-c", `stty raw -echo; cat "$0"; exec cat`, file)
	pane.WaitQuery("#{pane_title}", "played")
	return pane
}

// compareInTmux makes the same calls on both screens. They start from a screen of dots, because tmux tells apart
// blanks that look alike.
func compareInTmux(t *testing.T, draw func(tcell.Screen), env ...string) {
	t.Helper()
	var shown [2]string
	for i, term := range []*terminal{startOurs(t, env...), startTcell(t, env...)} {
		term.Fill('.', tcell.StyleDefault)
		draw(term)
		term.Show()
		pane := inTmux(t, term)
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

// Where uniseg and the window disagree on a width, the program's layout stands.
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
	rows := strings.Split(inTmux(t, term).Capture(), "\n")
	for y, text := range texts {
		_, _, _, width := term.GetContent(1, y)
		if !strings.HasSuffix(rows[y], strings.Repeat("|", 6-width)+"end") || strings.Count(rows[y], "|") != 7-width {
			t.Errorf("%.10q, of width %d, shows as %q", text, width, rows[y])
		}
	}
}
