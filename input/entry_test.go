package input

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/curses/curses/internal/testing/testenv"
	"github.com/curses/curses/terminfo"
)

func TestEntry(t *testing.T) {
	for fields, c := range map[string]cases{
		// The entry comes before the protocols.
		`kf1=\E[M, kf3=\E[O, kpp=\E[I,`: {"\x1b[M\x1b[O\x1b[I": keys(KEY_F1, KEY_F3, KEY_PPAGE)},
		`kdch1=^?, kcub1=^H, kcud1=\n,`: {"\x7f\b\n\x1b\x7f": keys(KEY_DC, KEY_LEFT, KEY_DOWN, Alt|KEY_DC)},
		`kfnd=\E[1~,`:                   {"\x1b[1~\x1b[1;2~\x1b[1^": keys(KEY_FIND, KEY_SFIND, Ctrl|KEY_FIND)},
		// But not before xterm's modifier form.
		`kri=\E[1;2A, kf13=\EO2P, kclr=\E[3;5~,`: {"\x1b[1;2A\x1bO2P\x1b[3;5~": keys(Shift|KEY_UP, Shift|KEY_F1, Ctrl|KEY_DC)},
		// The commoner key wins.
		`kbs=^H, kcub1=^H, kRIT=^L, kcuf1=^L,`:              {"\b\f": keys(KEY_BACKSPACE, KEY_RIGHT)},
		`kf14=\E[Z, kcbt=\E[Z, kf0=\E0, kf10=\E0,`:          {"\x1b[Z\x1b0": keys(KEY_BTAB, KEY_F10)},
		`kel=\E[8\^, kEND5=\E[8\^, kind=\Eb, kDN=\Eb,`:      {"\x1b[8^\x1bb": keys(Ctrl|KEY_END, Shift|KEY_DOWN)},
		`ka1=\Eh, khome=\Eh, kpDIV=\EOQ, kf2=\EOQ,`:         {"\x1bh\x1bOQ": keys(KEY_HOME, KEY_F2)},
		`ka2=\EOx, kf10=\EOx, kodd=\Ex, kcan=\Ex, kb1=\Ey,`: {"\x1bOx\x1bx\x1by": keys(KEY_F10, KEY_CANCEL, KEY_LEFT)},
		// A key that is a prefix of another.
		`khome=\EH, kll=\EH\EA, kcuu1=\EA,`: {
			"\x1bH": keys(KEY_HOME), "\x1bH\x1bA": keys(KEY_LL), "\x1bH\x1bH\x1b": keys(KEY_HOME, KEY_HOME, KEY_ESC),
		},
		`khome=~^R,`:                      {"~\x12~a~": keys(KEY_HOME, '~', 'a', '~')},
		`kf1=\0;, kdl1=\ER$<2*/>,`:        {"\x00;\x00a\x1bR": keys(KEY_F1, Ctrl|' ', 'a', KEY_DL)},
		`kf1=^A$<, kf2=^B$<>, kf3=,`:      {"\x01$<\x02$<>": keys(KEY_F1, KEY_F2)},
		`xsb, kf1=\Ep, kf2=\Eq, kf3=\Er,`: {"\x1bpa\x1bq\x1br": keys(KEY_ESC, 'a', Ctrl|'c', KEY_F3)},
		`kodd=^Ax\r, kf64=^Ay\r,`:         {"\x01x\r\x01y\r": slices.Concat(unknown("\x01x\r"), unknown("\x01y\r"))},
		`kUP17=\Ea, kcuu15=\Eb,`:          {"\x1ba\x1bb": slices.Concat(unknown("\x1ba"), unknown("\x1bb"))},
		`kcuu1=\233A, kmous=\233M,`: {
			"\x9bA\x9b1;5B\x8fP\x1b[Aě":  keys(KEY_UP, Ctrl|KEY_DOWN, KEY_F1, KEY_UP, 'ě'),
			"\x9bM !!\x9b200~ě\x9b201~a": slices.Concat(mouse(Mouse{Action: Press, Button: 1}), pasted("ě"), keys('a')),
		},
	} {
		c.check(t, entryOf(t, fields), Options{})
	}
}

var (
	delay        = regexp.MustCompile(`\$<[0-9.*/]+>`)
	modifierForm = regexp.MustCompile(`^(\x1b\[\d+);(\d+)(~)$|^(\x1b)(?:\[1;|O1;|O)(\d+)([A-FHP-S])$`)
	lentName     = regexp.MustCompile(`^k([abc][123]|f0)$`)
	extension    = regexp.MustCompile(`^k(UP|DN|LFT|RIT|HOM|END|IC|DC|NXT|PRV|FND)([3-8]?)$`)
)

// A reference says what a capability should decode to, from its long name and from user_caps(5).
type reference map[string]Key

