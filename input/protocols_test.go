package input

import (
	"fmt"
	"slices"
	"testing"
)

// The expectations here come from XTerm Control Sequences, urxvt(7) and the specification of kitty's
// keyboard protocol.

// xtermOrder holds the modifiers of parameters 2 to 8.
var xtermOrder = []Key{Shift, Alt, Shift | Alt, Ctrl, Shift | Ctrl, Alt | Ctrl, Shift | Alt | Ctrl}

func TestLetteredKeys(t *testing.T) {
	want := []Key{KEY_UP, KEY_DOWN, KEY_RIGHT, KEY_LEFT, KEY_BEG, KEY_END, KEY_HOME, KEY_F1, KEY_F2, KEY_F3, KEY_F4}
	c := cases{}
	for i, letter := range "ABCDEFHPQRS" {
		c[fmt.Sprintf("\x1b[%c\x1bO%[1]c", letter)] = keys(want[i], want[i])
		for j, mod := range xtermOrder {
			for _, form := range []string{"\x1b[1;%d%c", "\x1bO1;%d%c", "\x1bO%d%c"} {
				c[fmt.Sprintf(form, j+2, letter)] = keys(mod | want[i])
			}
		}
	}
	c["\x1b[Z\x1b[1;5Z"] = keys(KEY_BTAB, Ctrl|KEY_BTAB)
	c["\x1b[1;9A\x1b[1;14A"] = keys(Alt|KEY_UP, Alt|Ctrl|Shift|KEY_UP) // Meta
	c.checkBeneath(t)
}

func TestNumberedKeys(t *testing.T) {
	want := map[int]Key{1: KEY_HOME, 2: KEY_IC, 3: KEY_DC, 4: KEY_END, 5: KEY_PPAGE, 6: KEY_NPAGE, 7: KEY_HOME, 8: KEY_END}
	for n, key := 11, KEY_F1; key <= KEY_F20; n++ {
		if !slices.Contains([]int{16, 22, 27, 30}, n) {
			want[n] = key
			key++
		}
	}
	c := cases{}
	for n, key := range want {
		c[fmt.Sprintf("\x1b[%d~\x1b[%[1]d$\x1b[%[1]d^\x1b[%[1]d@y", n)] = keys(key, Shift|key, Ctrl|key, Ctrl|Shift|key, 'y')
		for j, mod := range xtermOrder {
			c[fmt.Sprintf("\x1b[%d;%d~", n, j+2)] = keys(mod | key)
		}
	}
	c.checkBeneath(t)
}

func TestOtherLegacyKeys(t *testing.T) {
	cases{
		"\x1b[a\x1b[b\x1b[c\x1b[d":             keys(Shift|KEY_UP, Shift|KEY_DOWN, KEY_SRIGHT, KEY_SLEFT),
		"\x1bOa\x1bOb\x1bOc\x1bOd":             keys(Ctrl|KEY_UP, Ctrl|KEY_DOWN, Ctrl|KEY_RIGHT, Ctrl|KEY_LEFT),
		"\x1b[[A\x1b[[B\x1b[[C\x1b[[D\x1b[[E":  keys(KEY_F1, KEY_F2, KEY_F3, KEY_F4, KEY_F5),
		"\x1bOM\x1bOI\x1bO \x1bOX":             keys(KEY_ENTER, KEY_TAB, ' ', '='),
		"\x1bOj\x1bOk\x1bOl\x1bOm\x1bOn\x1bOo": keys('*', '+', ',', '-', '.', '/'),
		"\x1bOp\x1bOu\x1bOy":                   keys('0', '5', '9'),
		"\x1bO5k\x1bO2k\x1bO2M":                keys(Ctrl|'+', '+', Shift|KEY_ENTER),
		"\x1b[I\x1b[O":                         keys(KEY_FOCUS_IN, KEY_FOCUS_OUT),
	}.checkBeneath(t)
}

