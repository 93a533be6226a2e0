package screen

import (
	"github.com/curses/curses/internal/dialect"
	"github.com/curses/curses/screen/internal/guard"
)

// Guard gives the terminal back however the program ends: by log.Fatal or os.Exit, a panic in any goroutine, a
// fatal error of the runtime, SIGKILL, or a forgotten Close. Call it on the first line of main.
//
// It starts the program again as a child, with the same arguments and files, and returns only in that child. The
// first process waits, tidies up, and ends as the child did. So package initialisers run twice, and os.Getpid is not
// the pid that the shell knows.
//
// While a screen has the terminal, what goes to a standard error that is this terminal is held back, and appears when the
// screen is left. So do the last message and the trace of a crash. At most the last 16 MB are shown.
//
// Guard returns at once and does nothing where there is no terminal, under a debugger, with CURSES_GUARD=0 in the
// environment, on Windows, AIX and WebAssembly, and if the child cannot be started.
func Guard() { guard.Start() }

// expectAnswers tells the guard that a crash from now on may leave answers or reports on their way to the shell.
func (s *Screen) expectAnswers() {
	if s.guard != nil && s.conn.OwnInput() && s.conn.OwnOutput() && dialect.AnswersQueries(s.entry) {
		s.guard.ExpectAnswers()
	}
}
