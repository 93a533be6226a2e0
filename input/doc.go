// Package input turns the bytes that a terminal sends into keys, mouse reports, pastes and changes
// of focus.
//
// Most programs need only its vocabulary: they take an [Event] from package screen and switch on its
// [Key], which is a rune or one of curses' KEY_* names, or'ed with [Shift], [Alt] and [Ctrl].
// CR is [KEY_ENTER]; a control with no key of its own is Ctrl and a letter, so LF is Ctrl|'j'.
//
// A program that reads the terminal itself uses a [Decoder]. A sequence means what the terminal's
// entry says it does. Entries list less than terminals send, so beneath the entry the decoder also
// knows the keys of xterm, rxvt and the Linux console, the kitty keyboard protocol, modifyOtherKeys,
// SGR and X10 mouse reports, bracketed paste and focus reports. Any other well-formed sequence is one
// KEY_UNKNOWN.
//
// The package has no clock, does no I/O and starts no goroutine.
package input
