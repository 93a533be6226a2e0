package model_test

import (
	"errors"
	"strconv"
	"strings"
	"testing"

	"github.com/curses/curses/internal/testing/model"
	"github.com/curses/curses/terminfo"
)

// ample is an ECMA-48 terminal that has nearly everything, and no quirk.
const ample = `ample|a terminal for tests,
	am, msgr, mir, bce, colors#8, pairs#64, it#4, acsc=qqxx,
	cup=\E[%i%p1%d;%p2%dH, home=\E[H, hpa=\E[%i%p1%dG, vpa=\E[%i%p1%dd, cr=\r, nel=\EE, ht=\t, cbt=\E[Z,
	cuu1=\E[A, cud1=\n, cub1=\b, cuf1=\E[C, cuu=\E[%p1%dA, cud=\E[%p1%dB, cuf=\E[%p1%dC, cub=\E[%p1%dD,
	sc=\E7, rc=\E8, csr=\E[%i%p1%d;%p2%dr, ind=\n, ri=\EM, indn=\E[%p1%dS, rin=\E[%p1%dT,
	il1=\E[L, il=\E[%p1%dL, dl1=\E[M, dl=\E[%p1%dM, ich=\E[%p1%d@, dch1=\E[P, dch=\E[%p1%dP,
	clear=\E[H\E[2J, ed=\E[J, el=\E[K, el1=\E[1K, ech=\E[%p1%dX, rep=%p1%c\E[%p2%{1}%-%db,
	smir=\E[4h, rmir=\E[4l, smam=\E[?7h, rmam=\E[?7l, smacs=^N, rmacs=^O, enacs=\E)0,
	sgr0=\E[m, smso=\E[7m, rmso=\E[27m, smul=\E[4m, rmul=\E[24m, bold=\E[1m, rev=\E[7m,
	sgr=\E[0%?%p2%t;4%;%?%p1%p3%|%t;7%;%?%p6%t;1%;m, setaf=\E[3%p1%dm, setab=\E[4%p1%dm, op=\E[39;49m,
`

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

func entryWith(fields string) *terminfo.Entry {
	e := must(terminfo.Parse([]byte(ample)))[0]
	if fields == "" {
		return e
	}
	return must(e.With(fields))
}

// script returns the bytes of words such as "cup:1,2", "el" and "'text", which is sent as it is.
func script(e *terminfo.Entry, words string) []byte {
	terminal := terminfo.NewTerminal(e, 0)
	var out terminfo.Output
	for word := range strings.FieldsSeq(words) {
		if text, ok := strings.CutPrefix(word, "'"); ok {
			out.Bytes = append(out.Bytes, strings.ReplaceAll(text, "␣", " ")...)
			continue
		}
		name, list, _ := strings.Cut(word, ":")
		var args []int
		for arg := range strings.FieldsFuncSeq(list, func(r rune) bool { return r == ',' }) {
			args = append(args, must(strconv.Atoi(arg)))
		}
		terminal.Sequence(name).Append(&out, 1, args...)
	}
	return out.Bytes
}

type readers int

const (
	both readers = iota
	onlyTwin
	onlyECMA
)

// A trial is a script for a cleared screen of 3 lines and 6 columns.
type trial struct {
	fields, words string
	want          string // the rows, or part of the error
	readers       readers
	options       model.Options
}

func (tr trial) run(t *testing.T, check func(t *testing.T, m *model.Terminal, err error)) {
	entries := map[string]*terminfo.Entry{}
	if tr.readers != onlyTwin {
		entries["ecma"] = entryWith(tr.fields)
	}
	if tr.readers != onlyECMA {
		entries["twin"] = must(model.Twin(entryWith(tr.fields), 1))
	}
	for name, e := range entries {
		t.Run(name+" "+tr.fields+" "+tr.words, func(t *testing.T) {
			m := must(model.New(e, 3, 6, tr.options))
			_, err := m.Write(script(e, "clear "+tr.words))
			check(t, m, err)
		})
	}
}

const (
	threeRows   = "'abc cup:1,0 'def cup:2,0 'ghi "
	withMargins = `Enmg=\E[?69h, Dsmg=\E[?69l, Cmg=\E[%i%p1%d;%p2%ds, Clmg=\E[s`
	withPairs   = `setaf@, setab@, pairs#4, scp=p%p1%d, initp=i%p1%d`
)

