package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/curses/curses/internal/testing/testenv"
	"github.com/curses/curses/internal/testing/tmuxtest"
)

func TestInTmux(t *testing.T) {
	program := tmuxtest.Build(t, ".")
	for name, use := range map[string]func(*testing.T, string) *tmuxtest.Pane{"file": scrollFile, "pipe": readOpenPipe, "git": showGitsColours, "editor": runEditor} {
		t.Run(name, func(t *testing.T) {
			pane := use(t, program)
			pane.Press("q")
			if status := pane.WaitExit(); status != 0 {
				t.Errorf("exit status %d", status)
			}
		})
	}
}

func scrollFile(t *testing.T, program string) *tmuxtest.Pane {
	path := filepath.Join(t.TempDir(), "long.txt")
	if err := os.WriteFile(path, []byte(numbered(5000)), 0o600); err != nil {
		t.Fatal(err)
	}
	pane := tmuxtest.Start(t, 24, 80, program, path)
	shows := func(first, last int) {
		want := strings.TrimPrefix(numbered(last), numbered(first-1))
		pane.WaitUntil(want, func(screen string) bool {
			return strings.HasPrefix(screen, want) && strings.Contains(screen, " of 5000  q quits")
		})
	}
	shows(1, 23)
	pane.Press("Down", "Down", "Down")
	shows(4, 26)
	pane.Press("NPage", "Up")
	shows(26, 48)
	pane.Press("End")
	shows(4978, 5000)
	pane.Resize(40, 100)
	shows(4962, 5000)
	return pane
}

// readOpenPipe has a writer that lasts as long as its reader does.
func readOpenPipe(t *testing.T, program string) *tmuxtest.Pane {
	const script = `{ printf 'first\nsecond'; while printf .; do sleep 0.1; done; } | "$0"`
	pane := tmuxtest.Start(t, 24, 80, "sh", "-c", script, program)
	pane.WaitFor("first\nsecond..")
	pane.WaitFor("1-2 of 2 so far")
	pane.Tmux("send-keys", "-R") // resets the terminal behind the program's back
	pane.Press("C-l")
	pane.WaitFor("first\nsecond..")
	return pane
}

func showGitsColours(t *testing.T, program string) *tmuxtest.Pane {
	const script = `cd "$1"; echo old >a; echo new >b; "$2" diff --color --no-index a b | "$0"`
	pane := tmuxtest.Start(t, 24, 80, "sh", "-c", script, program, t.TempDir(), testenv.Tool(t, "git"))
	pane.WaitFor("-old\n+new")
	if screen := pane.CaptureStyled(); !strings.Contains(screen, "\x1b[31m-old") || !strings.Contains(screen, "\x1b[32m+new") {
		t.Errorf("the screen is %q", screen)
	}
	return pane
}

// runEditor has tee for an editor, which replaces the file with what is typed.
func runEditor(t *testing.T, program string) *tmuxtest.Pane {
	const script = `cd "$1"; echo before >a; echo shell; EDITOR='tee -i' exec "$0" a`
	pane := tmuxtest.Start(t, 24, 80, "sh", "-c", script, program, t.TempDir())
	pane.WaitFor("before")
	pane.Press("v")
	pane.WaitFor("shell")
	pane.Press("x", "Enter", "y", "Enter")
	pane.WaitFor("y\n")
	pane.Press("C-d")
	pane.WaitFor("1-2 of 2  q quits")
	return pane
}
