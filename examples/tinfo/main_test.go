package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/curses/curses/internal/testing/testenv"
)

const source = `base|a base,
	cols#20, cup=\E[%i%p1%d;%p2%dH$<5>, is2=init, rs2=reset,
demo|demo-alias|a terminal for tests,
	am, Ms=\E]52;%p1%s;%p2%s^G, use=base,
paper|a printer, hc,
`

// compiled returns the source's path, and makes its entries the first that are found.
func compiled(t *testing.T) string {
	t.Helper()
	dir := t.TempDir()
	path := filepath.Join(dir, "demo.ti")
	if err := os.WriteFile(path, []byte(source), 0o644); err != nil {
		t.Fatal(err)
	}
	if err := run([]string{"compile", path, dir}, nil); err != nil {
		t.Fatal(err)
	}
	t.Setenv("TERMINFO", dir)
	t.Setenv("TERM", "demo-alias")
	return path
}

func TestCommands(t *testing.T) {
	path := compiled(t)
	const base = "base|a base,\n\tcols#20,\n\tcup=\\E[%i%p1%d;%p2%dH$<5>,\n\tis2=init,\n\trs2=reset,\n"
	for _, c := range []struct {
		args []string
		want string
	}{
		{[]string{"print", "base"}, base},
		{[]string{"-T", "base", "print"}, base},
		{[]string{"resolve", path}, base + "demo|demo-alias|a terminal for tests,\n\tam,\n" +
			strings.TrimPrefix(base, "base|a base,\n") + "\tMs=\\E]52;%p1%s;%p2%s^G,\npaper|a printer,\n\thc,\n"},
		{[]string{"expand", "cup", "3", "4"}, "\x1b[4;5H"},
		{[]string{"expand", "Ms", "c", "0123"}, "\x1b]52;c;0123\a"},
		{[]string{"init"}, "init"},
		{[]string{"reset"}, "reset"},
	} {
		var out strings.Builder
		if err := run(c.args, &out); err != nil || out.String() != c.want {
			t.Errorf("%q: got %q, %v; want %q", c.args, out.String(), err, c.want)
		}
	}
}

func TestPrintsTheEntryThatAScreenUses(t *testing.T) {
	compiled(t)
	for term, start := range map[string]string{
		"demo-alias":    "demo|",
		"demo-256color": "# TERM is \"demo-256color\", for which a screen uses this entry.\ndemo|",
		"no-such-name":  "# TERM is \"no-such-name\", for which a screen uses this entry.\ncautious-ansi|",
		"":              "# TERM is \"\", for which a screen uses this entry.\ncautious-ansi|",
		"paper":         "# screen: terminal \"paper\" cannot run a full-screen program",
	} {
		t.Setenv("TERM", term)
		for _, args := range [][]string{nil, {"print"}} {
			var out strings.Builder
			if err := run(args, &out); err != nil || !strings.HasPrefix(out.String(), start) {
				t.Errorf("TERM=%s tinfo %v: got %q, %v", term, args, out.String(), err)
			}
		}
	}
}

func TestErrorsNameTheCause(t *testing.T) {
	compiled(t)
	for args, want := range map[string]string{
		"print a b":             "usage",
		"print demo-256color":   "a screen uses demo",
		"compile one":           "usage",
		"print no-such-name":    `"no-such-name" not found`,
		"-T= init":              "TERM is not set",
		"expand cup 1 x":        `argument 2 must be a number, not "x"`,
		"expand tsl x":          `"tsl" not found in demo`,
		"resolve missing.ti":    "missing.ti",
		"resolve main.go":       "main.go: terminfo: line 1",
		"resolve " + os.DevNull: "holds no entries",
	} {
		if err := run(strings.Fields(args), nil); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", args, err, want)
		}
	}
}

func TestTputReadsWhatWasCompiled(t *testing.T) {
	tput := testenv.Tool(t, "tput")
	compiled(t)
	got, err := exec.Command(tput, "cup", "3", "4").Output()
	if err != nil || string(got) != "\x1b[4;5H" {
		t.Errorf("got %q, %v", got, err)
	}
}
