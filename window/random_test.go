package window_test

import (
	"math/rand/v2"
	"strings"

	"github.com/curses/curses/attr"
	"github.com/curses/curses/color"
	"github.com/curses/curses/window"
)

// dice makes up arguments.
type dice struct{ *rand.Rand }

func newDice(seed int) dice { return dice{rand.New(rand.NewPCG(uint64(seed), 4))} }

func pick[T any](d dice, from ...T) T { return from[d.IntN(len(from))] }

func (d dice) oneIn(n int) bool { return d.IntN(n) == 0 }

// number is mostly below limit, sometimes a little outside, and now and then extreme.
func (d dice) number(limit int) int {
	switch {
	case d.oneIn(30):
		return pick(d, extremes...)
	case d.oneIn(4):
		return d.IntN(limit+6) - 3
	}
	return d.IntN(max(limit, 1))
}

// size is never huge, for a window that owns its cells.
func (d dice) size(limit int) int {
	if n := d.number(limit); n < far {
		return n + 1
	}
	return 1
}

var pieces = []string{
	"a", "b", " ", "1", "hello", "lorem ipsum dolor", "$<5>", "é", "Ω", "─", "世", "界", "日本語", "한", "ｶ", "\uff9e",
	"e\u0301", "\u0301", "\u0308\u0323", "❤", "\ufe0f", "❤\ufe0f", "1\ufe0f\u20e3", "👍", "🏽", "👍🏽", "\u200d", "👩\u200d💻",
	"🇩", "🇪", "🇯🇵", "क", "\u093f", "\u094d", "\u1112", "\u1161", "\u11ab", "\u200b", "\u202e", "\u2067", "\u00ad", "\ufffd",
	"क्या", "स्त्री", "्र", "क्\u200dषा", "☰",
	"\n", "\n", "\r", "\t", "\b", "\x1b[1m", "\x00", "\x7f", "\u009b", "\xff", "\xe4\xb8", "\x96",
}

func (d dice) text() string {
	var s strings.Builder
	from := pick(d, pieces, pieces, pieces[:6], pieces[:14])
	for range d.IntN(7) {
		s.WriteString(pick(d, from...))
	}
	if d.oneIn(200) {
		s.WriteString(strings.Repeat(pick(d, "\u0301", "\u20d7", "\u0301\u20d7", "\u093f"), 70))
	}
	return s.String()
}

func (d dice) lineRune() rune {
	return pick(d, '─', '│', '═', '╭', '#', ' ', '世', '👍', '🇩', 'Ω', '\u0301', '\u2067', '\x1b', '\u009b', 0, -1, 0xd800, 0x110000)
}

func (d dice) border() string {
	var runes []rune
	for range d.IntN(10) {
		runes = append(runes, d.lineRune())
	}
	return string(runes)
}

func (d dice) color() color.Color {
	return pick(d, color.Default, color.Default, color.Black, color.Red, color.Index(255), color.RGB(0, 0, 1), color.RGB(255, 255, 255))
}

func (d dice) pairNumber() int { return pick(d, 1, 2, 300, color.MaxPair) }

func (d dice) style() window.Style {
	if d.oneIn(3) {
		return window.Style{}
	}
	return window.Style{
		Attr:           pick(d, attr.Normal, attr.Bold, attr.Standout|attr.Bold, attr.DashedUnderline),
		Pair:           pick(d, color.NewPair(d.color(), d.color()), color.PairNumber(d.pairNumber())),
		UnderlineColor: pick(d, color.Default, color.Default, d.color()),
		Link:           pick(d, "", "", "", "x:a", "x:b"),
	}
}
