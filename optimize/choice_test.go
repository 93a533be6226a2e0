package optimize_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/curses/curses/optimize"
	"github.com/curses/curses/terminfo"
	"github.com/curses/curses/window"
)

// legible is a terminal whose sequences can be read, and so priced by eye.
const legible = `legible|a terminal for tests, msgr, xon, lines#12, cols#40,
	cup=<cup %p1%d %p2%d>, clear=<clear>, cr=\r,`

func legibleEntry(t *testing.T, fields string) *terminfo.Entry {
	t.Helper()
	entries, err := terminfo.Parse([]byte(legible + " " + fields + "\n"))
	if err != nil {
		t.Fatal(err)
	}
	return entries[0]
}

// A scene is lines of text and a cursor.
type scene struct {
	lines []string
	y, x  int
}

// transition returns what is sent to get from one scene to the next.
func transition(t *testing.T, term *terminfo.Terminal, o optimize.Options, from, to scene) string {
	t.Helper()
	engine, err := optimize.New(term, o)
	if err != nil {
		t.Fatal(err)
	}
	p := &player{stack: window.NewStack(12, 40, window.Options{}), engine: engine}
	var sent []byte
	for _, s := range []scene{from, to} {
		root := p.stack.Root()
		root.Erase()
		root.Print(strings.Join(s.lines, "\n"))
		root.At(s.y, s.x)
		sent = p.update()
	}
	return string(sent)
}

// page returns twelve lines that have nothing in common: the given letters, each repeated.
func page(letters string) (lines []string) {
	for _, r := range letters {
		lines = append(lines, strings.Repeat(string(r), 30))
	}
	return lines
}

const sentence = "the quick brown fox jumps over it"

func TestCheapestCapabilityWins(t *testing.T) {
	const (
		motions = `hpa=<x%p1%d>, vpa=<y%p1%d>, cuf=>%p1%d;, home=^^, cub1=^H, cud1=\n,`
		lines   = `csr=<csr %p1%d %p2%d>, ind=<ind>, ri=<ri>,`
	)
	at := func(y, x int) scene { return scene{y: y, x: x} }
	text := func(x int, s string) scene { return scene{[]string{s}, 0, x} }
	full := scene{lines: page("abcdefghijkl")}
	for _, c := range []struct {
		name, fields string
		from, to     scene
		want         string
	}{
		{"cup", `hpa=<column %p1%d>, vpa=<row %p1%d>,`, at(1, 1), at(9, 30), "<cup 9 30>"},
		{"hpa", motions, at(5, 30), at(5, 9), "<x9>"},
		{"vpa", motions, at(9, 30), at(2, 30), "<y2>"},
		{"cuf", motions, at(5, 20), at(5, 27), ">7;"},
		{"home", motions, at(9, 30), at(0, 0), "\x1e"},
		{"cr and cud1", motions, at(5, 30), at(7, 0), "\r\n\n"},
		{"cub1", motions, at(5, 30), at(5, 28), "\b\b"},
		{"ll", `ll=<ll>,`, at(0, 5), at(11, 0), "<ll>"},
		{"retyping", motions, text(4, sentence), text(6, sentence), "qu"},
		{"el", `el=<el>,`, text(10, sentence), text(10, "the quick"), "<el>"},
		{"spaces before el", `el=<el>, cub1=^H,`, text(2, "abc"), text(3, "ab"), " "},
		{"ech", `ech=<e%p1%d>,`, text(4, sentence), text(4, "the"+strings.Repeat(" ", 28)+"it"), "<e26>"},
		{"el1", `el1=<el1>, cuf=>%p1%d;, cuf1=>,`, text(0, sentence), text(31, strings.Repeat(" ", 31)+"it"), ">29;<el1>>>"},
		{"nel", `nel=\r\n, cud1=<down>,`, at(3, 9), at(4, 0), "\r\n"},
		{"no nel that may erase", `nel=^_,`, at(3, 9), at(4, 0), "<cup 4 0>"},
		{"bw", `bw, cub1=^H,`, at(3, 9), at(2, 38), "\r\b\b"},
		{"no hpa to the left under xhpa", `xhpa, hpa=<x%p1%d>,`, at(5, 30), at(5, 9), "<cup 5 9>"},
		{"no rc after rows go into the history", lines + ` sc=[, rc=],`, scene{full.lines, 6, 0}, scene{page("bcdefg hijkl"), 6, 0}, "<csr 0 6><cup 6 0><ind><csr 0 11><cup 6 0>"},
		{"sc and rc", lines + ` sc=[, rc=],`, scene{full.lines, 6, 0}, scene{page("acdefg hijkl"), 6, 0}, "[<csr 1 6>]<ind><csr 0 11>]"},
		{"the corner from above", `am, il1=<il>, dl1=<dl>,`, at(10, 0), scene{append(make([]string, 11), strings.Repeat(" ", 39)+"z"), 10, 0}, "<dl><cup 10 39>z<cup 10 0><il>"},
		{"ed", `ed=<ed>, el=<el>,`, scene{full.lines, 2, 0}, scene{page("ab"), 2, 0}, "<ed>"},
		{"rep", `rep=<%p1%c*%p2%d>,`, at(0, 0), text(30, page("z")[0]), "<z*30>"},
		{"ind", lines, scene{full.lines, 11, 0}, scene{page("bcdefghijkl "), 11, 0}, "<ind>"},
		{"ri", lines, full, scene{lines: page(" abcdefghijk")}, "<ri>"},
		{"csr", lines, full, scene{lines: page("acdefg hijkl")}, "<csr 1 6><cup 6 0><ind><csr 0 11><cup 0 0>"},
		{"dl and il", lines + ` dl1=<dl>, il1=<il>,`, scene{full.lines, 1, 0}, scene{page("acdefg hijkl"), 6, 0}, "<dl><cup 6 0><il>"},
		{"dl", `dl1=<dl>, dl=<dl%p1%d>,`, scene{full.lines, 3, 0}, scene{page("abcghijkl   "), 3, 0}, "<dl3>"},
		{"il", `il1=<il>, il=<il%p1%d>,`, scene{full.lines, 3, 0}, scene{page("abc  defghij"), 3, 0}, "<il2>"},
		{"ich", `ich=<i%p1%d>, smir=<smir>, rmir=<rmir>,`, text(4, sentence), text(7, "the XYZ"+sentence[4:]), "<i3>XYZ"},
		{"smir", `ich=<insert %p1%d>, smir=[, rmir=],`, text(4, sentence), text(7, "the XYZ"+sentence[4:]), "[XYZ]"},
		{"no smir for a wide character", `smir=[, rmir=],`, text(4, "the quick brown fox"), text(21, "the 世quick brown fox"), "世quick brown fox"},
		{"no rep up to the margin", `rep=<%p1%c*%p2%d>,`, at(0, 0), text(39, strings.Repeat("z", 39)), "<z*38>z"},
		{"ich1 and ip", `ich1=+, ip=;,`, text(4, sentence), text(6, "the XY"+sentence[4:]), "+X;+Y;"},
		{"dch", `dch1=<d>, dch=<d%p1%d>, smdc=[, rmdc=],`, text(4, sentence), text(4, "the "+sentence[10:]), "[<d6>]"},
	} {
		t.Run(c.name, func(t *testing.T) {
			term := terminfo.NewTerminal(legibleEntry(t, c.fields), 0)
			if got := transition(t, term, optimize.Options{Env: []string{"LANG=C.UTF-8"}, Verbatim: true}, c.from, c.to); got != c.want {
				t.Errorf("sent %q, want %q", got, c.want)
			}
		})
	}
}

