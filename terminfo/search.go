package terminfo

import (
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
)

// An environment looks up a variable.
type environment func(name string) string

// processEnvironment is empty in a set-uid or set-gid process, whose caller must not choose
// the files that it reads or the programs that an entry runs.
func processEnvironment() environment {
	return trustedEnvironment(os.Getuid() == os.Geteuid() && os.Getgid() == os.Getegid())
}

func trustedEnvironment(trusted bool) environment {
	if !trusted {
		return func(string) string { return "" }
	}
	return os.Getenv
}

// systemDirs returns the places where a system keeps its database. The first is its default.
// Newer ncurses from a package manager comes before macOS's own, which lacks tmux-256color.
func systemDirs(goos string) []string {
	const termux = "/data/data/com.termux/files/usr/share/terminfo"
	switch goos {
	case "windows":
		return nil
	case "android":
		return []string{termux}
	case "darwin":
		return []string{
			"/opt/homebrew/opt/ncurses/share/terminfo", "/usr/local/opt/ncurses/share/terminfo",
			"/opt/local/share/terminfo", "/usr/share/terminfo", "/usr/local/share/terminfo",
		}
	case "linux":
		return []string{
			"/etc/terminfo", "/lib/terminfo", "/usr/share/terminfo", "/usr/lib/terminfo",
			"/usr/local/share/terminfo", "/run/current-system/sw/share/terminfo", termux,
		}
	}
	return []string{
		"/usr/share/terminfo", "/usr/local/share/terminfo", "/usr/local/share/site-terminfo",
		"/usr/pkg/share/terminfo", "/usr/share/lib/terminfo", "/usr/lib/terminfo",
	}
}

// searchPath returns the places to look in, each once: directories, and entries given whole.
func (env environment) searchPath() []string {
	system := systemDirs(runtime.GOOS)
	path := make([]string, 0, len(system)+4)
	add := func(places ...string) {
		for _, place := range places {
			if place == "" && len(system) > 0 {
				place = system[0]
			}
			if place != "" && !slices.Contains(path, place) {
				path = append(path, place)
			}
		}
	}
	add(splitPlaces(env("TERMINFO"))...)
	if home := env("HOME"); home != "" {
		add(filepath.Join(home, ".terminfo"))
	}
	add(splitPlaces(env("TERMINFO_DIRS"))...)
	add(system...)
	return path
}

// splitPlaces splits a list of places, but not at the colon of "hex:" or "b64:".
func splitPlaces(list string) []string {
	places := filepath.SplitList(list)
	for i := 0; i+1 < len(places); i++ {
		if isInline(places[i]+":") && !strings.Contains(places[i], ":") {
			places = slices.Replace(places, i, i+2, places[i]+":"+places[i+1])
		}
	}
	return places
}

func isInline(place string) bool {
	return strings.HasPrefix(place, "hex:") || strings.HasPrefix(place, "b64:")
}
