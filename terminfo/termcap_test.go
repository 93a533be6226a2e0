package terminfo

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/curses/curses/internal/testing/testenv"
)

// part ends an entry so that it gets no defaults.
const part = ":tc=none:\nnone|a+part:"

// termcapLikeTic is source on which we agree with tic. Each is the text after "t|test entry:".
var termcapLikeTic = []struct{ source, want string }{
	{`am:co#80:li#030:@7=a:#1=b:k;=c:%1=d` + part, `am, cols#80, lines#24, kHLP=b, kend=a, kf10=c, khlp=d,`},
	{`k1=\E\n\072\:\\\^^A^\:k2=\0\068\L,:k3=%^A` + part, `kf1=\E\n::\\\^^A\034, kf2=\2008L\,, kf3=%^A,`},
	{"\\\n\t:am::\\\n# note\n\t:k1=a\\\n\tb:\n\t:bw" + part, `am, bw, kf1=ab,`},
	{`.am:..sa=%p1\:x:bw:\:k1=a:\k2=b` + part, `bw, kf1=a, kf2=b,`},
	{`cl=50\E[H:al=1.5*x:ip=6:ac=00:ce=a%d` + part, `acsc=00, clear=\E[H$<50/>, el=a%d, il1=x$<1.5*/>, ip=$<6/>,`},
	{`cm=5\E[%i%d;%2H:cs=%r%.%+ :ch=%%%3` + part, `csr=%p2%c%p1%' '%+%c, cup=\E[%i%p1%d;%p2%2dH$<5/>, hpa=%%%p1%3d,`},
	{`cm=%n%.%f%b%-a:ts=%s%z` + part, "cup=%p1%'`'%^%c%'a'%p2%'`'%^%-%c, tsl=%p1%s%z,"},
	{`am=x:co=80:cl#3:ce:li#1:li#2` + part, `lines#2, el=,`},
	{`ma#2:ma=x:MT:MT=y:ML=z` + part, `OTMT, ma#2, OTma=x, smglr=z, smgtb=y,`},
	{`AX:Qq#3:Smulx=%p1%d:GS=a:HM=b:G5=c` + part, `AX, Qq#3, khome=b, smacs=a, Smulx=%p1%d,`},
	{`as=a:ae=b:G2=c:GH=d` + part, `OTG2=c, OTGH=d, acsc=lcqd, rmacs=b, smacs=a,`},
	{`ho=5a:im=b:cl=c:ko=ho,im,zz,cl` + part, `OTko=ho\,im\,zz\,cl, clear=c, home=a$<5/>, khome=a, kich1=b, smir=b,`},
	{"co#1:k1@:tc=a:tc=b:\na|a+a:co#2:k1=a:k2=a:\nb|b+b:k2=b:k3=b:", `cols#1, kf1@, kf2=a, kf3=b,`},
}

// termcapUnlikeTic is source that tic damages.
var termcapUnlikeTic = []struct{ source, want string }{
	{`kb=^?:ce=.1*a` + part, `el=a$<.1*/>, kbs=^?,`},
	{`k1=a:k10=b:EE=c` + part, `kf1=a, sgr0=c, k10=b,`},
	{"\\ \t\n\t:am:k1=a\\ \nb" + part, `am, kf1=ab,`},
	{"do=a:nl=b:bl@:cr@:ta@:hc:", `hc, OTnl=b, bel@, cr@, cud1=a, ht@,`},
}

func TestParseTermcap(t *testing.T) {
	checkParse(t, "t|test entry:", append(termcapLikeTic, termcapUnlikeTic...))
}

func TestTicAgreesOnTermcap(t *testing.T) { checkTic(t, "t|test entry:", termcapLikeTic) }

func TestATabInACompiledDescriptionIsABlank(t *testing.T) {
	isolate(t)
	if got := compileWithTic(t, "t|test\tentry:am:").names; got != "t|test entry" {
		t.Errorf("the names are %q", got)
	}
}

