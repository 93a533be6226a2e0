//go:build unix

package tty

// Remedy tells the user what to do when the process has no terminal.
func Remedy() string { return "run the program in one (ssh and docker need -t)" }