var undefinedTrials = []trial{
	{words: "cub1", want: "cub1 across an edge"},
	{fields: "bw", words: "cub1", want: "cub1 across an edge"},
	{words: "cuu1", want: "cuu1 across an edge"},
	{words: "cuf:6", want: "cuf across an edge"},
	{words: "cud:3", want: "cud across an edge"},
	{fields: "ind@", words: "cup:2,0 cud1", want: "cud1 across an edge"},
	{words: "cup:2,0 nel", want: "nel across an edge"},
	{words: "cup:3,0", want: "off the screen"},
	{words: "hpa:6", want: "off the screen"},
	{words: "ht ht", want: "ht across an edge"},
	{fields: "xhpa", words: "cuf:3 hpa:1", want: "hpa backwards", readers: onlyECMA},
	{fields: `smcup=\E[?1049h`, words: "sc", want: "smcup saved", readers: onlyECMA},
	{fields: "xt", words: "ht", want: "under xt", readers: onlyTwin},
	{words: "rc", want: "rc without sc"},
	{fields: `smcup=\E7`, words: "sc", want: "smcup saved"},
	{words: "sc bold rc 'a", want: "perhaps bold"},
	{words: "cuf:0", want: "cuf with a"},
	{words: "il:0", want: "il with a"},
	{words: "ech:0", want: "ech with a"},
	{words: "rep:120,0", want: "count of 0", readers: onlyTwin},
	{words: "rep:120,1", want: "count of 0", readers: onlyECMA},
	{words: "rep:120,7", want: "past the last column", readers: onlyECMA},
	{words: "'é\x1b[2b", want: "REP after", readers: onlyECMA},
	{words: "ech:7", want: "past the last column"},
	{words: "cuf1 dch:6", want: "past the last column"},
	{words: "cuf:5 '世", want: "past the last column"},

	{words: "cup:2,5 'a", want: "may scroll"},
	{words: "csr:0,1 cup:1,5 'a", want: "may scroll"},
	{fields: "xenl", words: "cup:2,5 'a", want: "may scroll", readers: onlyTwin},
	{fields: "xenl", words: "cup:2,5 'ab", want: "may scroll"},
	{fields: "xenl", words: "'abcdef cub1", want: "unknown position"},
	{fields: "xenl", words: "'abcdef el", want: "unknown position"},
	{fields: "xenl", words: "'abcdef cud1", want: "unknown position"},
	{fields: "xenl", words: "'abcdef cr 'g", want: "unknown position", readers: onlyTwin},

	{words: "csr:0,1 'a", want: "unknown position"},
	{words: "csr:1,1", want: "csr from row 1 to row 1"},
	{words: "csr:0,1 cup:1,0 cud:1", want: "cud across an edge"},
	{words: "csr:1,2 cup:1,0 cuu1", want: "cuu1 across an edge"},
	{words: "csr:0,1 cup:2,0 il1", want: "outside the scrolling region"},
	{words: "cuf1 il1", want: "away from the first column"},
	{words: "cuf1 dl:2", want: "away from the first column"},
	{words: "cuf1 ed", want: "away from the first column"},
	{words: "cup:2,1 ind", want: "away from the first column", readers: onlyTwin},
	{words: "cup:1,0 ri", want: "away from its margin"},
	{words: "indn:2", want: "away from its margin"},
	{fields: `cud1=\E[B`, words: "ind", want: "away from its margin"},

	{fields: "msgr@", words: "smso cup:1,1", want: "without msgr"},
	{fields: "msgr@", words: "smso 'abcdefg", want: "perhaps reverse"},
	{fields: "mir@", words: "smir cuf1", want: "without mir"},
	{fields: "smdc=d, rmdc=e", words: "dch1", want: "outside delete mode", readers: onlyTwin},
	{fields: "smdc=d, rmdc=e", words: "smdc 'a", want: "in delete mode", readers: onlyTwin},
	{fields: "hz", words: "'~", want: "tilde"},
	{fields: "ncv#2", words: "setaf:1 smul 'a", want: "ncv forbids"},
	{fields: "xmc#1, xhp", words: "smso rmso home 'a", want: "typing over a marker", readers: onlyTwin},
	{fields: "xmc#1, xt", words: "'a smso rmso cup:0,1", want: "lands on a marker", readers: onlyTwin},
	{fields: "xmc#2", words: "cup:0,5 smso", want: "a marker reaches past", readers: onlyTwin},
	{words: "bold smul 'a", want: "perhaps bold", readers: onlyTwin},
	{fields: "sgr0=x", words: "setaf:1 sgr0 'a", want: "doubtful on default", readers: onlyTwin},
	{words: "setaf:8", want: "undefined"},
	{fields: withPairs, words: "scp:4", want: "pair 4 of 4", readers: onlyTwin},
	{words: "smacs 'q", want: "in doubt"},
	{words: "enacs smacs sgr0 'q", want: "in doubt", readers: onlyTwin},
	{words: "enacs smacs 'a", want: "acsc does not list"},
	{words: "enacs smacs 'é", want: "UTF-8 in the alternate"},
	{fields: "U8#1", words: "enacs smacs 'q", want: "U8"},
	{words: "'\xffa", want: "invalid UTF-8"},
	{words: "'\u0301", want: "nothing to join"},
	{words: "'é", want: "neither text nor", options: model.Options{Encoding: model.ASCII}},
	{words: "'\a", want: "undefined"},
	{fields: "el@", words: "'\x1b[K", want: "does not list", readers: onlyECMA},
	{fields: "cuf@", words: "'\x1b[2C", want: "does not give it", readers: onlyECMA},
	{fields: withMargins, words: "Enmg Cmg:1,3 home 'a", want: "text within margins", readers: onlyECMA},
	{fields: withMargins, words: "Enmg Cmg:1,3 home ri", want: "from outside the margins", readers: onlyECMA},
	{fields: withMargins, words: "Enmg Cmg:1,3 Dsmg", want: "without Clmg", readers: onlyECMA},
	{fields: withMargins, words: "cup:2,0 '世 Enmg Cmg:1,3 csr:0,1 cup:1,1 ind", want: "through a wide", readers: onlyECMA},
	{words: "'a🚀 hpa:2 'x", want: "unknown position", options: model.Options{JediTerm: true}},
	{words: "'a🚀 cub1 cub1", want: "slips off", options: model.Options{JediTerm: true}},
	{words: "'\x1b[;3H", want: "empty first parameter", readers: onlyECMA},
	{words: "'\x1b[" + strings.Repeat("1;", 16) + "1m", want: "more than 16", readers: onlyECMA},
	{fields: "XT", words: "'\x1b[?2026l", want: "without a beginning", readers: onlyECMA},
	{words: "cup:2,4 rmam '👍🏽", want: "may scroll", options: model.Options{SumWidths: true}},
	{words: "rep:120,3", want: "GNU screen", readers: onlyECMA, options: model.Options{GNUScreen: true}},
	{fields: "XT", words: "'\x1b[38;2;1;2;3m", want: "does not have", readers: onlyECMA, options: model.Options{GNUScreen: true}},
	{fields: `XT, sitm=\E[3m`, words: "sitm bold '\x1b[22ma", want: "perhaps italic", readers: onlyECMA, options: model.Options{GNUScreen: true}},
	{words: "'\x1b[22m", want: "SGR 22", readers: onlyECMA},
	{words: "'\x1b[38;2;1;2;3m", want: "SGR 38", readers: onlyECMA},
	{words: "'\x1b]8;;a\x1b\\", want: "does not list", readers: onlyECMA},
	{fields: "el=x$<5>", words: "el 'a", want: "el needs 4 more", readers: onlyTwin, options: model.Options{Baud: 9600}},
	{fields: "ip=$<5>", words: "smir 'ab", want: "ip needs", readers: onlyTwin, options: model.Options{Baud: 9600}},
	{fields: "cup=%p1%c%p2%c", words: "cup:0,10", want: "is LF", readers: onlyTwin, options: model.Options{CRLF: true}},
}

