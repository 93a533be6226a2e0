package tcellscreen_test

import (
	"fmt"
	"io"
	"math/rand/v2"
	"runtime"
	"strings"
	"testing"
	"time"

	"github.com/gdamore/tcell/v2"

	"github.com/curses/curses/internal/testing/adaptertest"
	"github.com/curses/curses/screen/tcellscreen"
)

// putter is what tcell 2.13 adds to its Screen.
type putter interface {
	Put(x, y int, s string, style tcell.Style) (string, int)
	PutStr(x, y int, s string)
	PutStrStyled(x, y int, s string, style tcell.Style)
	Get(x, y int) (string, tcell.Style, int)
}

func pick[T any](r *rand.Rand, from ...T) T { return from[r.IntN(len(from))] }

func randomStyle(r *rand.Rand) tcell.Style {
	color := func() tcell.Color {
		return pick(r, tcell.ColorDefault, tcell.ColorNone, tcell.ColorReset, tcell.ColorRed, tcell.NewHexColor(r.Int32N(1<<24)))
	}
	return tcell.StyleDefault.Foreground(color()).Background(color()).Bold(r.IntN(2) == 0).Url(pick(r, "", "https://example.com/"))
}

func TestCellsReadBackAsInTcell(t *testing.T) {
	ours, theirs := startOurs(t), startTcell(t)
	texts := []string{"a", " ", "~", "é", "─", "世", "😀", "e\u0301", "界\u0301"}
	texts = append(texts, "\t", "\u0301", "\u200bx", "ab", "❤️", "👨‍👩‍👧", "🇩🇪🇫🇷", "कि", "\xff", "a世b\u0301 long enough")
	if !oldTcell { // which turns a NUL into a space only when it is shown
		texts = append(texts, "\x00")
	}
	r := rand.New(rand.NewPCG(1, 2))
	for step := range 40_000 { // enough styles to fill the pool several times
		x, y, style, text, op := r.IntN(cols+2)-1, r.IntN(lines+2)-1, randomStyle(r), pick(r, texts...), r.IntN(1000)
		var results [2]string
		for i, s := range []tcell.Screen{ours.Screen, theirs.Screen} {
			newer, _ := s.(putter)
			switch runes := []rune(text); {
			case op == 0:
				s.Clear()
			case op == 1:
				s.Fill('·', style)
			case op == 2:
				s.Show()
			case op < 100:
				s.SetCell(x, y, style, runes...)
			case op < 700 || oldTcell:
				s.SetContent(x, y, runes[0], runes[1:], style)
			case op < 900:
				results[i] = fmt.Sprint(newer.Put(x, y, text, style))
			case op < 950:
				newer.PutStrStyled(x, y, text, style)
			default:
				newer.PutStr(x, y, text)
			}
			for _, at := range [][2]int{{x, y}, {x + 1, y}, {step % cols, step % lines}} {
				results[i] += fmt.Sprintln(s.GetContent(at[0], at[1]))
				if !oldTcell {
					results[i] += fmt.Sprintln(newer.Get(at[0], at[1]))
				}
			}
		}
		if results[0] != results[1] {
			t.Fatalf("step %d, call %d with %q at %d,%d: got\n%sand tcell\n%s", step, op, text, x, y, results[0], results[1])
		}
	}
}

func TestMemoryStaysLevelAsStylesGoBy(t *testing.T) {
	term := startOurs(t)
	heapAfter := func(from int) int64 {
		for n := from; n < from+100_000; n++ {
			term.SetContent(n%cols, n%lines, rune(0x4e00+n%20_000), []rune{rune(0x300 + n%97)}, tcell.StyleDefault.Foreground(tcell.NewHexColor(int32(n))))
		}
		var stats runtime.MemStats
		runtime.GC()
		runtime.ReadMemStats(&stats)
		return int64(stats.HeapAlloc)
	}
	if before, after := heapAfter(0), heapAfter(100_000); after-before > 4<<20 {
		t.Errorf("the heap grew from %d to %d bytes", before, after)
	}
}

func TestRedrawingTheSameSendsAndAllocatesNothing(t *testing.T) {
	term := startOurs(t)
	text := []rune("│ the same")
	frame := func() {
		term.Clear()
		for x, r := range text {
			term.SetContent(x, 1, r, nil, tcell.StyleDefault.Bold(x > 3))
		}
		term.Show()
	}
	frame()
	term.line.ExpectSent("same")
	if allocations, sent := testing.AllocsPerRun(100, frame), term.line.Take(); allocations > 0 || sent != "" {
		t.Errorf("%v allocations a frame, and sent %q", allocations, sent)
	}
	term.Sync()
	term.line.ExpectSent("same")
}

func TestLockedCellsWaitToBeUnlocked(t *testing.T) {
	term := startOurs(t)
	term.LockRegion(4, 0, 1000, 1, true)
	write(term, 0, 0, "freelocked", tcell.StyleDefault)
	term.Show()
	if sent := term.line.Take(); !strings.Contains(sent, "free") || strings.Contains(sent, "locked") {
		t.Errorf("sent %q", sent)
	}
	term.LockRegion(0, 0, cols, lines, false)
	term.Show()
	term.line.ExpectSent("locked")
}

