// Package locale reads a terminal's character set from its environment.
package locale

import (
	"cmp"
	"os"
	"slices"
	"strings"
)

// Charset is the encoding that a terminal reads and sends.
type Charset uint8

// The character sets. Any other encoding is treated as its ASCII subset.
const (
	ASCII Charset = iota
	Latin1
	UTF8
)

// Getenv returns the value of a variable; as in os/exec, the last one counts.
func Getenv(env []string, name string) string {
	for _, pair := range slices.Backward(env) {
		if key, value, _ := strings.Cut(pair, "="); key == name {
			return value
		}
	}
	return ""
}

// Of returns the character set that env names. With no locale at all, which is usual in containers
// and over ssh, an xterm-like terminal is taken to speak UTF-8.
func Of(env []string, xterm bool) Charset {
	name := cmp.Or(Getenv(env, "LC_ALL"), Getenv(env, "LC_CTYPE"), Getenv(env, "LANG"))
	if name == "" && xterm {
		return UTF8
	}
	switch normalize(codesetOf(name)) {
	case "utf8":
		return UTF8
	case "iso88591", "latin1":
		return Latin1
	}
	return ASCII
}

func normalize(codeset string) string {
	return strings.NewReplacer("-", "", "_", "").Replace(strings.ToLower(codeset))
}

// codesetOf returns the codeset in a locale's name. Without one, the locale that is installed under that
// name decides. If there is none, as when the name came over ssh, what glibc would install decides.
func codesetOf(name string) string {
	plain, _, _ := strings.Cut(name, "@")
	if _, codeset, ok := strings.Cut(plain, "."); ok {
		return codeset
	}
	if name == "" || name == "C" || name == "POSIX" {
		return ""
	}
	if codeset := installedCodeset(name, os.Getenv("LOCPATH"), systemDir); codeset != "" {
		return codeset
	}
	if isUTF8ByDefault(name) {
		return "UTF-8"
	}
	return plain // macOS sets a bare "UTF-8"
}
