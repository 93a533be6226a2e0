package screen

import (
	"cmp"
	"fmt"
	"io"
	"os"
	"slices"
	"time"

	"github.com/curses/curses/internal/locale"
	"github.com/curses/curses/screen/internal/conn"
)

// defaultEscDelay outlasts the gaps within a sequence on most networks, and is too short to feel.
const defaultEscDelay = 50 * time.Millisecond

// Config describes a terminal. The zero value of every field is the right default.
//
// The process's environment, controlling terminal and signals apply only to its own terminal, except
// that entries are always looked for as its environment says. With any other Out, a nil Env is empty and a nil In is no input.
type Config struct {
	// Term names the terminfo entry. The default is TERM of Env. An unknown name loses
	// its suffixes until it is known, and failing that gets a cautious ANSI entry.
	Term string
	// Capabilities changes the entry, in terminfo's source syntax: `rep@, Tc, colors#8, el=\E[K`.
	Capabilities string
	// Env is the terminal's environment: TERM, the locale, COLORTERM, NO_COLOR, LINES and COLUMNS.
	// It has no say in where entries are looked for.
	Env []string

	// In and Out default to the controlling terminal. One that is an *os.File of a terminal
	// has its modes set and restored. The screen closes neither.
	In  io.Reader
	Out io.Writer

	// Lines and Cols are the first size. Zero has the same meaning as in [Screen.Resize].
	Lines, Cols int
	// Baud is the speed of the line in bits a second, for padding. The default is the speed of a tty.
	Baud int
	// Verbatim says that Out, though not a tty, passes LF unchanged; ssh libraries often make it CR LF.
	Verbatim bool

	// Raw delivers Ctrl-C, Ctrl-Z, Ctrl-\, Ctrl-S and Ctrl-Q as keys. The first three
	// are keys anyway on any terminal but the process's own, and the last two under kitty's
	// protocol (see [KittyKeys]).
	Raw bool
	// Meta takes a byte above 127 as Alt and a character, which rules out typing UTF-8.
	Meta bool
	// EscDelay is how long Esc waits for the rest of a sequence. The default is 50 ms.
	EscDelay time.Duration
	// OwnSignals leaves SIGINT, SIGQUIT, SIGTERM and SIGHUP to the program, which must then call Close.
	OwnSignals bool

	// WideAmbiguous gives two columns to characters of ambiguous width, as some East Asian terminals do.
	WideAmbiguous bool
	// HardTabs lets the cursor move by tabs, which trusts the terminal's tab stops.
	HardTabs bool
	// FullXterm allows rep and cbt under the name xterm, which many emulators borrow without having them.
	FullXterm bool

	// Adaptive keeps the program from falling behind a slow link: the screen asks the terminal how far it has come,
	// and skips frames while it is behind. It also learns what [Screen.Probe] learns. CURSES_ADAPTIVE=1 in Env turns
	// this on, and CURSES_ADAPTIVE=0 off, whatever the field says.
	Adaptive bool
}

func (c *Config) check() error {
	switch {
	case c.Lines < 0 || c.Cols < 0:
		return fmt.Errorf("Config has a negative size, %d lines by %d columns", c.Lines, c.Cols)
	case c.Baud < 0:
		return fmt.Errorf("Config.Baud is negative, %d", c.Baud)
	case c.EscDelay < 0:
		return fmt.Errorf("Config.EscDelay is negative, %v", c.EscDelay)
	}
	return nil
}

// complete fills in what the program has left to the terminal and its environment.
func (c *Config) complete(terminal *conn.Conn) {
	if c.Env == nil && terminal.OwnOutput() {
		c.Env = os.Environ()
	}
	c.Term = cmp.Or(c.Term, locale.Getenv(c.Env, "TERM"))
	if adaptive := locale.Getenv(c.Env, "CURSES_ADAPTIVE"); adaptive == "0" || adaptive == "1" {
		c.Adaptive = adaptive == "1"
	}
	if tty := terminal.OutputTTY(); tty != nil {
		c.Verbatim = true // taking the terminal turns translation off
		c.Baud = cmp.Or(c.Baud, tty.Speed())
		name, env := tty.Defaults()
		c.Term, c.Env = cmp.Or(c.Term, name), slices.Concat(env, c.Env)
	}
}
