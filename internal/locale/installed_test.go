package locale

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/curses/curses/internal/testing/testenv"
)

// supported returns glibc's list of locales, each with its codeset.
func supported(t *testing.T) map[string]string {
	list, err := os.ReadFile("/usr/share/i18n/SUPPORTED")
	if err != nil {
		testenv.Missing(t, "glibc's locale sources (locales)")
	}
	codesets := map[string]string{}
	for line := range strings.Lines(string(list)) {
		if name, codeset, ok := strings.Cut(strings.TrimSpace(line), " "); ok {
			codesets[name] = codeset
		}
	}
	return codesets
}

func TestNoLegacyLocalePassesForUTF8(t *testing.T) {
	for name, codeset := range supported(t) {
		if codeset != "UTF-8" && isUTF8ByDefault(name) {
			t.Errorf("%s is in %s", name, codeset)
		}
	}
}

func TestAnInstalledLocaleHasTheCodesetThatItWasBuiltWith(t *testing.T) {
	supported(t)
	prefix, locpath := t.TempDir(), t.TempDir()
	dir := filepath.Join(prefix, systemDir)
	if err := os.MkdirAll(dir, 0o700); err != nil {
		t.Fatal(err)
	}
	for _, args := range [][]string{
		{"-f", "ISO-8859-1", "--prefix", prefix, "xx_AA"},
		{"-f", "KOI8-R", "--prefix", prefix, "xx_BB"},
		{"-f", "ISO-8859-15", filepath.Join(dir, "xx_CC")},
		{"-f", "ISO-8859-1", filepath.Join(locpath, "en_IN")},
	} {
		// The POSIX source compiles at once, but leaves categories out, for which localedef exits with 1.
		out, _ := exec.Command(testenv.Tool(t, "localedef"), append([]string{"-c", "--quiet", "-i", "POSIX"}, args...)...).CombinedOutput()
		t.Logf("localedef %s: %s", args, out)
	}
	for name, want := range map[string]string{
		"xx_AA": "ISO-8859-1", "xx_BB": "KOI8-R", "xx_CC": "ISO-8859-15", "xx_CC@any": "ISO-8859-15", "xx_DD": "", "../locale/xx_CC": "",
	} {
		if got := installedCodeset(name, "", dir); got != want {
			t.Errorf("%s has the codeset %q, want %q", name, got, want)
		}
	}
	t.Setenv("LOCPATH", locpath)
	if got := Of([]string{"LANG=en_IN"}, true); got != Latin1 {
		t.Errorf("en_IN, built in Latin-1, gives %d", got)
	}
}
