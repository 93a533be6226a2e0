package screen_test

import (
	"errors"
	"fmt"
	"io"
	"log"
	"math/rand/v2"
	"strings"
	"sync"
	"testing"

	"github.com/curses/curses/screen"
)

// openInline returns a screen that has drawn two live lines.
func openInline(t *testing.T) (*screen.Screen, *tape) {
	t.Helper()
	out := new(tape)
	scr := open(t, screen.Config{Out: out, Lines: 10, Cols: 40, Verbatim: true})
	scr.SetInline(2)
	scr.Root().Print("first live\nsecond live 10%")
	expectNone(t, out.during(t, scr.Refresh), "\x1b[?1049h", "\x1b[H", "\x1b[2J", "\x1b[6n")
	return scr, out
}

func logText(t *testing.T, scr *screen.Screen, text string) {
	t.Helper()
	_, err := io.WriteString(scr.Scrollback(), text)
	must(t, err)
}

func TestSetInlineSizesTheRootAtOnce(t *testing.T) {
	scr := open(t, screen.Config{Lines: 10, Cols: 40})
	for _, step := range [][2]int{{3, 3}, {99, 10}, {0, 10}, {1, 1}, {-1, 10}, {12, 10}} {
		scr.SetInline(step[0])
		expectSize(t, scr, step[1], 40)
	}
	expectNoEvent(t, scr)
	scr.Resize(20, 30)
	expectSize(t, scr, 12, 30)

	scr = open(t, screen.Config{Lines: 10, Cols: 40, Capabilities: "cuu@, cuu1@"})
	scr.SetInline(3)
	expectSize(t, scr, 10, 40)
}

func TestInlineProgressIsCheap(t *testing.T) {
	for cursor, most := range map[screen.Cursor]int{screen.CursorNormal: 6, screen.CursorHidden: 12} {
		scr := open(t, screen.Config{Verbatim: true})
		scr.SetInline(2)
		scr.SetCursor(cursor)
		n := 0
		allocations := testing.AllocsPerRun(100, func() {
			n++
			scr.Root().At(1, 30).Print("0123456789"[n%10:][:1])
			must(t, scr.Refresh())
		})
		if sent, _ := scr.Sent(); allocations > 0 || sent > most {
			t.Errorf("cursor %d: a changed figure took %d bytes and %v allocations", cursor, sent, allocations)
		}
	}
}

func TestLoggingMovesTheLiveLines(t *testing.T) {
	scr, out := openInline(t)
	long := strings.Repeat("long 世界 ", 9)
	logText(t, scr, long+"\nunfinished")
	must(t, scr.Refresh())
	writes := out.take()
	if len(writes) != 1 {
		t.Fatalf("the writes are %q", writes)
	}
	expectInOrder(t, writes[0], "\x1b[3L", long+"\r\n")
	expectNone(t, writes[0], "live", "unfinished")
	expectInOrder(t, out.during(t, scr.Close), "unfinished\r\n")
	if _, err := io.WriteString(scr.Scrollback(), "late\n"); !errors.Is(err, screen.ErrClosed) {
		t.Errorf("a write after Close gave %v", err)
	}
}

func TestScrollbackPassesOnlyTextAndStyle(t *testing.T) {
	scr, out := openInline(t)
	hostile := "\x1b[31mred\x1b[m \x1b]8;;http://a\alink\x1b]8;;\a\x1b[2J\x1b[5A\x1b]2;title\a\a\b\x1bc\r\n世\tb\x1b]unended\nnext\n"
	for i := range len(hostile) {
		logText(t, scr, hostile[i:i+1])
	}
	sent := out.during(t, scr.Refresh)
	expectInOrder(t, sent, "\x1b[31mred", "\x1b]8;;http://a\x1b\\link\x1b]8;;\x1b\\\r\n", "世      b\r\n", "next\r\n")
	expectNone(t, sent, "[2J", "[5A", "title", "\a", "\x1bc", "unended")
}

func TestScrollbackWaitsForTheShellsScreen(t *testing.T) {
	out := new(tape)
	scr := open(t, screen.Config{Out: out})
	logText(t, scr, "during\n")
	expectNone(t, out.during(t, scr.Refresh), "during")
	expectInOrder(t, out.during(t, scr.Suspend), "\x1b[?1049l", "during\r\n")
	logText(t, scr, "suspended")
	if sent := out.during(t, scr.Close); !strings.Contains(sent, "suspended\r\n") || strings.Contains(sent, "during") {
		t.Errorf("Close sent %q", sent)
	}
}

