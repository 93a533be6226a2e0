package porting

import (
	"fmt"
	"slices"

	"github.com/curses/curses/acs"
	"github.com/curses/curses/attr"
	"github.com/curses/curses/color"
	"github.com/curses/curses/input"
	"github.com/curses/curses/window"
)

var (
	rows = slices.Concat(windowRows, textRows, styleRows, inputRows, terminfoRows)
	bold = window.Style{Attr: attr.Bold}
)

// twoPanels starts the rows about panels, in which p is the lower one.
const twoPanels = `p = new_panel(fill(w = newwin(2, 4, 1, 1), 'a')); new_panel(fill(v = newwin(2, 4, 2, 3), 'b'));`

const showPanels = `update_panels(); doupdate(); refresh();`

func (p *port) twoPanels() (lower, upper *window.Window) {
	return fill(p.scr.NewWindow(2, 4, 1, 1), 'a'), fill(p.scr.NewWindow(2, 4, 2, 3), 'b')
}

var windowRows = []row{
	{name: "LINES and COLS", c: `say("%d %d", LINES, COLS);`, port: func(p *port) { p.say(p.root.Size()) }},
	{name: "newwin", c: `w = newwin(2, 4, 1, 2); waddstr(w, "abcde"); wrefresh(w);`, port: func(p *port) {
		w := p.scr.NewWindow(2, 4, 1, 2)
		w.Print("abcde")
		w.Focus()
	}},
	{name: "a scratch newwin", c: `fill(stdscr, '.'); fill(newwin(2, 4, 1, 2), 'a'); refresh();`, port: func(p *port) {
		fill(p.root, '.')
		fill(p.scr.NewWindow(2, 4, 1, 2), 'a').Hide()
	}},
	{name: "derwin and subwin", c: `w = newwin(4, 8, 1, 2); fill(derwin(w, 1, 2, 1, 1), 'd'); fill(subwin(w, 1, 2, 4, 5), 's'); wrefresh(w);`, port: func(p *port) {
		w := p.scr.NewWindow(4, 8, 1, 2)
		top, left := w.Position()
		fill(w.Sub(1, 2, 1, 1), 'd')
		fill(w.Sub(1, 2, 4-top, 5-left), 's')
		w.Focus()
	}},
	{name: "newpad, subpad and prefresh", c: `w = newpad(50, 50); waddstr(subpad(w, 2, 3, 20, 30), "abcde"); wmove(w, 21, 30); prefresh(w, 20, 29, 1, 2, 3, 6);`, port: func(p *port) {
		w := p.scr.NewWindow(50, 50, 1, 2)
		w.Sub(2, 3, 20, 30).Print("abcde")
		w.SetView(3-1+1, 6-2+1, 20, 29)
		w.At(21, 30).Focus()
	}},
	{name: "dupwin", c: `w = newwin(2, 4, 0, 0); wattrset(w, A_BOLD); waddstr(w, "ab"); v = dupwin(w); mvwin(v, 3, 3); waddstr(v, "c"); wrefresh(w); wrefresh(v);`, port: func(p *port) {
		w, v := p.scr.NewWindow(2, 4, 0, 0), p.scr.NewWindow(2, 4, 0, 0)
		w.SetStyle(bold)
		w.Print("ab")
		v.Copy(w)
		v.At(w.Cursor()).SetStyle(w.Style())
		v.Move(3, 3)
		v.Print("c")
		v.Focus()
	}},
	{name: "del_panel", c: twoPanels + `del_panel(p);` + showPanels, port: func(p *port) { w, _ := p.twoPanels(); w.Close() }},
	{name: "move_panel", c: twoPanels + `move_panel(p, 3, 5);` + showPanels, port: func(p *port) { w, _ := p.twoPanels(); w.Move(3, 5) }},
	{name: "top_panel of a hidden panel", c: twoPanels + `hide_panel(p); top_panel(p); say("%d", panel_hidden(p));` + showPanels, port: func(p *port) {
		w, _ := p.twoPanels()
		w.Hide()
		w.Show()
		w.Raise()
		p.say(number(w.Hidden()))
	}},
	{name: "bottom_panel of a hidden panel", c: twoPanels + `p = panel_above(p); hide_panel(p); bottom_panel(p);` + showPanels, port: func(p *port) {
		_, w := p.twoPanels()
		w.Hide()
		w.Show()
		w.Lower()
	}},
	{name: "hide_panel and panel_hidden", c: twoPanels + `hide_panel(p); say("%d", panel_hidden(p));` + showPanels, port: func(p *port) {
		w, _ := p.twoPanels()
		w.Hide()
		p.say(number(w.Hidden()))
	}},
	{name: "wresize", c: `fill(w = newwin(2, 4, 1, 1), 'a'); wresize(w, 3, 2); say("%d %d", getmaxy(w), getmaxx(w)); wrefresh(w);`, port: func(p *port) {
		w := fill(p.scr.NewWindow(2, 4, 1, 1), 'a')
		w.Resize(3, 2)
		p.say(w.Size())
		w.Focus()
	}},
	{name: "mvderwin", c: `addstr("abcdef"); w = derwin(stdscr, 1, 2, 0, 0); mvderwin(w, 0, 3); winstr(w, s); say("%s", s); refresh();`, port: func(p *port) {
		p.root.Print("abcdef")
		w := p.root.Sub(1, 2, 0, 0)
		w.Move(0, 3)
		p.say(w.Line(0))
	}},
	{name: "getbegyx and getparyx", c: `v = derwin(w = newwin(4, 8, 1, 2), 1, 2, 2, 3);
		say("%d %d\n%d %d\n%d %d", getbegy(w), getbegx(w), getpary(v), getparx(v), getbegy(v), getbegx(v));`, port: func(p *port) {
		w := p.scr.NewWindow(4, 8, 1, 2)
		v := w.Sub(1, 2, 2, 3)
		p.say(w.Position())
		p.say(v.Position())
		y, x, _ := v.Locate(0, 0)
		p.say(-y, -x)
	}},
	{name: "overwrite, overlay and copywin", c: `fill(stdscr, '.'); mvwaddstr(w = newwin(1, 4, 1, 1), 0, 0, "a b"); overwrite(w, stdscr);
		mvwin(w, 2, 2); overlay(w, stdscr); copywin(w, stdscr, 0, 1, 4, 4, 4, 5, FALSE); move(0, 0); refresh();`, port: func(p *port) {
		w := p.scr.NewWindow(1, 4, 1, 1)
		w.Print("a b")
		w.Hide()
		fill(p.root, '.').At(1, 1).Copy(w)
		p.root.At(2, 2).Overlay(w)
		p.root.At(4, 4).Copy(w.Sub(1, 2, 0, 1))
		p.root.At(0, 0)
	}},
}

