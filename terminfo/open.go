//go:build !wasm

package terminfo

import (
	"os"
	"syscall"
)

// openFlags keep an open from waiting for the other end, should the file be a named pipe.
const openFlags = os.O_RDONLY | syscall.O_NONBLOCK