func TestUndefinedActionsFail(t *testing.T) {
	for _, tr := range undefinedTrials {
		tr.run(t, func(t *testing.T, _ *model.Terminal, err error) {
			if !errors.Is(err, model.ErrUndefined) || !strings.Contains(err.Error(), tr.want) {
				t.Errorf("got %v, want an error about %q", err, tr.want)
			}
		})
	}
}

var screenTrials = []trial{
	{words: "'abcdefg", want: "abcdef|g|"},
	{fields: "am@", words: "'abcdefg", want: "abcdeg||"},
	{fields: "xenl", words: "'abcdefg", want: "abcdef|g|"},
	{fields: "xenl", words: "'abcdef cr cud1 'g", want: "abcdef|g|"},
	{fields: "xenl", words: "cup:2,5 'a", want: "||     a", readers: onlyECMA},
	{words: "cup:2,5 rmam 'a smam", want: "||     a"},
	{fields: "bw", words: "cud1 cub1 'a", want: "     a||"},
	{words: "'a cud1 'b", want: "a| b|"},
	{words: "'a cud1 'b", want: "a|b|", options: model.Options{CRLF: true}},
	{words: "ht 'a cbt 'b sc home rc 'c", want: "    bc||"},
	{words: "'abc nel 'd home nel", want: "abc|d|", readers: onlyECMA},
	{words: "'abc nel 'd home nel", want: "¿¿¿|d|", readers: onlyTwin},
	{words: threeRows + "cr cud1", want: "def|ghi|"},
	{words: threeRows + "home rin:2", want: "||abc"},
	{words: threeRows + "csr:0,1 cup:1,0 ind", want: "def||ghi"},
	{words: threeRows + "csr:0,1 home il1", want: "|abc|ghi"},
	{words: threeRows + "cup:1,0 dl1", want: "abc|ghi|"},
	{fields: "db", words: threeRows + "home dl1", want: "def|ghi|¿¿¿¿¿¿"},
	{fields: "da", words: threeRows + "home ri", want: "¿¿¿¿¿¿|abc|def"},
	{fields: "ndscr", words: threeRows + "csr:0,1 cup:1,0 ind", want: "def|¿¿¿¿¿¿|ghi"},
	{words: threeRows + "cup:1,1 el cup:0,1 el1 cup:2,1 ech:1", want: "  c|d|g i"},
	{words: threeRows + "cup:1,0 ed", want: "abc||"},
	{fields: "bce@", words: "setab:1 cuf:4 el", want: "    ¿¿||"},
	{words: "rev ech:2", want: "¿¿||"},
	{words: "'abcde home ich:2 cud1 'abc cr smir 'x rmir 'y", want: "  abcd|xybc|"},
	{words: "'abcde home dch:2 dch1", want: "de||"},
	{fields: "in", words: "'ab cuf:2 'cde home smir 'xyz", want: "xyzabc|de|"},
	{words: "rep:120,3", want: "xxx||"},
	{words: "'世界 cup:0,1 'a", want: "¿a界||"},
	{words: "'abcd世 home ich:1", want: " abcd¿||"},
	{words: "'e\u0301👍🏽❤\ufe0f cup:0,5 'a", want: "e\u0301👍🏽❤\ufe0fa||"},
	{words: "'👍🏽 cup:0,2 'a", want: "👍a¿||", options: model.Options{SumWidths: true}},
	{fields: "ul", words: "'a␣ home '__", want: "¿_||"},
	{fields: "os, eo", words: "'ab home 'c␣ cub1 'd", want: "¿d||"},
	{fields: "xmc#1", words: "'abc home sgr0 'd", want: " dc||", readers: onlyTwin},
	{fields: "xmc#2", words: "smso rmso cup:0,1 'a", want: "¿a||", readers: onlyTwin},
	{fields: "smir=i, rmir=i", words: "'ab home smir 'c rmir 'd rmir 'e", want: "cdeb||", readers: onlyTwin},
	{words: "enacs smacs 'qx rmacs 'q", want: "─│q||", options: model.Options{Encoding: model.ASCII}},
	{words: "'\xe9", want: "é||", options: model.Options{Encoding: model.Latin1}},
	{fields: "xon, el=x$<5>", words: "el 'a", want: "a||", readers: onlyTwin, options: model.Options{Baud: 9600}},
	{fields: "el=x$<2>", words: "el '\x00a", want: "a||", readers: onlyTwin, options: model.Options{Baud: 9600}},
	{words: "'\x1b[2Ha\x1b[1;3Hb\x1b[r", want: "  b|a|", readers: onlyECMA},

	{fields: withMargins, words: threeRows + "Enmg Cmg:1,3 cup:2,1 ind Clmg Dsmg", want: "aef|dhi|g", readers: onlyECMA},

	// Emulators differ on these.
	{words: "setab:1 il1", want: "¿¿¿¿¿¿||"},
	{words: "setab:1 ri", want: "¿¿¿¿¿¿||"},
	{words: "'abc cr setab:1 ich:2", want: "¿¿abc||"},
	{fields: "XT", words: "'abc cr setab:1 dch1", want: "bc¿¿¿¿||", readers: onlyECMA},
	{fields: "XT", words: "'a世b cr dch1", want: "¿¿b||", readers: onlyECMA},
	{fields: "XT, xenl", words: "'abc世t cr dch:2", want: "c世¿||", readers: onlyECMA},
	{fields: "XT, xenl", words: "'abcdee\u0301", want: "abcd¿¿||", readers: onlyECMA},
	{fields: "XT", words: "'世界 home ri cup:1,0 'ijk bold 'z", want: "|ij¿z|", readers: onlyECMA},
	{fields: "XT", words: "'世界 home 'ijk bold 'z", want: "ijkz||", readers: onlyECMA},
	{fields: "XT, xenl", words: "cuf:4 '世 hpa:5 'b hpa:4 'c", want: "    c¿||", readers: onlyECMA},
}