func (names reference) key(t *testing.T, c terminfo.Capability) Key {
	if c.LongName != "" {
		key, ok := names[strings.ToUpper(c.LongName)]
		if !ok {
			t.Fatalf("no constant for %s", c.LongName)
		}
		return key
	}
	if m := extension.FindStringSubmatch(c.Name); m != nil {
		n, _ := strconv.Atoi(m[2])
		return xtermOrder[max(n-2, 0)] | map[string]Key{
			"UP": KEY_UP, "DN": KEY_DOWN, "LFT": KEY_LEFT, "RIT": KEY_RIGHT, "HOM": KEY_HOME, "END": KEY_END,
			"IC": KEY_IC, "DC": KEY_DC, "NXT": KEY_NPAGE, "PRV": KEY_PPAGE, "FND": KEY_FIND,
		}[m[1]]
	}
	if n, ok := strings.CutPrefix(c.Name, "kF"); ok {
		return Shift | names["KEY_F"+n]
	}
	if digit, ok := strings.CutPrefix(c.Name, "kp"); ok && len(digit) == 1 {
		return Key(digit[0])
	}
	if key, ok := map[string]Key{
		"kcbt2": KEY_BTAB, "kxIN": KEY_FOCUS_IN, "kxOUT": KEY_FOCUS_OUT, "ka2": KEY_UP, "kb1": KEY_LEFT, "kb3": KEY_RIGHT,
		"kc2": KEY_DOWN, "kpADD": '+', "kpSUB": '-', "kpMUL": '*', "kpDIV": '/', "kpDOT": '.', "kpCMA": ',', "kpZRO": '0',
	}[c.Name]; ok {
		return key
	}
	return KEY_UNKNOWN
}

// keyStrings returns the strings that an entry's keys send, each with the keys that claim it.
func (names reference) keyStrings(t *testing.T, e *terminfo.Entry) map[string][]Key {
	claims := map[string][]Key{}
	for _, c := range e.Capabilities() {
		s, _ := c.Value.(string)
		if s == "" || c.Name[0] != 'k' {
			continue
		}
		s, key := strings.ReplaceAll(delay.ReplaceAllString(s, ""), "\x80", "\x00"), names.key(t, c)
		if standIn, ok := map[Key]Key{KEY_F1: KEY_ESC, KEY_F2: Ctrl | 'c'}[key]; ok && e.Flag("xsb") {
			key = standIn
		}
		if key == KEY_MOUSE && strings.HasSuffix(s, "<") {
			s += "0;1;1M"
		} else if key == KEY_MOUSE {
			s += " !!"
		}
		// Which of the two a keypad means is for TestKeypadOfInstalledEntries to say.
		if m := fromKeypad.FindStringSubmatch(s); m != nil && lentName.MatchString(c.Name) {
			claims[s] = append(claims[s], Key(m[1][0]-'p'+'0'))
		}
		if key == KEY_UNKNOWN {
			key = decode(NewDecoder(entryOf(t, ""), Options{}), s)[0].Key
			claims[s] = append(claims[s], KEY_UNKNOWN)
		}
		claims[s] = append(claims[s], key)
	}
	return claims
}

// oneName returns the key of a string in xterm's modifier form: that of the string without the
// parameter, and the modifiers.
func oneName(d, beneath *Decoder, s string) (Key, bool) {
	m := modifierForm.FindStringSubmatch(s)
	if m == nil {
		return 0, false
	}
	plain, param := m[1]+m[3], m[2]
	if m[4] != "" {
		plain, param, d = m[4]+"O"+m[6], m[5], beneath
	}
	n, _ := strconv.Atoi(param)
	if n < 2 || decode(beneath, plain)[0].Key == KEY_UNKNOWN {
		return 0, false
	}
	key := decode(d, plain)[0].Key | append([]Key{0}, xtermOrder...)[(n-1)%8]
	if n > 8 {
		key |= Alt
	}
	return key, true
}

func TestEveryKeyOfEveryInstalledEntry(t *testing.T) {
	database, names := testenv.Database(t), reference(constants(t))
	beneath, count := NewDecoder(entryOf(t, ""), Options{}), 0
	for _, name := range database {
		e := load(t, name)
		d := NewDecoder(e, Options{})
		for s, want := range names.keyStrings(t, e) {
			if key, ok := oneName(d, beneath, s); ok {
				want = []Key{key}
			}
			got, bytewise := decode(d, s), decode(d, cut(s, slices.Repeat([]byte{1}, len(s)))...)
			if len(got) != 1 || !slices.Contains(want, got[0].Key) || !slices.Equal(got, bytewise) {
				t.Errorf("%s: %q: got %v, and bytewise %v; want one of %v", name, s, show(got), show(bytewise), want)
			}
			count++
		}
	}
	t.Logf("%d key strings in %d entries", count, len(database))
}