func TestOneNameUnderEveryProtocol(t *testing.T) {
	for key, spellings := range map[Key][]string{
		KEY_ESC:             {"\x1b", "\x1b[27u", "\x1b[27;1u", "\x1b[27;129u"},
		KEY_ENTER:           {"\r", "\x1bOM", "\x1b[13u", "\x1b[57414u"},
		KEY_BTAB:            {"\x1b[Z", "\x1b[9;2u", "\x1b[27;2;9~"},
		KEY_UP:              {"\x1b[A", "\x1b[1;129A", "\x1b[1;65A", "\x1b[1;1:2A", "\x1b[57419u"},
		KEY_DC:              {"\x1b[3~", "\x1b[3;193~", "\x1b[57426u"},
		KEY_BEG:             {"\x1b[E", "\x1b[57427~", "\x1b[57427u"},
		KEY_F13:             {"\x1b[25~", "\x1b[57376u"},
		KEY_F16:             {"\x1b[29~", "\x1b[57363u"},
		KEY_F35:             {"\x1b[57398u"},
		KEY_PRINT:           {"\x1b[57361u"},
		KEY_BREAK:           {"\x1b[57362u"},
		'A':                 {"A", "\x1b[97;2u", "\x1b[65;2u", "\x1b[97:65;2;65u", "\x1b[27;2;65~"},
		' ':                 {" ", "\x1b[32;2u", "\x1b[27;2;32~"},
		'/':                 {"/", "\x1bOo", "\x1b[57410u", "\x1b[55:47;2u", "\x1b[27;2;47~"},
		'7':                 {"7", "\x1bOw", "\x1b[57406;129u"},
		Alt | 'A':           {"\x1bA", "\x1b[97;4u", "\x1b[27;4;65~"},
		Alt | 'É':           {"\x1bÉ", "\x1b[233;4u"},
		Alt | 'с':           {"\x1bс", "\x1b[1089::99;3u"},
		Alt | '!':           {"\x1b!", "\x1b[49:33;4u", "\x1b[33;4u", "\x1b[27;4;33~"},
		Alt | '[':           {"\x1b[", "\x1b[91;3u", "\x1b[91;33u"},
		Alt | KEY_BACKSPACE: {"\x1b\x7f", "\x1b[127;3u", "\x1b[27;3;8~"},
		Alt | Shift | '1':   {"\x1b[49;4u"},
		Ctrl | 'c':          {"\x03", "\x1b[99;5u", "\x1b[99;69u", "\x1b[99;133u", "\x1b[1089::99;5u", "\x1b[27;5;99~", "\x1b[27;5;67~"},
		Ctrl | 'j':          {"\n", "\x1b[106::99;5u"}, // Dvorak
		Ctrl | ' ':          {"\x00", "\x1b[32;5u", "\x1b[27;5;32~"},
		Ctrl | '_':          {"\x1f", "\x1b[45:95;6u", "\x1b[27;6;95~"},
		Ctrl | 'i':          {"\x1b[105;5u"},
		Ctrl | Shift | 'a':  {"\x1b[97;6u", "\x1b[97:65;6u", "\x1b[65;6u", "\x1b[27;6;65~"},
		Shift | KEY_ENTER:   {"\x1b[13;2u", "\x1b[27;2;13~"},
	} {
		for _, in := range spellings {
			cases{in: keys(key)}.checkBeneath(t)
		}
	}
}

func TestKeysWithoutANamePassForNoOther(t *testing.T) {
	for _, in := range []string{
		"\x1b[99;9u", "\x1b[99;17u", "\x1b[1;17A", "\x1b[3;17~", "\x1b[27;17;99~", // Super and Hyper
		"\x1b[113;1:3u", "\x1b[1;1:3A", "\x1b[3;1:3~", // releases
		"\x1b[57441;2u", "\x1b[57428u", // Shift itself, and Play
		"\x1b[1114113u", "\x1b[55296u", "\x1b[155u", "\x1b[27;5;1114113~", // not characters
	} {
		cases{in: unknown(in)}.checkBeneath(t)
	}
}

