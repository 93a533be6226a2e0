package screen_test

import (
	"context"
	"fmt"
	"io"
	"maps"
	"math/rand/v2"
	"os/exec"
	"slices"
	"strings"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/curses/curses/color"
	"github.com/curses/curses/screen"
)

// A stateTerminal is a model of all in an xterm that outlasts a program, and of nothing else. Like a real one, it
// abandons a sequence at the next ESC, but takes a control string to go on until its end.
type stateTerminal struct {
	mu       sync.Mutex
	random   *rand.Rand
	failing  bool // each Write is cut at a random byte
	answers  chan string
	pending  []byte // an unfinished sequence
	state    map[string]string
	kitty    [2]int // the depth of each screen's stack of keyboard modes
	titles   []string
	sequence []string // all so far, for the message of a failure
}

func (m *stateTerminal) Write(p []byte) (n int, err error) {
	m.mu.Lock()
	defer m.mu.Unlock()
	if n = len(p); m.failing {
		n, err = m.random.IntN(len(p)), io.ErrClosedPipe
	}
	m.sequence = append(m.sequence, fmt.Sprintf("%q cut from %q", p[:n], p[n:]))
	for _, b := range p[:n] {
		m.take(b)
	}
	return n, err
}

func (m *stateTerminal) take(b byte) {
	inString := len(m.pending) > 1 && m.pending[1] == ']'
	if b == 0x1b && !inString {
		m.pending = m.pending[:0]
	} else if len(m.pending) == 0 {
		return
	}
	m.pending = append(m.pending, b)
	s := string(m.pending)
	switch {
	case inString && (b == '\a' || strings.HasSuffix(s, "\x1b\\")):
		m.obeyString(strings.TrimRight(s[2:], "\a\x1b\\"))
	case inString, len(s) == 1, len(s) == 2 && strings.Contains("[](", s[1:]), s[1] == '[' && b < '@':
		return
	default:
		m.obey(s[1:])
	}
	if answer := xtermReplies[s]; answer != "" {
		m.answers <- answer
	}
	m.pending = m.pending[:0]
}

func (m *stateTerminal) set(name, value string) {
	if m.state[name] = value; value == "" {
		delete(m.state, name)
	}
}

func (m *stateTerminal) obeyString(s string) {
	switch number, text, _ := strings.Cut(s, ";"); number {
	case "2":
		m.set("title", text)
	case "4", "104":
		m.set("palette", text)
	case "8":
		m.set("link", strings.TrimPrefix(text, ";"))
	}
}

func (m *stateTerminal) obey(s string) {
	body, final := strings.TrimPrefix(s[:len(s)-1], "["), s[len(s)-1]
	stack := &m.kitty[len(m.state["?1049"])]
	switch {
	case s == "=" || s == ">":
		m.set("keypad", strings.Trim(s, ">"))
	case s[0] == '(':
		m.set("charset", strings.Trim(s, "(B"))
	case s[0] != '[':
	case final == 'h' || final == 'l':
		for mode := range strings.SplitSeq(strings.TrimPrefix(body, "?"), ";") {
			if onByDefault := mode == "7" || mode == "25"; (final == 'h') == onByDefault {
				m.set("?"+mode, "")
			} else {
				m.set("?"+mode, "x")
			}
		}
	case final == 'm' && strings.HasPrefix(body, ">4"):
		m.set("other keys", body[2:])
	case final == 'm' && (body == "" || body == "0" || body == "39"):
		m.set("pen", "") // the only style in this test is a red foreground
	case final == 'm' && strings.Contains(body, "31"):
		m.set("pen", body)
	case final == 'q' && strings.HasSuffix(body, " "):
		m.set("cursor", strings.Trim(body, "0 "))
	case final == 'r' && !strings.HasPrefix(body, "?"):
		m.set("region", strings.TrimSuffix(body, "1;24"))
	case final == 'u' && strings.HasPrefix(body, ">"):
		*stack++
	case final == 'u' && body == "<":
		*stack = max(*stack-1, 0)
	case final == 't' && strings.HasPrefix(body, "22"):
		m.titles = append(m.titles, m.state["title"])
	case final == 't' && strings.HasPrefix(body, "23") && len(m.titles) > 0:
		m.set("title", m.titles[len(m.titles)-1])
		m.titles = m.titles[:len(m.titles)-1]
	}
}

