// Package testenv finds the outside witnesses that tests judge by: programs such as tmux and
// infocmp, and the installed terminfo database. A test skips without them, or fails when CI is set.
package testenv

import (
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"testing"
)

// fullDatabase is a count of entries that only the complete database (ncurses-term) exceeds.
const fullDatabase = 1000

// Missing ends a test that lacks something it needs.
func Missing(t testing.TB, what string) {
	t.Helper()
	if os.Getenv("CI") != "" {
		t.Fatalf("%s is missing, and CI is set", what)
	}
	t.Skipf("%s is missing", what)
}

// Tool returns the path of a program.
func Tool(t testing.TB, name string) string {
	t.Helper()
	path, err := exec.LookPath(name)
	if err != nil {
		Missing(t, name)
	}
	return path
}

// Database returns the sorted file names of all installed entries, without the links that are their aliases.
func Database(t testing.TB) []string {
	t.Helper()
	if runtime.GOOS == "windows" {
		t.Skip("Windows has no terminfo database") // wine shows its host's, but Load does not look there
	}
	var names []string
	for _, dir := range []string{"/etc/terminfo", "/lib/terminfo", "/usr/share/terminfo"} {
		paths, _ := filepath.Glob(dir + "/?/*") // fails only on a malformed pattern
		for _, path := range paths {
			if info, err := os.Lstat(path); err == nil && info.Mode().IsRegular() {
				names = append(names, info.Name())
			}
		}
	}
	if len(names) < fullDatabase {
		Missing(t, "the full terminfo database (ncurses-term)")
	}
	slices.Sort(names)
	return slices.Compact(names)
}
