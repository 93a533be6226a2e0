package terminfo

import (
	"context"
	"errors"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/curses/curses/internal/testing/testenv"
)

type preparation struct{ fields, init, reset string }

func preparations(t *testing.T) []preparation {
	file := func(text string) string { return escape(writeFile(t, filepath.Join(t.TempDir(), "f"), []byte(text))) }
	return []preparation{
		{"is1=1, is2=2, is3=3, rs2=R, mgc=M, if=" + file("f$<5>%d"), "12Mf$<5>%d3", "1RMf$<5>%d3"},
		{"rs1=A, rs3=C, is3=3, if=" + file("i") + ", rf=" + file("r"), "i3", "ArC"},
		{"smglr=(%p1%d-%p2%d), smglp=l, smgrp=r", "(0-9)", "(0-9)"},
		{"smglp=l%p1%d, smgrp=r%p1%d, smgl=L, smgr=R", "l0r9", "l0r9"},
		{"smgl=L, smgr=R, cuf=>%p1%d, cr=<", "<L>9R<", "<L>9R<"},
		{"smgl=L, smgr=R", "\rL         R\r", "\rL         R\r"},
		{"it#4, tbc=C, hts=T, mgc=M", "M\rC    T    T\r", "M\rC    T    T\r"},
		{"it#8, tbc=C, hts=T", "", ""},
		{"it#0, tbc=C, hts=T", "\rC", "\rC"},
	}
}

func TestInitAndReset(t *testing.T) {
	for _, c := range preparations(t) {
		var init, reset strings.Builder
		terminal := NewTerminal(entryOf("cols#10, "+c.fields), 0)
		err := errors.Join(terminal.Init(t.Context(), &init, 0), terminal.Reset(t.Context(), &reset, 10))
		if err != nil || init.String() != c.init || reset.String() != c.reset {
			t.Errorf("%s: got %q and %q, %v", c.fields, &init, &reset, err)
		}
	}
}

// tput wants a tty, which script provides.
func TestInitAndResetAgainstTput(t *testing.T) {
	isolate(t)
	needNcurses64(t)
	script, dir := testenv.Tool(t, "script"), t.TempDir()
	t.Setenv("TERMINFO", dir)
	for _, c := range preparations(t) {
		install(t, dir, entryOf("cols#10, lines#5, "+c.fields))
		got := filepath.Join(dir, "out")
		command := "(tput -T test init; printf '|'; tput -T test reset) >" + got
		if out, err := exec.Command(script, "-qec", command, os.DevNull).CombinedOutput(); err != nil {
			t.Fatalf("%v: %s", err, out)
		}
		if got := string(must(os.ReadFile(got))); got != c.init+"|"+c.reset {
			t.Errorf("%s: tput sends %q", c.fields, got)
		}
	}
}

func TestInitRunsTheProgramFirstAndOutlivesItsFailure(t *testing.T) {
	testenv.Tool(t, "/bin/sh")
	var out strings.Builder
	err := NewTerminal(entryOf("iprog=printf p; exit 3, is1=1, if=no-such-file, is3=3,"), 0).Init(t.Context(), &out, 0)
	if wantError(t, err, "iprog", "exit status 3", "no-such-file"); out.String() != "p13" {
		t.Errorf("got %q", &out)
	}
}

func TestInitStops(t *testing.T) {
	terminal := NewTerminal(entryOf("is1=one, is2=two,"), 0)
	w := recorder{limit: 1}
	if err := terminal.Init(t.Context(), &w, 0); !errors.Is(err, io.ErrShortWrite) || len(w.writes) != 1 {
		t.Errorf("after a failed write: %q, %v", w.writes, err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if err := terminal.Init(ctx, nil, 0); !errors.Is(err, context.Canceled) {
		t.Errorf("when cancelled: %v", err)
	}
	large := writeFile(t, filepath.Join(t.TempDir(), "large"), make([]byte, maxInitFile+1))
	wantError(t, NewTerminal(entryOf("if="+escape(large)), 0).Init(t.Context(), nil, 0), "larger")
}
