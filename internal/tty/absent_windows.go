package tty

import (
	"encoding/binary"
	"os"
	"regexp"
	"unicode/utf16"

	"golang.org/x/sys/windows"
	"golang.org/x/term"
)

// Remedy tells the user what to do when the process has no terminal.
func Remedy() string {
	if underCygwinPty() {
		return "Git Bash, MSYS2 or Cygwin has given it pipes instead of a console: " +
			"start it with winpty, turn on the terminal's pseudo console (MSYS=enable_pcon), use Windows Terminal"
	}
	return "run the program in a console"
}

// cygwinPty matches the names of the pipes out of which Cygwin and MSYS2 make a terminal.
var cygwinPty = regexp.MustCompile(`^\\(cygwin|msys)-[0-9a-f]+-pty[0-9]+-(from|to)-master`)

// underCygwinPty reports whether the user sees a terminal that is not the console. The process may
// still have a console then, but a hidden one: a screen on it would wait unseen for keys that never come.
func underCygwinPty() bool {
	found := false
	for _, f := range []*os.File{os.Stdin, os.Stdout, os.Stderr} {
		conn, err := f.SyscallConn()
		if err != nil {
			continue
		}
		console := false
		_ = conn.Control(func(handle uintptr) { // a closed file is neither
			console = term.IsTerminal(int(handle))
			found = found || cygwinPty.MatchString(pipeName(windows.Handle(handle)))
		})
		if console {
			return false
		}
	}
	return found
}

// pipeName returns "" for anything but a named pipe.
func pipeName(handle windows.Handle) string {
	if kind, err := windows.GetFileType(handle); err != nil || kind != windows.FILE_TYPE_PIPE {
		return ""
	}
	const lengthSize = 4 // FILE_NAME_INFO is a length in bytes, and then UTF-16
	info := make([]byte, lengthSize+2*windows.MAX_PATH)
	if windows.GetFileInformationByHandleEx(handle, windows.FileNameInfo, &info[0], uint32(len(info))) != nil {
		return ""
	}
	name := make([]uint16, min(binary.LittleEndian.Uint32(info)/2, windows.MAX_PATH))
	for i := range name {
		name[i] = binary.LittleEndian.Uint16(info[lengthSize+2*i:])
	}
	return string(utf16.Decode(name))
}