func TestScrollbackSurvivesAFailedWrite(t *testing.T) {
	scr, out := openInline(t)
	for n := range 100 {
		logText(t, scr, fmt.Sprintf("<%d>\n", n))
	}
	out.fails(t, scr.Refresh)
	cut := out.take()[0]
	again := out.during(t, scr.Refresh)
	for n := range 100 {
		if count := strings.Count(cut+again, fmt.Sprintf("<%d>\r\n", n)); count != 1 {
			t.Fatalf("line %d was sent %d times", n, count)
		}
	}
	if before, _, _ := strings.Cut(again, "<"); strings.Contains(before, "A") {
		t.Errorf("the cursor went up from an unknown row: %q", before)
	}
}

// A lineCounter counts the lines of scrollback that end in a full stop.
type lineCounter struct{ lines int }

func (c *lineCounter) Write(p []byte) (int, error) {
	c.lines += strings.Count(string(p), ".\r\n")
	return len(p), nil
}

func TestFullScrollbackIsSentOrRefused(t *testing.T) {
	const writers, each = 4, 150_000 // each line takes some 70 bytes, so that is past the limit
	out := new(lineCounter)
	scr := open(t, screen.Config{Out: out})
	scr.SetInline(1)
	var group sync.WaitGroup
	for range writers {
		logger := log.New(scr.Scrollback(), "", 0)
		group.Go(func() {
			for range each {
				logger.Print("line.")
			}
		})
	}
	group.Wait()
	if must(t, scr.Close()); out.lines != writers*each {
		t.Errorf("%d lines arrived, of %d", out.lines, writers*each)
	}

	n, err := open(t, screen.Config{}).Scrollback().Write([]byte(strings.Repeat("\n", 1<<20)))
	if n == 0 || err == nil || !strings.Contains(err.Error(), "32 MB") {
		t.Errorf("a whole screen took %d lines, with the error %v", n, err)
	}
}

func TestInlineKeepsItsCursorThroughModes(t *testing.T) {
	scr, out := openInline(t)
	scr.SetReports(screen.KittyKeys)
	must(t, scr.Refresh())
	sent := out.during(t, scr.Close)
	expectInOrder(t, sent, "\x1b7\x1b[<u\x1b8") // Konsole takes the middle one for rc
	expectNone(t, sent, "live", "\x1b[?1049l", "\x1b[r", "H")
}

func TestInlineTakesAnyOrderOfCallsAtAnySize(t *testing.T) {
	texts := []string{"\n", "世界👍🏽\n", "\te\u0301\u200d", "\x1b[44m\u0301\xff", strings.Repeat("x", 9) + "\n"}
	for seed := range uint64(200) {
		random, out := rand.New(rand.NewPCG(seed, 0)), new(tape)
		term := []string{"xterm-256color", "xterm-kitty", "tmux-256color", "vt100", "ansi", "linux"}[seed%6]
		scr := open(t, screen.Config{Term: term, Out: out})
		actions := []func() error{
			scr.Refresh, scr.Refresh, scr.Refresh, scr.Suspend, scr.Resume, scr.Resume,
			func() error { scr.SetInline(random.IntN(4)); return nil },
			func() error { scr.Resize(1+random.IntN(5), 1+random.IntN(9)); return nil },
			func() error { scr.SetCursor(screen.Cursor(random.IntN(2))); scr.Beep(); return nil },
			func() error { scr.Root().Print(texts[random.IntN(len(texts))]); return nil },
			func() error { logText(t, scr, texts[random.IntN(len(texts))]); return nil },
		}
		const rounds = 60
		for range rounds {
			must(t, actions[random.IntN(len(actions))]())
			if random.IntN(2) == 0 {
				must(t, scr.Refresh())
			}
			logText(t, scr, "#")
		}
		must(t, scr.Close())
		if got := strings.Count(strings.Join(out.take(), ""), "#"); got != rounds {
			t.Fatalf("seed %d: %d marks of scrollback were sent, want %d", seed, got, rounds)
		}
	}
}
