//go:build unix

package main

import (
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"testing"

	"github.com/curses/curses/internal/testing/tmuxtest"
)

func TestInTmux(t *testing.T) {
	program := tmuxtest.Build(t, ".")
	t.Run("session", func(t *testing.T) { editAndSave(t, program) })
	t.Run("wide text", func(t *testing.T) { editWideText(t, program) })
	t.Run("thumb in the corner", func(t *testing.T) { editAroundThumbs(t, program) })
	t.Run("clipboard", func(t *testing.T) { copyLine(t, program) })
	t.Run("full disk", func(t *testing.T) { saveTooMuch(t, program) })
	t.Run("hang-up", func(t *testing.T) { hangUp(t, program) })
	for _, sig := range []syscall.Signal{syscall.SIGINT, syscall.SIGQUIT, syscall.SIGTERM, syscall.SIGHUP} {
		t.Run(sig.String(), func(t *testing.T) { signalEditor(t, program, sig) })
	}
}

func editAndSave(t *testing.T, program string) {
	filler := strings.Repeat("filler\r\n", 500)
	path := tempFile(t, filler+"last")
	pane := tmuxtest.Start(t, 24, 80, program, path)
	pane.WaitFor("line 1/501")
	pane.Press("C-End")
	pane.Paste(" and\npasted")
	pane.WaitFor("filler\nlast and\npasted\n ^S save")
	pane.Resize(10, 70)
	pane.WaitQuery("#{cursor_y},#{cursor_x}", "8,6")
	pane.Press("C-q")
	pane.WaitFor("Unsaved changes")
	pane.Press("C-s")
	if status := pane.WaitExit(); status != 0 {
		t.Errorf("exit status %d", status)
	}
	expectFile(t, path, filler+"last and\r\npasted")
}

func editWideText(t *testing.T, program string) {
	pane := tmuxtest.Start(t, 5, 20, program, tempFile(t, "日本語のテキスト\ncafe\u0301 naïve\n🚀 go 🎉 end\n"))
	pane.WaitFor("日本語のテキスト\ncafe\u0301 naïve\n🚀 go 🎉 end\n")
	pane.Press("Right", "x", "DC", "Down", "Right", "Right", "BSpace", "Down", "Home", "DC")
	pane.Type("한e\u0301")
	pane.WaitFor("日x語のテキスト\ncafe\u0301naïve\n한e\u0301 go 🎉 end\n")
	pane.WaitQuery("#{cursor_y},#{cursor_x}", "2,3")
	pane.Press("BSpace", "Enter", "Up", "Up", "Up", "Home")
	pane.Type("123456")
	pane.WaitFor("123456日x語のテキス\ncafe\u0301naïve\n한\n go 🎉 end\n")
}

// editAroundThumbs names the file so that the status bar ends in a thumb with a skin tone.
// tmux 3.3 gives that four columns, and scrolls the screen if it is sent carelessly.
func editAroundThumbs(t *testing.T, program string) {
	path := filepath.Join(t.TempDir(), "👍🏽")
	must(t, os.WriteFile(path, []byte("日本語 cafe\u0301\na👍🏽 after\n🚀 end"), 0o600))
	const status = " ^S save  ^Q quit  line 1/3  👍"
	pane := tmuxtest.Start(t, 4, 31, program, path)
	shows := func(start, end string) {
		pane.WaitUntil(start+"..."+end, func(screen string) bool {
			return strings.HasPrefix(screen, start) && strings.Contains(screen, end)
		})
	}
	shows("日本語 cafe\u0301\na👍", "after\n🚀 end\n"+status)
	pane.Press("x", "Down", "Right")
	pane.WaitQuery("#{cursor_y},#{cursor_x}", "1,3")
	pane.Press("BSpace", "Up", "C-l")
	shows("x日本語 cafe\u0301\na after\n🚀 end\n"+status, "")
}

// saveTooMuch has the write fail half way, through a limit on the size of files.
func saveTooMuch(t *testing.T, program string) {
	content := strings.Repeat("text\n", 2000)
	path := tempFile(t, content)
	pane := tmuxtest.Start(t, 24, 80, "sh", "-c", `ulimit -f 1; exec "$0" "$1"`, program, path)
	pane.WaitFor("line 1/")
	pane.Press("x", "C-s")
	pane.WaitFor("Not saved: file too large")
	pane.Press("C-q", "C-d")
	pane.WaitExit()
	expectFile(t, path, content)
	expectCopies(t, path)
}

func startWithChange(t *testing.T, program string) (pane *tmuxtest.Pane, path string) {
	path = tempFile(t, "old")
	pane = tmuxtest.Start(t, 24, 80, program, path)
	pane.WaitFor("old")
	pane.Type("x")
	pane.WaitFor("xold")
	return pane, path
}

func signalEditor(t *testing.T, program string, sig syscall.Signal) {
	pane, path := startWithChange(t, program)
	pid, err := strconv.Atoi(pane.Query("#{pane_pid}"))
	must(t, err)
	must(t, syscall.Kill(pid, sig))
	if status := pane.WaitExit(); status != 1 {
		t.Errorf("exit status %d", status)
	}
	pane.WaitQuery("#{alternate_on}#{mouse_any_flag}", "00")
	expectFile(t, path, "old")
	expectCopies(t, path, "xold")
}

func hangUp(t *testing.T, program string) {
	pane, path := startWithChange(t, program)
	pane.Tmux("respawn-pane", "-k", "cat") // closes the editor's terminal
	pane.WaitUntil("a rescued copy", func(string) bool {
		copies, _ := filepath.Glob(path + ".rescued-*")
		if len(copies) == 0 {
			return false
		}
		content, _ := os.ReadFile(copies[0])
		return string(content) == "xold"
	})
	expectFile(t, path, "old")
}

func copyLine(t *testing.T, program string) {
	pane := tmuxtest.Start(t, 5, 40, program, tempFile(t, "one\r\n\t世界 two\r\n"))
	pane.WaitFor("line 1/3")
	pane.Tmux("set", "-g", "set-clipboard", "on")
	pane.Press("Down", "C-c")
	pane.WaitFor("Sent the line to the clipboard")
	pane.WaitQuery("#{buffer_sample}", `\t世界 two\n`)
}
