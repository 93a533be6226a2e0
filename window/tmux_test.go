package window_test

import (
	"strings"
	"testing"

	"github.com/curses/curses/internal/testing/tmuxtest"
)

func TestAFormInTmux(t *testing.T) {
	pane := tmuxtest.Start(t, 9, 12, tmuxtest.Build(t, "./testdata/form"), "どなたですか。")
	shows := func(cursor string, lines ...string) {
		t.Helper()
		pane.WaitFor(strings.Join(lines, "\n"))
		pane.WaitQuery("#{cursor_y},#{cursor_x}", cursor)
	}
	shows("6,1", "┌──────────┐", "│Who is    │", "│there? ど │", "│なたです  │", "│か。      │", "├──────────┤", "│          │", "└──────────┘")
	pane.Type("क्या 世界 e\u0301x")
	shows("6,10", "│  世界 e\u0301x │")
	pane.Press("BSpace", "Home")
	shows("6,1", "│क्या 世界 e\u0301│")
	pane.Press("M-d", "DC", "End")
	pane.Paste("1\n2\n")
	pane.Resize(9, 32)
	shows("3,10", "│Who is there? どなたですか。  │", "├"+strings.Repeat("─", 30)+"┤", "│世界 e\u03011 2 ")
	pane.Type("\rsé世")
	shows("3,4", "│*** ")
	pane.Press("Enter")
	pane.WaitFor("世界 e\u03011 2\nsé世\n<nil>")
}