func TestMouse(t *testing.T) {
	c := cases{}
	for code, m := range map[int]Mouse{
		0:   {Action: Press, Button: 1},
		1:   {Action: Press, Button: 2},
		2:   {Action: Press, Button: 3},
		4:   {Action: Press, Button: 1, Mod: Shift},
		8:   {Action: Press, Button: 1, Mod: Alt},
		18:  {Action: Press, Button: 3, Mod: Ctrl},
		32:  {Action: Motion, Button: 1},
		34:  {Action: Motion, Button: 3},
		35:  {Action: Motion},
		64:  {Action: Wheel, DY: -1},
		65:  {Action: Wheel, DY: 1},
		66:  {Action: Wheel, DX: -1},
		83:  {Action: Wheel, DX: 1, Mod: Ctrl},
		96:  {Action: Motion},
		128: {Action: Press, Button: 8},
		131: {Action: Press, Button: 11},
	} {
		m.Y, m.X = 4, 199
		c[fmt.Sprintf("\x1b[<%d;200;5M", code)] = mouse(m)
		c["\x1b[M"+string([]byte{byte(32 + code), 32 + 200, 32 + 5})] = mouse(m)
	}
	c["\x1b[<2;1000;300m"] = mouse(Mouse{Y: 299, X: 999, Action: Release, Button: 3})
	c["\x1b[<35;0;0m"] = mouse(Mouse{Action: Motion})
	c["\x1b[<0;-5;2m"] = mouse(Mouse{Y: 1, Action: Release, Button: 1})
	c["\x1b[<32;7;-120M"] = mouse(Mouse{X: 6, Action: Motion, Button: 1})
	c["\x1b[<32;-1;-1M"] = mouse(Mouse{Action: Motion, Button: 1})
	c["\x1b[M \x1b!"] = mouse(Mouse{X: 250, Action: Press, Button: 1})
	c["\x1b[<0;1;1M\x1b[<66;1;1M\x1b[<66;1;1m"] = slices.Concat(
		mouse(Mouse{Action: Press, Button: 1}), mouse(Mouse{Action: Wheel, DX: -1}), mouse(Mouse{Action: Release}))
	c["\x1b[M \x00!"] = mouse(Mouse{X: 223, Action: Press, Button: 1})
	c["\x1b[M\"!!\x1b[M#!!"] = slices.Concat(mouse(Mouse{Action: Press, Button: 3}), mouse(Mouse{Action: Release, Button: 3}))
	for _, in := range []string{"\x1b[<0;1M", "\x1b[<0;1;1x", "\x1b[<192;1;1M", "\x1b[<0;99999999999;1M", "\x1b[<-1;1;1M", "\x1b[<0;1-1;1M", "\x1b[1;-5A"} {
		c[in] = unknown(in)
	}
	for _, fields := range []string{"", `kmous=\E[M,`, `kmous=\E[<,`} {
		c.check(t, entryOf(t, fields), Options{})
	}
}

func TestSuperComesOnlyWhenAskedFor(t *testing.T) {
	e := load(t, "xterm-256color")
	asked := cases{
		"\x1b[99;9u":        keys(Super | 'c'),
		"\x1b[127;9u":       keys(Super | KEY_BACKSPACE),
		"\x1b[122:90;10u":   keys(Super | 'Z'),
		"\x1b[122:90;14u":   keys(Super | Ctrl | Shift | 'z'),
		"\x1b[99;75u":       keys(Super | Alt | 'c'), // with Caps Lock
		"\x1b[1089::99;9u":  keys(Super | 'c'),       // on a Cyrillic layout
		"\x1b[1;9D":         keys(Super | KEY_LEFT),
		"\x1b[3;10~":        keys(Super | Shift | KEY_DC),
		"\x1b[27;9;99~":     keys(Alt | 'c'), // xterm's Meta
		"\x1b[99;25u":       unknown("\x1b[99;25u"),
		"\x1b[99;5u\x1b[1A": keys(Ctrl|'c', KEY_UP),
	}
	asked.check(t, e, Options{Super: true})
	cases{"\x1b[99;9;99u\x1b[99;9:2u\x1b[99;1:3u": held(Super | 'c'), "\x1b[99;9:3u": keys(Released | Super | 'c')}.check(t, e, Options{Super: true, Releases: true})
	cases{"\x1b[99;9u": unknown("\x1b[99;9u"), "\x1b[1;9D": keys(Alt | KEY_LEFT)}.check(t, e, Options{})
}