// Under xon no padding is sent, but the terminal takes the time all the same.
func TestChoiceFollowsTheSpeed(t *testing.T) {
	for _, c := range []struct {
		fields     string
		from, to   scene
		slow, fast string // what is sent at 300 and at 38400 baud begins with
	}{
		{`hpa=<x%p1%d>$<20>,`, scene{y: 5, x: 30}, scene{y: 5, x: 9}, "<x9>", "<cup 5 9>"},
		{`el=<el>$<30>,`, scene{[]string{sentence}, 0, 10}, scene{[]string{"the quick"}, 0, 10}, "<el>", "  "},
		// 10 ms would pay at either speed, but not for each of 12 lines.
		{`dl1=<dl>$<10*>,`, scene{lines: page("abcdefghijkl")}, scene{lines: page("bcdefghijkl ")}, "<dl>", "<clear>bbb"},
		{`dl1=<dl>$<10>,`, scene{lines: page("abcdefghijkl")}, scene{lines: page("bcdefghijkl ")}, "<dl>", "<dl>"},
	} {
		for baud, want := range map[int]string{300: c.slow, 38400: c.fast} {
			term := terminfo.NewTerminal(legibleEntry(t, c.fields), baud)
			if got := transition(t, term, optimize.Options{}, c.from, c.to); !strings.HasPrefix(got, want) {
				t.Errorf("%s at %d baud: sent %q, want %q first", c.fields, baud, got, want)
			}
		}
	}
}

func TestOptions(t *testing.T) {
	rule := scene{page("="), 0, 30}
	for _, c := range []struct {
		o        optimize.Options
		from, to scene
		want     string
	}{
		{optimize.Options{Verbatim: true}, scene{y: 3, x: 20}, scene{y: 4, x: 20}, "\n"},
		{optimize.Options{}, scene{y: 3, x: 20}, scene{y: 4, x: 20}, "\x1b[B"},
		{optimize.Options{}, scene{y: 3}, scene{y: 4}, "\n"},
		{optimize.Options{}, scene{}, scene{x: 16}, "\x1b[16C"},
		{optimize.Options{HardTabs: true}, scene{}, scene{x: 16}, "\t\t"},
		{optimize.Options{HardTabs: true}, scene{x: 39}, scene{x: 32}, "\x1b[7D"},
		{optimize.Options{HardTabs: true, FullXterm: true}, scene{x: 39}, scene{x: 32}, "\x1b[Z"},
		{optimize.Options{}, scene{}, rule, rule.lines[0]},
		{optimize.Options{FullXterm: true}, scene{}, rule, "=\x1b[29b"},
	} {
		t.Run(fmt.Sprintf("%+v", c.o), func(t *testing.T) {
			if got := transition(t, terminfo.NewTerminal(load(t, "xterm-256color", ""), 0), c.o, c.from, c.to); got != c.want {
				t.Errorf("sent %q, want %q", got, c.want)
			}
		})
	}
}
