package text

import (
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"

	"github.com/curses/curses/internal/testing/testenv"
)

// wcwidths writes a byte for each code point, or nothing unless it has glibc 2.36 or later.
const wcwidths = `
#define _XOPEN_SOURCE 700
#include <locale.h>
#include <stdio.h>
#include <wchar.h>
int main(void) {
#if __GLIBC__ == 2 && __GLIBC_MINOR__ >= 36
	if (setlocale(LC_ALL, "C.UTF-8"))
		for (int r = 0; r <= 0x10ffff; r++) putchar(wcwidth(r));
#endif
	return 0;
}`

func TestEveryCharacterHasGlibcsWidthOrIsDoubted(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("needs glibc")
	}
	program := filepath.Join(t.TempDir(), "wcwidths")
	build := exec.Command(testenv.Tool(t, "cc"), "-o", program, "-x", "c", "-")
	build.Stdin = strings.NewReader(wcwidths)
	if out, err := build.CombinedOutput(); err != nil {
		t.Skipf("cannot compile C: %v\n%s", err, out)
	}
	widths, err := exec.Command(program).Output()
	if err != nil || len(widths) == 0 {
		t.Skip("needs glibc 2.36 or later", err)
	}
	ruler := NewRuler(false)
	for r := rune(0xa0); r <= unicode.MaxRune; r++ {
		theirs, cluster := int(int8(widths[r])), string(r)
		if !utf8.ValidRune(r) {
			continue
		}
		_, ours, _ := ruler.Next(cluster)
		if ours == 0 { // it is sent only after a letter
			cluster, ours, theirs = "a"+cluster, 1, 1+theirs
		}
		if ours != theirs && ruler.Reach(cluster) < max(theirs, 1) {
			t.Errorf("%+q has %d columns, and %d in glibc", cluster, ours, theirs)
		}
	}
}