// onText returns a row that starts with a line of text on each line, and the cursor at (1, 2).
func onText(name, c string, do func(w *window.Window)) row {
	c = `for (y = 0; y < LINES; y++) mvprintw(y, 0, "%d abcdefghi", y); move(1, 2);` + c + `refresh();`
	return row{name: name, c: c, port: func(p *port) {
		for y := range lines {
			p.root.At(y, 0).Printf("%d abcdefghi", y)
		}
		do(p.root.At(1, 2))
	}}
}

var textRows = []row{
	onText("addstr", `addstr("x\ty\001\b世z wraps");`, func(w *window.Window) { w.Print("x\ty\001\b世z wraps") }),
	onText("a newline", `addstr("x\ny");`, func(w *window.Window) { w.Print("x"); w.EraseToEOL(); w.Print("\ny") }),
	onText("attrset and mvaddstr", `attrset(A_BOLD); mvaddstr(3, 1, "x"); move(1, 2);`, func(w *window.Window) { w.PrintAt(3, 1, bold, "x") }),
	onText("addnstr", `addnstr("uvwxyz", 3);`, func(w *window.Window) { w.Print(w.Truncate("uvwxyz", 3)) }),
	onText("erase", `erase();`, (*window.Window).Erase),
	onText("clear", `clear();`, (*window.Window).Erase),
	onText("clrtoeol", `clrtoeol();`, (*window.Window).EraseToEOL),
	onText("clrtobot", `clrtobot();`, (*window.Window).EraseToBottom),
	onText("insch", `insch('x');`, func(w *window.Window) { insert(w, "x") }),
	onText("insstr", `insstr("xyz");`, func(w *window.Window) { insert(w, "xyz") }),
	onText("insstr at the edge", `mvinsstr(1, 9, "uvwxyz");`, func(w *window.Window) { insert(w.At(1, 9), "uvwxyz") }),
	onText("delch", `delch();`, func(w *window.Window) { w.DeleteChars(1) }),
	onText("insertln", `insertln();`, func(w *window.Window) { w.InsertLines(1) }),
	onText("deleteln and insdelln", `deleteln(); insdelln(-2);`, func(w *window.Window) { w.DeleteLines(1); w.DeleteLines(2) }),
	onText("insertln in a scrolling region", `setscrreg(0, 2); insertln();`, func(w *window.Window) {
		w.SetScrollRegion(0, 2)
		w.Sub(lines, cols, 0, 0).At(w.Cursor()).InsertLines(1)
	}),
	onText("scrollok and setscrreg", `scrollok(stdscr, TRUE); setscrreg(1, 3); mvaddstr(3, 11, "\nx");`, func(w *window.Window) {
		w.SetScroll(true)
		w.SetScrollRegion(1, 3)
		w.At(3, 11).Print("\nx")
	}),
	onText("scrl", `scrollok(stdscr, TRUE); scrl(2); scrl(-1);`, func(w *window.Window) { w.Scroll(2); w.Scroll(-1) }),
	onText("inch", `addch(mvinch(2, 4) - 2);`, func(w *window.Window) { w.At(2, 4).Print(string(w.Cell(2, 4).Text[0] - 2)) }),
	onText("instr", `instr(s); mvprintw(4, 0, "<%s", s);`, func(w *window.Window) {
		s := w.Sub(1, cols-2, 1, 2).Line(0)
		w.At(4, 0).Print("<" + s)
	}),
	onText("box", `box(stdscr, 0, 0);`, (*window.Window).Box),
	onText("border", `border('l', 'r', 't', 0, '1', '2', '3', '4');`, func(w *window.Window) { w.Border("1t2r4\x003l") }),
	onText("hline and vline", `hline(0, 99); move(2, 1); vline(0, 2); move(4, 4); hline('=', 2); vline(ACS_PLUS, 1);`, func(w *window.Window) {
		w.HLine(0, 99)
		w.At(2, 1).VLine(0, 2)
		w.At(4, 4).HLine('=', 2)
		w.VLine(acs.Plus, 1)
	}),
	onText("ACS_LTEE", `box(stdscr, 0, 0); mvhline(2, 0, ACS_HLINE, COLS); mvaddch(2, COLS - 1, ACS_RTEE); mvaddch(2, 0, ACS_LTEE); move(2, 0);`, func(w *window.Window) {
		w.SetJoinLines(true)
		w.Box()
		w.At(2, 0).HLine(acs.HLine, cols)
	}),
}

