package model_test

import (
	"strings"
	"testing"

	"github.com/curses/curses/internal/testing/model"
	"github.com/curses/curses/internal/testing/testenv"
	"github.com/curses/curses/terminfo"
)

func TestTwinKeepsWhatShows(t *testing.T) {
	twin := must(model.Twin(entryWith(`sgr0=x^O, rmso=x^O$<2>, ich1=, cuf1=\s, el=\E[K$<3*/>, ech=\E[%p1%dP`), 7))
	str := func(name string) string { s, _ := twin.Str(name); return s }
	_, hasICH1 := twin.Str("ich1")
	_, hasLL := twin.Str("ll")
	for what, kept := range map[string]bool{
		"flags":              twin.Flag("am") && !twin.Flag("xenl"),
		"absence":            !hasLL,
		"emptiness":          hasICH1 && str("ich1") == "",
		"delays":             strings.HasSuffix(str("el"), "$<3*/>"),
		"plain characters":   str("cr")+str("cud1")+str("ind")+str("cub1")+str("cuf1") == "\r\n\n\b ",
		"equal strings":      str("rmso") == str("sgr0")+"$<2>" && str("smso") == str("rev"),
		"rmacs within sgr0":  strings.Contains(str("sgr0"), str("rmacs")),
		"a reset within sgr": strings.HasPrefix(str("sgr"), "\x1b[m"),
		"different meanings": str("ech") != str("dch"),
	} {
		if !kept {
			t.Errorf("the twin does not keep %s:\n%s", what, twin.Source())
		}
	}
}

func TestKind(t *testing.T) {
	kind := model.Kind(entryWith("el=x$<1>"))
	for fields, same := range map[string]bool{
		"el=yz$<20>, kf1=a": true, "el=x": false, "el=x$<1*>": false, "el=x$<1>, bw": false, "el=x$<1>, ind=yz": false,
	} {
		if (model.Kind(entryWith(fields)) == kind) != same {
			t.Errorf("%s: of the same kind: %v, want %v", fields, !same, same)
		}
	}
}

func TestEveryEntryHasAReadableTwin(t *testing.T) {
	for _, name := range testenv.Database(t) {
		twin, err := model.Twin(must(terminfo.Load(name)), 1)
		if err == nil {
			_, err = model.New(twin, 1, 1, model.Options{})
		}
		if err != nil {
			t.Errorf("%s: %v", name, err)
		}
	}
}
