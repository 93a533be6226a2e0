package terminfo

import (
	"encoding/binary"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"
)

// likeTic is source on which we agree with tic. Each is the text after "t|test entry,".
var likeTic = []struct{ source, want string }{
	{` u0=\E\e\n\l\r\t\b\f\s\^\\\,\:\a\|,`, `u0=\E\E\n\n\r^I^H^L \^\\\,:^G|,`},
	{` u0=\0\000\400^@\1\0012\377,`, `u0=\200\200\200\200^A^A2\377,`},
	{` u0=^?^\^,^a^[,`, `u0=^?\034^L^A\E,`},
	{` u0=%^A%%^B,`, `u0=%^A%%^B,`},
	{"\n\tu0=a \n\t  b\\\n\tc\n\n# note\n\td,", `u0=a bcd,`},
	{"\n\tam,\n\n# note, bw,\n\txon,", `am, xon,`},
	{` .u0=a\,b, .am, bw,`, `bw,`},
	{` cols#0x50, lines#030, it#0, pb#99999999999,`, `cols#80, it#0, lines#24, pb#2147483647,`},
	{` cols#1, cols#2, u0=a, u0@, u1@, u1=b,`, `cols#2, u0@, u1=b,`},
	{` bel, u0=, columns#80, auto_right_margin, cursor_home=h,`, `am, cols#80, bel=, home=h, u0=,`},
	{"\n\tTc, Big#7, Str=x, Q@,", `Tc, Big#7, Q@, Str=x,`},
	{` cols#80`, `cols#80,`},
	{` blink=@,`, `blink=\100,`},
	{` box1=ABCDEFGHIJK,`, `acsc=lAqBkCxDjEmFwGuHvItJnK,`},
	{` font0=a, font3=b, kbtab=c, ksel=d, colf0=e,`, `kcbt=c, kslt=d, s0ds=a, s3ds=b, colf0=e,`},
	{" use=a, use=b, cols#1, u2@,\na|a a, cols#2, u0=a,\nb|b b, u0=b, u1=b, u2=b,", `cols#1, u0=a, u1=b, u2@,`},
	{" use=a, use=b,\na|a a, u0@,\nb|b b, u0=b, u1=b,", `u1=b,`},
	{" use=a, use=b,\na|a a, use=c,\nb|b b, u0=b,\nc|c c, u0@,", `u0=b,`},
	{" use=alias,\na|alias|a a, am,", `am,`},
}

// unlikeTic is source that tic refuses or damages.
var unlikeTic = []struct{ source, want string }{
	{" lines #24, cols# 80, am , el =x, bw", `am, bw, cols#80, lines#24, el=x,`},
	{"\n\tam\n\tcols#80\n\tbw,", `am, bw, cols#80,`},
	{"\n\t# note, bw,\n\tam, # too\n\txon,", `am, xon,`},
	{" Tc, am,", `am, Tc,`},
	{` u0=\18,`, `u0=^A8,`},
	{" Big#70000,", `Big#70000,`},
	{" Tc@, use=a,\na|a a, Tc, am,", `am, Tc@,`},
	{" blink=@, u0=\\100, rs2=@\n\tkf1=x, use=a,\na|a a, blink=b, rs2=r,", `blink@, kf1=x, rs2@, u0=\100,`},
	{" u0=%{32},", `u0=%{32},`},
	{" smacs=a, rmacs=b,", `rmacs=b, smacs=a,`},
	{" u0=a\\\n\tam,", `u0=aam,`},
}

func TestParse(t *testing.T) { checkParse(t, "t|test entry,", append(likeTic, unlikeTic...)) }

func checkParse(t *testing.T, names string, cases []struct{ source, want string }) {
	for _, c := range cases {
		entries, err := Parse([]byte(names + c.source))
		if err != nil {
			t.Errorf("%q: %v", c.source, err)
		} else if got := fieldsOf(entries[0]); got != c.want {
			t.Errorf("%q:\n got %s\nwant %s", c.source, got, c.want)
		}
	}
}