func insert(w *window.Window, s string) {
	y, x := w.Cursor()
	n := w.TextWidth(s)
	w.InsertChars(n)
	w.Sub(1, n, y, x).PrintAt(0, 0, w.Style(), s)
}

var redOnBlue = window.Style{Pair: color.NewPair(color.Red, color.Blue)}

var styleRows = []row{
	onText("attron, attroff and standout", `attrset(A_BOLD); attron(A_UNDERLINE); addch('x'); attroff(A_BOLD); addch('y'); standout(); addch('z');`, func(w *window.Window) {
		w.SetStyle(window.Style{Attr: attr.Bold | attr.Underline})
		w.Print("x")
		w.SetStyle(window.Style{Attr: w.Style().Attr &^ attr.Bold})
		w.Print("y")
		w.SetStyle(window.Style{Attr: attr.Standout})
		w.Print("z")
	}),
	onText("chgat", `chgat(2, A_BOLD, 0, NULL); mvchgat(2, 8, -1, A_BOLD, 0, NULL);`, func(w *window.Window) { w.Restyle(2, bold); w.At(2, 8).Restyle(-1, bold) }),
	onText("bkgd", `init_pair(1, COLOR_RED, COLOR_BLUE); bkgd(COLOR_PAIR(1)); attrset(A_BOLD); addch('x'); clrtoeol();`, func(w *window.Window) {
		w.SetBackground(redOnBlue)
		w.SetStyle(bold)
		w.Print("x")
		w.EraseToEOL()
	}),
	onText("bkgdset", `init_pair(1, COLOR_RED, COLOR_BLUE); bkgdset(COLOR_PAIR(1)); addch('x'); clrtoeol();`, func(w *window.Window) {
		w.SetStyle(redOnBlue)
		w.Print("x")
		w.HLine(' ', cols)
	}),
	onText("alloc_pair", `color_set(alloc_pair(COLOR_RED, COLOR_BLUE), NULL); addch('x');`, func(w *window.Window) { w.SetStyle(redOnBlue); w.Print("x") }),
	{name: "init_pair", c: `init_pair(1, 1, 4); init_pair(2, 2, 2); bkgd(COLOR_PAIR(1)); attrset(COLOR_PAIR(2)); addch('x'); init_pair(2, 3, -1); refresh();`, port: func(p *port) {
		p.root.SetBackground(redOnBlue)
		p.root.SetStyle(window.Style{Pair: color.PairNumber(2)})
		p.root.Print("x")
		p.must(p.scr.InitPair(2, color.Yellow, color.Default))
	}},
	{name: "pair_content", c: `pair_content(alloc_pair(1, 4), &a, &b); say("%d %d", a, b);`, port: func(p *port) {
		fg, bg := redOnBlue.Pair.Colors()
		p.say(colorNumber(fg), colorNumber(bg))
	}},
	{name: "init_color, color_content and COLORS", c: `init_color(20, 1000, 0, 200); color_content(20, &a, &b, &c); say("%d %d %d %d %d", can_change_color(), COLORS, a, b, c);`, port: func(p *port) {
		c := color.RGB(255, 0, 51)
		r, g, b, _ := c.RGB()
		p.say(number(p.scr.SetPalette(20, c) == nil), p.scr.Colors(), int(r)*1000/255, int(g)*1000/255, int(b)*1000/255)
	}},
}

