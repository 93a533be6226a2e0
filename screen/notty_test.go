//go:build !unix && !windows

package screen_test

import (
	"errors"
	"runtime"
	"strings"
	"testing"

	"github.com/curses/curses/screen"
)

func TestInitSaysThatThisSystemHasNoTTYs(t *testing.T) {
	_, err := screen.Init()
	if !errors.Is(err, screen.ErrNoTerminal) {
		t.Fatalf("got %v, want ErrNoTerminal", err)
	}
	for _, part := range []string{runtime.GOOS, "Config.In and Config.Out"} {
		if !strings.Contains(err.Error(), part) {
			t.Errorf("%q does not mention %s", err, part)
		}
	}
}
