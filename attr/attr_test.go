package attr_test

import (
	"strings"
	"testing"

	"github.com/curses/curses/attr"
	"github.com/curses/curses/terminfo"
)

const styledUnderlines = attr.DoubleUnderline | attr.CurlyUnderline | attr.DottedUnderline | attr.DashedUnderline

func entry(t *testing.T, fields string) *terminfo.Entry {
	t.Helper()
	entries, err := terminfo.Parse([]byte("probe|attributes,\n\t" + fields + ",\n"))
	if err != nil {
		t.Fatal(err)
	}
	return entries[0]
}

func TestString(t *testing.T) {
	for a, want := range map[attr.Attr]string{
		attr.Normal: "Normal", attr.Bold | attr.Standout: "Standout|Bold",
		attr.DashedUnderline: "DashedUnderline", attr.Strike | 1<<31: "Strike|0x80000000",
	} {
		if got := a.String(); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

// The parameters of sgr and the bits of ncv are those of terminfo(5).
func TestEachAttributeHasItsCapabilitiesParameterAndBit(t *testing.T) {
	for _, tc := range []struct {
		a                       attr.Attr
		on, off, parameter, ncv string
	}{
		{attr.Standout, "smso", "rmso", "1", "1"},
		{attr.Underline, "smul", "rmul", "2", "2"},
		{attr.Reverse, "rev", "", "3", "4"},
		{attr.Blink, "blink", "", "4", "8"},
		{attr.Dim, "dim", "", "5", "16"},
		{attr.Bold, "bold", "", "6", "32"},
		{attr.Invisible, "invis", "", "7", "64"},
		{attr.Protect, "prot", "", "8", "128"},
		{attr.Italic, "sitm", "ritm", "", "32768"},
	} {
		if on, off := tc.a.Capabilities(); on != tc.on || off != tc.off {
			t.Errorf("%v has capabilities %q and %q", tc.a, on, off)
		}
		e := entry(t, "sgr0=0, "+tc.on+"=1, ncv#"+tc.ncv)
		if plain, colored := attr.Supported(e, false), attr.Supported(e, true); plain != tc.a || colored != attr.Normal {
			t.Errorf("%s with ncv#%s gives %v, and %v in colour", tc.on, tc.ncv, plain, colored)
		}
		if tc.parameter == "" {
			continue
		}
		if got := attr.Supported(entry(t, "sgr=0%?%p"+tc.parameter+"%t1%;"), false); got != tc.a {
			t.Errorf("parameter %s of sgr gives %v, want %v", tc.parameter, got, tc.a)
		}
	}
	if on, off := (attr.Bold | attr.Underline).Capabilities(); on != "" || off != "" {
		t.Errorf("a set has capabilities %q and %q", on, off)
	}
}

func TestSupportedInColour(t *testing.T) {
	for fields, want := range map[string]attr.Attr{
		"am":                                      attr.Normal,
		"bold=1":                                  attr.Normal, // it could never be turned off
		"bold=, sgr0=0":                           attr.Normal,
		"smso=1, rmso=0":                          attr.Standout,
		"smxx=1, rmxx=0":                          attr.Strike,
		"smso=1, rmso=0, xmc#1":                   attr.Standout,
		"smso=1, rmso=0, xmc#0, el=e":             attr.Standout,
		"smso=1, rmso=0, xhp, el=e":               attr.Standout,
		"smso=1, rmso=0, xhp":                     attr.Normal, // it could never be erased
		"smso=1, rmso=0, xmc#1, xt, el=e":         attr.Normal,
		"smso=1, rmso=0, xmc#1, xt, dl1=d, il1=i": attr.Standout,
		"smso=1, smul=2, rmso=0, rmul=0, op=0, xmc#1, ncv#3": attr.Standout, // the colour gives way
		"ul":                                attr.Underline,
		"ul, xmc#1":                         attr.Normal,
		"smso=1, rmso=0, xt":                attr.Standout,
		"uc=_":                              attr.Underline,
		"sgr=0%?%p9%t1%;":                   attr.Normal,
		"Smulx=%p1%d":                       attr.Normal,
		"Smulx=%p1%d, smul=1, rmul=0":       attr.Underline | styledUnderlines,
		"Smulx=%p1%d, uc=_, ncv#2":          attr.Normal,
		"sitm=1, smxx=1, sgr0=0, ncv#32512": attr.Italic | attr.Strike, // those bits of ncv mean other things
	} {
		if got := attr.Supported(entry(t, fields), true); got != want {
			t.Errorf("%s: got %v, want %v", fields, got, want)
		}
	}
}

func TestParse(t *testing.T) {
	wanted := map[string]attr.Attr{"": attr.Normal, "bold, UNDERLINE": attr.Bold | attr.Underline, "dim+italic strike": attr.Dim | attr.Italic | attr.Strike}
	for set := range attr.DashedUnderline << 1 {
		wanted[set.String()] = set
	}
	for s, want := range wanted {
		if got, err := attr.Parse(s); got != want || err != nil {
			t.Fatalf("%q is %v, %v; want %v", s, got, err, want)
		}
	}
	if _, err := attr.Parse("Bold|Shiny"); err == nil || !strings.Contains(err.Error(), `"Shiny" is no attribute`) {
		t.Errorf("got the error %v", err)
	}
}