var inputRows = []row{
	{name: "getch and keyname", typed: "q\x1bOA\x1b[5~", c: `for (y = 0; y < 3; y++) say("%s", keyname(getch()));`, port: func(p *port) {
		for range 3 {
			p.say(p.read().Key)
		}
	}},
	{name: "KEY_F", typed: "\x1b[15~", c: `say("%d", getch() == KEY_F(5));`, port: func(p *port) { p.say(number(p.read().Key == input.KEY_F0+5)) }},
	{name: "getnstr and scanw", typed: "12\x1bOD3456\r", c: `echo(); getnstr(s, 3); sscanf(s, "%d", &y); say("%s %d", s, y); refresh();`, port: func(p *port) {
		var in window.LineInput
		for ev := p.read(); ev.Key != input.KEY_ENTER; ev = p.read() {
			if ev.Key == input.KEY_LEFT {
				ev.Key = input.KEY_BACKSPACE
			}
			before := in
			if in.Handle(ev); len(in.Text()) > 3 {
				in = before
			}
			in.Draw(p.root.At(0, 0))
		}
		p.root.Print("\n")
		var n int
		_, err := fmt.Sscan(in.Text(), &n)
		p.must(err)
		p.say(in.Text(), n)
	}},
	{name: "ungetch", c: `ungetch('u'); say("%c", getch());`, port: func(p *port) {
		p.must(p.scr.Post(p.Context(), input.Event{Key: 'u'}))
		p.say(p.read().Key)
	}},
	{name: "has_key and has_mouse", c: `mousemask(ALL_MOUSE_EVENTS, NULL); say("%d %d %d", has_key(KEY_F(12)), has_key(KEY_UNDO), has_mouse());`, port: func(p *port) {
		has := func(name string) int { _, ok := p.scr.Entry().Str(name); return number(ok) }
		p.say(has("kf12"), has("kund"), has("kmous"))
	}},
	{name: "define_key", typed: "\x1b[99~", c: `define_key("\033[99~", KEY_UNDO); say("%s", keyname(getch()));`, capabilities: `kund=\E[99~`, port: func(p *port) { p.say(p.read().Key) }},
	{name: "getmouse, wenclose and wmouse_trafo", typed: "\x1b[<0;5;3M", c: `MEVENT m; mousemask(BUTTON1_PRESSED, NULL); mouseinterval(0); getch(); getmouse(&m);
		w = newwin(2, 4, 1, 2); x = wenclose(w, m.y, m.x); wmouse_trafo(w, &m.y, &m.x, FALSE); say("%d %d %d", m.y, m.x, x);`, port: func(p *port) {
		m := p.read().Mouse
		y, x, visible := p.scr.NewWindow(2, 4, 1, 2).Locate(m.Y, m.X)
		p.say(y, x, number(visible))
	}},
}

var terminfoRows = []row{
	{name: "tigetflag, tigetnum, tigetstr and tparm", c: `say("%d %d %s %s", tigetflag("am"), tigetnum("it"), tigetstr("el"), tparm(tigetstr("cup"), 4, 9));`, port: func(p *port) {
		e := p.scr.Entry()
		it, _ := e.Num("it")
		el, _ := e.Str("el")
		cup, err := e.Expand("cup", 4, 9)
		p.must(err)
		p.say(number(e.Flag("am")), it, el, cup)
	}},
}
