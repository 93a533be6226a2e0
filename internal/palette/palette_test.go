package palette_test

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/curses/curses/color"
	"github.com/curses/curses/internal/palette"
	"github.com/curses/curses/internal/testing/testenv"
	"github.com/curses/curses/terminfo"
)

const (
	plainInitc = `initc=%p1%d:%p2%d:%p3%d:%p4%d`
	// byteInitc scales as xterm's and Linux's entries do.
	byteInitc = `initc=%p1%d:%p2%{255}%*%{1000}%/%02x%p3%{255}%*%{1000}%/%02x%p4%{255}%*%{1000}%/%02x`
)

func hex(v uint32) color.Color { return color.RGB(uint8(v>>16), uint8(v>>8), uint8(v)) }

func source(fields string) string { return "probe|a palette,\n\tcolors#16, " + fields + ",\n" }

func define(t *testing.T, fields string, index int, c color.Color) (string, error) {
	t.Helper()
	entries, err := terminfo.Parse([]byte(source(fields)))
	if err != nil {
		t.Fatal(err)
	}
	var out terminfo.Output
	err = palette.Define(terminfo.NewTerminal(entries[0], 0), &out, index, c)
	return string(out.Bytes), err
}

// The HLS values are Tektronix', as DEC's terminals list them: blue 0, red 120, green 240.
var definitions = []struct {
	fields string
	index  int
	c      color.Color
	args   string
}{
	{"setaf=x", 1, hex(0xff0033), "1 1000 0 200"},
	{"setaf=x", 15, color.Index(231), "15 1000 1000 1000"},
	{"setf=x", 1, hex(0x000000), "4 0 0 0"},
	{"setf=x", 14, hex(0x666666), "11 400 400 400"},
	{"setaf=x, hls", 2, hex(0x0000ff), "2 0 50 100"},
	{"setaf=x, hls", 2, hex(0xff00ff), "2 60 50 100"},
	{"setaf=x, hls", 2, hex(0xff0000), "2 120 50 100"},
	{"setaf=x, hls", 2, hex(0xcccc33), "2 180 50 60"},
	{"setaf=x, hls", 2, hex(0x006600), "2 240 20 100"},
	{"setaf=x, hls", 2, hex(0x99ffff), "2 300 80 100"},
	{"setaf=x, hls", 2, hex(0x0001ff), "2 0 50 100"},
	{"setaf=x, hls", 2, hex(0xffffff), "2 0 100 0"},
}

func TestDefine(t *testing.T) {
	for _, tc := range definitions {
		got, err := define(t, "ccc, "+plainInitc+", "+tc.fields, tc.index, tc.c)
		if want := strings.ReplaceAll(tc.args, " ", ":"); err != nil || got != want {
			t.Errorf("%s: %v gives %q, %v; want %q", tc.fields, tc.c, got, err, want)
		}
	}
}

func TestDefineMatchesTput(t *testing.T) {
	tic, tput, dir := testenv.Tool(t, "tic"), testenv.Tool(t, "tput"), t.TempDir()
	t.Setenv("TERMINFO", dir)
	for _, tc := range definitions {
		fields, path := "ccc, "+byteInitc+", "+tc.fields, filepath.Join(dir, "probe.ti")
		if err := os.WriteFile(path, []byte(source(fields)), 0o600); err != nil {
			t.Fatal(err)
		}
		if out, err := exec.Command(tic, "-o", dir, path).CombinedOutput(); err != nil {
			t.Fatalf("tic: %v: %s", err, out)
		}
		want, err := exec.Command(tput, strings.Fields("-Tprobe initc "+tc.args)...).Output()
		if err != nil {
			t.Fatal(err)
		}
		if got, err := define(t, fields, tc.index, tc.c); err != nil || got != string(want) {
			t.Errorf("%s: %v gives %q, %v; tput gives %q", tc.fields, tc.c, got, err, want)
		}
	}
}

func TestEveryByteSurvivesTheEntrysScaling(t *testing.T) {
	for v := range uint32(256) {
		want := v<<16 | (255-v)<<8 | v
		if got, err := define(t, "ccc, setaf=x, "+byteInitc, 0, hex(want)); err != nil || got != fmt.Sprintf("0:%06x", want) {
			t.Errorf("%06x gives %q, %v", want, got, err)
		}
	}
}

func TestDefineRefuses(t *testing.T) {
	for _, tc := range []struct {
		fields      string
		index       int
		c           color.Color
		unsupported bool
	}{
		{"ccc", 0, color.Red, true},
		{plainInitc, 0, color.Red, true},
		{"ccc, " + plainInitc, -1, color.Red, false},
		{"ccc, " + plainInitc, 16, color.Red, false},
		{"ccc, " + plainInitc, 0, color.Default, false},
	} {
		if got, err := define(t, tc.fields, tc.index, tc.c); got != "" || err == nil || errors.Is(err, errors.ErrUnsupported) != tc.unsupported {
			t.Errorf("%+v gives %q, %v", tc, got, err)
		}
	}
}

func TestSetfHasTheManualsOrder(t *testing.T) {
	for want, c := range []color.Color{
		color.Black, color.Blue, color.Green, color.Cyan, color.Red, color.Magenta, color.Yellow, color.White,
	} {
		n, _ := c.Index()
		if palette.Setf(n) != want || palette.Setf(n+8) != want+8 || palette.Setf(n+16) != n+16 {
			t.Errorf("%v or a colour 8 or 16 above it has the wrong number", c)
		}
	}
}