// compareWithTic gives Parse and tic the same source. A difference in a capability may have an excuse.
func compareWithTic(t *testing.T, source string, excused func(ours *Entry, name string) bool) {
	t.Helper()
	dir := t.TempDir()
	witness(t, "tic", "-x", "-o", dir, writeFile(t, dir+"/source", []byte(source)))
	for _, e := range must(Parse([]byte(source))) {
		for _, d := range differences(valuesOf(t, e), valuesOf(t, must(find(e.Name(), only(dir))))) {
			if name, _, _ := strings.Cut(d, " "); !excused(e, name) {
				t.Errorf("%s: %s", e.Name(), d)
			}
		}
	}
}

func TestTermcapDefaultsAgainstTic(t *testing.T) {
	isolate(t)
	needNcurses64(t)
	choices := strings.Fields(`bs bs@ bc=B le=L le@ ns NL nc xr pt it#4 it#8 ta=T ta=2^I ta@ dC#3 dB#4 dN#5 dT#6 cr=C cr@ do=D do@
		sf=S sf@ nw=N i2=I i3=J rs=R r2@ bl@ hc kb=K kl@ as=A ae=Z ac=ab G1=x GV=yy ho=3H im=M ic=P kh=Q kI=U ko=ho,im,ic,do, ko=im,le,`)
	r := rand.New(rand.NewPCG(1, 2))
	var source strings.Builder
	for i := range 2000 {
		fmt.Fprintf(&source, "t%d|entry %d:", i, i)
		for range r.IntN(12) {
			source.WriteString(choices[r.IntN(len(choices))] + ":")
		}
		source.WriteString([]string{"\n", "\n", "tc=a+part:\n", "tc=whole:\n"}[r.IntN(4)])
	}
	source.WriteString("a+part|a part:ho=h:\nwhole|a whole entry:bs:\n")
	compareWithTic(t, source.String(), func(*Entry, string) bool { return false })
}

func TestEveryInstalledEntryAsTermcapAgainstTic(t *testing.T) {
	names := testenv.Database(t)
	isolate(t)
	needNcurses64(t)
	var all strings.Builder
	for _, name := range names {
		all.WriteString(must(Load(name)).Source())
	}
	// One run of tic writes what infocmp -CrT would for each entry.
	source := witness(t, "tic", "-CrT", writeFile(t, t.TempDir()+"/all", []byte(all.String())))
	if count := len(must(Parse([]byte(source)))); count != len(names) {
		t.Errorf("%d entries, want %d", count, len(names))
	}
	// Where tic is wrong, the entry that the termcap was made from is the witness.
	compareWithTic(t, source, func(ours *Entry, name string) bool {
		if _, hasNl := ours.Str("OTnl"); hasNl && name == "nel" {
			return true // tic builds it from a cud1 that it has overwritten with nl
		}
		original := must(Load(ours.Name()))
		for n := range 80 {
			got, _ := ours.Expand(name, n%24, n)
			if want, _ := original.Expand(name, n%24, n); withoutDelays(got) != withoutDelays(want) {
				return false
			}
		}
		return true
	})
}

// goTo does as termcap(5) says of tgoto, on the numbers themselves.
func goTo(codes []string, arguments [2]int) (out string) {
	values, next := arguments[:], 0
	for _, code := range codes {
		v := &values[next]
		switch code[1] {
		case 'd':
			out, next = out+fmt.Sprint(*v), next+1
		case '+':
			out, next = out+string([]byte{byte(*v) + code[2]}), next+1
		case '>':
			if *v > int(code[2]) {
				*v += int(code[3])
			}
		case 'r':
			slices.Reverse(values)
		case 'n':
			values[0], values[1] = values[0]^0o140, values[1]^0o140
		case 'B':
			*v = 16*(*v/10) + *v%10
		case 'D':
			*v -= 2 * (*v % 16)
		case 'a':
			*v = map[string]int{"%a*c!": *v * '!', "%a-c#": *v - '#', "%a=cA": 'A', "%a+p@": *v + *v, "%a!": *v + '!'}[code]
		}
	}
	return out
}