// compileWithTic returns the entry named t.
func compileWithTic(t *testing.T, source string) *Entry {
	t.Helper()
	dir := t.TempDir()
	witness(t, "tic", "-x", "-o", dir, writeFile(t, dir+"/source", []byte(source+"\n")))
	return must(find("t", only(dir)))
}

func TestTicAgrees(t *testing.T) { checkTic(t, "t|test entry,", likeTic) }

func checkTic(t *testing.T, names string, cases []struct{ source, want string }) {
	isolate(t)
	needNcurses64(t)
	for _, c := range cases {
		if got := fieldsOf(compileWithTic(t, names+c.source)); got != c.want {
			t.Errorf("%q:\n tic %s\nwant %s", c.source, got, c.want)
		}
	}
}

func TestRandomUseGraphsAgainstTic(t *testing.T) {
	isolate(t)
	needNcurses64(t)
	r := rand.New(rand.NewPCG(1, 2))
	for range 100 {
		var source strings.Builder
		names := []string{"t", "a", "b", "c", "d"}
		for i, name := range names {
			fmt.Fprintf(&source, "%s|entry %d,\n", name, i)
			for range r.IntN(6) {
				choices := []string{"am", "am@", fmt.Sprint("cols#", i), "cols@", "u0=" + name, "u0@", "u1=" + name, "Xs=" + name}
				for _, later := range names[i+1:] {
					choices = append(choices, "use="+later, "use="+later)
				}
				fmt.Fprintf(&source, "\t%s,\n", choices[r.IntN(len(choices))])
			}
		}
		ours := must(Parse([]byte(source.String())))[0]
		if d := differences(valuesOf(t, ours), valuesOf(t, compileWithTic(t, source.String()))); d != nil {
			t.Errorf("%q in\n%s", d, &source)
		}
	}
}

func TestParseNames(t *testing.T) {
	for header, want := range map[string]string{
		"a,":                          "a [a]",
		"a|b,":                        "a|b [a b]",
		"a | b\t| long name , am,":    "a|b|long name [a b]",
		"t|Foo, Inc. term, cols #80,": "t|Foo, Inc. term [t]",
		"t|Foo, model #2, in red,":    "t|Foo, model #2, in red [t]",
		`t|red\, am,`:                 "t|red, am [t]",
		"t|a/b,":                      "t|a/b [t]",
	} {
		e := must(Parse([]byte(header)))[0]
		if got := fmt.Sprint(e.names, " ", e.Names()); got != want {
			t.Errorf("%q: got %q, want %q", header, got, want)
		}
		if again := must(Parse([]byte(e.Source())))[0]; again.names != e.names {
			t.Errorf("%q reads back as %q", e.names, again.names)
		}
	}
}

func TestParseFilesAsPeopleSaveThem(t *testing.T) {
	const source = "# café\nt|test entry,\n\tam, u0=a\n\t  b,\n\tel=\\E[K,\n"
	wide := func(order binary.AppendByteOrder, s string) (out []byte) {
		for _, unit := range utf16.Encode([]rune(s)) {
			out = order.AppendUint16(out, unit)
		}
		return out
	}
	crlf := strings.ReplaceAll(source, "\n", "\r\n")
	for form, data := range map[string][]byte{
		"CR LF":             []byte(crlf),
		"CR":                []byte(strings.ReplaceAll(source, "\n", "\r")),
		"mark":              []byte("\ufeff" + source),
		"joined with marks": []byte("\ufeff# one\n\ufeff" + source),
		"Latin-1":           []byte(strings.ReplaceAll(source, "é", "\xe9")),
		"no final newline":  []byte(strings.TrimSuffix(source, "\n")),
		"no final comma":    []byte(strings.TrimSuffix(source, ",\n") + " \n\n# end\n"),
		"^Z":                []byte(crlf + "\x1a"),
		"UTF-16LE":          wide(binary.LittleEndian, "\ufeff"+crlf),
		"UTF-16BE":          wide(binary.BigEndian, "\ufeff"+source),
		"UTF-16LE, no mark": wide(binary.LittleEndian, source),
		"UTF-16BE, no mark": wide(binary.BigEndian, source),
	} {
		if entries, err := Parse(data); err != nil || fieldsOf(entries[0]) != `am, el=\E[K, u0=ab,` {
			t.Errorf("%s: got %v, %v", form, entries, err)
		}
	}
}

