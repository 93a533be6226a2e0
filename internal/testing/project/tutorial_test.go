package project

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/curses/curses/internal/testing/testenv"
	"github.com/curses/curses/internal/testing/tmuxtest"
)

// TestTutorial joins the page's blocks into a program, as it tells its reader to, and uses that in tmux.
func TestTutorial(t *testing.T) {
	folder := t.TempDir()
	source := filepath.Join(folder, "main.go")
	write(t, source, []byte(strings.Join(codeBlocks(t, "docs/tutorial.md", "go"), "\n")))
	program := tmuxtest.Build(t, source)
	testenv.Tool(t, "less")
	write(t, filepath.Join(folder, "notes", "pears"), []byte("six pears\n"))
	write(t, filepath.Join(folder, "notes", "plums"), []byte("ten plums\n"))
	t.Chdir(folder)

	pane := tmuxtest.Start(t, 6, 40, "LESS=", program)
	pane.WaitFor("Find:\nmain.go\nnotes")
	pane.Type("no\r")
	pane.WaitFor("Find:\npears\nplums")
	pane.Press("Down", "Enter")
	pane.WaitFor("ten plums")
	pane.Press("q")
	pane.WaitFor("Find:\npears\nplums")
	if err := os.RemoveAll(filepath.Join(folder, "notes")); err != nil {
		t.Fatal(err)
	}
	pane.Press("Enter")
	pane.WaitFor("exit status 1")
	pane.Press("Escape")
	if status := pane.WaitExit(); status != 0 {
		t.Errorf("the status is %d", status)
	}
}
