// Package screen runs a program on a terminal, and gives the terminal back as it was found.
//
// [Init] takes the process's own terminal, and [New] any reader and writer. A program then draws in
// windows, calls [Screen.Refresh], and waits in [Screen.ReadEvent] or on [Screen.Events].
//
// Drawing changes only memory. So do the settings, such as [Screen.SetCursor] and [Screen.SetTitle]:
// the next Refresh sends them together with the frame, and [Screen.Close] undoes those that were sent.
//
// A screen fills the terminal, unless [Screen.SetInline] makes it a few lines below the prompt, above which
// [Screen.Scrollback] can log.
//
// A screen assumes little of its terminal. [Screen.Probe] asks for more, such as the background colour.
// With Config.Adaptive it asks by itself, and skips frames so that it never falls behind a slow link.
//
// On its own terminal a screen handles Ctrl-Z, fg and resizing, and restores the terminal before
// SIGINT, SIGQUIT, SIGTERM or SIGHUP ends the process. [Guard] covers every other ending, such as
// log.Fatal or a panic in any goroutine.
//
// Every method is safe for concurrent use.
package screen
