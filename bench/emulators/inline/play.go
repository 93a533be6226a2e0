package main

import (
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"

	"github.com/curses/curses/screen"
)

const framesPerSeed = 24

// Lines of history are a name such as H7 and then dots, and live lines are small letters. A terminal may cut
// the dots, but is never so narrow as to cut a name.
var (
	historyName = regexp.MustCompile(`H\d+`)
	liveText    = regexp.MustCompile(`[a-z]`)
)

type tally struct {
	frames, resizes, wrong int
	outOfReach             int // resizes in which the emulator moved live rows into its history, where nothing can erase them
}

// A player runs one seed.
type player struct {
	*rand.Rand
	term        *terminal
	scr         *screen.Screen
	lines, cols int
	names       []string // of the lines of history
	omitsOldest bool     // the emulator's print of its history may begin some lines late
	// revivesCells is set if widening may show, at the end of a row, cells that it had when it was last that wide.
	revivesCells bool
	live         []string
	stale        int  // live letters that are known to be left in the history
	mayAddStale  bool // the next frame may leave more
	sent         strings.Builder
}

func play(adapters string, s setup, seed int, t *tally) (err error) {
	p := &player{Rand: rand.New(rand.NewPCG(uint64(seed), 3)), lines: 16, cols: 60}
	p.omitsOldest = s.emulator == "screen" || s.emulator == "xterm" || s.emulator == "st"
	p.revivesCells = s.emulator == "xterm"
	if p.term, err = startTerminal(adapters, s.emulator, p.lines, p.cols); err != nil {
		return err
	}
	defer p.term.stop()
	// Seeds take turns to start near the top and at the bottom, and to hide the cursor.
	before, hidden := [...]int{2, 40, 40}[seed%3], seed%2 == 0
	var shell strings.Builder
	for range before {
		shell.WriteString(p.historyLine() + "\r\n")
	}
	if seed%5 == 4 && !s.joins {
		shell.WriteString(p.historyLine()) // with no newline
	}
	if _, err := p.term.Write([]byte(shell.String())); err != nil {
		return err
	}
	cfg := screen.Config{Out: io.MultiWriter(&p.sent, p.term), Env: append(s.env, "LANG=C.UTF-8"), Lines: p.lines, Cols: p.cols, Verbatim: true}
	if p.scr, err = screen.New(cfg); err != nil {
		return err
	}
	defer p.scr.Close()
	if p.scr.SetInline(3); hidden {
		p.scr.SetCursor(screen.CursorHidden)
	}
	p.scr.SetReports(screen.KittyKeys)
	for frame := range framesPerSeed {
		shown, size := p.term.rows, fmt.Sprintf("%dx%d", p.lines, p.cols)
		// For the first third there is no resize, since for a second after one the band is not moved but drawn again.
		if frame >= framesPerSeed/3 && p.IntN(2) == 0 {
			if err := p.resize(t, s, hidden); err != nil {
				return err
			}
		}
		resized := p.term.rows
		p.sent.Reset()
		if err := errors.Join(p.frame(), p.check()); err != nil {
			return fmt.Errorf("frame %d, from %s to %dx%d: %w\nwas\n%s\nthen\n%s\nsent %q\nnow\n%s",
				frame, size, p.lines, p.cols, err, p.tail(shown), p.tail(resized), p.sent.String(), p.tail(p.term.rows))
		}
		t.frames++
	}
	return errors.Join(p.scr.Close(), p.check())
}

func (p *player) historyLine() string {
	name := fmt.Sprint("H", len(p.names))
	p.names = append(p.names, name)
	return name + strings.Repeat(".", [...]int{1, 5, p.cols - len(name), p.cols + 9}[p.IntN(4)])
}

func (p *player) resize(t *tally, s setup, hidden bool) error {
	oldLines := p.lines
	if p.IntN(4) > 0 {
		p.cols = 22 + p.IntN(60)
	}
	if p.IntN(3) == 0 {
		p.lines = 8 + p.IntN(16)
	}
	if err := p.term.do(request{Lines: p.lines, Cols: p.cols}); err != nil {
		return err
	}
	p.scr.Resize(p.lines, p.cols)
	outOfReach := p.countLive(p.history()) > p.stale
	if t.resizes++; outOfReach {
		t.outOfReach++
	}
	y, x := p.scr.Root().Cursor()
	wrapsBelow := len(p.live[y]) > max(p.cols, x+1) || slices.ContainsFunc(p.live[y+1:], func(line string) bool { return len(line) > p.cols })
	p.mayAddStale = outOfReach || s.disguised && (!hidden || s.slips) || s.slips && !hidden && (wrapsBelow || p.lines < oldLines) ||
		s.pads && !hidden && x >= max(p.cols, len(p.live[y]))
	return nil
}

// history returns the rows that are off the screen.
func (p *player) history() []string { return p.term.rows[:max(len(p.term.rows)-p.lines, 0)] }

func (p *player) countLive(rows []string) (letters int) {
	for _, row := range rows {
		if found := liveText.FindAllStringIndex(row, -1); len(found) > 0 && (found[0][0] == 0 || !p.revivesCells) {
			letters += len(found)
		}
	}
	return letters
}

func (p *player) frame() error {
	for range p.IntN(3) {
		if _, err := fmt.Fprintln(p.scr.Scrollback(), p.historyLine()); err != nil {
			return err
		}
	}
	if p.IntN(8) == 0 {
		p.scr.SetInline(1 + p.IntN(4))
	}
	root := p.scr.Root()
	lines, cols := root.Size()
	root.Erase()
	p.live = append(p.live, make([]string, lines)...)[:lines]
	for y := range p.live {
		if p.live[y] == "" || len(p.live[y]) > cols || p.IntN(3) == 0 {
			p.live[y] = strings.Repeat(string(rune('a'+p.IntN(26))), [...]int{cols, cols, 1 + p.IntN(cols)}[p.IntN(3)])
		}
		root.At(y, 0).Print(p.live[y])
	}
	root.At(p.IntN(lines), p.IntN(cols))
	return p.scr.Refresh()
}

// check wants each line of history once and in order, the live lines last, and no other live text.
func (p *player) check() error {
	var rows []string
	for _, row := range p.term.rows {
		if row = strings.TrimSpace(row); row != "" {
			rows = append(rows, row)
		}
	}
	above := rows[:max(len(rows)-len(p.live), 0)]
	got, want := historyName.FindAllString(strings.Join(above, "\n"), -1), p.names
	if p.omitsOldest && len(got) > 0 {
		want = want[max(len(want)-len(got), 0):]
	}
	if !slices.Equal(got, want) {
		return fmt.Errorf("the history is %v, want %d lines", got, len(p.names))
	}
	if got := rows[len(above):]; !slices.Equal(got, p.live) {
		return fmt.Errorf("the last rows are %q, want %q", got, p.live)
	}
	stale := p.countLive(above)
	if stale > p.stale && !p.mayAddStale {
		return errors.New("stale live text remains")
	}
	p.stale, p.mayAddStale = stale, false
	return nil
}

func (p *player) tail(rows []string) string {
	text := strings.TrimRight(strings.Join(rows, "\n"), " \n")
	rows = strings.Split(text, "\n")
	return "  |" + strings.Join(rows[max(len(rows)-12, 0):], "\n  |")
}
