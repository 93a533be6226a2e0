package guard

import (
	"os"

	"golang.org/x/sys/unix"
)

// traced is P_TRACED of sys/proc.h.
const traced = 0x800

func underDebugger() bool {
	info, err := unix.SysctlKinfoProc("kern.proc.pid", os.Getpid())
	return err == nil && info.Proc.P_flag&traced != 0
}