func TestTermcapArithmeticAgainstTheManual(t *testing.T) {
	changes := []string{"%>0A", "%> !", "%n", "%B", "%D", "%a*c!", "%a-c#", "%a=cA", "%a+p@", "%a!"}
	r := rand.New(rand.NewPCG(1, 2))
	for range 500 {
		codes := []string{"%r"}[:r.IntN(2)]
		for range 2 {
			for range r.IntN(3) {
				codes = append(codes, changes[r.IntN(len(changes))])
			}
			codes = append(codes, []string{"%d", "%+ "}[r.IntN(2)])
		}
		e := must(Parse([]byte("t:cm=" + strings.Join(codes, "") + ":")))[0]
		row, col := r.IntN(60), r.IntN(132)
		want := goTo(codes, [2]int{row, col})
		if got := must(e.Expand("cup", row, col)); got != want && !strings.Contains(want, "\x00") {
			t.Errorf("%s of %d and %d is %q, want %q", codes, row, col, got, want)
		}
	}
}

func TestSyntaxIsToldForEachEntry(t *testing.T) {
	for source, want := range map[string]string{
		"a:co#1:":                           "a [a]",
		"a|Foo, Inc.:co#1:ko=ho,cl:":        "a|Foo, Inc. [a]",
		"a:ko=ho,cl:co#1\n":                 "a [a]",
		"a|b|\\\n\tlong name:\\\n\t:co#1:":  "a|b|long name [a b]",
		"a|b|\\\n\t:co#1:":                  "a|b [a b]",
		"a|b c|d/e|f|long:\\\nco#1:":        "a|f|long [a f long]",
		"no name:\\\n\t:am:\na:co#1:":       "a [a]",
		"a|x y:co#1:\\\nb|x y:co#2:":        "a|x y [a]",
		"a|x y:tc=b:\nb|x y,\n\tcols#1,":    "a|x y [a]",
		"a|note: terminfo, cols#1,":         "a|note: terminfo [a]",
		"a|note: terminfo, cols#1":          "a|note: terminfo [a]",
		"a|x y, cols#1, u0=a:\\\n\tb, u1=:": "a|x y [a]",
	} {
		entries, err := Parse([]byte(source))
		if err != nil {
			t.Errorf("%q: %v", source, err)
			continue
		}
		e := entries[0]
		if cols, _ := e.Num("cols"); cols != 1 || fmt.Sprint(e.names, " ", e.Names()) != want {
			t.Errorf("%q: got %s", source, e.Source())
		}
	}
}

func TestTermcapFilesAsPeopleSaveThem(t *testing.T) {
	isolate(t)
	const source = "mine|test entry:\\\n\t:am:k1=a\\\n\tb:\\\n\t:tc=a+part:\na+part|x y:\\\n\t:co#7:\n"
	want := must(Parse([]byte(source)))[0].Source()
	for form, data := range map[string]string{
		"CR LF":            strings.ReplaceAll(source, "\n", "\r\n"),
		"CR":               strings.ReplaceAll(source, "\n", "\r"),
		"mark":             "\ufeff" + source,
		"trailing blanks":  strings.ReplaceAll(source, "\n", " \t\r\n"),
		"no final newline": strings.TrimSpace(source),
		"no indents":       strings.ReplaceAll(source, "\t", ""),
	} {
		t.Setenv("TERMCAP", writeFile(t, t.TempDir()+"/termcap", []byte(data)))
		if e, err := Load("mine"); err != nil || e.Source() != want || !regexp.MustCompile(`(?s)cols#7.*kf1=ab,`).MatchString(want) {
			t.Errorf("%s: got %v, %v", form, e, err)
		}
	}
}

// colsOf returns the width of the entry that Load finds, or 0 if it finds none.
func colsOf(t *testing.T, name string) int {
	t.Helper()
	e, err := Load(name)
	if errors.Is(err, ErrNotFound) {
		return 0
	}
	cols, _ := must(e, err).Num("cols")
	return cols
}