func TestWhatIsWrittenToTheTtyStaysInALockedRegion(t *testing.T) {
	term := startOurs(t, "TERM=tmux-256color")
	list := func(top int) {
		for y := range lines {
			write(term, 0, y, strings.Repeat(fmt.Sprintf("line %-3d", top+y), cols/8), tcell.StyleDefault)
		}
		term.Show()
	}
	list(0)
	term.LockRegion(16, 4, 8, 1, true)
	tty, _ := term.Tty()
	for _, part := range []string{"\x1b[5;", "17H\x1b[7m", "[image!]"} {
		if _, err := io.WriteString(tty, part); err != nil {
			t.Fatal(err)
		}
	}
	list(1)
	term.Sync()
	list(2)
	rows := strings.Split(term.line.InTmux().CaptureStyled(), "\n")
	if rows[3] != strings.TrimSpace(strings.Repeat("line 5  ", 5)) || !strings.HasPrefix(rows[4], "line 6  line 6  \x1b[7m[image!]\x1b[0m") {
		t.Errorf("the screen is %q", rows)
	}
}

func TestAdaptiveBringsMargins(t *testing.T) {
	line := adaptertest.NewLine(t)
	cfg := line.Config()
	cfg.Adaptive = true
	stop := line.Answer(map[string]string{
		"\x1b[c": "\x1b[?64;22c", "\x1b[>c": "\x1b[>41;379;0c", "\x1b[>0q": "\x1bP>|XTerm(379)\x1b\\",
		"\x1b[?69$p": "\x1b[?69;2$y", "\x1b[5n": "\x1b[0n",
	})
	term := start(t, tcellscreen.New(cfg), line)
	adaptertest.Within(t, func() bool {
		for term.Colors() < 1<<24 { // the same answers bring these
			time.Sleep(time.Millisecond)
		}
		return true
	})
	stop()
	for top := range 2 {
		line.Take()
		for y := range lines {
			write(term, 0, y, fmt.Sprintf("%20s%s", strings.Repeat(string(rune('A'+y)), 19), strings.Repeat(string(rune('a'+top+y))+"-", 10)), tcell.StyleDefault)
		}
		term.Show()
	}
	line.ExpectSent("\x1b[?69h")
}

func TestLinksAreSentAndControlsAreNot(t *testing.T) {
	term := startOurs(t)
	write(term, 0, 0, "link", tcell.StyleDefault.Url("https://example.com/a"))
	term.SetContent(0, 1, '\x1b', []rune("c"), tcell.StyleDefault)
	term.SetContent(1, 1, '\u009b', nil, tcell.StyleDefault)
	term.Show()
	sent := term.line.Take()
	if !strings.Contains(sent, ";https://example.com/a\x1b\\link") || strings.Contains(sent, "\x1bc") || strings.Contains(sent, "\u009b") {
		t.Errorf("sent %q", sent)
	}
}

func TestTerminalIsDescribedAsByTcell(t *testing.T) {
	for _, env := range [][]string{{}, {"LC_ALL=C"}, {"TERM=vt100", "LC_ALL=C"}, {"TERM=linux"}, {"TERM=xterm"}} {
		var answers [2]string
		for i, term := range []*terminal{startOurs(t, env...), startTcell(t, env...)} {
			term.RegisterRuneFallback('ø', "o")
			answers[i] = fmt.Sprintln(term.Colors(), term.HasMouse(), term.CharacterSet(), term.HasKey(tcell.KeyUp))
			for _, r := range "a┌ø世" {
				answers[i] += fmt.Sprintln(term.CanDisplay(r, false), term.CanDisplay(r, true))
			}
		}
		if answers[0] != answers[1] {
			t.Errorf("%q: got %q, and tcell %q", env, answers[0], answers[1])
		}
	}
}

func TestFallbacks(t *testing.T) {
	term := startOurs(t, "LC_ALL=de_DE.ISO-8859-1")
	if got := term.CharacterSet(); got != "ISO8859-1" {
		t.Errorf("the character set is %s", got)
	}
	term.RegisterRuneFallback('ø', "o")
	term.RegisterRuneFallback('œ', "e")
	term.RegisterRuneFallback('世', "sh")
	write(term, 0, 0, "<øœ世 >", tcell.StyleDefault)
	term.Show()
	term.line.ExpectSent("<\xf8esh>")
	term.UnregisterRuneFallback('œ')
	term.Sync()
	term.line.ExpectSent("<\xf8?sh>")
}

func TestRightToLeftTextIsFencedInAtALineAndAtAGap(t *testing.T) {
	term := startOurs(t)
	write(term, 0, 0, "\u05d0\u2502\u05d1  12", tcell.StyleDefault)
	term.Show()
	term.line.ExpectSent("\u05d0\u200e", " \u200e")
}
