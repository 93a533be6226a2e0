package terminfo

import (
	"os"
	"path/filepath"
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
			"/opt/local/share/terminfo", "/usr/local/share/terminfo",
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

// appleDatabase is macOS's own. Its entries are so old that they lack dim, italics and strike-through.
const appleDatabase = "/usr/share/terminfo"

// A searchPath is the places to look in, each once: directories, and entries given whole.
type searchPath struct {
	places   []string // these come before the built-in entries
	outdated string   // a directory that comes after them, or ""
	termcap  termcapPath
}

func (env environment) searchPath(goos string) searchPath {
	system := systemDirs(goos)
	path, outdated := make([]string, 0, len(system)+4), ""
	add := func(places ...string) {
		for _, place := range places {
			if place == "" && len(system) > 0 {
				place = system[0]
			}
			if place != "" && place != outdated && !slices.Contains(path, place) {
				path = append(path, place)
			}
		}
	}
	add(splitPlaces(env("TERMINFO"))...)
	// Emulators put Apple's directory in TERMINFO_DIRS as a matter of course, so only TERMINFO moves it forward.
	if goos == "darwin" && !slices.Contains(path, appleDatabase) {
		outdated = appleDatabase
	}
	if home := env("HOME"); home != "" {
		add(filepath.Join(home, ".terminfo"))
	}
	add(splitPlaces(env("TERMINFO_DIRS"))...)
	add(system...)
	return searchPath{places: path, outdated: outdated}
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

// systemHashed are the hashed databases that systems install.
var systemHashed = []string{
	"/usr/share/misc/terminfo.cdb", "/usr/share/misc/terminfo.db", "/usr/share/terminfo.db",
	"/usr/local/share/misc/terminfo.db", "/usr/local/share/terminfo.db",
}

// hashedDatabase returns the first hashed database on the path, or "". One of the user's own may be a
// place itself, lie beside it, or lie within it.
func (path searchPath) hashedDatabase(goos string) string {
	var files []string
	system := systemDirs(goos)
	for _, place := range path.places {
		for _, ending := range []string{".db", ".cdb"} {
			if !slices.Contains(system, place) {
				files = append(files, strings.TrimSuffix(filepath.Clean(place), ending)+ending, filepath.Join(place, "terminfo"+ending))
			}
		}
	}
	for _, file := range append(files, systemHashed...) {
		if info, err := os.Stat(file); err == nil && info.Mode().IsRegular() {
			return file
		}
	}
	return ""
}