func (m *stateTerminal) expectAsFound(t *testing.T, after string) {
	t.Helper()
	m.mu.Lock()
	defer m.mu.Unlock()
	if len(m.state) > 0 || m.kitty != [2]int{} || len(m.titles) > 0 || len(m.pending) > 0 {
		t.Fatalf("after %s the terminal has %q, keyboard modes %v, saved titles %q and the start %q\n%s", after,
			slices.Sorted(maps.Keys(m.state)), m.kitty, m.titles, m.pending, strings.Join(m.sequence, "\n"))
	}
}

// after returns a copy of the terminal that has been sent more.
func (m *stateTerminal) after(more []byte) *stateTerminal {
	m.mu.Lock()
	defer m.mu.Unlock()
	c := &stateTerminal{
		pending: slices.Clone(m.pending), state: maps.Clone(m.state), kitty: m.kitty,
		titles: slices.Clone(m.titles), sequence: slices.Clip(m.sequence), answers: make(chan string, 1),
	}
	_, _ = c.Write(more)
	return c
}

func TestTheShellGetsTheTerminalBackAfterAnyCallsAndFailures(t *testing.T) {
	for seed := range uint64(400) {
		simulate(t, fmt.Sprint(seed), func(t *testing.T) {
			random := rand.New(rand.NewPCG(seed, 0))
			m := &stateTerminal{random: rand.New(rand.NewPCG(seed, 1)), answers: make(chan string, 1000), state: map[string]string{}}
			in, keys := io.Pipe()
			defer keys.Close()
			defer close(m.answers)
			go func() {
				for answer := range m.answers {
					_, _ = io.WriteString(keys, answer)
				}
			}()
			scr := open(t, screen.Config{Term: "xterm-256color", Env: []string{}, In: in, Out: m, Adaptive: seed%3 == 0})
			for range 30 {
				drawAtRandom(t, scr, random)
				call := random.IntN(8)
				m.mu.Lock()
				m.failing = random.IntN(3) == 0
				m.mu.Unlock()
				switch call {
				case 0:
					if scr.Suspend() == nil {
						m.expectAsFound(t, "Suspend")
					}
				case 1, 2:
					_ = scr.Resume()
				case 3:
					ctx, cancel := context.WithTimeout(t.Context(), time.Second)
					_, _ = scr.Probe(ctx)
					cancel()
				case 4:
					_ = scr.Run(&exec.Cmd{}) // it has no program to start, but the screen is left all the same
				default:
					_ = scr.Refresh()
				}
				synctest.Wait()
				m.after(scr.Undo()).expectAsFound(t, "a crash")
			}
			m.mu.Lock()
			m.failing = false
			m.mu.Unlock()
			_ = scr.Close() // on an adaptive screen this may report an earlier write
			m.expectAsFound(t, "Close")
		})
	}
}

func drawAtRandom(t *testing.T, scr *screen.Screen, random *rand.Rand) {
	switch random.IntN(8) {
	case 0, 1:
		scr.SetInline(random.IntN(3) * 2)
	case 2:
		scr.SetReports(screen.Reports(random.IntN(int(screen.SuperKey))))
	case 3:
		scr.SetCursor(screen.Cursor(random.IntN(int(screen.CursorBar) + 1)))
	case 4:
		scr.SetTitle(strings.Repeat("title", random.IntN(3)))
	case 5:
		must(t, scr.SetPalette(1, color.RGB(uint8(random.IntN(2)), 0, 0)))
	case 6:
		logText(t, scr, "\x1b[31m\x1b]8;;https://example.com/log\x1b\\a line of the log\n")
	}
	lines, _ := scr.Root().Size()
	first := random.IntN(2)
	for y := 1; y < lines-1; y++ { // every other time, this scrolls a region
		scr.Root().PrintAt(y, 0, redLink, strings.Repeat(string(rune('a'+first+y))+"-", 10))
	}
}
