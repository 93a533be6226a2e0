//go:build unix

package tcellcore

import (
	"io"
	"os"

	"golang.org/x/sys/unix"
)

// measure returns the size that the system has for a Config.Out, or zeros if that is no tty.
func measure(out io.Writer) (size Size) {
	file, _ := out.(*os.File)
	if out == nil {
		file, _ = os.Open("/dev/tty") // the methods of a nil file return errors
		defer file.Close()
	}
	if raw, err := file.SyscallConn(); err == nil {
		_ = raw.Control(func(fd uintptr) { // a closed file has no size
			if w, err := unix.IoctlGetWinsize(int(fd), unix.TIOCGWINSZ); err == nil {
				size = Size{int(w.Col), int(w.Row), int(w.Xpixel), int(w.Ypixel)}
			}
		})
	}
	return size
}
