package tcell3screen_test

import (
	"fmt"
	"io"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/gdamore/tcell/v3"
	"github.com/gdamore/tcell/v3/color"

	"github.com/curses/curses/internal/testing/adaptertest"
	"github.com/curses/curses/internal/testing/tmuxtest"
)

// areaFiller is what tcell 3.5 adds to its Screen.
type areaFiller interface {
	FillArea(x, y, width, height int, r rune, style tcell.Style)
}

func TestCellsReadBackAsInTcell(t *testing.T) {
	terms, r := both(t), rand.New(rand.NewPCG(1, 2))
	texts := append([]string{"a", " ", "─", "世", "e\u0301", "\x00", "\t", "\u0301", "\u200bx", "👨‍👩‍👧", "\xff"}, adaptertest.Words...)
	colors := []color.Color{color.Default, color.None, color.Reset, color.Red, color.NewHexColor(0x123456)}
	sizes := []int{-1, 0, 1, 5, math.MaxInt}
	_, canFill := terms[1].Screen.(areaFiller)
	for step := range 20_000 {
		x, y, text, call := r.IntN(cols+2)-1, r.IntN(lines+2)-1, texts[r.IntN(len(texts))], r.IntN(100)
		style := tcell.StyleDefault.Foreground(colors[r.IntN(5)]).Background(colors[r.IntN(5)]).Url([]string{"", "https://example.com/"}[r.IntN(2)])
		width, height := sizes[r.IntN(5)], sizes[r.IntN(5)]
		var results [2]string
		for i, s := range terms {
			switch runes := []rune(text); {
			case call == 0:
				s.Fill('·', style)
			case call == 1:
				s.Show()
			case call < 5 && canFill:
				s.Screen.(areaFiller).FillArea(x, y, width, height, '#', style)
			case call < 40:
				s.SetContent(x, y, runes[0], runes[1:], style)
			case call < 80:
				results[i] = fmt.Sprint(s.Put(x, y, text, style))
			default:
				s.PutStrStyled(x, y, text, style)
			}
			results[i] += fmt.Sprintln(s.Get(x, y)) + fmt.Sprintln(s.Get(x+2, y)) + fmt.Sprintln(s.Get(step%cols, step%lines))
		}
		if results[0] != results[1] {
			t.Fatalf("step %d, call %d with %q at %d,%d: got\n%sand tcell\n%s", step, call, text, x, y, results[0], results[1])
		}
	}
}

func TestStylesLookAsInTcell(t *testing.T) {
	plain := tcell.StyleDefault
	for name, styles := range map[string][]tcell.Style{
		"alacritty": {
			plain.Bold(true).Blink(true), plain.Dim(true).Italic(true), plain.Reverse(true), plain.StrikeThrough(true), plain,
			plain.Underline(true), plain.Underline(tcell.UnderlineStyleCurly, color.NewHexColor(0x123456)),
			plain.Foreground(color.Maroon).Background(color.XTerm200), plain.Foreground(color.NewRGBColor(1, 2, 3)).Background(color.Reset),
		},
		"vt100": {plain.Foreground(color.Black).Background(color.White), plain.Foreground(color.Yellow)},
	} {
		var shown [2]string
		for i, term := range both(t, "TERM="+name, "COLORTERM="+map[string]string{"alacritty": "truecolor"}[name]) {
			term.Fill('.', plain) // tmux tells apart blanks that look alike
			for y, style := range styles {
				term.PutStrStyled(y, y, "a世😀e\u0301", style)
			}
			term.ShowCursor(7, 5)
			term.Show()
			pane := term.line.InTmux()
			shown[i] = pane.CaptureStyled() + pane.Query("#{cursor_flag} #{cursor_y} #{cursor_x}")
		}
		if shown[0] != shown[1] {
			t.Errorf("%s: got\n%q\nand tcell\n%q", name, shown[0], shown[1])
		}
	}
}

func TestNoLetterIsLost(t *testing.T) {
	term := opener(ours).start(t, "TERM=tmux-256color")
	for y, word := range adaptertest.Words {
		term.PutStr(0, y, word)
		term.PutStr(30, y, "│end")
	}
	term.Show()
	adaptertest.ExpectWords(t, term.line.InTmux(), 30, "│end")
}