func TestTermcapSearchOrder(t *testing.T) {
	isolate(t)
	file := func(text string) string { return writeFile(t, t.TempDir()+"/termcap", []byte(text)) }
	check := func(when string, want map[string]int) {
		t.Helper()
		for name, cols := range want {
			if got := colsOf(t, name); got != cols {
				t.Errorf("%s, %s has %d columns, want %d", when, name, got, cols)
			}
		}
	}
	writeFile(t, filepath.Join(os.Getenv("HOME"), ".termcap"), []byte("mine|alias:co#1:\nmine:co#9:\nhome:co#1:\nvt100:co#1:\n"))
	check("with ~/.termcap", map[string]int{"mine": 1, "alias": 1, "min": 0, "vt100": 80})

	t.Setenv("TERMPATH", file("mine:co#2:\nbase:am:tc=base:\n")+" "+pathList("/no/such/file", file("mine:co#9:\nbase:co#3:\n")))
	check("with TERMPATH", map[string]int{"mine": 2, "base": 3, "home": 0})

	t.Setenv("TERMCAP", "mine|x y:\\\n\t:co#4")
	check("with an entry in TERMCAP", map[string]int{"mine": 4, "base": 3})
	t.Setenv("TERMCAP", "mine:tc=base:")
	check("with a tc= in TERMCAP", map[string]int{"mine": 3})
	t.Setenv("TERMCAP", "mine:tc=xterm-kitty:")
	check("with a tc= of a terminfo entry", map[string]int{"mine": 80})

	t.Setenv("TERMCAP", file("mine:co#5:\n"))
	check("with a file in TERMCAP", map[string]int{"mine": 5, "base": 0})
	if cols, _ := must(Parse([]byte("t, use=mine,")))[0].Num("cols"); cols != 5 {
		t.Errorf("use= of a termcap entry gives %d columns", cols)
	}

	setUID := trustedEnvironment(false).termcapPath("freebsd")
	if setUID.entry != "" || !slices.Equal(setUID.files, []string{"/etc/termcap", "/usr/share/misc/termcap"}) {
		t.Errorf("a set-uid process looks in %+v", setUID)
	}
}

func TestAFaultInTermcapSpoilsOnlyItsEntry(t *testing.T) {
	isolate(t)
	file := writeFile(t, t.TempDir()+"/termcap", []byte("a:tc=b:\nb:tc=a:\norphan:tc=lost:\ngood:co#7:\ncut:co#7:\\\n"))
	t.Setenv("TERMCAP", file)
	if cols := colsOf(t, "good"); cols != 7 {
		t.Errorf("the good entry has %d columns", cols)
	}
	for name, cause := range map[string]string{"a": "line 2: tc= makes a loop", "orphan": `"lost" not found`, "cut": "truncated"} {
		_, err := Load(name)
		if wantError(t, err, file, cause); !errors.Is(err, ErrCorrupt) || errors.Is(err, ErrNotFound) {
			t.Errorf("%s: got %v", name, err)
		}
	}
	_, err := Load("lost")
	if wantError(t, err, file, "line 5", "truncated"); !errors.Is(err, ErrNotFound) {
		t.Errorf("got %v", err)
	}
	for _, name := range []string{"", "good:co#7", "good|a", file} {
		if _, err := Load(name); !errors.Is(err, ErrNotFound) {
			t.Errorf("%q: got %v", name, err)
		}
	}
}

func TestTermcapFilesThatAreNoSource(t *testing.T) {
	isolate(t)
	dir := t.TempDir()
	for file, cause := range map[string]string{
		writeFile(t, dir+"/compiled", must(entryOf("am,").Encode())): "NUL",
		writeFile(t, dir+"/large", make([]byte, maxSourceSize+1)):    "larger than",
		dir: "install it",
	} {
		t.Setenv("TERMCAP", file)
		_, err := Load("mine")
		wantError(t, err, "not found", cause)
	}
}

func TestAHashedDatabaseIsNamed(t *testing.T) {
	isolate(t)
	for place, file := range map[string]string{"terminfo": "terminfo.db", "terminfo.cdb": "terminfo.cdb", ".": "terminfo.cdb"} {
		dir := t.TempDir()
		t.Setenv("TERMINFO", filepath.Join(dir, place))
		path := writeFile(t, filepath.Join(dir, file), []byte("hashed"))
		_, err := Load("mine")
		if wantError(t, err, path, "infocmp -x NAME >> ~/.termcap"); !errors.Is(err, ErrNotFound) {
			t.Errorf("got %v", err)
		}
	}

	dir, original := t.TempDir(), entryOf("cols#7, Tc,")
	install(t, dir, original)
	writeFile(t, filepath.Join(os.Getenv("HOME"), ".termcap"), []byte("other:am:\n"+witness(t, "infocmp", "-x", "-A", dir, "test")))
	if got := must(Load("test")).Source(); got != original.Source() {
		t.Errorf("after the error's advice, the entry is %s", got)
	}
}