func TestParseErrors(t *testing.T) {
	isolate(t)
	for _, c := range []struct {
		source       string
		line         int
		text, reason string
	}{
		{"\tam,", 1, "am,", "first column"},
		{"t|x,\ncols#80, am,", 2, "cols#80, am,", "indented"},
		{"t|x,\nam,", 2, "am,", "indented"},
		{"t|x,\nu|cut sho", 2, "u|cut sho", "truncated"},
		{"t|x:\\\n\t:am:\\\n", 2, `:am:\`, "truncated"},
		{"t|x:\\\n\t:cl=\\E[", 2, `:cl=\E[`, "truncated"},
		{"t|x:\\\n# note\n\t:am:co#8O:", 3, "co#8O", "unsigned"},
		{"../t|x y:am:", 1, "../t|x y:am:", "cannot be a terminal's name"},
		{"t|x:\\\n\t:am:\\\n\t:tc=no-such-name:", 3, "tc=no-such-name", "not found"},
		{"t|x:tc=a:\na|y:tc=b:\nb|z:tc=a:", 3, "tc=a", "tc= makes a loop (a uses b uses a)"},
		{"t|x:cm=" + strings.Repeat("%B", 20) + ":", 1, "cm=" + strings.Repeat("%B", 20), "more than 32768 bytes"},
		{"../t|x y,", 1, "../t|x y,", "cannot be a terminal's name"},
		{"t|x,\n\n\tcols=80,", 3, "cols=80", "a number"},
		{"t|x,\n\tam#1,", 2, "am#1", "a flag"},
		{"t|x,\n\tu0=a\n\tb, cols#08,", 3, "cols#08", "base 8"},
		{"t|x, cols#-1,", 1, "cols#-1", "unsigned"},
		{"t|x, cols#,", 1, "cols#", "unsigned"},
		{"t|x,\n\tam bw,", 2, "am bw", "comma"},
		{"t|x,\n\tam@ bw,", 2, "am@ bw", "comma"},
		{"t|x,\n\tel=\\E[K\n\ted=\\E[J,", 2, `el=\E[K`, "comma is missing"},
		{`t|x, u0=\x41,`, 1, `u0=\x41`, `unknown escape \x`},
		{`t|x, u0=a\`, 1, `u0=a\`, "nothing follows"},
		{`t|x, u0=a^`, 1, `u0=a^`, "nothing follows"},
		{"t|x,\n\tuse,", 2, "use", "use=name"},
		{"t|x,\n\tuse=no-such-name,", 2, "use=no-such-name", "not found"},
		{"t|x, use=t,", 1, "use=t", "t uses t"},
		{"t|x, use=a,\na|y, use=b,\nb|z, use=a,", 3, "use=a", "(a uses b uses a)"},
		{"t|x,\n\tu0=\x00,", 2, "u0=\x00,", "NUL"},
	} {
		_, err := Parse([]byte(c.source))
		var syntax *SyntaxError
		if !errors.As(err, &syntax) || syntax.Line != c.line || syntax.Text != c.text || !strings.Contains(err.Error(), c.reason) {
			t.Errorf("%q: got %v, want line %d, %q, %q", c.source, err, c.line, c.text, c.reason)
		}
	}
}

func TestParseLimits(t *testing.T) {
	var chain strings.Builder
	for i := range 2 * maxUseDepth {
		fmt.Fprintf(&chain, "e%d, use=e%d,\n", i, i+1)
	}
	large := "big, u0=" + strings.Repeat("x", maxCompiledSize-100) + ",\n"
	for want, source := range map[string]string{
		"nested":           chain.String(),
		"entries":          strings.Repeat("a,\n", maxEntries+2),
		"fields":           "a," + strings.Repeat("am,", maxFields+1),
		"names are longer": "a|b " + strings.Repeat("c", maxNamesSize) + ",",
		"entry is larger":  "a, u0=" + strings.Repeat("x", maxCompiledSize),
		"copies":           large + "a," + strings.Repeat("use=big,", maxFields),
		"source is larger": strings.Repeat("\n", maxSourceSize+1),
	} {
		_, err := Parse([]byte(source))
		wantError(t, err, want)
	}
}

func TestUseDepthIgnoresTheOrderOfEntries(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, depth := range []int{maxUseDepth, maxUseDepth + 1, 3 * maxUseDepth} {
		entries := []string{"e0, am,\n"}
		for i := 1; i <= depth; i++ { // each also has a short way down, which must not hide the long one
			entries = append(entries, fmt.Sprintf("e%d, use=e0, use=e%d, use=e0,\n", i, i-1))
		}
		for round := range 20 {
			if round == 1 {
				slices.Reverse(entries)
			} else if round > 1 {
				random.Shuffle(len(entries), func(i, j int) { entries[i], entries[j] = entries[j], entries[i] })
			}
			if _, err := Parse([]byte(strings.Join(entries, ""))); depth > maxUseDepth {
				wantError(t, err, "nested more than 100 deep")
			} else if err != nil {
				t.Errorf("a chain of %d, round %d: %v", depth, round, err)
			}
		}
	}
}

func TestUseReachesTheDatabaseAndTheBuiltins(t *testing.T) {
	isolate(t)
	dir := t.TempDir()
	t.Setenv("TERMINFO", dir)
	install(t, dir, entryOf("u0=installed, el@,"))
	e := must(Parse([]byte("t|x, use=test, use=xterm-ghostty,")))[0]
	_, hasEl := e.Str("el")
	if u0, _ := e.Str("u0"); u0 != "installed" || hasEl || !e.Flag("am") {
		t.Errorf("got %s", fieldsOf(e))
	}
	if _, err := Parse([]byte("t|x, use=no-such-name,")); !errors.Is(err, ErrNotFound) {
		t.Errorf("got %v", err)
	}
}

func TestAnEntryThatUsesItsOwnNameExtendsTheInstalledOne(t *testing.T) {
	isolate(t)
	dir := t.TempDir()
	t.Setenv("TERMINFO", dir)
	install(t, dir, entryOf("am, u0=installed,"))
	for _, e := range must(Parse([]byte("before|x x, use=test,\ntest|x x, Tc, use=test,\nafter|x x, use=test,"))) {
		if got := fieldsOf(e); got != "am, Tc, u0=installed," {
			t.Errorf("%s is %s", e.Name(), got)
		}
	}
}

func TestWith(t *testing.T) {
	const before = `am, RGB, colors#256, el=a, rep=r, u0@,`
	e := entryOf(before)
	for fields, want := range map[string]string{
		"":                            before,
		`rep@, Tc, colors#8, el=\E[K`: `am, RGB, Tc, colors#8, el=\E[K, rep@, u0@,`,
		"am@,\nRGB#8, u0=x,":          `am@, colors#256, RGB#8, el=a, rep=r, u0=x,`,
	} {
		if got := must(e.With(fields)); fieldsOf(got) != want || got.Name() != "test" {
			t.Errorf("%q: got %s", fields, got.Source())
		}
	}
	if fieldsOf(e) != before {
		t.Errorf("the original became %s", fieldsOf(e))
	}
	_, err := e.With("colors=8")
	wantError(t, err, "colors is a number")
}