func trimmedRows(screen, separator string) string {
	rows := strings.Split(screen, "\n")
	for i := range rows {
		rows[i] = strings.TrimRight(rows[i], " ")
	}
	return strings.Join(rows, separator)
}

func TestDefinedActionsDraw(t *testing.T) {
	for _, tr := range screenTrials {
		tr.run(t, func(t *testing.T, m *model.Terminal, err error) {
			if got := trimmedRows(m.String(), "|"); err != nil || got != tr.want {
				t.Errorf("got %q, %v, want %q", got, err, tr.want)
			}
		})
	}
}

var penTrials = []trial{
	{words: "setaf:1 setab:4 bold 'a", want: "bold, 1 on 4"},
	{words: "setaf:1 sgr:1,1 'a", want: "underline+reverse, default on default"},
	{words: "setab:2 el", want: "normal, default on 2"},
	{fields: `op=\E[m`, words: "bold setaf:1 op 'a", want: "normal, default on default"},
	{fields: `rmul=\E[0m`, words: "setaf:1 smul rmul 'a", want: "normal, default on default"},
	{fields: `op=\E[37;40m`, words: "setaf:1 op 'a", want: "normal, default on default"},
	{fields: "setaf@, setf=f%p1%d", words: "setf:1 'a", want: "normal, 4 on default", readers: onlyTwin},
	{fields: "uc=u", words: "'a cub1 uc", want: "underline, default on default", readers: onlyTwin},
	{
		fields: withPairs, words: "initp:1 scp:1 'a initp:1,1000,0,0,0,0,1000",
		want: "normal, #ff0000 on #0000ff", readers: onlyTwin,
	},
	{
		fields: "XT", words: "'\x1b[1;4:3;58:2::1:2:3;22;48;2;4;5;6m\x1b]8;;b\x1b\\a", readers: onlyECMA,
		want: "underline, default on #040506, underline style 3 in #010203, link b",
	},
}

