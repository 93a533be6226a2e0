package terminfo

import (
	"encoding/base64"
	"encoding/hex"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"
)

func pathList(places ...string) string { return strings.Join(places, string(os.PathListSeparator)) }

func TestSearchOrder(t *testing.T) {
	isolate(t)
	dirs := []string{t.TempDir(), t.TempDir(), filepath.Join(os.Getenv("HOME"), ".terminfo"), t.TempDir(), t.TempDir()}
	t.Setenv("TERMINFO", pathList(dirs[0], dirs[1]))
	var paths []string
	for i, dir := range dirs {
		paths = append(paths, install(t, dir, must(Parse(fmt.Appendf(nil, "wezterm, Place#%d,", i)))[0]))
	}
	t.Setenv("TERMINFO_DIRS", pathList(dirs[3], dirs[4]))
	for i, path := range paths {
		if place, ok := must(Load("wezterm")).Num("Place"); !ok || place != i {
			t.Errorf("found place %d, want %d", place, i)
		}
		writeFile(t, path, []byte("garbage"))
	}
	if !must(Load("wezterm")).Flag("am") {
		t.Error("corrupt files hid the built-in entry")
	}
}

func TestSearchPath(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("these lists and paths are spelt as on Unix")
	}
	system := systemDirs("linux")
	t.Setenv("TERMINFO", "/a:hex:1a01:/a")
	t.Setenv("HOME", "/home")
	t.Setenv("TERMINFO_DIRS", "/b::b64:GgE=:/c")
	want := slices.Concat([]string{"/a", "hex:1a01", "/home/.terminfo", "/b", system[0], "b64:GgE=", "/c"}, system[1:])
	if got := trustedEnvironment(true).searchPath("linux").places; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
	if got := trustedEnvironment(false).searchPath("linux").places; !slices.Equal(got, system) {
		t.Errorf("set-uid: got %q, want %q", got, system)
	}
}

func TestApplesEntriesComeAfterTheBuiltInOnes(t *testing.T) {
	isolate(t)
	t.Setenv("TERMINFO_DIRS", pathList("/Applications/Emulator.app/terminfo", appleDatabase))
	if path := trustedEnvironment(true).searchPath("darwin"); path.outdated != appleDatabase || slices.Contains(path.places, appleDatabase) {
		t.Errorf("the path is %+v", path)
	}
	t.Setenv("TERMINFO", appleDatabase)
	if path := trustedEnvironment(true).searchPath("darwin"); path.outdated != "" || path.places[0] != appleDatabase {
		t.Errorf("with TERMINFO set to it, the path is %+v", path)
	}

	old := searchPath{outdated: t.TempDir()}
	for _, e := range must(Parse([]byte("xterm-256color, Old,\nnsterm, Old,"))) {
		install(t, old.outdated, e)
	}
	if _, italics := must(find("xterm-256color", old)).Str("sitm"); !italics {
		t.Error("the old entry hid the built-in one")
	}
	if !must(find("nsterm", old)).Flag("Old") {
		t.Error("an entry that is not built in was not taken from the old directory")
	}
}

func TestLoadFromHexDirectory(t *testing.T) {
	dir := t.TempDir()
	writeFile(t, filepath.Join(dir, "7a", "zed"), must(entryOf("am,").Encode()))
	if e, err := find("zed", only(dir)); err != nil || !e.Flag("am") {
		t.Error(err)
	}
}

func TestLoadInline(t *testing.T) {
	isolate(t)
	compiled := must(must(Parse([]byte(`one|two|an entry, u0=\377\377\376\373\357\276,`)))[0].Encode())
	for _, place := range []string{
		"hex:" + hex.EncodeToString(compiled),
		"hex:\n\t" + strings.ToUpper(hex.EncodeToString(compiled)),
		"b64:" + base64.StdEncoding.EncodeToString(compiled),
		"b64:" + base64.RawURLEncoding.EncodeToString(compiled),
	} {
		t.Setenv("TERMINFO_DIRS", pathList(t.TempDir(), place, t.TempDir()))
		if e, err := Load("two"); err != nil || e.Name() != "one" {
			t.Errorf("%s: %v", place, err)
		}
		if _, err := Load("three"); !errors.Is(err, ErrNotFound) {
			t.Errorf("%s: another name gives %v", place, err)
		}
	}
}

func TestLoadInlineFromInfocmp(t *testing.T) {
	isolate(t)
	needNcurses64(t)
	dir := t.TempDir()
	e := entryOf("am, cols#7, Xs=x,")
	install(t, dir, e)
	for _, form := range []string{"-Q1", "-Q2"} {
		t.Setenv("TERMINFO", strings.TrimSpace(witness(t, "infocmp", "-x", "-0", "-q", form, "-A", dir, "test")))
		if got := must(Load("test")).Source(); got != e.Source() {
			t.Errorf("%s: got %s", form, got)
		}
	}
}

func TestLoadErrors(t *testing.T) {
	isolate(t)
	dir := t.TempDir()
	t.Setenv("TERMINFO", dir)
	install(t, dir, entryOf("am,"))
	if err := os.MkdirAll(filepath.Join(dir, "f", "folder"), 0o755); err != nil {
		t.Fatal(err)
	}
	for _, name := range []string{"", ".", "..", "./t/test", "t/../test", `t\test`, "a:b", "test\x00", "folder", strings.Repeat("t", 600)} {
		if _, err := Load(name); !errors.Is(err, ErrNotFound) {
			t.Errorf("%q: got %v", name, err)
		}
	}
	writeFile(t, filepath.Join(dir, "b", "broken"), must(entryOf("u0=abc,").Encode())[:40])
	_, err := Load("broken")
	if wantError(t, err, dir, "broken", "ends within"); !errors.Is(err, ErrCorrupt) || errors.Is(err, ErrNotFound) {
		t.Errorf("got %v", err)
	}
}

func TestLoadPassesOverAPipe(t *testing.T) {
	dir := t.TempDir()
	path := install(t, dir, entryOf("am,"))
	witness(t, "mkfifo", path+"-pipe")
	if _, err := find("test-pipe", only(dir)); !errors.Is(err, ErrNotFound) {
		t.Errorf("got %v", err)
	}
}

func TestCommandCharacter(t *testing.T) {
	isolate(t)
	dir := t.TempDir()
	t.Setenv("TERMINFO", dir)
	install(t, dir, entryOf("cmdch=t, el=t1t, Xt=t2,"))
	for cc, want := range map[string]string{"!": "cmdch=!, el=!1!, Xt=!2,", "gcc": "cmdch=t, el=t1t, Xt=t2,"} {
		t.Setenv("CC", cc)
		if e := must(Load("test")); fieldsOf(e) != want || e.Name() != "test" {
			t.Errorf("CC=%s: got %s", cc, e.Source())
		}
	}
}
