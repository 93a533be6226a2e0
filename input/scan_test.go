package input

import (
	"slices"
	"testing"
)

func TestCharacters(t *testing.T) {
	cases{
		"a Z~":             keys('a', ' ', 'Z', '~'),
		"é世😀\ufffd\u200d":  keys('é', '世', '😀', '\ufffd', '\u200d'),
		"\r\n\t":           keys(KEY_ENTER, Ctrl|'j', KEY_TAB),
		"\x7f\b":           keys(KEY_BACKSPACE, KEY_BACKSPACE),
		"\x00\x01\x17\x1a": keys(Ctrl|' ', Ctrl|'a', Ctrl|'w', Ctrl|'z'),
		"\x1c\x1d\x1e\x1f": keys(Ctrl|'\\', Ctrl|']', Ctrl|'^', Ctrl|'_'),
	}.checkBeneath(t)
}

func TestInvalidUTF8CostsNoKey(t *testing.T) {
	cases{
		"\xffa":        slices.Concat(unknown("\xff"), keys('a')),
		"\xc3\r":       slices.Concat(unknown("\xc3"), keys(KEY_ENTER)),
		"\xc3\x1b[A":   slices.Concat(unknown("\xc3"), keys(KEY_UP)),
		"\xe4\xb8":     slices.Concat(unknown("\xe4"), unknown("\xb8")),
		"\xc0\x9bA":    slices.Concat(unknown("\xc0"), unknown("\x9b"), keys('A')),
		"\xed\xa0\x80": slices.Concat(unknown("\xed"), unknown("\xa0"), unknown("\x80")),
		"\u0085":       unknown("\u0085"),
		"\x1b\xff":     slices.Concat(keys(KEY_ESC), unknown("\xff")),
	}.checkBeneath(t)
}

func TestOtherEncodings(t *testing.T) {
	e := entryOf(t, `kcub1=^H,`)
	cases{
		"\xe1\xc1\x81": keys(Alt|'a', Alt|'A', Alt|Ctrl|'a'),
		"\x8d\x9b\xff": keys(Alt|KEY_ENTER, Alt|KEY_ESC, Alt|KEY_BACKSPACE),
		"\x88":         keys(Alt | KEY_LEFT),
		"\x1b\xe1":     keys(KEY_ESC, Alt|'a'),
	}.check(t, e, Options{Meta: true})
	cases{
		"\xe9\xc3\xa9":               keys('é', 'Ã', '©'),
		"\x1b\xe9":                   keys(Alt | 'é'),
		"\x85":                       unknown("\x85"),
		"\x1b[200~caf\xe9\x1b[201~a": slices.Concat(pasted("café"), keys('a')),
	}.check(t, e, Options{Latin1: true})
}

func TestEscIsAlt(t *testing.T) {
	cases{
		"\x1b":                keys(KEY_ESC),
		"\x1ba\x1bA\x1b ":     keys(Alt|'a', Alt|'A', Alt|' '),
		"\x1bé\x1b世":          keys(Alt|'é', Alt|'世'),
		"\x1b\r\x1b\x7f":      keys(Alt|KEY_ENTER, Alt|KEY_BACKSPACE),
		"\x1b\x17\x1b\x00":    keys(Alt|Ctrl|'w', Alt|Ctrl|' '),
		"\x1b\x1b":            keys(Alt | KEY_ESC),
		"\x1b\x1b\x1b":        keys(Alt|KEY_ESC, KEY_ESC),
		"\x1b\x1bx":           keys(Alt|KEY_ESC, 'x'),
		"\x1b\x1b[A":          keys(Alt | KEY_UP),
		"\x1b\x1bOP":          keys(Alt | KEY_F1),
		"\x1b\x1b[Z":          keys(Alt | KEY_BTAB),
		"\x1b\x1b[3^":         keys(Alt | Ctrl | KEY_DC),
		"\x1b\x1b[1;3A":       keys(KEY_ESC, Alt|KEY_UP),
		"\x1b\x1b\x1b[A":      keys(Alt|KEY_ESC, KEY_UP),
		"\x1b\x1b[I":          keys(KEY_ESC, KEY_FOCUS_IN),
		"\x1b\x1b[?1;2c":      slices.Concat(keys(KEY_ESC), unknown("\x1b[?1;2c")),
		"\x1b\x1b[<0;1;1M":    slices.Concat(keys(KEY_ESC), mouse(Mouse{Action: Press, Button: 1})),
		"\x1b\x1b[M !!":       slices.Concat(keys(KEY_ESC), mouse(Mouse{Action: Press, Button: 1})),
		"\x1b\x1b[200~pasted": slices.Concat(keys(KEY_ESC), pasted("pasted")),
	}.checkBeneath(t)
}

func TestAltKeysThatOpenSequences(t *testing.T) {
	for _, r := range "[O]PX^_" {
		in, key := "\x1b"+string(r), Alt|Key(r)
		cases{
			in:            keys(key),
			in + in + in:  keys(key, key, key),
			in + "\r":     keys(key, KEY_ENTER),
			in + "\x7f":   keys(key, KEY_BACKSPACE),
			in + "é":      keys(key, 'é'),
			in + "\x1b":   keys(key, KEY_ESC),
			in + "\x1b[B": keys(key, KEY_DOWN),
		}.checkBeneath(t)
	}
	cases{
		"\x1b]ls\r":   keys(Alt|']', 'l', 's', KEY_ENTER),
		"\x1bP12\x03": keys(Alt|'P', '1', '2', Ctrl|'c'),
		"\x1b_Go":     keys(Alt|'_', 'G', 'o'),
	}.checkBeneath(t)
}

func TestUnknownSequenceIsOneEvent(t *testing.T) {
	for _, in := range []string{
		"\x1b[99~", "\x1b[99;5~", "\x1b[201~", "\x1b[~", "\x1b[u", "\x1b[z", "\x1bOz", "\x1b[1;2;3A", "\x1b[1;2;3;4~",
		"\x1b[?62;4;22c", "\x1b[>41;379;0c", "\x1b[?1u", "\x1b[?2026;2$y", "\x1b[4;2$y", "\x1b[2 q",
		"\x1b[12;40R", "\x1b[1;1R", "\x1b[8;24;80t", "\x1b[18446744073709551619~", "\x1b[4294967299~", "\x1b[[",
		"\x1b]11;rgb:0000/0000/0000\a", "\x1b]11;rgb:ffff/ffff/ffff\x1b\\", "\x1b]ltítulo\x1b\\",
		"\x1bP>|XTerm(379)\x1b\\", "\x1bP1$r0m\x1b\\", "\x1b_Gi=1;OK\x1b\\", "\x1b^a\x1b\\", "\x1bXa\x1b\\",
	} {
		cases{in + "q": slices.Concat(unknown(in), keys('q'))}.checkBeneath(t)
	}
}

func TestBrokenSequenceCostsNoKey(t *testing.T) {
	for _, cut := range []string{"\x1b[1;", "\x1bO2", "\x1b[<0;12", "\x1b[M", "\x1b]11;rgb:", "\x1bP1$r", "\x1b_Gi="} {
		cases{
			cut:            unknown(cut),
			cut + "\x1b[A": slices.Concat(unknown(cut), keys(KEY_UP)),
			cut + "\x03":   slices.Concat(unknown(cut), keys(Ctrl|'c')),
		}.checkBeneath(t)
	}
}
