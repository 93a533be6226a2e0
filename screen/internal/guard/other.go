//go:build !unix || aix

package guard

import (
	"os"

	"github.com/curses/curses/internal/tty"
)

// Start does nothing, as this system has no guard.
func Start() {}

// Current returns nil.
func Current() *Link { return nil }

// A Link is never made on this system. Its methods are here so that package screen compiles.
type Link struct{}

func (*Link) Listen([]os.Signal, bool)                 {}
func (*Link) Heard(...os.Signal)                       {}
func (*Link) NewScreen()                               {}
func (*Link) ExpectAnswers()                           {}
func (*Link) SetUndo([]byte)                           {}
func (*Link) Took(*tty.Device, bool)                   {}
func (*Link) GaveBack(func([]byte) (int, error)) error { return nil }
func (*Link) AddScrollback([]byte)                     {}
func (*Link) DropScrollback(int)                       {}
