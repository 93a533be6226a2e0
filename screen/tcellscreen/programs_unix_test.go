//go:build unix

package tcellscreen_test

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"syscall"
	"testing"

	"golang.org/x/sys/unix"

	"github.com/curses/curses/internal/testing/adaptertest"
	"github.com/curses/curses/internal/testing/testenv"
	"github.com/curses/curses/internal/testing/tmuxtest"
)

func readFile(t *testing.T, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func writeFile(t *testing.T, path, text string) {
	t.Helper()
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
}

// chooser stands in for tview.NewApplication, so that one build of a demo runs on both screens.
const chooser = `package main

import (
	"os"

	"github.com/rivo/tview"
	"github.com/curses/curses/screen"
	"github.com/curses/curses/screen/tcellscreen"
)

func newApplication() *tview.Application {
	if os.Getenv("SCREEN") == "tcell" {
		return tview.NewApplication()
	}
	return tview.NewApplication().SetScreen(tcellscreen.New(screen.Config{}))
}
`

// buildDemo builds one of tview's demos from the module cache. Go lets no overlay change a file there, so the
// overlay shows the demo as a folder of this module.
func buildDemo(t *testing.T, name string) string {
	testenv.Tool(t, "tmux")
	tview := adaptertest.Run(t, ".", nil, "go", "list", "-m", "-f", "{{.Dir}}", "github.com/rivo/tview")
	sources, _ := filepath.Glob(filepath.Join(tview, "demos", name, "*.go"))
	texts := map[string]string{"chooser.go": chooser}
	for _, source := range sources {
		texts[filepath.Base(source)] = strings.ReplaceAll(readFile(t, source), "tview.NewApplication()", "newApplication()")
	}
	work, replace := t.TempDir(), map[string]string{}
	for file, text := range texts {
		writeFile(t, filepath.Join(work, file), text)
		replace[filepath.Join("demo", file)] = filepath.Join(work, file)
	}
	overlay, err := json.Marshal(map[string]any{"Replace": replace})
	if err != nil {
		t.Fatal(err)
	}
	writeFile(t, filepath.Join(work, "overlay.json"), string(overlay))
	adaptertest.Run(t, ".", nil, "go", "build", "-overlay", filepath.Join(work, "overlay.json"), "-o", filepath.Join(work, "demo"), "./demo")
	return filepath.Join(work, "demo")
}

// A step is something that the user does, and text that shows once it has taken effect.
type step struct {
	do    func(*tmuxtest.Pane)
	shows string
}

func press(keys ...string) func(*tmuxtest.Pane) { return func(p *tmuxtest.Pane) { p.Press(keys...) } }
func typing(text string) func(*tmuxtest.Pane)   { return func(p *tmuxtest.Pane) { p.Type(text) } }

func TestDemosOfTviewLookAsOnTcell(t *testing.T) {
	shrink := func(p *tmuxtest.Pane) { p.Resize(20, 70) }
	files, err := os.ReadDir(".") // which the tree shows, from its second line on
	if err != nil {
		t.Fatal(err)
	}
	line := 2 + slices.IndexFunc(files, func(f os.DirEntry) bool { return f.Name() == "example" })
	clickOnExample := fmt.Sprintf("\x1b[<0;6;%dM\x1b[<0;6;%dm", line, line)
	for demo, steps := range map[string][]step{
		"table":    {{nil, "Lorem"}, {press("Down"), "ipsum"}, {press("Down"), "ipsum"}, {shrink, "ipsum"}},
		"treeview": {{nil, "example"}, {typing(clickOnExample), "main.go"}},
		"form":     {{nil, "First name"}, {press("Tab", "Adax", "BSpace", "Tab", "Lovelace"), "Lovelace"}},
		"textarea": {
			{nil, "Enter text here"}, {func(p *tmuxtest.Pane) { p.Paste("one 世界\ntwo") }, "two"},
			{press("C-a", "then ", "C-e", "C-w", "three"), "then three"}, {press("F1"), "Navigation"},
		},
		"unicode":      {{nil, "称谓"}, {press("Tab", "王小明"), "王小明"}},
		"presentation": {{nil, "Ctrl-N"}, {press("C-n"), "A Go package"}, {press("C-n", "C-n"), "Input"}, {shrink, "Input"}},
	} {
		t.Run(demo, func(t *testing.T) {
			program := buildDemo(t, demo)
			ours, theirs := tmuxtest.Start(t, 30, 100, "env", program), tmuxtest.Start(t, 30, 100, "env", "SCREEN=tcell", program)
			before := ""
			for _, step := range steps {
				for _, pane := range []*tmuxtest.Pane{ours, theirs} {
					if step.do != nil {
						step.do(pane)
					}
					pane.WaitFor(step.shows)
				}
				before = ours.WaitUntil("a change to what tcell shows", func(shown string) bool { return shown != before && shown == theirs.Capture() })
			}
			ours.Press("C-c")
			if status := ours.WaitExit(); status != 0 {
				t.Errorf("Ctrl-C, which is a key, ended it with status %d", status)
			}
		})
	}
}

func TestTerminalComesBack(t *testing.T) {
	const state = "#{alternate_on} #{mouse_any_flag} #{cursor_flag} #{keypad_cursor_flag}"
	program := tmuxtest.Build(t, "./testdata/exits")
	for name, end := range map[string]func(*testing.T, *tmuxtest.Pane){
		"stop":   func(_ *testing.T, p *tmuxtest.Pane) { p.Press("C-c") },
		"panic":  func(_ *testing.T, p *tmuxtest.Pane) { p.Press("p") },
		"signal": func(t *testing.T, p *tmuxtest.Pane) { kill(t, pidOn(t, p), syscall.SIGTERM) },
	} {
		t.Run(name, func(t *testing.T) {
			pane := tmuxtest.Shell(t, 50, 100)
			pane.Type(`m=$(stty -g); ` + program + `; s=$?; [ "$m" = "$(stty -g)" ] && echo "modes kept, status" $s` + "\r")
			pane.WaitFor("process ")
			pane.WaitQuery(state, "1 1 0 1")
			pane.Press("s")
			pane.WaitFor("suspended; say something")
			pane.Type("hello\r")
			pane.WaitFor("heard hello")
			end(t, pane)
			pane.WaitFor("modes kept, status " + map[string]string{"stop": "0", "panic": "2", "signal": "143"}[name])
			pane.WaitQuery(state, "0 0 1 0")
		})
	}
}

func TestTheGuardGivesTheTerminalBackAfterAPanicInAWorker(t *testing.T) {
	const state = "#{alternate_on} #{mouse_any_flag} #{cursor_flag} #{keypad_cursor_flag}"
	program := tmuxtest.Build(t, "./testdata/exits")
	for _, adaptive := range []string{"0", "1"} {
		pane := tmuxtest.Shell(t, 50, 100)
		pane.Type(`m=$(stty -g); GUARD=1 CURSES_ADAPTIVE=` + adaptive + " " + program + `; s=$?; [ "$m" = "$(stty -g)" ] && echo "modes kept, status" $s` + "\r")
		pane.WaitFor("process ")
		pane.WaitQuery(state, "1 1 0 1")
		pane.Press("g")
		shown := pane.WaitFor("modes kept, status 2")
		pane.WaitQuery(state, "0 0 1 0")
		if strings.Count(shown, "\npanic: in a worker\n") != 1 || !strings.Contains(shown, "\ngoroutine ") {
			t.Errorf("the trace does not stand once at the left margin:\n%s", shown)
		}
	}
}

// pidOn returns the number that testdata/exits shows.
func pidOn(t *testing.T, pane *tmuxtest.Pane) int {
	pid, err := strconv.Atoi(strings.Fields(pane.WaitFor("process "))[1])
	if err != nil {
		t.Fatal(err)
	}
	return pid
}

func kill(t *testing.T, pid int, signal syscall.Signal) {
	if err := syscall.Kill(pid, signal); err != nil {
		t.Fatal(err)
	}
}

func TestTheScreenGoesOnAfterASignalThatTheProgramHandles(t *testing.T) {
	const state = "#{alternate_on} #{mouse_any_flag} #{cursor_flag}"
	program := tmuxtest.Build(t, "./testdata/exits")
	for _, guard := range []string{"", "GUARD=1"} {
		pane := tmuxtest.Shell(t, 20, 60)
		pane.Type("HANDLE=1 " + guard + " " + program + "; echo status $?\r")
		pid := pidOn(t, pane)
		group, err := syscall.Getpgid(pid) // its leader is the guard, if there is one
		if err != nil {
			t.Fatal(err)
		}
		for n, target := range []int{group, pid, -group} { // the guard first, as it drops a signal that the child has just had
			kill(t, target, syscall.SIGINT)
			pane.WaitFor(fmt.Sprint("sizes: ", 2+n)) // the screen that takes over says its size
			pane.WaitQuery(state, "1 1 0")
		}
		pane.Press("s")
		pane.WaitFor("suspended; say something")
		pane.Press("C-c")
		pane.WaitFor("^C")
		kill(t, pid, syscall.SIGHUP)
		pane.WaitFor("hung up")
		pane.Type("hello\r")
		pane.WaitFor("heard hello")
		pane.Press("i")
		pane.WaitFor("interrupts: 7") // the screen raises each of the three again, but not the Ctrl-C
		kill(t, pid, syscall.SIGTERM)
		pane.WaitFor("status 143")
		pane.WaitQuery(state, "0 0 1")
	}
}

func TestTtyTellsTheSizeInPixels(t *testing.T) {
	pane := tmuxtest.Start(t, 20, 60, tmuxtest.Build(t, "./testdata/exits"))
	pidOn(t, pane)
	tty, err := os.Open(pane.Query("#{pane_tty}"))
	if err == nil {
		defer tty.Close()
		err = unix.IoctlSetWinsize(int(tty.Fd()), unix.TIOCSWINSZ, &unix.Winsize{Row: 20, Col: 60, Xpixel: 540, Ypixel: 340})
	}
	if err != nil {
		t.Fatal(err)
	}
	pane.Press("w")
	pane.WaitFor("{60 20 540 340} <nil>")
}

func TestGoGet(t *testing.T) {
	pane := tmuxtest.Start(t, 24, 80, adaptertest.BuildAsAUser(t, "github.com/rivo/tview", "v0.42.0"))
	pane.WaitFor("Squares")
	pane.Press("Down", "Tab", "End")
	pane.WaitFor("499 124251499")
	pane.Press("C-c")
	if status := pane.WaitExit(); status != 0 {
		t.Errorf("status %d", status)
	}
}