func TestTheTerminalIsDescribedAsByTcell(t *testing.T) {
	for _, answers := range []map[string]string{
		{"\x1b[c": "\x1b[?1;2c"},
		{"\x1b[c": "\x1b[?1;2c", "\x1b[>c": "\x1b[>84;0;0c", "\x1b[>q": "\x1bP>|tmux 3.3a\x1b\\"},
		{"\x1b[c": "\x1b[?62;52c", "\x1b[>c": "\x1b[>1;4000;45c", "\x1b[>q": "\x1bP>|kitty(0.45.0)\x1b\\", "\x1b[?u": "\x1b[?0u"},
	} {
		answers["\x1b[>0q"] = answers["\x1b[>q"]
		var described [2]string
		for i, open := range []opener{ours, theirs} {
			line := adaptertest.NewLine(t)
			stop := line.Answer(answers)
			term := start(t, open(t, line), line)
			name, version := term.Terminal()
			described[i] = fmt.Sprintf("%q %q %v %v %s", name, version, term.KeyboardProtocol(), term.HasClipboard(), term.CharacterSet())
			stop()
			term.ShowNotification("a\x1b title", "the body\a")
			line.ExpectSent("\x1b]777;notify;a title;the body\x1b\\")
		}
		if described[0] != described[1] {
			t.Errorf("got %s, and tcell %s", described[0], described[1])
		}
	}
}

func TestTty(t *testing.T) {
	term := opener(ours).start(t)
	tty, _ := term.Tty()
	resized := make(chan bool, 1)
	tty.NotifyResize(resized)
	term.SetSize(50, 20)
	adaptertest.Within(t, func() bool { return <-resized })
	if size, err := tty.WindowSize(); size != (tcell.WindowSize{Width: 50, Height: 20}) {
		t.Errorf("the size is %v, %v", size, err)
	}
	if _, err := io.WriteString(tty, "\x1bPq~\x1b\\"); err != nil {
		t.Fatal(err)
	}
	term.line.ExpectSent("\x1bPq~\x1b\\")
}

func TestTtyOfAStreamHasPixelsOnceTheTerminalHasBeenAsked(t *testing.T) {
	term := opener(ours).start(t)
	tty, _ := term.Tty()
	expect := func(want tcell.WindowSize) {
		t.Helper()
		term.line.Take()
		size, err := tty.WindowSize()
		if sent := term.line.Take(); size != want || sent != "" {
			t.Errorf("the size is %v, %v, after sending %q; want %v", size, err, sent, want)
		}
	}
	expect(tcell.WindowSize{Width: cols, Height: lines})
	stop := term.line.Answer(map[string]string{"\x1b[c": "\x1b[?62;4c", "\x1b[>c": "\x1b[>1;1;0c", "\x1b[16t": "\x1b[6;17;9t"})
	term.Terminal()
	stop()
	expect(tcell.WindowSize{Width: cols, Height: lines, PixelWidth: 9 * cols, PixelHeight: 17 * lines})
}

func TestTheQueueTakesPostedEventsAndEndsWithFini(t *testing.T) {
	for _, term := range both(t) {
		events := term.EventQ()
		events <- tcell.NewEventInterrupt(nil)
		if got := term.next(); got != "*tcell.EventInterrupt" {
			t.Errorf("got %s", got)
		}
		term.Fini()
		if got := term.next(); got != "<nil>" {
			t.Errorf("after Fini came %s", got)
		}
	}
	term := opener(ours).start(t)
	term.line.Send(string(make([]byte, 4*cap(term.EventQ())))) // so that Fini finds input waiting for room
	term.next()
	adaptertest.Within(t, func() bool { term.Fini(); return true })
}

func TestGoGet(t *testing.T) {
	pane := tmuxtest.Start(t, 24, 80, adaptertest.BuildAsAUser(t, "github.com/gdamore/tcell/v3", "v3.4.0"))
	pane.WaitFor("Type some keys")
	pane.Press("C-a", "F5")
	pane.WaitFor("Ctrl+A\nF5")
	pane.Press("C-c")
	if status := pane.WaitExit(); status != 0 {
		t.Errorf("status %d", status)
	}
}
