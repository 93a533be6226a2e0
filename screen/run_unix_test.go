//go:build unix

package screen_test

import (
	"errors"
	"io"
	"os/exec"
	"strings"
	"testing"

	"github.com/curses/curses/internal/testing/testenv"
	"github.com/curses/curses/screen"
)

func TestRunGivesTheChildTheTerminalWhereOurFilesArePipes(t *testing.T) {
	for name, format := range map[string][2]string{"input": {"echo piped | ", ""}, "all three": {"echo piped | ", " 2>&1 | (trap '' INT; cat)"}} {
		t.Run(name, func(t *testing.T) {
			term := script(t, format[0]+appCommand(t, "linger")+format[1])
			term.showsApp("")
			term.Press("r")
			term.WaitFor("three terminals")
			term.isAsFound()
			term.Type("two\r")
			term.showsApp("events: exit status 3.")

			term.Press("r")
			term.WaitUntil("another child", func(s string) bool { return strings.Count(s, "three terminals") == 2 })
			term.Press("C-c")
			term.showsApp("signal: interrupt.")
			term.answers()
		})
	}
}

func TestRunOverAStream(t *testing.T) {
	scr, out := started(t, "xterm-256color", "")
	scr.Root().Print("frame")
	var own strings.Builder
	cmd := exec.Command(testenv.Tool(t, "sh"), "-c", "cat; echo kept; echo shown >&2; exit 7")
	cmd.Stdout = &own
	out.take()
	var exit *exec.ExitError
	if err := scr.Run(cmd); !errors.As(err, &exit) || exit.ExitCode() != 7 || own.String() != "kept\n" {
		t.Errorf("error %v, and its own Stdout holds %q", err, own.String())
	}
	expectInOrder(t, strings.Join(out.take(), ""), "?1049l", "shown", "?1049h", "frame")

	must(t, scr.Suspend())
	if sent := out.during(t, func() error { return scr.Run(exec.Command("sh", "-c", "echo alone")) }); sent != "alone\n" {
		t.Errorf("a suspended screen sent %q", sent)
	}
}

func TestRunOfACommandThatCannotStart(t *testing.T) {
	scr, out := started(t, "xterm-256color", "")
	out.take()
	if err := scr.Run(exec.Command("no-such-program")); !errors.Is(err, exec.ErrNotFound) || out.take() != nil {
		t.Errorf("a program that is not found: %v", err)
	}
	if scr.Run(nil) == nil || scr.Run(exec.Command(t.TempDir())) == nil {
		t.Error("no error")
	}
	expectInOrder(t, strings.Join(out.take(), ""), "?1049l", "?1049h")
}

func TestTheScreenComesBackAfterTheLastOfTwoRuns(t *testing.T) {
	out := new(tape)
	scr := open(t, screen.Config{Out: out})
	must(t, scr.Refresh())
	start := func(name string) (end func() error) {
		in, keys := io.Pipe()
		cmd := exec.Command(testenv.Tool(t, "sh"), "-c", "echo "+name+"; read line; true")
		said, says := io.Pipe()
		cmd.Stdin, cmd.Stdout = in, says
		wait := inBackground(t, func() error { return scr.Run(cmd) })
		_, err := said.Read(make([]byte, 100))
		must(t, err)
		return func() error { return errors.Join(keys.Close(), wait()) }
	}
	endFirst, endSecond := start("first"), start("second")
	if sent := out.during(t, endFirst); sent != "" {
		t.Errorf("while the second command ran, the screen sent %q", sent)
	}
	expectInOrder(t, out.during(t, endSecond), "?1049h")
}
