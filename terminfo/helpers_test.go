package terminfo

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/curses/curses/internal/testing/testenv"
)

// isolate hides the user's own entries from a test and from the programs that it runs.
func isolate(t testing.TB) {
	t.Helper()
	t.Setenv("HOME", t.TempDir())
	for _, name := range []string{"TERMINFO", "TERMINFO_DIRS", "TERMCAP", "TERMPATH", "CC", "LINES", "COLUMNS"} {
		t.Setenv(name, "") // restores it afterwards
		if err := os.Unsetenv(name); err != nil {
			t.Fatal(err)
		}
	}
}

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

// entryOf returns an entry named "test" with the given fields.
func entryOf(fields string) *Entry {
	return must(Parse([]byte("test|an entry for tests,\n\t" + fields)))[0]
}

// fieldsOf returns an entry's fields on one line.
func fieldsOf(e *Entry) string {
	_, fields, _ := strings.Cut(e.Source(), "\n")
	return strings.TrimSpace(strings.ReplaceAll(fields, "\n\t", " "))
}

func writeFile(t testing.TB, path string, data []byte) string {
	t.Helper()
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, data, 0o644); err != nil {
		t.Fatal(err)
	}
	return path
}

// install compiles an entry into dir, and returns the file's path.
func install(t testing.TB, dir string, e *Entry) string {
	t.Helper()
	return writeFile(t, filepath.Join(dir, e.Name()[:1], e.Name()), must(e.Encode()))
}

// only is a search path of one directory.
func only(dir string) searchPath { return searchPath{places: []string{dir}} }

// witness runs one of ncurses' programs and returns its output.
func witness(t testing.TB, tool string, args ...string) string {
	t.Helper()
	var stderr bytes.Buffer
	cmd := exec.Command(testenv.Tool(t, tool), args...)
	cmd.Stderr = &stderr
	out, err := cmd.Output()
	if err != nil {
		t.Fatalf("%s %q: %v: %s", tool, args, err, &stderr)
	}
	return string(out)
}

// needNcurses64 skips a test of corners that other releases of ncurses treat differently.
func needNcurses64(t testing.TB) {
	t.Helper()
	if version := witness(t, "infocmp", "-V"); !strings.Contains(version, "6.4.20221231") {
		t.Skipf("the witness is %s, not ncurses 6.4.20221231", strings.TrimSpace(version))
	}
}

func wantError(t testing.TB, err error, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if err == nil || !strings.Contains(err.Error(), part) {
			t.Errorf("got the error %v, want one with %q", err, part)
		}
	}
}
