// Package guard gives the terminal back after a process that could not do so itself.
//
// The program starts itself again as a child, and the first process stays as the guard. The shell waits for the
// guard, so the terminal is in order before the prompt. The two share a process group, and these files:
//
//	record      what would have to be undone if the child died now, and which signals it has had
//	stderr      the child's standard error, while a screen has the terminal
//	scrollback  the text of Screen.Scrollback, until the terminal has it
//	lifeline    a pipe whose other end only the guard has, so the child sees it close if the guard is killed
//
// The first three have no names. Writing to them never blocks, and they outlast the child.
package guard