func TestPen(t *testing.T) {
	for _, tr := range penTrials {
		tr.run(t, func(t *testing.T, m *model.Terminal, err error) {
			if got := m.Cell(0, 0).Pen.String(); err != nil || got != tr.want {
				t.Errorf("got %q, %v, want %q", got, err, tr.want)
			}
		})
	}
}

func TestAtRest(t *testing.T) {
	for _, words := range []string{"", "bold", "setab:1", "smacs", "smir", "rmam", "csr:0,1"} {
		trial{words: words}.run(t, func(t *testing.T, m *model.Terminal, err error) {
			if rest := m.AtRest(); err != nil || (rest == nil) != (words == "") {
				t.Errorf("Write: %v; AtRest: %v", err, rest)
			}
		})
	}
}

func TestScrambleNeedsEveryReset(t *testing.T) {
	resets := []string{"op", "sgr0", "rmacs", "csr:0,2", "clear"}
	e := must(model.Twin(entryWith("sgr0=x"), 1))
	for omitted := range len(resets) + 1 {
		m := must(model.New(e, 3, 6, model.Options{}))
		m.Scramble()
		words := strings.Join(resets[:omitted], " ") + " " + strings.Join(resets[min(omitted+1, len(resets)):], " ")
		_, err := m.Write(script(e, words+" cud1 'a"))
		if (err == nil) != (omitted == len(resets)) {
			t.Errorf("after %s: %v", words, err)
		}
	}
}

func TestEveryPrefixIsWholeOrCut(t *testing.T) {
	for _, e := range []*terminfo.Entry{entryWith(""), must(model.Twin(entryWith(""), 1))} {
		stream := script(e, "clear cup:1,2 sgr:1,1 '世 sgr0 rep:59,3 enacs")
		cuts := 0
		for n := range stream {
			_, err := must(model.New(e, 3, 9, model.Options{})).Write(stream[:n])
			if errors.Is(err, model.ErrCut) {
				cuts++
			} else if err != nil {
				t.Errorf("%q: %v", stream[:n], err)
			}
		}
		if cuts == 0 {
			t.Errorf("no prefix of %q is cut", stream)
		}
	}
}

func TestUnreadableEntries(t *testing.T) {
	for _, fields := range []string{"cup@", `el=\EK`, `ech=\E[%p1%dP`, `smso=\E[31m`, `rmul=\E[27m`, `setaf=\E[4%p1%dm`, `rmacs=^N`} {
		if _, err := model.New(entryWith(fields), 1, 1, model.Options{}); !errors.Is(err, model.ErrUnreadable) {
			t.Errorf("%s: got %v, want ErrUnreadable", fields, err)
		}
	}
}
